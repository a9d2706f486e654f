#include "core/blame/locate/slice.h"

#include <queue>
#include <set>
#include <utility>

#include "core/blame/locate/written_types.h"

namespace camlet::blame {
namespace {

constexpr std::size_t kMostCandidates = 64;
constexpr std::size_t kEnclosingCandidates = 10;
// Only this many children of one node are looked at: the first ones, and those beside the failure.
constexpr std::size_t kMostChildren = 24;
constexpr std::size_t kMostAllies = 8;
constexpr std::size_t kMostAlliances = 12;

// Other expressions only pass on the value of one of their parts, which is the better place.
bool can_be_blamed(NodeKind kind) {
  using enum NodeKind;
  return is_bare_expression(kind) &&
         !is_one_of(kind, Let, Sequence, LetOperator, LetOpen, LetModule, LetException, Hole);
}

// Other patterns take any type.
bool constrains(NodeKind kind) {
  using enum NodeKind;
  return is_literal(kind) || (is_pattern(kind) && !is_one_of(kind, PatAny, PatVar, PatAnnotated,
                                                             PatAlias, PatException, PatEffect));
}

}  // namespace

// Works outwards from the failure. If a hole in place of a node leaves the mistake, so would a hole
// in any part of it, and the whole subtree is passed over.
class Slicer::Search {
 public:
  Search(Slicer& slicer, ErrorSlice& slice)
      : slicer_(slicer),
        trials_(slicer.trials_),
        failing_(trials_.failing()),
        slice_(slice),
        reserve_(trials_.work_left() * 2 / 5) {}

  void run() {
    seed();
    drain();
    const std::size_t sole_causes = slice_.candidates.size();
    for (std::size_t index = 0; index < sole_causes; ++index) {
      const Candidate& candidate = slice_.candidates[index];
      if (candidate.item == &failing_) seed_allies(candidate.node);
    }
    drain();
    add_declared_types(trials_, slice_, reserve_);
  }

 private:
  struct Step {
    std::uint32_t distance;
    std::uint32_t order;
    const ExaminedItem* item;
    NodeId node;
    std::size_t alliance;
    bool operator<(const Step& other) const {
      return std::tie(distance, order) > std::tie(other.distance, other.order);
    }
  };

  [[nodiscard]] bool can_afford(const ExaminedItem& item) const {
    return trials_.work_left() >= reserve_ + 2 * trials_.price(item);
  }

  void drain() {
    while (!pending_.empty() && slice_.candidates.size() < kMostCandidates) {
      const Step step = pending_.top();
      pending_.pop();
      alliance_ = step.alliance;
      if (can_afford(*step.item)) visit(step);
    }
  }

  void push(const ExaminedItem& item, NodeId node, std::uint32_t distance) {
    if (node == kNoNode || !seen_.emplace(&item, node, alliance_).second) return;
    pending_.push({distance, static_cast<std::uint32_t>(seen_.size()), &item, node, alliance_});
  }

  void push_children(const ExaminedItem& item, NodeId node, std::uint32_t distance,
                     std::size_t around = 0) {
    const auto parts = item.tree().children(node);
    const std::size_t near = around - std::min(around, kMostChildren / 2);
    for (const std::size_t first : {std::size_t{0}, near}) {
      for (std::size_t index = first; index < std::min(parts.size(), first + kMostChildren);
           ++index) {
        push(item, item.bare(parts[index]), distance);
      }
    }
  }

  // Every node around the failure takes part in it.
  void seed() {
    push(failing_, slice_.node, 0);
    std::size_t enclosing = 0;
    NodeId below = slice_.node;
    for (std::uint32_t distance = 1; distance < 4 * ExaminedItem::kFar; ++distance) {
      const NodeId node = failing_.parent(below);
      // The other definitions of a structure matter only through the names that they bind.
      if (node == kNoNode || failing_.kind(node) == NodeKind::Structure) break;
      const bool is_place = can_be_blamed(failing_.kind(node)) || constrains(failing_.kind(node));
      if (is_place && enclosing++ < kEnclosingCandidates) {
        push(failing_, node, distance);
      }
      seen_.emplace(&failing_, node, 0);
      push_children(failing_, node, distance + 1, failing_.position(below));
      below = node;
    }
  }

