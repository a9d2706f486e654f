#include "core/workspace/document.h"

#include <algorithm>

#include "core/messages/analyse_item.h"
#include "core/types/modules/members.h"
#include "core/types/print/signature_printer.h"
#include "core/workspace/file_environment.h"
#include "core/workspace/state.h"

namespace camlet {

Item::Item() = default;
Item::~Item() = default;

Document::Document(Workspace& workspace, FileId id, std::string path, std::string_view text,
                   Dialect dialect, Origin origin)
    : workspace_(workspace),
      id_(id),
      path_(std::move(path)),
      dialect_(dialect),
      origin_(origin),
      buffer_(text),
      state_(std::make_unique<DocumentState>()) {
  state_->damage = Damage{0, 0, buffer_.size()};
}

Document::~Document() = default;

bool Document::is_read_only() const { return workspace_.files().placement(*this).read_only; }

std::span<const std::unique_ptr<Item>> Document::items() const { return state_->items; }

std::size_t Document::item_index_at(Offset offset) const {
  const std::vector<Offset>& starts = state_->starts;
  return std::upper_bound(starts.begin(), starts.end(), offset) - starts.begin() - 1;
}

std::size_t Document::position_of(const Item& item) const {
  const auto& items = state_->items;
  if (item.position >= items.size() || items[item.position].get() != &item) {
    item.position =
        std::partition_point(items.begin(), items.end(),
                             [&](const auto& each) { return each->order < item.order; }) -
        items.begin();
  }
  return item.position;
}

Offset Document::start_of(const Item& item) const { return state_->starts[position_of(item)]; }

ItemInput Document::input_of(const Item& item) const {
  return {item.tree(),   text().substr(start_of(item), item.parsed.length),
          dialect_,      item.key,
          item.context,  origin_ == Origin::Embedded,
          state_->frozen};
}

std::unique_ptr<TypedItem> Document::typed(const Item& item, const InferOptions& options) {
  auto result = std::make_unique<TypedItem>();
  FileEnvironment environment(*this, &item);
  analyse_item(workspace_.types(), environment, input_of(item), options, *result);
  if (options.open_term) return result;
  if (item.opens()) {
    // Its module is made only by the closer.
    for (const Entry& entry : item.fills->closer->exports) {
      if (entry.space == Namespace::Module && !result->declarations.empty())
        result->nodes[index_of(result->declarations[0])].path = entry.path;
    }
  }
  Substitution solutions = weak_solutions(*this);
  try {
    for (const auto& [variable, weak] : result->weak_variables)
      variable->link = solutions.apply(weak);
    for (NodeInfo& node : result->nodes) {
      if (node.scheme != nullptr && node.scheme->has_weak)
        node.scheme = solutions.apply(node.scheme);
    }
  } catch (const LimitReached&) {
    // A solution too large to write out leaves its variable as it is.
  }
  return result;
}

std::unique_ptr<Environment> Document::environment_before(const Item* item) {
  auto environment = std::make_unique<FileEnvironment>(*this, item);
  environment->see_members();
  return environment;
}

void Document::for_each_visible(const Item* item, Namespace space, std::string_view prefix,
                                const std::function<bool(const Entry&)>& visit) {
  const SymbolTable& symbols = workspace_.symbols();
  const Viewpoint from = viewpoint_before(*this, item);
  const auto defined = [&](Symbol name) {
    std::uint32_t skip = 0;
    return state_->names.find(from, space, name, skip);
  };
  bool wanted = true;
  // Null for any.
  const Block* block = nullptr;
  const auto visit_name = [&](Symbol name) {
    const NameIndex::Definition found =
        name == Symbol::Anything ? NameIndex::Definition() : defined(name);
    if (found.entry == nullptr || (block != nullptr && found.item->fills.get() != block))
      return true;
    return wanted = visit(*found.entry);
  };

  // Near the top of a long file most of its names are out of scope, so the items are quicker.
  const std::size_t before = item == nullptr ? items().size() : position_of(*item);
  if (before < items().size() / 16) {
    std::map<std::string_view, Symbol> names;
    for (const auto& earlier : items().first(before)) {
      for (const Entry& entry : earlier->exports) {
        if (entry.space != space || !symbols.text(entry.name).starts_with(prefix)) continue;
        names.emplace(symbols.text(entry.name), entry.name);
      }
    }
    for (auto name = names.begin(); wanted && name != names.end(); ++name) visit_name(name->second);
  } else {
    for (block = from.block; wanted && block != nullptr; block = block->outer.get())
      state_->names.for_each_name(symbols, *block, space, prefix, visit_name);
  }

  for (Entry& entry : outer_entries(*this)) {
    if (!wanted) return;
    if (entry.space != space || !symbols.text(entry.name).starts_with(prefix) ||
        defined(entry.name).entry != nullptr)
      continue;
    if (space == Namespace::Module && !entry.path->resolved) entry.path = nullptr;
    wanted = visit(entry);
  }
}

std::span<Item* const> Document::users_of(Namespace space, Symbol name) const {
  return state_->names.users(space, name);
}

std::vector<Entry> Document::signature() {
  std::vector<Entry> entries;
  bool has_solutions = false;
  for (const auto& item : items()) {
    for (const Entry& entry : item->exports) {
      has_solutions |= entry.space == Namespace::Weak;
      if (item->is_top_level()) entries.push_back(entry);
    }
  }
  entries = exported_entries(workspace_.types(), entries);
  try {
    return has_solutions ? weak_solutions(*this).apply(entries) : entries;
  } catch (const LimitReached&) {
    return entries;  // Solutions too large to write out leave their variables weak.
  }
}

std::string Document::signature_text() {
  return print_signature(workspace_.symbols(), signature());
}

std::span<const SignatureLink> Document::interface_links() const {
  return state_->interface_check.links;
}

}  // namespace camlet
