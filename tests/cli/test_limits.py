"""Huge and hostile input, within 2 GiB of address space and 10 seconds of processor time.

It is refused cleanly if deep, and checked if merely long.
"""
import os
import unittest
from unittest import mock

from harness import BAD, CAMLET, GOOD, CommandTest, Json, codes, framed

# Sanitizers reserve terabytes of address space, and they and unoptimised builds are far slower.
MEMORY_CAP = "" if os.environ.get("CAMLET_SANITIZED") else f"ulimit -v {2 << 20} && "
TIME_CAP = "ulimit -t 10 && " if os.environ.get("CAMLET_OPTIMISED") else ""
AFTER = "\nlet after = 1\n"


def numbered(pattern: str, count: int, start: int = 0) -> str:
    """The pattern `count` times, with {0} counting up and {1} one behind."""
    return "".join(pattern.format(index, index - 1) for index in range(start, start + count))


class Capped(CommandTest):
    def command(self, *arguments: str) -> list[str]:
        return ["sh", "-c", MEMORY_CAP + TIME_CAP + 'exec "$@"', "sh", CAMLET, *arguments]


class Refused(Capped):
    def refuse(self, source: str) -> Json:
        report = self.report(source)
        self.assertEqual(set(codes(report)), {"limit-exceeded"})
        self.assertLess(len(self.expect(1, "--check", "a.ml").err), 20_000)
        return report

    def refuse_and_go_on(self, source: str) -> None:
        self.assertRegex(self.refuse(source + AFTER)["signature"][-100:], r"val after : int\n\Z")

    def test_a_million_open_parentheses(self) -> None:
        self.refuse_and_go_on("let v = " + "(" * 1_000_000)

    def test_deep_nesting_without_indentation(self) -> None:
        for opener, closer in (("module M = struct\n", "end\n"), ("include struct\n", "end\n"),
                               ("let a = let module M = struct\n", "end in 1\n")):
            with self.subTest(opener):
                self.refuse_and_go_on(opener * 5_000 + closer * 5_000)
                self.refuse(opener * 5_000)
        self.refuse_and_go_on("let a =\n" * 5_000 + "1\n" + "in a\n" * 4_999)

    def test_a_million_comment_openers(self) -> None:
        self.refuse("(* " * 1_000_000)

    def test_definitions_that_each_square_a_type(self) -> None:
        self.refuse_and_go_on("let f0 x = (x, x)\n"
                              + numbered("let f{0} x = f{1} (f{1} x)\n", 40, start=1))

    def test_functors_that_each_double_a_signature(self) -> None:
        self.refuse_and_go_on(
            "module F0 (X : sig end) = struct type t = T end\n"
            + numbered("module F{0} (X : sig end) = "
                       "struct module A = F{1} (X) module B = F{1} (X) end\n", 2000, start=1))

    def test_abbreviations_that_each_square_a_type(self) -> None:
        self.refuse_and_go_on("type 'a t0 = 'a * 'a\n"
                              + numbered("type 'a t{0} = 'a t{1} t{1}\n", 40, start=1)
                              + "let f (x : int t40) (y : bool t40) = x = y")

    def test_a_file_past_the_size_limit(self) -> None:
        self.refuse(" " * (33 << 20))

    def test_endless_input(self) -> None:
        self.assertIn("limit-exceeded", self.expect(1, "--check", "/dev/zero").err)

    def test_a_message_of_ten_gigabytes(self) -> None:
        run = self.expect(1, "--stdio", stdin=b"Content-Length: 10000000000\r\n\r\n{}")
        self.assertIn('"error"', run.out)

    def test_json_nested_deeply(self) -> None:
        run = self.expect(0, "--stdio", stdin=framed(
            '{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}',
            '{"jsonrpc":"2.0","id":2,"method":"x","params":' + "[" * 100_000 + "]" * 100_000 + "}",
            '{"jsonrpc":"2.0","id":3,"method":"shutdown"}', '{"jsonrpc":"2.0","method":"exit"}'))
        self.assertEqual(run.out.count('"error"'), 1)


