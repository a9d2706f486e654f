#include "tests/blame/marked_source.h"

namespace camlet::testing {
namespace {

struct Placement {
  std::string_view source;
  std::string_view squiggle;  // Its last occurrence in the source.
  std::string_view message;   // A part of it.
};

void check_placements(std::initializer_list<Placement> cases, Dialect dialect = Dialect::Ml) {
  for (const Placement& placement : cases) {
    INFO(placement.source);
    const std::vector<Diagnostic> errors = errors_in(placement.source, dialect);
    CHECK(errors.size() == 1);
    if (errors.empty()) continue;
    CHECK(errors[0].range.in(placement.source) == placement.squiggle);
    CHECK(errors[0].range.start == placement.source.rfind(placement.squiggle));
    CHECK_THAT(errors[0].message, Catch::Contains(std::string(placement.message)));
  }
}

std::string repeated(std::string_view text, std::size_t count) {
  std::string result;
  for (std::size_t index = 0; index < count; ++index) result += text;
  return result;
}

TEST_CASE("plain mistakes are underlined where a person expects") {
  check_placements({
      {"let n = 1 + true", "true", "`true` has type `bool`, but `+` needs `int` on its right."},
      {"let n = true + 1", "true", "on its left"},
      {"let n = 1 + \"a\"", "\"a\"", "`string`"},
      {"let p = (\"é😀\", 1 + true)", "true", "`bool`"},
      {"let a = 1\r\nlet b = a + true\r\n", "true", "`bool`"},
      {"let s = \"a\" ^ 1", "1", "`^` needs `string`"},
      {"let a = 1\nlet c = a * 2\nlet d = c ^ \"x\"", "c", "`c` has type `int`"},
      {"let inc n = n + 1\nlet r = (inc \"x\", inc 2)", "\"x\"", "as its first argument"},
      {"let inc n = n + 1\nlet r = inc \"x\"", "\"x\"", "`inc` needs `int`"},
      {"let n = 1\nlet () = print_string n", "print_string",
       "`n` has type `int`, but `print_string` needs"},
      {"let f (n : int) = print_endline n", "n", "`n` has type `int`"},
      {"let () = List.rev [1]", "List.rev [1]", "a pattern of type `unit`"},
      {"let area ~w ~h = w * h\nlet n = area ~w:2 + 1", "area ~w:2",
       "still needs the argument `~h`"},
      {"let m = Map.empty", "Map.empty", "`module M = Map.Make (String)`"},
      {"let a = \"x\"\nlet b = a + 1", "a", "`a` has type `string`"},
      {"let f x = x + 1\nlet g = f 1 ^ \"s\"", "f 1", "`f 1` has type `int`"},
      {"module M = struct let x = 1 let y = x ^ \"s\" end", "x", "`x` has type `int`"},
      {"let h = 2.0 *. 3", "3", "`3.`"},
      {"let f c = if c then 1 else \"two\"", "\"two\"", "an earlier branch has type `int`"},
      {"let f c = if c then let k = 1 in k", "k", "no `else`"},
      {"let n = if 1 then 2 else 3", "1", "condition"},
      {"let l = [1; 2; \"three\"]", "\"three\"", "the elements before it"},
      {"let n : int = \"one\"", "\"one\"", "the annotation"},
      {"let f x = match x with 0 -> 1 | \"a\" -> 2 | _ -> 3", "\"a\"", "`string`"},
      {"let f = fun x -> x x", "x", "`'a = 'a -> 'b` has no finite solution"},
      {"let self x = x x", "x", "no finite solution"},
      {"let () =\n  print_int 1\n  print_newline ()", "print_int", "`;`"},
  });
  check_placements({{"let n = 1 + true", "true", "`bool`"}, {"λx. x x", "x", "no finite solution"}},
                   Dialect::Lambda);
}

TEST_CASE("the squiggle moves to the cause, and the message is about that place") {
  check_placements({
      {"let rec total l = match l with [] -> [] | h :: t -> h + total t", "[]",
       "`[]` has type `'a list`, but the recursive uses of `total` need `int` here."},
      {"let product l =\n  let step a x = a * x in\n  let start = [] in\n  List.fold_left step "
       "start l",
       "[]", "the way `start` is used needs `int` here"},
      {"let rec up n = if n = 0 then [0] else up (n - 1) :: n", "up (n - 1) :: n",
       "going by its first element"},
      {"let n = let f x = let d = match x with h :: _ -> h in d in List.map f [(1, 2); (3, 4)]",
       "match x with h :: _ -> h", "given how `f` is used"},
      {"let pipe fs = let f a x = a + x in let base = f in List.fold_left f base fs", "a + x",
       "`int` is needed there"},
      {"let mean (a : float) (b : float) = a + b", "a + b", "floats use `+.`"},
  });
}

TEST_CASE("long types show the part that differs") {
  const std::string_view source =
      "external take : int * string list * bool -> unit = \"take\"\n"
      "external make : unit -> int * float list * bool = \"make\"\nlet () = take (make ())";
  CHECK_THAT(errors_in(source).at(0).message, Catch::Contains("The part that differs is"));
}

TEST_CASE("independent errors in one definition are all reported") {
  check(R"ml(
let three = (1 + true, "a" ^ 2, not 'c', missing)
(*               ^^^^ type-mismatch: `bool` *)
(*                           ^ type-mismatch: `string` *)
(*                                  ^^^ type-mismatch: `char` *)
(*                                       ^^^^^^^ unbound-value: `missing` *)
)ml");
}

TEST_CASE("an error inside a blamed expression is still reported") {
  for (const std::string_view source :
       {"let n = succ 1 (2 + true)", "let f c = if c then 1 + true", "let s = \"a\" ^ [not 1]"}) {
    INFO(source);
    Analysed analysed(source);
    CHECK(codes_of(analysed.document) == "type-mismatch type-mismatch");
  }
}

TEST_CASE("a conflict that goes with the places of other errors is not one of its own") {
  CHECK(errors_in("let pi = 3.14\nlet f n = sin (pi * List.length n)").size() == 1);
  CHECK(errors_in("let f (a : float) b = let h = a + b in h ^ \"x\"").size() == 2);
}

TEST_CASE("an error names its suspects and the other side of the conflict") {
  const std::string_view source = "let f x = (x + 1, x ^ \"s\")";
  Analysed analysed(source);
  const std::vector<Diagnostic> errors = analysed.document.diagnostics().diagnostics;
  REQUIRE(errors.size() == 1);
  CHECK(errors[0].suspects.size() == 2);
  REQUIRE(errors[0].related.size() == 1);
  CHECK(errors[0].related[0].range.in(source) == (errors[0].range.start > 15 ? "+" : "^"));
  CHECK_THAT(errors[0].related[0].message, Catch::EndsWith("comes from here."));
}

TEST_CASE("an error of its own in a later definition is not put down to an earlier one") {
  CHECK(errors_in("let f (x : float) = x *. 2\nlet y = f \"a\"\nlet z = f 1. +. true").size() == 3);
}

TEST_CASE("the patterns of a short earlier definition are searched from a long one") {
  CHECK(errors_in("let f (Some x, 1) = x + 1\nlet n = " + repeated("1 + ", 50) + "f (Some true, 1)")
            .size() == 1);
}

TEST_CASE("unbound names and holes say what is wanted") {
  check_placements({
      {"let n = scale 2 \"x\" + 1", "scale", "`int -> string -> int`"},
      {"let len l = match l with [] -> 0 | _ :: t -> 1 + len t", "len", "`let rec`"},
      {"let f (name : string) (age : int) = name ^ string_of_int _", "_", "fit: `age`"},
  });
}

TEST_CASE("ranking stays bounded in huge definitions and loses no error") {
  constexpr std::size_t kCount = 3'000;
  Analysed many("let l = [" + repeated("1 + true; ", kCount) + "]");
  CHECK(many.document.diagnostics().diagnostics.size() == kCount);
  Analysed tall("let n = true" + repeated(" + 1", kCount));
  CHECK(codes_of(tall.document) == "type-mismatch");
}

}  // namespace
}  // namespace camlet::testing
