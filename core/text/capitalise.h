#pragma once

#include <string>
#include <string_view>

namespace camlet {

// With its first letter in upper case, if that is an ASCII one.
[[nodiscard]] inline std::string capitalised(std::string_view phrase) {
  std::string text(phrase);
  if (!text.empty() && 'a' <= text[0] && text[0] <= 'z') text[0] += 'A' - 'a';
  return text;
}

}  // namespace camlet
