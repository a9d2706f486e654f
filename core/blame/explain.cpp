#include "core/blame/explain.h"

#include <algorithm>

#include "core/blame/rank/syntax_class.h"
#include "core/messages/demand.h"
#include "core/messages/mismatch.h"

namespace camlet::blame {
namespace {

std::string name_of(const ExaminedItem& item, NodeId node) {
  return subject_of(item.input(), item.bracketed(node));
}

// Whether the node has the form of type by its own nature, rather than from something else.
bool is_source_of_type(const Candidate& candidate, TypeForm form) {
  using enum NodeKind;
  const ExaminedItem& item = *candidate.item;
  const NodeKind kind = item.kind(candidate.node);
  if (candidate.is_definition() || candidate.boundary.through_use ||
      candidate.boundary.own.part != form)
    return false;
  if (kind == Var)
    return candidate.boundary.owns_part && !item.is_from_this_file(candidate.node) &&
           form != TypeForm::Function;
  return candidate.boundary.own.form == form &&
         (candidate.is_type() || is_literal(kind) || is_pattern(kind) ||
          is_one_of(kind, List, Cons, Array, Tuple, Construct, Record, GetField, Fun, Function));
}

class Explainer {
 public:
  Explainer(Trials& trials, const ErrorSlice& slice, std::span<const Candidate* const> ranked,
            std::string_view hint)
      : trials_(trials),
        slice_(slice),
        ranked_(ranked),
        hint_(hint),
        mistake_(trials.mistakes()[slice.mistake]),
        original_(trials.failing().typed().diagnostics[mistake_.diagnostic]) {}

  ItemDiagnostic explain() {
    const Candidate& blamed = *ranked_.front();
    const bool is_failing = blamed.item == &trials_.failing();
    const bool is_own_place = is_failing && blamed.node == slice_.node && !blamed.is_definition();
    std::optional<ItemDiagnostic> result;
    if (blamed.is_type()) result = of_written_type(blamed);
    if (!result && is_own_place && mistake_.failure.kind == Failure::Kind::NotAFunction)
      result = as_reported();
    if (!result && is_failing) result = of_callee(blamed);
    if (!result) result = at_boundary(blamed);
    if (!result && is_own_place) result = as_reported();
    if (!result && is_failing && blamed.item->contains(blamed.node, slice_.node))
      result = around(blamed, as_reported());
    if (!result) result = around_a_part(blamed);
    if (!result) result = as_a_whole(blamed);
    result->code = original_.code;
    result->range = squiggle_of(trials_, blamed);
    std::erase_if(result->related,
                  [&](const auto& related) { return related.range == result->range; });
    const bool is_shown = is_failing && result->range.range.contains(original_.range.range);
    if (result->related.empty() && !is_shown)
      relate(*result, original_.range, "The types meet here.");
    return std::move(*result);
  }

 private:
  // One further line at most: the fix's hint says more than the checker's remark.
  [[nodiscard]] std::string ending(const std::string& remark) const {
    return hint_.empty() ? remark : "\n" + std::string(hint_);
  }

  [[nodiscard]] ItemDiagnostic as_reported() const {
    ItemDiagnostic result = original_;
    const std::size_t end = std::min(result.message.find('\n'), result.message.size());
    result.message = result.message.substr(0, end) + ending(result.message.substr(end));
    return result;
  }

  ItemDiagnostic of_written_type(const Candidate& candidate) {
    const ExaminedItem& item = *candidate.item;
    NodeId owner = candidate.node;
    while (is_type_expression(item.kind(owner))) owner = item.parent(owner);
    std::string subject = "The annotation says ";
    if (item.kind(owner) == NodeKind::ConstructorDecl) {
      subject =
          code_span(item.text(item.as<ast::ConstructorDecl>(owner).binder)) + " is declared with ";
    } else if (item.kind(owner) == NodeKind::FieldDecl) {
      subject = "The field " + code_span(item.text(item.as<ast::ValueSpec>(owner).binder)) +
                " is declared with ";
    }
    const bool is_known = std::ranges::any_of(candidate.fixes, [&](const CheckedFix& fix) {
      return fix.result->outcome.mends(slice_.mistake);
    });
    ItemDiagnostic result{
        .message =
            subject + short_quote(item.text(candidate.node)).value_or("this type") + ", but " +
            (is_known ? "the code that uses it needs " + code_span(candidate.meant_type) + "."
                      : "the code that uses it does not agree.")};
    relate(result, original_.range, first_line(original_.message));
    return result;
  }

  // The argument that a function cannot take says more than two whole function types.
  [[nodiscard]] std::optional<ItemDiagnostic> of_callee(const Candidate& candidate) const {
    const ExaminedItem& item = *candidate.item;
    const NodeId call = item.parent(candidate.node);
    if (candidate.is_definition() || item.callee_name(call) != candidate.node ||
        item.parent(slice_.node) != call || mistake_.failure.kind != Failure::Kind::Clash ||
        mistake_.failure.reason.kind != Reason::Kind::Argument ||
        !original_.message.starts_with('`'))
      return std::nullopt;
    ItemDiagnostic result = as_reported();
    result.related = {{original_.range, "This is the argument."}};
    return result;
  }

