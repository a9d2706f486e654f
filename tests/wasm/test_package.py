"""What the npm package does by itself, beyond the module, and the GitHub Action that uses it."""
import json
import os
import subprocess
import tarfile
from pathlib import Path

from client import UriClient
from harness import BAD, CAMLET, GOOD, ROOT, WARNED, CommandTest, Run

PACKAGE = os.environ["CAMLET_TGZ"]


class Package(CommandTest):
    def test_it_has_its_licences_and_one_version(self) -> None:
        with tarfile.open(PACKAGE) as package:
            for name in ("LICENSE", "THIRD-PARTY-NOTICES.txt", "README.md"):
                self.assertIn(f"package/{name}", package.getnames())
        for folder in ("wasm", "editors/vscode"):
            manifest = json.loads((ROOT / folder / "package.json").read_text())
            self.assertEqual(self.expect(0, "--version").out, f"camlet {manifest['version']}\n")
            self.assertEqual(manifest["license"], "MIT")

    def test_a_reader_that_has_had_enough_gets_no_complaint(self) -> None:
        self.write("a.ml", "".join(f"let v{number} = 1\n" for number in range(20_000)))
        run = self.execute(["sh", "-c", '"$0" --check --types a.ml | head -n 1', CAMLET])
        self.assertEqual((run.out, run.err), ("val v0 : int\n", ""))


class Server(CommandTest):
    def test_it_ends_with_its_clients_process(self) -> None:
        with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as editor:
            client = UriClient(processId=editor.pid)
        with client:
            self.assertEqual(client.process.wait(), 1)

    def test_it_ends_well_after_shutdown_and_keeps_a_log(self) -> None:
        log = self.folder / "logs/camlet.log"
        with UriClient("--log-file", str(log), "--log-level", "debug") as client:
            client.ask("shutdown", None)
            client.tell("exit", None)
            self.assertEqual(client.process.wait(), 0)
        self.assertRegex(log.read_text(), r"\[\d{4}-.*\[debug\] shutdown took \d+ us")

    def test_it_notices_a_change_on_disk_while_idle(self) -> None:
        self.write("other.ml", "let n = 1")
        uri = (self.folder / "a.ml").as_uri()
        with UriClient() as client:
            client.open_text(uri, "let n = Other.n + 1")
            self.assertEqual(client.next_codes(uri), [])
            self.write("other.ml", "let n = true")
            self.assertEqual(client.next_codes(uri), ["type-mismatch"])


class Action(CommandTest):
    def act(self, **inputs: str) -> Run:
        given = {"paths": ".", "arguments": "", "sarif": "", "package": PACKAGE, **inputs}
        variables = [f"INPUT_{name.upper()}={value}" for name, value in given.items()]
        return self.execute(["env", *variables, "ACTION_REPOSITORY=owner/camlet",
                             f"PATH={self.folder}/bin:{os.environ['PATH']}",
                             str(ROOT / "scripts/action")])

    def test_errors_are_annotated_reported_as_inert_text_and_logged(self) -> None:
        self.write("-my file.ml", "(* ##[error]forged *) " + BAD)
        self.write("left-out.ml", BAD)
        run = self.act(paths="-my file.ml\n", sarif="out.sarif")
        self.assertEqual(run.status, 1, run.err)
        self.assertRegex(run.out, r"(?s)\A::error file=-my file.ml,line=1,[^\n]*\n"
                                  r"::stop-commands::([-\w]{36})\n.*forged.*\n::\1::\n\Z")
        log = json.loads((self.folder / "out.sarif").read_text())
        self.assertEqual(len(log["runs"][0]["results"]), 1)

    def test_options_are_passed_on(self) -> None:
        self.write("a.ml", WARNED)
        self.assertEqual(self.act().status, 0)
        self.assertEqual(self.act(arguments="--jobs 1\n--deny-warnings").status, 1)

    def test_the_package_comes_from_the_actions_own_release(self) -> None:
        self.write("a.ml", GOOD)
        gh = self.write("bin/gh", f'#!/bin/bash\necho "$@" >asked\ncp "{PACKAGE}" "${{!#}}"\n')
        Path(self.folder, gh).chmod(0o755)
        self.assertEqual(self.act(package="").status, 0)
        self.assertRegex((self.folder / "asked").read_text(),
                         r"^release download v[\d.]+ --repo owner/camlet --pattern camlet.tgz ")
        self.write(gh, "#!/bin/sh\nexit 1\n")
        run = self.act(package="")
        self.assertEqual(run.status, 2)
        self.assertIn("::error::owner/camlet has no release", run.out)
