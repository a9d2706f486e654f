#include "core/blame/locate/trials.h"

#include <algorithm>
#include <numeric>

#include "core/blame/locate/overlay.h"
#include "core/messages/analyse_item.h"

namespace camlet::blame {
namespace {

constexpr std::size_t kEarlierItems = 6;
constexpr std::uint64_t kWorkPerTrial = 16;
// Makes items with huge types, long strings or long comments cost what they take.
constexpr std::uint64_t kTypeBytesPerWork = 512;
constexpr std::uint64_t kTextBytesPerWork = 32;

std::string apply_edits(std::string_view text, std::span<const TextEdit> edits) {
  std::string result;
  Offset done = 0;
  for (const TextEdit& edit : edits) {
    result.append(text.substr(done, edit.range.start - done)).append(edit.text);
    done = edit.range.end;
  }
  return result.append(text.substr(done));
}

// Where an offset of the edited text was before the edits.
Offset offset_before(Offset offset, std::span<const TextEdit> edits) {
  std::int64_t growth = 0;
  for (const TextEdit& edit : edits) {
    const std::int64_t start = edit.range.start + growth;
    const auto inserted = static_cast<std::int64_t>(edit.text.size());
    if (offset <= start) break;
    if (offset < start + inserted) return edit.range.start;
    growth += inserted - edit.range.size();
  }
  return static_cast<Offset>(offset - growth);
}

TextRange range_of(const Tree& tree, const Mistake& mistake) {
  return tree.range(mistake.node == kNoNode ? tree.root() : mistake.node);
}

bool was_abandoned(const TypedItem& result) {
  return !result.diagnostics.empty() && result.diagnostics.back().code == Code::LimitExceeded;
}

bool are_in_order(std::span<const TextEdit> edits) {
  Offset done = 0;
  for (const TextEdit& edit : edits) {
    if (edit.range.start < done || edit.range.end < edit.range.start) return false;
    done = edit.range.end;
  }
  return true;
}

bool has_only_values(std::span<const Entry> exports) {
  return std::ranges::all_of(exports, [](const Entry& entry) {
    return entry.space == Namespace::Value || entry.space == Namespace::Weak;
  });
}

}  // namespace

bool Outcome::keeps(std::uint32_t mistake) const {
  return std::binary_search(surviving.begin(), surviving.end(), mistake);
}

Trials::Trials(Surroundings& surroundings, const TypedItem& typed) : surroundings_(surroundings) {
  items_.emplace_back(surroundings, surroundings.failing_item(), typed);
  for (std::uint32_t index = 0; index < typed.mistakes.size(); ++index) {
    const TextRange range = range_of(failing().tree(), typed.mistakes[index]);
    known_mistakes_.emplace(MistakeKey{range.start, range.end, typed.mistakes[index].code}, index);
  }
}

Trials::Declared Trials::declaration(const ExaminedItem& user, NodeId name) {
  const DefId def = user.typed()[name].def;
  if (!def.exists() || def.is_file()) return {};
  const ExaminedItem* owner = def.item == user.input().key ? &user : earlier(def.item);
  const NodeId node = owner == nullptr ? kNoNode : owner->declaration_of(def);
  return node == kNoNode ? Declared{} : Declared{owner, node};
}

const ExaminedItem* Trials::earlier(ItemKey key) {
  if (key == ItemKey::None || key == failing().input().key) return nullptr;
  const auto [known, is_new] = earlier_.emplace(key, nullptr);
  if (!is_new || earlier_types_.size() == kEarlierItems) return known->second;
  const std::optional<ItemSource> source = surroundings_.earlier_item(key);
  if (!source || source->input.tree.size() > work_left() / 16) return nullptr;
  TypedItem& typed = earlier_types_.emplace_back();
  infer(source->environment, source->input, {}, typed);
  known->second = &items_.emplace_back(surroundings_, *source, typed);
  return known->second;
}

ItemRange Trials::place(const ExaminedItem& item, TextRange range) const {
  return {range, &item == &failing() ? ItemKey::None : item.input().key};
}

std::uint64_t Trials::price(const ExaminedItem& item) const {
  const std::uint64_t own =
      kWorkPerTrial + item.tree().size() + item.typed().arena.bytes() / kTypeBytesPerWork;
  return &item == &failing() ? own : own + price(failing());
}

Outcome Trials::without(const ExaminedItem& item, NodeId node, std::span<const NodeId> hidden) {
  return run(item, {.holes = {&node, 1}}, hidden);
}

Outcome Trials::apart(const ExaminedItem& item, NodeId node, std::span<const NodeId> hidden) {
  return run(item, {.detached = node}, hidden);
}

std::vector<Entry> Trials::scope_at(NodeId node) {
  if (work_left() < price(failing())) return {};
  infer(failing().source().environment, failing().input(), {.probe = node}, failing_result_);
  return failing_result_.scope_at_probe;
}

const EditResult* Trials::edited(const ExaminedItem& item, std::span<const TextEdit> edits) {
  std::string key;
  for (const auto& [range, text] : edits) {
    key += std::to_string(range.start) + ':' + std::to_string(range.end) + ':' + text + '\0';
  }
  const auto [known, is_new] = edits_tried_.try_emplace({&item, std::move(key)});
  std::optional<EditResult>& result = known->second;
  if (is_new) result = run_edits(item, edits);
  return result ? &*result : nullptr;
}

std::optional<EditResult> Trials::run_edits(const ExaminedItem& item,
                                            std::span<const TextEdit> edits) {
  const ItemInput& original = item.input();
  if (work_left() < 2 * price(item) + original.text.size() / kTextBytesPerWork) return {};
  // The ranges of a tree that recovery guessed at need not follow each other.
  if (edits.empty() || !are_in_order(edits) || edits.back().range.end > original.text.size())
    return {};
  const std::string text = apply_edits(original.text, edits);
  const std::vector<ParsedItem> pieces = parse(item, text);
  EditResult result;
  for (const ParsedItem& piece : pieces) result.syntax_errors += count_errors(piece.diagnostics);
  if (result.syntax_errors > count_errors(item.source().from_parser)) return {};

  // An edit may split the item in two, so each piece sees what the ones before it define.
  const bool is_failing = &item == &failing();
  ChangedExports defined;
  Overlay environment(item.source().environment, defined, original.key);
  Offset start = 0;
  for (const ParsedItem& piece : pieces) {
    const ItemInput input{piece.tree, std::string_view(text).substr(start, piece.length),
                          original.dialect, original.key, original.context};
    infer(environment, input, {}, other_result_);
    if (!is_failing && (!other_result_.mistakes.empty() || was_abandoned(other_result_))) return {};
    tally(piece.tree, other_result_, start, edits, result.outcome);
    if (start == 0)
      result.edited = shape_of(store(), piece.tree, other_result_, edits.front().range.start);
    if (pieces.size() > 1) defined.add(other_result_.exports);
    result.exports.insert(result.exports.end(), other_result_.exports.begin(),
                          other_result_.exports.end());
    start += piece.length;
  }
  if (is_failing) return result;
  result.outcome = recheck_failing(item, result.exports, {});
  if (!mistakes().empty() && !result.outcome.keeps(0)) {
    result.user = shape_of(store(), failing().tree(), failing_result_,
                           range_of(failing().tree(), mistakes().front()).start);
  }
  return result;
}

Outcome Trials::run(const ExaminedItem& item, InferOptions options,
                    std::span<const NodeId> hidden) {
  if (&item != &failing()) {
    infer(item.source().environment, item.input(), options, other_result_);
    if (was_abandoned(other_result_)) return all_surviving();
    return recheck_failing(item, other_result_.exports, hidden);
  }
  std::vector<NodeId> holes(hidden.begin(), hidden.end());
  holes.insert(holes.end(), options.holes.begin(), options.holes.end());
  options.holes = holes;
  Outcome outcome;
  infer(item.source().environment, item.input(), options, failing_result_);
  tally(item.tree(), failing_result_, 0, {}, outcome);
  return outcome;
}

void Trials::infer(Environment& environment, const ItemInput& input, InferOptions options,
                   TypedItem& result) {
  options.trial = true;
  analyse_item(store(), environment, input, options, result);
  work_ += kWorkPerTrial + input.tree.size() + result.arena.bytes() / kTypeBytesPerWork;
  if (was_abandoned(result)) work_ = kBudget;
}

// Infers, in order, the items that the change reaches, until `visit` returns false.
template <class Visit>
void Trials::infer_users(ItemKey changed, std::span<const Entry> exports,
                         std::span<const NodeId> hidden, Visit visit) {
  ChangedExports changes;
  std::map<std::uint64_t, ItemSource> pending;
  const auto pass_on = [&](ItemKey key, std::span<const Entry> entries) {
    changes.add(entries);
    for (const ItemSource& user : surroundings_.users_of(key)) pending.emplace(user.order, user);
  };
  pass_on(changed, exports);
  for (std::size_t count = 0; count < Surroundings::kMostUsers && !pending.empty(); ++count) {
    const ItemSource user = pending.extract(pending.begin()).mapped();
    if (work_left() < kWorkPerTrial + user.input.tree.size()) return;
    const bool is_failing = user.input.key == failing().input().key;
    TypedItem& result = is_failing ? failing_result_ : user_result_;
    Overlay environment(user.environment, changes);
    infer(environment, user.input, {.holes = is_failing ? hidden : ast::Nodes()}, result);
    if (was_abandoned(result) || !visit(user, result)) return;

    if (!std::ranges::equal(result.exports, user.exports)) pass_on(user.input.key, result.exports);
  }
}

Outcome Trials::recheck_failing(const ExaminedItem& changed, std::span<const Entry> exports,
                                std::span<const NodeId> hidden) {
  Outcome outcome;
  if (has_only_values(exports)) {
    ChangedExports changes;
    changes.add(exports);
    Overlay environment(failing().source().environment, changes);
    infer(environment, failing().input(), {.holes = hidden}, failing_result_);
    tally(failing().tree(), failing_result_, 0, {}, outcome);
    return outcome;
  }
  // The types that it declares are new ones, so all that mentions them must be inferred again.
  outcome = all_surviving();
  infer_users(changed.input().key, exports, hidden,
              [&](const ItemSource& user, const TypedItem& result) {
                if (user.input.key == failing().input().key) {
                  outcome = {};
                  tally(user.input.tree, result, 0, {}, outcome);
                }
                return user.order < failing().source().order;
              });
  return outcome;
}

Ripple Trials::ripple(ItemKey item, std::span<const Entry> exports) {
  Ripple ripple;
  infer_users(item, exports, {}, [&](const ItemSource& user, const TypedItem& result) {
    if (user.input.key == failing().input().key) return true;
    const std::size_t before = count_errors(user.from_checker);
    const std::size_t after = result.mistakes.size();
    ++ripple.users;
    ripple.mended += before - std::min(before, after);
    ripple.broken += after - std::min(before, after);
    if (before > 0 && after == 0 && user.order > failing().source().order) {
      ripple.cleared.emplace_back(user.from_checker.front().range.range, user.input.key);
    }
    return true;
  });
  return ripple;
}

Outcome Trials::all_surviving() const {
  Outcome outcome;
  outcome.surviving.resize(mistakes().size());
  std::iota(outcome.surviving.begin(), outcome.surviving.end(), 0);
  return outcome;
}

void Trials::tally(const Tree& tree, const TypedItem& result, Offset start,
                   std::span<const TextEdit> edits, Outcome& outcome) const {
  if (was_abandoned(result)) outcome = all_surviving();
  for (const Mistake& mistake : result.mistakes) {
    const TextRange range = range_of(tree, mistake).shifted(start);
    const auto known = known_mistakes_.find(
        {offset_before(range.start, edits), offset_before(range.end, edits), mistake.code});
    if (known == known_mistakes_.end()) {
      ++outcome.fresh;
    } else {
      outcome.surviving.push_back(known->second);
    }
  }
  std::sort(outcome.surviving.begin(), outcome.surviving.end());
}

std::vector<ParsedItem> Trials::parse(const ExaminedItem& item, const std::string& text) {
  work_ += item.tree().size() + text.size() / kTextBytesPerWork;
  ItemParser parser(text, item.input().dialect, store().symbols());
  std::vector<ParsedItem> pieces;
  ItemContext context = item.input().context;
  for (Offset start = 0; start < text.size(); start += pieces.back().length) {
    pieces.push_back(parser.parse(start, context));
    context = pieces.back().next;
  }
  return pieces;
}

std::size_t count_errors(std::span<const ItemDiagnostic> diagnostics) {
  return std::ranges::count_if(diagnostics, &ItemDiagnostic::is_error);
}

}  // namespace camlet::blame
