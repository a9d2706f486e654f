"""What scripts and editors rely on from release 0.1.0. Add to these lists; never take away."""
import json
import unittest

from harness import BAD, GOOD, ROOT, WARNED, CommandTest, Json, codes

COMMANDS = {
    0: ["--help", "-h", "--version", "--check good.ml", "--check warned.ml", "--check -",
        "--check --types good.ml", "--check -e 1", "--check --dialect ml -e 1",
        "--check --dialect mli -", "--check --dialect lam -", "--check -I lib user.ml",
        "--check --jobs 2 good.ml lib",
        *(f"--check --format {form} good.ml" for form in ("text", "json", "github", "sarif")),
        *(f"--check --color {when} good.ml" for when in ("auto", "always", "never")),
        *(f"--explain {view} --format {form} good.ml:1:16"
          for view in ("derivation", "constraints", "w") for form in ("text", "json", "latex")),
        *(f"--eval --strategy {order} a.lam"
          for order in ("value", "name", "normal", "applicative")),
        "--eval --eta --steps --nameless --untyped --fuel 10 a.lam"],
    1: ["--check bad.ml", "--check user.ml", "--check --deny-warnings warned.ml",
        "--explain w bad.ml", "--eval -e 1+true", "--stdio",
        *(f"--stdio --log-level {level} --log-file log --clientProcessId 1"
          for level in ("trace", "debug", "info", "warn", "error", "off"))],
    2: ["--nonsense", "--check", "--check absent.ml", "--check empty"],
}

# A program for each code.
ERRORS = {
    "syntax-error": "let = 1",
    "limit-exceeded": "let v = " + "(" * 100_000,
    "type-mismatch": BAD,
    "infinite-type": "let f x = x x",
    "typed-hole": "let n = 1 + _",
    "unbound-value": "let n = absent",
    "unbound-constructor": "let n = Absent",
    "unbound-field": "let f r = r.absent",
    "unbound-type": "type t = absent",
    "unbound-module": "open Absent",
    "arity-mismatch": "type t = (int, int) list",
    "label-mismatch": "let n = String.length ~s:\"\"",
    "missing-field": "type t = { a : int; b : int } let r = { a = 1 }",
    "immutable-field": "type t = { a : int } let f r = r.a <- 1",
    "private-type": "type t = private A let a = A",
    "duplicate-name": "type t = A | A",
    "invalid-pattern": "let f (Some x | None) = 1",
    "invalid-literal": "let n = 99999999999999999999",
    "invalid-format": "let s = Printf.sprintf \"%y\"",
    "invalid-recursion": "let rec n = n + 1",
    "invalid-declaration": "type +'a t = 'a -> int",
    "cyclic-type": "type t = t list",
    "scope-escape": "let v = let module M = struct type t = A end in M.A",
    "signature-mismatch": "module M : sig val n : int end = struct end",
    "module-misuse": "module M = List (String)",
    "module-cycle": "let n = Back.n",
}
WARNINGS = {
    "partial-match": "let f (Some x) = x",
    "unused-case": "let f = function _ -> 1 | 0 -> 2",
    "unused-variable": WARNED,
    "non-unit-statement": "let () = 1; ()",
    "partial-application": "let () = List.iter ignore; ()",
    "weak-type": "let r = ref []",
    "toplevel-directive": "#quit;;",
    "source-encoding": "\ufeff" + GOOD,
}

PROVIDERS = """hover completion signatureHelp definition declaration typeDefinition references
    documentHighlight rename documentSymbol workspaceSymbol codeAction inlayHint codeLens
    semanticTokens foldingRange selectionRange executeCommand"""
VSCODE_COMMANDS = "explainType showReduction typeOfSelection restartServer showLog"
VSCODE_SETTINGS = {
    "server.path": "string", "ocamlFiles": "boolean", "includePaths": "array",
    "inlayHints.parameters": "boolean", "inlayHints.bindings": "boolean", "codeLens": "boolean",
    "reductionStrategy": "string", "trace.server": "string",
}

PLACE = {"line": int, "column": int, "offset": int}
RANGE = {"start": PLACE, "end": PLACE}
LSP_RANGE = {end: {"line": int, "character": int} for end in ("start", "end")}
SECTIONS = [{"title": str, "lines": [{"text": str, "depth": int}]}]


def on_first_line(start: int, end: int) -> Json:
    return {"range": {"start": {"line": 0, "character": start},
                      "end": {"line": 0, "character": end}}}


class Shapes(CommandTest):
    def has_shape(self, value: Json, shape: Json, path: str = "") -> None:
        """An object may have more fields; a list must not be empty."""
        if isinstance(shape, dict):
            for name, inner in shape.items():
                self.assertIn(name, value, path)
                self.has_shape(value[name], inner, f"{path}.{name}")
        elif isinstance(shape, list):
            self.assertNotEqual(value, [], path)
            for element in value:
                self.has_shape(element, shape[0], path)
        else:
            self.assertIsInstance(value, shape, path)


