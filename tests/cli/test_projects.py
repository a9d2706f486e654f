"""Whole projects: the cases of projects.txt, and generated ones, each beside real dune."""
import os
import random
import re
import shutil
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness import ROOT, CommandTest

Files = dict[str, str]

NEEDS_DUNE = unittest.skipUnless(shutil.which("dune") and shutil.which("menhir"),
                                 "needs dune and menhir")
PROJECT_FILE = {"dune-project": "(lang dune 2.9)\n(using menhir 2.0)\n"}


def cases() -> dict[str, Files]:
    parts = re.split(r"(?m)^=== (.*)\n", (ROOT / "tests/cli/projects.txt").read_text())[1:]
    found = {}
    for title, body in zip(parts[::2], parts[1::2]):
        pieces = re.split(r"(?m)^--- (.*)\n", body)[1:]
        given = dict(zip(pieces[::2], pieces[1::2]))
        found[title] = given if title.endswith("(plain)") else PROJECT_FILE | given
    return found


def generated(seed: int) -> Files:
    """Libraries of every style, whose modules use earlier ones in right and wrong ways."""
    chance = random.Random(seed)
    transitive = "true" if chance.random() < 0.7 else "false"
    files = {"dune-project": f"(lang dune 2.9)\n(implicit_transitive_deps {transitive})"}
    paths: list[str] = []  # To the modules of the libraries so far, as their users write them.
    for number in range(4):
        name, style = f"lib{number}", chance.choice(["wrapped", "unwrapped", "main", "nested"])
        needs = [f"lib{earlier}" for earlier in range(number) if chance.random() < 0.85]
        fields = f"(name {name}) (libraries {' '.join(needs)}) (flags -w -a)"
        files[f"{name}/dune"] = {
            "unwrapped": f"(library {fields} (wrapped false))",
            "nested": f"(include_subdirs unqualified) (library {fields})",
        }.get(style, f"(library {fields})")
        modules: list[str] = []
        for module in (f"M{number}a", f"M{number}b"):
            used = chance.choice(paths + modules) if paths else None
            if used and chance.random() < 0.04:
                used = chance.choice([used.split(".")[-1], "Lib0." + used.split(".")[-1]])
            value = chance.choice([f"{used}.n", f"let open {used} in n"]) if used else "1"
            stem = f"{name}/{module.lower() + '/' if style == 'nested' else ''}{module.lower()}"
            files[f"{stem}.ml"] = f"let n : {chance.choices(['int', 'bool'], [40, 1])[0]} = {value}"
            if chance.random() < 0.3:
                files[f"{stem}.mli"] = chance.choices(["val n : int", ""], [12, 1])[0]
            modules.append(module)
        if style == "main":
            files[f"{name}/{name}.ml"] = f"module {modules[1]} = {modules[1]}"
            modules = modules[chance.random() < 0.9:]
        prefix = "" if style == "unwrapped" else f"Lib{number}."
        paths += [prefix + module for module in modules]
    return files


class Projects(CommandTest):
    def lay_out(self, folder: str, files: Files) -> None:
        for name, text in files.items():
            self.write(f"{folder}/{name}", text)

    def found_in(self, folder: str) -> set[tuple[str, int, str]]:
        site = self.folder / folder / "site"
        libraries = ["--library-path", str(site)] if site.is_dir() else []
        run = self.camlet("--check", "--format", "json", "--no-system-libraries", *libraries,
                          folder)
        self.assertIn(run.status, (0, 1), run.err)
        return {(os.path.relpath(report["path"], folder), each["range"]["start"]["line"],
                 each["code"])
                for report in run.reports() for each in report["diagnostics"]}

    def test_each_case_gets_the_diagnostics_that_it_marks(self) -> None:
        for number, (title, files) in enumerate(cases().items()):
            with self.subTest(title):
                self.lay_out(str(number), files)
                marked = {(name, line, code) for name, text in files.items()
                          for line, words in enumerate(text.split("\n"), 1)
                          for code in re.findall(r" !([a-z-]+)", words)}
                self.assertEqual(self.found_in(str(number)), marked)

    @NEEDS_DUNE
    def test_dune_agrees_with_each_case(self) -> None:
        chosen = [case for case in cases().items() if not case[0].endswith(("(alone)", "(plain)"))]
        for number, (_, files) in enumerate(chosen):
            self.lay_out(str(number), files)
        with ThreadPoolExecutor(2) as pool:
            runs = pool.map(lambda number: self.execute(
                ["dune", "build", "--root", str(number), "--profile", "release", "@check"]),
                range(len(chosen)))
        for (title, files), run in zip(chosen, runs):
            with self.subTest(title):
                wrong = re.search(r" !(?!unknown-library|unsupported)", "".join(files.values()))
                self.assertEqual(run.status != 0, wrong is not None, run.err)

    @NEEDS_DUNE
    def test_verdicts_on_generated_projects_are_those_of_dune(self) -> None:
        count = int(os.environ.get("CAMLET_PROJECT_CASES", "8"))
        self.write("dune-workspace", "(lang dune 2.9)")
        for seed in range(count):
            self.lay_out(f"p{seed}", generated(seed))
        built = self.execute(["dune", "build", "--root", ".", "@check"])
        refused = set(re.findall(r'(?m)^File "(p\d+)/', built.err))
        self.assertTrue(0 < len(refused) < count, built.err)
        faulted = {Path(report["path"]).parts[0]
                   for report in self.camlet("--check", "--format", "json", ".").reports()
                   if any(each["severity"] == "error" for each in report["diagnostics"])}
        self.assertEqual(faulted, refused, built.err)

    @NEEDS_DUNE
    def test_a_project_as_dune_starts_it(self) -> None:
        self.assertEqual(self.execute(["dune", "init", "proj", "hello"]).status, 0)
        self.expect(0, "--check", "--deny-warnings", "hello")
        self.write("hello/lib/greet.ml", 'let to_all name = "Hello, " ^ name')
        self.write("hello/bin/main.ml", "let () = print_endline (Hello.Greet.to_all 1)")
        self.assertEqual(self.found_in("hello"), {("bin/main.ml", 1, "type-mismatch")})

    def test_the_example_is_clean(self) -> None:
        self.expect(0, "--check", "--deny-warnings", str(ROOT / "examples/calculator"))


if __name__ == "__main__":
    unittest.main()
