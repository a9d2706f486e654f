#include "core/workspace/diagnosis.h"

#include <algorithm>

#include "core/blame/blame.h"
#include "core/blame/other_items.h"
#include "core/messages/analyse_item.h"
#include "core/syntax/ast.h"
#include "core/types/modules/members.h"
#include "core/workspace/blocks.h"
#include "core/workspace/file_environment.h"
#include "core/workspace/state.h"

namespace camlet {
namespace {

std::vector<ItemKey> first_users(const Item& item) {
  constexpr std::size_t kMostNames = 256;
  ItemSet users;
  const auto add_users = [&](const Item& definer) {
    const Item* const closer = definer.fills->closer;
    // Past the end of its structure, a name can come back through an `open`.
    const auto sees_it = [&](const Item* user) {
      return closer == nullptr || user->order < closer->order ||
             std::ranges::any_of(user->lookups, [&](const Lookup& lookup) {
               return lookup.answer && lookup.answer->def.item == definer.key;
             });
    };
    for (const Entry& entry :
         std::span(definer.exports).first(std::min(definer.exports.size(), kMostNames))) {
      const std::span<Item* const> all = item.document->users_of(entry.space, entry.name);
      const auto later = std::ranges::upper_bound(all, &definer, ByOrder());
      std::copy_if(later,
                   later + std::min<std::ptrdiff_t>(all.end() - later, Surroundings::kMostUsers),
                   std::inserter(users, users.end()), sees_it);
    }
  };
  for (const Item* definer = &item; definer != nullptr; definer = definer->fills->closer)
    add_users(*definer);
  std::vector<ItemKey> keys;
  for (const Item* user : users) {
    if (keys.size() < Surroundings::kMostUsers) keys.push_back(user->key);
  }
  return keys;
}

std::optional<Entry> promise_in(const Document& document, const Block& block, Namespace space,
                                Symbol name) {
  if (!block.outer) {
    Path* interface = document.state().interface;
    return interface == nullptr ? std::nullopt : find_member(interface, space, name);
  }
  const Item& opener = *block.opener;
  const Symbol own = opener.tree().name(ast::ModuleDef(opener.tree(), opener.tree().root()).binder);
  const auto seal = std::ranges::find(opener.exports, Namespace::ModuleType, &Entry::space);
  const std::optional<Entry> module =
      seal != opener.exports.end() ? *seal
                                   : promise_in(document, *block.outer, Namespace::Module, own);
  if (!module) return std::nullopt;
  const ModuleType* type = scrape(module->path->module_type());
  while (type->kind == ModuleType::Kind::Functor) type = scrape(type->result);
  const auto found = std::ranges::find_if(type->entries, [&](const Entry& entry) {
    return entry.space == space && entry.name == name;
  });
  return found == type->entries.end() ? std::nullopt : std::optional(*found);
}

Type* promise_of(const Item& item, Symbol value) {
  const auto entry = promise_in(*item.document, *item.sees, Namespace::Value, value);
  return entry ? entry->type : nullptr;
}

class RecordedSurroundings final : public Surroundings {
 public:
  RecordedSurroundings(Item& item, Diagnosis& record)
      : item_(item), document_(*item.document), record_(record) {}

  TypeStore& store() override { return document_.workspace().types(); }
  ItemSource failing_item() override { return source_of(item_); }

  std::optional<ItemSource> earlier_item(ItemKey key) override {
    std::optional<ItemSource> source = source_of(key);
    if (source && document_.state().with_errors.contains(item_with(document_, key)))
      return std::nullopt;
    return source;
  }

  std::optional<ItemSource> source_of(ItemKey key) override {
    Item* earlier = item_with(document_, key);
    if (earlier == nullptr || earlier->order >= item_.order) return std::nullopt;
    return source_of(*earlier);
  }

  std::vector<ItemSource> users_of(ItemKey key) override {
    const auto [known, is_new] = record_.users.try_emplace(key);
    if (is_new) known->second = first_users(*item_with(document_, key));
    std::vector<ItemSource> sources;
    for (const ItemKey user : known->second)
      sources.push_back(source_of(*item_with(document_, user)));
    return sources;
  }

  Type* promised_type(Symbol value) override {
    return record_.promises[value] = promise_of(item_, value);
  }

  std::vector<Entry> names_in_scope(Namespace space, std::size_t limit) override {
    // So that the cost of one error does not grow with the file.
    constexpr std::size_t kMostItems = 2000;
    record_.read_all_names = true;
    std::vector<Entry> names;
    FlatSet<std::uint64_t> seen;
    seen.reserve(std::min(limit, kMostItems));
    const auto add = [&](const Entry& entry) {
      if (entry.space != space || entry.name == Symbol::Anything || names.size() >= limit) return;
      if (seen.insert(index_of(entry.name)).second) names.push_back(entry);
    };
    std::size_t seen_items = 0;
    for_each_item_in_scope(item_, [&](const Item& earlier) {
      std::for_each(earlier.exports.rbegin(), earlier.exports.rend(), add);
      return ++seen_items < kMostItems && names.size() < limit;
    });
    for (const Entry& entry : outer_entries(document_)) add(entry);
    return names;
  }

