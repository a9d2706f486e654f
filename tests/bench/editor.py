"""Plays an editor with one document being edited, and times the server's answers."""
import json
import subprocess
import time
from pathlib import Path
from typing import Any, Callable, Sequence

Json = Any


class Editor:
    """Times run from sending a message until the answer's bytes arrive, in milliseconds."""

    def __init__(self, binary: Path, file: Path, others: Sequence[Path] = ()) -> None:
        self.process = subprocess.Popen(
            [binary, "--stdio"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.version = 0
        self.last_id = 0
        self.diagnostics: list[Json] = []
        self.request("initialize", {"processId": None, "rootUri": None, "capabilities": {}})
        self._send({"method": "initialized", "params": {}})
        for each in (*others, file):
            self.uri = each.resolve().as_uri()
            text = each.read_text(encoding="utf-8")
            document = {"uri": self.uri, "languageId": "camlet", "version": 0, "text": text}
            self.opening_time = self._change("textDocument/didOpen", {"textDocument": document})

    def __enter__(self) -> "Editor":
        return self

    def __exit__(self, *_: object) -> None:
        self.process.kill()
        self.process.communicate()

    def replace(self, start: tuple[int, int], end: tuple[int, int], text: str) -> float:
        """Waits for the diagnostics of the new version. Positions are (line, column) from 0."""
        self.version += 1
        change = {"range": {"start": _position(start), "end": _position(end)}, "text": text}
        return self._change("textDocument/didChange", {
            "textDocument": {"uri": self.uri, "version": self.version},
            "contentChanges": [change]})

    def ask(self, feature: str, at: tuple[int, int]) -> tuple[float, Json]:
        return self.request(f"textDocument/{feature}",
                            {"textDocument": {"uri": self.uri}, "position": _position(at)})

    def request(self, method: str, params: Json) -> tuple[float, Json]:
        self.last_id += 1
        took, reply = self._exchange(
            {"id": self.last_id, "method": method, "params": params},
            lambda message: "method" not in message and message.get("id") == self.last_id)
        if "error" in reply:
            raise RuntimeError(f"{method} failed: {reply['error']}")
        return took, reply["result"]

    def error_count(self) -> int:
        return sum(diagnostic["severity"] == 1 for diagnostic in self.diagnostics)

    def memory(self, field: str) -> float:
        """In MiB. VmRSS is what the server holds now, and VmHWM the most it has held."""
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.split(f"{field}:")[1].split()[0]) / 1024

    def _change(self, method: str, params: Json) -> float:
        took, published = self._exchange(
            {"method": method, "params": params},
            lambda message: message.get("method") == "textDocument/publishDiagnostics"
            and message["params"]["uri"] == self.uri
            and message["params"].get("version") == self.version)
        self.diagnostics = published["params"]["diagnostics"]
        return took

    def _exchange(self, message: Json, is_answer: Callable[[Json], Json]) -> tuple[float, Json]:
        sent = self._send(message)
        while True:
            body = self._receive()
            took = 1000 * (time.perf_counter() - sent)
            if is_answer(answer := json.loads(body)):
                return took, answer

    def _send(self, message: Json) -> float:
        assert self.process.stdin
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        frame = b"Content-Length: %d\r\n\r\n%s" % (len(body), body)
        started = time.perf_counter()
        self.process.stdin.write(frame)
        self.process.stdin.flush()
        return started

    def _receive(self) -> bytes:
        assert self.process.stdout
        length = 0
        while (header := self.process.stdout.readline()) != b"\r\n":
            if not header:
                raise RuntimeError("the server ended")
            if header.startswith(b"Content-Length:"):
                length = int(header.split(b":")[1])
        return self.process.stdout.read(length)


def _position(at: tuple[int, int]) -> Json:
    return {"line": at[0], "character": at[1]}
