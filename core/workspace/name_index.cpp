#include "core/workspace/name_index.h"

#include <algorithm>

#include "core/types/modules/members.h"

namespace camlet {
namespace {

// The first element at or after `order`. A file is mostly worked through from top to bottom, so
// the end is tried first.
template <class List, class ItemOf>
auto first_from(List& list, std::uint64_t order, ItemOf item_of) {
  if (list.empty() || item_of(list.back())->order < order) return list.end();
  return std::partition_point(list.begin(), list.end(),
                              [&](const auto& each) { return item_of(each)->order < order; });
}

constexpr auto kDefiner = [](const auto& definition) { return definition.item; };
constexpr auto kUser = [](const Item* item) { return item; };

// Above the bits of `entry_key`.
constexpr int kBlockShift = 35;

// A weak variable's solution holds everywhere.
std::uint32_t block_for(const Block& block, Namespace space) {
  return space == Namespace::Weak ? 0 : block.id;
}

std::uint64_t key_in(const Block& block, Namespace space, Symbol name) {
  return std::uint64_t{block_for(block, space)} << kBlockShift | entry_key(space, name);
}

}  // namespace

void NameIndex::collect_affected(Names::const_iterator name, const Item& definer,
                                 ItemSet& affected) const {
  const auto& definitions = name->second.definitions;
  std::uint64_t last = kEndOfFile;
  if (name->first >> kBlockShift != 0) {
    name = names_.find(name->first & ((std::uint64_t{1} << kBlockShift) - 1));
    if (name == names_.end()) return;
    if (definer.fills->closer != nullptr) last = definer.fills->closer->order;
  }
  const auto add = [&](const Users& users) {
    for (auto user = first_from(users, definer.order + 1, kUser);
         user != users.end() && (*user)->order <= last; ++user) {
      affected.insert(*user);
    }
  };
  add(name->second.deep_users);
  const auto next = first_from(definitions, definer.order + 1, kDefiner);
  if (next != definitions.end()) last = next->item->order;
  add(name->second.users);
}

void NameIndex::add_definitions(const Item& item, ItemSet& affected) {
  const Block& block = *item.fills;
  for (const Entry& entry : item.exports) {
    const auto name = names_.try_emplace(key_in(block, entry.space, entry.name)).first;
    auto& definitions = name->second.definitions;
    definitions.insert(first_from(definitions, item.order + 1, kDefiner), {&item, &entry});
    collect_affected(name, item, affected);
    if (may_shadow_anything(entry)) {
      std::vector<Definition>& unknowns = unknowns_[block.id];
      unknowns.insert(first_from(unknowns, item.order + 1, kDefiner), {&item, &entry});
    }
    if (alphabetical_symbols_ != nullptr && entry.space != Namespace::Weak) {
      alphabetical_[{block.id, entry.space, alphabetical_symbols_->text(entry.name)}] = entry.name;
    }
  }
}

void NameIndex::remove_definitions(const Item& item, ItemSet& affected) {
  for (const Entry& entry : item.exports) {
    const Block& block = *item.fills;
    const auto name = names_.find(key_in(block, entry.space, entry.name));
    auto& definitions = name->second.definitions;
    definitions.erase(first_from(definitions, item.order, kDefiner));
    collect_affected(name, item, affected);
    if (may_shadow_anything(entry)) {
      std::vector<Definition>& unknowns = unknowns_[block.id];
      unknowns.erase(first_from(unknowns, item.order, kDefiner));
      if (unknowns.empty()) unknowns_.erase(block.id);
    }
    if (definitions.empty() && alphabetical_symbols_ != nullptr && entry.space != Namespace::Weak) {
      alphabetical_.erase({block.id, entry.space, alphabetical_symbols_->text(entry.name)});
    }
    drop_if_empty(name);
  }
}

void NameIndex::add_lookups(Item& item) {
  for (const Lookup& lookup : item.lookups) {
    Name& name = names_[entry_key(lookup.space, lookup.name)];
    Users& users = lookup.skip == 0 ? name.users : name.deep_users;
    const auto at = first_from(users, item.order, kUser);
    if (at == users.end() || *at != &item) users.insert(at, &item);
  }
}

void NameIndex::remove_lookups(const Item& item) {
  for (const Lookup& lookup : item.lookups) {
    const auto name = names_.find(entry_key(lookup.space, lookup.name));
    if (name == names_.end()) continue;
    Users& users = lookup.skip == 0 ? name->second.users : name->second.deep_users;
    const auto at = first_from(users, item.order, kUser);
    if (at != users.end() && *at == &item) users.erase(at);
    drop_if_empty(name);
  }
}

void NameIndex::drop_if_empty(Names::iterator name) {
  const Name& lists = name->second;
  if (lists.definitions.empty() && lists.users.empty() && lists.deep_users.empty())
    names_.erase(name);
}

NameIndex::Definition NameIndex::find(Viewpoint from, Namespace space, Symbol name,
                                      std::uint32_t& skip) const {
  const bool only_here = skip == Environment::kDeclaredHere || space == Namespace::Weak;
  for (const Block* block = from.block; block != nullptr;
       block = only_here ? nullptr : block->outer.get()) {
    const auto found = names_.find(key_in(*block, space, name));
    if (found == names_.end()) continue;
    const auto& definitions = found->second.definitions;
    auto end = first_from(definitions, from.order, kDefiner);
    if (skip == Environment::kDeclaredHere) {
      while (end != definitions.begin()) {
        const Entry* entry = (--end)->entry;
        if (declares_path(*entry) && !entry->included) return *end;
      }
      return {};
    }
    const auto visible = static_cast<std::uint32_t>(end - definitions.begin());
    if (skip < visible) return definitions[visible - 1 - skip];
    skip -= visible;
  }
  return {};
}

bool NameIndex::is_in_doubt(Definition definition, Viewpoint from) const {
  if (unknowns_.empty()) return false;
  for (const Block* block = from.block; block != nullptr; block = block->outer.get()) {
    const auto unknowns = unknowns_.find(block->id);
    if (unknowns == unknowns_.end()) continue;
    const auto end = first_from(unknowns->second, from.order, kDefiner);
    if (end == unknowns->second.begin()) continue;
    const Definition& unknown = *std::prev(end);
    if (definition.item == unknown.item) return definition.entry < unknown.entry;
    return definition.item == nullptr || definition.item->order < unknown.item->order;
  }
  return false;
}

std::span<Item* const> NameIndex::users(Namespace space, Symbol name) const {
  const auto found = names_.find(entry_key(space, name));
  if (found == names_.end()) return {};
  return {found->second.users.data(), found->second.users.size()};
}

void NameIndex::for_each_name(const SymbolTable& symbols, const Block& block, Namespace space,
                              std::string_view prefix, const std::function<bool(Symbol)>& visit) {
  if (alphabetical_symbols_ == nullptr) {
    alphabetical_symbols_ = &symbols;
    for (const auto& [key, name] : names_) {
      if (name.definitions.empty()) continue;
      const Entry& entry = *name.definitions[0].entry;
      if (entry.space == Namespace::Weak) continue;
      alphabetical_[{static_cast<std::uint32_t>(key >> kBlockShift), entry.space,
                     symbols.text(entry.name)}] = entry.name;
    }
  }
  for (auto name = alphabetical_.lower_bound({block.id, space, prefix});
       name != alphabetical_.end(); ++name) {
    const auto& [its_block, its_space, text] = name->first;
    if (its_block != block.id || its_space != space || !text.starts_with(prefix) ||
        !visit(name->second))
      return;
  }
}

}  // namespace camlet
