// server/files/os.h, for the WebAssembly build. wasm/host.ts says what each reply holds.
#include "server/files/os.h"

#include "core/base/limits.h"
#include "server/wasm/host.h"

namespace camlet::os {
namespace {

using wasm::call;

Kind kind_named(char letter) {
  switch (letter) {
    case 'f': return Kind::File;
    case 'd': return Kind::Folder;
    case 'o': return Kind::Other;
    default: return Kind::Unreachable;
  }
}

ReadResult read_with(std::string_view method, const std::string& path) {
  auto [bytes, error] = call(method, path, std::to_string(limits::kFileBytes + 1));
  return {std::move(bytes), error};
}

std::string number_of(Stream stream) { return std::to_string(static_cast<int>(stream)); }

}  // namespace

Kind kind_of(const std::string& path) { return kind_named(call("kindOf", path).bytes[0]); }

Listing list(const std::string& folder) {
  const wasm::Reply reply = call("list", folder);
  Listing listing{{}, reply.error};
  for (const std::string& part : wasm::parts_of(reply.bytes)) {
    listing.entries.push_back({part.substr(2), kind_named(part[0]), part[1] == 'l'});
  }
  return listing;
}

std::optional<std::string> real_path(const std::string& path) {
  wasm::Reply reply = call("realPath", path);
  return reply.error ? std::nullopt : std::optional(std::move(reply.bytes));
}

std::string spelled(const std::string& argument) { return call("spelled", argument).bytes; }

ReadResult read_bytes(const std::string& path) { return read_with("read", path); }

ReadResult read_standard_input() { return read_with("readInput", {}); }

std::error_code replace_file(const std::string& path, std::string_view bytes) {
  return call("replaceFile", path, bytes).error;
}

std::error_code write_read_only(const std::string& path, std::string_view bytes) {
  return call("writeReadOnly", path, bytes).error;
}

std::error_code append(const std::string& path, std::string_view bytes) {
  return call("append", path, bytes).error;
}

std::string make_temporary_folder() { return call("makeTemporaryFolder").bytes; }

std::string variable(const std::string& name) { return call("variable", name).bytes; }

std::error_code write(Stream stream, std::string_view bytes) {
  return call("write", number_of(stream), bytes).error;
}

bool is_terminal(Stream stream) { return !call("terminalWidth", number_of(stream)).bytes.empty(); }

std::optional<std::size_t> terminal_width() {
  const std::string width = call("terminalWidth", number_of(Stream::Output)).bytes;
  return width.empty() || width == "0" ? std::nullopt : std::optional(std::stoul(width));
}

}  // namespace camlet::os
