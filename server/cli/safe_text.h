// Source text, paths and messages may hold anything. These make them fit to show: a character that
// could move the cursor, start an escape sequence, hide or reorder text is written as its code.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace camlet::cli {

// Appends the character or its escape. Returns how many terminal cells that takes.
std::uint32_t append_visible(std::string& out, char32_t code);

[[nodiscard]] std::string safe_line(std::string_view text);
// The same, but line feeds stay.
[[nodiscard]] std::string safe_lines(std::string_view text);

[[nodiscard]] inline bool is_printable_ascii(char byte) { return byte >= ' ' && byte <= '~'; }

// The start of the character that holds the byte at `offset`.
[[nodiscard]] std::uint32_t character_start(std::string_view text, std::uint32_t offset);

}  // namespace camlet::cli
