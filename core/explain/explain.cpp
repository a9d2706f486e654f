#include "core/explain/explain.h"

#include "core/explain/algorithm_w/algorithm_w.h"
#include "core/explain/derivation/derivation.h"
#include "core/explain/equations/argument.h"
#include "core/explain/equations/constraints.h"
#include "core/explain/term/lowering.h"
#include "core/explain/types/type_names.h"
#include "core/present/plain_text.h"
#include "core/workspace/workspace.h"

namespace camlet::explain {
namespace {

constexpr std::size_t kSubjectWidth = 200;

bool is_type_error(const Diagnostic& diagnostic) {
  return diagnostic.code == Code::TypeMismatch || diagnostic.code == Code::InfiniteType;
}

ExplainFailure failure_from(const ItemDiagnostic& diagnostic, Offset item_start) {
  using Kind = ExplainFailure::Kind;
  const Kind kind = diagnostic.code == Code::LimitExceeded ? Kind::Limit
                    : diagnostic.code == Code::Unsupported ? Kind::NoRule
                                                           : Kind::SourceError;
  return {kind, printable(diagnostic.message), diagnostic.range.range.shifted(item_start)};
}

// Throws the first error that the parser found in `range`.
void require_parsed(const Document& document, TextRange range) {
  const auto items = document.items();
  if (items.empty()) return;
  for (std::size_t i = document.item_index_at(range.start); i < items.size(); ++i) {
    const Offset start = document.start_of(*items[i]);
    if (start > range.end) return;
    for (const ItemDiagnostic& diagnostic : items[i]->parsed.diagnostics) {
      const TextRange place = diagnostic.range.range.shifted(start);
      if (diagnostic.is_error() && place.start <= range.end && range.start <= place.end) {
        throw failure_from(diagnostic, start);
      }
    }
  }
}

// The first unification that failed in the selection, or null. Throws any other mistake there,
// unless such a failure is all that is wanted and there is one.
const Failure* failed_unification(const CheckedSelection& checked, bool alone_wanted) {
  const Failure* first = nullptr;
  const Mistake* other = nullptr;
  for (const Mistake& mistake : checked.typed->mistakes) {
    const bool inside =
        mistake.node == kNoNode || checked.extent.contains(checked.range_of(mistake.node));
    if (!inside && mistake.code != Code::LimitExceeded) continue;
    if (mistake.failure.node == kNoNode || mistake.failure.kind == Failure::Kind::Escape) {
      if (other == nullptr) other = &mistake;
    } else if (first == nullptr) {
      first = &mistake.failure;
    }
  }
  if (other == nullptr || (alone_wanted && first != nullptr)) return first;
  throw failure_from(checked.typed->diagnostics[other->diagnostic], checked.start);
}

CheckerConflict conflict_of(const Failure& failure, const CheckedSelection& checked,
                            TypeImporter& types) {
  if (failure.kind != Failure::Kind::NotAFunction) {
    return {{types.import(failure.inner_found), types.import(failure.inner_expected)},
            checked.range_of(checked.tree().unparen(failure.node))};
  }
  Mono result = types.import(failure.found);
  for (std::size_t i = 0; i < failure.reason.index && result->kind == MonoNode::Kind::Arrow; ++i) {
    result = result->args[1];
  }
  const Mono parameter = variable_type(types.fresh());
  return {{result, arrow_type(parameter, variable_type(types.fresh()))},
          checked.range_of(failure.node).cover(checked.range_of(failure.reason.source))};
}

PrincipalPair principal_pair(const Subject& subject, const Typing& typing,
                             const SymbolTable& symbols) {
  TypeNames names(symbols, TypeNames::Style::Letters);
  PrincipalPair pair;
  for (std::size_t i = 0; i < typing.assumptions.size(); ++i) {
    pair.context.push_back({subject.variables[subject.assumptions[i].variable].name,
                            names.show(typing.assumptions[i])});
  }
  pair.type = names.show(typing.type);
  return pair;
}

void explain_checked(const CheckedSelection& checked, std::optional<TextRange> squiggle,
                     Explanation& explanation) {
  const Failure* failure = failed_unification(checked, explanation.view == View::Why);
  const bool argues = explanation.view == View::Why && failure != nullptr;
  Budget budget;
  const Wording wording{checked.document.workspace().symbols(), checked.source, budget,
                        explanation.detail};
  TypeImporter types(budget);
  if (failure != nullptr) types.look_back_to(*failure);
  const Subject subject =
      Lowering(checked, types, argues ? Lowering::Gaps::Skipped : Lowering::Gaps::Refused).lower();

  Working working;
  switch (explanation.view) {
    case View::Derivation: {
      std::optional<CheckerConflict> conflict;
      if (failure != nullptr) conflict = conflict_of(*failure, checked, types);
      working = present_derivation(subject, derive(subject, budget), conflict, wording);
      break;
    }
    case View::Constraints: working = solve_constraints(subject, wording); break;
    case View::AlgorithmW: working = run_algorithm_w(subject, wording); break;
    case View::Why: working = argue(subject, squiggle, wording); break;
  }
  // OCaml's typing goes beyond the textbook's in a few corners. The checker has the last word.
  if (working.failure.has_value() != (failure != nullptr)) {
    if (subject.first_gap) throw ExplainFailure(*subject.first_gap);
    throw_no_rule(
        failure != nullptr ? "what makes this term ill-typed" : "what makes this term well-typed",
        explanation.range);
  }
  explanation.derivation = std::move(working.derivation);
  explanation.sections = std::move(working.sections);
  explanation.failure = std::move(working.failure);
  if (working.typing) {
    explanation.principal = principal_pair(subject, *working.typing, wording.symbols);
  }
}

// One request, which may try several subjects.
struct Inquiry {
  [[nodiscard]] Explanation about(const std::optional<Selection>& selection) const {
    Explanation explanation{view, detail};
    try {
      fill(explanation, selection);
    } catch (const ExplainFailure& failure) {
      explanation.failure = failure;
    } catch (const LimitReached& limit) {
      explanation = {view, detail};
      explanation.failure = {ExplainFailure::Kind::Limit, limit.what()};
    }
    return explanation;
  }