class CommandLine(Shapes):
    def test_flags_and_exit_statuses(self) -> None:
        for name, text in {"good.ml": GOOD, "bad.ml": BAD, "warned.ml": WARNED, "a.lam": "1 + 2",
                           "lib/used.ml": GOOD, "user.ml": "open Used", "empty/notes": ""}.items():
            self.write(name, text)
        for status, commands in COMMANDS.items():
            for command in commands:
                with self.subTest(command):
                    self.expect(status, *command.split())

    def test_codes_and_their_severities(self) -> None:
        self.write("back.ml", "let n = A.n")
        for severity, programs in (("error", ERRORS), ("warning", WARNINGS)):
            for code, program in programs.items():
                with self.subTest(code):
                    found = self.report(program)["diagnostics"]
                    self.assertIn((code, severity),
                                  [(each["code"], each["severity"]) for each in found])
        # Its severity went down, since OCaml accepts such a program.
        self.assertEqual(codes(self.report("let o = object end")), ["unsupported"])

    def test_fields_of_a_report(self) -> None:
        self.has_shape(self.report("let h = 2.5 *. 2"), {
            "path": str, "signature": str,
            "diagnostics": [{"severity": str, "code": str, "message": str, "range": RANGE,
                             "related": list, "suspects": [RANGE],
                             "fixes": [{"title": str, "edits": [{"range": RANGE, "text": str}]}]}]})
        self.has_shape(self.report("let f c = if c then 1 else true"),
                       {"diagnostics": [{"related": [{"range": RANGE, "message": str}]}]})

    def test_fields_of_an_explanation(self) -> None:
        def explained(term: str, view: str = "derivation") -> Json:
            return self.camlet("--explain", view, "--format", "json", "-e", term).reports()[0]

        node = {"rule": str, "judgement": str, "range": RANGE}
        self.has_shape(explained("\\x. x", "w"), {"sections": SECTIONS})
        self.has_shape(explained("\\x. x"), {
            "path": str, "subject": str, "range": RANGE, "ok": bool,
            "derivation": node | {"premises": [node]},
            "principal": {"context": list, "type": str, "judgement": str}})
        self.has_shape(explained("1 + true"),
                       {"failure": {"kind": str, "message": str, "range": RANGE}})


class Server(Shapes):
    def test_capabilities_and_commands(self) -> None:
        editor = self.serve()
        for feature in PROVIDERS.split():
            self.assertIsNot(editor.capabilities[f"{feature}Provider"], False, feature)
        uri = editor.open(self.write("a.lam", "1 + 2"))["textDocument"]["uri"]
        place = {"uri": uri} | on_first_line(0, 5)
        for command, argument, answer in [("explainType", place, "window/showMessage"),
                                          ("showReduction", place, "window/showMessage"),
                                          ("applyEdit", {"changes": {}}, "workspace/applyEdit")]:
            name = f"camlet.{command}"
            self.assertIn(name, editor.capabilities["executeCommandProvider"]["commands"])
            editor.heard.clear()
            editor.ask("workspace/executeCommand", {"command": name, "arguments": [argument]})
            self.assertIn(answer, [message["method"] for message in editor.heard], command)
        editor.ask("shutdown", None)
        self.assertEqual(editor.close(), 0)

    def test_custom_requests(self) -> None:
        editor = self.serve()
        place = editor.open(self.write("a.lam", "(\\x. x) 2")) | on_first_line(0, 9)
        self.has_shape(editor.ask("camlet/typeOfSelection", place),
                       {"range": LSP_RANGE, "type": str})
        node = {"rule": str, "judgement": str, "range": LSP_RANGE}
        self.has_shape(editor.ask("camlet/explain", place), {
            "subject": str, "range": LSP_RANGE, "ok": bool, "text": str, "constraints": SECTIONS,
            "derivation": node | {"premises": [node]}, "derivationNotes": SECTIONS, "w": SECTIONS})
        for strategy in ("value", "name", "normal", "applicative"):
            self.has_shape(editor.ask("camlet/reduce", place | {"strategy": strategy}),
                           {"text": str})

    def test_each_setting_has_its_effect(self) -> None:
        self.write("lib/used.ml", GOOD)
        self.write("a.ml", "let f x = let y = Used.double x in y")
        everything = on_first_line(0, 99)
        for name, one, other, method, params in [
            ("includePaths", [], ["lib"], "diagnostic", {}),
            ("inlayHints", {"parameters": False}, {"parameters": True}, "inlayHint", everything),
            ("inlayHints", {"bindings": False}, {"bindings": True}, "inlayHint", everything),
            ("codeLens", False, True, "codeLens", {}),
        ]:
            with self.subTest(name):
                editor = self.serve(**{"includePaths": ["lib"], name: one})
                asked = (f"textDocument/{method}", editor.open("a.ml") | params)
                before = editor.ask(*asked)
                editor.tell("workspace/didChangeConfiguration",
                            {"settings": {"camlet": {name: other}}})
                self.assertNotEqual(editor.ask(*asked), before)

    def test_a_client_can_take_over_the_commands_and_choose_the_fences(self) -> None:
        editor = self.serve(clientCommands=True, hoverLanguage="camlet")
        self.assertNotIn("camlet.explainType", json.dumps(editor.capabilities))
        place = editor.open(self.write("a.ml", GOOD)) | {"position": {"line": 0, "character": 5}}
        self.assertIn("```camlet", editor.ask("textDocument/hover", place)["contents"]["value"])


class VsCode(unittest.TestCase):
    def test_commands_settings_and_languages(self) -> None:
        offered = json.loads((ROOT / "editors/vscode/package.json").read_text())["contributes"]
        self.assertLessEqual({f"camlet.{name}" for name in VSCODE_COMMANDS.split()},
                             {each["command"] for each in offered["commands"]})
        self.assertLessEqual({"camlet", "camlet-interface", "camlet-lambda"},
                             {each["id"] for each in offered["languages"]})
        settings = offered["configuration"]["properties"]
        for name, kind in VSCODE_SETTINGS.items():
            self.assertEqual(settings[f"camlet.{name}"]["type"], kind)
        self.assertLessEqual({"value", "name", "normal", "applicative"},
                             set(settings["camlet.reductionStrategy"]["enum"]))


if __name__ == "__main__":
    unittest.main()