  // When several arguments or branches each cause the conflict, no one hole removes it. Each is
  // then searched with the others hidden.
  void seed_allies(NodeId whole) {
    const NodeKind kind = failing_.kind(whole);
    const auto children = failing_.tree().children(whole);
    if (!is_expression(kind) || kind == NodeKind::Fun || children.size() > kMostAllies + 2) return;
    std::vector<NodeId> parts;
    for (const NodeId child : children) {
      const NodeId part = failing_.bare(
          failing_.is(child, NodeKind::Case) ? failing_.as<ast::Case>(child).body : child);
      if (part == kNoNode || !is_expression(failing_.kind(part))) continue;
      if (failing_.contains(part, slice_.node) || failing_.operator_of(whole) == part) continue;
      if (slice_.find(&failing_, part) == nullptr) parts.push_back(part);
    }
    const auto survives_without = [&](const std::vector<NodeId>& hidden) {
      return trials_.without(failing_, kNoNode, hidden).keeps(slice_.mistake);
    };
    if (parts.size() < 2 || !can_afford(failing_) || survives_without(parts)) return;
    for (const NodeId part : parts) {
      if (alliances_.size() > kMostAlliances || !can_afford(failing_)) return;
      std::vector<NodeId> others = parts;
      std::erase(others, part);
      if (!survives_without(others)) continue;
      alliance_ = alliances_.size();
      alliances_.push_back(std::move(others));
      push(failing_, part, 1);
    }
  }

  void visit(const Step& step) {
    const ExaminedItem& item = *step.item;
    const NodeKind kind = item.kind(step.node);
    if (slice_.find(&item, step.node) == nullptr) {
      if (is_type_expression(kind)) {
        if (alliance_ != 0 || !add(test_written_type(trials_, item, step.node, slice_.mistake)))
          return;
      } else if (item.ancestry().in_pattern(step.node)) {
        visit_pattern(step);
      } else if (can_be_blamed(kind) && !visit_expression(step)) {
        return;
      }
    }
    push_children(item, step.node, step.distance + 1);
  }

  bool add(std::optional<Candidate> candidate) {
    if (candidate) slice_.candidates.push_back(std::move(*candidate));
    return candidate.has_value();
  }

  bool visit_expression(const Step& step) {
    const ExaminedItem& item = *step.item;
    if (!add(alliance_ == 0 ? slicer_.test(item, step.node, slice_.mistake)
                            : slicer_.test_without_allies(item, step.node, slice_.mistake,
                                                          alliances_[alliance_]))) {
      return false;
    }
    if (item.kind(step.node) == NodeKind::Var) follow_definition(item, step);
    return true;
  }

  // The parts of a pattern that takes no part are still searched, for annotations.
  void visit_pattern(const Step& step) {
    const ExaminedItem& item = *step.item;
    const NodeId whole = item.parent(step.node);
    const bool holds_failure = &item == &failing_ && item.contains(whole, slice_.node);
    const bool is_cleared =
        constrains(item.kind(whole)) && !holds_failure && slice_.find(&item, whole) == nullptr;
    if (alliance_ == 0 && constrains(item.kind(step.node)) && !is_cleared &&
        add(slicer_.test_pattern(item, step.node, slice_.mistake))) {
      return;
    }
    if (step.distance > 0) return;
    // The checker's own place is taken to account for its mistake and no other.
    Outcome others;
    for (std::uint32_t index = 0; index < trials_.mistakes().size(); ++index) {
      if (index != slice_.mistake) others.surviving.push_back(index);
    }
    slice_.candidates.push_back({&failing_, slice_.node, others, others});
  }

  void follow_definition(const ExaminedItem& user, const Step& step) {
    if (&user != &failing_ && user.declaration(step.node) == kNoNode) return;
    const auto [owner, variable] = trials_.declaration(user, step.node);
    if (owner == nullptr ||
        (owner != &user && owner->kind(owner->tree().root()) != NodeKind::LetDef))
      return;
    const NodeId binding = owner->binding_of(variable);
    if (binding == kNoNode) return;
    push(*owner, binding, step.distance + (owner == &user ? 0 : 4));
    add_definition(*owner, binding, slice_.candidates.back());
  }

