#include "server/lsp/features/features.h"
#include "server/shared/evaluation_json.h"
#include "server/shared/explanation_json.h"

namespace camlet::lsp {
namespace {

auto range_writer(DocumentRequest& request) {
  return [&request](TextRange range) { return request.range_of(range); };
}

// Without a derivation, the tree is one failed node that says why.
Json tree_json(DocumentRequest& request, const explain::Explanation& derived) {
  if (derived.derivation) return derivation_json<Json>(*derived.derivation, range_writer(request));
  return derivation_json<Json>({.judgement = derived.failure->message,
                                .range = derived.failure->range.value_or(derived.range),
                                .failed = true},
                               range_writer(request));
}

// A view's work, and how it ended.
Json work_json(DocumentRequest& request, const explain::Explanation& explained) {
  std::vector<explain::Section> sections = explained.sections;
  if (explained.failure) {
    sections.push_back({"Failure", {{explained.failure->message, 0, explained.failure->range}}});
  } else {
    sections.push_back({"Result", {{explained.principal->judgement(), 0, explained.range}}});
  }
  return sections_json<Json>(sections, range_writer(request));
}

std::string headed_text(DocumentRequest& request, std::string_view heading,
                        const explain::Explanation& explained) {
  return "== " + std::string(heading) + " ==\n\n" +
         explain::render_text(explained, request.document.buffer());
}

// The three views in one form. Their text follows `opening`.
Json views_json(DocumentRequest& request, const explain::Explanation& derived,
                const std::string& opening) {
  const auto view = [&](explain::View which) {
    return explain::explain(request.document, request.selection, which, derived.detail);
  };
  const explain::Explanation solved = view(explain::View::Constraints);
  const explain::Explanation inferred = view(explain::View::AlgorithmW);
  return {{"text", opening + headed_text(request, "Derivation", derived) + "\n" +
                       headed_text(request, "Constraints", solved) + "\n" +
                       headed_text(request, "Algorithm W", inferred)},
          {"derivation", tree_json(request, derived)},
          {"derivationNotes", work_json(request, derived)},
          {"constraints", work_json(request, solved)},
          {"w", work_json(request, inferred)}};
}

eval::Strategy read_strategy(const Json& strategy) {
  if (strategy.is_null()) return eval::Strategy::Value;
  for (const eval::StrategyInfo& each : eval::kStrategies) {
    if (strategy == each.name) return each.strategy;
  }
  throw RpcError(ErrorCode::InvalidParams,
                 "`strategy` must be `value`, `name`, `normal` or `applicative`.");
}

}  // namespace

Json explanation(DocumentRequest& request) {
  using explain::Detail;
  using explain::View;
  const bool on_error = explain::error_at(request.document, request.selection).has_value();
  if (!on_error && !explain::explainable_range(request.document, request.selection)) return nullptr;
  const auto view = [&](View which, Detail detail) {
    return explain::explain(request.document, request.selection, which, detail);
  };
  const explain::Explanation derived = view(View::Derivation, Detail::Full);
  Json result = {{"subject", derived.subject},
                 {"range", request.range_of(derived.range)},
                 {"ok", derived.ok()}};
  std::string opening;
  if (!derived.ok() || on_error) {
    const explain::Explanation argued = view(View::Why, Detail::Full);
    if (argued.shows_conflict() || (on_error && !argued.ok())) {
      result["why"] = work_json(request, argued);
      opening = headed_text(request, "Why this is an error", argued) + "\n";
    }
  }
  result.update(views_json(request, derived, opening));
  result["compact"] = views_json(request, view(View::Derivation, Detail::Compact), opening);
  return result;
}

Json reduction(DocumentRequest& request) {
  // No other request is served meanwhile, so the run is short. Writing a step down costs far more
  // than taking it.
  const eval::EvaluateOptions options{
      .strategy = read_strategy(member(request.params, "strategy")),
      .steps = true,
      .untyped = member(request.params, "untyped") == true,
      .fuel = 50'000,
      .most_recorded = 500,
      .into_library = member(request.params, "intoLibrary") == true};
  eval::Evaluation evaluation = eval::evaluate(request.document, options, request.offset());
  if (evaluation.error) {
    using Kind = eval::EvaluateError::Kind;
    if (evaluation.error->kind == Kind::NoExpression) return nullptr;
    std::string& message = evaluation.error->message;
    if (evaluation.error->kind == Kind::OutOfFuel) message += " `camlet --eval` goes further.";
    for (const Diagnostic& diagnostic : evaluation.diagnostics) {
      const std::uint32_t line = request.document.buffer().line_of(diagnostic.range.start) + 1;
      message += "\nLine " + std::to_string(line) + ": " + diagnostic.message;
    }
  }
  std::string text = eval::render_text(evaluation);
  if (!evaluation.note.empty()) text += evaluation.note + "\n";
  if (evaluation.error) text += evaluation.error->message + "\n";
  Json result = evaluation_json<Json>(evaluation, range_writer(request));
  result["text"] = std::move(text);
  result["latex"] = eval::render_latex(evaluation);
  return result;
}

}  // namespace camlet::lsp
