#include <array>
#include <random>

#include "tests/support/snapshot.h"
#include "tests/workspace/editing.h"

namespace camlet::testing {
namespace {

constexpr std::array kPaths = {"/w/main.ml", "/w/util.ml", "/w/util.mli", "/w/extra.ml",
                               "/w/nested.ml"};

constexpr std::array kPrograms = {
    R"ml(open Util
type r = { x : int; mutable y : t }
let cell = ref []
let a = make 1
let f p = p.x + size p.y
module S = Set.Make (struct type t = r let compare = compare end)
(* a comment *)
let () = cell := [a];;
let g = function A -> "s" | B n -> string_of_int n
let h l = List.map g (l @ !cell)
module M = struct let w = ref None let v = Extra.e end
let () = M.w := Some (f { x = M.v; y = a })
let rec depth : Util.tree -> int = function `Leaf -> 0 | `Node t -> 1 + depth t
let tags = ref `A
let () = tags := `B (depth Extra.leaf)
type Extra.ext += More of t
let deep = Nested.Outer.Inner.wrap Nested.Outer.x
let made : Nested.Ints.t = Nested.Ints.add Nested.Outer.size Nested.Ints.empty
let n = let (module P) = Extra.packed in P.v + Extra.eval (Extra.Int 1)
)ml",
    R"ml(type t = A | B of int
let make n = B n
let size = function A -> 0 | B n -> n
type tree = [ `Leaf | `Node of tree ]
)ml",
    R"ml(type t = A | B of int
val make : int -> t
val size : t -> int
type tree = [ `Leaf | `Node of tree ]
)ml",
    R"ml(let e = Util.size Util.A
let cell = ref []
let leaf : Util.tree = `Leaf
type _ term = Int : int -> int term | Not : bool term -> bool term
let rec eval : type a. a term -> a = function Int n -> n | Not t -> not (eval t)
type ext = ..
module type S = sig val v : int end
let packed = (module struct let v = 1 end : S)
)ml",
    R"ml(module type ORDERED = sig type t val compare : t -> t -> int end
module Outer = struct
  type t = A | B of int
  let x = B 1
  let cell = ref []
  module Inner = struct
    let wrap v = [v; x]
    let () = cell := [A]
    let partial = function A -> 1
  end
  let size = List.length (Inner.wrap A)
end
module Alias = Outer.Inner
module Make (X : ORDERED) : sig
  type t
  val empty : t
  val add : X.t -> t -> t
end = struct
  type t = X.t list
  let empty = []
  let add a l = if List.exists (fun b -> X.compare a b = 0) l then l else a :: l
end
module Ints = Make (Int)
module Sealed = (struct
  type t = Outer.t
  let compare = compare
end : ORDERED)
module type OF = module type of Outer
module Copy = struct
  include Outer
  let y : Outer.t list = Alias.wrap x
end [@@warning "-8"]
open Copy
let a = y @ Inner.wrap Outer.x @ !Outer.cell
)ml"};

// Chosen to shadow, retype, break and mend what the programs define.
constexpr std::array kInsertions = {"\nlet a = true\n",
                                    "\nlet g x = x\n",
                                    "\ntype t = A | C\n",
                                    "\ntype q = { x : bool }\n",
                                    "\nopen Extra\n",
                                    "\nopen List\n",
                                    "\nopen Nowhere\n",
                                    "\nlet () = cell := [1]\n",
                                    "\nlet cell = ref []\n",
                                    "\nmodule Util = struct let make x = x end\n",
                                    "\nlet z = Main.a\n",
                                    "\nexception A\n",
                                    "\ninclude Util\n",
                                    "\n[@@@warning \"-8\"]\n",
                                    "\nval other : int\n",
                                    "\nlet () = tags := `C\n",
                                    "\ntype tree = [ `Leaf ]\n",
                                    "\nmodule rec M : sig val v : int end = struct let v = 1 end\n",
                                    "\ntype 'a t = 'b list constraint 'a = 'b option\n",
                                    "\ninclude struct type t = A let a = A end\n",
                                    "\nmodule N = struct\n",
                                    "\nend module Outer = struct\n",
                                    "\nlet x = 'x'\n",
                                    "\nlet wrap v = v\n",
                                    "\nlet empty = 0\n",
                                    "\nopen Outer\n",
                                    "(*",
                                    "*)",
                                    "\"",
                                    "(",
                                    ")",
                                    ";;",
                                    " in ",
                                    " 1 ",
                                    " a ",
                                    "\n",
                                    " end ",
                                    " | D ",
                                    "let ",
                                    "x",
                                    "\r",
                                    "é"};

class EditedProject {
 public:
  explicit EditedProject(unsigned seed) : random_(seed) {
    for (std::size_t i = 0; i < kPaths.size(); ++i) {
      documents_[i] = &workspace_.open(kPaths[i], kPrograms[i], *dialect_of_path(kPaths[i]));
    }
  }

  void edit() {
    const std::size_t file = below(3) == 0   ? 0
                             : below(2) == 0 ? kPaths.size() - 1
                                             : below(kPaths.size());
    Document& document = *documents_[file];
    const TextBuffer& buffer = document.buffer();
    const TextRange line = buffer.line_range(below(buffer.line_count()));
    const Offset at = below(buffer.size() + 1);
    switch (below(7)) {
      case 0: workspace_.open(kPaths[file], kPrograms[file], document.dialect()); break;
      case 1: workspace_.edit(document, line, ""); break;
      case 2: workspace_.edit(document, {at, std::min(buffer.size(), at + below(12))}, ""); break;
      case 3: workspace_.edit(document, {at, at}, kInsertions[below(kInsertions.size())]); break;
      default:
        workspace_.edit(document, {line.end, line.end}, kInsertions[below(kInsertions.size())]);
    }
    if (below(4) == 0) workspace_.analyse(document, [this] { return below(3) == 0; });
  }

  void compare_with_fresh() {
    Document& edited = *documents_[below(kPaths.size())];
    Workspace fresh;
    std::string texts;
    for (const Document* each : documents_) {
      fresh.open(each->path(), each->text(), each->dialect());
      texts.append("--- ").append(each->path()).append("\n").append(each->text());
    }
    Document& same = *fresh.load(edited.path());
    fresh.analyse(same);
    workspace_.analyse(edited);
    INFO(edited.path() << "\n" << texts);
    REQUIRE(snapshot_of(edited) == snapshot_of(same));
    for (std::uint32_t line = 0; line < same.buffer().line_count(); ++line) {
      if (edited.buffer().line_range(line) != same.buffer().line_range(line)) FAIL("line " << line);
    }
  }

  Offset below(std::size_t bound) { return static_cast<Offset>(random_() % bound); }

 private:
  std::mt19937 random_;
  Workspace workspace_;
  std::array<Document*, kPaths.size()> documents_{};
};

}  // namespace

TEST_CASE("after random edits to several files, every answer equals a fresh analysis's") {
  const char* const wanted = std::getenv("CAMLET_EDIT_SEEDS");
  const unsigned seeds = wanted == nullptr ? 15 : std::stoul(wanted);
  for (unsigned seed = 0; seed < seeds; ++seed) {
    INFO("seed " << seed);
    EditedProject project(seed);
    for (int step = 0; step < 20; ++step) {
      for (Offset edits = 1 + project.below(2); edits > 0; --edits) project.edit();
      project.compare_with_fresh();
    }
  }
}

}  // namespace camlet::testing
