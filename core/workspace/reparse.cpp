#include "core/workspace/reparse.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "core/base/limits.h"
#include "core/workspace/blocks.h"
#include "core/workspace/reinfer.h"
#include "core/workspace/state.h"

namespace camlet {
namespace {

constexpr std::uint64_t kOrderSpacing = std::uint64_t{1} << 32;
// How far ahead to look for an old item with the same text as a new one.
constexpr std::size_t kAlignmentWindow = 16;

// Finding that a module has no `end` takes a parse of the rest of the file. After this many, later
// modules are left whole.
constexpr std::uint8_t kMostUnclosedModules = 4;

struct FreshItem {
  ParsedItem parsed;
  ItemContext context;
  Offset start;
  std::size_t text_hash;
};

template <class T>
void replace_range(std::vector<T>& list, std::size_t first, std::size_t last,
                   std::vector<T>& with) {
  const std::size_t common = std::min(last - first, with.size());
  std::move(with.begin(), with.begin() + common, list.begin() + first);
  list.erase(list.begin() + first + common, list.begin() + last);
  list.insert(list.begin() + first + common, std::make_move_iterator(with.begin() + common),
              std::make_move_iterator(with.end()));
}

// Puts freshly parsed items in place of old ones. An old item whose text is among them keeps its
// results; otherwise it lends its key to a new one, so that what refers to it need not change.
class Splice {
 public:
  Splice(Document& document, std::size_t first, std::size_t last, std::vector<FreshItem>& fresh)
      : document_(document), state_(document.state()), first_(first), last_(last), fresh_(fresh) {}

  void run() {
    std::size_t old_end = last_;
    std::size_t fresh_end = fresh_.size();
    while (old_end > first_ && fresh_end > 0 && same(old_end - 1, fresh_end - 1))
      --old_end, --fresh_end;

    std::size_t old = first_;
    for (std::size_t next = 0; next < fresh_end; ++next) {
      const std::size_t removed =
          distance_to_match(old_end - old, [&](auto n) { return same(old + n, next); });
      for (std::size_t i = 0; removed != kAlignmentWindow && i < removed; ++i) remove(old++);
      const bool inserted = old == old_end || (removed == kAlignmentWindow &&
                                               distance_to_match(fresh_end - next, [&](auto n) {
                                                 return same(old, next + n);
                                               }) != kAlignmentWindow);
      if (inserted) {
        take(make_item(), next, false);
      } else {
        take(std::move(state_.items[old++]), next, removed != kAlignmentWindow);
      }
    }
    while (old < old_end) remove(old++);
    for (std::size_t next = fresh_end; next < fresh_.size(); ++next) {
      take(std::move(state_.items[old++]), next, true);
    }
    install();
  }

 private:
  [[nodiscard]] bool same(std::size_t old, std::size_t next) const {
    const Item& item = *state_.items[old];
    const FreshItem& fresh = fresh_[next];
    const SymbolTable& symbols = document_.workspace().symbols();
    return item.text_hash == fresh.text_hash &&
           (item.context.depth > 0) == (fresh.context.depth > 0) &&
           item.context.in_applicative_functor() == fresh.context.in_applicative_functor() &&
           item.parsed.diagnostics == fresh.parsed.diagnostics &&
           item.parsed.warning_switches == fresh.parsed.warning_switches &&
           same_tree(item.tree(), symbols, fresh.parsed.tree, symbols);
  }

  // kAlignmentWindow if there is none near.
  template <class Matches>
  static std::size_t distance_to_match(std::size_t available, Matches matches) {
    for (std::size_t n = 0; n < std::min(available, kAlignmentWindow); ++n) {
      if (matches(n)) return n;
    }
    return kAlignmentWindow;
  }

  std::unique_ptr<Item> make_item() {
    Universe& universe = document_.workspace().universe();
    auto item = std::make_unique<Item>();
    item->document = &document_;
    item->key = ItemKey{++universe.last_key};
    universe.items[item->key] = item.get();
    return item;
  }

  void take(std::unique_ptr<Item> item, std::size_t next, bool unchanged) {
    FreshItem& fresh = fresh_[next];
    if (!unchanged) {
      if (item->order != 0) forget_inference(*item);
      changed_.push_back(item.get());
    }
    if (item->context != fresh.context) item->diagnosis.reset();
    regroups_ |= item->opens() || item->closes() || fresh.parsed.next.depth != fresh.context.depth;
    item->parsed = std::move(fresh.parsed);
    item->context = fresh.context;
    item->text_hash = fresh.text_hash;
    item->position = first_ + items_.size();
    starts_.push_back(fresh.start);
    lookaheads_.push_back(item->parsed.lookahead);
    items_.push_back(std::move(item));
  }

  void remove(std::size_t old) {
    regroups_ |= state_.items[old]->opens() || state_.items[old]->closes();
    retire(*state_.items[old]);
    state_.items[old].reset();
  }

  void install() {
    const std::size_t count = items_.size();
    replace_range(state_.items, first_, last_, items_);
    replace_range(state_.starts, first_, last_, starts_);
    replace_range(state_.lookaheads, first_, last_, lookaheads_);
    assign_orders(first_, first_ + count);
    assign_blocks(document_, first_, first_ + count, regroups_);
    for (Item* item : changed_) {
      state_.pending.insert(state_.pending.end(), item);
      if (item->parsed.directives.empty()) {
        state_.with_directives.erase(item);
      } else {
        state_.with_directives.insert(item);
      }
    }
  }

