#include "core/types/modules/substitution.h"

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <utility>

#include "core/base/limits.h"
#include "core/base/stack.h"
#include "core/types/modules/members.h"
#include "core/types/modules/package.h"
#include "core/types/row.h"

namespace camlet {
namespace {

class BoundSubstitution {
 public:
  BoundSubstitution(TypeStore& store, TypeArena& arena, std::span<Type* const> args)
      : store_(store), arena_(arena), args_(args), mark_(store.new_mark()) {}

  Type* apply(Type* body) {
    if (!body->open || body->kind == TypeKind::Weak) return body;
    if (body->kind == TypeKind::Bound)
      return body->index < args_.size() ? find(args_[body->index]) : body;
    if (body->mark == mark_) return find(body->image);
    Type* const image =
        body->cyclic && body->kind == TypeKind::Variant
            ? knots_.tie(store_, arena_, body, all_interned(args_), [&] { return rebuild(body); })
            : rebuild(body);
    body->mark = mark_;
    return body->image = image;
  }

  static bool all_interned(std::span<Type* const> types) {
    return std::all_of(types.begin(), types.end(), [](const Type* type) { return type->interned; });
  }

 private:
  Type* rebuild(Type* body) {
    std::vector<Type*> parts;
    parts.reserve(body->arity);
    for (Type* part : body->args()) parts.push_back(deep([&] { return apply(part); }));
    return node_over(store_, arena_, *body, true, parts);
  }

