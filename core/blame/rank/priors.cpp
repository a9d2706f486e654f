#include "core/blame/rank/priors.h"

#include <algorithm>

#include "core/blame/rank/syntax_class.h"

namespace camlet::blame {
namespace {

constexpr int kSlight = kScoreUnit;
constexpr int kStrong = 2 * kScoreUnit;
constexpr int kDecisive = 12 * kScoreUnit;

// It rarely checks by accident, so it also tells where the mistake is.
bool is_telling(const RankedFix& fix, const Failure& failure) {
  const Candidate& place = *fix.place;
  const TypeForm needed = place.boundary.needed.form;
  switch (fix.fix->proposal.kind) {
    case FixKind::Wrap: return needed == TypeForm::Option || needed == TypeForm::Ref;
    case FixKind::Literal: return needed == TypeForm::Char;
    case FixKind::SiblingFunction:
      return place.item->text(place.node).starts_with("print_") ||
             place.boundary.needed.result == TypeForm::Option ||
             place.boundary.needed.part == TypeForm::Array ||
             place.boundary.own.part == TypeForm::Array;
    case FixKind::Ungroup: return failure.kind == Failure::Kind::NotAFunction;
    case FixKind::Placeholder:
      return construct_of(*place.item, place.node) == Construct::LibraryName &&
             role_of(*place.item, place.node) == Role::BoundValue;
    default: return false;
  }
}

// What a textbook would write, once the place is settled.
bool is_conventional(const RankedFix& fix) {
  const FixKind kind = fix.fix->proposal.kind;
  const bool is_constant = is_literal(fix.place->item->kind(fix.place->node));
  const bool passes_unused = kind == FixKind::MissingArgument && fix.place->boundary.unused > 0 &&
                             fix.fix->result->edited.unused_variables == 0;
  return passes_unused || kind == FixKind::Literal || kind == FixKind::UnitArgument ||
         kind == FixKind::Dereference ||
         (kind == FixKind::Convert && !is_constant && fix.place->item->size(fix.place->node) > 1);
}

// Whether it is printed, or joined into a text.
bool is_shown(const Candidate& place) {
  const ExaminedItem& item = *place.item;
  const NodeId user = item.parent(place.node);
  const NodeId function =
      item.is(user, NodeKind::Apply) ? item.callee_name(user) : item.operator_of(user);
  return function != kNoNode &&
         (item.text(function) == "^" || item.text(function).starts_with("print_"));
}

// Whether it mends a mistake that is commoner than writing the wrong type.
bool is_everyday(const RankedFix& fix, bool is_one_use) {
  switch (fix.fix->proposal.kind) {
    case FixKind::Arithmetic:
    case FixKind::Operator: return true;
    case FixKind::SwapArguments:
    case FixKind::MoveArgument:
      return is_one_use &&
             construct_of(*fix.place->item, fix.place->item->callee_name(fix.place->node)) ==
                 Construct::LibraryName;
    case FixKind::Convert:
      return is_one_use && fix.place->boundary.needed.form == TypeForm::String &&
             is_shown(*fix.place);
    default: return false;
  }
}

// The best such fix that does as well as rewriting the type; null if there is none.
RankedFix* rival_of(const RankedFix& retype, std::vector<RankedFix>& fixes, bool is_one_use) {
  RankedFix* best = nullptr;
  for (RankedFix& fix : fixes) {
    if (is_everyday(fix, is_one_use) &&
        fix.fix->result->outcome.left() <= retype.fix->result->outcome.left() &&
        (best == nullptr || fix.score > best->score)) {
      best = &fix;
    }
  }
  return best;
}

// People mostly mean the types that they write, so one use against one is not enough.
void doubt_written_types(const Rankers& rankers, const Trials& trials, Ranking& ranking) {
  for (RankedPlace& place : ranking.places) {
    const Candidate& candidate = *place.candidate;
    if (!candidate.is_type()) continue;
    const auto fix = std::ranges::find(ranking.fixes, &candidate, &RankedFix::place);
    const bool has_fix = fix != ranking.fixes.end();
    // A parameter has no value beside it to bear its type out, so its uses are all the evidence.
    const bool is_parameter = candidate.item->ancestry().in_pattern(candidate.node);
    if (has_fix && candidate.ripple.mended == 0) {
      const bool is_one_use = fix->fix->result->outcome.left() + 1 >= trials.mistakes().size();
      RankedFix* rival = rival_of(*fix, ranking.fixes, is_one_use);
      const bool is_explained =
          rival != nullptr || (is_one_use && candidate.boundary.own.form == TypeForm::Option);
      if (rival != nullptr) rival->score = std::max(rival->score, rankers.least_fix_score);
      const int doubt = is_explained ? kDecisive : is_one_use && !is_parameter ? kSlight : 0;
      fix->score -= doubt;
      place.score -= doubt;
    }
    if (!has_fix || (fix->score < rankers.least_fix_score && !is_parameter)) place.score -= kStrong;
  }
}

// `let () = ...` is written to have the type checked, and an earlier `let n = 1` is no accident.
void trust_plain_statements(const Trials& trials, const ErrorSlice& slice, Ranking& ranking) {
  const ExaminedItem& failing = trials.failing();
  const Reason& reason = trials.mistakes()[slice.mistake].failure.reason;
  const bool wants_unit =
      reason.kind == Reason::Kind::Pattern && failing.is(reason.source, NodeKind::Unit);
  for (RankedPlace& place : ranking.places) {
    const ExaminedItem& item = *place.candidate->item;
    const NodeId node = place.candidate->node;
    if (wants_unit && &item == &failing && node == slice.node) place.score += kStrong;
    if (!is_literal(item.kind(node)) || !item.is(item.parent(node), NodeKind::Binding)) continue;
    if (item.ancestry().in_pattern(node)) place.score -= kDecisive;
    if (slice.is_elsewhere(failing, *place.candidate)) place.score -= kSlight;
  }
}

}  // namespace

void apply_priors(const Rankers& rankers, const Trials& trials, const ErrorSlice& slice,
                  Ranking& ranking) {
  doubt_written_types(rankers, trials, ranking);
  trust_plain_statements(trials, slice, ranking);
  if (ranking.fixes.empty()) return;
  const auto left = [](const RankedFix& fix) { return fix.fix->result->outcome.left(); };
  const std::size_t fewest = left(*std::ranges::min_element(ranking.fixes, {}, left));
  for (RankedFix& fix : ranking.fixes) {
    // Swapping the operands of `::` checks as well, but loses the order that was written.
    if (fix.fix->proposal.kind == FixKind::Append) fix.score += kSlight;
    if (left(fix) > fewest || !is_telling(fix, trials.mistakes()[slice.mistake].failure)) continue;
    fix.score = std::max(fix.score, rankers.least_fix_score + kSlight);
    ranking.places[fix.place - slice.candidates.data()].score += kStrong;
  }
  if (std::ranges::max_element(ranking.fixes, {}, &RankedFix::score)->score >=
      rankers.least_fix_score)
    return;
  const Candidate* likeliest =
      std::ranges::max_element(ranking.places, {}, &RankedPlace::score)->candidate;
  for (RankedFix& fix : ranking.fixes) {
    if (fix.place == likeliest && left(fix) == fewest && is_conventional(fix))
      fix.score = rankers.least_fix_score;
  }
}

}  // namespace camlet::blame
