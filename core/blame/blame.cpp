#include "core/blame/blame.h"

#include <algorithm>
#include <set>

#include "core/blame/diagnoser.h"
#include "core/blame/explain.h"
#include "core/blame/rank/ranking.h"
#include "core/blame/repair/syntax_fixes.h"
#include "core/blame/repair/unbound.h"
#include "core/blame/slips/adviser.h"

namespace camlet::blame {
namespace {

// Past these, the checker's own errors stand.
constexpr std::size_t kMostConflicts = 8;
constexpr std::size_t kMostNames = 16;

constexpr std::size_t kSuspects = 2;
constexpr std::size_t kMostFixes = 3;
constexpr std::size_t kMostRelated = 5;
// A place is in doubt if a separate one is at least half as likely.
constexpr int kDoubtfulLead = 7 * kScoreUnit / 10;

bool is_conflict(const Mistake& mistake) {
  return mistake.failure.node != kNoNode && mistake.failure.kind != Failure::Kind::Escape;
}

bool overlap(const Candidate& left, const Candidate& right) {
  return left.item == right.item &&
         (left.item->contains(left.node, right.node) || left.item->contains(right.node, left.node));
}

// An operator is mended by a fix of the operation around it.
bool is_fix_of(const RankedFix& fix, const Candidate& blamed) {
  const ExaminedItem& item = *blamed.item;
  return fix.place->item == &item && (item.contains(blamed.node, fix.place->node) ||
                                      item.parent(blamed.node) == fix.place->node);
}

// A conflict that has been given its error.
struct Placed {
  std::uint32_t mistake;
  NodeId doubtful = kNoNode;  // The blamed expression, unless a likely fix says what it should be.
  std::vector<const Outcome*> after_fixes;  // For each fix that is offered.
};

class Diagnoser {
 public:
  Diagnoser(const Rankers& rankers, Surroundings& surroundings, const TypedItem& typed)
      : rankers_(rankers),
        typed_(typed),
        trials_(surroundings, typed),
        diagnostics_(typed.diagnostics),
        absorbed_(typed.diagnostics.size()),
        settled_(typed.mistakes.size()) {}

  ItemReport run() {
    for (ItemDiagnostic each : trials_.failing().source().from_parser) {
      if (each.is_error()) check_syntax_fixes(trials_, each);
      if (each.code == Code::ImmutableField) add_cause(trials_, each);
      report_.diagnostics.push_back(std::move(each));
    }
    const auto count = static_cast<std::uint32_t>(typed_.mistakes.size());
    // A slip can show in several mistakes, of which the first need not give it away.
    for (std::uint32_t index = 0; index < std::min<std::size_t>(count, kMostNames); ++index) {
      if (!settled_[index]) accept(index, find_slip_around(trials_, index));
    }
    for (std::uint32_t index = 0; index < count; ++index) {
      if (!settled_[index]) improve(index);
      settled_[index] = true;
    }
    merge_joint_consequences();
    for (std::size_t index = 0; index < diagnostics_.size(); ++index) {
      ItemDiagnostic& each = diagnostics_[index];
      if (!each.is_error() && can_improve(trials_.failing().tree(), each) && names_++ < kMostNames)
        add_cause(trials_, each);
      if (!absorbed_[index] && !follows_from_error(each) && !repeats_syntax_error(each))
        report_.diagnostics.push_back(std::move(each));
    }
    return std::move(report_);
  }

 private:
  void improve(std::uint32_t index) {
    const Mistake& mistake = typed_.mistakes[index];
    if (is_conflict(mistake) && conflicts_++ < kMostConflicts) localise(index);
    if (NameAdviser::advises_on(mistake.code) && names_++ < kMostNames) {
      ItemDiagnostic& diagnostic = diagnostics_[mistake.diagnostic];
      for (const std::uint32_t other : adviser_.advise(index, diagnostic))
        absorb(diagnostic, other);
    }
  }

  // A match is bound to look incomplete if one of its patterns is wrong, or has gone astray.
  [[nodiscard]] bool follows_from_error(const ItemDiagnostic& warning) const {
    if (warning.code != Code::PartialMatch && warning.code != Code::UnusedCase) return false;
    const ExaminedItem& item = trials_.failing();
    const NodeId match = node_covering(item.tree(), warning.range.range, has_cases);
    const auto is_its_pattern = [&](const auto& place) {
      return place.first == &item &&
             item.parent(item.ancestry().pattern_owner(place.second)) == match;
    };
    const auto has_its_fix = [&](const ItemDiagnostic& other) {
      return other.is_error() && other.fixes == warning.fixes;
    };
    return match != kNoNode &&
           (std::ranges::any_of(blamed_, is_its_pattern) ||
            (!warning.fixes.empty() && std::ranges::any_of(report_.diagnostics, has_its_fix)));
  }

