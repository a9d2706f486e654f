#include "tests/server/editor.h"

namespace camlet::testing {
namespace {

const char* const kLiterals = R"({"textDocument": {"codeAction":
  {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}, "isPreferredSupport": true}}})";
const char* const kForgottenRec = "(* é *) let len l = match l with [] -> 0 | _ :: t -> 1 + len t";
const char* const kLambdaFile = "file:///w/main.lam";

// Null if there is none.
Json action_titled(const Json& actions, std::string_view part) {
  for (const Json& action : actions) {
    if (protocol::text_or(action["title"]).find(part) != std::string_view::npos) return action;
  }
  return nullptr;
}

TEST_CASE("edits use `changes` unless `documentChanges` is announced") {
  const char* const text = "let n = 1\nlet m = (* 😀 *) n + n";
  const Lines edits{"0:4-0:5 renamed", "1:17-1:18 renamed", "1:21-1:22 renamed"};
  Editor plain;
  plain.open(text);
  CHECK(edit_summaries(plain.ask("rename", "0:4").at("changes").at(kMain)) == edits);

  Editor rich(R"({"workspace": {"workspaceEdit": {"documentChanges": true}}})");
  rich.open(text);
  const Json change = rich.ask("rename", "0:4").at("documentChanges").at(0);
  CHECK(change["textDocument"] == Json{{"uri", kMain}, {"version", 0}});
  CHECK(edit_summaries(change["edits"]) == edits);
}

TEST_CASE("rename checks the name itself, and preparing gives a placeholder") {
  Editor editor(R"({"textDocument": {"rename": {"prepareSupport": true}}})");
  CHECK(editor.offered["renameProvider"]["prepareProvider"] == true);
  editor.open("let g a = let b = 1 in a + b");
  CHECK(editor.ask("prepareRename", "0:14") ==
        Json{{"range", range_json("0:14-0:15")}, {"placeholder", "b"}});
  for (const std::string name : {"Big", "let", "a"}) {
    Json params = place_params("0:14");
    params["newName"] = name;
    const Json error = editor.response("textDocument/rename", params).at("error");
    CHECK(error["code"] == -32803);
    CHECK_THAT(error["message"], Catch::Contains(name));
  }
}

TEST_CASE("renaming a variable leaves the one that it shadows") {
  Editor editor;
  editor.open("let f o = match o with Some o -> o + 1 | None -> 0");
  CHECK(edit_summaries(editor.ask("rename", "0:28").at("changes").at(kMain)) ==
        Lines{"0:28-0:29 renamed", "0:33-0:34 renamed"});
}

TEST_CASE("rename reads the disk again, though no change was reported") {
  Editor editor(R"({"workspace": {"didChangeWatchedFiles": {"dynamicRegistration": true}}})");
  editor.disk["/w/util.ml"] = "let one = 1";
  editor.open("let n = Util.one");
  CHECK(editor.hover("0:13") == "int");
  editor.disk["/w/util.ml"] = "let zero = 0\nlet one = 1";
  editor.disk["/w/late.ml"] = "let m = Util.one";
  const Json changes = editor.ask("rename", "0:13").at("changes");
  CHECK(edit_summaries(changes.at("file:///w/util.ml")) == Lines{"1:4-1:7 renamed"});
  CHECK(edit_summaries(changes.at("file:///w/late.ml")) == Lines{"0:13-0:16 renamed"});
}

void add_project(Editor& editor) {
  editor.disk["/w/dune-project"] = "(lang dune 3.0)";
  editor.disk["/w/lib/dune"] = "(library (name calc))";
  editor.disk["/w/lib/eval.ml"] = "let run = 1";
}

TEST_CASE("a fix may edit a dune file") {
  Editor editor(kLiterals);
  add_project(editor);
  editor.disk["/w/dune"] = "(executable (name main))";
  editor.open("let n = Calc.Eval.run");
  const Json fix = action_titled(editor.ask("codeAction", "0:9"), "calc");
  const Lines edits = edit_summaries(fix.at("edit").at("changes").at("file:///w/dune"));
  CHECK_THAT(edits.at(0), Catch::Contains("(libraries calc)"));
}

