#include "server/files/disk_reader.h"

#include <algorithm>

#include "core/project/paths.h"
#include "server/files/decode.h"
#include "server/files/os.h"

namespace camlet {
namespace {

std::vector<std::string> names_in(const std::string& folder, os::Kind wanted) {
  std::vector<std::string> names;
  for (os::Entry& entry : os::list(folder.empty() ? "/" : folder).entries) {
    if (entry.kind == wanted) names.push_back(std::move(entry.name));
  }
  std::sort(names.begin(), names.end());
  return names;
}

}  // namespace

std::optional<std::string> DiskReader::read(const std::string& path) {
  // Opening a pipe that happens to have a module's name would wait for ever.
  if (os::kind_of(path) != os::Kind::File) return std::nullopt;
  os::ReadResult file = os::read_bytes(path);
  if (file.error) return std::nullopt;
  DecodedSource source = decode(std::move(file.bytes));
  if (!source.is_text()) return std::nullopt;
  return std::move(source.text);
}

std::vector<std::string> DiskReader::list(const std::string& folder) {
  return names_in(folder, os::Kind::File);
}

std::vector<std::string> DiskReader::subfolders(const std::string& folder) {
  return names_in(folder, os::Kind::Folder);
}

std::string DiskReader::real_path(const std::string& path) {
  return os::kind_of(path) == os::Kind::Folder ? followed_path(path) : path;
}

std::string DiskReader::variable(const std::string& name) { return os::variable(name); }

std::string followed_path(const std::string& path) {
  // The system resolves no longer path, and a client may send one of any length.
  constexpr std::size_t kLongestPath = 4096;
  if (path.size() > kLongestPath) return path;
  for (std::string known = path; !known.empty(); known = project::folder_of(known)) {
    if (const auto real = os::real_path(known))
      return project::joined(*real, "./" + path.substr(known.size()));
  }
  return path;
}

}  // namespace camlet
