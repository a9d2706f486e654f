#include "core/types/modules/inclusion.h"

#include "core/base/limits.h"
#include "core/base/stack.h"
#include "core/types/modules/members.h"

#include <algorithm>

namespace camlet {
namespace {

constexpr std::size_t kMostShortfalls = 50;

using Differs = Difference::Kind;
using Falls = Shortfall::Kind;

// The members that a module holds at run time.
std::vector<std::uint64_t> layout_of(const ModuleType& signature) {
  std::vector<std::uint64_t> layout;
  for (const Entry& entry : signature.entries) {
    const bool stored =
        entry.space == Namespace::Value
            ? entry.external == Symbol::None && !entry.newer && entry.name != Symbol::Anything
            : entry.space == Namespace::Constructor && declares_path(entry);
    if (stored) layout.push_back(entry_key(entry.space, entry.name));
  }
  return layout;
}

bool same_module_type_name(Path* left, Path* right) {
  return left == right || (left->kind == Path::Kind::Dot && right->kind == Path::Kind::Dot &&
                           left->name == right->name &&
                           same_identity(unalias(left->parent), unalias(right->parent)));
}

}  // namespace

void Inclusion::check(Path* module, const ModuleType* wanted) {
  store_.spend_entries(1);
  if (shortfalls.size() >= kMostShortfalls) return;
  const ModuleType* have = scrape(module->module_type());
  const ModuleType* shape = scrape(wanted);
  if (have->kind == ModuleType::Kind::Unknown || shape->kind == ModuleType::Kind::Unknown) return;
  if (wanted->kind == ModuleType::Kind::Alias) {
    if (!same_identity(unalias(module), unalias(wanted->path))) fail(Falls::NotAlias, wanted->path);
  } else if (shape->kind == ModuleType::Kind::Named) {
    if (have->kind != shape->kind || !same_module_type_name(have->path, shape->path))
      fail(Falls::NotNamedType, shape->path);
  } else if (have->kind != shape->kind) {
    fail(shape->kind == ModuleType::Kind::Functor ? Falls::NotFunctor : Falls::NotStructure);
  } else if (shape->kind == ModuleType::Kind::Functor) {
    deep([&] { check_functor(module, *have, *shape); });
  } else {
    deep([&] { check_signature(module, *shape); });
  }
}

Shortfall& Inclusion::fail(Shortfall::Kind kind, Path* path) {
  return shortfalls.emplace_back(
      Shortfall{.kind = kind, .submodules = submodules_, .place = place_, .path = path});
}

// Contravariant in the parameter, covariant in the result.
void Inclusion::check_functor(Path* module, const ModuleType& have, const ModuleType& wanted) {
  if ((have.path == nullptr) != (wanted.path == nullptr)) {
    fail(wanted.path == nullptr ? Falls::NotGenerative : Falls::NotApplicative);
    return;
  }
  if (have.path == nullptr)
    return check(store_.module_ident(Symbol::None, have.result), wanted.result);
  Inclusion parameter(store_, unifier_, schemes_, level_);
  parameter.same_layout_ = same_layout_;
  parameter.check(wanted.path, have.path->module_type());
  links.insert(links.end(), parameter.links.begin(), parameter.links.end());
  if (parameter.shortfalls.empty()) return check(store_.apply(module, wanted.path), wanted.result);
  fail(Falls::GreedyParameter).inner = std::move(parameter.shortfalls);
}

void Inclusion::check_signature(Path* module, const ModuleType& wanted) {
  store_.spend_entries(wanted.entries.size() / 8);
  if (same_layout_ && layout_of(*scrape(module->module_type())) != layout_of(wanted) &&
      !has_unknown_members(module))
    fail(Falls::Reordered);
  // In what the signature asks for, its own `t` means the module's `t`.
  Substitution to_module(store_);
  std::vector<std::pair<Entry, const Entry*>> pairs;
  bool lacks_a_type = false;
  // A module written for OCaml 5 gives a newer value in place of one that has been removed.
  const auto is_modern = [&] {
    return std::any_of(wanted.entries.begin(), wanted.entries.end(), [&](const Entry& entry) {
      return entry.newer && find_member(module, entry.space, entry.name);
    });
  };
  for (const Entry& entry : wanted.entries) {
    if ((entry.path != nullptr && !declares_path(entry)) || entry.name == Symbol::Anything)
      continue;
    if (entry.deprecated && is_modern()) continue;
    std::optional<Entry> have = entry.space == Namespace::Constructor
                                    ? find_exception(module, entry.name)
                                    : find_member(module, entry.space, entry.name);
    if (have && have->doubtful) {
      lacks_a_type |= entry.space != Namespace::Value;
      continue;
    }
    if (have) {
      if (entry.path != nullptr) to_module.map(entry.path, have->path);
      pairs.emplace_back(*have, &entry);
      continue;
    }
    lacks_a_type |= entry.space == Namespace::Type || entry.space == Namespace::Module;
    if (entry.newer || has_unknown_members(module) || shortfalls.size() >= kMostShortfalls)
      continue;
    Shortfall& missing = fail(Falls::Missing);
    missing.wanted = entry;
    missing.place.specification = entry.def;
  }
  for (const auto& [have, entry] : pairs) {
    links.push_back({have.def, entry->def});
    // Whatever mentions a missing type would differ too.
    if (!lacks_a_type && shortfalls.size() < kMostShortfalls) check_entry(have, *entry, to_module);
  }
}

void Inclusion::check_entry(const Entry& have, const Entry& wanted, Substitution& to_module) {
  Entry needed = wanted;
  std::optional<Difference> difference;
  if (wanted.space == Namespace::Module) {
    const Override place(place_, {have.def, wanted.def});
    submodules_.push_back(wanted.name);
    check(have.path, to_module.apply(wanted.path->module_type()));
    submodules_.pop_back();
    return;
  }
  if (wanted.space == Namespace::Value) {
    needed.type = to_module.apply(wanted.type);
    difference = value_difference(have, needed);
  } else if (wanted.space != Namespace::ModuleType) {
    difference = type_difference(have.path, *to_module.apply(wanted.path->decl()));
  } else if (const ModuleType* definition = wanted.path->module_type()) {
    difference =
        module_type_difference(store_.keep({.kind = ModuleType::Kind::Named, .path = have.path}),
                               to_module.apply(definition));
  }
  if (!difference) return;
  shortfalls.push_back({.kind = Falls::Different,
                        .submodules = submodules_,
                        .place = {have.def, wanted.def},
                        .have = have,
                        .wanted = wanted,
                        .needed = needed.type,
                        .difference = *difference});
}

// The wanted scheme must be an instance of the one the module has.
std::optional<Difference> Inclusion::value_difference(const Entry& have, const Entry& wanted) {
  if (wanted.external != Symbol::None && wanted.external != have.external)
    return Difference{Differs::NotSameExternal};
  const auto unifies = [&](TypeKind variables) {
    return unifier_.unify(schemes_.instantiate(have.type, level_),
                          schemes_.instantiate(wanted.type, level_, variables));
  };
  if (unifies(TypeKind::Rigid)) return std::nullopt;
  const UnifyFailure conflict = unifier_.failure();
  const bool too_specific = conflict.left->kind == TypeKind::Rigid ||
                            (conflict.right != nullptr && conflict.right->kind == TypeKind::Rigid);
  return Difference{too_specific ? Differs::LessGeneral : Differs::ValueTypes};
}

std::optional<Difference> Inclusion::module_type_difference(const ModuleType* left,
                                                            const ModuleType* right) {
  Inclusion both(store_, unifier_, schemes_, level_);
  both.same_layout_ = true;
  both.check(store_.module_ident(Symbol::None, left), right);
  links.insert(links.end(), both.links.begin(), both.links.end());
  both.check(store_.module_ident(Symbol::None, right), left);
  if (both.shortfalls.empty()) return std::nullopt;
  return Difference{Differs::ModuleTypes};
}

std::vector<Shortfall> interface_shortfalls(TypeStore& store, std::vector<Entry> implementation,
                                            const ModuleType* interface,
                                            std::vector<SignatureLink>& links) {
  TypeArena arena;
  WorkBudget budget(limits::kTypeWork + limits::kTypeWorkPerNode * 100 * implementation.size());
  Unifier unifier(store, arena, budget);
  Schemes schemes(store, arena, budget, ItemKey::None,
                  [](std::uint32_t) -> Type* { return nullptr; });
  Inclusion inclusion(store, unifier, schemes, 0);
  const Override allowance(store.allowance(),
                           TypeStore::Allowance::for_size(8 * implementation.size()));
  const ModuleType* type =
      store.keep({.kind = ModuleType::Kind::Signature, .entries = std::move(implementation)});
  Path* const module = store.module_ident(Symbol::None, type);
  module->unprefixed = true;
  inclusion.check(module, interface);
  links = std::move(inclusion.links);
  return std::move(inclusion.shortfalls);
}

}  // namespace camlet
