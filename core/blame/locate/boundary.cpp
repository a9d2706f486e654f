#include "core/blame/locate/boundary.h"

#include <algorithm>
#include <set>
#include <tuple>

namespace camlet::blame {
namespace {

constexpr int kUsesTried = 24;
constexpr std::size_t kVariablesKept = 3;
constexpr std::size_t kPartsSearched = 64;
constexpr int kDefinitionsCrossed = 3;
constexpr std::size_t kLargestSizeCounted = 15;

// Follows the definitions around a node to their uses, until one of those makes the types disagree.
class UseSearch {
 public:
  UseSearch(const Trials& trials, TypeProbe& probe, Type* own, Type* needed)
      : trials_(trials), probe_(probe), own_(own), needed_(needed) {}

  std::optional<Disagreement> from(const ExaminedItem& item, NodeId node, int crossings_left) {
    if (const auto why = probe_.disagreement(own_, needed_)) {
      const bool is_cycle = why->kind == UnifyFailure::Kind::Occurs;
      return Disagreement{{.kind = is_cycle ? Failure::Kind::Occurs : Failure::Kind::Clash,
                           .found = own_,
                           .expected = needed_,
                           .inner_found = why->left,
                           .inner_expected = why->right}};
    }
    if (crossings_left == 0) return std::nullopt;
    NodeId binding = node;
    for (int level = 0; level < kDefinitionsCrossed; ++level) {
      binding = item.enclosing(binding, NodeKind::Binding);
      if (binding == kNoNode) break;
      for (const NodeId variable :
           pattern_variables(item.tree(), item.as<ast::Binding>(binding).pattern)) {
        if (auto found = through(item, binding, variable, crossings_left - 1)) return found;
      }
    }
    return std::nullopt;
  }

  // A disagreement names the first use on the way to it. This is the one at which it showed.
  std::pair<const ExaminedItem*, NodeId> last_use{nullptr, kNoNode};

 private:
  std::optional<Disagreement> through(const ExaminedItem& owner, NodeId binding, NodeId variable,
                                      int crossings_left) {
    const DefId def = owner.typed()[variable].def;
    const ExaminedItem& user = def.is_local() ? owner : trials_.failing();
    for (const NodeId use : user.uses(def)) {
      if (--tries_left_ < 0) break;
      if (&user == &owner && owner.contains(binding, use)) continue;
      const std::size_t before = probe_.mark();
      if (!probe_.bind(trials_.last(owner)[variable].type, trials_.last(user)[use].type)) continue;
      if (auto found = from(user, use, crossings_left)) {
        if (found->use == kNoNode) last_use = {&user, use};
        return Disagreement{found->failure, &user, use};
      }
      probe_.undo(before);
    }
    return std::nullopt;
  }

