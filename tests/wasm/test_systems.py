"""The npm package on a simulated Windows and macOS: see simulate.ts."""
import json
import os
from pathlib import Path
from unittest import mock

from client import UriClient
from harness import BAD, CommandTest, codes

MAIN = "let n = Calc.Sum.one + List.length []\n"


class Simulated(CommandTest):
    def simulate(self, platform: str, folder: str, **variables: str) -> None:
        patch = mock.patch.dict(os.environ, clear=True, values={
            "PATH": os.environ["PATH"], "SIMULATED_PLATFORM": platform,
            "NODE_OPTIONS": f'--require "{Path(__file__).resolve().parent}/dist/simulate.js"',
            "SIMULATED_DISK": str(self.folder.resolve()), "SIMULATED_FOLDER": folder, **variables})
        patch.start()
        self.addCleanup(patch.stop)

    def project(self, root: str) -> None:
        self.write(f"{root}/dune-project", "(lang dune 2.9)\r\n")
        self.write(f"{root}/lib/dune", "(library (name calc))\r\n")
        self.write(f"{root}/lib/sum.ml", "let one = 1\r\n")
        self.write(f"{root}/bin/dune", "(executable (name main) (libraries calc))\r\n")
        self.write(f"{root}/bin/main.ml", MAIN)

    def found(self, status: int, *paths: str) -> dict[str, list[str]]:
        reports = self.expect(status, "--check", "--format", "json", *paths).reports()
        return {report["path"]: codes(report) for report in reports}

    def expect_one_project(self, root: str, main: str, library: str) -> None:
        """However the client spells them, the files are those of one project on the disk."""
        with UriClient(rootUri=root) as client:
            client.open_text(main, MAIN)
            self.assertEqual(client.next_codes(main), [])
            defined = client.ask_at("definition", main, 0, 18)
            self.assertEqual([each["uri"] for each in defined], [f"{root}/lib/sum.ml"])
            client.open_text(library, 'let one = "unsaved"\n')
            self.assertEqual(client.next_codes(main), ["type-mismatch"])
            edit = client.ask_at("rename", library, 0, 5, newName="two")
            self.assertCountEqual(edit["changes"], [main, library])


