#include "core/base/limits.h"

#include <catch2/catch.hpp>

#include "tests/syntax/parsed_file.h"

namespace camlet::testing {
namespace {

struct Repetition {
  std::string_view head;
  std::string_view unit;
  std::size_t count;
  std::string_view tail;

  [[nodiscard]] std::string text() const {
    std::string whole(head);
    for (std::size_t made = 0; made < count; ++made) whole += unit;
    return whole.append(tail).append("\nlet after = 1");
  }
};

TEST_CASE("long is not deep") {
  const Repetition cases[] = {{"let x = [", "1;", 200'000, "]"},
                              {"let x = ", "1 + ", 50'000, "1"},
                              {"let x = ", "1 :: ", 50'000, "[]"},
                              {"let x = ", "f ();", 50'000, "()"},
                              {"let x =\n", "let a = 1 in\n", 20'000, "a"},
                              {"let x = ", "if a then 1 else ", 20'000, "2"},
                              {"let x = function", "| 1 -> 2", 20'000, ""},
                              {"let x = ", "f ();%lwt ", 20'000, "()"},
                              {"type t = [ ", "| `A of int", 5'000, "]"},
                              {"type t = ", "| A of int", 5'000, ""}};
  for (const Repetition& input : cases) {
    CAPTURE(input.unit);
    CHECK(ParsedFile(input.text()).diagnostics().empty());
  }
}

TEST_CASE("brackets nest up to the limit") {
  const auto nest = [](std::size_t depth) {
    return ParsedFile("let x = " + std::string(depth, '(') + "1" + std::string(depth, ')'));
  };
  CHECK(nest(limits::kNesting).diagnostics().empty());
  CHECK(nest(limits::kNesting + 1).diagnostics().at(0).code == Code::LimitExceeded);
}

TEST_CASE("an item past a limit gets one error, keeps its name, and the file goes on") {
  const Repetition cases[] = {{"let x = ", "(", 1'000'000, ""},
                              {"let x = 1 ", "(*", 1'000'000, ""},
                              {"let x : ", "(", 10'000, ""},
                              {"let x ", "[", 10'000, ""},
                              {"let x = ", "let a = ", 10'000, ""},
                              {"let x = ", "1+", limits::kTreeHeight, "1"},
                              {"let x : ", "[> ", 10'000, ""},
                              {"let x : ", "< m : ", 10'000, ""},
                              {"let x : ", "M.(", 10'000, ""},
                              {"let x = ", "[%message ", 10'000, ""},
                              {"let x = ", "(module (val ", 10'000, ""},
                              {"let x : ", "(module S with type t = ", 10'000, ""}};
  for (const Repetition& input : cases) {
    CAPTURE(input.unit);
    const ParsedFile file(input.text());
    const std::vector<Diagnostic> errors = file.diagnostics();
    REQUIRE(errors.size() == 1);
    CHECK(errors[0].code == Code::LimitExceeded);
    CHECK(file.bound_names() == "x after");
  }
}

TEST_CASE("each of a long run of unfinished items gets its own error") {
  const Repetition cases[] = {{"", "let x = (1 +\n", 3'000, ""},
                              {"", "let x = (1 ", 3'000, ""},
                              {"", "module M = struct\n", 1'500, ""},
                              {"module M = struct\n", "  let x =\n", 1'500, "end"}};
  for (const Repetition& input : cases) {
    CAPTURE(input.unit);
    const std::vector<Diagnostic> errors = ParsedFile(input.text()).diagnostics();
    CHECK(errors.size() == input.count);
    CHECK(std::all_of(errors.begin(), errors.end(),
                      [](const Diagnostic& error) { return error.code == Code::SyntaxError; }));
  }
}

TEST_CASE("a run of unfinished items that nests past the limit is one error") {
  for (const Repetition& input : {Repetition{"", "module M = struct\n", 3'000, ""},
                                  Repetition{"module M = struct\n", "  let x =\n", 3'000, "end"}}) {
    CAPTURE(input.unit);
    const std::vector<Diagnostic> errors = ParsedFile(input.text()).diagnostics();
    REQUIRE(errors.size() == 1);
    CHECK(errors[0].code == Code::LimitExceeded);
  }
}

}  // namespace
}  // namespace camlet::testing
