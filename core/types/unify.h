#pragma once

#include <optional>
#include <vector>

#include "core/types/store.h"

namespace camlet {

// Bounds the steps that one item may spend on types.
class WorkBudget {
 public:
  explicit WorkBudget(std::uint64_t steps) : left_(steps) {}

  void spend() {
    if (left_-- == 0) throw LimitReached{"The types here are too large to work with."};
  }

 private:
  std::uint64_t left_;
};

// Why two types do not unify.
struct Conflict {
  enum class Kind : std::uint8_t { Clash, Occurs, Escape };

  Kind kind = Kind::Clash;
  // Clash: the parts that differ. Otherwise the variable or escaping type, and the type around it.
  Type* left = nullptr;
  Type* right = nullptr;
};

// First-order unification over union-find, with the occurs check and the levels of Rémy's
// algorithm: binding a variable lowers the levels in its solution to its own.
class Unifier {
 public:
  Unifier(TypeStore& store, TypeArena& arena, WorkBudget& budget)
      : store_(store), arena_(arena), budget_(budget) {}

  // On failure nothing has changed, and `conflict` says why.
  [[nodiscard]] bool unify(Type* left, Type* right) {
    left = find(left);
    right = find(right);
    if (left == right) return true;
    // Most calls give a variable a type such as `int`, which needs no search and cannot fail.
    if (right->kind == TypeKind::Var && left->interned && left->kind != TypeKind::Error &&
        !watch_scopes_) {
      right->link = left;
      return true;
    }
    return unify_or_undo(left, right);
  }
  [[nodiscard]] const Conflict& conflict() const { return conflict_; }

  // Marks the type's variables as having met a mistake.
  void taint(Type* type);
  // From now on some paths have a scope, so even types without variables must be searched.
  void watch_scopes() { watch_scopes_ = true; }

 private:
  struct Saved {
    Type* node;
    Level level;
    Symbol name;
    bool tainted;
  };

  bool unify_or_undo(Type* left, Type* right);
  bool solve(Type* left, Type* right);
  bool solve_arguments(Type* left, Type* right);
  void merge_variables(Type* left, Type* right);
  bool bind(Type* variable, Type* type);
  bool admit(const Type& variable, Type* type, std::uint32_t mark);
  Type* expand_all(Type* type, std::uint32_t mark);
  void link_by_rank(Type* left, Type* right);
  void save(Type* node) { trail_.push_back({node, node->level, node->name, node->tainted}); }

  TypeStore& store_;
  TypeArena& arena_;
  WorkBudget& budget_;
  std::vector<Saved> trail_;
  Conflict conflict_;
  bool watch_scopes_ = false;
};

}  // namespace camlet