 private:
  // Blame asks the same questions in trial after trial; each is recorded once.
  class RememberingEnvironment final : public Environment {
   public:
    RememberingEnvironment(Item& item, std::vector<Lookup>& record)
        : file_(*item.document, &item, &record) {}

    std::optional<Entry> find(Namespace space, Symbol name, std::uint32_t skip) override {
      if (skip != 0) return file_.find(space, name, skip);
      const auto [known, added] = answers_.try_emplace(entry_key(space, name));
      if (added) known->second = file_.find(space, name, 0);
      return known->second;
    }
    bool predates(Path* type, std::uint32_t weak) override { return file_.predates(type, weak); }
    std::optional<std::string> cycle_through(Symbol module) override {
      return file_.cycle_through(module);
    }
    std::optional<Enclosure> enclosure() override { return file_.enclosure(); }

   private:
    FileEnvironment file_;
    std::unordered_map<std::uint64_t, std::optional<Entry>> answers_;
  };

  ItemSource source_of(Item& item) {
    auto& environment =
        environments_.try_emplace(item.key, item, record_.lookups[item.key]).first->second;
    if (&item != &item_) record_.items_read[item.key] = item.revision;
    return {document_.input_of(item), environment,     item.order, item.exports, item.declarations,
            item.parsed.diagnostics,  item.diagnostics};
  }

  Item& item_;
  Document& document_;
  Diagnosis& record_;
  std::map<ItemKey, RememberingEnvironment> environments_;
};

bool still_holds(const Item& item, const Diagnosis& diagnosis) {
  Document& document = *item.document;
  const auto all = [](const auto& entries, auto holds) {
    return std::ranges::all_of(entries,
                               [&](const auto& entry) { return holds(entry.first, entry.second); });
  };
  const auto is_unchanged = [&](ItemKey key, std::uint64_t revision) {
    const Item* read = item_with(document, key);
    return read != nullptr && read->revision == revision;
  };
  const auto answers_alike = [&](ItemKey key, const std::vector<Lookup>& lookups) {
    return FileEnvironment(document, item_with(document, key)).confirms(lookups);
  };
  return all(diagnosis.items_read, is_unchanged) && all(diagnosis.lookups, answers_alike) &&
         all(diagnosis.users,
             [&](ItemKey key, const auto& users) {
               return first_users(*item_with(document, key)) == users;
             }) &&
         all(diagnosis.promises,
             [&](Symbol value, Type* type) { return promise_of(item, value) == type; });
}

std::unique_ptr<Diagnosis> diagnose_item(Item& item) {
  ++item.document->workspace().counts().items_diagnosed;
  auto diagnosis = std::make_unique<Diagnosis>();
  RecordedSurroundings surroundings(item, *diagnosis);
  const ItemSource source = surroundings.failing_item();
  TypedItem typed;
  analyse_item(surroundings.store(), source.environment, source.input, {}, typed);
  const auto report_unranked = [&](const std::vector<ItemDiagnostic>& from_checker) {
    std::vector<ItemDiagnostic>& all = diagnosis->report.diagnostics = item.parsed.diagnostics;
    all.insert(all.end(), from_checker.begin(), from_checker.end());
  };
  try {
    if (blame::point_into_other_items(surroundings, typed, diagnosis->report.explained_items)) {
      report_unranked(typed.diagnostics);
    } else {
      diagnosis->report = diagnose(surroundings, typed);
    }
  } catch (const LimitReached&) {
    // The types are too large to reason about further, so the checker's own errors stand.
    report_unranked(item.diagnostics);
  }
  return diagnosis;
}

}  // namespace

const ItemReport* improved_report(Item& item) {
  const auto is_improvable = [&](const ItemDiagnostic& each) {
    return can_improve(item.tree(), each);
  };
  if (std::ranges::none_of(item.diagnostics, is_improvable) &&
      std::ranges::none_of(item.parsed.diagnostics, is_improvable))
    return nullptr;
  if (!item.diagnosis || !still_holds(item, *item.diagnosis)) item.diagnosis = diagnose_item(item);
  return &item.diagnosis->report;
}

std::unique_ptr<Surroundings> surroundings_of(Item& item, Diagnosis& record) {
  return std::make_unique<RecordedSurroundings>(item, record);
}

}  // namespace camlet
