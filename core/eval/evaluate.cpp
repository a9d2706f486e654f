#include "core/eval/evaluate.h"

#include "core/eval/reduce/reducer.h"
#include "core/eval/translate/translator.h"
#include "core/syntax/ast.h"

namespace camlet::eval {
namespace {

// A step may copy a large term, so fuel alone does not bound the time.
std::uint64_t work_allowance(std::uint64_t fuel) {
  constexpr std::uint64_t kBase = 5'000'000;
  constexpr std::uint64_t kPerStep = 30;
  return kBase + std::min(fuel, std::uint64_t{1} << 56) * kPerStep;
}

bool comes_from_parser(const Document& document, const Diagnostic& diagnostic) {
  if (diagnostic.code != Code::LimitExceeded) {
    return diagnostic.code == Code::SyntaxError || diagnostic.code == Code::Unsupported;
  }
  if (document.items().empty()) return true;
  const Item& item = *document.items()[document.item_index_at(diagnostic.range.start)];
  return std::any_of(item.parsed.diagnostics.begin(), item.parsed.diagnostics.end(),
                     [](const ItemDiagnostic& own) { return own.code == Code::LimitExceeded; });
}

// Throws if errors that start at or before `end` forbid evaluation, and lists them.
void require_accepted(Document& document, Offset end, bool untyped,
                      std::vector<Diagnostic>& errors) {
  bool parsed = true;
  for (Diagnostic& diagnostic : document.diagnostics().diagnostics) {
    if (!diagnostic.is_error() || diagnostic.range.start > end) continue;
    const bool of_syntax = comes_from_parser(document, diagnostic);
    parsed = parsed && !of_syntax;
    if (!untyped || of_syntax) errors.push_back(std::move(diagnostic));
  }
  if (errors.empty()) return;
  std::string message = "The program has errors, so it was not evaluated.";
  if (parsed) message += " `camlet --eval --untyped` skips the type check.";
  throw EvaluateError{EvaluateError::Kind::Rejected, std::move(message), errors.front().range};
}

// Whether it is an expression with a step to take, and with nothing in it that has no rule.
bool can_run_alone(Document& document, const EvaluateOptions& options, const Selection& part) {
  const NodeKind kind = part.item->tree().kind(part.node);
  if (kind == NodeKind::Binding || kind == NodeKind::Paren) return false;
  Terms terms(work_allowance(0));
  Program program(terms, options, document.dialect());
  try {
    const TermPtr term = Translator(document, program).translate(part);
    return !term->has_shape() && term->kind != Term::Kind::Defined;
  } catch (const EvaluateError&) {
    return false;
  }
}

// For the `fact 5` of `print_int (fact 5)`: the largest expression there that can be evaluated.
std::optional<Selection> pure_part_at(Document& document, const EvaluateOptions& options,
                                      Offset position) {
  constexpr std::size_t kMostTries = 16;
  const std::vector<Selection> around = select_around(document, {position, position});
  for (const Selection& part : std::span(around).last(std::min(around.size(), kMostTries))) {
    if (can_run_alone(document, options, part)) return part;
  }
  return std::nullopt;
}

void run(Evaluation& evaluation, Document& document, const EvaluateOptions& options,
         const Selection& selection) {
  evaluation.range = selection.range;
  Terms terms(work_allowance(options.fuel));
  Program program(terms, options, document.dialect());
  TermPtr term = Translator(document, program).translate(selection);
  const PrintStyle style{program.dialect, options.nameless};
  evaluation.start = print_term(*term, style.within(kStepWidth)).text;
  Reducer(program, *term, evaluation).run(term);
  evaluation.result = print_term(*term, style).text;
}

void evaluate_into(Evaluation& evaluation, Document& document, const EvaluateOptions& options,
                   std::optional<Offset> position) {
  const std::optional<Selection> selection = select_top_level(document, position);
  Offset end = document.buffer().size();
  if (selection) {
    evaluation.range = selection->range;
    if (position) end = document.start_of(*selection->item) + selection->item->parsed.length;
  }
  require_accepted(document, end, options.untyped, evaluation.diagnostics);
  if (!selection) {
    throw EvaluateError{EvaluateError::Kind::NoExpression,
                        "There is no expression or definition to evaluate."};
  }
  try {
    run(evaluation, document, options, *selection);
  } catch (const EvaluateError& error) {
    const bool refused = error.kind == EvaluateError::Kind::NoRule && evaluation.start.empty();
    if (!refused || !position || document.dialect() == Dialect::Lambda) throw;
    const std::optional<Selection> part = pure_part_at(document, options, *position);
    if (!part) throw;
    run(evaluation, document, options, *part);
    evaluation.note = "Only this part of the item was evaluated. " + error.message;
  }
}

}  // namespace

const StrategyInfo& info_of(Strategy strategy) {
  return *std::find_if(std::begin(kStrategies), std::end(kStrategies),
                       [&](const StrategyInfo& each) { return each.strategy == strategy; });
}

Evaluation evaluate(Document& document, const EvaluateOptions& options,
                    std::optional<Offset> position) {
  Evaluation evaluation{.strategy = options.strategy};
  try {
    evaluate_into(evaluation, document, options, position);
  } catch (const EvaluateError& error) {
    evaluation.error = error;
    evaluation.note.clear();
  } catch (const LimitReached& limit) {
    evaluation.error = {EvaluateError::Kind::TooLarge, limit.what()};
  }
  return evaluation;
}

std::optional<TextRange> evaluable_range(const Document& document, std::optional<Offset> position) {
  const std::optional<Selection> selection = select_top_level(document, position);
  if (!selection) return std::nullopt;
  const Tree& tree = selection->item->tree();
  if (document.dialect() != Dialect::Lambda && tree.kind(selection->node) == NodeKind::Binding) {
    const ast::Binding binding(tree, selection->node);
    const NodeKind body = tree.kind(tree.unparen(binding.body));
    if (binding.is_function() || body == NodeKind::Fun || body == NodeKind::Function) {
      return std::nullopt;
    }
  }
  return selection->range;
}

std::string_view name_of(EvaluateError::Kind kind) {
  using enum EvaluateError::Kind;
  switch (kind) {
    case NoExpression: return "no-expression";
    case Rejected: return "rejected";
    case NoRule: return "no-rule";
    case OutOfFuel: return "out-of-fuel";
    case TooLarge: return "too-large";
    case Loop: return "loop";
    case Exception: return "exception";
    case DivisionByZero: return "division-by-zero";
    case MatchFailure: return "match-failure";
    case FunctionalComparison: return "functional-comparison";
    case Stuck: return "stuck";
  }
  return {};
}

}  // namespace camlet::eval
