#include "protocol/markdown.h"

#include <algorithm>

namespace camlet::protocol {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

// The length of the code span that starts `line`; 0 if there is none.
std::size_t code_span_length(std::string_view line) {
  if (!line.starts_with('`')) return 0;
  const std::size_t close = line.find('`', 1);
  if (close == kNowhere || close == 1) return 0;
  // A backtick right after it would make the closing run longer than the opening one.
  return line.substr(close + 1).starts_with('`') ? 0 : close + 1;
}

void append_prose_line(std::string& out, std::string_view line) {
  // Indentation would start a code block, and a line of dashes would make a heading.
  line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
  if (line.starts_with('=') || (line.starts_with('-') && !line.starts_with("- "))) out += '\\';
  while (!line.empty()) {
    const std::size_t span = code_span_length(line);
    if (span == 0 && std::string_view("\\`*_[]<>&~|#").find(line[0]) != kNowhere) out += '\\';
    const std::size_t length = std::max<std::size_t>(span, 1);
    out += line.substr(0, length);
    line.remove_prefix(length);
  }
}

}  // namespace

std::string markdown_of_prose(std::string_view text) {
  std::string out;
  while (true) {
    const std::size_t end = text.find_first_of("\r\n");
    append_prose_line(out, text.substr(0, end));
    if (end == kNowhere) return out;
    out += text[end];
    text.remove_prefix(end + 1);
  }
}

std::string markdown_of_code(std::string_view code, std::string_view language) {
  std::size_t longest = 2;
  std::size_t run = 0;
  for (const char letter : code) {
    run = letter == '`' ? run + 1 : 0;
    longest = std::max(longest, run);
  }
  const std::string fence(longest + 1, '`');
  return std::string(fence).append(language).append("\n").append(code).append("\n").append(fence);
}

}  // namespace camlet::protocol