  [[nodiscard]] bool repeats_syntax_error(const ItemDiagnostic& diagnostic) const {
    return diagnostic.code == Code::UnboundModule &&
           std::ranges::count(trials_.failing().source().from_parser, diagnostic.range,
                              &ItemDiagnostic::range) > 0;
  }

  bool accept(std::uint32_t mistake, std::optional<SlipFound> slip) {
    if (!slip) return false;
    for (std::uint32_t other = 0; other < typed_.mistakes.size(); ++other) {
      if (settled_[other] || slip->result->outcome.keeps(other)) continue;
      settled_[other] = true;
      absorbed_[typed_.mistakes[other].diagnostic] = other != mistake;
    }
    ItemDiagnostic& diagnostic = diagnostics_[typed_.mistakes[mistake].diagnostic];
    slip->diagnostic.code = diagnostic.code;
    slip->diagnostic.fatal = diagnostic.fatal;
    if (is_conflict(typed_.mistakes[mistake]) && diagnostic.range != slip->diagnostic.range)
      slip->diagnostic.suspects = {diagnostic.range};
    diagnostic = std::move(slip->diagnostic);
    if (has_failing_users(*slip->fixed_item))
      absorb(diagnostic, trials_.ripple(*slip->fixed_item, slip->result->exports));
    return true;
  }

  void localise(std::uint32_t mistake) {
    ErrorSlice slice = slicer_.examine(mistake);
    if (accept(mistake, find_slip_within(trials_, slice))) return;
    Ranking ranking = rank(rankers_, trials_, slice, settled_);
    std::vector<RankedPlace>& places = ranking.places;
    const std::vector<RankedFix>& fixes = ranking.fixes;
    const Candidate* own_place = slice.find(&trials_.failing(), slice.node);
    // An expression that holds one mistake may also be wrong for its place.
    std::erase_if(places, [&](const RankedPlace& each) {
      return each.candidate != own_place &&
             blamed_.contains({each.candidate->item, each.candidate->node});
    });
    if (places.empty()) return;
    const auto put_first = [&](const Candidate* place) {
      std::stable_partition(places.begin(), places.end(),
                            [&](const RankedPlace& each) { return each.candidate == place; });
    };
    // A likely fix that accounts for more than the likeliest place does shows the one real mistake.
    if (const Candidate& first = *places.front().candidate;
        !fixes.empty() && !is_fix_of(fixes.front(), first) &&
        (fixes.front().fix->result->outcome.left() < first.without.left() ||
         (fixes.front().mended_elsewhere > 0 && fixes.front().place->item != first.item))) {
      put_first(fixes.front().place);
    }
    if (is_best_left_narrow(slice)) put_first(own_place);
    const Candidate& blamed = *places.front().candidate;
    blamed_.emplace(blamed.item, blamed.node);

    std::vector<const Candidate*> ranked;
    ranked.reserve(places.size());
    for (const RankedPlace& each : places) ranked.push_back(each.candidate);
    const RankedFix* own_fix =
        !fixes.empty() && is_fix_of(fixes.front(), blamed) ? &fixes.front() : nullptr;
    ItemDiagnostic diagnostic = explain_conflict(
        trials_, slice, ranked, own_fix == nullptr ? "" : own_fix->fix->proposal.hint);
    for (const auto& [suspect, score] : std::span(places).subspan(1)) {
      if (diagnostic.suspects.size() == kSuspects) break;
      // Patterns and written types are rarely wrong unless the evidence is strong.
      const bool is_expression =
          suspect->item->ancestry().is_written_as_expression(suspect->node) ||
          suspect->item->kind(suspect->node) == NodeKind::Var || suspect->is_definition();
      if (!is_expression && places.front().score - score >= kDoubtfulLead) continue;
      diagnostic.suspects.push_back(squiggle_of(trials_, *suspect));
      diagnostic.in_doubt |= own_fix == nullptr && !overlap(*suspect, blamed) &&
                             places.front().score - score < kDoubtfulLead;
    }
    const std::vector<std::uint32_t> others = consequences(mistake, blamed, own_fix);
    for (const std::uint32_t other : others) absorb(diagnostic, other);
    absorb_later_items(diagnostic, blamed, own_fix);
    Placed placed{mistake};
    for (const RankedFix& each : fixes) {
      // A fix has to remove all that the error stands for.
      const auto stays = [&](std::uint32_t other) {
        return each.fix->result->outcome.keeps(other);
      };
      if (diagnostic.fixes.size() == kMostFixes || std::ranges::any_of(others, stays)) continue;
      const std::size_t before = diagnostic.fixes.size();
      offer(diagnostic, trials_, *each.place->item, each.fix->proposal, each.is_preferred);
      if (diagnostic.fixes.size() > before)
        placed.after_fixes.push_back(&each.fix->result->outcome);
    }
    if (blamed.item == &trials_.failing() && !is_sure(own_fix) &&
        is_type_in_doubt(mistake, blamed) &&
        blamed.item->ancestry().is_written_as_expression(blamed.node))
      placed.doubtful = blamed.node;
    placed_.push_back(std::move(placed));
    diagnostics_[typed_.mistakes[mistake].diagnostic] = std::move(diagnostic);
  }

