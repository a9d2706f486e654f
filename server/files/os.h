#pragma once

// All that Camlet asks of the operating system, but for the language server's transport.
// posix.cpp answers it natively, and server/wasm/os.cpp through the JavaScript host.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

namespace camlet::os {

// What a path leads to, through any links.
enum class Kind : std::uint8_t { Unreachable, File, Folder, Other };

struct Entry {
  std::string name;
  Kind kind = Kind::Unreachable;
  bool is_link = false;
};

struct Listing {
  std::vector<Entry> entries;  // In no order.
  std::error_code error;
};

struct ReadResult {
  std::string bytes;
  std::error_code error;
};

[[nodiscard]] Kind kind_of(const std::string& path);
[[nodiscard]] Listing list(const std::string& folder);
// Absolute, without links or dots, in the disk's own case, and spelled as core/project/paths.h
// says. Empty if nothing is there.
[[nodiscard]] std::optional<std::string> real_path(const std::string& path);
// A path from the command line, with `/` between folders and its last name in the disk's own case.
[[nodiscard]] std::string spelled(const std::string& argument);

// Both stop soon after the limit on a file's size, so that endless input cannot exhaust memory.
[[nodiscard]] ReadResult read_bytes(const std::string& path);
[[nodiscard]] ReadResult read_standard_input();

// These two write beside the file and then rename, so that it changes whole or not at all.
// The file must exist. It keeps its mode and the links to it.
[[nodiscard]] std::error_code replace_file(const std::string& path, std::string_view bytes);
// Makes the folders too, as does `append`.
[[nodiscard]] std::error_code write_read_only(const std::string& path, std::string_view bytes);
[[nodiscard]] std::error_code append(const std::string& path, std::string_view bytes);
// Empty if none can be made.
[[nodiscard]] std::string make_temporary_folder();

// Empty if it is not set.
[[nodiscard]] std::string variable(const std::string& name);

enum class Stream : std::uint8_t { Input = 0, Output = 1, Errors = 2 };

[[nodiscard]] std::error_code write(Stream stream, std::string_view bytes);
[[nodiscard]] bool is_terminal(Stream stream);
// Of the terminal on standard output, if it is one.
[[nodiscard]] std::optional<std::size_t> terminal_width();

}  // namespace camlet::os
