#include "tests/server/editor.h"

namespace camlet::testing {
namespace {

TEST_CASE("columns count in the agreed encoding, both ways") {
  const std::tuple<std::string, const char*, const char*> cases[] = {
      {"", "utf-16", "0:20-0:24"},
      {R"("utf-16", "utf-8")", "utf-16", "0:20-0:24"},
      {R"("utf-8")", "utf-8", "0:23-0:27"},
      {R"("ebcdic", "utf-32")", "utf-32", "0:19-0:23"},
  };
  for (const auto& [offers, agreed, place] : cases) {
    Editor editor(R"({"general": {"positionEncodings": [)" + offers + "]}}");
    CHECK(editor.offered["positionEncoding"] == agreed);
    editor.open(R"(let p = ("é😀", 1 + true))");
    CHECK(editor.problems() == Lines{place + std::string(" type-mismatch")});
    editor.change(place, "2000");
    CHECK(editor.problems().empty());
    CHECK(place_of(editor.ask("hover", place)["range"]) == place);
  }
}

TEST_CASE("edits clamp to their line and to the text") {
  struct Case {
    const char* text;
    std::vector<std::pair<const char*, const char*>> edits;
    Lines problems;
  };
  const Case cases[] = {
      {"let n = ж1", {}, {"0:8-0:9 syntax-error"}},
      {"let n = ж1", {{"0:8-0:9", ""}}, {}},
      {"let a = 1\r\nlet b = a + 2\r\n", {{"1:12-1:99", "true"}}, {"1:12-1:16 type-mismatch"}},
      {"(* \r *) let a = 1", {{"1:12-1:13", "x"}}, {"1:12-1:13 unbound-value"}},
      {"(* \f\v\u2028\u0085 *) let a = x", {}, {"0:19-0:20 unbound-value"}},
      {"let a = 1", {{"0:9-1:0", "\n\n"}, {"1:0", "let b = c"}}, {"1:8-1:9 unbound-value"}},
      {"let a = x\n", {{"0:0-7:0", ""}, {"3:3-9:9", "let b = y"}}, {"0:8-0:9 unbound-value"}},
      {"let a = xyz", {{"0:11-0:8", "1"}}, {}},
      {"let a = 1", {{"0:99999999999", " + x"}}, {"0:12-0:13 unbound-value"}},
  };
  for (const auto& [text, edits, problems] : cases) {
    CAPTURE(text);
    Editor editor;
    editor.open(text);
    for (const auto& [place, replacement] : edits) editor.change(place, replacement);
    CHECK(editor.problems() == problems);
  }
}

TEST_CASE("changes apply in order, and one without a range replaces everything") {
  Editor editor;
  editor.open("let old = ()");
  Json params = change_params(9, "0:0", "");
  params["contentChanges"] = {
      {{"text", "let n = 1"}},
      {{"range", range_json("0:0")}, {"text", "\n"}},
      {{"range", range_json("1:8-1:9")}, {"rangeLength", 5}, {"text", "1."}}};
  editor.notify("textDocument/didChange", params);
  CHECK(editor.published()["version"] == 9);
  CHECK(editor.hover("1:4") == "float");

  params["contentChanges"] = {{{"text", "let n = 1"}}, {{"range", 3}, {"text", ""}}};
  editor.notify("textDocument/didChange", params);
  CHECK(editor.hover("1:4") == "float");
}

TEST_CASE("escaped methods, lone surrogates and invalid UTF-8 still open a document") {
  Editor editor;
  editor.deliver(framed(R"({"jsonrpc":"2.0","method":"textDocument\/didOpen","params":
    {"textDocument":{"uri":"file:\/\/\/w\/main.ml","version":0,"text":"let s = \"\ud83d\ude00\ud800)"
                        "\xe9\xff"
                        R"(\" ^ x"}}})"));
  CHECK(editor.problems() == Lines{"0:18-0:19 unbound-value"});
}

TEST_CASE("opening again replaces the text and restarts the version") {
  Editor editor;
  editor.open("let n = 1", "file://");
  editor.notify("textDocument/didChange", change_params(40, "0:9", "0", "file://"));
  editor.open("let n = true", "file://");
  CHECK(editor.published("file://")["version"] == 0);
  CHECK(editor.hover("0:4", "file://") == "bool");
}

TEST_CASE("any URI works, is never read from disk, and goes back as it came") {
  for (const char* uri : {kMain, "untitled:Untitled-1", "file://", "file:///w/a%20%c3%a9+b.ml",
                          "file:///c%3A/w/m.ml", "git:/w/main.ml?%7B%22ref%22%7D"}) {
    Editor editor;
    editor.disk["/w/main.ml"] = "let n = ()";
    editor.open("let n = 1 + true", uri);
    CHECK(editor.problems(uri) == Lines{"0:12-0:16 type-mismatch"});
    CHECK(editor.hover("0:4", uri) == "int");
  }
}

TEST_CASE("spellings of one URI name one document") {
  Editor editor;
  editor.open("let n = 1", "file:///c%3A/%c3%a9+b.ml");
  CHECK(editor.hover("0:4", "file:///C:/%C3%A9%2Bb.ml") == "int");
  CHECK(editor.hover("0:4", "file:///C:/%C3%A9%20b.ml").empty());
}

TEST_CASE("a document that is not open ignores changes, and is answered from disk") {
  Editor editor;
  editor.change("0:0", "let n = x");
  editor.close();
  CHECK(editor.seen.empty());
  CHECK(editor.hover("0:4").empty());
  editor.disk["/w/other.ml"] = "let n = 1";
  CHECK(editor.hover("0:4", "file:///w/other.ml") == "int");
}

TEST_CASE("the extension chooses the dialect, and otherwise the language id") {
  const char* const lambda = "let id = λx. x";
  const char* const interface = "val n : int";
  const std::tuple<const char*, const char*, const char*, bool> cases[] = {
      {"untitled:1", "camlet-lambda", lambda, true},
      {"untitled:1", "camlet", lambda, false},
      {"file:///w/a.lam", "ocaml", lambda, true},
      {"file:///w/a.ml", "camlet-lambda", lambda, false},
      {"untitled:1", "camlet-interface", interface, true},
      {"untitled:1", "ocaml.interface", interface, true},
      {"file:///w/a.mli", "camlet", interface, true},
      {"untitled:1", "ocaml", interface, false},
  };
  for (const auto& [uri, language, text, accepted] : cases) {
    CAPTURE(uri, language);
    Editor editor;
    editor.open(text, uri, language);
    CHECK(editor.problems(uri).empty() == accepted);
  }
}

}  // namespace
}  // namespace camlet::testing