  TypeStore& store_;
  TypeArena& arena_;
  std::span<Type* const> args_;
  std::uint32_t mark_;
  Knots knots_;
};

// Finds the variables of a constraint in an argument that is known to meet it.
void match_constraint(TypeArena& arena, Type* pattern, Type* type, std::vector<Type*>& found,
                      std::size_t depth) {
  constexpr std::size_t kDeepest = 16;
  if (!pattern->open || depth > kDeepest) return;
  type = latest(type);
  if (!same_head(*pattern, *type)) pattern = expand_head(arena, pattern);
  if (pattern->kind == TypeKind::Bound) {
    if (found.size() <= pattern->index) found.resize(pattern->index + 1);
    if (found[pattern->index] == nullptr) found[pattern->index] = type;
    return;
  }
  const std::optional<Row> row =
      pattern->kind == TypeKind::Variant ? row_of(arena, type) : std::nullopt;
  if (!row && !same_head(*pattern, *type)) type = expand_head(arena, type);
  for (std::uint32_t i = 0; i < pattern->arity; ++i) {
    Type* const part = pattern->args()[i];
    Type* twin = type->kind == pattern->kind && i < type->arity ? type->args()[i] : nullptr;
    if (row) twin = i == Row::kTail ? type : i == Row::kName ? nullptr : row->find_tag(part->name);
    if (twin != nullptr) match_constraint(arena, part, twin, found, depth + 1);
  }
}

}  // namespace

Type* node_over(TypeStore& store, TypeArena& arena, const Type& model, bool may_intern,
                std::span<Type* const> args) {
  if (may_intern && BoundSubstitution::all_interned(args)) return store.intern(model, args);
  Type* const type = arena.like(model, args.size());
  std::copy(args.begin(), args.end(), type->args().begin());
  return type;
}

Type* substitute(TypeStore& store, TypeArena& arena, Type* body, std::span<Type* const> args) {
  return BoundSubstitution(store, arena, args).apply(body);
}

std::span<Type* const> all_arguments(TypeStore& store, TypeArena& arena, const TypeDecl& decl,
                                     std::span<Type* const> args) {
  if (decl.constraints.empty() || args.size() != decl.params.size()) return args;
  std::vector<Type*> found(args.begin(), args.end());
  found.resize(args.size() + decl.constraint_variables);
  if (std::uint32_t& room = store.allowance().nested_constraints; room != 0) {
    const Override nested(room, room - 1);
    for (const Constraint& each : decl.constraints)
      match_constraint(arena, each.type, args[each.parameter], found, 0);
  }

  std::replace(found.begin(), found.end(), static_cast<Type*>(nullptr), store.builtins().error);
  return arena.tuple(found)->args();
}

Type* expand_private(TypeArena& arena, Type* type) {
  const TypeDecl& decl = type->path->decl();
  return substitute(*type->path->store, arena, decl.manifest,
                    all_arguments(*type->path->store, arena, decl, type->args()));
}

Type* expand_once(TypeArena& arena, Type* type) {
  if (type->kind != TypeKind::Con)
    return type->kind == TypeKind::Variant ? superseding(type) : nullptr;
  if (type->path->equation != nullptr) return find(type->path->equation);
  const TypeDecl& decl = type->path->decl();
  if (decl.kind == TypeDecl::Kind::Unknown) return type->path->store->builtins().error;
  if (decl.manifest == nullptr) return nullptr;
  if (decl.is_private && decl.kind == TypeDecl::Kind::Abstract) return nullptr;
  type->path->store->spend_expansion();
  return expand_private(arena, type);
}

Type* expand_head(TypeArena& arena, Type* type) {
  type = find(type);
  // Editor features expand types too, outside any item's allowance.
  for (std::uint64_t steps = 0; Type* expansion = expand_once(arena, type); ++steps) {
    if (steps > limits::kExpansions) throw LimitReached{"A type here is too large to expand."};
    type = expansion;
  }
  return type;
}

bool declares_path(const Entry& entry) {
  return !entry.opened && entry.path != nullptr && entry.path->space == entry.space;
}

Path* Substitution::apply(Path* path) {
  if (const auto found = paths_.find(first_version(path)); found != paths_.end())
    return found->second;
  if (path->kind == Path::Kind::Ident) return path;
  Path* parent = deep([&] { return apply(path->parent); });
  if (path->kind == Path::Kind::Apply) return store_.apply(parent, apply(path->argument));
  if (parent == path->parent) return path;
  if (path->kind == Path::Kind::InlineRecord) return store_.inline_record(parent, path->name);
  if (parent->unprefixed) {
    if (const auto member = find_member(parent, path->space, path->name)) return member->path;
  }
  return store_.dot(parent, path->space, path->name);
}

bool Substitution::mentions_eliminated(Path* path) const {
  if (eliminated_.empty()) return false;
  for (; path != nullptr; path = path->parent) {
    if (eliminated_.contains(first_version(path)) || mentions_eliminated(path->argument))
      return true;
  }
  return false;
}

Type* Substitution::apply(Type* type) { return apply(type, store_.new_mark()); }

Type* Substitution::apply(Type* type, std::uint32_t mark) {
  type = find(type);
  if (type->kind == TypeKind::Weak && solution_) {
    if (const auto known = solved_.find(type); known != solved_.end()) return known->second;
    if (Type* solution = solution_(type->index)) {
      Type* const solved = deep([&] { return apply(solution, mark); });
      return solved_[type] = solved;
    }
  }
  if (type->arity == 0 && type->path == nullptr) return type;
  if (type->mark == mark) return find(type->image);
  const auto make = [&] { return rebuild(type, mark); };
  Type* const image = deep([&] {
    return type->kind == TypeKind::Variant
               ? knots_.tie(store_, store_.arena(), type, type->interned, make)
               : make();
  });
  // Being stuck must be noticed again wherever this node is shared.
  if (stuck_) return image;
  type->mark = mark;
  return type->image = image;
}

Type* Substitution::rebuild(Type* type, std::uint32_t mark) {
  Type model{.kind = type->kind,
             .label_kind = type->label_kind,
             .guessed = type->guessed,
             .row = type->row,
             .arity = type->arity,
             .name = type->name};
  if (type->kind == TypeKind::Con) {
    if (mentions_eliminated(type->path)) {
      if (Type* expansion = expand_once(store_.arena(), type)) return apply(expansion, mark);
      stuck_ = true;
      stuck_type_ = type->path;
    }
    model.path = apply(type->path);
  }
  if (type->kind == TypeKind::Package) model.path = apply_to_package(type->path);
  boost::container::small_vector<Type*, 4> parts;
  const bool was_stuck = std::exchange(stuck_, false);
  for (Type* arg : type->args()) {
    // A row does without a name that is going away.
    const bool is_name = type->kind == TypeKind::Variant && parts.size() == Row::kName;
    Path* const name = is_name ? find(arg)->path : nullptr;
    const bool dropped =
        name != nullptr && (mentions_eliminated(name) || expansions_.contains(find(arg)->path));
    parts.push_back(dropped ? store_.builtins().nothing : apply(arg, mark));
  }
  const std::span<Type* const> args(parts.data(), parts.size());
  if (Type* expansion = stuck_ ? expand_once(store_.arena(), type) : nullptr) {
    // The abbreviation may drop the argument that is stuck.
    stuck_ = was_stuck;
    return apply(expansion, mark);
  }
  stuck_ |= was_stuck;
  if (const auto found = expansions_.find(type->path); found != expansions_.end()) {
    return substitute(store_, store_.arena(), found->second->manifest,
                      all_arguments(store_, store_.arena(), *found->second, args));
  }
  if (type->interned && !type->cyclic && model.path == type->path &&
      std::ranges::equal(args, type->args()))
    return type;
  return node_over(store_, store_.arena(), model, type->interned, args);
}

Path* Substitution::apply_to_package(Path* module_type) {
  if (const auto found = module_types_.find(module_type); found != module_types_.end()) {
    if (found->second->kind == ModuleType::Kind::Named) return found->second->path;
    stuck_ = found->second->kind != ModuleType::Kind::Unknown || stuck_;
    stuck_type_ = module_type;
  }
  if (mentions_eliminated(module_type)) module_type = original_module_type(module_type);
  if (mentions_eliminated(module_type)) {
    stuck_ = true;
    stuck_type_ = module_type;
  }
  return apply(module_type);
}

void Substitution::apply(std::vector<FieldDecl>& fields) {
  for (FieldDecl& field : fields) field.type = apply(field.type);
}

// A part of a declaration that cannot do without an eliminated type is forgotten.
const TypeDecl* Substitution::apply(const TypeDecl& decl) {
  TypeDecl copy = decl;
  const bool was_stuck = std::exchange(stuck_, false);
  for (ConstructorDecl& constructor : copy.constructors) {
    for (Type*& arg : constructor.args) arg = apply(arg);
    if (constructor.result != nullptr) constructor.result = apply(constructor.result);
    apply(constructor.fields);
  }
  apply(copy.fields);
  if (decl.extended != nullptr) copy.extended = apply(decl.extended);
  if (stuck_ && decl.kind != TypeDecl::Kind::Exception) {
    copy = {.params = decl.params,
            .variance = decl.variance,
            .constraints = decl.constraints,
            .constraint_variables = decl.constraint_variables};
    stuck_ = false;
  }
  for (Constraint& each : copy.constraints) each.type = apply(each.type);
  const bool stuck_anyway = was_stuck || std::exchange(stuck_, false);
  if (decl.manifest != nullptr) {
    copy.manifest = apply(decl.manifest);
    if (std::exchange(stuck_, false)) {
      // A private abbreviation is all that may still be known of it.
      const bool abstract = copy.kind == TypeDecl::Kind::Abstract;
      copy.manifest = nullptr;
      for (Type* hidden = decl.manifest; abstract && copy.manifest == nullptr;) {
        hidden = expand_head(store_.arena(), hidden);
        if (hidden->kind != TypeKind::Con || hidden->path->decl().manifest == nullptr ||
            hidden->path->decl().is_private_row())
          break;
        store_.spend_expansion();
        hidden = expand_private(store_.arena(), hidden);
        copy.manifest = apply(hidden);
        if (std::exchange(stuck_, false)) copy.manifest = nullptr;
      }
      if (abstract) copy.is_private = copy.manifest != nullptr;
    }
  }
  stuck_ |= stuck_anyway;
  return store_.keep(std::move(copy));
}

const ModuleType* Substitution::apply(const ModuleType* type) {
  if (type == nullptr) return nullptr;
  switch (type->kind) {
    case ModuleType::Kind::Unknown: return type;
    case ModuleType::Kind::Named:
    case ModuleType::Kind::Alias:
      if (const auto found = module_types_.find(type->path);
          found != module_types_.end() && type->kind == ModuleType::Kind::Named) {
        return found->second;
      }
      if (mentions_eliminated(type->path)) {
        if (const ModuleType* definition = type->path->module_type()) return apply(definition);
        stuck_ = true;
        stuck_type_ = type->path;
      }
      return store_.keep({.kind = type->kind, .path = apply(type->path)});
    case ModuleType::Kind::Signature:
      return store_.keep(
          {.kind = type->kind, .entries = deep([&] { return apply(type->entries); })});
    case ModuleType::Kind::Functor: break;
  }
  Path* parameter = nullptr;
  if (type->path != nullptr) {
    parameter = store_.module_ident(type->path->name, apply(type->path->module_type()));
    parameter->is_parameter = true;
    map(type->path, parameter);
  }
  return store_.keep(
      {.kind = type->kind, .path = parameter, .result = deep([&] { return apply(type->result); })});
}

void Substitution::apply_to(Entry& entry) {
  if (entry.type != nullptr) entry.type = apply(entry.type);
  if (entry.path == nullptr) return;
  const bool declared = declares_path(entry);
  Path* const old = std::exchange(entry.path, apply(entry.path));
  if (!declared) return;
  if (const auto found = module_types_.find(old);
      found != module_types_.end() && entry.space == Namespace::Module) {
    entry.path->cached_module_type = found->second;
  } else if (entry.space == Namespace::Module || entry.space == Namespace::ModuleType) {
    entry.path->cached_module_type = apply(old->module_type());
  } else {
    entry.path->cached_decl = apply(old->decl());
  }
}

std::vector<Entry> Substitution::apply(const std::vector<Entry>& signature) {
  store_.spend_entries(signature.size() + 1);
  for (const Entry& entry : signature) {
    if (declares_path(entry)) map(entry.path, store_.ident(entry.space, entry.name));
  }
  std::vector<Entry> copy = signature;
  // Values share most of their parts, so a run of them is one walk.
  std::uint32_t mark = store_.new_mark();
  for (Entry& entry : copy) {
    if (entry.type != nullptr && entry.path == nullptr) {
      entry.type = apply(entry.type, mark);
    } else {
      apply_to(entry);
      mark = store_.new_mark();
    }
    if (stuck_ && stuck_entry_.name == Symbol::None) stuck_entry_ = entry;
  }
  if (eliminated_.empty()) return copy;
  std::erase_if(copy, [](const Entry& entry) {
    return (entry.space == Namespace::Constructor || entry.space == Namespace::Field) &&
           entry.path->decl().kind == TypeDecl::Kind::Abstract;
  });
  return copy;
}

}  // namespace camlet
