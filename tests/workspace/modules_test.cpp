// Modules whose members are items of their own.

#include "tests/workspace/editing.h"

namespace camlet::testing {

TEST_CASE("a member's names end with its structure") {
  check(R"ml(
let x = 1
module M = struct
  let x = "inner"
  let only = x
  open List
  module N = struct let y = x ^ only ^ string_of_int (length []) end
end
let a = x + 1
let b = only
(*      ^^^^ unbound-value *)
let c = length
(*      ^^^^^^ unbound-value *)
module F (X : sig type t end) = struct
  module X = struct type u = X.t end
  type t = int
  type t = bool
(*     ^ duplicate-name: in this module *)
end
type t = M
module M = struct end
(*     ^ duplicate-name: in this file *)
)ml");
}

TEST_CASE("the signature after `end` cannot see the members") {
  check(R"ml(
type t = int
module M = (struct
  type t = bool
  let x = 1
end : sig val x : t end)
let y = M.x + 1
)ml");
}

TEST_CASE("each shortfall is on its own member, or on the word `struct`") {
  check(R"ml(
module type S = sig val a : int val b : int val c : int val d : int module N : sig val e : int end end
module M : S = struct
(*             ^^^^^^ signature-mismatch: lacks `val c : int` *)
(*             ^^^^^^ signature-mismatch: lacks `val d : int` *)
  let a = "a"
(*    ^ signature-mismatch: `a` does not match *)
  let b = 'b'
(*    ^ signature-mismatch: `b` does not match *)
  module N = struct let e = 1.5 end
(*                      ^ signature-mismatch: `N.e` does not match *)
end
)ml");
}

TEST_CASE("a shortfall moves with its member, and points at the signature") {
  Analysed analysed(
      "module type S = sig val a : int end\nmodule M : S = struct\n  let a = ()\nend\n");
  Document& document = analysed.document;
  CHECK(codes_of(document) == "signature-mismatch");
  replace(document, "let a", "let   a");
  replace(document, "val a", "val  a");
  analysed.workspace.analyse(document);
  const Diagnostic shortfall = document.diagnostics().diagnostics.at(0);
  CHECK(shortfall.range.start == document.text().find("a = ()"));
  CHECK(shortfall.related.at(0).range.start == document.text().find("a : int"));
}

TEST_CASE("a misspelt member is renamed in the later members too") {
  Analysed analysed(
      "module M : sig val is_zero : int -> bool end = struct\n"
      "  let iszero n = n = 0\n  let other = iszero 1\n  let third iszero = iszero\nend\n");
  const Diagnostic shortfall = analysed.document.diagnostics().diagnostics.at(0);
  std::set<Offset> starts;
  for (const auto& edit : shortfall.fixes.at(0).edits) starts.insert(edit.range.start);
  const auto at = [&](std::string_view text) {
    return static_cast<Offset>(analysed.document.text().find(text));
  };
  CHECK(starts == std::set{at("iszero n"), at("iszero 1")});
}

TEST_CASE("an error in a large module is ranked and has its fix") {
  std::string source = "module Large = struct\n";
  for (int index = 0; index < 2000; ++index) source += "  let f n = [n + 1; n * 2; n - 3]\n";
  Analysed analysed(source + "  let half (x : float) = x / 2.\nend\n");
  const std::vector<Diagnostic> errors = analysed.document.diagnostics().diagnostics;
  REQUIRE(errors.size() == 1);
  CHECK(errors[0].fixes.at(0).edits.at(0).text == "/.");
}

TEST_CASE("an error outside a module can have its fix in a member") {
  const std::string use = GENERATE("let a = M.last [M.Leaf]\nlet b = M.last [1]",
                                   "open M\nlet a = last [Leaf]\nlet b = last [1]");
  Analysed analysed(R"ml(module M = struct
  type t = Leaf | Node of t * t
  let rec last = function [] -> None | [x] -> x | _ :: rest -> last rest
end
)ml" + use);
  const std::vector<Diagnostic> errors = analysed.document.diagnostics().diagnostics;
  CHECK(errors.at(0).fixes.at(0).edits.at(0).range.start ==
        analysed.document.text().rfind("x | _"));
}

TEST_CASE("a warning switch ends with its structure, and one after `end` covers it") {
  check(R"ml(
module A = struct
  [@@@warning "-8"]
  let f = function 1 -> 1
  module Inner = struct let f = function 1 -> 1 end
end
module B = struct
  let f = function 1 -> 1
end [@@warning "-8"]
let f = function 1 -> 1
(*      ^^^^^^^^ partial-match *)
)ml");
}

TEST_CASE("weak variables are solved across members, and named from outside") {
  check(R"ml(
module M = struct
  type t = A
  let cell = ref []
  module N = struct let inner = ref [] end
  let () = cell := [A]; N.inner := [A]
  let unsolved = ref []
(*    ^^^^^^^^ weak-type *)
end
let both = !M.cell @ !M.N.inner @ [M.A]
(*  ^^^^ type: M.t list *)
)ml");
}

TEST_CASE("an `end` too many or too few is one error") {
  const std::string source = R"ml(
module M = struct
  module N = struct
    type t = A
    let f x =
      if x then begin
        ignore A
      end else begin
        ignore [A]
      end
    let g : t = A
  end
  let h : N.t = N.g
end
let k = M.h
)ml";
  const auto [from, to] = GENERATE(table<std::string, std::string>(
      {{"then begin", "then"}, {"else begin", "else"}, {"N.g\nend", "N.g"}}));
  Analysed analysed(source);
  replace(analysed.document, from, to);
  INFO(to);
  CHECK(codes_after_analysis(analysed.document) == "syntax-error");
}

TEST_CASE("an unknown `open` casts its doubt on the block that it has come to be in") {
  Analysed analysed(
      "let n = 1\nmodule M = struct\nlet a = 1\nopen Nowhere\nlet b = 1\nend\nlet c = 1\nlet s = n "
      "^ n");
  CHECK(codes_of(analysed.document).ends_with("type-mismatch"));
  replace(analysed.document, "let a = 1\n", "let a = 1\nend\n");
  analysed.workspace.analyse(analysed.document);
  replace(analysed.document, "1\nend\nlet c", "1\nlet c");
  CHECK(codes_after_analysis(analysed.document) == "unbound-module");
}

TEST_CASE("an `end` may be laid out in any way if the count is right") {
  check(R"ml(
module M = struct
  module N = struct
    let f x = x
        end
    let g = N.f
  module O = struct
    let h = g end
end
let k = M.O.h
)ml");
}

}  // namespace camlet::testing
