#include "core/types/store.h"

#include <algorithm>
#include <utility>

#include "core/base/limits.h"
#include "core/types/modules/members.h"

namespace camlet {
namespace {

std::uint64_t mix(std::uint64_t hash, std::uint64_t value) {
  hash = (hash ^ value) * 0x9E3779B97F4A7C15ULL;
  return hash ^ (hash >> 32);
}

std::uint64_t hash_node(const Type& model, std::span<Type* const> args) {
  std::uint64_t hash = mix(index_of(model.kind) | std::uint64_t{index_of(model.name)} << 8,
                           reinterpret_cast<std::uintptr_t>(model.path));
  if (is_numbered(model)) hash = mix(hash, model.index);
  for (const Type* arg : args) hash = mix(hash, reinterpret_cast<std::uintptr_t>(arg));
  return hash;
}

bool same_node(const Type& node, const Type& model, std::span<Type* const> args) {
  return node.kind == model.kind && node.label() == model.label() && node.path == model.path &&
         node.row == model.row && (!is_numbered(model) || node.index == model.index) &&
         std::equal(args.begin(), args.end(), node.args().begin(), node.args().end());
}

}  // namespace

TypeStore::TypeStore(SymbolTable& symbols) : symbols_(symbols), table_(2048) { declare_builtins(); }

TypeStore::~TypeStore() = default;

Type* TypeStore::intern(const Type& model, std::span<Type* const> args) {
  const std::size_t mask = table_.size() - 1;
  std::size_t slot = hash_node(model, args) & mask;
  for (; table_[slot] != nullptr; slot = (slot + 1) & mask) {
    if (same_node(*table_[slot], model, args)) return table_[slot];
  }

  std::uint64_t size = 1;
  for (const Type* arg : args) size += is_numbered(*arg) ? 1 : arg->index;
  if (size > limits::kTypeSize) throw LimitReached{"A type here is too large to write out."};
  Type* type = arena_.tuple(args);
  type->kind = model.kind;
  type->label_kind = model.label_kind;
  type->name = model.name;
  type->path = model.path;
  type->row = model.row;
  type->index = is_numbered(model) ? model.index : static_cast<std::uint32_t>(size);
  type->interned = true;
  type->open = is_numbered(model);
  type->has_weak = model.kind == TypeKind::Weak;
  for (const Type* arg : args) {
    type->open |= arg->open;
    type->has_weak |= arg->has_weak;
    type->cyclic |= arg->cyclic;
  }
  table_[slot] = type;
  if (++interned_count_ * 2 > table_.size()) grow_table();
  return type;
}

Type* TypeStore::intern_cyclic(Type* graph) {
  Type summary{.kind = TypeKind::Error};
  std::vector<Type*> nodes{find(graph)};
  const std::uint32_t mark = nodes[0]->mark = new_mark();
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (!is_constructed(nodes[i]->kind)) return graph;
    for (Type* arg : nodes[i]->args()) {
      arg = find(arg);
      summary.open |= arg->open;
      summary.has_weak |= arg->has_weak;
      if (!arg->interned && std::exchange(arg->mark, mark) != mark) nodes.push_back(arg);
    }
  }
  for (Type* node : nodes) node->link = arena_.like(*node);
  for (Type* node : nodes) {
    Type& twin = *node->link;
    std::transform(node->args().begin(), node->args().end(), twin.args().begin(), find);
    twin.index = static_cast<std::uint32_t>(nodes.size());
    twin.interned = twin.cyclic = true;
    twin.guessed = false;
    twin.open = summary.open;
    twin.has_weak = summary.has_weak;
  }
  return find(graph);
}

void TypeStore::grow_table() {
  std::vector<Type*> old(table_.size() * 2);
  old.swap(table_);
  const std::size_t mask = table_.size() - 1;
  for (Type* type : old) {
    if (type == nullptr) continue;
    std::size_t slot = hash_node(*type, type->args()) & mask;
    while (table_[slot] != nullptr) slot = (slot + 1) & mask;
    table_[slot] = type;
  }
}

Type* TypeStore::con(Path* path, std::span<Type* const> args) {
  return intern({.kind = TypeKind::Con, .path = path}, args);
}

Type* TypeStore::bound(std::uint32_t index, Symbol name) {
  return intern({.kind = TypeKind::Bound, .name = name, .index = index}, {});
}