  void fill(Explanation& explanation, const std::optional<Selection>& selection) const {
    const Offset end = document.buffer().size();
    if (!selection) {
      if (!wanted) require_parsed(document, {0, end});
      throw ExplainFailure{ExplainFailure::Kind::NoExpression,
                           wanted ? "There is no expression or definition to explain at this place."
                                  : "There is no expression or definition to explain."};
    }
    const CheckedSelection checked(document, *selection);
    explanation.range = selection->range;
    explanation.subject = checked.source.quote(selection->range, kSubjectWidth);
    // What follows the last item may be the rest of it, cut off by a syntax error.
    const Offset item_end = checked.start + checked.item.parsed.length;
    require_parsed(document, checked.top_level
                                 ? TextRange{checked.range_of(checked.tree().root()).start,
                                             wanted ? item_end : end}
                                 : checked.extent);
    explain_checked(checked, error ? std::optional(error->range) : std::nullopt, explanation);
  }

  // The whole definition has every equation of a type error. Where it has no rule, a part of it may
  // do. A definition that is blamed for a conflict in another has none, but points at that one.
  [[nodiscard]] std::vector<Selection> subjects_for_error() const {
    constexpr std::size_t kMostSubjects = 12;
    std::vector<Selection> subjects = select_around(document, error->range);
    if (subjects.size() > kMostSubjects) subjects.resize(kMostSubjects);
    for (const Diagnostic::Related& related : error->related) {
      const std::vector<Selection> around = select_around(document, related.range);
      if (around.empty() || around.front().range.contains(error->range)) continue;
      if (subjects.size() < 2 * kMostSubjects) subjects.push_back(around.front());
    }
    return subjects;
  }

  [[nodiscard]] Explanation answer() const {
    Explanation plain = about(select_smallest(document, wanted));
    if (!error) return plain;
    ExplainFailure fallback{ExplainFailure::Kind::SourceError, printable(error->message),
                            error->range};
    if (is_type_error(*error)) {
      if (plain.shows_conflict() && view != View::Why) return plain;
      for (const Selection& subject : subjects_for_error()) {
        Explanation wider = about(subject);
        if (wider.shows_conflict()) return wider;
        if (wider.ok() || fallback.kind != ExplainFailure::Kind::SourceError) continue;
        if (wider.failure->kind == ExplainFailure::Kind::SourceError) continue;
        fallback.kind = wider.failure->kind;
        fallback.message += " " + wider.failure->message;
      }
      if (plain.shows_conflict()) return plain;
    } else if (view != View::Why) {
      return plain;
    }
    return {.view = view,
            .detail = detail,
            .subject = plain.subject,
            .range = plain.subject.empty() ? error->range : plain.range,
            .failure = fallback};
  }

  Document& document;
  std::optional<TextRange> wanted;
  View view;
  Detail detail;
  std::optional<Diagnostic> error;
};

}  // namespace

std::string PrincipalPair::judgement() const {
  const std::string assumed =
      joined(context, ", ", [](const Assumption& each) { return each.name + " : " + each.type; });
  return assumed + (context.empty() ? "⊢ " : " ⊢ ") + type;
}

Explanation explain(Document& document, std::optional<TextRange> selection, View view,
                    Detail detail) {
  std::optional<Diagnostic> error;
  if (selection || view == View::Why) {
    error = error_at(document, selection.value_or(TextRange{0, document.buffer().size()}));
    if (!selection && error) selection = error->range;
  }
  return Inquiry{document, selection, view, detail, std::move(error)}.answer();
}

std::optional<Diagnostic> error_at(Document& document, TextRange selection) {
  std::optional<Diagnostic> found;
  for (Diagnostic& diagnostic : document.diagnostics().diagnostics) {
    if (!diagnostic.is_error() || !overlap(diagnostic.range, selection)) continue;
    if (is_type_error(diagnostic)) return std::move(diagnostic);
    // An open term is a subject like any other in the calculus.
    const bool is_free_variable =
        document.dialect() == Dialect::Lambda &&
        (diagnostic.code == Code::UnboundValue || diagnostic.code == Code::UnboundConstructor);
    if (!found && !is_free_variable) found = std::move(diagnostic);
  }
  return found;
}

std::optional<TextRange> explainable_range(const Document& document,
                                           std::optional<TextRange> selection) {
  const std::optional<Selection> found = select_smallest(document, selection);
  return found ? std::optional(found->range) : std::nullopt;
}

std::string_view name_of(ExplainFailure::Kind kind) {
  using enum ExplainFailure::Kind;
  switch (kind) {
    case Clash: return "clash";
    case Occurs: return "occurs";
    case SourceError: return "source-error";
    case NoRule: return "no-rule";
    case Limit: return "limit";
    case NoExpression: return "no-expression";
  }
  return {};
}

}  // namespace camlet::explain
