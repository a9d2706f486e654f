#include "protocol/uri.h"

#include <filesystem>

#include "protocol/ascii.h"

namespace camlet::protocol {
namespace {

constexpr std::string_view kShareRoot = "/UNC/";

bool is_unreserved(char letter) {
  return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') ||
         (letter >= '0' && letter <= '9') ||
         std::string_view("-._~").find(letter) != std::string_view::npos;
}

}  // namespace

std::optional<std::string> path_of_uri(std::string_view uri) {
  constexpr std::string_view kScheme = "file:";
  if (lowercase(uri.substr(0, kScheme.size())) != kScheme) return std::nullopt;
  uri.remove_prefix(kScheme.size());
  std::string path;
  if (uri.starts_with("//")) {
    const std::string host = lowercase(uri.substr(2, uri.find('/', 2) - 2));
    if (!host.empty() && host != "localhost")
      path = std::string(kShareRoot) + percent_decoded(host);
    uri.remove_prefix(2 + host.size());
  }
  path += percent_decoded(uri.substr(0, uri.find_first_of("?#")));
  if (!path.starts_with('/') || path.find('\0') != std::string::npos) return std::nullopt;
  if (path.size() >= 3 && path[2] == ':' && (path.size() == 3 || path[3] == '/')) {
    path[1] = lowercase(path.substr(1, 1))[0];
  }
  return normal_path(path);
}

std::string uri_of_path(std::string_view path) {
  if (path.starts_with(kShareRoot)) path.remove_prefix(kShareRoot.size());
  return "file://" + percent_encoded(path, "/");
}

std::string normal_path(std::string_view path) {
  std::string normal = std::filesystem::path(path).lexically_normal().generic_string();
  while (normal.size() > 1 && normal.back() == '/') normal.pop_back();
  return normal;
}

std::string percent_decoded(std::string_view text) {
  std::string decoded;
  decoded.reserve(text.size());
  for (std::size_t at = 0; at < text.size(); ++at) {
    const auto byte = text[at] == '%' ? hex_at(text, at + 1, 2) : std::nullopt;
    decoded += byte ? static_cast<char>(*byte) : text[at];
    if (byte) at += 2;
  }
  return decoded;
}

std::string percent_encoded(std::string_view text, std::string_view kept) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string encoded;
  for (const char letter : text) {
    if (is_unreserved(letter) || kept.find(letter) != std::string_view::npos) {
      encoded += letter;
    } else {
      const auto byte = static_cast<unsigned char>(letter);
      encoded += {'%', kDigits[byte >> 4], kDigits[byte & 15]};
    }
  }
  return encoded;
}

}  // namespace camlet::protocol
