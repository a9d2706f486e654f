"""Installed libraries, and what the command line says about a project."""
import unittest
from pathlib import Path

from harness import BAD, CAMLET, CommandTest, codes

# For each library: a right use, and a wrong one.
USES = {
    "ounit2": ('OUnit2.(run_test_tt_main ("a" >::: [ "b" >:: fun _ -> assert_equal 1 1 ]))',
               'OUnit2.(run_test_tt_main ("a" >::: 1))'),
    "yojson": ('Yojson.Basic.(Util.to_int (Util.member "n" (from_string "{}"))) + 1',
               'Yojson.Basic.(Util.to_int (from_string "1")) ^ ""'),
    "lwt.unix": ('Lwt_main.run (Lwt.bind (Lwt_io.printl "a") (fun () -> Lwt_unix.sleep 1.))',
                 'Lwt_main.run (Lwt_unix.sleep 1)'),
    "base": ('Base.(List.fold (String.split "a b" ~on:\' \') ~init:0 ~f:(fun n _ -> n + 1))',
             'Base.String.length (Base.List.length [])'),
}


class Libraries(CommandTest):
    def project(self, libraries: str, main: str) -> str:
        self.write("dune-project", "(lang dune 2.9)")
        self.write("bin/dune", f"(executable\n (name main){libraries})\n")
        return self.write("bin/main.ml", main)

    def test_uses_of_the_systems_libraries_are_checked(self) -> None:
        for library, (right, wrong) in USES.items():
            with self.subTest(library):
                if not Path("/usr/lib/ocaml", library.split(".")[0], "META").exists():
                    self.skipTest(f"{library} is not installed")
                main = self.project(f" (libraries {library})",
                                    f"let _ = {right}\nlet _ = {wrong}\n")
                found = self.expect(1, "--check", "--format", "json", main).reports()[0]
                self.assertEqual([(each["code"], each["range"]["start"]["line"])
                                  for each in found["diagnostics"]], [("type-mismatch", 2)])

    def test_each_place_of_installation_is_searched(self) -> None:
        main = self.project(" (libraries tiny)", "let n = Tiny.n")
        here = self.folder.resolve()
        self.write("home/.opam/config", 'opam-version: "2.0"\nswitch: "five"\n')
        self.write("findlib.conf", f'destdir="/nowhere"\npath="/nowhere:{here}/conf"\n')
        for folder, variable in [("path", f"OCAMLPATH=/nowhere:{here}/path"),
                                 ("switch/lib", f"OPAM_SWITCH_PREFIX={here}/switch"),
                                 ("home/.opam/five/lib", f"HOME={here}/home"),
                                 ("conf", f"OCAMLFIND_CONF={here}/findlib.conf"),
                                 ("_opam/lib", "NONE=")]:
            with self.subTest(folder):
                self.write(f"{folder}/tiny/META", "")
                self.write(f"{folder}/tiny/tiny.mli", "val n : int")
                run = self.execute(["env", "-i", variable, CAMLET, "--check", "--types", main])
                self.assertEqual(run.out, "val n : int\n")
                run = self.execute(["env", "-i", variable, CAMLET, "--project", main])
                self.assertIn(f"Library: tiny, in {here}/{folder}/tiny\n", run.out)

    def test_the_fix_for_an_unlisted_library_mends_the_dune_file(self) -> None:
        self.write("lib/dune", "(library (name calc))")
        self.write("lib/eval.ml", "let n = 1")
        for listed in ["", " (libraries str) ; a comment\n"]:
            main = self.project(listed, "let n = Calc.Eval.n")
            error, = self.expect(1, "--check", "--format", "json", main).reports()[0]["diagnostics"]
            self.assertIn("It is in the library `calc`", error["message"])
            edit = error["fixes"][0]["elsewhere"]
            text = (self.folder / edit["path"]).read_text()
            self.write(edit["path"], text[:edit["offset"]] + edit["text"] + text[edit["offset"]:])
            self.expect(0, "--check", main)

    def test_parts_that_are_not_checked_are_counted_and_can_be_denied(self) -> None:
        main = self.project(" (libraries no-such-library)", "let () = Plot.show ()")
        self.assertIn("no errors; 1 part not checked.", self.expect(0, "--check", main).err)
        self.expect(1, "--check", "--deny-warnings", main)
        self.assertIn("Not installed: no-such-library\n", self.expect(0, "--project", main).out)

    def test_a_broken_dune_file_is_reported_once_however_it_is_reached(self) -> None:
        main = self.project(" (", "")
        for paths in [[main], ["."], ["bin/dune"], ["bin/dune", main]]:
            reports = self.expect(1, "--check", "--format", "json", *paths).reports()
            self.assertEqual([(each["path"], codes(each)) for each in reports if codes(each)],
                             [("bin/dune", ["invalid-build-file"])])
        self.project("", "")
        self.expect(0, "--check", "bin/dune", "dune-project")

    def test_files_that_dune_leaves_out_are_checked_only_by_name(self) -> None:
        self.project(" (modules main)", "")
        draft = self.write("bin/draft.ml", BAD)
        self.write("_old/a.ml", BAD)
        self.assertIn("skipped 2 files that dune leaves out", self.expect(0, "--check", ".").err)
        self.expect(1, "--check", draft)
        self.expect(1, "--check", "_old")

    def test_an_interface_can_bring_its_implementation(self) -> None:
        self.write("-n.ml", BAD)
        self.write("-n.mli", "")
        self.expect(0, "--check", "--", "-n.mli")
        self.expect(1, "--check", "--with-implementations", "--", "-n.mli")

    def test_lambda_files_by_any_case_and_in_a_greek_code_page(self) -> None:
        self.assertEqual(self.report("let id = λx. x", "A.LAM")["signature"], "val id : 'a -> 'a\n")
        found = self.report("let id = λx. x".encode("cp1253"), "a.lam")
        self.assertEqual(codes(found), ["source-encoding"])
        self.assertIn("Windows-1253", found["diagnostics"][0]["message"])
        self.assertEqual(codes(self.report("(* Noël *) let n = 1".encode("cp1252"), "a.lam")), [])


if __name__ == "__main__":
    unittest.main()
