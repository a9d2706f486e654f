#include "server/files/decode.h"

#include <utf8/unchecked.h>

#include <algorithm>
#include <cstring>
#include <iterator>

#include "core/base/limits.h"
#include "core/syntax/lex/lexer.h"

namespace camlet {
namespace {

using namespace std::string_view_literals;

constexpr char32_t kReplacementCharacter = 0xFFFD;
constexpr std::size_t kSampleBytes = 8192;
constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

// UTF-16 or UTF-32, in one byte order.
struct WideForm {
  std::string_view mark;  // One code unit long.
  bool big_endian;

  [[nodiscard]] std::size_t unit_bytes() const { return mark.size(); }
  [[nodiscard]] char32_t unit_at(std::string_view bytes, std::size_t at) const {
    if (at + unit_bytes() > bytes.size()) return kReplacementCharacter;
    char32_t unit = 0;
    for (std::size_t index = 0; index < unit_bytes(); ++index) {
      const char byte = bytes[at + (big_endian ? index : unit_bytes() - 1 - index)];
      unit = unit << 8 | static_cast<unsigned char>(byte);
    }
    return unit;
  }
};

// The mark of little-endian UTF-32 begins with that of UTF-16, so it comes first.
constexpr WideForm kWideForms[] = {{"\xFF\xFE\0\0"sv, false},
                                   {"\0\0\xFE\xFF"sv, true},
                                   {"\xFF\xFE"sv, false},
                                   {"\xFE\xFF"sv, true}};

bool is_non_text_control(char32_t code) {
  return code < ' ' && (code < '\t' || code > '\r') && code != '\x1B';
}

// Source code is mostly ASCII, so the right form shows even without a byte-order mark.
bool is_mostly_ascii_in(const WideForm& form, std::string_view sample) {
  if (sample.size() % form.unit_bytes() != 0) return false;
  std::size_t ascii = 0;
  for (std::size_t at = 0; at < sample.size(); at += form.unit_bytes()) {
    const char32_t unit = form.unit_at(sample, at);
    if (unit < 0x80 && !is_non_text_control(unit)) ++ascii;
  }
  return 3 * ascii > 2 * (sample.size() / form.unit_bytes());
}

const WideForm* wide_form_of(std::string_view bytes) {
  const std::string_view sample = bytes.substr(0, kSampleBytes);
  for (const WideForm& form : kWideForms) {
    if (sample.starts_with(form.mark)) return &form;
  }
  if (sample.find('\0') == std::string_view::npos) return nullptr;
  for (const WideForm& form : kWideForms) {
    if (is_mostly_ascii_in(form, sample)) return &form;
  }
  return nullptr;
}

// A stray control character is legal in a string or a comment; a ninth of compressed data is.
bool looks_binary(std::string_view text) {
  const std::string_view sample = text.substr(0, kSampleBytes);
  std::size_t controls = 0;
  for (const unsigned char byte : sample) {
    if (byte < ' ') [[unlikely]]
      controls += is_non_text_control(byte) ? 1 : 0;
  }
  return controls > 2 && controls > sample.size() / 32;
}

bool is_utf8(std::string_view text) {
  // Most files are ASCII, which shows eight bytes at a time.
  for (std::uint64_t word = 0; text.size() >= sizeof word; text.remove_prefix(sizeof word)) {
    std::memcpy(&word, text.data(), sizeof word);
    if ((word & 0x8080808080808080) != 0) break;
  }
  return utf8::is_valid(text.begin(), text.end());
}

char32_t from_windows_1252(unsigned char byte) {
  // 0x80 to 0x9F, where the code page differs from Latin-1.
  constexpr std::u16string_view kUpper =
      u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
  static_assert(kUpper.size() == 32);
  return byte >= 0x80 && byte < 0xA0 ? kUpper[byte - 0x80] : byte;
}

// Notes that the text added since the last call came from the byte at `at`.
void note_origin(DecodedSource& source, std::size_t at) {
  source.saved_offsets.resize(source.text.size(), static_cast<Offset>(at));
}

void transcode_wide(std::string_view bytes, const WideForm& form, DecodedSource& source) {
  source.encoding = form.unit_bytes() == 2 ? Encoding::Utf16 : Encoding::Utf32;
  if (bytes.starts_with(form.mark)) source.mark_bytes = static_cast<Offset>(form.mark.size());
  for (std::size_t at = source.mark_bytes; at < bytes.size();) {
    const std::size_t start = at;
    char32_t code = form.unit_at(bytes, at);
    at += form.unit_bytes();
    if (code >> 10 == 0xD800 >> 10 && form.unit_at(bytes, at) >> 10 == 0xDC00 >> 10) {
      code = 0x10000 + ((code & 0x3FF) << 10 | (form.unit_at(bytes, at) & 0x3FF));
      at += form.unit_bytes();
    }
    if (code > 0x10FFFF || code >> 11 == 0xD800 >> 11) code = kReplacementCharacter;
    utf8::unchecked::append(code, std::back_inserter(source.text));
    note_origin(source, start);
  }
  source.saved_offsets.push_back(static_cast<Offset>(bytes.size()));
}

// Valid sequences stay as they are, since a file that two editors saved may hold both encodings.
void transcode_windows_1252(std::string_view bytes, DecodedSource& source) {
  source.encoding = Encoding::Windows1252;
  for (std::size_t at = source.mark_bytes; at < bytes.size();) {
    const Character character = first_character(bytes.substr(at));
    const bool between_quotes = at > 0 && bytes[at - 1] == '\'' && bytes.substr(at + 1, 1) == "'";
    if (between_quotes) {
      source.text += bytes[at];
    } else {
      utf8::unchecked::append(character.code, std::back_inserter(source.text));
    }
    note_origin(source, at);
    at += character.bytes;
  }
  source.saved_offsets.push_back(static_cast<Offset>(bytes.size()));
}

// The first carriage return at or after `from` that is not part of a `\r\n` or `\r\r\n`.
std::size_t find_lone_return(std::string_view text, std::size_t from) {
  for (std::size_t at = text.find('\r', from); at != std::string_view::npos;) {
    const std::size_t after = text.find_first_not_of('\r', at);
    if (after == std::string_view::npos || text[after] != '\n') return at;
    at = text.find('\r', after);
  }
  return std::string_view::npos;
}

// The compiler accepts one inside a string or a comment.
std::optional<Offset> lone_return_between_tokens(const std::string& text, Dialect dialect) {
  std::size_t at = find_lone_return(text, 0);
  if (at == std::string_view::npos) return std::nullopt;
  for (const Token& token : tokenize(text, dialect)) {
    if (at < token.range.start) break;
    if (at < token.range.end) at = find_lone_return(text, token.range.end);
  }
  return at == std::string_view::npos ? std::nullopt : std::optional(static_cast<Offset>(at));
}

// The Greek code pages have `λ` where Windows-1252 has `ë`, with which no token starts.
std::optional<TextRange> greek_lambda(const DecodedSource& source) {
  constexpr std::string_view kMisread = "ë";
  if (source.encoding != Encoding::Windows1252) return std::nullopt;
  for (const Token& token : tokenize(source.text, Dialect::Lambda)) {
    const Offset start = token.range.start;
    if (token.range.in(source.text).starts_with(kMisread)) {
      return TextRange{start, start + static_cast<Offset>(kMisread.size())};
    }
  }
  return std::nullopt;
}

}  // namespace

Offset DecodedSource::saved_offset(Offset offset) const {
  if (saved_offsets.empty()) return offset + mark_bytes;
  return saved_offsets[std::min<std::size_t>(offset, saved_offsets.size() - 1)];
}

Character first_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  const std::string_view sequence = text.substr(0, lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2);
  if (!utf8::is_valid(sequence.begin(), sequence.end())) return {from_windows_1252(lead), 1};
  return {utf8::unchecked::peek_next(sequence.begin()),
          static_cast<std::uint32_t>(sequence.size())};
}

