#include "tests/workspace/editing.h"

namespace camlet::testing {

TEST_CASE("an edit costs only the items that it affects") {
  const std::string source = R"ml(
type shape = Dot | Line of int
let base = 10 + 0
let size = function Dot -> base | Line n -> n
let twice s = 2 * size s
module M = struct
  type t = T
  let make () = (ignore 5; T)
end
let made = M.make ()
let cell = ref []
let () = cell := [7]
let first () = List.hd !cell
let base = 0.5
let later = base
)ml";
  const auto [from, to, work] = GENERATE(table<std::string, std::string, std::string>({
      {"2 * size", "3 * size", "1/1/0"},         // The same type.
      {"+ 0", "+ 0 (* note *) + 1", "1/1/0"},    // Later items move, untouched.
      {"ignore 5", "ignore 6", "1/1/0"},         // A module keeps its identity.
      {"Line of int", "Line of  int", "1/1/0"},  // So does a type.
      {"0.5", "'c'", "1/2/0"},                   // Only users of this `base`.
      {"10 + 0", "(10 : int)", "1/1/0"},
      {"Dot -> base", "Dot -> 0", "1/1/0"},
      {"[7]", "[true]", "1/2/0"},                   // A weak variable's other user.
      {"Line of int", "Line of int | X", "1/3/0"},  // The type, `size` and `twice`.
      {"2 * size s", "2 * size 1", "1/1/1"},
  }));
  Analysed analysed(source);
  replace(analysed.document, from, to);
  INFO(to);
  CHECK(work_to_analyse(analysed.document) == work);
}

TEST_CASE("an edit inside a module costs only the members that it affects") {
  const std::string source = R"ml(
module type S = sig type t val zero : t end
module Outer = struct
  type t = A | B
  let base = 10 + 0
  let other = 'c'
  module Inner = struct
    let one = 1 + 1
    let uses = base
  end
  let last = Inner.one
end
module Make (X : S) : sig val get : X.t end = struct
  let helper = 2 * 2
  let get = X.zero
end
module Sealed = (struct let hidden = 3 * 3 let shown = [] end : sig end)
let a = Outer.A
let b = Outer.other
let c = Outer.Inner.one
let d = Outer.(base)
)ml";
  const auto [from, to, work] = GENERATE(table<std::string, std::string, std::string>({
      {"10 + 0", "10 + 1", "1/1/0"},
      {"1 + 1", "1 + 2", "1/1/0"},
      {"2 * 2", "2 * 3", "1/1/0"},
      {"3 * 3", "3 * 4", "1/1/0"},
      {"2 * 2", "2. *. 2.", "1/2/0"},  // And the closer, where the signature stops it.
      {"'c'", "\"\"", "1/4/0"},        // The closer, `b`, and `d`, which opens the module.
      {"1 + 1", "1. +. 1.", "1/6/0"},  // Both closers, `last`, `c` and `d`.
      {"A | B", "A | Z", "1/6/0"},     // The closer and all four users.
      {"2 * 2", "2 * true", "1/2/1"},
  }));
  Analysed analysed(source);
  CHECK(codes_of(analysed.document).empty());
  replace(analysed.document, from, to);
  INFO(to);
  CHECK(work_to_analyse(analysed.document) == work);
}

TEST_CASE("ranked errors are reused until something that they read changes") {
  Analysed analysed("let a = 1 + 1;;\nlet inc n = n + 1;;\nlet bad = inc \"x\";;\n");
  CHECK(work_to_analyse(analysed.document) == "0/0/1");
  replace(analysed.document, "1 + 1", "1 + 2");
  CHECK(work_to_analyse(analysed.document) == "1/1/0");
  replace(analysed.document, "n + 1", "n ^ n");
  CHECK(work_to_analyse(analysed.document) == "1/2/0");
  CHECK(codes_of(analysed.document).empty());
}

TEST_CASE("the fix for an interface follows the uses and the definition as they change") {
  Analysed analysed("let n = 1\nlet m = n + 1", Dialect::Ml, {{"main.mli", "val n : string"}});
  const auto fix_after = [&](std::string_view from, std::string_view to) {
    replace(analysed.document, from, to);
    analysed.workspace.analyse(analysed.document);
    const Diagnostic error = analysed.document.diagnostics().diagnostics.at(0);
    return error.fixes.empty() ? "none" : error.fixes[0].elsewhere.value().text;
  };
  CHECK(fix_after("+ 1", "+ 2") == "int");
  CHECK(fix_after("n + 2", "2") == "none");
  CHECK(fix_after("1\nlet m = 2", "1.\nlet m = truncate n") == "float");
}

TEST_CASE("several edits before an analysis are parsed and inferred once") {
  Analysed analysed("let a = 1;;\nlet b = 2;;\n");
  replace(analysed.document, "2", "23");
  replace(analysed.document, "23", "234");
  CHECK(work_to_analyse(analysed.document) == "1/1/0");
  CHECK(work_to_analyse(analysed.document) == "0/0/0");
}

TEST_CASE("an interrupted analysis carries on where it stopped") {
  Workspace workspace;
  Document& document =
      workspace.open("a.ml", "let a = 1\nlet b = a\nlet c = b ^ \"\"\n", Dialect::Ml);
  int asked = 0;
  CHECK_FALSE(workspace.analyse(document, [&] { return ++asked > 1; }));
  CHECK(workspace.counts().items_inferred == 1);
  replace(document, "1", "\"\"");
  CHECK(codes_after_analysis(document).empty());
}

TEST_CASE("errors take precedence within a limit, and the rest are counted") {
  Analysed analysed("let f = function 1 -> 1\nlet g = function 1 -> 1\nlet h = missing\n");
  const DiagnosticList list = analysed.document.diagnostics(2);
  REQUIRE(list.diagnostics.size() == 2);
  CHECK(list.diagnostics[1].code == Code::UnboundValue);
  CHECK(list.omitted == 1);
}

TEST_CASE("names and types that edits leave behind are freed") {
  Analysed analysed("type t = A0\nlet x = 1\n");
  int collections = 0;
  std::size_t most = 0;
  for (int i = 0; i < 4000; ++i) {
    replace(analysed.document, "A" + std::to_string(i), "A" + std::to_string(i + 1));
    analysed.workspace.analyse(analysed.document);
    collections += analysed.workspace.collect_garbage() ? 1 : 0;
    most = std::max(most, analysed.workspace.types().bytes());
  }
  analysed.workspace.analyse(analysed.document);
  CHECK(collections > 0);
  CHECK(most < (1U << 20));
  CHECK(analysed.document.signature_text() == "type t = A4000\nval x : int\n");
}

}  // namespace camlet::testing
