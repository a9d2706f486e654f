#include "core/blame/transcript.h"

#include "core/syntax/lex/lexer.h"

namespace camlet {
namespace {

// Its length with the blank after it; 0 if the line starts with none.
Offset prompt_length(std::string_view line) {
  for (const std::string_view prompt : {"# ", "utop # "}) {
    if (line.starts_with(prompt)) return static_cast<Offset>(prompt.size());
  }
  return 0;
}

// With its line break.
TextRange line_from(std::string_view text, Offset start) {
  return {start, static_cast<Offset>(std::min(text.find('\n', start), text.size() - 1) + 1)};
}

// The start of the line after the `;;` that ends the phrase, or of the next prompt if it has none.
Offset end_of_phrase(std::string_view text, Offset start) {
  Offset end = line_from(text, start).end;
  while (end < text.size() && prompt_length(text.substr(end)) == 0) end = line_from(text, end).end;
  for (const Token& token : tokenize(std::string(TextRange{start, end}.in(text)), Dialect::Ml)) {
    if (token.kind == TokenKind::DoubleSemicolon)
      return line_from(text, start + token.range.start).end;
  }
  return end;
}

// An answer ends at a blank line, or at what the toplevel never prints.
Offset end_of_answer(std::string_view text, Offset start) {
  for (; start < text.size(); start = line_from(text, start).end) {
    const std::string_view line = line_from(text, start).in(text);
    if (prompt_length(line) != 0 || line.find_first_not_of(" \t\r\n") == std::string_view::npos ||
        line.starts_with("let ") || line.starts_with("open ") || line.starts_with("(*") ||
        line.find(";;") != std::string_view::npos)
      break;
  }
  return start;
}

// A later prompt may lie inside the item that an answer began, and have no error of its own.
void remove_from_session(std::string_view text, Offset at,
                         std::vector<Diagnostic::Edit>& removals) {
  while (const Offset length = prompt_length(text.substr(at))) {
    removals.push_back({{at, at + length}, ""});
    const Offset end = end_of_phrase(text, at);
    at = end_of_answer(text, end);
    if (at > end) removals.push_back({{end, at}, ""});
    at = static_cast<Offset>(std::min(text.find_first_not_of("\r\n", at), text.size()));
  }
}

}  // namespace

void merge_transcript(std::string_view text, std::vector<Diagnostic>& diagnostics) {
  const auto is_prompt = [&](const Diagnostic& each) {
    const Offset start = each.range.start;
    return each.code == Code::SyntaxError && (start == 0 || text[start - 1] == '\n') &&
           prompt_length(text.substr(start)) == each.range.size() + 1;
  };
  const auto first = std::ranges::find_if(diagnostics, is_prompt);
  if (first == diagnostics.end() || first->fixes.empty()) return;
  std::vector<Diagnostic::Edit> removals;
  for (const Diagnostic& each : diagnostics) {
    if (is_prompt(each) && (removals.empty() || each.range.start >= removals.back().range.end))
      remove_from_session(text, each.range.start, removals);
  }
  if (removals.size() == 1) return;
  const auto is_removed = [&](const Diagnostic& each) {
    const auto after = std::ranges::upper_bound(
        removals, each.range.start, {}, [](const auto& removal) { return removal.range.start; });
    return each.range.start < std::prev(after)->range.end;
  };
  diagnostics.erase(std::remove_if(first + 1, diagnostics.end(), is_removed), diagnostics.end());
  first->message =
      "This is a session of the toplevel: its prompts and answers are not part of the program.";
  // Printed output can look like anything, so a person should see what goes.
  first->fixes = {{"Remove the prompts and answers", std::move(removals)}};
}

}  // namespace camlet
