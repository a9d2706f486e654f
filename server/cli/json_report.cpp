// One JSON object for each file, on a line of its own.
#include "server/cli/json.h"
#include "server/cli/report.h"

namespace camlet::cli {
namespace {

Json fix_json(const Source& source, const Diagnostic::Fix& fix) {
  Json edits = Json::array();
  for (const Diagnostic::Edit& edit : fix.edits) {
    edits.push_back({{"range", range_json(source, edit.range)}, {"text", edit.text}});
  }
  Json json{{"title", fix.title}, {"edits", std::move(edits)}, {"preferred", fix.preferred}};
  if (const std::optional<FileEdit>& edit = fix.elsewhere) {
    json["elsewhere"] = {{"path", spelled_like(edit->path, source.name())},
                         {"offset", edit->offset},
                         {"length", edit->length},
                         {"text", edit->text}};
  }
  return json;
}

Json diagnostic_json(const Source& source, const Diagnostic& diagnostic) {
  Json related = Json::array();
  for (const Diagnostic::Related& place : diagnostic.related) {
    related.push_back({{"range", range_json(source, place.range)}, {"message", place.message}});
  }
  Json suspects = Json::array();
  for (const TextRange suspect : diagnostic.suspects)
    suspects.push_back(range_json(source, suspect));
  Json fixes = Json::array();
  for (const Diagnostic::Fix& fix : diagnostic.fixes) fixes.push_back(fix_json(source, fix));
  return {{"severity", name_of(diagnostic.severity())},
          {"code", info(diagnostic.code).name},
          {"message", diagnostic.message},
          {"range", range_json(source, diagnostic.range)},
          {"related", std::move(related)},
          {"suspects", std::move(suspects)},
          {"fixes", std::move(fixes)}};
}

class JsonReporter : public Reporter {
 public:
  // Diagnostics are written one by one: a tree of them all would take many times the memory.
  [[nodiscard]] Rendering render(const CheckedFile& file) const override {
    std::string out = R"({"path":)" + to_line(file.source.name());
    if (file.signature) out += R"(,"signature":)" + to_line(*file.signature);
    out += R"(,"diagnostics":[)";
    for (const Diagnostic& diagnostic : file.diagnostics) {
      if (&diagnostic != &file.diagnostics.front()) out += ',';
      out += to_line(diagnostic_json(file.source, diagnostic));
    }
    out += "]}\n";
    return {std::move(out), {}};
  }
};

}  // namespace

std::unique_ptr<Reporter> json_reporter() { return std::make_unique<JsonReporter>(); }

}  // namespace camlet::cli
