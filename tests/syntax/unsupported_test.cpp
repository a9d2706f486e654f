#include <catch2/catch.hpp>

#include "tests/syntax/parsed_file.h"

namespace camlet::testing {
namespace {

struct UnsupportedCase {
  std::string_view source;
  std::string_view feature;
  std::string_view remains;  // Part of the tree.
};

void check_unsupported(Dialect dialect, std::initializer_list<UnsupportedCase> cases) {
  for (const auto& [source, feature, remains] : cases) {
    CAPTURE(source);
    const ParsedFile file(std::string(source) + "\nlet after = 1", dialect);
    const std::vector<Diagnostic> errors = file.diagnostics();
    REQUIRE(errors.size() == 1);
    CHECK(errors[0].code == Code::Unsupported);
    CHECK_THAT(errors[0].message, Catch::Contains(std::string(feature)));
    CHECK_THAT(file.dump(), Catch::Contains(std::string(remains)) && Catch::Contains("after"));
    CHECK(file.broken_contract().empty());
  }
}

TEST_CASE("a construct outside the language gets one error and keeps its names") {
  // clang-format off
  check_unsupported(Dialect::Ml, {
      {"let o = object (self) val x = 1 method m = {< x = 2 >} end", "objects", "o - - ?"},
      {"let f (o : < m : int; .. >) = (new c)#m", "objects", "(PatAnnotated o ?)"},
      {"class ['a] c = let x = 1 and y = 2 in object end and d = c", "classes", "(UnsupportedDef c/2 d/2)"},
      {"let f = function `A (x, y) -> `B x | #t -> `C", "polymorphic variants", "(Case (Missing x y) - (Missing x))"},
      {"type t = [< `A of int & bool | u > `A ]", "polymorphic variants", "(TypeDecl - t ? -)"},
      {"type _ t = I : int t | P : 'a t * int -> 'a t | U", "GADTs",
       "(ConstructorDecl! I) (ConstructorDecl! P) (ConstructorDecl U)"},
      {"let f (module M : S) = M.x (module M : S)", "first-class modules", "(Parameters ?) - ?"},
      {"module M = (val m : S)", "first-class modules", "(ModuleDef M ?)"},
      {"module rec A : S = struct end and B : S = A", "recursive modules", "(UnsupportedDef A/8 B/8)"},
      {"type t = ..", "extensible variants", "(TypeDecl - t - ?)"},
      {"type M.t += A of int | B = C", "extensible variants", "(UnsupportedDef A/4 B/4)"},
      {"let x = (y : a :> b)", "coercions", "(Missing y)"},
      {"let x = [%e 1] + {%s|a|} + match%m a with b -> c", "extension nodes", "(Infix (Infix ? + ?) + ?)"},
      {"let%test x, y = 1", "extension nodes", "(UnsupportedDef x/1 y/1)"},
      {"let x = a.{1, 2} <- 3", "bigarray", "x - - ?"},
  });
  // clang-format on
}

TEST_CASE("the λ dialect refuses what is not pure") {
  // clang-format off
  check_unsupported(Dialect::Lambda, {
      {"let f r = r := !r + 1", "mutation", "(Parameters r) - ?"},
      {"let x = while true do () done", "loops", "x - - ?"},
      {"let x = try 1 with _ -> 2", "exceptions", "x - - ?"},
      {"exception E", "exceptions", "(UnsupportedDef E/4)"},
      {"let x = List.length []", "modules", "(Apply ? (List))"},
      {"module M = struct let s = \"\" end", "modules", "(UnsupportedDef M/8)"},
      {"let { a; b = c } = r", "records", "(Missing a c)"},
      {"let x = (\"a\", \"b\")", "strings", "(Tuple ? ?)"},
      {"let f ~x = x", "labelled arguments", "(Parameters (Missing x))"},
  });
  // clang-format on
}

TEST_CASE("what the grammar allows but nothing else does has a code of its own") {
  const std::pair<const char*, Code> cases[] = {
      {"#use \"a.ml\";;", Code::ToplevelDirective},
      {"#trace M.f", Code::ToplevelDirective},
      {"val x : int", Code::InvalidDeclaration},
      {"x <- 1", Code::ImmutableField},
      {"for a, b = 1 to 2 do () done", Code::InvalidPattern},
      {"2x", Code::InvalidLiteral}};
  for (const auto& [source, code] : cases) {
    CAPTURE(source);
    const std::vector<Diagnostic> found = ParsedFile(source).diagnostics();
    REQUIRE(found.size() == 1);
    CHECK(found[0].code == code);
  }
}

}  // namespace
}  // namespace camlet::testing