TEST_CASE("a fix may edit the interface") {
  Editor editor(kLiterals);
  editor.disk["/w/main.mli"] = "val n : string";
  editor.open("let n = 1 let m = n + 1");
  const Json fix = action_titled(editor.ask("codeAction", "0:4"), "`.mli`");
  const Json change = fix.at("edit").at("changes").at("file:///w/main.mli").at(0);
  CHECK(change.at("newText") == "int");
  CHECK(change.at("range").at("start").at("character") == 8);
  CHECK(change.at("range").at("end").at("character") == 14);
}

TEST_CASE("a command says which project a file is in") {
  Editor editor;
  add_project(editor);
  editor.disk["/w/dune"] = "(executable (name main) (libraries calc))";
  editor.open("let n = 1");
  Json params = {{"command", "camlet.showProject"}, {"arguments", Json::array({kMain})}};
  const Json text = editor.result("workspace/executeCommand", params);
  CHECK_THAT(text, Catch::Contains("calc"));
  CHECK(editor.calls("window/showMessage").at(0)["message"] == text);
  params["arguments"][0] = "file:///w/absent.ml";
  CHECK(editor.error_code("workspace/executeCommand", params) == -32803);
}

TEST_CASE("a quick fix ignores the ranges in the client's diagnostics") {
  Editor editor(kLiterals);
  editor.open(kForgottenRec);
  const Json diagnostic = editor.published()["diagnostics"].at(0);
  Json params = place_params("0:58");
  params["context"]["diagnostics"] = Json::array({diagnostic});
  params["context"]["diagnostics"][0]["range"] = range_json("7:70-7:77");
  const Json fix = action_titled(editor.result("textDocument/codeAction", params), "rec");
  CHECK(fix.at("kind") == "quickfix");
  CHECK(fix.at("isPreferred") == true);
  CHECK(fix.at("diagnostics") == Json::array({diagnostic}));
  const Json edit = fix.at("edit").at("changes").at(kMain).at(0);
  editor.change(place_of(edit["range"]), protocol::text_or(edit["newText"]));
  CHECK(editor.problems().empty());
}

TEST_CASE("actions keep to the kinds asked for") {
  Editor editor(kLiterals);
  editor.open(kForgottenRec);
  const auto actions_for = [&](const char* context) {
    Json params = place_params("0:58");
    params["context"] = Json::parse(context);
    return editor.result("textDocument/codeAction", params);
  };
  CHECK(actions_for(R"({"only": ["quickfix"]})").size() == 1);
  CHECK(actions_for(R"({"only": ["quick"]})").empty());
  CHECK(action_titled(actions_for(R"({"only": ["refactor"]})"), "rec").is_null());
  CHECK(action_titled(actions_for(R"({"triggerKind": 1})"), "Explain").is_object());
  CHECK(action_titled(actions_for(R"({"triggerKind": 2})"), "Explain").is_null());
}

TEST_CASE("a refused action says why, and has an edit that changes nothing") {
  Json capabilities = Json::parse(kLiterals);
  capabilities["textDocument"]["codeAction"]["disabledSupport"] = true;
  Editor editor(capabilities.dump());
  editor.open("let n = let k = read_int () in k + k");
  const Json action = action_titled(editor.ask("codeAction", "0:12"), "Inline");
  CHECK_THAT(action.at("disabled").at("reason"), Catch::Contains("effect"));
  CHECK(action.at("edit") == Json{{"changes", Json::object()}});
}

TEST_CASE("without action literals a fix is a command") {
  Editor editor(R"({"workspace": {"applyEdit": true}})");
  editor.open(kForgottenRec);
  const Json command = action_titled(editor.ask("codeAction", "0:58"), "rec");
  CHECK(protocol::lists(editor.offered["executeCommandProvider"]["commands"],
                        protocol::text_or(command.at("command"))));
  editor.result("workspace/executeCommand", command);
  CHECK(editor.calls("workspace/applyEdit").at(0)["edit"]["changes"].contains(kMain));
}

