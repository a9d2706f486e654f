#include "tests/blame/marked_source.h"

namespace camlet::testing {
namespace {

struct KnownSlip {
  std::string_view marked;
  std::string_view squiggle;
  std::string_view message;  // A part of it.
};

void check_slips(std::initializer_list<KnownSlip> slips, Dialect dialect = Dialect::Ml) {
  for (const KnownSlip& slip : slips) {
    INFO(slip.marked);
    const Diagnostic error = check_first_fix(slip.marked, dialect);
    CHECK(error.range.in(version_of(slip.marked, false)) == slip.squiggle);
    CHECK_THAT(error.message, Catch::Contains(std::string(slip.message)));
  }
}

// clang-format off
TEST_CASE("names and operators of other languages are translated") {
  check_slips({
      {"let even n = n «%|mod» 2 = 0 && n «%|mod» 3 = 0", "%", "`mod`"},
      {"let s = \"a\" «++|^» \"b\"", "++", "strings with `^`"},
      {"let f a b = a «/=|<>» b", "/=", "`<>`"},
      {"let f a = a «<.|<» 1.", "<.", "no dot"},
      {"let f x = if x then «return |»1 else «return |»2", "return", "value of its body"},
      {"let f r = «r += 1|r := !r + 1»", "+=", "`:=`"},
      {"let f (s : string) = «len|String.length» s", "len", "its own `length`"},
      {"let l = List.map («fn|fun» x «=>|->» x + 1) [1]", "=>", "`fun x -> ...`"},
      {"let x = 1 «// the start|(* the start *)»", "//", "A comment"},
      {"let x : «double|float» = 1.", "double", "`float`"},
      {"let f (l : «a|'a» list) : «a|'a» = List.hd l", "a", "starts with a quote"},
  });
}

TEST_CASE("notation of other languages is translated") {
  check_slips({
      {"let f = function [] -> 0 | (x«:|::»xs) -> x + List.length xs", ":", "`::`"},
      {"let f (a : int array) = a«[0]|.(0)» + a«[1]|.(1)»", "a[0]", "`a.(i)`"},
      {"let f (s : string) = s«[0]|.[0]»", "s[0]", "`s.[i]`"},
      {"let f (l : int list) = «l[0]|List.nth l 0»", "l[0]", "`List.nth`"},
      {"let f (s : string) = «s.(0)|s.[0]»", "s.(0)", "is a string"},
      {"let f (s : string) = «s.length()|String.length s»", "length", "no methods"},
      {"let f (l : int list) = «l.map succ|List.map succ l»", "map", "no methods"},
      {"let f (l : «list int|int list») = l", "list int", "comes before"},
      {"let f x l = if «!List.mem x l|not (List.mem x l)» then 1 else 2", "!List.mem", "`not`"},
      {"let f p x = p x && «(!p) x|not (p x)»", "!p", "`not`"},
      {"let f x = 0 < x «|&& x »< 10", "0 < x < 10", "do not chain"},
      {"let f (m : int array array) = m.(1«, |).(»2) <- 5", "1, 2", "`m.(i).(j)`"},
      {"let f x = «|if »x = 0 «?|then» 1 «:|else» 0", "?", "A choice"},
      {"let f i = while !i < 9 do «i++|incr i» done", "++", "`incr`"},
      {"let f l = «for x in l do print_int x done|List.iter (fun x -> print_int x) l»", "in", "only counts"},
      {"module M = Map.Make («string|String»)", "string", "takes a module"},
      {"module S = Set.Make «Int|(Int)»", "Int", "in parentheses"},
      {"module type S = «struct|sig» val x : int end", "struct", "starts with `sig`"},
      {"module«| type» S = sig val x : int end", "sig", "starts a module type"},
      {"let s n = if n > 0 then 1 «elif|else if» n < 0 then -1 else 0", "elif", "`else if`"},
  });
}

TEST_CASE("a name with the wrong initial is one error with its fix") {
  check_slips({
      {"let «Total|total» = 5", "Total", "lower-case"},
      {"let «Square|square» x = x * x", "Square", "lower-case"},
      {"let f «N|n» = «N|n» + 1", "N", "lower-case"},
      {"let n : «Int|int» = 3", "Int", "lower-case"},
      {"type t = Leaf\nlet t = «leaf|Leaf»", "leaf", "`Leaf`"},
  });
  check_slips({{"λx:«Bool|bool». x", "Bool", "lower-case"}}, Dialect::Lambda);
}

TEST_CASE("constructors and records") {
  check_slips({
      {"let l = List.map «Some|(fun x -> Some x)» [1; 2]", "Some", "not a function"},
      {"type e = Num of int\nlet eval env (Num n) = n + List.length env\nlet n = eval [] «Num 3|(Num 3)»",
       "Num 3", "two arguments"},
      {"let f x : int option = Some «succ x|(succ x)»", "x", "`C (f x)`"},
      {"type t = N of int * int\nlet f a b = N (a«|,» b)", "a b", "commas"},
      {"type t = N of int\nlet f = function N«| _» -> 1", "N", "holds a value"},
      {"type t = P of { x : int; y : int }\nlet p = P «(1, 2)|{ x = 1; y = 2 }»", "(1, 2)", "named fields"},
      {"type p = { x : float; y : float }\nlet o = { x = 0.«,|;» y = 0. }", ",", "separated by `;`"},
  });
}

TEST_CASE("an argument or a parameter out of place is one error") {
  check_slips({
      {"let rec f i acc = if i = 0 then acc else f «i - 1|(i - 1)» (acc * 2)", "i - 1", "needs parentheses"},
      {"let rec f a n = if n = 0 then a else f «n :: a|(n :: a)» (n - 1)", "n :: a", "needs parentheses"},
      {"let rec map f l = match l with [] -> [] | h :: t -> f h :: map «|f »t", "map t", "takes 2 arguments"},
      {"let rec fold f a = function [] -> a | h :: t -> fold «|f »(f a h) t", "fold (f a h) t", "gives it 2"},
      {"let rec pow (b : int) n = if n = 0 then 1 else b * pow «|b »(n - 1)", "pow (n - 1)", "gives it 1"},
      {"let sum (t : (string, int) Hashtbl.t) = Hashtbl.fold (fun «|_ »v a -> v + a) t 0", "v a", "with 3 arguments"},
      {"let sum l = List.fold_left (fun «(a, x)|a x» -> a + x) 0 l", "(a, x)", "takes one tuple"},
      {"let f (l : (int * int) list) : int list = List.map (fun «k v|(k, v)» -> k + v) l", "k v", "a tuple"},
  });
}

TEST_CASE("fields are not values, and types need their parameters") {
  check_slips({
      {"type r = { n : int }\nlet up r = { n = «|r.»n + r.n }", "n", "is a field"},
      {"type r = { n : int }\nlet get r = «n r|r.n» + 1", "n", "is a field"},
      {"type r = { n : int }\nlet all l = List.map «n|(fun r -> r.n)» l", "n", "is a field"},
      {"type r = { n : int }\nlet one = «r |»{ n = 1 }", "r", "is a type"},
      {"type 'a t = L | N of «|'a »t * 'a * «|'a »t", "t", "takes 1 argument"},
      {"let size (l : «|'a »list) = List.length l", "list", "takes 1 argument"},
      {"type «|'a »t = L | N of «|'a »t * 'a", "'a", "not a parameter"},
  });
}

TEST_CASE("labels") {
  check_slips({
      {"let area ~w ~h = w * h\nlet n = area ~w«=|:»2 ~h« = |:»3", "~w=", "with `:`"},
      {"let hi ?(word = \"Hi\") s = word ^ s\nlet s = hi «|~word:»\"Yo\" \"Al\"", "\"Yo\"", "`~word`"},
      {"let get o = Option.value o «|~default:»0 + 1", "0", "`~default`"},
      {"let get o =\n  let n = Option.value o «|~default:»0 in\n  n + 1", "0", "`~default`"},
      {"let pad ~width s = String.make width ' ' ^ s\nlet s = pad «~widht|~width»:3 \"a\"", "~widht:",
       "It has `~width`"},
      {"let l = List.map «~f:|»succ [1]", "~f:", "without labels"},
      {"let f ?(n = 1) () = n\nlet x = f «?|~»n:2 ()", "?n:2", "an option"},
      {"let f «~width:int|~(width : int)» = width + 1", "~width:int", "the name `int`"},
  });
}

TEST_CASE("mutation") {
  check_slips({
      {"let f i = let a = Array.make 3 0 in a.(i) «:=|<-» 1", ":=", "An element is changed with `<-`"},
      {"type r = { mutable n : int }\nlet f r = r.n «:=|<-» 1", ":=", "A field"},
      {"let f () = let n = «|ref »0 in n «<-|:=» 1", "n <-", "made with `ref`"},
      {"let f () = let n = ref 0 in n «<-|:=» 1", "n <-", "`:=`"},
      {"let f () = let n = «|ref »0 in for i = 1 to 3 do n := «|!»n + i done; «|!»n", "n", "`ref`"},
      {"type r = { «|mutable »n : int }\nlet up r = r.n <- r.n + 1\nlet down r = r.n <- 0", "n",
       "not mutable"},
  });
}

TEST_CASE("formats and signatures") {
  check_slips({
      {"let f name = Printf.printf \"%s: «%d|%f»\\n\" name 1.5", "1.5", "`%d` in the format needs `int`"},
      {"let s = Printf.sprintf \"100%% «%5s|%5d»\" 3", "3", "`%5s`"},
      {"module M : sig val is_zero : int -> bool end = struct let «iszero|is_zero» n = n = 0 end", "iszero",
       "asks for `is_zero`"},
  });
}

TEST_CASE("indentation tells where a construct was meant to end") {
  check_slips({
      {"let f a b =\n  match a with\n  | Some _ ->\n    «|(»match b with\n    | true -> 1\n    | false -> 2«|)»\n"
       "  | None -> 0", "None", "inner `match`"},
      {"let f a =\n  match a with\n  | Some s -> «|(»try int_of_string s with Failure _ -> 0«|)»\n  | None -> 0",
       "None", "inner `try`"},
      {"let f = function true -> «|(»function 0 -> 1 | _ -> 2«|)» | false -> succ", "false", "inner `function`"},
      {"let f ok r =\n  if ok then 1\n  else«| begin»\n    incr r;\n    0«|\n  end»", ";", "ends the `if`"},
      {"let f o =\n  «|(»match o with\n  | None -> ()\n  | Some x -> print_int x«|)»;\n  1", "1", "last case"},
      {"let fs : (int -> int) list = [«|(»fun x -> x + 1«|)»; fun x -> x * 2]", "fun x -> x + 1", "past `;`"},
  });
}

TEST_CASE("a pasted session of the toplevel is one error with one fix") {
  check_slips({
      {"«# |»let x = 1;;\n«val x : int = 1\n# |»let f y =\n  y + x;;\n«val f : int -> int = <fun>\n# |»"
       "type t = A;;\n«type t = A\n# |»print_endline \";;\";;\n«out\n- : unit = ()\n|»let z = f x\n",
       "#", "session of the toplevel"},
      {"let a = 1;;\n«utop # |»[a; a];;\n«- : int list =\n[1;\n 1]\n|»\n«utop # |»failwith \"a\";;\n"
       "«Exception: Failure \"a\".|»", "utop #", "session of the toplevel"},
  });
  CHECK(errors_in("# let x = 1;;\nval x : int = 1\n# x + true;;\nError: no\n").size() == 2);
}

TEST_CASE("a comparison that was meant to assign is named") {
  for (const std::string_view marked : {
           "type r = { mutable n : int }\nlet f r = r.n «=|<-» 1; r",
           "let f r = «!r =|r :=» !r + 1; r",
           "let f () = let n = «|ref »0 in n «=|:=» «|!»n + 1; «|!»n",
       }) {
    INFO(marked);
    const std::string source = version_of(marked, false);
    const Diagnostic warning = Analysed(source).document.diagnostics().diagnostics.at(0);
    CHECK_THAT(warning.message, Catch::StartsWith("`=` compares"));
    CHECK(after_fix(source, warning.fixes.at(0)) == version_of(marked, true));
  }
}

TEST_CASE("a useless case is explained by its cause") {
  const std::pair<std::string_view, std::string_view> cases[] = {
      {"let limit = 10\nlet f n = match n with «limit|x when x = limit» -> 1 | _ -> 0", "use `when`"},
      {"let f key = function Some «key|x when x = key» -> 1 | Some _ -> 2 | None -> key", "use `when`"},
      {"type c = Red | Green\nlet f = function «red|Red» -> 1 | Green -> 0", "The constructor is `Red`"},
      {"let f a b =\n  match a with\n  | 0 ->\n    «|(»match b with\n    | 0 -> 1\n    | _ -> 2«|)»\n  | _ -> 0",
       "inner `match`"},
  };
  for (const auto& [marked, cause] : cases) {
    INFO(marked);
    const std::string source = version_of(marked, false);
    Analysed analysed(source);
    const std::vector<Diagnostic> all = analysed.document.diagnostics().diagnostics;
    const auto warning = std::ranges::find(all, Code::UnusedCase, &Diagnostic::code);
    REQUIRE(warning != all.end());
    CHECK_THAT(warning->message, Catch::Contains(std::string(cause)));
    CHECK(after_fix(source, warning->fixes.at(0)) == version_of(marked, true));
  }
}
// clang-format on

TEST_CASE("what only looks like a slip is not called one") {
  const std::pair<std::string_view, std::string_view> cases[] = {
      {"let len l = match l with [] -> 0 | _ :: t -> 1 + len t", "OCaml has no"},
      {"let ( let* ) = Option.bind\nlet f o = let* x = o in return x", "OCaml has no"},
      {"let n = List.length[1] + true", "`a.(i)`"},
      {"let f (x : strng) = x", "`::`"},
  };
  for (const auto& [source, unwanted] : cases) {
    INFO(source);
    CHECK_THAT(errors_in(source).at(0).message, !Catch::Contains(std::string(unwanted)));
  }
}

}  // namespace
}  // namespace camlet::testing