  // What the candidate is by itself, against what its place needs.
  std::optional<ItemDiagnostic> at_boundary(const Candidate& candidate) {
    if (candidate.boundary.verdict == Verdict::Agree || candidate.apart.keeps(slice_.mistake) ||
        candidate.is_type())
      return std::nullopt;
    const ExaminedItem& tried = candidate.is_definition() ? *candidate.user : *candidate.item;
    const NodeId node = candidate.is_definition() ? candidate.use : candidate.node;
    std::ignore = trials_.apart(tried, node, candidate.allies);
    TypeProbe probe(trials_.store());
    const auto found = find_disagreement(trials_, probe, tried, node);
    if (!found) return std::nullopt;

    const Failure& failure = found->failure;
    TypePrinter printer(trials_.store().symbols());
    printer.reserve_names(failure.found);
    printer.reserve_names(failure.expected);
    const std::string own = code_span(printer.print(failure.found));
    const std::string needed = code_span(printer.print(failure.expected));
    ItemDiagnostic result{.range = squiggle_of(trials_, candidate),
                          .message = capitalised(name_of(tried, node))};
    if (candidate.is_definition()) {
      result.message += " is defined here with type " + own + ", but it is used as " + needed;
      relate(result, trials_.place(tried, tried.range(node)), "It is used here.");
    } else {
      result.message +=
          " has type " + own + own_clause(result, candidate, *found, printer) + ", but ";
      result.message += demand_clause(result, candidate, *found, printer, needed);
    }
    if (const auto closing = closing_match(tried.input(), trials_.last(tried), failure)) {
      relate(result, trials_.place(tried, closing->range.range), closing->message);
    }
    std::string remark = explain_difference(trials_.store(), printer, failure);
    if (remark.empty() && mistake_.failure.kind == Failure::Kind::Occurs)
      remark = "\nAs written, a type would have to contain itself.";
    result.message += "." + ending(remark);
    return result;
  }

  // The nearest other place that the disagreeing part of a type starts from.
  [[nodiscard]] const Candidate* source_of(const Candidate& blamed, TypeForm form) const {
    const Boundary& boundary = blamed.boundary;
    if (boundary.verdict != Verdict::Clash || boundary.own.part == boundary.needed.part)
      return nullptr;
    const auto found = std::ranges::find_if(slice_.candidates, [&](const Candidate& other) {
      const bool overlaps =
          other.item == blamed.item && (other.item->contains(other.node, blamed.node) ||
                                        other.item->contains(blamed.node, other.node));
      return !overlaps && is_source_of_type(other, form);
    });
    return found == slice_.candidates.end() ? nullptr : &*found;
  }

  void relate_source(ItemDiagnostic& result, const Candidate& source, TypePrinter& printer,
                     Type* part) {
    relate(result, squiggle_of(trials_, source),
           code_span(printer.print(part)) + " comes from here.");
  }

  // Whether its own parts disagree, so that it has no one type.
  [[nodiscard]] bool is_mixed_list(const Candidate& candidate) const {
    const ExaminedItem& item = *candidate.item;
    return is_one_of(item.kind(candidate.node), NodeKind::List, NodeKind::Cons) &&
           std::ranges::any_of(trials_.last(item).mistakes, [&](const Mistake& each) {
             return item.parent(each.failure.node) == candidate.node;
           });
  }

  // Shows where the candidate gets its type, if not from its own text.
  std::string own_clause(ItemDiagnostic& result, const Candidate& candidate,
                         const Disagreement& found, TypePrinter& printer) {
    const ExaminedItem& item = *candidate.item;
    if (found.use != kNoNode && !found.use_makes_need) {
      relate(result, trials_.place(*found.user, found.user->range(found.use)), "It is used here.");
      // A name that is defined elsewhere has its type whatever uses it.
      if (item.kind(candidate.node) == NodeKind::Var && item.declaration(candidate.node) == kNoNode)
        return {};
      return ", given how " + name_of(*found.user, found.use) + " is used";
    }
    if (is_mixed_list(candidate)) return ", going by its first element";
    const NodeId name = item.kind(candidate.node) == NodeKind::Var
                            ? candidate.node
                            : item.callee_name(candidate.node);
    if (name == kNoNode || !item.is_from_this_file(name)) return {};
    if (const Candidate* source = source_of(candidate, candidate.boundary.own.part)) {
      relate_source(result, *source, printer, found.failure.inner_found);
    } else if (const NodeId variable = item.declaration(name);
               variable != kNoNode && name == candidate.node) {
      relate(result, trials_.place(item, item.range(variable)), "It is defined here.");
    }
    return {};
  }

