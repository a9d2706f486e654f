// The output formats of `--check`.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "server/cli/source.h"

namespace camlet::cli {

struct CheckedFile {
  const Source& source;
  std::vector<Diagnostic> diagnostics;
  std::optional<std::string> signature;  // With --types.
  bool is_one_of_many = false;
};

// For standard output and standard error.
struct Rendering {
  std::string out;
  std::string err;
};

// Standard output gets the opening, each file's text with separators between, and the closing.
class Reporter {
 public:
  virtual ~Reporter() = default;

  // Several threads call this at once.
  [[nodiscard]] virtual Rendering render(const CheckedFile& file) const = 0;
  [[nodiscard]] virtual std::string opening() const { return {}; }
  [[nodiscard]] virtual std::string_view separator() const { return {}; }
  // The problems are those that kept input from being checked.
  [[nodiscard]] virtual std::string closing(const std::vector<std::string>& /*problems*/) const {
    return {};
  }
};

[[nodiscard]] std::unique_ptr<Reporter> text_reporter(bool color);
[[nodiscard]] std::unique_ptr<Reporter> json_reporter();
[[nodiscard]] std::unique_ptr<Reporter> github_reporter();
[[nodiscard]] std::unique_ptr<Reporter> sarif_reporter();

// `error` or `warning`, in every format.
[[nodiscard]] std::string_view name_of(Severity severity);
// The signature if it was asked for, under the file's name if there are several files.
[[nodiscard]] std::string signature_listing(const CheckedFile& file);
// The path as services match it against a repository's files: without `./` or doubled slashes.
[[nodiscard]] std::string tidy_path(const std::string& path);

}  // namespace camlet::cli