  // Whether it shows well enough what was meant for the errors that it leaves to be real.
  [[nodiscard]] bool is_sure(const RankedFix* fix) const {
    return fix != nullptr && (fix->score >= rankers_.preferred_fix_score ||
                              fix->fix->proposal.kind == FixKind::Arithmetic);
  }

  // An expression that is blamed for a conflict deep inside it may also be wrong for its place.
  [[nodiscard]] bool is_type_in_doubt(std::uint32_t mistake, const Candidate& blamed) const {
    const ExaminedItem& item = trials_.failing();
    const NodeId failure = item.bare(typed_.mistakes[mistake].failure.node);
    return blamed.item != &item || blamed.node == failure || blamed.node == item.parent(failure) ||
           !item.contains(blamed.node, failure);
  }

  // A conflict is no mistake of its own if it goes with the expressions that the other errors
  // blame, as when each of two wrong operators makes a result an `int`.
  void merge_joint_consequences() {
    const ExaminedItem& item = trials_.failing();
    for (std::size_t index = placed_.size(); index-- > 1;) {
      const std::uint32_t mistake = placed_[index].mistake;
      const NodeId failure = item.bare(typed_.mistakes[mistake].failure.node);
      std::vector<NodeId> holes;
      Placed* cause = nullptr;
      for (Placed& other : placed_) {
        if (other.mistake == mistake || other.doubtful == kNoNode ||
            (other.doubtful != failure && item.contains(other.doubtful, failure)))
          continue;
        if (cause == nullptr) cause = &other;
        holes.push_back(other.doubtful);
      }
      if (cause == nullptr || trials_.work_left() < trials_.price(item) ||
          trials_.without(item, kNoNode, holes).keeps(mistake))
        continue;
      ItemDiagnostic& diagnostic = diagnostics_[typed_.mistakes[cause->mistake].diagnostic];
      absorb(diagnostic, mistake);
      placed_[index].doubtful = kNoNode;
      for (std::ptrdiff_t fix = std::ssize(diagnostic.fixes); fix-- > 0;) {
        if (!cause->after_fixes[fix]->keeps(mistake)) continue;
        diagnostic.fixes.erase(diagnostic.fixes.begin() + fix);
        cause->after_fixes.erase(cause->after_fixes.begin() + fix);
      }
    }
  }

  // The later mistakes that go with the blamed place or its fix. One that is merely inside the
  // blamed expression survives its trial apart, so it is still reported.
  [[nodiscard]] std::vector<std::uint32_t> consequences(std::uint32_t mistake,
                                                        const Candidate& blamed,
                                                        const RankedFix* fix) const {
    const FixKind kind = fix == nullptr ? FixKind::None : fix->fix->proposal.kind;
    const bool fix_tells = fix != nullptr && kind != FixKind::ExtraArgument;
    std::vector<std::uint32_t> found;
    for (std::uint32_t other = mistake + 1; other < typed_.mistakes.size(); ++other) {
      if (settled_[other]) continue;
      const bool is_mended = fix_tells && !fix->fix->result->outcome.keeps(other);
      const bool shares_cause =
          !fix_tells && blamed.allies.empty() && !blamed.apart.keeps(other) &&
          (is_type_in_doubt(mistake, blamed) ||
           trials_.failing().bare(typed_.mistakes[other].failure.node) != blamed.node);
      if (is_mended || (shares_cause && is_conflict(typed_.mistakes[other])))
        found.push_back(other);
    }
    return found;
  }

  // When a `;` or an `else` is missing among statements, what has to change spans all of them, and
  // the checker's own place shows the spot better.
  [[nodiscard]] bool is_best_left_narrow(const ErrorSlice& slice) const {
    const ExaminedItem& item = trials_.failing();
    if (typed_.mistakes[slice.mistake].failure.reason.kind == Reason::Kind::NoElse) {
      return item.value_owner(slice.node) != slice.node;
    }
    const Candidate* call = slice.find(&item, item.parent(slice.node));
    return call != nullptr && std::ranges::any_of(call->fixes, [&](const CheckedFix& each) {
             return each.proposal.kind == FixKind::Separate &&
                    each.result->outcome.mends(slice.mistake);
           });
  }