  const Trials& trials_;
  TypeProbe& probe_;
  Type* own_;
  Type* needed_;
  int tries_left_ = kUsesTried;
};

TypeForm final_result(TypeProbe& probe, Type* type) { return probe.form(probe.final_result(type)); }

std::string neutral_value(TypeProbe& probe, Type* type, bool is_whole) {
  type = probe.head(type);
  switch (probe.form(type)) {
    case TypeForm::Int: return "0";
    case TypeForm::Float: return "0.";
    case TypeForm::String: return "\"\"";
    case TypeForm::Unit: return "()";
    case TypeForm::List: return "[]";
    case TypeForm::Option: return "None";
    case TypeForm::Array: return "[||]";
    case TypeForm::Function:
      return is_whole && probe.fits(type->parameter(), type->result()) ? "(fun x -> x)" : "";
    case TypeForm::Tuple: break;
    default: return {};
  }
  std::string parts;
  for (Type* part : type->args()) {
    const std::string value = is_whole ? neutral_value(probe, part, false) : "";
    if (value.empty()) return {};
    parts += (parts.empty() ? "(" : ", ") + value;
  }
  return parts + ")";
}

Boundary::Side measure_side(TypeProbe& probe, Type* type, Type* other, Type* part) {
  type = probe.head(type);
  Boundary::Side side{
      .form = probe.form(type),
      .part = probe.form(part),
      .result = final_result(probe, type),
      .arity = static_cast<std::uint8_t>(probe.arity(type)),
      .size = static_cast<std::uint8_t>(parts_of(type, kLargestSizeCounted).size())};
  if (type->kind == TypeKind::Tuple) side.width = std::min<std::size_t>(type->arity, side.size);
  if (type->arity > 0) {
    side.content = probe.form(type->args()[0]);
    side.content_fits = probe.fits(type->args()[0], other);
  }
  std::uint8_t required = 0;
  for (std::size_t count = 0; count < side.arity && side.result_fits == 0; ++count) {
    Type* arrow = probe.head(probe.result_after(type, count));
    required += arrow->label_kind == LabelKind::Optional ? 0 : 1;
    if (probe.fits(arrow->result(), other)) side.result_fits = required;
  }
  return side;
}

void measure_scope(TypeProbe& probe, const ExaminedItem& item, const TypedItem& trial, NodeId node,
                   Boundary& boundary) {
  Type* needed = trial.needed_of_detached;
  Type* own = probe.head(trial[node].type);
  std::set<Symbol> seen;
  for (const NodeId variable : item.variables_near(node)) {
    Type* type = probe.head(trial[variable].type);
    if (!seen.insert(item.tree().name(variable)).second || type->kind == TypeKind::Error) continue;
    const auto keep = [&](std::vector<NodeId>& nearest) {
      if (nearest.size() < kVariablesKept) nearest.push_back(variable);
    };
    const bool is_unused = item.is_unused(variable);
    boundary.unused += is_unused;
    if (probe.fits(type, needed)) {
      ++boundary.fitting;
      boundary.unused_fits |= is_unused;
      keep(boundary.substitutes);
    }
    if (own->kind == TypeKind::Arrow && probe.fits(type, own->parameter()))
      keep(boundary.arguments);
    if (type->kind != TypeKind::Arrow || !probe.fits(probe.final_result(type), needed)) continue;
    ++boundary.producing;
    if (!probe.fits(type->parameter(), own)) continue;
    ++boundary.converting;
    keep(boundary.converters);
  }
}

}  // namespace

std::optional<Disagreement> find_disagreement(const Trials& trials, TypeProbe& probe,
                                              const ExaminedItem& item, NodeId node) {
  const TypedItem& trial = trials.last(item);
  if (trial[node].type == nullptr || trial.needed_of_detached == nullptr) return std::nullopt;
  const std::vector<Type*> needed_here = parts_of(trial.needed_of_detached, kPartsSearched);
  UseSearch search(trials, probe, trial[node].type, trial.needed_of_detached);
  auto found = search.from(item, node, kDefinitionsCrossed);
  if (found) {
    found->failure.node = node;
    found->failure.reason = trial[node].reason;
    found->use_makes_need =
        found->use != kNoNode && std::ranges::none_of(needed_here, [&](Type* part) {
          return part->kind != TypeKind::Var && find(part) == find(found->failure.inner_expected);
        });
    if (!found->use_makes_need) std::tie(found->user, found->use) = search.last_use;
  }
  return found;
}

Boundary measure_boundary(const Trials& trials, TypeProbe& probe, const ExaminedItem& item,
                          NodeId node) {
  const TypedItem& trial = trials.last(item);
  const std::size_t before = probe.mark();
  Boundary boundary{.reason = trial[node].reason.kind};
  if (const NodeId binding = item.enclosing(node, NodeKind::Binding); binding != kNoNode) {
    boundary.function_result = final_result(probe, trial[binding].type);
  }
  if (const auto parts = item.tree().children(item.tree().root());
      !parts.empty() && parts.front() != kNoNode) {
    boundary.item_result = final_result(probe, trial[parts.front()].type);
  }

  const std::vector<Type*> own_parts = parts_of(probe.head(trial[node].type), kPartsSearched);
  Failure failure;
  if (const auto found = find_disagreement(trials, probe, item, node)) {
    failure = found->failure;
    const bool is_clash = failure.kind == Failure::Kind::Clash;
    boundary.verdict = is_clash ? Verdict::Clash : Verdict::Occurs;
    boundary.owns_part = std::ranges::count(own_parts, failure.inner_found) > 0;
    boundary.through_use = found->use != kNoNode;
    boundary.at_top = failure.inner_found == probe.head(failure.found) ||
                      failure.inner_found == probe.head(failure.expected);
  }
  Type* own = trial[node].type;
  Type* needed = trial.needed_of_detached;
  boundary.own = measure_side(probe, own, needed, failure.inner_found);
  boundary.needed = measure_side(probe, needed, own, failure.inner_expected);
  if (!item.ancestry().in_pattern(node)) measure_scope(probe, item, trial, node, boundary);
  boundary.neutral_value = neutral_value(probe, needed, true);
  probe.undo(before);
  return boundary;
}

}  // namespace camlet::blame
