// `--eval`
#include "server/cli/commands.h"
#include "server/cli/safe_text.h"
#include "server/cli/text_report.h"

namespace camlet::cli {

ExitStatus run_evaluate(const Options& options, Console& console) {
  using Kind = lambda::EvaluateError::Kind;
  const Palette palette = Palette::of(use_color(options.color));
  const Source source(new_workspace(include_folders(options)),
                      single_input(options, options.text ? "" : options.paths.front()));
  if (report_if_not_text(source, console, palette)) return ExitStatus::FoundErrors;

  const lambda::Evaluation evaluation = lambda::evaluate(source.document(), options.evaluation);
  const std::optional<lambda::EvaluateError>& error = evaluation.error;
  if (error && (error->kind == Kind::NotLambda || error->kind == Kind::NoExpression)) {
    throw Refusal(source.name() + ": " + error->message);
  }
  console.out(safe_lines(lambda::render_text(evaluation)));
  if (!evaluation.note.empty()) console.err("note: " + safe_line(evaluation.note) + '\n');
  if (!error) return ExitStatus::Clean;

  std::string text;
  for (const Diagnostic& diagnostic : evaluation.diagnostics) {
    append_diagnostic(text, source, diagnostic, palette);
  }
  const bool is_explained = !evaluation.diagnostics.empty();
  append_failure(text, source, is_explained ? std::nullopt : error->range, error->message, palette);
  console.err(text);
  return ExitStatus::FoundErrors;
}

}  // namespace camlet::cli
