#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/text/range.h"

namespace camlet {

// What a column counts. A byte that is not valid UTF-8 counts as one character.
enum class ColumnUnit : std::uint8_t { Utf8, Utf16, Utf32 };

// Both from zero.
struct Position {
  std::uint32_t line = 0;
  std::uint32_t column = 0;
  auto operator<=>(const Position&) const = default;
};

// Editable text with its lines, which end at `\n`, `\r\n` or a lone `\r`.
class TextBuffer {
 public:
  explicit TextBuffer(std::string_view text = {});

  // Followed in memory by a NUL byte. Valid until the next edit.
  [[nodiscard]] std::string_view text() const { return {bytes_.data() + begin_, size_}; }
  [[nodiscard]] Offset size() const { return size_; }
  // Requires the range to lie within the text.
  void replace(TextRange range, std::string_view replacement);

  [[nodiscard]] std::uint32_t line_count() const {
    return static_cast<std::uint32_t>(line_starts_.size());
  }
  [[nodiscard]] std::uint32_t line_of(Offset offset) const;
  // Without its terminator.
  [[nodiscard]] TextRange line_range(std::uint32_t line) const;

  // Both clamp: a column to the end of its line, a line or an offset to the end of the text.
  [[nodiscard]] Position position_of(Offset offset, ColumnUnit unit) const;
  [[nodiscard]] Offset offset_of(Position position, ColumnUnit unit) const;

 private:
  void splice(TextRange range, std::string_view replacement);
  [[nodiscard]] std::vector<Offset> line_starts_after(Offset from, Offset to) const;

  // The text sits between two stretches of slack, so an edit moves only its shorter side.
  std::vector<char> bytes_;
  std::size_t begin_ = 0;
  Offset size_ = 0;
  std::vector<Offset> line_starts_;
};

// The number of columns that `text` takes.
[[nodiscard]] std::uint32_t count_columns(std::string_view text, ColumnUnit unit);

}  // namespace camlet
