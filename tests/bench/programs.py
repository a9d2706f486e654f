"""Well-typed OCaml of any length, for the benchmark. Run it to print some: programs.py LINES"""
import random
import sys
from pathlib import Path
from string import Template
from typing import Sequence

TYPED = 'let labels pairs = List.map (fun (name, n) -> name ^ string_of_int (n * 2)) pairs'
WORDS = """account batch cache depth edge field graph height index joint key layer matrix node order
packet queue route score token unit vertex weight zone""".split()

# In each, `$new` is a fresh name, `$New` is it capitalised, `$x` and `$y` are local names, `$n` is
# a number and `$step` is an earlier function of type int -> int, near or far. Each defines another
# such function, `$new`.
SHAPES = [Template(shape) for shape in (
    """(** Sums [$x] steps. *)
let $new $x =
  let rec loop $y total =
    if $y > $x then total
    else loop ($y + 1) (total + $step $y)
  in
  loop 0 $n
""",
    """type ${new}_expr =
  | ${New}_const of int
  | ${New}_add of ${new}_expr * ${new}_expr
  | ${New}_if of bool * ${new}_expr * ${new}_expr

let rec ${new}_eval = function
  | ${New}_const $x -> $step $x
  | ${New}_add ($x, $y) -> ${new}_eval $x + ${new}_eval $y
  | ${New}_if (true, $x, _) -> ${new}_eval $x
  | ${New}_if (false, _, $y) -> ${new}_eval $y

let $new $x = ${new}_eval (${New}_add (${New}_const $x, ${New}_const $n))
""",
    """type ${new}_state = {
  ${new}_label : string;
  mutable ${new}_count : int;
}

let $new $x =
  let $y = { ${new}_label = "$new"; ${new}_count = $n } in
  for i = 1 to $x do
    $y.${new}_count <- $y.${new}_count + $step i
  done;
  $y.${new}_count + String.length $y.${new}_label
""",
    """let rec ${new}_zip combine $x $y =
  match $x, $y with
  | [], _ | _, [] -> []
  | a :: rest_a, b :: rest_b ->
      combine a b :: ${new}_zip combine rest_a rest_b

let $new $x =
  ${new}_zip (fun a b -> $step a + String.length b) [ $x; $n ] [ "left"; "right" ]
  |> List.filter (fun $y -> $y mod 2 = 0)
  |> List.fold_left ( + ) 0
""",
    """exception ${New}_error of string

let $new $x =
  try
    match List.assoc_opt $x [ (1, "one"); ($n, "many") ] with
    | Some $y when $y <> "" -> int_of_string $y
    | Some _ -> raise (${New}_error (Printf.sprintf "no name for %d" $x))
    | None -> $step $x
  with
  | ${New}_error $y -> String.length $y
  | Failure _ -> 0
""",
    """let $new $x =
  (* The mean, rounded down. *)
  let $y = Array.init $n (fun i -> float_of_int ($step i)) in
  let total = ref 0.0 in
  Array.iteri (fun i v -> if i < $x then total := !total +. v *. 0.5) $y;
  int_of_float (!total /. float_of_int (Array.length $y))
""",
    """module $New = struct
  let table : (string, int) Hashtbl.t = Hashtbl.create $n

  let find ?(default = 0) ~key () =
    match Hashtbl.find_opt table key with
    | Some $x -> $x
    | None -> default
end

let $new $y = $New.find ~default:($step $y) ~key:"$new" ()
""",
    """let $new $x =
  let twice f $y = f (f $y) in
  let (text, number) = (twice (fun s -> s ^ "!") "$y", twice $step $x) in
  if String.length text > $n && not (number = 0) then number - 1
  else max number $n
""",
)]


def program(lines: int, seed: int = 1, imported: Sequence[str] = ()) -> str:
    """At least this many lines, in which every top-level name is different. It may use the
    imported functions, of type int -> int."""
    choose = random.Random(seed)
    steps = ["succ", *imported]
    parts: list[str] = []
    while lines > 0:
        first, second, x, y = choose.sample(WORDS, 4)
        new = f"{first}_{second}_{len(steps)}"
        step = choose.choice(steps[-20:] if choose.random() < 0.8 else steps)
        parts.append(choose.choice(SHAPES).substitute(
            new=new, New=new.capitalize(), x=x, y=y, n=choose.randrange(2, 100), step=step))
        steps.append(new)
        lines -= parts[-1].count("\n") + 1
    return "\n".join(parts)


def project(libraries: int, files: int) -> dict[str, str]:
    """A dune project, by path. Each file has 100 lines, and uses the functions and types of earlier
    files of its own library and of up to three libraries below it."""
    choose = random.Random(1)
    texts = {"dune-project": "(lang dune 2.0)\n"}
    for library in range(libraries):
        below = sorted({library - 1, *choose.sample(range(library), min(2, library))} - {-1})
        texts[f"lib{library}/dune"] = (
            f"(library (name lib{library}) (flags -w -a)"
            f" (libraries {' '.join(f'lib{each}' for each in below)}))\n")
        for file in range(files):
            used = [f"Part{each}" for each in choose.sample(range(file), min(2, file))]
            used += [f"Lib{each}.Part{choose.randrange(files)}" for each in below]
            body = program(92, library * files + file, [f"{each}.step" for each in used])
            fields = "".join(f"  from{n} : {each}.t option;\n" for n, each in enumerate(used))
            calls = "".join(f"{each}.step @@ " for each in used)
            texts[f"lib{library}/part{file}.ml"] = (
                f"{body}\ntype t = {{\n  size : int;\n{fields}}}\n\nlet step n = {calls}n + 1\n")
    return texts


def insertion_lines(file: Path) -> list[int]:
    """Three lines, at the top, in the middle and at the end, where a definition can be added."""
    lines = file.read_text(encoding="utf-8").split("\n")
    starts = [number for number, line in enumerate(lines[1:], 1) if line.startswith("let ")
              and (lines[number - 1] == "" or lines[number - 1].endswith(";;"))]
    if not starts:
        sys.exit(f"{file} has no top-level `let` after an empty line or `;;` to type beside")
    return [starts[-1], starts[len(starts) // 2], 0]


def long_definition() -> str:
    """One definition of 50 lines. `seed` is an int, and the lines below it all rely on that."""
    lines = ["let simulate items =", "  let seed = 1 in", "  let v0 = List.length items in"]
    forms = [
        "if {old} > seed then {old} - 1 else {old} * 2",
        "List.fold_left (fun sum item -> sum + item) {old} items",
        "match items with [] -> {old} | first :: _ -> first + seed",
        "String.length (string_of_int {old} ^ \"!\")",
    ]
    for index in range(1, 47):
        lines.append(f"  let v{index} = {forms[index % 4].format(old=f'v{index - 1}')} in")
    return "\n".join([*lines, "  v46", ""])


if __name__ == "__main__":
    if len(sys.argv) != 2 or not sys.argv[1].isdigit():
        sys.exit(__doc__)
    sys.stdout.write(program(int(sys.argv[1])))
