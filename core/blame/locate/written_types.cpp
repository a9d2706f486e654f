#include "core/blame/locate/written_types.h"

#include <algorithm>

#include "core/types/print/printer.h"

namespace camlet::blame {
namespace {

constexpr std::size_t kDeclaredTypesTried = 6;
constexpr std::size_t kLargestTypeWritten = 24;

// A trial declares types afresh, so they can only be compared by name.
bool look_alike(TypeProbe& probe, Type* left, Type* right) {
  left = probe.head(left);
  right = probe.head(right);
  if (is_undecided(probe.form(left)) || left->kind != right->kind || left->arity != right->arity) {
    return false;
  }
  return left->kind != TypeKind::Con || left->path->name == right->path->name;
}

// The side of the conflict that the written type is not on; null if it is on neither.
Type* opposite_side(TypeProbe& probe, const Failure& failure, Type* written) {
  if (failure.kind != Failure::Kind::Clash) return nullptr;
  if (look_alike(probe, written, failure.inner_found)) return failure.inner_expected;
  return look_alike(probe, written, failure.inner_expected) ? failure.inner_found : nullptr;
}

// Empty unless a person could write it there.
std::string spelled_out(TypeProbe& probe, const SymbolTable& symbols, Type* type, bool may_vary) {
  const std::vector<Type*> parts = parts_of(type, kLargestTypeWritten);
  const auto is_unwritable = [&](Type* part) {
    const TypeForm form = probe.form(part);
    return form == TypeForm::Unknown || (form == TypeForm::Variable && !may_vary);
  };
  if (parts.size() == kLargestTypeWritten || std::ranges::any_of(parts, is_unwritable)) return {};
  return TypePrinter(symbols).print(type);
}

bool is_in_declaration(const ExaminedItem& item, NodeId node) {
  while (is_type_expression(item.kind(node))) node = item.parent(node);
  return is_one_of(item.kind(node), NodeKind::ConstructorDecl, NodeKind::FieldDecl,
                   NodeKind::TypeDecl);
}

// The names of constructors and fields in the items of the slice, nearest the failure first.
std::vector<std::pair<const ExaminedItem*, NodeId>> member_names(const Trials& trials,
                                                                 const ErrorSlice& slice) {
  std::vector<const ExaminedItem*> items{&trials.failing()};
  for (const Candidate& candidate : slice.candidates) {
    if (std::ranges::count(items, candidate.item) == 0) items.push_back(candidate.item);
  }
  std::vector<std::pair<const ExaminedItem*, NodeId>> names;
  for (const ExaminedItem* item : items) {
    for (std::uint32_t index = 0; index < item->tree().size(); ++index) {
      if (is_one_of(item->kind(NodeId{index}), NodeKind::ConstructorName, NodeKind::FieldName)) {
        names.emplace_back(item, NodeId{index});
      }
    }
  }
  std::ranges::stable_sort(names, {}, [&](const auto& name) {
    return name.first == items.front() ? name.first->distance(name.second, slice.node)
                                       : ExaminedItem::kFar;
  });
  return names;
}

// A trial infers only the first users of a declaration again.
bool reaches_failure(const Trials& trials, const ExaminedItem& owner) {
  if (&owner == &trials.failing()) return true;
  const std::vector<ItemSource> users = trials.surroundings().users_of(owner.input().key);
  return users.size() < Surroundings::kMostUsers ||
         users.back().order >= trials.failing().source().order;
}

}  // namespace

std::optional<Candidate> test_written_type(Trials& trials, const ExaminedItem& item, NodeId node,
                                           std::uint32_t mistake) {
  Type* written = item.typed()[node].type;
  if (written == nullptr || is_one_of(item.kind(node), NodeKind::TypeAny, NodeKind::TypePoly))
    return {};
  const Outcome without = trials.without(item, node, {});
  if (without.keeps(mistake)) return std::nullopt;

  TypeProbe probe(trials.store());
  const bool is_declared = is_in_declaration(item, node);
  Type* opposite = opposite_side(probe, trials.mistakes()[mistake].failure, written);
  Type* meant = trials.last(item)[node].type;
  if (is_undecided(probe.form(meant))) meant = opposite;
  // Where `[]` or `None` is all that tells, the written type is likely what they hold.
  if (meant != nullptr && is_declared && find(meant)->arity == 1) {
    Type* content = find(meant)->args()[0];
    if (probe.form(content) == TypeForm::Variable) std::ignore = probe.bind(content, written);
  }

  Candidate candidate{&item, node, without, without};
  Boundary& boundary = candidate.boundary;
  boundary.verdict = Verdict::Clash;
  boundary.at_top = opposite != nullptr;
  boundary.own.form = boundary.own.part = probe.form(written);
  boundary.needed.form = boundary.needed.part = probe.form(meant);
  if (meant != nullptr && (is_declared || !probe.fits(meant, written))) {
    candidate.meant_type = spelled_out(probe, trials.store().symbols(), meant, !is_declared);
  }
  return candidate;
}

void add_declared_types(Trials& trials, ErrorSlice& slice, std::uint64_t reserve) {
  TypeProbe probe(trials.store());
  const Failure& failure = trials.mistakes()[slice.mistake].failure;
  std::set<DefId> seen;
  std::size_t tried = 0;
  for (const auto& [user, name] : member_names(trials, slice)) {
    if (!seen.insert(user->typed()[name].def).second) continue;
    const auto [owner, binder] = trials.declaration(*user, name);
    if (owner == nullptr || !reaches_failure(trials, *owner)) continue;
    for (const NodeId node : subtree(owner->tree(), owner->parent(binder))) {
      if (!is_type_expression(owner->kind(node)) || is_parenthesis(owner->kind(node)) ||
          opposite_side(probe, failure, owner->typed()[node].type) == nullptr ||
          slice.find(owner, node) != nullptr) {
        continue;
      }
      if (++tried > kDeclaredTypesTried || trials.work_left() < reserve + 2 * trials.price(*owner))
        return;
      if (auto candidate = test_written_type(trials, *owner, node, slice.mistake)) {
        slice.candidates.push_back(std::move(*candidate));
      }
    }
  }
}

}  // namespace camlet::blame
