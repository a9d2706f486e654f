#pragma once

// Reads grammar.txt, whose opening comment explains the notation.

#include <string>
#include <string_view>
#include <vector>

namespace camlet::oracle {

// A type as the grammar writes it: `fn(a,list(int))`.
struct Shape {
  std::string name;
  std::vector<Shape> arguments;

  [[nodiscard]] bool is_variable() const { return name.size() == 1; }
  bool operator==(const Shape&) const = default;
};

struct Rule {
  std::string kind;
  Shape shape;
  std::string text;
};

struct Topic {
  std::string name;
  std::vector<Rule> rules;
};

[[nodiscard]] Shape parse_shape(std::string_view text);
[[nodiscard]] std::vector<Topic> parse_grammar(std::string_view text);

}  // namespace camlet::oracle
