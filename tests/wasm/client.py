"""The command-line tests' language client, for documents that are known only by their URIs."""
from pathlib import Path

from harness import CAMLET, Client, Json


class UriClient(Client):
    def __init__(self, *arguments: str, **initialize: Json) -> None:
        super().__init__([CAMLET, "--stdio", *arguments], Path.cwd(), {},
                         **{"rootUri": None, **initialize})

    def __enter__(self) -> "UriClient":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def ask_at(self, feature: str, uri: str, line: int, column: int, **more: Json) -> Json:
        return self.ask(f"textDocument/{feature}", {
            "textDocument": {"uri": uri}, "position": {"line": line, "character": column}, **more})

    def open_text(self, uri: str, text: str) -> None:
        document = {"uri": uri, "languageId": "camlet", "version": 1, "text": text}
        self.tell("textDocument/didOpen", {"textDocument": document})

    def next_codes(self, uri: str) -> list[str]:
        while True:
            report = self.receive().get("params", {})
            if report.get("uri") == uri:
                return [diagnostic["code"] for diagnostic in report["diagnostics"]]