Type* TypeStore::weak(ItemKey item, std::uint32_t ordinal) {
  Type*& type = weak_types_[{item, ordinal}];
  if (type == nullptr) {
    const auto number = static_cast<std::uint32_t>(weak_owners_.size());
    weak_owners_.push_back(item);
    type = intern({.kind = TypeKind::Weak, .index = number}, {});
  }
  return type;
}

Path* TypeStore::ident(Namespace space, Symbol name) {
  Path& path = paths_.emplace_back();
  path.space = space;
  path.resolved = true;
  path.name = name;
  path.store = this;
  return &path;
}

Path* TypeStore::module_ident(Symbol name, const ModuleType* type) {
  Path* path = ident(Namespace::Module, name);
  path->cached_module_type = type;
  return path;
}

Path* TypeStore::lazy_module(Symbol name, std::function<const ModuleType*()> load) {
  Path* path = ident(Namespace::Module, name);
  path->resolved = false;
  loaders_[path] = std::move(load);
  return path;
}

Path* TypeStore::dot(Path* module, Namespace space, Symbol name) {
  Path* const first = module->revises == nullptr ? nullptr : dot(module->revises, space, name);
  if (first != nullptr && space != Namespace::Module) return first;
  // Odd, unlike the address of an argument.
  return derived_path(
      {.kind = Path::Kind::Dot, .space = space, .name = name, .parent = module, .revises = first},
      entry_key(space, name) << 1 | 1);
}

Path* TypeStore::apply(Path* functor, Path* argument) {
  const bool is_revised = functor->revises != nullptr || argument->revises != nullptr;
  return derived_path(
      {.kind = Path::Kind::Apply,
       .space = Namespace::Module,
       .parent = functor,
       .argument = argument,
       .revises = is_revised ? apply(first_version(functor), first_version(argument)) : nullptr},
      reinterpret_cast<std::uintptr_t>(argument));
}

Path* TypeStore::inline_record(Path* type, Symbol constructor) {
  return derived_path({.kind = Path::Kind::InlineRecord, .name = constructor, .parent = type},
                      index_of(constructor));
}

std::size_t TypeStore::PathKeyHash::operator()(const PathKey& key) const {
  return mix(mix(0, reinterpret_cast<std::uintptr_t>(key.parent)), key.detail);
}

Path* TypeStore::derived_path(const Path& model, std::uintptr_t detail) {
  Path*& path = derived_paths_[{model.parent, detail}];
  if (path == nullptr) {
    path = &paths_.emplace_back(model);
    path->store = this;
  }
  return path;
}

TypeDecl* TypeStore::keep(TypeDecl decl) {
  other_bytes_ += decl.constructors.size() * (sizeof(ConstructorDecl) + 32) +
                  decl.fields.size() * sizeof(FieldDecl);
  return &decls_.emplace_back(std::move(decl));
}

const ModuleType* TypeStore::keep(ModuleType type) {
  other_bytes_ += type.entries.size() * sizeof(Entry);
  ModuleType& kept = module_types_.emplace_back(std::move(type));
  for (Entry& entry : kept.entries) {
    if (entry.type != nullptr && !entry.type->interned) unfinished_entries_.push_back(&entry);
  }
  return &kept;
}

Members* TypeStore::make_members(std::size_t count) {
  other_bytes_ += count * 2 * sizeof(Entry);
  return members_.emplace_back(std::make_unique<Members>(*this)).get();
}

TypeStore::Allowance TypeStore::Allowance::for_size(std::size_t nodes) {
  return {static_cast<std::int64_t>(limits::kSignatureEntries + nodes),
          static_cast<std::int64_t>(limits::kExpansions + limits::kExpansionsPerNode * nodes)};
}

void TypeStore::spend_entries(std::size_t count) {
  allowance_.entries -= static_cast<std::int64_t>(count);
  if (allowance_.entries < 0) throw LimitReached{"The signatures here have too many entries."};
}

std::size_t TypeStore::bytes() const {
  if (last_mark_ > std::numeric_limits<std::int32_t>::max())
    return std::numeric_limits<std::size_t>::max() / 2;
  constexpr std::size_t kMembersBytes = 1024;
  return arena_.bytes() + paths_.size() * sizeof(Path) + decls_.size() * sizeof(TypeDecl) +
         module_types_.size() * sizeof(ModuleType) + members_.size() * kMembersBytes + other_bytes_;
}

}  // namespace camlet