  void add_definition(const ExaminedItem& owner, NodeId binding, Candidate use) {
    const ast::Nodes parameters = owner.as<ast::Fun>(binding).parameters;
    if (parameters.empty() || use.boundary.verdict == Verdict::Agree) return;
    const NodeId last = owner.bare(parameters.back());
    const auto is_same = [&](const Candidate& other) {
      return other.is_definition() && other.item == &owner && other.node == last;
    };
    if (std::ranges::any_of(slice_.candidates, is_same)) return;
    use.user = std::exchange(use.item, &owner);
    use.use = std::exchange(use.node, last);
    slice_.candidates.push_back(std::move(use));
  }

  Slicer& slicer_;
  Trials& trials_;
  const ExaminedItem& failing_;
  ErrorSlice& slice_;
  std::uint64_t reserve_;  // Work kept back for repairs and later conflicts.
  std::priority_queue<Step> pending_;
  // The expressions to hide. The first is empty, for the search for sole causes.
  std::vector<std::vector<NodeId>> alliances_{1};
  std::size_t alliance_ = 0;
  std::set<std::tuple<const ExaminedItem*, NodeId, std::size_t>> seen_;
};

const Candidate* ErrorSlice::find(const ExaminedItem* item, NodeId wanted) const {
  for (const Candidate& candidate : candidates) {
    if (candidate.item == item && candidate.node == wanted && !candidate.is_definition())
      return &candidate;
  }
  return nullptr;
}

bool ErrorSlice::is_elsewhere(const ExaminedItem& failing, const Candidate& candidate) const {
  if (candidate.item != &failing) return true;
  const NodeId definition = failing.enclosing(candidate.node, NodeKind::LetDef);
  return definition != kNoNode && !failing.contains(definition, node);
}

ErrorSlice Slicer::examine(std::uint32_t mistake) {
  const NodeId node = trials_.mistakes()[mistake].failure.node;
  ErrorSlice slice{.mistake = mistake, .node = trials_.failing().tree().unparen(node)};
  Search(*this, slice).run();
  try_fixes(slice);
  return slice;
}

std::optional<Candidate> Slicer::test(const ExaminedItem& item, NodeId node,
                                      std::uint32_t mistake) {
  const Place place{&item, node};
  // For a leaf, the trial apart from its context does the work of both.
  const bool is_leaf = item.size(node) == 1;
  const auto [without, is_new] = without_.try_emplace(place);
  if (is_new) {
    without->second = is_leaf ? trials_.apart(item, node, {}) : trials_.without(item, node, {});
  }
  if (without->second.keeps(mistake)) return std::nullopt;

  const auto [known, is_unmeasured] = measured_.try_emplace(place);
  if (is_unmeasured) {
    Outcome apart = is_leaf && is_new ? without->second : trials_.apart(item, node, {});
    known->second = {&item, node, without->second, std::move(apart),
                     measure_boundary(trials_, probe_, item, node)};
  }
  return known->second;
}

std::optional<Candidate> Slicer::test_without_allies(const ExaminedItem& item, NodeId node,
                                                     std::uint32_t mistake,
                                                     const std::vector<NodeId>& allies) {
  Outcome without = trials_.without(item, node, allies);
  if (without.keeps(mistake)) return std::nullopt;
  Outcome apart = trials_.apart(item, node, allies);
  return Candidate{&item,
                   node,
                   std::move(without),
                   std::move(apart),
                   measure_boundary(trials_, probe_, item, node),
                   {},
                   allies};
}

std::optional<Candidate> Slicer::test_pattern(const ExaminedItem& item, NodeId node,
                                              std::uint32_t mistake) {
  const Outcome apart = trials_.apart(item, node, {});
  if (apart.keeps(mistake)) return std::nullopt;
  return Candidate{&item, node, apart, apart, measure_boundary(trials_, probe_, item, node)};
}

// The usual mistakes everywhere first, in case the budget runs out.
void Slicer::try_fixes(ErrorSlice& slice) {
  for (const auto propose : {propose_usual_fixes, propose_guesses}) {
    for (Candidate& candidate : slice.candidates) {
      const ExaminedItem& item = *candidate.item;
      for (FixProposal& proposal :
           propose({item, candidate.node, candidate.boundary, probe_, slice, candidate})) {
        const EditResult* result = trials_.edited(item, proposal.edits);
        if (result == nullptr || result->outcome.keeps(slice.mistake)) continue;
        if (candidate.is_type()) candidate.ripple = trials_.ripple(item, result->exports);
        candidate.fixes.push_back({std::move(proposal), result});
      }
    }
  }
}

}  // namespace camlet::blame
