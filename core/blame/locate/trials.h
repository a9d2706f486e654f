#pragma once

// Experiments on a failing item: which of its mistakes remain if one thing is changed?

#include <deque>
#include <map>
#include <optional>
#include <tuple>

#include "core/blame/locate/examined_item.h"
#include "core/blame/locate/shape.h"

namespace camlet::blame {

struct Outcome {
  [[nodiscard]] bool keeps(std::uint32_t mistake) const;
  // The mistake is gone, and no other has taken its place.
  [[nodiscard]] bool mends(std::uint32_t mistake) const { return fresh == 0 && !keeps(mistake); }
  [[nodiscard]] std::size_t left() const { return fresh + surviving.size(); }

  std::vector<std::uint32_t> surviving;  // Sorted positions in TypedItem::mistakes.
  std::uint32_t fresh = 0;               // Mistakes that were not there before.
};

// What a change does to the items that use it, other than the failing one.
struct Ripple {
  std::size_t users = 0;
  std::size_t mended = 0;  // Errors.
  std::size_t broken = 0;
  std::vector<ItemRange> cleared;  // The first error of each later item that is left with none.
};

struct EditResult {
  Outcome outcome;
  std::size_t syntax_errors = 0;
  ItemShape edited;  // Around the first edit.
  ItemShape user;    // Of the failing item, if it is another that was edited.
  std::vector<Entry> exports;
};

// Runs trials and counts their work, in tree nodes, so that the results never depend on a clock.
class Trials {
 public:
  static constexpr std::uint64_t kBudget = 60'000;

  Trials(Surroundings& surroundings, const TypedItem& typed);

  [[nodiscard]] TypeStore& store() const { return surroundings_.store(); }
  [[nodiscard]] Surroundings& surroundings() const { return surroundings_; }
  [[nodiscard]] const ExaminedItem& failing() const { return items_.front(); }
  [[nodiscard]] const std::vector<Mistake>& mistakes() const { return failing().typed().mistakes; }

  struct Declared {
    const ExaminedItem* item = nullptr;
    NodeId name = kNoNode;
  };
  // Where this file declares what a name in `user` refers to. No item if it is elsewhere, or enough
  // items have been looked at.
  [[nodiscard]] Declared declaration(const ExaminedItem& user, NodeId name);
  [[nodiscard]] ItemRange place(const ExaminedItem& item, TextRange range) const;

  [[nodiscard]] std::uint64_t work_left() const { return kBudget - std::min(work_, kBudget); }
  // What one trial in this item will cost.
  [[nodiscard]] std::uint64_t price(const ExaminedItem& item) const;

  // With a hole in place of the node, if it is not kNoNode. In both of these, the failing item's
  // `hidden` expressions are holes too.
  [[nodiscard]] Outcome without(const ExaminedItem& item, NodeId node,
                                std::span<const NodeId> hidden);
  // With the expression or pattern typed apart from its context.
  [[nodiscard]] Outcome apart(const ExaminedItem& item, NodeId node,
                              std::span<const NodeId> hidden);
  // With the text edited. Null if the edits are out of order, add a syntax error, break an earlier
  // item, or cost more than is left. Asking again costs nothing.
  [[nodiscard]] const EditResult* edited(const ExaminedItem& item, std::span<const TextEdit> edits);
  // If the item had these exports.
  [[nodiscard]] Ripple ripple(ItemKey item, std::span<const Entry> exports);
  [[nodiscard]] Ripple ripple(const ExaminedItem& item, std::span<const Entry> exports) {
    return ripple(item.input().key, exports);
  }
  // The failing item's own bindings that are in scope at a node, outermost first; none if the
  // budget is spent.
  [[nodiscard]] std::vector<Entry> scope_at(NodeId node);

  // The types that the last trial gave to the failing item, or to the item that it changed. They
  // last until the next trial.
  [[nodiscard]] const TypedItem& last(const ExaminedItem& item) const {
    return &item == &failing() ? failing_result_ : other_result_;
  }

 private:
  using MistakeKey = std::tuple<Offset, Offset, Code>;

  const ExaminedItem* earlier(ItemKey key);
  Outcome run(const ExaminedItem& item, InferOptions options, std::span<const NodeId> hidden);
  std::optional<EditResult> run_edits(const ExaminedItem& item, std::span<const TextEdit> edits);
  void infer(Environment& environment, const ItemInput& input, InferOptions options,
             TypedItem& result);
  Outcome recheck_failing(const ExaminedItem& changed, std::span<const Entry> exports,
                          std::span<const NodeId> hidden);
  template <class Visit>
  void infer_users(ItemKey changed, std::span<const Entry> exports, std::span<const NodeId> hidden,
                   Visit visit);
  [[nodiscard]] Outcome all_surviving() const;
  void tally(const Tree& tree, const TypedItem& result, Offset start,
             std::span<const TextEdit> edits, Outcome& outcome) const;
  std::vector<ParsedItem> parse(const ExaminedItem& item, const std::string& text);

  Surroundings& surroundings_;
  std::deque<ExaminedItem> items_;
  std::deque<TypedItem> earlier_types_;
  std::map<ItemKey, const ExaminedItem*> earlier_;
  std::map<MistakeKey, std::uint32_t> known_mistakes_;
  std::map<std::pair<const ExaminedItem*, std::string>, std::optional<EditResult>> edits_tried_;
  TypedItem failing_result_;
  TypedItem other_result_;
  TypedItem user_result_;
  std::uint64_t work_ = 0;
};

[[nodiscard]] std::size_t count_errors(std::span<const ItemDiagnostic> diagnostics);

}  // namespace camlet::blame
