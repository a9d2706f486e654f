#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string_view>

#include "core/infer/typed_item.h"
#include "core/syntax/parse.h"
#include "core/types/store.h"

namespace camlet {

// What lies between an opener and its closer.
struct Enclosure {
  const Tree* opener;
  ItemKey opener_key;
  std::span<const Entry> opener_exports;
  std::vector<Entry> members;
  std::vector<Entry> weak_solutions;  // From any depth.
  bool troubled = false;              // Likewise.
  bool has_weak_values = false;       // At any depth,
  bool has_weak_modules = false;      // or in an inner module.
};

// What is in scope before an item. An item's result depends only on its text and on these answers.
class Environment {
 public:
  // As `skip`: asks only for a type, exception or module that this file itself declares.
  static constexpr std::uint32_t kDeclaredHere = 0xFFFFFFFF;

  virtual ~Environment() = default;

  // The innermost binding of the name, after passing over `skip` of them.
  [[nodiscard]] virtual std::optional<Entry> find(Namespace space, Symbol name,
                                                  std::uint32_t skip) = 0;
  // Whether `type` was declared before the weak variable was made, and so may be its solution.
  [[nodiscard]] virtual bool predates(Path* type, std::uint32_t weak) = 0;
  // Why `find` gave no module of this name, if it is that files depend on each other.
  [[nodiscard]] virtual std::optional<std::string> cycle_through(Symbol module) = 0;
  // Empty unless the item is a closer.
  [[nodiscard]] virtual std::optional<Enclosure> enclosure() = 0;
  // Lets a trial change a value that was found inside a module.
  virtual void adjust_member(Entry& /*value*/) {}
};

struct ItemInput {
  const Tree& tree;
  std::string_view text;  // Of the item alone.
  Dialect dialect = Dialect::Ml;
  ItemKey key = ItemKey::None;
  ItemContext context;
  bool in_standard_library = false;
  // So it has compiled, and a check that changes no type can be skipped.
  bool is_installed = false;
};

struct InferOptions {
  // Only `mistakes`, node types and exports are wanted: no wording, no warnings.
  bool trial = false;
  // Expressions, patterns or types to skip. Their type is what the context needs.
  std::span<const NodeId> holes;
  // An expression or pattern to infer apart from its context: its type is what it is by itself, and
  // `needed_of_detached` is what the context makes of a hole in its place.
  NodeId detached = kNoNode;
  // An expression, pattern, type expression or module at which to record the scope.
  NodeId probe = kNoNode;
  // Unbound values are free variables, each with one monomorphic type, rather than errors.
  bool open_term = false;
};

// Applies the typing rules to one item. Its problems stay data. `result`'s buffers are reused.
void infer_item(TypeStore& store, Environment& environment, const ItemInput& input,
                const InferOptions& options, TypedItem& result);

}  // namespace camlet