TEST_CASE("an action that makes a file needs a client that can") {
  Editor plain(kLiterals);
  plain.open("let n = 1");
  CHECK(action_titled(plain.ask("codeAction"), ".mli").is_null());

  Json capabilities = Json::parse(kLiterals);
  capabilities["workspace"]["workspaceEdit"] =
      R"({"documentChanges": true, "resourceOperations": ["create"]})"_json;
  Editor rich(capabilities.dump());
  rich.open("let n = 1");
  const Json changes = action_titled(rich.ask("codeAction"), ".mli").at("edit")["documentChanges"];
  CHECK(changes.at(0) == Json{{"kind", "create"}, {"uri", "file:///w/main.mli"}});
  CHECK(edit_summaries(changes.at(1)["edits"]) == Lines{"0:0-0:0 val n : int\n"});
}

TEST_CASE("an explanation holds all three views") {
  Editor editor;
  editor.open("let id = λx. x\nlet self = λx. x x", kLambdaFile);
  const Json good = editor.result("camlet/explain", place_params("0:9-0:14", kLambdaFile));
  CHECK(good["ok"] == true);
  CHECK(place_of(good["range"]) == "0:9-0:14");
  CHECK(good["derivation"]["rule"] == "Abs");
  CHECK(place_of(good["derivation"]["premises"].at(0)["range"]) == "0:13-0:14");
  for (const char* view : {"derivationNotes", "constraints", "w"}) {
    CHECK_THAT(good[view].back()["lines"].at(0)["text"], Catch::EndsWith("'a -> 'a"));
  }
  CHECK_THAT(good["text"], Catch::Contains("Derivation") && Catch::Contains("Algorithm W"));

  const Json bad = editor.result("camlet/explain", place_params("1:11-1:18", kLambdaFile));
  CHECK(bad["ok"] == false);
  CHECK(bad["w"].back()["title"] == "Failure");
  CHECK(bad["why"].back()["title"] == "Failure");
  CHECK_FALSE(good.contains("why"));
  CHECK_THAT(good["compact"]["text"], Catch::Contains("Γ1 = x"));
}

TEST_CASE("reduction is by the strategy asked for") {
  Editor editor;
  editor.open("(λx. 41 + 1) (1 / 0)", kLambdaFile);
  Json params = place_params("0:1", kLambdaFile);
  CHECK_THAT(editor.result("camlet/reduce", params)["text"], Catch::Contains("zero"));
  params["strategy"] = "name";
  CHECK_THAT(editor.result("camlet/reduce", params)["text"], Catch::EndsWith("42\n"));
  params["strategy"] = "luck";
  CHECK(editor.error_code("camlet/reduce", params) == -32602);
  editor.open("let n = 1 + 1");
  CHECK(editor.result("camlet/reduce", place_params("0:8"))["result"] == "2");
}

TEST_CASE("a long reduction shows its first steps and its end, and an endless one stops") {
  Editor editor;
  const auto reduce = [&](const std::string& argument) -> std::string {
    editor.open("let rec f n = if n = 0 then 42 else f (n - 1) in f " + argument, kLambdaFile);
    return editor.result("camlet/reduce", place_params("0:0", kLambdaFile)).at("text");
  };
  CHECK_THAT(reduce("200"), Catch::Contains(" 500. ") && !Catch::Contains(" 501. ") &&
                                Catch::EndsWith("more not shown\n\n42\n"));
  CHECK_THAT(reduce("(-1)"), Catch::Contains("after 50000 steps") && Catch::Contains("--eval"));
}

TEST_CASE("the server shows explanations unless the client does") {
  const auto run = [](Editor& editor, const char* title) {
    editor.open("(λx. x + 1) 41", kLambdaFile);
    editor.result("workspace/executeCommand",
                  action_titled(editor.ask("codeAction", "0:0-0:14", kLambdaFile), title));
  };
  Editor plain;
  run(plain, "Show reduction");
  CHECK_THAT(plain.calls("window/showMessage").at(0)["message"], Catch::EndsWith("42\n"));

  Editor showing(R"({"window": {"showDocument": {"support": true}}})");
  run(showing, "Explain type");
  const std::string uri = showing.calls("window/showDocument").at(0)["uri"];
  CHECK_THAT(showing.disk.at(uri.substr(7)), Catch::Contains("⊢ int"));

  CHECK(plain.offered["executeCommandProvider"]["commands"].size() == 3);
  CHECK_FALSE(Editor("{}", R"({"initializationOptions": {"clientCommands": true}})")
                  .offered.contains("executeCommandProvider"));
}

}  // namespace
}  // namespace camlet::testing
