#pragma once

#include <unordered_map>
#include <unordered_set>

#include "core/types/knots.h"
#include "core/types/store.h"

namespace camlet {

// Replaces paths. Identities declared inside a module type are renamed as it is copied, because
// each carries its own definition.
class Substitution {
 public:
  explicit Substitution(TypeStore& store) : store_(store) {}

  void map(Path* from, Path* to) { paths_[first_version(from)] = to; }
  // Replaces a type by the abbreviation that `by` declares, as `with type t := ...` does.
  void expand(Path* type, const TypeDecl* by) { expansions_[type] = by; }
  void replace_module_type(Path* name, const ModuleType* by) { module_types_[name] = by; }
  // Removes mentions of an Ident by expanding abbreviations, or by making a type abstract.
  void eliminate(Path* ident) { eliminated_.insert(first_version(ident)); }
  // `solution` gives a weak variable its solution, or null.
  void solve_weak(std::function<Type*(std::uint32_t)> solution) { solution_ = std::move(solution); }
  // Whether some mention could not be removed.
  [[nodiscard]] bool stuck() const { return stuck_; }
  // The last such type, and the first entry of a signature that mentioned one.
  [[nodiscard]] Path* stuck_type() const { return stuck_type_; }
  [[nodiscard]] const Entry& stuck_entry() const { return stuck_entry_; }

  [[nodiscard]] Path* apply(Path* path);
  [[nodiscard]] Type* apply(Type* type);
  [[nodiscard]] const TypeDecl* apply(const TypeDecl& decl);
  [[nodiscard]] const ModuleType* apply(const ModuleType* type);
  [[nodiscard]] std::vector<Entry> apply(const std::vector<Entry>& signature);

 private:
  Type* apply(Type* type, std::uint32_t mark);
  void apply(std::vector<FieldDecl>& fields);
  void apply_to(Entry& entry);
  [[nodiscard]] bool mentions_eliminated(Path* path) const;
  Type* rebuild(Type* type, std::uint32_t mark);
  Path* apply_to_package(Path* module_type);

  TypeStore& store_;
  FlatMap<Path*, Path*> paths_;
  std::unordered_map<Path*, const TypeDecl*> expansions_;
  std::unordered_map<Path*, const ModuleType*> module_types_;
  std::unordered_set<const Path*> eliminated_;
  std::function<Type*(std::uint32_t)> solution_;
  std::unordered_map<const Type*, Type*> solved_;
  Knots knots_;
  bool stuck_ = false;
  Path* stuck_type_ = nullptr;
  Entry stuck_entry_;
};

// Whether the entry declares its `path`, rather than a part of another entry's type.
[[nodiscard]] bool declares_path(const Entry& entry);

// The interned `body` with Bound i replaced by args[i]. Interned if all the arguments are;
// otherwise new nodes go to `arena`. Bound variables past the arguments stay.
[[nodiscard]] Type* substitute(TypeStore& store, TypeArena& arena, Type* body,
                               std::span<Type* const> args);

// A node like `model` over `args`: interned if it may be and they are.
[[nodiscard]] Type* node_over(TypeStore& store, TypeArena& arena, const Type& model,
                              bool may_intern, std::span<Type* const> args);

// What the Bound variables of its declaration stand for in a Con: its arguments, and then the
// variables of the constraints.
[[nodiscard]] std::span<Type* const> all_arguments(TypeStore& store, TypeArena& arena,
                                                   const TypeDecl& decl,
                                                   std::span<Type* const> args);

// The manifest of a Con that has one, even if it is private.
[[nodiscard]] Type* expand_private(TypeArena& arena, Type* type);

// What `type` abbreviates, or null if it is no abbreviation.
[[nodiscard]] Type* expand_once(TypeArena& arena, Type* type);

// The representative of `type` with abbreviations expanded until its outermost form shows.
[[nodiscard]] Type* expand_head(TypeArena& arena, Type* type);

}  // namespace camlet
