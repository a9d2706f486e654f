"""--check: what it reads, and its exit status."""
import os
import unittest

from harness import BAD, GOOD, ROOT, WARNED, CommandTest, codes


class Check(CommandTest):
    def checked(self, *paths: str) -> list[str]:
        run = self.expect(0, "--check", "--format", "json", *paths)
        return [report["path"] for report in run.reports()]

    def test_types_go_to_standard_output_and_the_rest_to_standard_error(self) -> None:
        run = self.expect(0, "--check", "--types", self.write("a.ml", GOOD))
        self.assertEqual(run.out, "val double : int -> int\n")
        self.assertEqual(run.err, "Checked 1 file: no errors.\n")
        run = self.expect(1, "--check", self.write("b.ml", BAD + WARNED), "a.ml")
        self.assertEqual(run.out, "")
        self.assertRegex(run.err, r"\Ab\.ml:1:13: error\[type-mismatch\]: ")
        self.assertRegex(run.err, r"\nChecked 2 files: 1 error, 1 warning\.\n\Z")

    def test_signatures_of_several_files_are_named(self) -> None:
        run = self.expect(0, "--check", "--types", self.write("a.ml", "let a = 1"),
                          self.write("b.ml", "let b = A.a"))
        self.assertEqual(run.out, "(* a.ml *)\nval a : int\n\n(* b.ml *)\nval b : int\n\n")

    def test_warnings_fail_only_when_denied(self) -> None:
        self.expect(0, "--check", self.write("a.ml", WARNED))
        self.expect(1, "--check", "--deny-warnings", "a.ml")
        self.expect(0, "--check", "--deny-warnings", self.write("b.ml", GOOD))

    def test_dialect_follows_the_extension_and_then_the_option(self) -> None:
        term = "let id = λx. x"
        self.expect(0, "--check", "-e", term)
        self.expect(1, "--check", "--dialect", "ml", "-e", term)
        self.expect(1, "--check", "-", stdin=term.encode())
        self.expect(0, "--check", "--dialect", "lam", "-", stdin=term.encode())
        self.expect(0, "--check", "--dialect", "mli", "-e", "val n : int")
        self.expect(1, "--check", self.write("term.txt", term))
        self.expect(0, "--check", "--dialect", "lam", "term.txt")
        self.expect(0, "--check", "--dialect", "ml", self.write("term.lam", term))

    def test_text_may_be_empty_or_look_like_an_option(self) -> None:
        for text in ("", "-1", "[1, 2]"):
            self.expect(0, "--check", "-e", text)

    def test_an_unreadable_path_does_not_stop_the_others(self) -> None:
        run = self.expect(2, "--check", "missing.ml", self.write("a.ml", BAD))
        self.assertIn("camlet: cannot read missing.ml: No such file", run.err)
        self.assertIn("a.ml:1:13", run.err)
        self.assertIn("1 path could not be checked", run.err)

    def test_a_folder_without_sources_is_a_failure(self) -> None:
        self.write("notes/read.txt", "")
        self.assertIn("no source file", self.expect(2, "--check", "notes").err)

    def test_a_walk_is_sorted_and_skips_what_is_not_source(self) -> None:
        for name in ("p/z.ml", "p/sub/a.mli", "p/b.lam", "outside/o.ml"):
            self.write(name, "")
        for name in ("p/_build/x.ml", "p/.git/x.ml", "p/._z.ml", "p/z.ml.orig", "above.ml"):
            self.write(name, BAD)
        os.mkfifo(self.folder / "p/pipe.ml")
        for link, target in (("sub/loop", ".."), ("alias", "sub"), ("up", ".."), ("self", "self"),
                             ("linked", "../outside")):
            (self.folder / "p" / link).symlink_to(target)
        self.assertEqual(self.checked("p/"), ["p/b.lam", "p/linked/o.ml", "p/sub/a.mli", "p/z.ml"])

    def test_a_file_is_checked_once_in_the_order_given(self) -> None:
        self.write("a.ml", "")
        self.write("b.ml", "")
        self.assertEqual(self.checked("b.ml", ".", "./b.ml"), ["b.ml", "a.ml"])

    def test_modules_come_from_the_folder_and_then_the_include_paths(self) -> None:
        self.write("src/near.ml", b"\xef\xbb\xbflet v = 1")
        self.write("lib/near.ml", "let v = true")
        self.write("lib/far.ml", 'let v = "far"')
        main = self.write("src/main.ml", "let both = (Near.v, Far.v)")
        self.assertIn("unbound-module", self.expect(1, "--check", main).err)
        run = self.expect(0, "--check", "--types", "-I", "lib", main)
        self.assertEqual(run.out, "val both : int * string\n")

    def test_an_implementation_must_match_its_interface(self) -> None:
        self.write("a.mli", "val double : string")
        self.assertEqual(codes(self.report(GOOD)), ["signature-mismatch"])

    def test_file_names_cannot_control_the_terminal(self) -> None:
        run = self.expect(2, "--check", self.write("\x1b[2J\n.ml", BAD), "\x1b]0;x")
        self.assertNotIn("\x1b", run.err)
        self.assertIn("<U+001B>[2J<U+000A>.ml:1:13", run.err)


class Examples(CommandTest):
    def test_correct_examples_have_the_compilers_types(self) -> None:
        for name in ("tour.ml", "modules.ml"):
            with self.subTest(name):
                report = self.report((ROOT / "examples" / name).read_bytes(), name)
                self.assertEqual(codes(report), [])
                self.assertEqual(report["signature"].split(),
                                 self.execute(["ocamlc", "-i", name]).out.split())

    def test_each_mistake_is_reported_once(self) -> None:
        self.assertEqual(codes(self.report((ROOT / "examples/mistakes.ml").read_bytes())),
                         ["type-mismatch", "unbound-value", "type-mismatch", "infinite-type",
                          "syntax-error", "partial-match"])


if __name__ == "__main__":
    unittest.main()