class Windows(Simulated):
    def setUp(self) -> None:
        super().setUp()
        self.project("c/Users/Ann/My Work")
        self.simulate("win32", r"C:\Users\Ann\My Work", USERPROFILE=r"C:\Users\Ann",
                      LOCALAPPDATA=r"C:\Users\Ann\AppData\Local")

    def test_each_spelling_of_a_path_finds_its_project(self) -> None:
        self.write("c/Users/Ann/My Work/bin/main.ml", 'let n = Calc.Sum.one ^ ""')
        for given, shown in {
                r"bin\main.ml": "bin/main.ml", r".\BIN\MAIN.ML": "./BIN/main.ml",
                "bin\\": "bin/main.ml",
                r"c:\users\ANN\my work\bin": "c:/users/ANN/my work/bin/main.ml",
                r"\Users\Ann\My Work\bin\main.ml": "C:/Users/Ann/My Work/bin/main.ml"}.items():
            with self.subTest(given):
                self.assertEqual(self.found(1, given), {shown: ["type-mismatch"]})

    def test_a_file_that_is_named_in_two_ways_is_checked_once(self) -> None:
        self.assertEqual(self.found(0, r"lib\Sum.ml", r"C:\USERS\Ann\My Work\LIB"),
                         {"lib/sum.ml": []})

    def test_reports_name_files_as_windows_does(self) -> None:
        self.write("d/bad.ml", BAD)
        log = json.loads(self.expect(1, "--check", "--format", "sarif", r"D:\bad.ml").out)
        place = log["runs"][0]["results"][0]["locations"][0]["physicalLocation"]
        self.assertEqual(place["artifactLocation"], {"uri": "file:///d%3A/bad.ml"})
        self.assertIn("dune, in c:/Users/Ann/My Work\n",
                      self.expect(0, "--project", r"bin\main.ml").out)
        self.write("c/Users/Ann/My Work/bin/dune", "(executable")
        self.assertIn("bin/dune", self.found(1, r"bin\main.ml"))
        self.assertIn("c:/Users/Ann/My Work/bin/dune", self.found(1, r"C:\Users\Ann\My Work\bin"))

    def test_a_position_follows_a_drive_letter(self) -> None:
        self.write("d/two.lam", "1 + 1;;\n2 + 2")
        self.assertEqual(self.expect(0, "--eval", r"D:\TWO.lam:1:1").out.strip(), "2")

    def test_libraries_are_found_through_opam_and_lists_of_folders(self) -> None:
        opam = "c/Users/Ann/AppData/Local/opam"
        self.write(f"{opam}/config", 'switch: "default"\r\n')
        for name, place in {"a": f"{opam}/default/lib", "b": "d/libs", "c": "e/more"}.items():
            self.write(f"{place}/{name}/META", 'archive(byte) = "x.cma"')
            self.write(f"{place}/{name}/{name}.mli", "val n : int")
        self.write("d/near/d.ml", "let n = 1")
        self.write("c/alone.ml", "".join(f'let _ = {name}.n ^ ""\n' for name in "ABCD"))
        os.environ["OCAMLPATH"] = r"D:\libs;E:\more"
        self.assertEqual(self.found(1, "-I", r"D:\NEAR", r"C:\alone.ml"),
                         {"C:/alone.ml": ["type-mismatch"] * 4})

    def test_indenting_in_place_keeps_the_name_and_the_line_ends(self) -> None:
        self.write("d/Flat.ml", "let a =\r\n1\r\n")
        self.expect(0, "--indent", "--in-place", r"d:\flat.ml")
        self.assertEqual({file.name: file.read_bytes() for file in (self.folder / "d").iterdir()},
                         {"Flat.ml": b"let a =\r\n  1\r\n"})

    def test_the_server_takes_any_case_of_drive_and_folder(self) -> None:
        self.expect_one_project("file:///c%3A/users/ann/my%20work",
                                "file:///C:/Users/Ann/My%20Work/bin/main.ml",
                                "file:///c%3A/USERS/ann/my%20work/LIB/Sum.ml")

    def test_the_server_works_on_a_share_and_on_a_drive_that_stands_for_one(self) -> None:
        self.project("unc/school/home/work")
        (self.folder / "h").symlink_to("unc/school/home")
        for root in ("file://school/home/work", "file:///h%3A/work"):
            with self.subTest(root):
                self.expect_one_project(root, f"{root}/bin/main.ml", f"{root}/lib/sum.ml")
        self.assertEqual(self.found(0, r"\\school\home\work\bin"),
                         {"//school/home/work/bin/main.ml": []})

    def test_the_server_reads_windows_paths_in_settings_and_keeps_a_cache(self) -> None:
        self.write("d/near/near.ml", "let n = 1")
        with UriClient(initializationOptions={"includePaths": [r"D:\Near"]}) as client:
            client.open_text("untitled:a", "let n = succ Near.n")
            self.assertEqual(client.next_codes("untitled:a"), [])
            uri = client.ask_at("definition", "untitled:a", 0, 9)[0]["uri"]
        prefix = "file:///c%3A/Users/Ann/AppData/Local/camlet/"
        self.assertRegex(uri, f"^{prefix}stdlib-.*mli$")
        stored = self.folder / uri.replace("file:///c%3A", "c")
        self.assertIn("succ", stored.read_text())


class Mac(Simulated):
    def setUp(self) -> None:
        super().setUp()
        self.project("Users/Ann/Work")
        self.simulate("darwin", "/Users/Ann/Work", HOME="/Users/Ann")

    def test_a_file_in_another_case_is_the_same_module(self) -> None:
        self.write("Users/Ann/Work/lib/sum.mli", "val one : string")
        self.assertEqual(self.found(1, "LIB/SUM.ML", "lib/sum.ml"),
                         {"LIB/sum.ml": ["signature-mismatch"]})

    def test_the_server_takes_any_case(self) -> None:
        self.expect_one_project("file:///users/ann/work", "file:///Users/Ann/Work/bin/Main.ml",
                                "file:///users/ann/work/LIB/sum.ml")
