#include "core/types/modules/members.h"

#include <algorithm>
#include <unordered_set>

#include "core/base/stack.h"

namespace camlet {
namespace {

// Exceptions share a namespace with constructors, so they are listed under a spare one as well.
std::uint64_t declaration_key(Namespace space, Symbol name) {
  return entry_key(space == Namespace::Constructor ? Namespace::Weak : space, name);
}

// An alias has its target's members. Each type is made equal to the target's only when it is
// looked at, since copying a whole library module for the sake of a few members is slow.
Path* lender_of(Path* module) {
  const ModuleType* const type = module->module_type();
  const bool borrows =
      type->kind == ModuleType::Kind::Alias && !module->unprefixed && !type->path->unprefixed;
  return borrows ? type->path : nullptr;
}

void strengthen_path(Path& path, Path* outside);

Members& members_of(Path* module) {
  if (module->cached_members != nullptr) return *module->cached_members;
  TypeStore& store = *module->store;
  const ModuleType* signature = deep([&] {
    Path* const lender = lender_of(module);
    const ModuleType* const borrowed = lender == nullptr ? nullptr : members_of(lender).signature;
    const bool borrows = borrowed != nullptr && borrowed->kind == ModuleType::Kind::Signature;
    return borrows ? borrowed : scrape(module->module_type());
  });
  store.spend_entries(signature->entries.size() / 8);
  Members& members = *store.make_members(signature->entries.size());
  members.signature = signature;
  members.prefixed.resize(signature->entries.size());
  members.positions.reserve(signature->entries.size());
  for (std::uint32_t i = 0; i < signature->entries.size(); ++i) {
    const Entry& entry = signature->entries[i];
    members.positions[entry_key(entry.space, entry.name)] = i;
    if (entry.name == Symbol::Anything && entry.doubtful) members.last_unknown = i;
    if (entry.space == Namespace::Constructor && declares_path(entry)) {
      members.positions[declaration_key(entry.space, entry.name)] = i;
    }
    if (module->unprefixed) {
      members.prefixed[i] = entry;
    } else if (declares_path(entry)) {
      members.prefix.map(entry.path, store.dot(module, entry.space, entry.name));
    }
  }
  module->cached_members = &members;
  return members;
}

const Entry& prefixed_member(Path* module, Members& members, std::uint32_t position) {
  std::optional<Entry>& slot = members.prefixed[position];
  if (slot) return *slot;
  Entry entry = members.signature->entries[position];
  if (entry.path != nullptr) entry.path = members.prefix.apply(entry.path);
  if (entry.type != nullptr) entry.type = members.prefix.apply(entry.type);
  slot = entry;
  if (entry.type != nullptr && !entry.type->interned) {
    module->store->unfinished_entries().push_back(&*slot);
  }
  return *slot;
}

std::optional<Entry> member_at(Path* module, std::uint64_t key) {
  Members& members = members_of(module);
  const auto found = members.positions.find(key);
  if (found == members.positions.end()) return std::nullopt;
  Entry entry = prefixed_member(module, members, found->second);
  entry.doubtful = entry.doubtful || found->second < members.last_unknown;
  return entry;
}

void resolve_dot(Path& path) {
  Members& members = members_of(path.parent);
  const auto found = members.positions.find(declaration_key(path.space, path.name));
  Path* inner =
      found == members.positions.end() ? nullptr : members.signature->entries[found->second].path;
  if (path.space == Namespace::Module || path.space == Namespace::ModuleType) {
    path.cached_module_type = inner == nullptr ? path.store->unknown_module()
                                               : members.prefix.apply(inner->module_type());
  } else {
    path.cached_decl = inner == nullptr
                           ? path.store->keep(TypeDecl{.kind = TypeDecl::Kind::Unknown})
                           : members.prefix.apply(inner->decl());
  }
  if (Path* const lender = inner == nullptr ? nullptr : lender_of(path.parent)) {
    path.resolved = true;
    strengthen_path(path, path.store->dot(lender, path.space, path.name));
  }
}

const ModuleType* type_of_application(Path& path) {
  TypeStore& store = *path.store;
  // `F(X)` and `F(Y)` are one module when `Y` is an alias of `X`.
  Path* const canonical = store.apply(unalias(path.parent), unalias(path.argument));
  if (canonical != &path) return store.keep({.kind = ModuleType::Kind::Alias, .path = canonical});
  const ModuleType* functor = scrape(path.parent->module_type());
  if (functor->kind != ModuleType::Kind::Functor || functor->path == nullptr) {
    return store.unknown_module();
  }
  Substitution substitution(store);
  substitution.map(functor->path, path.argument);
  return substitution.apply(functor->result);
}

const TypeDecl* inline_record_decl(Path& path) {
  const TypeDecl& owner = path.parent->decl();
  TypeDecl decl{.kind = TypeDecl::Kind::Record, .is_private = owner.is_private};
  for (const ConstructorDecl& constructor : owner.constructors) {
    if (constructor.name != path.name || constructor.fields.empty()) continue;
    decl.fields = constructor.fields;
    for (Type* arg : constructor.args[0]->args()) {
      decl.params.push_back(arg->kind == TypeKind::Bound ? arg
                                                         : path.store->bound(decl.params.size()));
    }
    if (constructor.result == nullptr) decl.variance = owner.variance;
  }
  decl.variance.resize(decl.params.size(), {.injective = true});
  return path.store->keep(std::move(decl));
}

void strengthen_path(Path& ident, Path* outside) {
  TypeStore& store = *outside->store;
  if (ident.space == Namespace::ModuleType) {
    ident.cached_module_type = store.keep({.kind = ModuleType::Kind::Named, .path = outside});
  } else if (ident.space == Namespace::Module) {
    if (ident.cached_module_type->kind == ModuleType::Kind::Alias) return;
    ident.cached_module_type = is_aliasable(outside)
                                   ? store.keep({.kind = ModuleType::Kind::Alias, .path = outside})
                                   : strengthen(ident.cached_module_type, outside);
  } else if (ident.space == Namespace::Type) {
    TypeDecl decl = ident.decl();
    const bool abstract = decl.kind == TypeDecl::Kind::Abstract;
    if (decl.manifest != nullptr && !(decl.is_private && abstract)) return;
    decl.manifest = store.con(outside, decl.params);
    decl.is_private = decl.is_private && !abstract;
    ident.cached_decl = store.keep(std::move(decl));
  }
}

}  // namespace

void Path::resolve() {
  switch (kind) {
    case Kind::Ident: cached_module_type = store->load(this); break;
    case Kind::Dot: resolve_dot(*this); break;
    case Kind::Apply: cached_module_type = type_of_application(*this); break;
    case Kind::InlineRecord: cached_decl = inline_record_decl(*this); break;
  }
  resolved = true;
}

const ModuleType* scrape(const ModuleType* type) {
  while (type->kind == ModuleType::Kind::Named && type->path->module_type() != nullptr) {
    type->path->store->spend_expansion();
    type = type->path->module_type();
  }
  return type->kind == ModuleType::Kind::Alias ? strengthened_type(type->path) : type;
}

Path* unalias(Path* module) {
  while (module->module_type()->kind == ModuleType::Kind::Alias) {
    module = module->module_type()->path;
  }
  return module;
}

bool is_aliasable(const Path* module) {
  while (module->kind == Path::Kind::Dot) module = module->parent;
  return module->kind == Path::Kind::Ident && !module->is_parameter;
}

std::optional<Entry> find_member(Path* module, Namespace space, Symbol name) {
  return member_at(module, entry_key(space, name));
}

std::optional<Entry> find_exception(Path* module, Symbol name) {
  return member_at(module, declaration_key(Namespace::Constructor, name));
}

std::vector<Entry> all_members(Path* module) {
  Members& members = members_of(module);
  std::vector<Entry> entries;
  entries.reserve(members.prefixed.size());
  for (std::uint32_t i = 0; i < members.prefixed.size(); ++i) {
    entries.push_back(prefixed_member(module, members, i));
  }
  return entries;
}

bool has_unknown_members(Path* module) {
  const Members& members = members_of(module);
  return members.signature->kind == ModuleType::Kind::Unknown ||
         members.positions.contains(entry_key(Namespace::Value, Symbol::Anything));
}

const ModuleType* strengthened_type(Path* module) {
  Members& members = members_of(module);
  if (members.strengthened == nullptr) {
    const ModuleType* const own = lender_of(module) == nullptr
                                      ? members.signature
                                      : deep([&] { return scrape(module->module_type()); });
    members.strengthened = strengthen(own, module);
  }
  return members.strengthened;
}

const ModuleType* strengthen(const ModuleType* type, Path* module) {
  TypeStore& store = *module->store;
  const ModuleType* shape = scrape(type);
  if (shape->kind == ModuleType::Kind::Functor && shape->path != nullptr) {
    const ModuleType* result =
        deep([&] { return strengthen(shape->result, store.apply(module, shape->path)); });
    return store.keep({.kind = shape->kind, .path = shape->path, .result = result});
  }
  if (shape->kind != ModuleType::Kind::Signature) return shape;
  const auto outside = [&](const Entry& entry) {
    return module->unprefixed ? entry.path : store.dot(module, entry.space, entry.name);
  };
  Substitution copy(store);
  for (const Entry& entry : shape->entries) {
    // What will be an alias need be neither read nor copied.
    if (entry.space == Namespace::Module && declares_path(entry) && is_aliasable(outside(entry)) &&
        (!entry.path->resolved || entry.path->module_type()->kind != ModuleType::Kind::Alias)) {
      copy.replace_module_type(
          entry.path, store.keep({.kind = ModuleType::Kind::Alias, .path = outside(entry)}));
    }
  }
  std::vector<Entry> entries = copy.apply(shape->entries);
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (declares_path(entries[i]))
      deep([&] { strengthen_path(*entries[i].path, outside(shape->entries[i])); });
  }
  return store.keep({.kind = shape->kind, .entries = std::move(entries)});
}

