// Names, numbers, operators and punctuation. Quoted text and comments are in lexer_text.cpp.

#include "core/syntax/lex/lexer.h"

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

  // A key holds only the last bytes, so a longer word must also be compared in full.
  static constexpr std::ptrdiff_t kKeyBytes = 8;
  static constexpr std::uint64_t extend(std::uint64_t key, char byte) {
    return key << 8 | static_cast<unsigned char>(byte);
  }

  [[nodiscard]] TokenKind find(std::uint64_t key, TokenKind other) const {
    const std::size_t slot = slot_of(key);
    return keys_[slot] == key ? kinds_[slot] : other;
  }

  [[nodiscard]] constexpr bool collides() const { return collides_; }

 private:
  // Any odd factor will do under which no two spellings share a slot.
  static constexpr std::size_t slot_of(std::uint64_t key) { return key * 0x25B7501AC9C1FFEF >> 54; }

  constexpr void add(std::string_view text, TokenKind kind) {
    std::uint64_t key = 0;
    for (const char byte : text) key = extend(key, byte);
    const std::size_t slot = slot_of(key);
    collides_ = collides_ || keys_[slot] != 0;
    keys_[slot] = key;
    kinds_[slot] = kind;
  }

  static constexpr std::size_t kSlots = 1024;
  bool collides_ = false;
  std::array<std::uint64_t, kSlots> keys_{};
  std::array<TokenKind, kSlots> kinds_{};
};

constexpr ReservedSpellings kReserved;
static_assert(!kReserved.collides());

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

[[gnu::noinline]] Token Lexer::word(Cursor start, TokenKind kind) {
  Cursor at = start;
  std::uint64_t key = 0;
  do {
    key = ReservedSpellings::extend(key, *at++);
  } while (is_byte(*at, byte_class::kInName));
  const TokenKind reserved = kReserved.find(key, kind);
  const bool may_go_on = *at != ' ' && (!syntax::is_ascii(*at) || reserved != kind);
  const bool may_differ = at - start >= ReservedSpellings::kKeyBytes && reserved != kind;
  return may_go_on || may_differ ? unusual_word(start, at, kind, reserved)
                                 : token(reserved, start, at);
}

[[gnu::noinline]] Token Lexer::unusual_word(Cursor start, Cursor at, TokenKind kind,
                                            TokenKind reserved) {
  if (!syntax::is_ascii(*at)) {
    const Token longer = foreign_word(start, kind);
    if (longer.range.end > offset(at)) return longer;
  }
  if (at - start < ReservedSpellings::kKeyBytes ||
      std::string_view(start, at - start) == spelling(reserved)) {
    kind = reserved;
  }
  if ((kind == TokenKind::Let || kind == TokenKind::And) &&
      std::string_view("$&*+-/<=>@^|").find(*at) != std::string_view::npos) {
    kind = kind == TokenKind::Let ? TokenKind::LetOperator : TokenKind::AndOperator;
    at = skip_bytes(at + 1, byte_class::kDotSymbol);
  }
  return token(kind, start, at);
}

// Makes only tail calls, so that the commonest tokens cost no saving of registers.
Token Lexer::next(Offset from) {
  using enum TokenKind;
  const Cursor at = skip_bytes(text_ + from, byte_class::kBlank);
  if (is_byte(*at, byte_class::kLower)) return word(at, LowerName);
  // clang-format off
  switch (*at) {
    case '(': return at[1] == '*' ? after_comments(offset(at)) : token(LeftParen, at, at + 1);
    case '#': return after_comments(offset(at));
    case ')': return token(RightParen, at, at + 1);
    case ']': return token(RightBracket, at, at + 1);
    case '}': return token(RightBrace, at, at + 1);
    case ',': return token(Comma, at, at + 1);
    case '`': return token(Backquote, at, at + 1);
    case '\\': return backslash(at);
    case ';': return at[1] == ';' ? token(DoubleSemicolon, at, at + 2) : token(Semicolon, at, at + 1);
    case '[': return bracket(at);
    case '{': return brace(at);
    case ':': return colon(at);
    case '"': return string(at);
    case '\'': return quote(at);
    case '~': case '?': return label(at);
    default: break;
  }
  // clang-format on
  if (is_byte(*at, byte_class::kSymbol)) return symbol(at);
  if (is_byte(*at, byte_class::kUpper)) return word(at, UpperName);
  if (is_byte(*at, byte_class::kDigit)) return number(at);
  return at == end_ ? token(EndOfText, at, at) : foreign(at);
}

Token Lexer::next_or_comment(Offset from) {
  const Cursor at = skip_bytes(text_ + from, byte_class::kBlank);
  if (at[0] == '(' && at[1] == '*') return comment(at);
  return *at == '#' ? hash(at, at == text_ || syntax::is_line_end(at[-1])) : next(offset(at));
}

[[gnu::noinline]] Token Lexer::after_comments(Offset from) {
  Token found = next_or_comment(from);
  while (found.is_comment() && found.flaw == Flaw::None) found = next_or_comment(found.range.end);
  return found;
}

// `\#name` is a name even if it is spelled like a keyword.
Token Lexer::backslash(Cursor start) {
  if (start[1] == '#' && dialect_ != Dialect::Lambda) {
    see(start + 2);
    if (is_byte(start[2], byte_class::kLower)) {
      return token(TokenKind::LowerName, start, skip_bytes(start + 2, byte_class::kInName));
    }
  }
  return token(TokenKind::Lambda, start, start + 1);
}

Token Lexer::number(Cursor start) {
  const Cursor end = skip_bytes(start, byte_class::kDigit);
  if (*end == '.' || is_byte(*end, byte_class::kInName)) return unusual_number(start);
  return token(TokenKind::Int, start, end);
}

[[gnu::noinline]] Token Lexer::unusual_number(Cursor start) {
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
  return token(kReserved.find(key, kind), start, at);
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
  const bool may_be_name =
      is_byte(start[1], byte_class::kLower) || start[1] == '\\' || !syntax::is_ascii(start[1]);
  if (!may_be_name) return symbol(start);
  const Token name = next(offset(start + 1));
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