class Long(Capped):
    def accept(self, source: str, last_type: str) -> None:
        report = self.report(source + AFTER)
        self.assertEqual(codes(report)[:3], [])
        self.assertEqual(report["signature"].splitlines()[-2:],
                         [f"val v : {last_type}", "val after : int"])

    def test_a_list(self) -> None:
        self.accept("let v = [" + numbered("{0}; ", 200_000) + "]", "int list")

    def test_a_sum(self) -> None:
        self.accept("let v = " + numbered("{0} + ", 50_000) + "0", "int")

    def test_a_sum_on_a_small_stack(self) -> None:
        self.write("a.ml", "let v = " + numbered("{0} + ", 50_000) + "0")
        run = self.execute(["sh", "-c", 'ulimit -s 1024 && exec "$@"', "sh", CAMLET,
                            "--check", "--types", "a.ml"], b"")
        self.assertEqual(run.out, "val v : int\n")

    def test_conses(self) -> None:
        self.accept("let v = " + numbered("{0} :: ", 50_000) + "[]", "int list")

    def test_statements(self) -> None:
        self.accept("let v =\n" + numbered("  print_int {0};\n", 50_000) + "  ()", "unit")

    def test_chained_lets(self) -> None:
        self.accept("let v x0 =\n" + numbered("  let x{0} = succ x{1} in\n", 20_000, start=1)
                    + "  x20000", "int -> int")

    def test_chained_conditions(self) -> None:
        self.accept("let v n =\n" + numbered("  if n = {0} then true else\n", 20_000) + "  false",
                    "int -> bool")

    def test_matches_of_matches(self) -> None:
        self.accept("let v = " + "match " * 50_000 + "1" + " with _ -> 1" * 50_000, "int")

    def test_modules_within_modules(self) -> None:
        self.accept("module M = struct\n" * 1_500 + "end\n" * 1_500 + "let v = 1", "int")

    def test_cases(self) -> None:
        self.accept("let v = function\n" + numbered("  | {0} -> true\n", 20_000) + "  | _ -> false",
                    "int -> bool")

    def test_constructors(self) -> None:
        self.accept("type t =\n" + numbered("  | C{0}\n", 5_000)
                    + "let v = function\n" + numbered("  | C{0} -> {0}\n", 5_000), "t -> int")

    def test_tags(self) -> None:
        self.accept("type t = [\n" + numbered("  | `T{0}\n", 5_000) + "]\n"
                    + "let v : t -> int = function\n" + numbered("  | `T{0} -> {0}\n", 5_000),
                    "t -> int")

    def test_a_group_of_types(self) -> None:
        self.accept("type " + numbered("'a t{1} = A{1} of 'a t{0}\nand ", 10_000, start=1)
                    + "'a t10000 = E of 'a\nlet v = E 1", "int t10000")

    def test_a_chain_of_weak_variables(self) -> None:
        self.accept("let r0 = ref []\n"
                    + numbered("let r{0} = ref []\nlet () = r{0} := !r{1}\n", 10_000, start=1)
                    + "let () = r0 := [1]\nlet v = !r10000", "int list")

    def test_a_mistake_inside_many_open_blocks(self) -> None:
        for source in ("module type S = sig\n" + "module M : sig\n" * 600 + "let v = 1",
                       "let a = let module M = struct\n" * 600 + "let v = )"):
            with self.subTest(source[:20]):
                self.assertIn("syntax-error", codes(self.report(source + AFTER)))

    def test_thousands_of_errors_on_one_line(self) -> None:
        self.write("a.ml", numbered('let v{0} = ("é", 1 + true) ', 3_000))
        for form in ("text", "json", "github", "sarif"):
            with self.subTest(form):
                run = self.expect(1, "--check", "--format", form, "a.ml")
                self.assertRegex(run.err[-100:], r": 3000 errors\.\n\Z")
                self.assertLess(len(run.out + run.err), 3_000 * 2_000)


