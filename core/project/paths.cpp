#include "core/project/paths.h"

#include <algorithm>
#include <cctype>

#include "core/base/strings.h"

namespace camlet {

std::string module_of_path(std::string_view path) {
  const std::string_view name = project::last_name(path);
  return capitalised(name.substr(0, name.find('.')));
}

namespace project {
namespace {

constexpr std::string_view kShares = "/UNC/";

bool starts_with_drive(std::string_view path) {
  return path.size() >= 2 && path[1] == ':' &&
         std::isalpha(static_cast<unsigned char>(path[0])) != 0 &&
         (path.size() == 2 || path[2] == '/' || path[2] == '\\');
}

bool is_windows_absolute(std::string_view path) {
  return starts_with_drive(path) || path.starts_with(R"(\\)");
}

}  // namespace

std::string folder_of(std::string_view path) {
  const std::size_t slash = path.rfind('/');
  if (slash == std::string_view::npos || path == "/") return {};
  return std::string(path.substr(0, std::max<std::size_t>(slash, 1)));
}

std::string_view last_name(std::string_view path) { return path.substr(path.rfind('/') + 1); }

std::string_view extension_of(std::string_view path) {
  const std::string_view name = last_name(path);
  return name.substr(std::min(name.size(), name.find('.')));
}

std::string joined(std::string_view folder, std::string_view path) {
  if (is_windows_absolute(path)) return joined("/", portable_path(path));
  if (is_windows_absolute(folder)) return joined(joined("/", folder), path);
  std::string result(path.starts_with('/') ? "/" : folder);
  for (const std::string& step : words_of(path, "/")) {
    if (step == "..") {
      if (result != "/") result = folder_of(result);
    } else if (step != ".") {
      result.append(result.ends_with('/') ? "" : "/").append(step);
    }
  }
  return result;
}

bool is_within(std::string_view path, std::string_view folder) {
  return path.starts_with(folder) && (folder.empty() || folder.ends_with('/') ||
                                      path.size() == folder.size() || path[folder.size()] == '/');
}

std::string portable_path(std::string_view path) {
  std::string result(path);
  if (!is_windows_absolute(path)) return result;
  std::replace(result.begin(), result.end(), '\\', '/');
  if (!starts_with_drive(path)) return result.replace(0, 2, kShares);
  result[0] = static_cast<char>(std::tolower(result[0]));
  return '/' + result;
}

std::string shown_path(std::string_view path) {
  if (path.starts_with(kShares)) return std::string("//").append(path.substr(kShares.size()));
  return std::string(path.starts_with('/') && starts_with_drive(path.substr(1)) ? path.substr(1)
                                                                                : path);
}

std::vector<std::string> path_list(std::string_view list) {
  const bool is_windows = is_windows_absolute(list) || list.find(';') != std::string_view::npos;
  std::vector<std::string> paths = words_of(list, is_windows ? ";" : ":");
  for (std::string& path : paths) path = portable_path(path);
  return paths;
}

std::vector<std::string> words_of(std::string_view text, std::string_view separators) {
  std::vector<std::string> words;
  for (std::size_t start = text.find_first_not_of(separators); start != std::string_view::npos;) {
    const std::size_t end = text.find_first_of(separators, start);
    words.emplace_back(text.substr(start, end - start));
    start = text.find_first_not_of(separators, end);
  }
  return words;
}

}  // namespace project
}  // namespace camlet
