#include "server/files/disk_reader.h"

#include <algorithm>
#include <filesystem>

#include "server/files/decode.h"
#include "server/files/read_bytes.h"

namespace camlet {

std::optional<std::string> DiskReader::read(const std::string& path) {
  // Opening a pipe that happens to have a module's name would wait for ever.
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return std::nullopt;
  ReadResult file = read_bytes(path);
  if (file.error) return std::nullopt;
  DecodedSource source = decode(std::move(file.bytes));
  if (!source.is_text()) return std::nullopt;
  return std::move(source.text);
}

std::vector<std::string> DiskReader::list(const std::string& folder) {
  std::vector<std::string> names;
  std::error_code error;
  for (std::filesystem::directory_iterator entry(folder.empty() ? "/" : folder, error), end;
       !error && entry != end; entry.increment(error)) {
    std::error_code ignored;
    if (entry->is_regular_file(ignored)) names.push_back(entry->path().filename().string());
  }
  std::sort(names.begin(), names.end());
  return names;
}

}  // namespace camlet