  std::string demand_clause(ItemDiagnostic& result, const Candidate& candidate,
                            const Disagreement& found, TypePrinter& printer,
                            const std::string& needed) {
    const ExaminedItem& item = *candidate.item;
    const Role role = role_of(item, item.value_owner(candidate.node));
    Demand demand =
        describe_demand(item.input(), trials_.last(item), trials_.store(), found.failure, needed);
    if (found.use_makes_need) {
      demand = {.clause = "the way " + name_of(*found.user, found.use) + " is used needs " +
                          needed + " here"};
      relate(result, trials_.place(*found.user, found.user->range(found.use)), "It is used here.");
      return demand.clause;
    }
    if (role == Role::Callee || role == Role::Operator) return "it is used here as " + needed;
    if (is_first_branch(candidate)) {
      relate(result, original_.range, "The later branch is here.");
      return "a later branch has type " + needed;
    }
    if (!demand.label.empty()) {
      relate(result, trials_.place(item, demand.source), std::move(demand.label));
      return demand.clause;
    }
    const Candidate* source = source_of(candidate, candidate.boundary.needed.part);
    if (source == nullptr || (source->item == &item && item.range(source->node) == demand.source))
      return demand.clause;
    relate_source(result, *source, printer, found.failure.inner_expected);
    const auto quote = short_quote(source->item->text(source->node));
    return demand.is_plain && quote && !source->is_type() ? demand.clause + ", because of " + *quote
                                                          : demand.clause;
  }

  // Whether the failure is a later branch that disagrees with this one.
  [[nodiscard]] bool is_first_branch(const Candidate& candidate) const {
    const Reason& reason = mistake_.failure.reason;
    const ExaminedItem& item = *candidate.item;
    return &item == &trials_.failing() && reason.kind == Reason::Kind::EarlierBranch &&
           item.bare(reason.source) == item.value_owner(candidate.node);
  }

  // The same error, said of an expression around its place.
  static ItemDiagnostic around(const Candidate& outer, ItemDiagnostic inner) {
    constexpr std::string_view kPointer = "This ";
    if (inner.message.starts_with(kPointer)) inner.message.replace(0, kPointer.size(), "an inner ");
    inner.related.resize(std::min<std::size_t>(inner.related.size(), 1));
    inner.related.push_back({inner.range, "The types meet here."});
    inner.message = "In " + name_of(*outer.item, outer.node) + ", " + uncapitalised(inner.message);
    return inner;
  }

  std::optional<ItemDiagnostic> around_a_part(const Candidate& outer) {
    for (const Candidate* part : ranked_.subspan(1)) {
      if (part->item != outer.item || !outer.item->contains(outer.node, part->node)) continue;
      if (role_of(*part->item, part->node) == Role::Operator) continue;
      if (auto inner = at_boundary(*part)) return around(outer, std::move(*inner));
    }
    return std::nullopt;
  }

  [[nodiscard]] ItemDiagnostic as_a_whole(const Candidate& candidate) const {
    std::string consequence = uncapitalised(as_reported().message);
    constexpr std::string_view kPointer = "this ";
    if (consequence.starts_with(kPointer)) consequence.replace(0, kPointer.size(), "another ");
    constexpr std::string_view kPlace = "` is needed here";
    if (const std::size_t at = consequence.find(kPlace); at != std::string::npos)
      consequence.replace(at, kPlace.size(), "` is needed there");
    return {.message = capitalised(name_of(*candidate.item, candidate.node)) +
                       " leads to a conflict elsewhere: " + consequence};
  }

  Trials& trials_;
  const ErrorSlice& slice_;
  std::span<const Candidate* const> ranked_;
  std::string_view hint_;
  const Mistake& mistake_;
  const ItemDiagnostic& original_;
};

}  // namespace

ItemRange squiggle_of(const Trials& trials, const Candidate& candidate) {
  const ExaminedItem& item = *candidate.item;
  if (candidate.is_definition()) {
    // From the last parameter on, the definition is a function of its own.
    const NodeId binding = item.parent(item.parent(candidate.node));
    return trials.place(
        item, {item.range(item.bracketed(candidate.node)).start, item.range(binding).end});
  }
  const bool is_tuple = is_one_of(item.kind(candidate.node), NodeKind::Tuple, NodeKind::PatTuple);
  return trials.place(item, item.range(is_tuple ? item.bracketed(candidate.node) : candidate.node));
}

ItemDiagnostic explain_conflict(Trials& trials, const ErrorSlice& slice,
                                std::span<const Candidate* const> ranked, std::string_view hint) {
  return Explainer(trials, slice, ranked, hint).explain();
}

void relate(ItemDiagnostic& diagnostic, ItemRange range, std::string message) {
  const auto is_same = [&](const auto& related) { return related.range == range; };
  if (range == diagnostic.range || std::ranges::any_of(diagnostic.related, is_same)) return;
  diagnostic.related.push_back({range, std::move(message)});
}

void offer(ItemDiagnostic& diagnostic, const Trials& trials, const ExaminedItem& item,
           const FixProposal& proposal, bool preferred) {
  ItemDiagnostic::Fix fix{.title = proposal.title, .preferred = preferred};
  for (const TextEdit& edit : proposal.edits)
    fix.edits.push_back({trials.place(item, edit.range), edit.text});
  const auto is_same = [&](const auto& other) {
    return other.edits == fix.edits || other.title == fix.title;
  };
  if (std::ranges::none_of(diagnostic.fixes, is_same)) diagnostic.fixes.push_back(std::move(fix));
}

}  // namespace camlet::blame
