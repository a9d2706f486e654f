#include "server/lsp/disk_files.h"

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <filesystem>

#include "protocol/uri.h"

namespace camlet::lsp {
namespace {

namespace fs = std::filesystem;

// The workspace root may well be a home folder.
constexpr std::size_t kMaxFoundSources = 1'000;
constexpr std::size_t kMaxVisitedEntries = 20'000;

std::string folder_from_environment(const char* variable, std::string_view below) {
  const char* const value = std::getenv(variable);
  return value != nullptr && value[0] == '/' ? std::string(value).append(below) : std::string();
}

std::string user_cache_folder() {
  const std::string chosen = folder_from_environment("XDG_CACHE_HOME", "");
  return chosen.empty() ? folder_from_environment("HOME", "/.cache") : chosen;
}

std::string make_temporary_folder() {
  std::error_code error;
  std::string pattern = (fs::temp_directory_path(error) / "camlet-XXXXXX").string();
  return !error && mkdtemp(pattern.data()) != nullptr ? pattern : std::string();
}

// Another server may be writing, or an editor reading, the same file: it appears whole or not at
// all.
bool write_read_only(const fs::path& path, std::string_view text) {
  std::error_code error;
  fs::create_directories(path.parent_path(), error);
  const std::string draft = path.string() + "." + std::to_string(getpid());
  fs::remove(draft, error);
  std::FILE* const file = std::fopen(draft.c_str(), "wbx");
  if (file == nullptr) return false;
  const bool written = std::fwrite(text.data(), 1, text.size(), file) == text.size();
  if (std::fclose(file) == 0 && written) {
    fs::permissions(draft, fs::perms::owner_read, error);
    fs::rename(draft, path, error);
    if (!error) return true;
  }
  fs::remove(draft, error);
  return false;
}

bool is_hidden_or_generated(const std::string& name) {
  return name.starts_with('.') || name.starts_with('_') || name == "node_modules";
}

}  // namespace

std::optional<std::string> DiskFiles::store(const std::string& name, std::string_view text) {
  if (auto path = store_in(user_cache_folder(), name, text)) return path;
  if (temporary_cache_.empty()) temporary_cache_ = make_temporary_folder();
  return store_in(temporary_cache_, name, text);
}

std::optional<std::string> DiskFiles::store_in(const std::string& cache, const std::string& name,
                                               std::string_view text) {
  if (cache.empty()) return std::nullopt;
  std::string path = protocol::normal_path(cache + "/camlet/" + name);
  if (reader_.read(path) != text && !write_read_only(path, text)) return std::nullopt;
  return path;
}

std::vector<std::string> DiskFiles::find_sources(const std::string& folder) {
  std::vector<std::string> paths;
  std::error_code error;
  std::size_t visited = 0;
  for (fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied,
                                              error);
       entry != end(entry) && paths.size() < kMaxFoundSources && ++visited <= kMaxVisitedEntries;
       entry.increment(error)) {
    const std::string name = entry->path().filename().string();
    if (is_hidden_or_generated(name)) entry.disable_recursion_pending();
    if (!name.starts_with('.') && dialect_of_path(name)) paths.push_back(entry->path().string());
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

}  // namespace camlet::lsp
