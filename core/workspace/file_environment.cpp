#include "core/workspace/file_environment.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/types/modules/members.h"
#include "core/workspace/blocks.h"
#include "core/workspace/state.h"
#include "core/workspace/used_members.h"

namespace camlet {

namespace {

std::optional<Entry> find_beyond_opened(Document& document, Namespace space, Symbol name) {
  if (space == Namespace::Module) {
    const Import import = import_module(document, name);
    if (import.module != nullptr) {
      return Entry{
          .space = space, .opened = true, .name = name, .def = import.def, .path = import.module};
    }
    if (import.source != nullptr) return std::nullopt;
  }
  return document.workspace().universe().library.find(document, space, name);
}

}  // namespace

std::optional<Entry> find_outside(Document& document, Namespace space, Symbol name,
                                  std::uint32_t skip) {
  const OpenedModules& opened = document.state().opened;
  if (space == Namespace::Value && opened.rewriters.contains(name)) {
    if (skip != 0) return std::nullopt;
    return Entry{
        .opened = true, .name = name, .type = document.workspace().types().builtins().error};
  }
  if (opened.modules.empty() && !opened.unknown) {
    return skip == 0 ? find_beyond_opened(document, space, name) : std::nullopt;
  }
  std::optional<Entry> entry;
  if (space == Namespace::Module && is_sibling(document, name)) {
    return skip == 0 ? find_beyond_opened(document, space, name) : std::nullopt;
  }
  for (auto module = opened.modules.begin(); !entry && module != opened.modules.end(); ++module) {
    entry = find_member(*module, space, name);
    if (entry && skip != 0) {
      --skip;
      entry.reset();
    }
  }
  if (!entry && skip == 0) entry = find_beyond_opened(document, space, name);
  if (!entry && opened.unknown && space == Namespace::Value && name == Symbol::Anything) {
    entry = {.name = name, .type = document.workspace().types().builtins().error};
  }
  if (entry) {
    entry->opened = true;
    entry->doubtful = opened.unknown;
  }
  return entry;
}

std::vector<Entry> outer_entries(Document& document) {
  std::vector<Entry> entries = document.workspace().universe().library.entries(document);
  const std::vector<Path*>& opened = document.state().opened.modules;
  for (auto module = opened.rbegin(); module != opened.rend(); ++module) {
    std::erase_if(entries, [&](const Entry& each) {
      return find_member(*module, each.space, each.name).has_value();
    });
    for (const Entry& member : all_members(*module)) {
      if (member.name != Symbol::Anything) entries.push_back(member);
    }
  }
  return entries;
}

Viewpoint viewpoint_before(const Document& document, const Item* item) {
  if (item == nullptr) return {document.state().file_block.get(), NameIndex::kEndOfFile};
  return {item->sees.get(), item->order};
}

Viewpoint viewpoint_of(const Document& document, const Item* item) {
  Viewpoint from = viewpoint_before(document, item);
  if (item != nullptr && item->closes()) from.order = from.block->opener->order + 1;
  return from;
}

FileEnvironment::FileEnvironment(Document& document, const Item* item, std::vector<Lookup>* record)
    : document_(document),
      item_(item),
      from_(viewpoint_of(document, item)),
      order_(viewpoint_before(document, item).order),
      record_(record) {}

std::optional<Entry> FileEnvironment::find(Namespace space, Symbol name, std::uint32_t skip) {
  std::optional<Entry> entry = answer(space, name, skip);
  if (record_ != nullptr) record_->push_back({space, name, skip, entry});
  return entry;
}

std::optional<Entry> FileEnvironment::answer(Namespace space, Symbol name, std::uint32_t skip) {
  const NameIndex& names = document_.state().names;
  const bool is_use = space != Namespace::Weak && skip != kDeclaredHere;
  const NameIndex::Definition definition = names.find(
      space == Namespace::Weak ? Viewpoint{from_.block, order_} : from_, space, name, skip);
  std::optional<Entry> entry;
  if (definition.entry != nullptr) {
    entry = *definition.entry;
  } else if (is_use && name != Symbol::None) {
    entry = find_outside(document_, space, name, skip);
  }
  if (entry && is_use && names.is_in_doubt(definition, from_)) entry->doubtful = true;
  return entry;
}

bool FileEnvironment::confirms(const std::vector<Lookup>& lookups) {
  return std::all_of(lookups.begin(), lookups.end(), [&](const Lookup& lookup) {
    return answer(lookup.space, lookup.name, lookup.skip) == lookup.answer;
  });
}

bool FileEnvironment::confirms_inference(Item& item) {
  for (Lookup& lookup : item.lookups) {
    const std::optional<Entry> now = answer(lookup.space, lookup.name, lookup.skip);
    if (now == lookup.answer) continue;
    if (!now || !uses_only_same_members(item, lookup, *now)) return false;
    lookup.answer = now;
  }
  return true;
}

std::optional<Enclosure> FileEnvironment::enclosure() {
  return item_ == nullptr ? std::nullopt : enclosure_of(*item_);
}

bool FileEnvironment::predates(Path* type, std::uint32_t weak) {
  for (; type->parent != nullptr; type = type->parent) {
    if (type->argument != nullptr && !predates(type->argument, weak)) return false;
  }
  const Universe& universe = document_.workspace().universe();
  const auto declarer = universe.items.find(type->owner);
  const auto maker = universe.items.find(universe.types.weak_owner(weak));
  return declarer == universe.items.end() || maker == universe.items.end() ||
         declarer->second->document != maker->second->document ||
         declarer->second->order < maker->second->order;
}

std::optional<std::string> FileEnvironment::cycle_through(Symbol module) {
  if (module == Symbol::None) return std::nullopt;
  const Import import = import_module(document_, module);
  if (import.source == nullptr || import.module != nullptr) return std::nullopt;
  const std::string& path = import.source->path();
  return "This file uses " + code_span(path.substr(path.rfind('/') + 1)) +
         ", which uses this file in turn, directly or through others. Files cannot depend on each "
         "other in a cycle.";
}

Substitution weak_solutions(Document& document) {
  Substitution substitution(document.workspace().types());
  substitution.solve_weak([&document](std::uint32_t weak) {
    const auto solution = FileEnvironment(document, nullptr).find(Namespace::Weak, Symbol{weak}, 0);
    return solution ? solution->type : nullptr;
  });
  return substitution;
}

}  // namespace camlet
