// Names, numbers, operators and punctuation. Quoted text and comments are in lexer_text.cpp.

#include "core/syntax/lexer.h"

#include <string>

namespace camlet {
namespace {

using syntax::is_byte;
using syntax::skip_bytes;
namespace byte_class = syntax::byte_class;

// Words and symbols that have a kind of their own, found by their bytes packed into an integer.
class ReservedSpellings {
 public:
  constexpr ReservedSpellings() {
    using enum TokenKind;
#define CAMLET_RESERVE(id, text) add(text, id);
    CAMLET_KEYWORDS(CAMLET_RESERVE)
    CAMLET_PUNCTUATION(CAMLET_RESERVE)
#undef CAMLET_RESERVE
    for (const char* word : {"mod", "land", "lor", "lxor"}) add(word, MultiplyOperator);
    for (const char* word : {"lsl", "lsr", "asr"}) add(word, PowerOperator);
    add("!=", CompareOperator);
  }

  // Holds the last eight bytes, so a longer word must also be compared in full.
  static constexpr std::uint64_t extend(std::uint64_t key, char byte) {
    return key << 8 | static_cast<unsigned char>(byte);
  }

  [[nodiscard]] TokenKind find(std::uint64_t key, std::string_view text, TokenKind other) const {
    for (std::size_t slot = slot_of(key); keys_[slot] != 0; ++slot) {
      if (keys_[slot] != key) continue;
      return text.size() < sizeof key || text == spelling(kinds_[slot]) ? kinds_[slot] : other;
    }
    return other;
  }

 private:
  static constexpr std::size_t slot_of(std::uint64_t key) { return key * 0x9E3779B97F4A7C15 >> 54; }

  constexpr void add(std::string_view text, TokenKind kind) {
    std::uint64_t key = 0;
    for (const char byte : text) key = extend(key, byte);
    std::size_t slot = slot_of(key);
    while (keys_[slot] != 0) ++slot;
    keys_[slot] = key;
    kinds_[slot] = kind;
  }

