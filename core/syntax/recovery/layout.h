#pragma once

// What lines and indentation say about broken code. The start of the text counts as a line start.

#include <string_view>
#include <vector>

#include "core/syntax/grammar/fault.h"
#include "core/syntax/lex/token_stream.h"

namespace camlet::syntax {

[[nodiscard]] bool has_line_break(std::string_view text, TextRange range);
[[nodiscard]] Offset column_of(std::string_view text, Offset offset);
// Of the line that holds the offset.
[[nodiscard]] Offset indentation_at(std::string_view text, Offset offset);
[[nodiscard]] Offset line_end(std::string_view text, Offset offset);

struct Extent {
  std::vector<Token> tokens;  // Never empty. Unclosed strings and comments are cut short.
  TokenKind next = TokenKind::EndOfText;
};

// Reads the item that starts at the stream's token, and perhaps a few more. `closer` ends the
// structure that holds the item, which is `depth` deep.
[[nodiscard]] Extent find_extent(TokenStream& stream, std::string_view text, const Fault& fault,
                                 TokenKind closer, int depth);

// Whether the `end` at the stream is laid out as a part of the member that begins at `start`, and
// the file has too many: from here on, more than the `depth` open structures can take.
[[nodiscard]] bool is_surplus_end(TokenStream& stream, std::string_view text, Offset start,
                                  int depth);

}  // namespace camlet::syntax
