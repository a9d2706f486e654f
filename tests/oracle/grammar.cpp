#include "tests/oracle/grammar.h"

#include <algorithm>
#include <sstream>

namespace camlet::oracle {
namespace {

Shape take_shape(std::string_view& text) {
  const std::size_t length = std::min(text.find_first_of("(,)"), text.size());
  Shape shape{std::string(text.substr(0, length)), {}};
  text.remove_prefix(length);
  if (!text.starts_with('(')) return shape;
  while (!text.starts_with(')')) {
    text.remove_prefix(1);
    shape.arguments.push_back(take_shape(text));
  }
  text.remove_prefix(1);
  return shape;
}

std::vector<std::string> joined_lines(std::string_view text) {
  std::vector<std::string> lines;
  std::istringstream stream{std::string(text)};
  for (std::string line; std::getline(stream, line);) {
    if (line.starts_with(' ')) {
      lines.back() += line.substr(1);
    } else if (!line.empty() && !line.starts_with('#')) {
      lines.push_back(line);
    }
  }
  return lines;
}

}  // namespace

Shape parse_shape(std::string_view text) { return take_shape(text); }

std::vector<Topic> parse_grammar(std::string_view text) {
  constexpr std::string_view kChoice = " ;; ";
  std::vector<Topic> topics;
  for (const std::string& line : joined_lines(text)) {
    const std::size_t equals = line.find(" = ");
    std::istringstream head(line.substr(0, equals));
    std::string kind;
    std::string subject;
    head >> kind >> subject;
    if (kind == "topic") {
      topics.push_back({subject, {}});
      continue;
    }
    for (std::size_t start = equals + 3; start < line.size();) {
      const std::size_t end = std::min(line.find(kChoice, start), line.size());
      topics.back().rules.push_back({kind, parse_shape(subject), line.substr(start, end - start)});
      start = end + kChoice.size();
    }
  }
  return topics;
}

}  // namespace camlet::oracle
