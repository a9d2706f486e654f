// `--explain`
#include "server/cli/commands.h"
#include "server/cli/json.h"
#include "server/cli/safe_text.h"
#include "server/cli/target.h"
#include "server/cli/text_report.h"
#include "server/shared/explanation_json.h"

namespace camlet::cli {
namespace {

constexpr std::size_t kDefaultWidth = 100;

std::string render_explanation(const Source& source, const explain::Explanation& explanation,
                               Format format) {
  if (format == Format::Json) {
    Json json{{"path", source.name()}};
    json.update(explanation_json<Json>(explanation,
                                       [&](TextRange range) { return range_json(source, range); }));
    return to_line(json) + '\n';
  }
  if (format == Format::Latex) return explain::render_latex(explanation);
  return safe_lines(explain::render_text(explanation, source.buffer(),
                                         os::terminal_width().value_or(kDefaultWidth)));
}

}  // namespace

ExitStatus run_explain(const Options& options, Console& console) {
  const Target target(options);
  const Source source(new_workspace(options), single_input(options, target.path()));
  if (report_if_not_text(source, console, Palette::of(use_color(options.color)))) {
    return ExitStatus::FoundErrors;
  }
  std::optional<TextRange> selection;
  if (const std::optional<Offset> cursor = target.offset_in(source)) selection = {*cursor, *cursor};

  const explain::Explanation explanation =
      explain::explain(source.document(), selection, options.view,
                       options.compact ? explain::Detail::Compact : explain::Detail::Full);
  if (!explanation.ok() &&
      explanation.failure->kind == explain::ExplainFailure::Kind::NoExpression) {
    throw Refusal(source.name() + ": " + explanation.failure->message);
  }
  console.out(render_explanation(source, explanation, options.format));
  return explanation.ok() ? ExitStatus::Clean : ExitStatus::FoundErrors;
}

}  // namespace camlet::cli