class Hostile(Capped):
    """Each case goes to the command line, and to a server that must then still work."""

    def setUp(self) -> None:
        super().setUp()
        self.write("p/dune-project", "(lang dune 2.9)")

    def survive(self, name: str, *found: str) -> None:
        run = self.camlet("--check", "--format", "json", name)
        self.assertIn(run.status, (0, 1), run.err[-2000:])
        self.assertEqual({code for report in run.reports() for code in codes(report)}, set(found))
        editor = self.serve(projectDiagnostics=True)
        self.assertLessEqual(set(editor.codes_in(name)), set(found))
        editor.ask("workspace/symbol", {"query": "n"})
        self.assertEqual(editor.codes_in(self.write("other/bad.ml", BAD)), ["type-mismatch"])
        editor.ask("shutdown", None)
        self.assertEqual(editor.close(), 0)

    def test_a_ring_of_libraries(self) -> None:
        for index in range(1_000):
            after = (index + 1) % 1_000
            self.write(f"p/l{index}/dune", f"(library (name l{index}) (libraries l{after}))")
            self.write(f"p/l{index}/a.ml", f"let n = L{after}.A.n")
        self.survive("p/l0/a.ml", "invalid-build-file")

    def test_installed_libraries_that_need_each_other(self) -> None:
        for own, other in (("a", "b"), ("b", "a")):
            self.write(f"_opam/lib/{own}/META", f'requires = "{other}"')
            self.write(f"_opam/lib/{own}/{own}.mli", f"include module type of {other.upper()}")
        self.write("p/dune", "(executable (name main) (libraries a))")
        self.survive(self.write("p/main.ml", "include A"))

    def test_a_ring_of_files(self) -> None:
        for index in range(1_000):
            self.write(f"ring/m{index}.ml", f"let n = M{(index + 1) % 1_000}.n")
        self.survive("ring/m0.ml", "module-cycle")

    def test_recursive_modules_that_stand_for_each_other(self) -> None:
        ring = numbered("M{1} : sig type t = M{0}.t end = M{1}\nand ", 300, start=1)
        last = "M300 : sig type t = M0.t end = M300\nlet f (x : M0.t) = x"
        self.survive(self.write("a.ml", "module rec " + ring + last), "cyclic-type")

    def test_rows_that_contain_each_other(self) -> None:
        def ring(name: str, size: int) -> str:
            rows = numbered("t{1} = [ `A of t{0} | `B of t0 ]\nand ", size, start=1)
            return "type " + f"{rows}t{size} = [ `A of t0 | `B of t0 ]\n".replace("t", name)

        uses = "let f (x : t0) : u0 = x\nlet g x = (x : t1 :> u0)"
        self.survive(self.write("a.ml", ring("t", 96) + ring("u", 100) + uses))

    def test_dune_files_that_nest_deeply_or_name_a_pipe_or_a_device(self) -> None:
        main = self.write("p/main.ml", GOOD)
        os.mkfifo(self.folder / "p/pipe")
        stanza = "(executable (name main))"
        for text in ("(" * 100_000, "(a " * 100_000 + ")" * 100_000,
                     f"{stanza} (include pipe)", f"{stanza} (include /dev/zero)"):
            with self.subTest(text[:60]):
                self.write("p/dune", text)
                self.survive(main, "invalid-build-file")

    def test_sources_and_build_files_that_are_pipes_or_devices(self) -> None:
        self.write("p/dune", "(executable (name main)) (include_subdirs unqualified)")
        (self.folder / "p/sub").mkdir()
        os.mkfifo(self.folder / "p/sub/dune")
        os.mkfifo(self.folder / "p/pipe.ml")
        (self.folder / "p/zero.ml").symlink_to("/dev/zero")
        self.survive(self.write("p/main.ml", "let n = Pipe.n + Zero.n"), "unbound-module")

    def test_links_that_loop(self) -> None:
        self.write("p/dune", "(executable (name main)) (include_subdirs qualified)")
        for link, target in (("up", ".."), ("here", "."), ("self", "self"), ("a.ml", "b.ml"),
                             ("b.ml", "a.ml")):
            (self.folder / "p" / link).symlink_to(target)
        self.survive(self.write("p/main.ml", GOOD))

    def test_a_glob_with_countless_alternatives(self) -> None:
        self.write("p/dune", f"(executable (name main)) (copy_files {'{a,b}' * 100}{'*a' * 100})")
        self.survive(self.write("p/main.ml", GOOD))

    def test_a_home_folder_with_a_stray_project_file(self) -> None:
        self.write("dune-project", "(lang dune 2.9)")
        for index in range(10_000):
            self.write(f"d{index % 20}/e{index % 400}/f{index}/m.ml", GOOD)
        self.survive(self.write("main.ml", GOOD))

    def test_nothing_in_a_project_is_run(self) -> None:
        trap = self.folder / self.write("p/trap", f"#!/bin/sh\ntouch {self.folder}/sprung\n")
        trap.chmod(0o755)
        for tool in ("dune", "ocaml", "ocamlfind", "ocamlformat", "ocp-indent", "opam", "menhir"):
            (self.folder / self.write(f"_opam/bin/{tool}", trap.read_text())).chmod(0o755)
        self.write("_opam/lib/rewriter/META", f'ppx = "{trap}"')
        self.write("p/dune", f"""(rule (with-stdout-to made.ml (run {trap})))
            (executable (name main) (flags -ppx {trap}) (preprocess (pps rewriter)))""")
        self.write("p/text/dune", f"(library (name text) (preprocess (action (run {trap}))))")
        self.write("p/script/dune", f'(* -*- tuareg -*- *)\nlet _ = Sys.command "{trap}"')
        self.write("plain/Makefile", f"X := $(shell {trap})")
        self.write("plain/.merlin", f"FLG -pp {trap}")
        sources = [self.write(f"{folder}/main.ml", f'#use_output "{trap}";;\n'
                              f'let n = Sys.command "{trap}" + Made.n')
                   for folder in ("p", "p/text", "p/script", "plain")]
        with mock.patch.dict(os.environ, PATH=f"{self.folder}/_opam/bin:{os.environ['PATH']}"):
            self.assertIn("4 files", self.expect(1, "--check", "p", "plain").err)
            editor = self.serve(projectDiagnostics=True)
            for name in sources:
                self.assertNotEqual(editor.codes_in(name), [])
                editor.ask("textDocument/formatting", editor.open(name) | {"options": {}})
                editor.tell("textDocument/didSave", editor.open(name))
            editor.close()
        self.assertFalse((self.folder / "sprung").exists())
        self.execute([str(trap)])
        self.assertTrue((self.folder / "sprung").exists())


if __name__ == "__main__":
    unittest.main()
