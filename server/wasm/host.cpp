#include "server/wasm/host.h"

#include <cerrno>
#include <cstdlib>
#include <utility>

extern "C" {
// The size of the reply, negated if the reply is the name of an error. `take` then copies it.
[[clang::import_module("host"), clang::import_name("call")]] int host_call(
    const char* method, std::size_t method_size, const char* text, std::size_t text_size,
    const char* bytes, std::size_t bytes_size);
[[clang::import_module("host"), clang::import_name("take")]] void host_take(char* reply);
}

namespace camlet::wasm {
namespace {

std::error_code error_named(std::string_view name) {
  constexpr std::pair<std::string_view, int> kErrors[] = {
      {"EACCES", EACCES}, {"EBADF", EBADF},   {"EBUSY", EBUSY},
      {"EISDIR", EISDIR}, {"ELOOP", ELOOP},   {"ENAMETOOLONG", ENAMETOOLONG},
      {"ENOENT", ENOENT}, {"ENOSPC", ENOSPC}, {"ENOTDIR", ENOTDIR},
      {"EPERM", EPERM},   {"EPIPE", EPIPE},   {"EROFS", EROFS}};
  for (const auto& [known, number] : kErrors) {
    if (name == known) return {number, std::generic_category()};
  }
  return {EIO, std::generic_category()};
}

}  // namespace

Reply call(std::string_view method, std::string_view text, std::string_view bytes) {
  const int size =
      host_call(method.data(), method.size(), text.data(), text.size(), bytes.data(), bytes.size());
  std::string reply(std::abs(size), '\0');
  if (size != 0) host_take(reply.data());
  return size < 0 ? Reply{{}, error_named(reply)} : Reply{std::move(reply), {}};
}

std::vector<std::string> parts_of(std::string_view reply) {
  std::vector<std::string> parts;
  for (std::size_t end = reply.find('\0'); end != std::string_view::npos; end = reply.find('\0')) {
    parts.emplace_back(reply.substr(0, end));
    reply.remove_prefix(end + 1);
  }
  return parts;
}

}  // namespace camlet::wasm