DecodedSource decode(std::string bytes) {
  if (bytes.size() > limits::kFileBytes) return {.encoding = Encoding::TooLarge};
  DecodedSource source;
  if (const WideForm* form = wide_form_of(bytes)) {
    transcode_wide(bytes, *form, source);
  } else {
    if (bytes.starts_with(kUtf8Mark)) source.mark_bytes = kUtf8Mark.size();
    if (is_utf8(bytes)) {
      source.text = std::move(bytes.erase(0, source.mark_bytes));
    } else {
      transcode_windows_1252(bytes, source);
    }
  }
  if (looks_binary(source.text)) return {.encoding = Encoding::Binary};
  if (source.text.size() > limits::kFileBytes) return {.encoding = Encoding::TooLarge};
  return source;
}

std::optional<Diagnostic> encoding_problem(const DecodedSource& source, Dialect dialect) {
  if (source.encoding == Encoding::Binary) {
    return Diagnostic{Code::SyntaxError, {}, "This is a binary file, not source text."};
  }
  if (source.encoding == Encoding::TooLarge) {
    const std::string limit = std::to_string(limits::kFileBytes >> 20) + " MiB";
    return Diagnostic{
        Code::LimitExceeded, {}, "This file is larger than the limit of " + limit + "."};
  }
  if (dialect == Dialect::Lambda) {
    const std::optional<TextRange> lambda = greek_lambda(source);
    if (!lambda) return std::nullopt;
    return Diagnostic{.code = Code::SourceEncoding,
                      .range = *lambda,
                      .message =
                          "This file seems to be in a Greek encoding, Windows-1253 or ISO 8859-7, "
                          "where this byte is `λ`. Save it as UTF-8.",
                      .fatal = true};
  }

  const auto warning = [](const std::string& form, const std::string& remedy, Offset at = 0) {
    return Diagnostic{
        Code::SourceEncoding,
        {at, at},
        "This file " + form + ", which the OCaml compiler refuses. Save it " + remedy + "."};
  };
  if (source.encoding == Encoding::Utf16) return warning("is in UTF-16", "as UTF-8");
  if (source.encoding == Encoding::Utf32) return warning("is in UTF-32", "as UTF-8");
  if (source.mark_bytes != 0) {
    return warning("starts with a byte-order mark (BOM)", "as UTF-8 without one");
  }
  if (const auto at = lone_return_between_tokens(source.text, dialect)) {
    return warning("ends a line with a lone carriage return", "with LF or CRLF line ends", *at);
  }
  return std::nullopt;
}

}  // namespace camlet
