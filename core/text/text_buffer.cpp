#include "core/text/text_buffer.h"

#include <utf8/core.h>

#include <cstring>

namespace camlet {
namespace {

constexpr std::size_t kSlack = 256;

// The length of the character that starts `text`; 1 for a byte that starts none.
std::size_t character_bytes(std::string_view text) {
  if (static_cast<unsigned char>(text[0]) < 0x80) return 1;
  for (std::size_t length = 2; length <= std::min<std::size_t>(4, text.size()); ++length) {
    if (utf8::is_valid(text.begin(), text.begin() + length)) return length;
  }
  return 1;
}

std::uint32_t columns_of_character(std::size_t bytes, ColumnUnit unit) {
  if (unit == ColumnUnit::Utf8) return static_cast<std::uint32_t>(bytes);
  return unit == ColumnUnit::Utf16 && bytes == 4 ? 2 : 1;
}

}  // namespace

TextBuffer::TextBuffer(std::string_view text) : bytes_(1, '\0'), line_starts_{0} {
  replace({}, text);
}

void TextBuffer::replace(TextRange range, std::string_view replacement) {
  splice(range, replacement);
  // One byte more on the left: the edit may join or split a `\r\n`.
  const Offset from = range.start == 0 ? 0 : range.start - 1;
  const auto inserted = static_cast<Offset>(replacement.size());
  const auto first = std::upper_bound(line_starts_.begin(), line_starts_.end(), from);
  const auto last = std::upper_bound(first, line_starts_.end(), range.end);
  const Offset shift = inserted - range.size();
  std::for_each(last, line_starts_.end(), [shift](Offset& start) { start += shift; });
  const std::vector<Offset> fresh = line_starts_after(from, range.start + inserted);
  if (fresh.size() == static_cast<std::size_t>(last - first)) {
    std::copy(fresh.begin(), fresh.end(), first);
  } else {
    line_starts_.insert(line_starts_.erase(first, last), fresh.begin(), fresh.end());
  }
}

void TextBuffer::splice(TextRange range, std::string_view replacement) {
  const std::size_t tail = size_ - range.end + 1;  // With the NUL.
  const std::size_t new_size = size_ - range.size() + replacement.size();
  const std::size_t growth = new_size > size_ ? new_size - size_ : 0;
  char* const old = bytes_.data() + begin_;
  if (range.start < tail && growth <= begin_) {
    begin_ = begin_ + size_ - new_size;
    std::memmove(bytes_.data() + begin_, old, range.start);
  } else if (range.start >= tail && begin_ + new_size < bytes_.size()) {
    std::memmove(old + range.start + replacement.size(), old + range.end, tail);
  } else {
    const std::size_t slack = kSlack + new_size / 64;
    std::vector<char> larger(new_size + 2 * slack);
    std::memcpy(larger.data() + slack, old, range.start);
    std::memcpy(larger.data() + slack + range.start + replacement.size(), old + range.end, tail);
    bytes_.swap(larger);
    begin_ = slack;
  }
  std::copy(replacement.begin(), replacement.end(), bytes_.data() + begin_ + range.start);
  size_ = static_cast<Offset>(new_size);
}

// The starts of the lines whose terminators end within [from, to).
std::vector<Offset> TextBuffer::line_starts_after(Offset from, Offset to) const {
  const char* const bytes = text().data();
  const std::string_view part = text().substr(0, to);
  std::vector<Offset> starts;
  if (part.find('\r', from) == std::string_view::npos) {
    for (auto at = part.find('\n', from); at != std::string_view::npos;
         at = part.find('\n', at + 1)) {
      starts.push_back(static_cast<Offset>(at + 1));
    }
    return starts;
  }
  for (Offset at = from; at < to; ++at) {
    if (bytes[at] == '\n' || (bytes[at] == '\r' && bytes[at + 1] != '\n')) starts.push_back(at + 1);
  }
  return starts;
}

std::uint32_t TextBuffer::line_of(Offset offset) const {
  const auto after = std::upper_bound(line_starts_.begin(), line_starts_.end(), offset);
  return static_cast<std::uint32_t>(after - line_starts_.begin() - 1);
}

TextRange TextBuffer::line_range(std::uint32_t line) const {
  const Offset start = line_starts_[line];
  if (line + 1 == line_count()) return {start, size_};
  Offset end = line_starts_[line + 1] - 1;
  if (end > start && text()[end] == '\n' && text()[end - 1] == '\r') --end;
  return {start, end};
}

Position TextBuffer::position_of(Offset offset, ColumnUnit unit) const {
  const std::uint32_t line = line_of(offset);
  const TextRange whole = line_range(line);
  const TextRange before{whole.start, std::min(offset, whole.end)};
  return {line, count_columns(before.in(text()), unit)};
}

Offset TextBuffer::offset_of(Position position, ColumnUnit unit) const {
  if (position.line >= line_count()) return size_;
  TextRange rest = line_range(position.line);
  for (std::uint32_t column = 0; !rest.empty();) {
    const std::size_t bytes = character_bytes(rest.in(text()));
    column += columns_of_character(bytes, unit);
    if (column > position.column) break;
    rest.start += static_cast<Offset>(bytes);
  }
  return rest.start;
}

std::uint32_t count_columns(std::string_view text, ColumnUnit unit) {
  unsigned char all_bits = 0;
  for (const char byte : text) all_bits |= static_cast<unsigned char>(byte);
  if (unit == ColumnUnit::Utf8 || all_bits < 0x80) return static_cast<std::uint32_t>(text.size());
  std::uint32_t columns = 0;
  while (!text.empty()) {
    const std::size_t bytes = character_bytes(text);
    columns += columns_of_character(bytes, unit);
    text.remove_prefix(bytes);
  }
  return columns;
}

}  // namespace camlet
