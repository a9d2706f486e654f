"""Runs the executable named by $CAMLET in a fresh folder."""
import json
import os
import pty
import subprocess
import tempfile
import threading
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


def framed(*bodies: str) -> bytes:
    return "".join(f"Content-Length: {len(body)}\r\n\r\n{body}" for body in bodies).encode()


class Client:
    """An editor that has started the server on a folder."""

    def __init__(self, command: list[str], folder: Path, settings: Json,
                 **initialize: Json) -> None:
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                        cwd=folder)
        self.watchdog = threading.Timer(HANG_SECONDS, self.process.kill)
        self.watchdog.start()
        self.folder = folder
        self.heard: list[Json] = []
        self.capabilities = self.ask("initialize", {
            "rootUri": folder.as_uri(), "initializationOptions": settings,
            "capabilities": {"workspace": {"applyEdit": True},
                             "textDocument": {"hover": {"contentFormat": ["markdown"]}}},
            **initialize,
        })["capabilities"]
        self.tell("initialized", {})

    def tell(self, method: str, params: Json, **more: int) -> None:
        assert self.process.stdin
        message = {"jsonrpc": "2.0", "method": method, "params": params, **more}
        self.process.stdin.write(framed(json.dumps(message)))
        self.process.stdin.flush()

    def receive(self) -> Json:
        assert self.process.stdout
        header = self.process.stdout.readline()
        assert header, "the server has ended"
        self.process.stdout.readline()
        return json.loads(self.process.stdout.read(int(header.split(b":")[1])))

    def ask(self, method: str, params: Json) -> Json:
        self.tell(method, params, id=1)
        while "method" in (message := self.receive()):
            self.heard.append(message)
        assert "result" in message, message
        return message["result"]

    def open(self, name: str) -> Json:
        """Opens a file of the folder, and gives the parameters that name it."""
        path = self.folder / name
        self.tell("textDocument/didOpen", {"textDocument": {
            "uri": path.as_uri(), "languageId": "ocaml", "version": 1, "text": path.read_text()}})
        return {"textDocument": {"uri": path.as_uri()}}

    def codes_in(self, name: str) -> list[str]:
        report = self.ask("textDocument/diagnostic", self.open(name))
        return [each["code"] for each in report["items"]]

    def close(self) -> int:
        """Ends the server's input, and gives its exit status."""
        self.process.communicate()
        self.watchdog.cancel()
        return self.process.returncode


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

    def command(self, *arguments: str) -> list[str]:
        return [CAMLET, *arguments]

    def camlet(self, *arguments: str, stdin: bytes = b"") -> Run:
        return self.execute(self.command(*arguments), stdin)

    def serve(self, *arguments: str, **settings: Json) -> Client:
        client = Client(self.command("--stdio", *arguments), self.folder, settings)
        self.addCleanup(lambda: client.process.returncode is None and client.close())
        return client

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
