"""Runs the executable named by $CAMLET in a fresh folder."""
import json
import os
import pty
import subprocess
import tempfile
import unittest
from dataclasses import dataclass
from pathlib import Path
from typing import Any

Json = Any

ROOT = Path(__file__).resolve().parents[2]
CAMLET = str(Path(os.environ.get("CAMLET", ROOT / "build/camlet")).resolve())
HANG_SECONDS = 180

GOOD = "let double n = n * 2\n"
BAD = "let n = 1 + true\n"
WARNED = "let f n = let spare = 1 in n\n"


@dataclass
class Run:
    status: int
    out: str
    err: str

    def reports(self) -> list[Json]:
        return [json.loads(line) for line in self.out.split("\n") if line]


def codes(report: Json) -> list[str]:
    return [diagnostic["code"] for diagnostic in report["diagnostics"]]


class CommandTest(unittest.TestCase):
    maxDiff = None

    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name: str, content: str | bytes) -> str:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def execute(self, command: list[str], stdin: bytes = b"") -> Run:
        done = subprocess.run(command, input=stdin, capture_output=True, cwd=self.folder,
                              timeout=HANG_SECONDS)
        return Run(done.returncode, done.stdout.decode(), done.stderr.decode())

    def camlet(self, *arguments: str, stdin: bytes = b"") -> Run:
        return self.execute([CAMLET, *arguments], stdin)

    def expect(self, status: int, *arguments: str, stdin: bytes = b"") -> Run:
        run = self.camlet(*arguments, stdin=stdin)
        self.assertEqual(run.status, status, run.err[-2000:])
        return run

    def report(self, content: str | bytes, name: str = "a.ml") -> Json:
        """The JSON report, with the signature, on one file."""
        run = self.camlet("--check", "--types", "--format", "json", self.write(name, content))
        self.assertIn(run.status, (0, 1), run.err[-2000:])
        return run.reports()[0]

    def on_terminal(self, *arguments: str, **environment: str) -> str:
        """What a terminal is sent."""
        ours, theirs = pty.openpty()
        shown = b""
        with subprocess.Popen([CAMLET, *arguments], stdin=theirs, stdout=theirs, stderr=theirs,
                              cwd=self.folder, env={"TERM": "xterm", **environment}):
            os.close(theirs)
            try:
                while chunk := os.read(ours, 65536):
                    shown += chunk
            except OSError:  # How Linux says that the other end has closed.
                pass
        os.close(ours)
        return shown.decode()
