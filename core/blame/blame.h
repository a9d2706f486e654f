#pragma once

// Turns the mistakes that inference met into the errors that users see: the likeliest place, a
// message that is true of it, and fixes that are known to work.

#include <memory>
#include <optional>
#include <vector>

#include "core/infer/infer.h"

namespace camlet {

// An item of the failing item's file, with what is in scope before it.
struct ItemSource {
  ItemInput input;
  Environment& environment;
  std::uint64_t order;  // Grows along the file.
  std::span<const Entry> exports;
  std::span<const NodeId> declarations;
  std::span<const ItemDiagnostic> from_parser;
  std::span<const ItemDiagnostic> from_checker;
};

// The failing item's surroundings. All that is read through it is recorded, and the result of
// `diagnose` is kept until some of it changes.
class Surroundings {
 public:
  static constexpr std::size_t kMostUsers = 16;

  virtual ~Surroundings() = default;

  [[nodiscard]] virtual TypeStore& store() = 0;
  [[nodiscard]] virtual ItemSource failing_item() = 0;
  // An earlier item of the same file, such as the one in a NodeInfo::def. Empty for other files,
  // the standard library and items with errors of their own.
  [[nodiscard]] virtual std::optional<ItemSource> earlier_item(ItemKey key) = 0;
  // The same, with errors or without.
  [[nodiscard]] virtual std::optional<ItemSource> source_of(ItemKey key) = 0;
  // The first kMostUsers items after one of these that look up a name that it defines, or a
  // module that it is in.
  [[nodiscard]] virtual std::vector<ItemSource> users_of(ItemKey key) = 0;
  // The type that its module's signature, or the file's `.mli`, gives the value, or null.
  [[nodiscard]] virtual Type* promised_type(Symbol value) = 0;
  // Up to `limit` names in scope before the failing item, nearest first and the standard library's
  // last. Reading them makes the result depend on every earlier item: ask only for unbound names
  // and holes.
  [[nodiscard]] virtual std::vector<Entry> names_in_scope(Namespace space, std::size_t limit) = 0;
};

struct ItemReport {
  // The parser's and the checker's, improved. Ranges in other items carry their ItemKey.
  std::vector<ItemDiagnostic> diagnostics;
  // Later items whose type errors all follow from these, and are not to be reported again.
  std::vector<ItemKey> explained_items;
};

// Whether `diagnose` might improve on a diagnostic of the item with this tree.
[[nodiscard]] bool can_improve(const Tree& tree, const ItemDiagnostic& diagnostic);

// `typed` is the failing item as inferred with default options.
[[nodiscard]] ItemReport diagnose(Surroundings& surroundings, const TypedItem& typed);

}  // namespace camlet
