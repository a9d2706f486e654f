#include "server/lsp/disk_files.h"

#include <algorithm>
#include <deque>

#include "core/project/paths.h"
#include "protocol/uri.h"
#include "server/files/os.h"

namespace camlet::lsp {
namespace {

// The workspace root may well be a home folder.
constexpr std::size_t kMaxFoundSources = 1'000;
constexpr std::size_t kMaxVisitedEntries = 20'000;

std::string folder_from_environment(const char* variable, std::string_view below) {
  std::string value = project::portable_path(os::variable(variable));
  return value.starts_with('/') ? value.append(below) : std::string();
}

std::string user_cache_folder() {
  const std::string chosen = folder_from_environment("XDG_CACHE_HOME", "");
  return chosen.empty() ? folder_from_environment("HOME", "/.cache") : chosen;
}

}  // namespace

std::optional<std::string> DiskFiles::store(const std::string& name, std::string_view text) {
  if (auto path = store_in(user_cache_folder(), name, text)) return path;
  if (temporary_cache_.empty()) temporary_cache_ = os::make_temporary_folder();
  return store_in(temporary_cache_, name, text);
}

std::optional<std::string> DiskFiles::store_in(const std::string& cache, const std::string& name,
                                               std::string_view text) {
  if (cache.empty()) return std::nullopt;
  std::string path = protocol::normal_path(cache + "/camlet/" + name);
  if (reader_.read(path) != text && os::write_read_only(path, text)) return std::nullopt;
  return path;
}

std::vector<std::string> DiskFiles::find_sources(const std::string& folder) {
  std::vector<std::string> paths;
  std::size_t visited = 0;
  const auto is_enough = [&] {
    return paths.size() >= kMaxFoundSources || visited >= kMaxVisitedEntries;
  };
  for (std::deque<std::string> pending{folder}; !pending.empty() && !is_enough();
       pending.pop_front()) {
    for (const os::Entry& entry : os::list(pending.front()).entries) {
      if (is_enough()) break;
      ++visited;
      const std::string& name = entry.name;
      if (name.starts_with('.')) continue;
      std::string path = project::joined(pending.front(), "./" + name);
      if (entry.kind != os::Kind::Folder) {
        if (dialect_of_path(name)) paths.push_back(std::move(path));
      } else if (!entry.is_link && !name.starts_with('_') && name != "node_modules") {
        pending.push_back(std::move(path));
      }
    }
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

}  // namespace camlet::lsp