  static constexpr std::size_t kSlots = 1024 + 8;  // Spare ones save wrapping around.
  std::array<std::uint64_t, kSlots> keys_{};
  std::array<TokenKind, kSlots> kinds_{};
};

constexpr ReservedSpellings kReserved;

TokenKind operator_kind(const char* start) {
  using enum TokenKind;
  // clang-format off
  switch (*start) {
    case '!': case '~': case '?': return PrefixOperator;
    case '@': case '^': return ConcatOperator;
    case '+': case '-': return AddOperator;
    case '*': return start[1] == '*' ? PowerOperator : MultiplyOperator;
    case '/': case '%': return MultiplyOperator;
    case '#': return HashOperator;
    case '.': return DotOperator;
    default: return CompareOperator;
  }
  // clang-format on
}

const char* skip_digits(const char* at, unsigned base) {
  while (syntax::digit_value(*at) < base || *at == '_') ++at;
  return at;
}

unsigned base_of(const char* start) {
  if (start[0] != '0') return 10;
  const char letter = static_cast<char>(start[1] | 0x20);
  const unsigned base = letter == 'x' ? 16 : letter == 'o' ? 8 : letter == 'b' ? 2 : 10;
  return base != 10 && syntax::digit_value(start[2]) < base ? base : 10;
}

}  // namespace

std::vector<Token> tokenize(std::string_view text, Dialect dialect) {
  const std::string terminated(text);
  Lexer lexer(terminated, dialect);
  std::vector<Token> tokens;
  for (Token token = lexer.next_or_comment(0); token.kind != TokenKind::EndOfText;
       token = lexer.next_or_comment(token.range.end)) {
    tokens.push_back(token);
  }
  return tokens;
}

TokenKind token_kind_of(std::string_view text) {
  const std::string terminated(text);
  const Token token = Lexer(terminated, Dialect::Ml).next_or_comment(0);
  const bool whole = !text.empty() && token.range.size() == text.size();
  return whole && token.flaw == Flaw::None ? token.kind : TokenKind::Invalid;
}

Precedence precedence_of(std::string_view name) {
  const TokenKind kind = token_kind_of(name);
  if (kind == TokenKind::Bang || kind == TokenKind::PrefixOperator) return Precedence::Prefix;
  if (kind == TokenKind::Comma || kind == TokenKind::ColonColon) return Precedence::None;
  return infix_precedence(kind);
}

[[gnu::always_inline]] inline Token Lexer::word(Cursor start, TokenKind kind) {
  Cursor at = start;
  std::uint64_t key = 0;
  do {
    key = ReservedSpellings::extend(key, *at++);
  } while (is_byte(*at, byte_class::kInName));
  if (!syntax::is_ascii(*at)) [[unlikely]] {
    const Token longer = foreign_word(start, kind);
    if (longer.range.end > offset(at)) return longer;
  }
  kind = kReserved.find(key, {start, static_cast<std::size_t>(at - start)}, kind);
  if ((kind == TokenKind::Let || kind == TokenKind::And) && *at != ' ' &&
      std::string_view("$&*+-/<=>@^|").find(*at) != std::string_view::npos) {
    kind = kind == TokenKind::Let ? TokenKind::LetOperator : TokenKind::AndOperator;
    at = skip_bytes(at + 1, byte_class::kDotSymbol);
  }
  return token(kind, start, at);
}

template <bool kKeepComments>
[[gnu::always_inline]] inline Token Lexer::read(Offset from) {
  using enum TokenKind;
  for (Cursor at = text_ + from;;) {
    at = skip_bytes(at, byte_class::kBlank);
    if (is_byte(*at, byte_class::kLower)) return word(at, LowerName);
    Token found;
    // clang-format off
    switch (*at) {
      case '(':
        if (at[1] != '*') return token(LeftParen, at, at + 1);
        found = comment(at);
        break;
      case '#': found = hash(at, at == text_ || syntax::is_line_end(at[-1])); break;
      case ')': return token(RightParen, at, at + 1);
      case ']': return token(RightBracket, at, at + 1);
      case '}': return token(RightBrace, at, at + 1);
      case ',': return token(Comma, at, at + 1);
      case '`': return token(Backquote, at, at + 1);
      case '\\': return token(Lambda, at, at + 1);
      case ';': return at[1] == ';' ? token(DoubleSemicolon, at, at + 2) : token(Semicolon, at, at + 1);
      case '[': return bracket(at);
      case '{': return brace(at);
      case ':': return colon(at);
      case '"': return string(at);
      case '\'': return quote(at);
      case '~': case '?': return label(at);
      default:
        if (is_byte(*at, byte_class::kSymbol)) return symbol(at);
        if (is_byte(*at, byte_class::kUpper)) return word(at, UpperName);
        if (is_byte(*at, byte_class::kDigit)) return number(at);
        return at == end_ ? token(EndOfText, at, at) : foreign(at);
    }
    // clang-format on
    if (kKeepComments || !found.is_comment() || found.flaw != Flaw::None) return found;
    at = text_ + found.range.end;
  }
}

Token Lexer::next(Offset from) { return read<false>(from); }
Token Lexer::next_or_comment(Offset from) { return read<true>(from); }

Token Lexer::number(Cursor start) {
  const unsigned base = base_of(start);
  Cursor at = skip_digits(base == 10 ? start : start + 2, base);
  TokenKind kind = TokenKind::Int;
  if (base >= 10 && *at == '.') {
    kind = TokenKind::Float;
    at = skip_digits(at + 1, base);
  }
  if (base >= 10 && (*at | 0x20) == (base == 10 ? 'e' : 'p')) {
    const Cursor exponent = at[1] == '+' || at[1] == '-' ? at + 2 : at + 1;
    see(exponent);
    if (is_byte(*exponent, byte_class::kDigit)) {
      kind = TokenKind::Float;
      at = skip_digits(exponent, 10);
    }
  }
  const Cursor end = skip_bytes(at, byte_class::kInName);
  const bool has_suffix = end == at + 1 && (*at | 0x20) >= 'g' && (*at | 0x20) <= 'z';
  if (end == at) return token(kind, start, end);
  if (!has_suffix) return token(kind, start, end, Flaw::BadLiteral);
  const bool known = kind == TokenKind::Int && (*at == 'l' || *at == 'L' || *at == 'n');
  return token(kind, start, end, known ? Flaw::None : Flaw::UnknownSuffix);
}

Token Lexer::symbol(Cursor start) {
  using enum TokenKind;
  if (start[0] == '|' && start[1] == ']') return token(RightArray, start, start + 2);
  if (start[0] == '>' && start[1] == '}') return token(GreaterRightBrace, start, start + 2);
  if (start[0] == '.') {
    if (start[1] == '.') return token(DotDot, start, start + 2);
    // The body of `λx.-x` starts right after the dot.
    if (dialect_ == Dialect::Lambda || !is_byte(start[1], byte_class::kDotSymbol)) {
      return token(Dot, start, start + 1);
    }
  }
  const TokenKind kind = operator_kind(start);
  const bool takes_hash = kind == PrefixOperator || kind == HashOperator;
  Cursor at = start;
  std::uint64_t key = 0;
  do {
    key = ReservedSpellings::extend(key, *at++);
  } while (is_byte(*at, byte_class::kSymbol) || (takes_hash && *at == '#'));
  return token(kReserved.find(key, {start, static_cast<std::size_t>(at - start)}, kind), start, at);
}

Token Lexer::bracket(Cursor start) {
  using enum TokenKind;
  switch (start[1]) {
    case '|': return token(LeftArray, start, start + 2);
    case '<': return token(LeftBracketLess, start, start + 2);
    case '>': return token(LeftBracketGreater, start, start + 2);
    case '%':
      return start[2] == '%' ? token(ItemExtension, start, start + 3)
                             : token(Extension, start, start + 2);
    case '@':
      if (start[2] != '@') return token(Attribute, start, start + 2);
      return start[3] == '@' ? token(FloatingAttribute, start, start + 4)
                             : token(ItemAttribute, start, start + 3);
    default: return token(LeftBracket, start, start + 1);
  }
}

Token Lexer::colon(Cursor start) {
  using enum TokenKind;
  if (start[1] == ':') return token(ColonColon, start, start + 2);
  if (start[1] == '=') return token(ColonEqual, start, start + 2);
  return start[1] == '>' ? token(ColonGreater, start, start + 2) : token(Colon, start, start + 1);
}

Token Lexer::label(Cursor start) {
  if (!is_byte(start[1], byte_class::kLower)) return symbol(start);
  const Token name = word(start + 1, TokenKind::LowerName);
  const Cursor end = text_ + name.range.end;
  const bool usable = name.kind == TokenKind::LowerName || name.kind == TokenKind::Underscore;
  if (*end != ':' || !usable) return symbol(start);
  return token(*start == '~' ? TokenKind::Label : TokenKind::OptionalLabel, start, end + 1,
               name.flaw);
}

// `# 12 "file"` at the start of a line is a note left by a preprocessor.
Token Lexer::hash(Cursor start, bool starts_line) {
  if (!starts_line) return symbol(start);
  const auto skip_spaces = [](Cursor at) {
    while (*at == ' ' || *at == '\t') ++at;
    return at;
  };
  const Cursor digits = skip_spaces(start + 1);
  Cursor at = skip_spaces(skip_bytes(digits, byte_class::kDigit));
  see(at);
  if (at == digits || *at != '"') return symbol(start);
  bool closed = false;
  for (++at; at != end_ && !syntax::is_line_end(*at); ++at) closed = closed || *at == '"';
  see(at);
  return closed ? token(TokenKind::Comment, start, at) : symbol(start);
}

}  // namespace camlet
