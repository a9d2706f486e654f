#include "server/lsp/positions.h"

namespace camlet::lsp {
namespace {

ColumnUnit unit_of(protocol::PositionEncoding encoding) {
  if (encoding == protocol::PositionEncoding::Utf8) return ColumnUnit::Utf8;
  return encoding == protocol::PositionEncoding::Utf16 ? ColumnUnit::Utf16 : ColumnUnit::Utf32;
}

bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80; }

}  // namespace

Positions::Positions(const TextBuffer& buffer, protocol::PositionEncoding encoding)
    : buffer_(buffer), unit_(unit_of(encoding)), line_(buffer.line_range(0)) {}

Offset Positions::offset_of(protocol::Position position) const {
  return buffer_.offset_of({position.line, position.character}, unit_);
}

TextRange Positions::text_range_of(protocol::Range range) const {
  const Offset start = offset_of(range.start);
  const Offset end = offset_of(range.end);
  return {std::min(start, end), std::max(start, end)};
}

protocol::Position Positions::position_of(Offset offset) {
  const std::string_view text = buffer_.text();
  if (!line_.touches(offset)) {
    last_ = {buffer_.line_of(offset), 0};
    line_ = buffer_.line_range(last_.line);
    last_offset_ = line_.start;
    offset = std::min(offset, line_.end);
  }
  while (offset > line_.start && offset < line_.end && continues_character(text[offset])) --offset;
  if (offset >= last_offset_) {
    last_.character += columns_of(TextRange{last_offset_, offset}.in(text));
  } else {
    last_.character -= columns_of(TextRange{offset, last_offset_}.in(text));
  }
  last_offset_ = offset;
  return last_;
}

protocol::Range Positions::range_of(TextRange range) {
  const protocol::Position start = position_of(range.start);
  return {start, position_of(range.end)};
}

std::uint32_t Positions::columns_of(std::string_view text) const {
  return count_columns(text, unit_);
}

}  // namespace camlet::lsp
