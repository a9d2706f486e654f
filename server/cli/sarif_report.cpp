// A SARIF 2.1.0 log with one run. Section numbers are those of the OASIS standard.
#include "core/project/paths.h"
#include "protocol/uri.h"
#include "server/cli/json.h"
#include "server/cli/report.h"

namespace camlet::cli {
namespace {

constexpr std::string_view kSarifSchema =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

// Braces would be placeholders (3.11.5), and `[text](target)` would be a link (3.11.6).
Json sarif_message(std::string_view plain) {
  std::string text;
  for (const char byte : plain) {
    if (byte == '(' && text.ends_with(']')) text += ' ';
    text.append(byte == '{' || byte == '}' ? 2 : 1, byte);
  }
  return {{"text", std::move(text)}};
}

Json sarif_artifact(const std::string& name) {
  const std::string path = project::portable_path(tidy_path(name));
  if (path.starts_with('/')) return {{"uri", protocol::uri_of_path(path)}};
  return {{"uri", protocol::percent_encoded(path, "/")}, {"uriBaseId", "%SRCROOT%"}};
}

class SarifResults {
 public:
  explicit SarifResults(const Source& source)
      : source_(source), artifact_(sarif_artifact(source.name())) {}

  [[nodiscard]] Json result(const Diagnostic& diagnostic) const {
    Json json{{"ruleId", info(diagnostic.code).name},
              {"ruleIndex", static_cast<unsigned>(diagnostic.code)},
              {"level", name_of(diagnostic.severity())},
              {"message", sarif_message(diagnostic.message)},
              {"locations", Json::array({location(diagnostic.range)})}};
    const auto relate = [&](TextRange range, std::string_view message) {
      Json& all = json["relatedLocations"];
      Json related = location(range);
      related["id"] = all.size();  // The entries must differ (3.27.22).
      related["message"] = sarif_message(message);
      all.push_back(std::move(related));
    };
    for (const Diagnostic::Related& related : diagnostic.related) {
      relate(related.range, related.message);
    }
    for (const TextRange suspect : diagnostic.suspects_to_show())
      relate(suspect, "The mistake may be here.");
    for (const Diagnostic::Fix& each : diagnostic.fixes) {
      if (!each.edits.empty()) json["fixes"].push_back(fix(each));
    }
    return json;
  }

 private:
  [[nodiscard]] Json region(TextRange range) const {
    const Place start = source_.place_of(range.start);
    const Place end = source_.place_of(range.end);
    return {{"startLine", start.line},
            {"startColumn", start.column},
            {"endLine", end.line},
            {"endColumn", end.column}};
  }

  [[nodiscard]] Json location(TextRange range) const {
    return {{"physicalLocation", {{"artifactLocation", artifact_}, {"region", region(range)}}}};
  }

  [[nodiscard]] Json fix(const Diagnostic::Fix& fix) const {
    Json replacements = Json::array();
    for (const Diagnostic::Edit& edit : fix.edits) {
      replacements.push_back(
          {{"deletedRegion", region(edit.range)}, {"insertedContent", {{"text", edit.text}}}});
    }
    const Json change{{"artifactLocation", artifact_}, {"replacements", std::move(replacements)}};
    return {{"description", sarif_message(fix.title)}, {"artifactChanges", Json::array({change})}};
  }

  const Source& source_;
  Json artifact_;
};

class SarifReporter : public Reporter {
 public:
  [[nodiscard]] std::string opening() const override {
    Json rules = Json::array();
    for (const CodeInfo& code : kCodes) {
      const std::string summary = std::string(code.summary) + '.';
      const std::string help = summary + " The entry `" + std::string(code.name) +
                               "` in Camlet's docs/diagnostics.md has an example and the remedy.";
      rules.push_back({{"id", code.name},
                       {"shortDescription", sarif_message(summary)},
                       {"fullDescription", sarif_message(summary)},
                       {"help", sarif_message(help)},
                       {"defaultConfiguration", {{"level", name_of(code.severity)}}}});
    }
    const Json driver{{"name", "camlet"},
                      {"version", CAMLET_VERSION},
                      {"semanticVersion", CAMLET_VERSION},
                      {"rules", std::move(rules)}};
    return R"({"version":"2.1.0","$schema":)" + to_line(kSarifSchema) +
           R"(,"runs":[{"tool":{"driver":)" + to_line(driver) +
           R"(},"columnKind":"unicodeCodePoints","newlineSequences":["\r\n","\n","\r"],"results":[)";
  }

  [[nodiscard]] Rendering render(const CheckedFile& file) const override {
    const SarifResults results(file.source);
    std::string out;
    for (const Diagnostic& diagnostic : file.diagnostics) {
      if (!out.empty()) out += separator();
      out += '\n' + to_line(results.result(diagnostic));
    }
    return {std::move(out), {}};
  }

  [[nodiscard]] std::string_view separator() const override { return ","; }

  [[nodiscard]] std::string closing(const std::vector<std::string>& problems) const override {
    Json invocation{{"executionSuccessful", problems.empty()}};
    for (const std::string& problem : problems) {
      invocation["toolExecutionNotifications"].push_back(
          {{"level", "error"}, {"message", sarif_message(problem)}});
    }
    return "\n],\"invocations\":[" + to_line(invocation) + "]}]}\n";
  }
};

}  // namespace

std::unique_ptr<Reporter> sarif_reporter() { return std::make_unique<SarifReporter>(); }

}  // namespace camlet::cli
