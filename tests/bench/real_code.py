"""The rows for code as people have it: in modules, on libraries, and in a dune project."""
import os
import shutil
import statistics
import subprocess
import time
from pathlib import Path
from typing import Iterator, Sequence

from editor import Editor
from mistakes import keystroke_p95
from programs import program, project
from runner import OCAMLC_TYPING, Runner
from table import Row, against, require

LIBRARY_USERS = {
    "base": """open Base
let counts words =
  List.fold words ~init:(Map.empty (module String)) ~f:(fun seen word ->
      Map.update seen (String.lowercase word) ~f:(fun n -> 1 + Option.value n ~default:0))
let common words = Map.to_alist (counts words) |> List.filter ~f:(fun (_, n) -> n > 1)
""",
    "batteries": """let counts text =
  BatString.split_on_char ' ' text |> BatList.enum
  |> BatEnum.fold (fun seen word -> BatMap.modify_def 0 word succ seen) BatMap.empty
""",
    "lwt": """open Lwt.Infix
let echo lines =
  Lwt_list.iter_s (fun line -> Lwt_unix.sleep 0.1 >>= fun () -> Lwt_io.printl line) lines
let () = Lwt_main.run (echo [ "one"; "two" ])
""",
}


def output_of(*command: str) -> str:
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def typing_in(runner: Runner, *files: Path, others: Sequence[Path] = ()) -> list[float]:
    """Takes the files in turn, several times. Only the first has the others open beside it."""
    rounds: list[list[float]] = [[] for _ in files]
    for _ in range(runner.scaled(5)):
        for samples, file in zip(rounds, files):
            with Editor(runner.binary, file, others if file == files[0] else ()) as editor:
                samples.append(keystroke_p95(editor, file.read_text(), 6 * runner.scaled(10)))
    return [statistics.median(samples) for samples in rounds]


def modules(runner: Runner) -> Iterator[Row]:
    lines = max(100, runner.scaled(10_000))
    text = program(lines)
    inside, flat = typing_in(
        runner, runner.write("inside/all.ml", f"module All = struct\n{text}end\n"),
        runner.write("flat/all.ml", text))
    yield Row(f"Typing mistakes, p95, inside a module of {lines:,} lines",
              against(inside, flat, "flat"), inside / flat, at_most=1.5)
    for name in ("set.ml", "map.ml"):
        source = Path(output_of("ocamlc", "-where").strip(), name).read_text()
        file = runner.write(f"library/my_{name}", source)
        ours, = typing_in(runner, file)
        theirs, = runner.wall_times(15, [*OCAMLC_TYPING, file])
        yield Row(f"Typing mistakes, p95, in OCaml's {name}: faster than ocamlc",
                  against(ours, theirs, "ocamlc"), theirs / ours, at_least=25)


def libraries(runner: Runner) -> Iterator[Row]:
    for name, text in LIBRARY_USERS.items():
        package = "lwt.unix" if name == "lwt" else name
        flags = output_of("ocamlfind", "query", "-r", "-i-format", package).split()
        file = runner.write(f"on_{name}/user.ml", text)
        times = []
        for _ in range(runner.scaled(15)):
            started = time.perf_counter()
            with Editor(runner.binary, file) as editor:
                times.append(1000 * (time.perf_counter() - started))
                require(not editor.diagnostics, f"a user of {name} is not checked, or has errors")
        ours = statistics.median(times)
        theirs, = runner.wall_times(15, [*OCAMLC_TYPING, *flags, file])
        yield Row(f"From starting the server to diagnostics, with {name.capitalize()}: "
                  "faster than ocamlc", against(ours, theirs, "ocamlc"), theirs / ours, at_least=1)


def write_project(runner: Runner, times: int = 1) -> tuple[Path, int]:
    """Its folder, and how many source files it has."""
    count, files = times * max(2, runner.scaled(20)), max(2, runner.scaled(50))
    for path, text in project(count, files).items():
        runner.write(f"project{times}/{path}", text)
    return runner.folder / f"project{times}", count * files


def typing_in_project(runner: Runner) -> Iterator[Row]:
    root, count = write_project(runner)
    lowest = root / "lib0" / "part0.ml"
    others = [sorted(each.glob("*.ml"))[-1] for each in sorted(root.glob("lib*"))][1:]
    among, alone = typing_in(runner, lowest, runner.write("alone/part0.ml", lowest.read_text()),
                             others=others)
    yield Row(f"Typing mistakes, p95, in the lowest of {count:,} files, {len(others) + 1} open",
              against(among, alone, "alone"), among / alone, at_most=2)


def peak_memory(runner: Runner, root: Path) -> float:
    process = subprocess.Popen(runner.check(root), stderr=subprocess.DEVNULL)
    return float(os.wait4(process.pid, 0)[2].ru_maxrss) / 1024


def checking_project(runner: Runner) -> Iterator[Row]:
    root, count = write_project(runner)
    larger, larger_count = write_project(runner, times=10)
    usual, one, two = runner.wall_times(
        15, [runner.binary, "--check", root], runner.check(root), runner.check(root, jobs=2))
    # Apart, since the memory that the larger one gives back slows the runs after it.
    ten, = runner.wall_times(7, runner.check(larger))
    started = time.perf_counter()
    output_of("dune", "build", "--root", str(root), "@check")
    dune = 1000 * (time.perf_counter() - started)
    shutil.rmtree(root / "_build")
    yield Row(f"Cold check, a project of {count:,} files: faster than `dune build @check`",
              against(usual, dune, "dune"), dune / usual, at_least=100)
    yield Row("The same with two jobs", against(two, one, "one job"), two / one, at_most=1.1)
    smaller = f"at {count:,}"
    yield Row(f"Cold check, a project of {larger_count:,} files", against(ten, one, smaller),
              ten / one, at_most=12)
    much, little = peak_memory(runner, larger), peak_memory(runner, root)
    yield Row("Its peak memory", against(much, little, smaller, "MiB"), much / little, at_most=12)
