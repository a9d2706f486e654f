#pragma once

#include "core/text/text_buffer.h"
#include "protocol/position.h"

namespace camlet::lsp {

// Converts between the byte offsets of a text and the positions of the protocol. Valid until the
// text is edited. Everything out of range is clamped.
class Positions {
 public:
  Positions(const TextBuffer& buffer, protocol::PositionEncoding encoding);

  [[nodiscard]] Offset offset_of(protocol::Position position) const;
  // The ends may come in either order.
  [[nodiscard]] TextRange text_range_of(protocol::Range range) const;

  // Counts from the previous answer, so a walk along one very long line stays linear.
  [[nodiscard]] protocol::Position position_of(Offset offset);
  [[nodiscard]] protocol::Range range_of(TextRange range);
  [[nodiscard]] std::uint32_t columns_of(std::string_view text) const;

 private:
  const TextBuffer& buffer_;
  ColumnUnit unit_;
  TextRange line_;  // Of the previous answer, without its terminator.
  Offset last_offset_ = 0;
  protocol::Position last_;
};

}  // namespace camlet::lsp
