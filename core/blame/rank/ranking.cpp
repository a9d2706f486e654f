#include "core/blame/rank/ranking.h"

#include <algorithm>

#include "core/blame/rank/priors.h"

namespace camlet::blame {
namespace {

// The training programs end at the failing definition, so what lies beyond it is weighed by hand.
constexpr int kOutsideEvidence = 2 * kScoreUnit;
constexpr std::size_t kFixesWeighed = 4;

// The fix's worth to the rest of the file and to its `.mli`; empty if it breaks another definition.
std::optional<int> outside_evidence(Trials& trials, RankedFix& ranked) {
  const EditResult& result = *ranked.fix->result;
  const Candidate& place = *ranked.place;
  const Ripple ripple = place.is_type() ? place.ripple : trials.ripple(*place.item, result.exports);
  if (ripple.broken > 0) return std::nullopt;
  ranked.mended_elsewhere = ripple.mended;
  int evidence = ripple.mended > 0 ? kOutsideEvidence : 0;
  if (result.outcome.left() > 0) return evidence;
  TypeProbe probe(trials.store());
  for (const ItemShape& shape : {result.edited, result.user}) {
    const auto defines = [&](const Entry& entry) {
      return entry.space == Namespace::Value && entry.name == shape.name;
    };
    const bool is_top_level = std::ranges::any_of(result.exports, defines) ||
                              std::ranges::any_of(trials.failing().source().exports, defines);
    Type* promised = is_top_level ? trials.surroundings().promised_type(shape.name) : nullptr;
    if (promised == nullptr) continue;
    const TypeShape wanted = shape_of(probe, promised);
    const TypeShape& own = shape.outermost;
    const bool is_concrete = own.result != TypeForm::Variable && wanted.result != TypeForm::Named;
    if (wanted.digest == own.digest) evidence += kOutsideEvidence;
    if (is_concrete && (wanted.result != own.result || wanted.arity != own.arity))
      return std::nullopt;
  }
  return evidence;
}

void sort_by_score(auto& ranked) {
  std::ranges::stable_sort(
      ranked, [](const auto& left, const auto& right) { return left.score > right.score; });
}

}  // namespace

Ranking rank(const Rankers& rankers, Trials& trials, const ErrorSlice& slice,
             const std::vector<bool>& settled) {
  const std::vector<FeatureRow> rows = describe_candidates(trials, slice, settled);
  Ranking ranking;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    ranking.places.push_back({&slice.candidates[index], rankers.places.score(rows[index])});
  }
  std::vector<RankedFix>& fixes = ranking.fixes;
  for (const DescribedFix& each : describe_fixes(trials, slice, rows)) {
    fixes.push_back({each.place, each.fix, rankers.fixes.score(each.row)});
  }
  apply_priors(rankers, trials, slice, ranking);
  sort_by_score(fixes);
  fixes.resize(std::min(fixes.size(), kFixesWeighed));
  std::erase_if(fixes, [&](RankedFix& fix) {
    const auto evidence = fix.score + kOutsideEvidence < rankers.least_fix_score
                              ? std::nullopt
                              : outside_evidence(trials, fix);
    fix.score += evidence.value_or(0);
    return !evidence || fix.score < rankers.least_fix_score;
  });
  std::size_t most_mended = 0;
  for (const RankedFix& fix : fixes) most_mended = std::max(most_mended, fix.mended_elsewhere);
  std::erase_if(fixes, [&](const RankedFix& fix) { return fix.mended_elsewhere < most_mended; });
  sort_by_score(fixes);
  if (!fixes.empty()) {
    // Some other variable nearly always fits, which beside a real fix is only clutter.
    const auto swaps_variable = [](const RankedFix& fix) {
      return fix.fix->proposal.kind == FixKind::OtherVariable;
    };
    const bool is_alone = fixes.size() == 1 || fixes[0].score - fixes[1].score >= kScoreUnit;
    if (!swaps_variable(fixes.front())) std::erase_if(fixes, swaps_variable);
    RankedFix& best = fixes.front();
    const bool is_whole = best.fix->proposal.kind != FixKind::Placeholder &&
                          best.fix->proposal.kind != FixKind::MissingElse;
    best.is_preferred = is_alone && is_whole && best.score >= rankers.preferred_fix_score &&
                        best.fix->result->edited.unknown_names == 0;
    // A likely fix speaks for its place.
    ranking.places[best.place - slice.candidates.data()].score +=
        std::max(best.score, 0) * rankers.fix_share / 100;
  }
  sort_by_score(ranking.places);
  return ranking;
}

}  // namespace camlet::blame
