#include "server/cli/report.h"

#include <filesystem>

#include "server/cli/safe_text.h"

namespace camlet::cli {

std::string_view name_of(Severity severity) {
  return severity == Severity::Error ? "error" : "warning";
}

std::string signature_listing(const CheckedFile& file) {
  if (!file.signature) return {};
  std::string listing = safe_lines(*file.signature);
  if (!file.is_one_of_many) return listing;
  return "(* " + safe_line(file.source.name()) + " *)\n" + listing + '\n';
}

std::string tidy_path(const std::string& path) {
  return std::filesystem::path(path).lexically_normal().string();
}

}  // namespace camlet::cli
