#include "core/syntax/lex/literal.h"

#include <algorithm>
#include <cstdlib>
#include <limits>

#include "core/syntax/lex/lexer.h"

namespace camlet {
namespace {

struct SignedDigits {
  bool negative = false;
  std::string_view digits;
};

// Signs fold across blanks, comments and parentheses: `-(- 1)` is one literal.
SignedDigits split_sign(std::string_view text) {
  if (!text.empty() && syntax::is_byte(text[0], syntax::byte_class::kDigit)) return {false, text};
  SignedDigits number;
  for (const Token& token : tokenize(text, Dialect::Ml)) {
    if (token.kind == TokenKind::Minus || token.kind == TokenKind::MinusDot) {
      number.negative = !number.negative;
    } else if (token.kind == TokenKind::Int || token.kind == TokenKind::Float) {
      number.digits = token.range.in(text);
    }
  }
  return number;
}

unsigned take_base(std::string_view& digits) {
  if (digits.size() < 3 || digits[0] != '0') return 10;
  const std::size_t letter = std::string_view("xXoObB").find(digits[1]);
  if (letter == std::string_view::npos) return 10;
  digits.remove_prefix(2);
  return letter < 2 ? 16 : letter < 4 ? 8 : 2;
}

// How many bytes a backslash, a line end and the next line's indentation take, or 0.
std::size_t continuation_size(std::string_view text) {
  if (text.size() < 2 || !syntax::is_line_end(text[1])) return 0;
  const std::size_t next_line = text.substr(1).starts_with("\r\n") ? 3 : 2;
  return std::min(text.find_first_not_of(" \t", next_line), text.size());
}

}  // namespace

std::optional<std::int64_t> integer_value(NodeKind kind, std::string_view text) {
  auto [negative, digits] = split_sign(text);
  const unsigned base = take_base(digits);
  const unsigned bits = kind == NodeKind::Int32 ? 32 : kind == NodeKind::Int ? 63 : 64;
  // Other bases may spell any bit pattern, and a decimal one past the maximum wraps to the minimum.
  const std::uint64_t half = std::uint64_t{1} << (bits - 1);
  const std::uint64_t most = base == 10 ? half : half + (half - 1);
  std::uint64_t magnitude = 0;
  for (const char byte : digits) {
    if (byte == '_') continue;
    const unsigned digit = syntax::digit_value(byte);
    if (digit >= base) break;
    if (magnitude > (most - digit) / base) return std::nullopt;
    magnitude = magnitude * base + digit;
  }
  const std::uint64_t pattern = negative ? 0 - magnitude : magnitude;
  return static_cast<std::int64_t>(pattern << (64 - bits)) >> (64 - bits);
}

double float_value(std::string_view text) {
  const auto [negative, digits] = split_sign(text);
  std::string plain(digits);
  std::erase(plain, '_');
  // Camlet never leaves the C locale, whose decimal point this reads.
  const double value = std::strtod(plain.c_str(), nullptr);
  return negative ? -value : value;
}

unsigned char char_value(std::string_view text) {
  if (text.size() < 2) return 0;
  if (text[1] == '\\')
    return static_cast<unsigned char>(syntax::first_escape(text.substr(1)).value);
  return static_cast<unsigned char>(text[1] == '\r' ? '\n' : text[1]);
}

std::string string_value(std::string_view text) {
  if (text.empty()) return {};
  if (text[0] == '{') {
    const std::size_t opener = text.find('|') + 1;
    const bool closed = text.size() >= 2 * opener && text.ends_with('}');
    return std::string(text.substr(opener, closed ? text.size() - 2 * opener : text.size()));
  }
  std::string value;
  text.remove_prefix(syntax::first_character(text).size);
  while (!text.empty() && text[0] != '"') {
    if (text[0] != '\\') {
      value += text[0];
      text.remove_prefix(1);
    } else if (const std::size_t skipped = continuation_size(text)) {
      text.remove_prefix(skipped);
    } else {
      const syntax::Escape escape = syntax::first_escape(text);
      if (escape.unicode && escape.in_range) {
        syntax::append_utf8(value, escape.value);
      } else {
        value += static_cast<char>(escape.value);
      }
      text.remove_prefix(escape.size);
    }
  }
  return value;
}

bool is_operator_name(std::string_view name) {
  if (name.starts_with('.')) return true;
  const TokenKind kind = token_kind_of(name);
  return kind == TokenKind::LetOperator || kind == TokenKind::AndOperator ||
         precedence_of(name) != Precedence::None;
}

}  // namespace camlet
