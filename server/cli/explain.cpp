// `--explain`
#include <charconv>
#include <filesystem>

#include "server/cli/commands.h"
#include "server/cli/json.h"
#include "server/cli/safe_text.h"
#include "server/cli/text_report.h"
#include "server/shared/explanation_json.h"

namespace camlet::cli {
namespace {

constexpr std::size_t kDefaultWidth = 100;

struct Target {
  std::string path;
  std::optional<Place> place;
};

// Removes `:NUMBER` from the end of the text.
std::optional<std::uint32_t> take_number_suffix(std::string_view& text) {
  const std::size_t colon = text.rfind(':');
  if (colon == std::string_view::npos) return std::nullopt;
  std::uint32_t number = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data() + colon + 1, end, number);
  if (error != std::errc() || stop != end) return std::nullopt;
  text = text.substr(0, colon);
  return number;
}

Target parse_target(const std::string& argument) {
  std::error_code ignored;
  if (std::filesystem::exists(argument, ignored)) return {argument, std::nullopt};
  std::string_view path = argument;
  const std::optional<std::uint32_t> column = take_number_suffix(path);
  if (!column) return {argument, std::nullopt};
  const std::optional<std::uint32_t> line = take_number_suffix(path);
  if (!line || *line == 0 || *column == 0) {
    throw Refusal(argument + ": a position is FILE:LINE:COLUMN, and both count from 1");
  }
  return {std::string(path), Place{*line, *column}};
}

TextRange cursor_at(const Source& source, Place place) {
  if (place.line > source.buffer().line_count()) {
    throw Refusal(source.name() + " has no line " + std::to_string(place.line));
  }
  const Offset offset =
      source.buffer().offset_of({place.line - 1, place.column - 1}, ColumnUnit::Utf32);
  return {offset, offset};
}

Json principal_json(const lambda::PrincipalPair& pair) {
  Json context = Json::array();
  for (const auto& [name, type] : pair.context) context.push_back({{"name", name}, {"type", type}});
  return {{"context", std::move(context)}, {"type", pair.type}, {"judgement", pair.judgement()}};
}

Json explanation_json(const Source& source, const lambda::Explanation& explanation) {
  const auto range_of = [&](TextRange range) { return range_json(source, range); };
  Json json{{"path", source.name()},
            {"subject", explanation.subject},
            {"range", range_of(explanation.range)},
            {"ok", explanation.ok()}};
  if (explanation.derivation) {
    json["derivation"] = derivation_json<Json>(*explanation.derivation, range_of);
  }
  json["sections"] = sections_json<Json>(explanation.sections, range_of);
  if (explanation.principal) json["principal"] = principal_json(*explanation.principal);
  if (const auto& failure = explanation.failure) {
    json["failure"] = {{"kind", lambda::name_of(failure->kind)}, {"message", failure->message}};
    if (failure->range) json["failure"]["range"] = range_of(*failure->range);
  }
  return json;
}

std::string render_explanation(const Source& source, const lambda::Explanation& explanation,
                               Format format) {
  if (format == Format::Json) return to_line(explanation_json(source, explanation)) + '\n';
  if (format == Format::Latex) return lambda::render_latex(explanation);
  return safe_lines(
      lambda::render_text(explanation, source.buffer(), terminal_width().value_or(kDefaultWidth)));
}

}  // namespace

ExitStatus run_explain(const Options& options, Console& console) {
  const Target target = options.text ? Target{} : parse_target(options.paths.front());
  const Source source(new_workspace(include_folders(options)), single_input(options, target.path));
  if (report_if_not_text(source, console, Palette::of(use_color(options.color)))) {
    return ExitStatus::FoundErrors;
  }
  std::optional<TextRange> selection;
  if (target.place) selection = cursor_at(source, *target.place);

  const lambda::Explanation explanation =
      lambda::explain(source.document(), selection, options.view);
  if (!explanation.ok() &&
      explanation.failure->kind == lambda::ExplainFailure::Kind::NoExpression) {
    throw Refusal(source.name() + ": " + explanation.failure->message);
  }
  console.out(render_explanation(source, explanation, options.format));
  return explanation.ok() ? ExitStatus::Clean : ExitStatus::FoundErrors;
}

}  // namespace camlet::cli
