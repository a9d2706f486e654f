#include "server/cli/safe_text.h"

#include <utf8/unchecked.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <iterator>

#include "server/files/decode.h"

namespace camlet::cli {
namespace {

bool needs_escape(char32_t code) {
  // Emoji and several scripts are spelled with the two joiners.
  if (code == U'\u200C' || code == U'\u200D') return false;
  switch (utf8proc_category(static_cast<utf8proc_int32_t>(code))) {
    case UTF8PROC_CATEGORY_CC:
    case UTF8PROC_CATEGORY_CF:
    case UTF8PROC_CATEGORY_ZL:
    case UTF8PROC_CATEGORY_ZP: return true;
    default: return false;
  }
}

std::string escape_all_but(std::string_view text, char kept) {
  std::string out;
  out.reserve(text.size());
  while (true) {
    const auto plain = static_cast<std::size_t>(
        std::find_if_not(text.begin(), text.end(),
                         [kept](char byte) { return is_printable_ascii(byte) || byte == kept; }) -
        text.begin());
    out += text.substr(0, plain);
    if (plain == text.size()) return out;
    const Character character = first_character(text.substr(plain));
    append_visible(out, character.code);
    text.remove_prefix(plain + character.bytes);
  }
}

}  // namespace

std::uint32_t append_visible(std::string& out, char32_t code) {
  if (!needs_escape(code)) {
    utf8::unchecked::append(code, std::back_inserter(out));
    return static_cast<std::uint32_t>(utf8proc_charwidth(static_cast<utf8proc_int32_t>(code)));
  }
  std::array<char, 16> escape{};
  const int length =
      std::snprintf(escape.data(), escape.size(), "<U+%04X>", static_cast<unsigned>(code));
  out += escape.data();
  return static_cast<std::uint32_t>(length);
}

std::string safe_line(std::string_view text) { return escape_all_but(text, ' '); }

std::string safe_lines(std::string_view text) { return escape_all_but(text, '\n'); }

std::uint32_t character_start(std::string_view text, std::uint32_t offset) {
  if (offset >= text.size()) return offset;
  for (std::uint32_t back = 1; back <= std::min(offset, 3U); ++back) {
    if (first_character(text.substr(offset - back)).bytes > back) return offset - back;
  }
  return offset;
}

}  // namespace camlet::cli
