"""Files as people save them."""
import gzip
import random
import unittest

from harness import CommandTest, Json, codes

SOURCE = '(* café – “quoted” *)\nlet price = "5 €"\n\nlet total = ("é", 1 + true)\n'


def places(report: Json) -> list[tuple[str, int, int]]:
    return [(found["code"], found["range"][side]["line"], found["range"][side]["column"])
            for found in report["diagnostics"] if found["code"] != "source-encoding"
            for side in ("start", "end")]


class Encodings(CommandTest):
    def test_every_form_gives_the_same_types_and_places(self) -> None:
        clean = self.report(SOURCE)
        self.assertEqual(places(clean), [("type-mismatch", 4, 23), ("type-mismatch", 4, 27)])
        for name, text, encoding, warnings in [
            ("a byte-order mark", "\ufeff" + SOURCE, "utf-8", 1),
            ("Notepad's Unicode", "\ufeff" + SOURCE.replace("\n", "\r\n"), "utf-16-le", 1),
            ("big-endian", "\ufeff" + SOURCE, "utf-16-be", 1),
            ("UTF-16 with no mark", SOURCE, "utf-16-le", 1),
            ("UTF-32", "\ufeff" + SOURCE, "utf-32-le", 1),
            ("Windows-1252", SOURCE, "cp1252", 0),
            ("CRLF", SOURCE.replace("\n", "\r\n"), "utf-8", 0),
            ("lone CR", SOURCE.replace("\n", "\r"), "utf-8", 1),
            ("no final newline", SOURCE.rstrip(), "utf-8", 0),
        ]:
            with self.subTest(name):
                saved = text.encode(encoding)
                report = self.report(saved)
                self.assertEqual(report["signature"], clean["signature"])
                self.assertEqual(places(report), places(clean))
                self.assertEqual(codes(report).count("source-encoding"), warnings)
                start, end = (place["offset"]
                              for place in report["diagnostics"][-1]["range"].values())
                self.assertEqual(saved[start:end].decode(encoding), "true")
                self.assertIn('("é", 1 + true)\n', self.expect(1, "--check", "a.ml").err)

    def test_a_latin1_character_literal_is_a_char(self) -> None:
        report = self.report(b"let e = '\xe9'")
        self.assertEqual((report["signature"], codes(report)), ("val e : char\n", []))

    def test_pasted_characters_are_named_in_either_encoding(self) -> None:
        for text, named in (("let s = “hi”", "U+201C"), ("let\u00a0n = 1", "U+00A0")):
            for encoding in ("utf-8", "cp1252"):
                with self.subTest(text, encoding=encoding):
                    diagnostic, = self.report(text.encode(encoding))["diagnostics"]
                    self.assertIn(named, diagnostic["message"])

    def test_a_binary_file_gets_one_message(self) -> None:
        self.write("a.mli", "val v : int")
        noise = random.Random(1).randbytes(4000)
        for content in (noise, gzip.compress(noise), bytes(100), b"\xff\xfe" + bytes(100)):
            diagnostic, = self.report(content)["diagnostics"]
            self.assertIn("binary file", diagnostic["message"])


if __name__ == "__main__":
    unittest.main()
