#pragma once

#include "core/types/modules/substitution.h"
#include "core/workspace/document.h"
#include "core/workspace/name_index.h"

namespace camlet {

// A null item means the end of the file.
[[nodiscard]] Viewpoint viewpoint_before(const Document& document, const Item* item);
// The same but for a closer, since the signature of `end : S)` cannot see the members.
[[nodiscard]] Viewpoint viewpoint_of(const Document& document, const Item* item);

// What is in scope before an item: earlier items, then what lies outside the file.
class FileEnvironment final : public Environment {
 public:
  // A null item means the end of the file. Questions and their answers are added to `record`.
  FileEnvironment(Document& document, const Item* item, std::vector<Lookup>* record = nullptr);

  std::optional<Entry> find(Namespace space, Symbol name, std::uint32_t skip) override;
  bool predates(Path* type, std::uint32_t weak) override;
  std::optional<std::string> cycle_through(Symbol module) override;
  std::optional<Enclosure> enclosure() override;

  // For what is typed before a closer.
  void see_members() { from_.order = order_; }

  // Whether each of these questions still has the same answer.
  [[nodiscard]] bool confirms(const std::vector<Lookup>& lookups);
  // The same for the item's own, in all that matters to it. Brings the answers up to date.
  [[nodiscard]] bool confirms_inference(Item& item);

 private:
  std::optional<Entry> answer(Namespace space, Symbol name, std::uint32_t skip);

  Document& document_;
  const Item* item_;
  Viewpoint from_;
  std::uint64_t order_;
  std::vector<Lookup>* record_;
};

// As Environment::find, before the first item: among siblings, what `-open` opens, libraries, and
// the standard library.
[[nodiscard]] std::optional<Entry> find_outside(Document& document, Namespace space, Symbol name,
                                                std::uint32_t skip);
// What `-open` and the standard library put in scope before the first item.
[[nodiscard]] std::vector<Entry> outer_entries(Document& document);

// A substitution that replaces weak variables by the solutions that the whole file gives them.
[[nodiscard]] Substitution weak_solutions(Document& document);

}  // namespace camlet