  // Another mistake with the same cause becomes a related place.
  void absorb(ItemDiagnostic& diagnostic, std::uint32_t mistake) {
    const std::uint32_t position = typed_.mistakes[mistake].diagnostic;
    settled_[mistake] = true;
    absorbed_[position] = true;
    relate_echo(diagnostic, typed_.diagnostics[position].range);
  }

  void absorb(ItemDiagnostic& diagnostic, const Ripple& ripple) {
    for (const ItemRange& error : ripple.cleared) {
      report_.explained_items.push_back(error.item);
      relate_echo(diagnostic, error);
    }
  }

  static void relate_echo(ItemDiagnostic& diagnostic, const ItemRange& place) {
    if (diagnostic.related.size() < kMostRelated) relate(diagnostic, place, "It shows here too.");
  }

  [[nodiscard]] bool has_failing_users(const ExaminedItem& item) const {
    return std::ranges::any_of(trials_.surroundings().users_of(item.input().key),
                               [&](const ItemSource& user) {
                                 return user.order > trials_.failing().source().order &&
                                        count_errors(user.from_checker) > 0;
                               });
  }

  // The mistake gave its definition a wrong type, which the definition's users then fail on.
  void absorb_later_items(ItemDiagnostic& diagnostic, const Candidate& blamed,
                          const RankedFix* fix) {
    const ExaminedItem& item = *blamed.item;
    if (!has_failing_users(item)) return;
    if (fix != nullptr) return absorb(diagnostic, trials_.ripple(item, fix->fix->result->exports));
    if (blamed.is_definition() || trials_.work_left() < trials_.price(item)) return;
    std::ignore = trials_.without(item, blamed.node, {});
    const std::vector<Entry> exports = trials_.last(item).exports;
    absorb(diagnostic, trials_.ripple(item, exports));
  }

  const Rankers& rankers_;
  const TypedItem& typed_;
  Trials trials_;
  Slicer slicer_{trials_};
  NameAdviser adviser_{trials_};
  ItemReport report_;
  std::vector<ItemDiagnostic> diagnostics_;
  std::vector<bool> absorbed_;  // By diagnostic.
  std::vector<bool> settled_;   // By mistake.
  std::set<std::pair<const ExaminedItem*, NodeId>> blamed_;
  std::vector<Placed> placed_;
  std::size_t conflicts_ = 0;
  std::size_t names_ = 0;
};

}  // namespace

ItemReport diagnose_with(const Rankers& rankers, Surroundings& surroundings,
                         const TypedItem& typed) {
  if (typed.nodes.size() <= Trials::kBudget / 4)
    return Diagnoser(rankers, surroundings, typed).run();
  ItemReport report;
  for (ItemDiagnostic each : surroundings.failing_item().from_parser) {
    if (each.is_error()) each.fixes.clear();
    report.diagnostics.push_back(std::move(each));
  }
  report.diagnostics.insert(report.diagnostics.end(), typed.diagnostics.begin(),
                            typed.diagnostics.end());
  return report;
}

}  // namespace camlet::blame

namespace camlet {

bool can_improve(const Tree& tree, const ItemDiagnostic& diagnostic) {
  if (diagnostic.code == Code::PartialMatch) {
    // Only an inner match that ends where this one does can have taken its cases.
    const NodeId match = node_covering(tree, diagnostic.range.range, has_cases);
    for (std::uint32_t index = 0; match != kNoNode && index < tree.size(); ++index) {
      const NodeId inner{index};
      if (inner != match && has_cases(tree.kind(inner)) &&
          tree.range(inner).end == tree.range(match).end)
        return true;
    }
    return false;
  }
  if (diagnostic.code == Code::NonUnitStatement) {
    const NodeId statement = node_covering(tree, diagnostic.range.range);
    return statement != kNoNode && tree.kind(tree.unparen(statement)) == NodeKind::Infix;
  }
  if (diagnostic.code == Code::SyntaxError) return !diagnostic.fixes.empty();
  return diagnostic.code == Code::UnusedCase ||
         (diagnostic.is_error() && diagnostic.code != Code::LimitExceeded);
}

ItemReport diagnose(Surroundings& surroundings, const TypedItem& typed) {
  // Only mistakes are ranked, and a file with warnings alone should not pay to unpack the trees.
  static const blame::Rankers untrained{blame::Ranker({}), blame::Ranker({})};
  return blame::diagnose_with(typed.mistakes.empty() ? untrained : blame::Rankers::built_in(),
                              surroundings, typed);
}

}  // namespace camlet
