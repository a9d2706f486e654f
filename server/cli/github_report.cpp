// Workflow commands that GitHub Actions shows as annotations.
#include "server/cli/report.h"
#include "server/cli/safe_text.h"

namespace camlet::cli {
namespace {

std::string escape_for_github(std::string_view text, bool is_property) {
  std::string escaped;
  for (const char byte : text) {
    switch (byte) {
      case '%': escaped += "%25"; break;
      case '\r': escaped += "%0D"; break;
      case '\n': escaped += "%0A"; break;
      case ':': escaped += is_property ? "%3A" : ":"; break;
      case ',': escaped += is_property ? "%2C" : ","; break;
      default: escaped += byte;
    }
  }
  return safe_line(escaped);
}

// An annotation has one place, so the others are named in its text.
std::string annotation_text(const Source& source, const Diagnostic& diagnostic) {
  std::string text = diagnostic.message;
  for (const Diagnostic::Related& related : diagnostic.related) {
    text += '\n' + source.line_and_column(related.range.start) + ": " + related.message;
  }
  for (const Diagnostic::Fix& fix : diagnostic.fixes) text += "\nhelp: " + fix.title;
  return text;
}

class GithubReporter : public Reporter {
 public:
  [[nodiscard]] Rendering render(const CheckedFile& file) const override {
    const std::string path = escape_for_github(tidy_path(file.source.name()), true);
    std::string out;
    for (const Diagnostic& diagnostic : file.diagnostics) {
      const Place start = file.source.place_of(diagnostic.range.start);
      const Place end = file.source.place_of(diagnostic.range.end);
      out.append("::").append(name_of(diagnostic.severity())).append(" file=").append(path);
      out += ",line=" + std::to_string(start.line) + ",endLine=" + std::to_string(end.line);
      // GitHub takes columns only within one line.
      if (start.line == end.line) {
        out += ",col=" + std::to_string(start.column) + ",endColumn=" + std::to_string(end.column);
      }
      out.append(",title=").append(info(diagnostic.code).name).append("::");
      out += escape_for_github(annotation_text(file.source, diagnostic), false) + '\n';
    }
    return {out + defuse(signature_listing(file)), {}};
  }

  [[nodiscard]] std::string closing(const std::vector<std::string>& problems) const override {
    std::string out;
    for (const std::string& problem : problems) {
      out += "::error::" + escape_for_github(problem, false) + '\n';
    }
    return out;
  }

 private:
  // The runner obeys its older commands, `##[name]`, anywhere in a line that is not a command.
  static std::string defuse(std::string text) {
    for (auto at = text.find("##["); at != std::string::npos; at = text.find("##[", at)) {
      text.insert(at + 2, " ");
    }
    return text;
  }
};

}  // namespace

std::unique_ptr<Reporter> github_reporter() { return std::make_unique<GithubReporter>(); }

}  // namespace camlet::cli
