#include "tests/server/editor.h"

namespace camlet::testing {
namespace {

TEST_CASE("before initialize, requests are refused and notifications dropped") {
  Editor editor{Editor::Uninitialized()};
  editor.open("let n = 1 + true");
  editor.notify("initialized");
  CHECK(editor.seen.empty());
  CHECK(editor.error_code("textDocument/hover", place_params("0:4")) == -32002);
  CHECK(editor.error_code("shutdown") == -32002);
  CHECK(editor.error_code("initialize") == -32602);
  editor.result("initialize", {{"capabilities", Json::object()}});
  CHECK(editor.hover("0:4").empty());
}

TEST_CASE("a second initialize is refused and changes nothing") {
  Editor editor;
  const Json again = R"({"processId": 7,
    "capabilities": {"general": {"positionEncodings": ["utf-8"]}}})"_json;
  CHECK(editor.error_code("initialize", again) == -32600);
  CHECK(editor.watched_processes.empty());
  editor.open("(* é *) let n = x");
  CHECK(editor.problems() == Lines{"0:16-0:17 unbound-value"});
}

TEST_CASE("after shutdown only exit is served") {
  Editor editor;
  CHECK(editor.response("shutdown").at("result").is_null());
  CHECK_FALSE(editor.server.has_exited());
  editor.open("let n = x");
  CHECK(editor.seen.size() == 1);
  CHECK(editor.error_code("textDocument/hover", place_params("0:4")) == -32600);
  CHECK(editor.error_code("shutdown") == -32600);
  editor.notify("exit");
  CHECK(editor.server.has_exited());
  CHECK(editor.server.exit_status() == 0);
}

TEST_CASE("initialize accepts nulls, empty Lua tables and what it does not know") {
  const std::pair<const char*, const char*> cases[] = {
      {"{}", R"({"workspaceFolders": null, "rootPath": null, "future": 1})"},
      {"[]", R"({"initializationOptions": []})"},
      {R"({"textDocument": [], "workspace": {"symbol": []}, "general": {"positionEncodings": ["x"]}})",
       R"({"initializationOptions": {"inlayHints": [], "includePaths": {}, "codeLens": 3}})"},
      {R"({"textDocument": {"hover": {"contentFormat": ["html", 4]},
           "completion": {"completionItemKind": {"valueSet": [-1, 999, "a"]}}}})",
       R"({"trace": "louder", "workspaceFolders": [{"uri": "ftp:x"}, 3]})"},
  };
  for (const auto& [capabilities, more] : cases) {
    Editor editor(capabilities, more);
    editor.notify("workspace/didChangeConfiguration", R"({"settings": []})"_json);
    editor.open("let n = succ 1");
    CHECK(editor.offered["positionEncoding"] == "utf-16");
    CHECK(editor.problems().empty());
    CHECK(editor.hover("0:4") == "int");
  }
}

TEST_CASE("capabilities have the shapes that every client reads") {
  const Json offered = Editor().offered;
  CHECK(offered["textDocumentSync"]["openClose"] == true);
  CHECK(offered["textDocumentSync"]["change"] == 2);
  CHECK(offered["signatureHelpProvider"].is_object());
  CHECK(offered["codeLensProvider"].is_object());
  CHECK(offered["renameProvider"] == true);
  CHECK(offered["codeActionProvider"] == true);
  CHECK_FALSE(offered.contains("diagnosticProvider"));
}

TEST_CASE("each kind of bad message gets its error, and the next is served") {
  const std::pair<const char*, const char*> cases[] = {
      {R"({"jsonrpc":)", "null -32700"},
      {R"({"jsonrpc":"2.0","id":1})", "1 -32600"},
      {"[]", "null -32600"},
      {R"({"jsonrpc":"2.0","id":0,"method":"nothing"})", "0 -32601"},
      {R"({"jsonrpc":"2.0","id":"7","method":"$/nothing"})", "\"7\" -32601"},
      {R"({"jsonrpc":"2.0","id":7,"method":"textDocument/hover"})", "7 -32602"},
      {R"({"jsonrpc":"2.0","id":7,"method":"textDocument/hover",
           "params":{"textDocument":{"uri":"a"}}})",
       "7 -32602"},
      {R"({"jsonrpc":"2.0","id":7,"method":"textDocument/hover",
           "params":{"textDocument":{"uri":"a"},"position":{"line":-1,"character":"0"}}})",
       "7 -32602"},
  };
  Editor editor;
  editor.open("let n = 1");
  for (const auto& [body, expected] : cases) {
    editor.seen.clear();
    editor.deliver(framed(body));
    REQUIRE(editor.seen.size() == 1);
    const Json answer = editor.seen[0];
    CHECK(answer.at("id").dump() + " " + answer.at("error").at("code").dump() == expected);
    CHECK_FALSE(answer.contains("result"));
    CHECK(editor.hover("0:4") == "int");
  }
}

TEST_CASE("notifications and responses get no answer") {
  Editor editor;
  editor.notify("nothing");
  editor.notify("$/nothing");
  editor.notify("$/cancelRequest", {{"id", 41}});
  editor.notify("$/cancelRequest");
  editor.notify("textDocument/didOpen", {{"textDocument", 1}});
  editor.notify("textDocument/hover", place_params("0:0"));
  editor.deliver(framed(R"({"jsonrpc":"2.0","id":1,"result":null})"));
  editor.deliver(framed(R"({"jsonrpc":"2.0","id":1,"error":{"code":1,"message":"no"}})"));
  CHECK(editor.seen.empty());
}

TEST_CASE("an internal failure is answered as an error, and the server lives on") {
  Editor editor;
  editor.disk["/w/other.ml"] = "let n = 1";
  editor.open("let m = true");
  editor.on_read = [](const std::string& path) {
    if (path == "/w/other.ml") throw std::runtime_error("broken");
  };
  CHECK(editor.error_code("textDocument/hover", place_params("0:4", "file:///w/other.ml")) ==
        -32603);
  CHECK(editor.hover("0:4") == "bool");

  editor.change("0:8-0:12", "Other.n");
  CHECK_THAT(editor.published()["diagnostics"].at(0)["message"], Catch::Contains("broken"));
  editor.on_read = nullptr;
  editor.change("0:15", " + 1");
  CHECK(editor.problems().empty());
  CHECK(editor.hover("0:4") == "int");
}

}  // namespace
}  // namespace camlet::testing
