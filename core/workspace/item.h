#pragma once

#include <memory>
#include <optional>
#include <set>
#include <vector>

#include "core/infer/infer.h"

namespace camlet {

class Document;
struct Diagnosis;

struct Item;

// The file, or a structure whose members are items: see blocks.h.
struct Block {
  std::shared_ptr<Block> outer;  // The file has none of these three.
  Item* opener = nullptr;
  Item* closer = nullptr;
  std::uint32_t id = 0;  // Within its file, for which it is 0.
};

// A question that inference asked of the environment, with the answer.
struct Lookup {
  Namespace space = Namespace::Value;
  Symbol name = Symbol::None;
  std::uint32_t skip = 0;
  std::optional<Entry> answer;
};

// An item and what is kept of its inference. Node types are not kept: Document::typed
// infers them again, which costs less than storing them for every item.
struct Item {
  Item();
  ~Item();

  [[nodiscard]] const Tree& tree() const { return parsed.tree; }
  [[nodiscard]] bool opens() const { return parsed.next.depth > context.depth; }
  [[nodiscard]] bool closes() const { return parsed.next.depth < context.depth; }
  // Whether what it exports is the file's, and not a module's.
  [[nodiscard]] bool is_top_level() const { return parsed.next.depth == 0; }

  Document* document = nullptr;
  ItemKey key = ItemKey::None;
  std::uint64_t order = 0;           // Grows along the file, with gaps for insertions.
  std::uint64_t revision = 0;        // Changes each time the item is inferred.
  mutable std::size_t position = 0;  // Where it was last seen among the items.
  std::size_t text_hash = 0;
  ItemContext context;
  ParsedItem parsed;
  std::shared_ptr<Block> sees;   // The innermost one that is open before it,
  std::shared_ptr<Block> fills;  // and after it, which gets its exports.

  bool inferred = false;  // Whether the fields below belong to this text.
  bool has_mistakes = false;
  bool troubled = false;
  bool has_weak_exports = false;
  std::vector<Lookup> lookups;
  std::vector<Entry> exports;
  std::vector<NodeId> declarations;
  std::vector<SignatureLink> links;
  std::vector<ItemDiagnostic> diagnostics;  // From inference; the parser's are in `parsed`.
  std::unique_ptr<Diagnosis> diagnosis;     // The same after blame, made when first wanted.
};

struct ByOrder {
  bool operator()(const Item* left, const Item* right) const { return left->order < right->order; }
};
using ItemSet = std::set<Item*, ByOrder>;

}  // namespace camlet
