#pragma once

#include <map>

#include "core/blame/blame.h"
#include "core/workspace/document.h"

namespace camlet {

// An item's diagnostics after blame, with what that read.
struct Diagnosis {
  ItemReport report;
  std::map<ItemKey, std::uint64_t> items_read;     // With their revisions.
  std::map<ItemKey, std::vector<Lookup>> lookups;  // By the item that they precede.
  std::map<ItemKey, std::vector<ItemKey>> users;   // By the item that they use.
  std::map<Symbol, Type*> promises;                // Of the signature or the `.mli`.
  bool read_all_names = false;
};

// Null if the parser's and the checker's own diagnostics are all there is to say. It is worked out
// when first wanted, and kept until something that it read has changed.
[[nodiscard]] const ItemReport* improved_report(Item& item);

// What blame may see of an analysed document from one of its items. It notes in `record` all that
// is read.
[[nodiscard]] std::unique_ptr<Surroundings> surroundings_of(Item& item, Diagnosis& record);

}  // namespace camlet
