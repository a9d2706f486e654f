#include "core/types/modules/equivalence.h"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "core/base/override.h"
#include "core/base/stack.h"
#include "core/types/modules/substitution.h"

namespace camlet {
namespace {

class Equivalence {
 public:
  explicit Equivalence(bool ignores_values) : ignores_values_(ignores_values) {}

  bool signatures(std::span<const Entry> left, std::span<const Entry> right) {
    if (!ignores_values_ && left.size() != right.size()) return false;
    const auto pair_up = [&](const Entry& one, const Entry& other) {
      if (declares_path(one) && other.path != nullptr) match(one.path, other.path);
      return true;
    };
    return in_step(left, right, pair_up) &&
           in_step(left, right,
                   [&](const Entry& one, const Entry& other) { return same(one, other); });
  }

  bool modules(Path* left, Path* right) { return same(left->module_type(), right->module_type()); }

 private:
  template <class Agree>
  bool in_step(std::span<const Entry> left, std::span<const Entry> right, Agree agree) {
    const auto counts = [&](const Entry& entry) {
      return !ignores_values_ || entry.space != Namespace::Value || entry.name == Symbol::Anything;
    };
    for (auto one = left.begin(), other = right.begin();; ++one, ++other) {
      one = std::find_if(one, left.end(), counts);
      other = std::find_if(other, right.end(), counts);
      if (one == left.end() || other == right.end())
        return one == left.end() && other == right.end();
      if (!agree(*one, *other)) return false;
    }
  }

  void match(Path* left, Path* right) {
    // A member that is an item of its own keeps its identity, and there may be thousands.
    if (left != right) partners_[first_version(left)] = first_version(right);
  }

  template <class List>
  bool all(const List& left, const List& right) {
    return std::equal(left.begin(), left.end(), right.begin(), right.end(),
                      [this](const auto& a, const auto& b) { return this->same(a, b); });
  }

  bool same(const Entry& left, const Entry& right) {
    Entry renamed = left;
    renamed.type = right.type;
    renamed.path = right.path;
    if (renamed != right || !same(left.type, right.type) || !same(left.path, right.path)) {
      return false;
    }
    if (declares_path(left) != declares_path(right)) return false;
    if (!declares_path(left) || left.path == right.path) return true;
    if (left.space == Namespace::Module)
      return deep([&] { return modules(left.path, right.path); });
    if (left.space == Namespace::ModuleType) {
      // Every revision shares the first one's module types, with their values.
      const Override shared(is_shared_, is_shared_ || ignores_values_);
      const Override values(ignores_values_, false);
      return deep([&] { return modules(left.path, right.path); });
    }
    return same(left.path->decl(), right.path->decl());
  }

  bool same(Path* left, Path* right) {
    if (left == nullptr || right == nullptr) return left == right;
    if (left->kind == Path::Kind::Ident) {
      const auto partner = partners_.find(first_version(left));
      if (partner != partners_.end()) return first_version(right) == partner->second;
      return ignores_values_ ? same_identity(left, right) : left == right;
    }
    return left->kind == right->kind && left->name == right->name &&
           same(left->argument, right->argument) &&
           deep([&] { return same(left->parent, right->parent); });
  }

  bool same(const Type* left, const Type* right) {
    if (left == right) return true;
    if (left == nullptr || right == nullptr || !is_constructed(left->kind)) return false;
    if (left->cyclic && !cycles_met_.emplace(left, right).second) return true;
    return left->kind == right->kind && left->label() == right->label() &&
           left->row == right->row && same(left->path, right->path) &&
           deep([&] { return all(left->args(), right->args()); });
  }

  bool same(const FieldDecl& left, const FieldDecl& right) {
    return left.name == right.name && left.is_mutable == right.is_mutable &&
           left.quantified == right.quantified && left.def == right.def &&
           same(left.type, right.type);
  }

  bool same(const ConstructorDecl& left, const ConstructorDecl& right) {
    return left.name == right.name && left.broken == right.broken && left.def == right.def &&
           all(left.args, right.args) && all(left.fields, right.fields) &&
           same(left.result, right.result) && left.variables == right.variables;
  }

  bool same(const Constraint& left, const Constraint& right) {
    return left.parameter == right.parameter && same(left.type, right.type);
  }

  bool same(const TypeDecl& left, const TypeDecl& right) {
    return left.kind == right.kind && left.is_private == right.is_private &&
           left.unboxed == right.unboxed && left.immediate == right.immediate &&
           all(left.constraints, right.constraints) && same(left.extended, right.extended) &&
           left.params == right.params && left.variance == right.variance &&
           same(left.manifest, right.manifest) && all(left.constructors, right.constructors) &&
           all(left.fields, right.fields);
  }

  bool same(const ModuleType* left, const ModuleType* right) {
    if (left == nullptr || right == nullptr) return left == right;
    if (left->kind != right->kind) return false;
    // It would lead to the first revision of its target.
    if (is_shared_ && left->kind == ModuleType::Kind::Alias) return false;
    if (left->kind != ModuleType::Kind::Functor) {
      return same(left->path, right->path) && signatures(left->entries, right->entries);
    }
    if (left->path != nullptr && right->path != nullptr) {
      match(left->path, right->path);
      if (left->path->name != right->path->name ||
          !same(left->path->module_type(), right->path->module_type())) {
        return false;
      }
    }
    return same(left->path, right->path) && deep([&] { return same(left->result, right->result); });
  }

  bool ignores_values_;
  bool is_shared_ = false;
  std::unordered_map<const Path*, const Path*> partners_;
  std::set<std::pair<const Type*, const Type*>> cycles_met_;
};

}  // namespace

bool equivalent(std::span<const Entry> left, std::span<const Entry> right) {
  return Equivalence(false).signatures(left, right);
}

void revise_if_types_agree(Path* before, Path* now) {
  if (before->name == now->name && Equivalence(true).modules(before, now))
    now->revises = first_version(before);
}

}  // namespace camlet
