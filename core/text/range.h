#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <string>
#include <string_view>

namespace camlet {

// Counts bytes, from the start of a file or of an item.
using Offset = std::uint32_t;

// Half-open.
struct TextRange {
  Offset start = 0;
  Offset end = 0;

  [[nodiscard]] Offset size() const { return end - start; }
  [[nodiscard]] bool empty() const { return start == end; }
  [[nodiscard]] bool contains(Offset offset) const { return start <= offset && offset < end; }
  [[nodiscard]] bool contains(TextRange other) const {
    return start <= other.start && other.end <= end;
  }
  // A cursor just after the last byte still touches the range.
  [[nodiscard]] bool touches(Offset offset) const { return start <= offset && offset <= end; }
  [[nodiscard]] TextRange shifted(Offset by) const { return {start + by, end + by}; }
  [[nodiscard]] TextRange cover(TextRange other) const {
    return {std::min(start, other.start), std::max(end, other.end)};
  }
  [[nodiscard]] std::string_view in(std::string_view text) const {
    return text.substr(start, size());
  }
  auto operator<=>(const TextRange&) const = default;
};

struct TextEdit {
  TextRange range;
  std::string text;
  bool operator==(const TextEdit&) const = default;
};

}  // namespace camlet
