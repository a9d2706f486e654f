#pragma once

// Header names, URI schemes and escapes are ASCII whatever the locale.

#include <charconv>
#include <optional>
#include <string>
#include <string_view>

namespace camlet::protocol {

[[nodiscard]] inline std::string lowercase(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

// The value of exactly `digits` hexadecimal digits at `at`.
[[nodiscard]] inline std::optional<unsigned> hex_at(std::string_view text, std::size_t at,
                                                    std::size_t digits) {
  if (at + digits > text.size()) return std::nullopt;
  unsigned value = 0;
  const char* const end = text.data() + at + digits;
  if (std::from_chars(text.data() + at, end, value, 16).ptr != end) return std::nullopt;
  return value;
}

}  // namespace camlet::protocol
