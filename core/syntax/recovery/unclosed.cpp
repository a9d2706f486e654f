#include "core/syntax/recovery/unclosed.h"

#include "core/base/limits.h"
#include "core/syntax/lex/token_sets.h"
#include "core/syntax/recovery/layout.h"

namespace camlet::syntax {
namespace {

bool has_odd_quotes(std::string_view line) {
  bool odd = false;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (line.substr(at).starts_with("'\"'")) {
      at += 2;
    } else if (line[at] == '\\') {
      ++at;
    } else if (line[at] == '"') {
      odd = !odd;
    }
  }
  return odd;
}

// An open string is usually closed by the opening quote of the next one, on a later line, which
// leaves that line with a quote over.
bool took_another_strings_quote(TokenStream& stream, std::string_view text) {
  const TextRange range = stream.token().range;
  if (text[range.start] != '"' || !has_line_break(text, range)) return false;
  if (text[line_end(text, range.start) - 1] == '\\') return false;
  const TextRange rest{range.end, line_end(text, range.end)};
  stream.note_seen(rest.end);
  return has_odd_quotes(rest.in(text));
}

Offset open_string_end(std::string_view text, Offset start) {
  std::string_view line = TextRange{start, line_end(text, start)}.in(text);
  // A definition that the string was typed in front of.
  const std::size_t let = line.find("let ");
  if (let != std::string_view::npos && line.find(" =", let) != std::string_view::npos) {
    return start + static_cast<Offset>(let);
  }
  line = line.substr(0, line.find_last_not_of(" \t") + 1);
  if (line.ends_with(";;")) line.remove_suffix(2);
  return start + static_cast<Offset>(line.size());
}

bool line_starts_item(std::string_view text, Offset start, Offset margin) {
  const char* word = text.data() + start;
  while (*word == ' ' || *word == '\t') ++word;
  if (word > text.data() + start + margin) return false;
  return kItemKeywords.has(
      token_kind_of(std::string_view(word, skip_bytes(word, byte_class::kInName) - word)));
}

void cut_comment(TokenStream& stream, std::string_view text, Offset margin) {
  bool too_deep = false;
  stream.note_seen(static_cast<Offset>(text.size()));
  std::uint32_t depth = 1;
  Offset at = stream.token().range.start + 2;
  for (; at < text.size(); ++at) {
    if (is_line_end(text[at]) && line_starts_item(text, at + 1, margin)) break;
    const std::string_view pair = text.substr(at, 2);
    if (pair != "(*" && pair != "*)") continue;
    depth = pair == "(*" ? depth + 1 : depth - 1;
    too_deep = too_deep || depth > limits::kNesting;
    ++at;
    // Only a quote can have hidden this closer from the lexer.
    if (depth == 0)
      return stream.shorten(at + 1, too_deep ? Flaw::TooDeep : Flaw::UnclosedByString);
  }
  stream.shorten(at, too_deep ? Flaw::TooDeep : Flaw::Unclosed);
}

}  // namespace

void cut_if_unclosed(TokenStream& stream, std::string_view text, Offset margin) {
  const Token token = stream.token();
  if (token.kind == Comment) return cut_comment(stream, text, margin);
  if (token.is_unclosed() || (token.kind == String && took_another_strings_quote(stream, text))) {
    stream.shorten(open_string_end(text, token.range.start), Flaw::Unclosed);
  }
}

}  // namespace camlet::syntax
