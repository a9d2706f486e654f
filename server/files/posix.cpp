// server/files/os.h, for the native build.
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <filesystem>

#include "core/base/limits.h"
#include "server/files/os.h"

namespace camlet::os {
namespace {

namespace fs = std::filesystem;

std::error_code last_error() { return {errno, std::generic_category()}; }

// An entry answers from what its listing said, without asking the system again.
Kind kind_of_entry(const fs::directory_entry& entry) {
  std::error_code error;
  if (entry.is_regular_file(error)) return Kind::File;
  if (entry.is_directory(error)) return Kind::Folder;
  return error ? Kind::Unreachable : Kind::Other;
}

ReadResult read_descriptor(int descriptor) {
  constexpr std::size_t kMostBytes = limits::kFileBytes + 1;
  struct stat status {};
  if (fstat(descriptor, &status) != 0) return {{}, last_error()};

  // One spare byte lets the read that finds the end fit without growing the buffer.
  std::string bytes(std::min(static_cast<std::size_t>(status.st_size) + 1, kMostBytes), '\0');
  std::size_t size = 0;
  while (size < kMostBytes) {
    if (size == bytes.size()) bytes.resize(std::min(2 * size + 4096, kMostBytes));
    const ssize_t count = read(descriptor, bytes.data() + size, bytes.size() - size);
    if (count == 0) break;
    if (count > 0) {
      size += static_cast<std::size_t>(count);
    } else if (errno != EINTR) {
      return {{}, last_error()};
    }
  }
  bytes.resize(size);
  return {std::move(bytes), {}};
}

std::error_code write_descriptor(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
    if (count >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(count));
    } else if (errno == EAGAIN) {  // Node.js hands its children pipes that do not block.
      pollfd writable{descriptor, POLLOUT, 0};
      poll(&writable, 1, -1);
    } else if (errno != EINTR) {
      return last_error();
    }
  }
  return {};
}

std::error_code write_and_close(int descriptor, std::string_view bytes) {
  const std::error_code error = write_descriptor(descriptor, bytes);
  return close(descriptor) != 0 && !error ? last_error() : error;
}

std::error_code write_whole(const std::string& path, std::string_view bytes,
                            const struct stat& like) {
  std::string draft = path + ".XXXXXX";
  const int descriptor = mkstemp(draft.data());
  if (descriptor < 0) return last_error();
  std::ignore = fchown(descriptor, like.st_uid, like.st_gid);  // Not every user may.
  std::error_code error = write_and_close(descriptor, bytes);
  if (!error &&
      (chmod(draft.c_str(), like.st_mode) != 0 || std::rename(draft.c_str(), path.c_str()) != 0)) {
    error = last_error();
  }
  if (error) unlink(draft.c_str());
  return error;
}

void make_folders_for(const fs::path& path) {
  std::error_code ignored;  // Writing the file will fail too.
  fs::create_directories(path.parent_path(), ignored);
}

}  // namespace

Kind kind_of(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) return Kind::Unreachable;
  return S_ISREG(status.st_mode)   ? Kind::File
         : S_ISDIR(status.st_mode) ? Kind::Folder
                                   : Kind::Other;
}

Listing list(const std::string& folder) {
  Listing listing;
  for (fs::directory_iterator entry(folder, listing.error), end; !listing.error && entry != end;
       entry.increment(listing.error)) {
    std::error_code ignored;
    listing.entries.push_back(
        {entry->path().filename().string(), kind_of_entry(*entry), entry->is_symlink(ignored)});
  }
  return listing;
}

std::optional<std::string> real_path(const std::string& path) {
  std::error_code error;
  const fs::path real = fs::canonical(path, error);
  return error ? std::nullopt : std::optional(real.string());
}

std::string spelled(const std::string& argument) { return argument; }

ReadResult read_bytes(const std::string& path) {
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return {{}, last_error()};
  ReadResult result = read_descriptor(descriptor);
  close(descriptor);
  return result;
}

ReadResult read_standard_input() { return read_descriptor(STDIN_FILENO); }

std::error_code replace_file(const std::string& path, std::string_view bytes) {
  const std::string real = real_path(path).value_or(path);
  struct stat old {};
  if (stat(real.c_str(), &old) != 0 || access(real.c_str(), W_OK) != 0) return last_error();
  return write_whole(real, bytes, old);
}

std::error_code write_read_only(const std::string& path, std::string_view bytes) {
  make_folders_for(path);
  struct stat like {};
  like.st_uid = geteuid();
  like.st_gid = getegid();
  like.st_mode = S_IRUSR;
  return write_whole(path, bytes, like);
}

std::error_code append(const std::string& path, std::string_view bytes) {
  make_folders_for(path);
  const int descriptor = open(path.c_str(), O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, 0666);
  return descriptor < 0 ? last_error() : write_and_close(descriptor, bytes);
}

std::string make_temporary_folder() {
  std::error_code error;
  std::string pattern = (fs::temp_directory_path(error) / "camlet-XXXXXX").string();
  return !error && mkdtemp(pattern.data()) != nullptr ? pattern : std::string();
}

std::string variable(const std::string& name) {
  const char* const value = std::getenv(name.c_str());
  return value == nullptr ? std::string() : value;
}

std::error_code write(Stream stream, std::string_view bytes) {
  return write_descriptor(static_cast<int>(stream), bytes);
}

bool is_terminal(Stream stream) { return isatty(static_cast<int>(stream)) != 0; }

std::optional<std::size_t> terminal_width() {
  winsize size{};
  if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_col == 0) return std::nullopt;
  return size.ws_col;
}

}  // namespace camlet::os
