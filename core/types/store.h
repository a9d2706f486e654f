#pragma once

#include <deque>
#include <functional>
#include <map>
#include <unordered_map>

#include "core/base/flat_map.h"
#include "core/base/limits.h"
#include "core/types/declaration.h"

namespace camlet {

// The types that the language itself refers to.
struct Builtins {
  Type *error, *nothing;
  Type *integer, *character, *string, *floating, *boolean, *unit, *exn;
  Type *int32, *int64, *nativeint;
  Path *list, *array, *option, *lazy, *format6, *effect, *continuation;
  std::vector<Entry> entries;  // Those and the other predefined types, with their constructors.
};

// Owns everything that outlives the inference of one item. It only grows; the workspace replaces
// it when enough of it is garbage. Not for use by two threads.
class TypeStore {
 public:
  explicit TypeStore(SymbolTable& symbols);
  TypeStore(const TypeStore&) = delete;
  TypeStore& operator=(const TypeStore&) = delete;
  ~TypeStore();

  [[nodiscard]] SymbolTable& symbols() const { return symbols_; }
  [[nodiscard]] const Builtins& builtins() const { return builtins_; }

  // The interned node with the kind, label and path of `model`. Its arguments must be interned.
  Type* intern(const Type& model, std::span<Type* const> args);
  // The same for a graph with cycles, whose nodes become links to the result. It is given back as
  // it is if it has variables.
  Type* intern_cyclic(Type* graph);
  Type* con(Path* path, std::span<Type* const> args = {});
  Type* bound(std::uint32_t index, Symbol name = Symbol::None);
  // The `ordinal`-th weak variable that an item makes.
  Type* weak(ItemKey item, std::uint32_t ordinal);
  [[nodiscard]] ItemKey weak_owner(std::uint32_t weak) const { return weak_owners_[weak]; }

  // A new identity. The caller sets its definition.
  Path* ident(Namespace space, Symbol name);
  // The one abstract type of this name that `.lam` files may use without declaring it.
  Path* base_type(Symbol name);
  Path* module_ident(Symbol name, const ModuleType* type);
  // A module whose type is worked out when something first looks inside it.
  Path* lazy_module(Symbol name, std::function<const ModuleType*()> load);
  const ModuleType* load(Path* lazy_module) { return loaders_.at(lazy_module)(); }
  Path* dot(Path* module, Namespace space, Symbol name);
  Path* apply(Path* functor, Path* argument);
  Path* inline_record(Path* type, Symbol constructor);

  TypeDecl* keep(TypeDecl decl);
  const ModuleType* keep(ModuleType type);
  Members* make_members(std::size_t count);
  [[nodiscard]] const ModuleType* unknown_module() const { return &unknown_module_; }

  // Values of a module that is still being inferred have scratch types. Entries that the store owns
  // are listed here while they do, for that inference to intern before it ends.
  [[nodiscard]] std::vector<Entry*>& unfinished_entries() { return unfinished_entries_; }
  // For scratch nodes in such entries.
  [[nodiscard]] TypeArena& arena() { return arena_; }

  // A value for Type::mark that no node has yet.
  std::uint32_t new_mark() { return ++last_mark_; }
  // What the item being inferred may still ask of the store; unbounded between items.
  struct Allowance {
    std::int64_t entries = std::numeric_limits<std::int64_t>::max();
    std::int64_t expansions = std::numeric_limits<std::int64_t>::max();

    std::uint32_t nested_constraints = 32;  // Being matched inside one another.

    // For this many nodes of syntax.
    static Allowance for_size(std::size_t nodes);
  };
  [[nodiscard]] Allowance& allowance() { return allowance_; }
  void spend_entries(std::size_t count);
  void spend_expansion() {
    if (--allowance_.expansions < 0) throw LimitReached{"The types here are too large to expand."};
  }

  // Roughly the memory held; very large once marks are about to run out.
  [[nodiscard]] std::size_t bytes() const;

 private:
  struct PathKey {
    Path* parent;
    std::uintptr_t detail;
    bool operator==(const PathKey&) const = default;
  };
  struct PathKeyHash {
    std::size_t operator()(const PathKey& key) const;
  };

  Path* derived_path(const Path& model, std::uintptr_t detail);
  void grow_table();
  void declare_builtins();

  SymbolTable& symbols_;
  TypeArena arena_;
  std::vector<Type*> table_;
  std::size_t interned_count_ = 0;
  std::deque<Path> paths_;
  FlatMap<PathKey, Path*, PathKeyHash> derived_paths_;
  std::unordered_map<Path*, std::function<const ModuleType*()>> loaders_;
  std::map<Symbol, Path*> base_types_;
  std::deque<TypeDecl> decls_;
  std::deque<ModuleType> module_types_;
  std::vector<std::unique_ptr<Members>> members_;
  std::map<std::pair<ItemKey, std::uint32_t>, Type*> weak_types_;
  std::vector<ItemKey> weak_owners_;
  std::vector<Entry*> unfinished_entries_;
  ModuleType unknown_module_;
  Builtins builtins_{};
  std::uint32_t last_mark_ = 0;
  Allowance allowance_;
  std::size_t other_bytes_ = 0;
};

}  // namespace camlet