std::vector<Entry> exported_entries(TypeStore& store, std::span<const Entry> entries,
                                    std::optional<HiddenType>* leak) {
  FlatSet<std::uint64_t> later;
  later.reserve(entries.size());
  std::unordered_set<Path*> hidden;
  std::vector<Entry> kept;
  kept.reserve(entries.size());
  for (auto entry = entries.rbegin(); entry != entries.rend(); ++entry) {
    // The module of `open struct ... end` has no name to be mentioned by.
    Path* const opened = entry->opened && entry->path != nullptr ? entry->path->parent : nullptr;
    if (opened != nullptr && opened->kind == Path::Kind::Ident && opened->name == Symbol::None)
      hidden.insert(opened);
    if (entry->opened || entry->space == Namespace::Weak) continue;
    const bool part_of_type = entry->path != nullptr && !declares_path(*entry);
    if (part_of_type || later.insert(entry_key(entry->space, entry->name)).second) {
      kept.push_back(*entry);
    } else if (entry->path != nullptr) {
      hidden.insert(entry->path);
    }
  }
  std::reverse(kept.begin(), kept.end());
  if (hidden.empty()) return kept;

  std::erase_if(kept, [&](const Entry& entry) { return hidden.contains(entry.path); });
  Substitution substitution(store);
  for (Path* ident : hidden) substitution.eliminate(ident);
  kept = substitution.apply(kept);
  if (leak != nullptr && substitution.stuck())
    *leak = {substitution.stuck_type(), substitution.stuck_entry()};
  return kept;
}

}  // namespace camlet
