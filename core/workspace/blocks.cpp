#include "core/workspace/blocks.h"

#include <algorithm>

#include "core/workspace/state.h"

namespace camlet {
namespace {

void infer_again(Item* closer) {
  if (closer == nullptr) return;
  closer->inferred = false;
  closer->document->state().pending.insert(closer);
}

// Only a seal or a functor does anything about its members' troubles.
bool heeds_trouble(const Block& block) {
  constexpr std::uint32_t kPlainOpener = 3;  // The Binder, the Structure and the ModuleDef.
  return block.opener == nullptr || block.closer == nullptr ||
         block.opener->tree().size() > kPlainOpener || block.closer->tree().size() > 1;
}

// Past a limit, with names that are not known.
bool was_given_up(const Item& item) {
  return item.troubled && !item.exports.empty() && item.exports[0].name == Symbol::Anything &&
         std::ranges::count(item.diagnostics, Code::LimitExceeded, &ItemDiagnostic::code) != 0;
}

struct Move {
  Item* item;
  std::shared_ptr<Block> into;
};

}  // namespace

void assign_blocks(Document& document, std::size_t first, std::size_t last, bool to_the_end) {
  DocumentState& state = document.state();
  std::shared_ptr<Block> block = first == 0 ? state.file_block : state.items[first - 1]->fills;
  std::vector<Move> moves;
  std::uint64_t last_moved = 0;
  // From this depth inwards, the open blocks lie somewhere new.
  int moved_from = ItemContext::kDeepest + 1;
  for (std::size_t index = first; index < (to_the_end ? state.items.size() : last); ++index) {
    Item& item = *state.items[index];
    const bool moved = item.sees != block;
    if (item.sees && item.sees->closer == &item) item.sees->closer = nullptr;
    if (item.sees && (moved || item.context.depth >= moved_from)) state.pending.insert(&item);
    if (moved && item.sees) last_moved = item.order;
    item.sees = block;
    const bool was_opener = item.fills && item.fills->opener == &item;
    if (item.opens()) {
      std::shared_ptr<Block> own =
          was_opener ? item.fills : std::make_shared<Block>(Block{.id = ++state.last_block});
      own->outer = std::move(block);
      own->opener = &item;
      block = std::move(own);
      if (moved) moved_from = std::min<int>(moved_from, item.parsed.next.depth);
    } else if (was_opener) {
      item.fills->opener = nullptr;
    }
    if (item.closes()) {
      if (last_moved > block->opener->order) infer_again(&item);
      block->closer = &item;
      block = block->outer;
      if (item.context.depth <= moved_from) moved_from = ItemContext::kDeepest + 1;
    }
    if (!item.fills) item.fills = block;
    if (item.fills != block) moves.push_back({&item, block});
  }
  // Who is affected depends on where the blocks end, which is known only now.
  for (const auto& [item, into] : moves) {
    state.all_pending |= casts_doubt(item->exports);
    state.names.remove_definitions(*item, state.pending);
    note_changed_member(*item, true, true);
    item->fills = into;
    state.names.add_definitions(*item, state.pending);
    note_changed_member(*item, true, true);
    ++state.exports_revision;
  }
  // Hints are drawn from the names in scope.
  if (last_moved != 0) {
    for (Item* failing : state.with_errors) failing->diagnosis.reset();
  }
}

void note_changed_member(const Item& member, bool exports_changed, bool trouble_changed) {
  const bool reaches_all = exports_changed && solves_weak(member.exports);
  if (exports_changed) infer_again(member.fills->closer);
  for (const Block* block = member.fills.get(); block->outer; block = block->outer.get()) {
    if (reaches_all || (trouble_changed && heeds_trouble(*block))) infer_again(block->closer);
  }
}

std::optional<Enclosure> enclosure_of(const Item& closer) {
  if (!closer.closes()) return std::nullopt;
  const Item& opener = *closer.sees->opener;
  if (was_given_up(opener)) return std::nullopt;
  Enclosure inside{&opener.tree(), opener.key, opener.exports};
  const Document& document = *closer.document;
  const std::size_t first = document.position_of(opener) + 1;
  const auto items = document.items().subspan(first, document.position_of(closer) - first);
  inside.members.reserve(items.size());
  for (const auto& item : items) {
    // Or functors built on this one would grow to the limit again and again.
    if (was_given_up(*item)) return std::nullopt;
    inside.troubled |= item->troubled;
    const bool is_member = item->fills == closer.sees;
    inside.has_weak_values |= is_member && item->has_weak_exports;
    for (const Entry& entry : item->exports) {
      if (entry.space == Namespace::Weak) {
        inside.weak_solutions.push_back(entry);
      } else if (is_member) {
        inside.members.push_back(entry);
        inside.has_weak_modules |= item->has_weak_exports && entry.space == Namespace::Module;
      }
    }
  }
  return inside;
}

void for_each_item_in_scope(const Item& item, const std::function<bool(const Item&)>& visit) {
  const Document& document = *item.document;
  for (std::size_t index = document.position_of(item); index-- > 0;) {
    const Item& earlier = *document.items()[index];
    if (!visit(earlier)) return;
    if (earlier.closes()) index = document.position_of(*earlier.sees->opener);
  }
}

}  // namespace camlet