  // Spreads each run of new items over the gap that it falls in; renumbers all if one is full.
  void assign_orders(std::size_t from, std::size_t to) {
    const std::vector<std::unique_ptr<Item>>& items = state_.items;
    while (from < to) {
      std::size_t end = from;
      while (end < to && items[end]->order == 0) ++end;
      const std::uint64_t low = from == 0 ? 0 : items[from - 1]->order;
      const std::uint64_t step =
          end == items.size() ? kOrderSpacing : (items[end]->order - low) / (end - from + 1);
      if ((step == 0 && end > from) || low > NameIndex::kEndOfFile / 2) {
        for (std::size_t i = 0; i < items.size(); ++i) items[i]->order = (i + 1) * kOrderSpacing;
        return;
      }
      for (std::size_t i = from; i < end; ++i) items[i]->order = low + (i - from + 1) * step;
      from = end + 1;
    }
  }

  Document& document_;
  DocumentState& state_;
  std::size_t first_;
  std::size_t last_;
  std::vector<FreshItem>& fresh_;
  std::vector<std::unique_ptr<Item>> items_;
  std::vector<Offset> starts_;
  std::vector<Offset> lookaheads_;
  std::vector<Item*> changed_;
  bool regroups_ = false;  // An opener or a closer is among the old items or the new.
};

class Reparser {
 public:
  Reparser(Document& document, Damage damage)
      : document_(document),
        state_(document.state()),
        damage_(damage),
        shift_(damage.new_end - damage.old_end),
        parser_(document.text(), document.dialect(), document.workspace().symbols()) {}

  // A broken item far above may have looked as far as the damage, so there can be several runs.
  void run() {
    for (bool past_damage = false; !past_damage;) {
      while (first_ < state_.starts.size() &&
             state_.starts[first_] + state_.lookaheads[first_] <= damage_.start) {
        ++first_;
      }
      past_damage = reparse_run();
    }
  }

 private:
  // Parses from `first_` until an old boundary is met. Returns whether that is past the damage.
  bool reparse_run() {
    const std::string_view text = document_.text();
    Offset offset = first_ < state_.starts.size() ? state_.starts[first_] : damage_.start;
    ItemContext context = context_before(first_);
    std::vector<FreshItem> fresh;
    last_ = first_;
    bool past_damage = false;
    while (true) {
      const bool is_unclosed = offset == text.size() && context.depth > 0;
      if (is_unclosed) {
        std::tie(offset, context) = back_to_outermost_opener(fresh);
      } else {
        past_damage =
            offset == text.size() || (offset >= damage_.new_end && meets(offset - shift_, context));
        if (past_damage || (!fresh.empty() && offset < damage_.start && meets(offset, context)))
          break;
      }
      ItemContext own = context;
      // As one item, the module ends where its layout says.
      if (is_unclosed) own.splits_left = 0;
      ParsedItem parsed = parser_.parse(offset, own);
      if (is_unclosed) {
        parsed.next.splits_left = context.splits_left - 1;
        parsed.lookahead = static_cast<Offset>(text.size()) + 1 - offset;
      }
      const Offset length = parsed.length;
      const std::size_t hash = std::hash<std::string_view>()(text.substr(offset, length));
      context = parsed.next;
      fresh.push_back({std::move(parsed), own, offset, hash});
      offset += length;
    }
    if (offset == text.size()) last_ = state_.starts.size();
    if (past_damage) {
      const Offset shift = shift_;
      std::for_each(state_.starts.begin() + last_, state_.starts.end(),
                    [shift](Offset& start) { start += shift; });
    }
    if (document_.origin() != Document::Origin::Embedded) {
      document_.workspace().counts().items_parsed += fresh.size();
    }
    Splice(document_, first_, last_, fresh).run();
    first_ += fresh.size();
    return past_damage;
  }

  std::pair<Offset, ItemContext> back_to_outermost_opener(std::vector<FreshItem>& fresh) {
    last_ = first_;
    while (!fresh.empty()) {
      const std::pair place(fresh.back().start, fresh.back().context);
      fresh.pop_back();
      if (place.second.depth == 0) return place;
    }
    --first_;
    while (state_.items[first_]->context.depth > 0) --first_;
    last_ = first_;
    return {state_.starts[first_], context_before(first_)};
  }

  [[nodiscard]] ItemContext context_before(std::size_t index) const {
    if (index > 0) return state_.items[index - 1]->parsed.next;
    return {.splits_left =
                document_.dialect() == Dialect::Ml ? kMostUnclosedModules : std::uint8_t{0}};
  }

  bool meets(Offset old_offset, ItemContext context) {
    while (last_ < state_.starts.size() && state_.starts[last_] < old_offset) ++last_;
    return last_ < state_.starts.size() && state_.starts[last_] == old_offset &&
           context_before(last_) == context;
  }

  Document& document_;
  DocumentState& state_;
  Damage damage_;
  Offset shift_;  // Wraps around for a deletion.
  ItemParser parser_;
  std::size_t first_ = 0;
  std::size_t last_ = 0;
};

}  // namespace

void reparse(Document& document) {
  DocumentState& state = document.state();
  Damage damage = *std::exchange(state.damage, std::nullopt);
  ++state.diagnostics_revision;
  const Offset size = document.buffer().size();
  if (std::exchange(state.too_large, size > limits::kFileBytes)) damage = {0, 0, size};
  if (!state.too_large) return Reparser(document, damage).run();
  std::vector<FreshItem> none;
  Splice(document, 0, state.items.size(), none).run();
}

}  // namespace camlet
