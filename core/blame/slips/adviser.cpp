#include "core/blame/slips/adviser.h"

#include <algorithm>

#include "core/blame/explain.h"

namespace camlet::blame {
namespace {

constexpr std::size_t kMostSlipsTried = 24;
constexpr std::size_t kMostSlipFixes = 3;

// Of the slips whose fix `cures`, the one that leaves the fewest mistakes.
template <class Cures>
std::optional<SlipFound> best_slip(Trials& trials, std::span<const Slip> slips, Cures cures) {
  std::vector<std::pair<const Slip*, const EditResult*>> believed;
  for (const Slip& slip : slips.first(std::min(slips.size(), kMostSlipsTried))) {
    const EditResult* result = trials.edited(*slip.fixed_item, slip.fix.edits);
    if (result != nullptr && cures(*result) && (result->outcome.fresh == 0 || slip.is_certain))
      believed.emplace_back(&slip, result);
  }
  if (believed.empty()) return std::nullopt;
  const auto left = [](const auto& each) { return each.second->outcome.left(); };
  const auto [best, best_result] = *std::ranges::min_element(believed, {}, left);
  ItemDiagnostic diagnostic{.range = trials.place(*best->item, best->range),
                            .message = best->message,
                            .related = best->related};
  for (const auto& [slip, result] : believed) {
    if (result->outcome.fresh == 0 && result->outcome.left() == best_result->outcome.left() &&
        slip->range == best->range && diagnostic.fixes.size() < kMostSlipFixes) {
      offer(diagnostic, trials, *slip->fixed_item, slip->fix);
    }
  }
  if (diagnostic.fixes.size() == 1)
    diagnostic.fixes.front().preferred = !best->is_guess && best_result->edited.unknown_names == 0;
  return SlipFound{std::move(diagnostic), best->fixed_item, best_result};
}

auto removes(std::uint32_t mistake) {
  return [mistake](const EditResult& result) { return !result.outcome.keeps(mistake); };
}

// The variables in the cases before a useless one, of which one may be meant as a constant.
void find_names_before(Trials& trials, NodeId useless, std::vector<Slip>& slips) {
  const ExaminedItem& item = trials.failing();
  for (const NodeId earlier : item.as<ast::Match>(item.parent(useless)).cases) {
    if (earlier == useless || slips.size() > kMostSlipsTried) break;
    if (item.kind(earlier) != NodeKind::Case) continue;
    const NodeId pattern = item.bare(item.as<ast::Case>(earlier).pattern);
    for (const NodeId variable : pattern_variables(item.tree(), pattern)) {
      // Inside a pattern, a name that is used is there to be bound.
      if (variable == pattern || item.is_unused(variable))
        find_pattern_name_slips({trials, item, variable, kNoNode, slips});
    }
  }
}

std::vector<Slip> causes_of(Trials& trials, const ItemDiagnostic& diagnostic) {
  const ExaminedItem& item = trials.failing();
  const TextRange range = diagnostic.range.range;
  std::vector<Slip> slips;
  if (diagnostic.code == Code::ImmutableField) {
    const NodeId node =
        node_covering(item.tree(), range, [](NodeKind kind) { return kind == NodeKind::Missing; });
    if (node != kNoNode) find_mutation_slips({trials, item, node, kNoNode, slips});
    return slips;
  }
  if (diagnostic.code == Code::NonUnitStatement) {
    const NodeId node = node_covering(item.tree(), range);
    if (node != kNoNode) find_statement_slips({trials, item, item.bare(node), kNoNode, slips});
    return slips;
  }
  const NodeId match = node_covering(item.tree(), range, has_cases);
  if (match == kNoNode) return slips;
  if (diagnostic.code == Code::UnusedCase) {
    find_layout_slips({trials, item, match, kNoNode, slips});
    const NodeId useless = child_covering(item.tree(), match, range);
    if (item.is(useless, NodeKind::Case)) find_names_before(trials, useless, slips);
    return slips;
  }
  // The cases that it lacks may have gone to a match that ends its last one.
  for (const NodeId inner : subtree(item.tree(), item.as<ast::Match>(match).cases.back())) {
    if (has_cases(item.kind(inner)) && item.range(inner).end == item.range(match).end) {
      find_layout_slips({trials, item, inner, kNoNode, slips});
    }
  }
  std::erase_if(slips, [](const Slip& slip) { return !slip.is_certain; });
  return slips;
}

}  // namespace

std::optional<SlipFound> find_slip_around(Trials& trials, std::uint32_t mistake) {
  const ExaminedItem& item = trials.failing();
  const NodeId trouble = trials.mistakes()[mistake].node;
  std::vector<Slip> slips;
  NodeId node = item.bare(trouble);
  for (std::uint32_t step = 0; step < ExaminedItem::kFar && node != kNoNode; ++step) {
    if (trials.work_left() < 2 * trials.price(item) || slips.size() > kMostSlipsTried) break;
    find_slips({trials, item, node, trouble, slips});
    node = item.parent(node);
  }
  return best_slip(trials, slips, removes(mistake));
}

std::optional<SlipFound> find_slip_within(Trials& trials, const ErrorSlice& slice) {
  std::vector<Slip> slips;
  for (const Candidate& candidate : slice.candidates) {
    find_slips({trials, *candidate.item, candidate.node, kNoNode, slips});
  }
  return best_slip(trials, slips, removes(slice.mistake));
}

void add_cause(Trials& trials, ItemDiagnostic& diagnostic) {
  const std::size_t syntax_errors = count_errors(trials.failing().source().from_parser);
  const std::vector<Slip> slips = causes_of(trials, diagnostic);
  std::optional<SlipFound> found = best_slip(trials, slips, [&](const EditResult& result) {
    return !diagnostic.is_error() || result.syntax_errors < syntax_errors;
  });
  if (!found) return;
  ItemDiagnostic& cause = found->diagnostic;
  diagnostic.fixes = std::move(cause.fixes);
  if (diagnostic.is_error()) {
    diagnostic.message = std::move(cause.message);
    diagnostic.related = std::move(cause.related);
  } else if (diagnostic.code == Code::PartialMatch) {
    diagnostic.message += "\nSome cases that are laid out as its own belong to an inner one.";
    relate(diagnostic, cause.range, cause.message);
  } else if (diagnostic.code == Code::NonUnitStatement) {
    diagnostic.message = std::move(cause.message);
  } else {
    diagnostic.message += "\n" + cause.message;
    diagnostic.related = std::move(cause.related);
    relate(diagnostic, cause.range, "This is the cause.");
  }
}

}  // namespace camlet::blame
