#include "tests/server/editor.h"

namespace camlet::testing {
namespace {

const char* const kDidChange = "textDocument/didChange";

std::string cancel_frame(const Json& id) {
  return notification_frame("$/cancelRequest", {{"id", id}});
}

std::string hover_frame(const Json& id, std::string_view place = "0:4") {
  return request_frame(id, "textDocument/hover", place_params(place));
}

// `ID TYPE` or `ID CODE` for each answer.
Lines hover_answers(const Editor& editor) {
  Lines answers;
  for (const Json& message : editor.seen) {
    if (message.contains("method")) continue;
    answers.push_back(message["id"].dump() + " " +
                      (message.contains("error")
                           ? message["error"]["code"].dump()
                           : message.value("/result/contents/value"_json_pointer, "")));
  }
  return answers;
}

// Its first item reads another file, which is a test's chance to act during the analysis.
std::string long_program() {
  std::string text = "let first = Other.n\n";
  for (int number = 0; number < 1000; ++number) text += "let v" + std::to_string(number) + " = 1\n";
  return text;
}

void arrive_during_analysis(Editor& editor, std::string bytes) {
  editor.disk["/w/other.ml"] = "let n = 1";
  editor.on_read = [&editor, bytes = std::move(bytes)](const std::string& /*path*/) mutable {
    editor.receive(std::exchange(bytes, {}));
  };
}

TEST_CASE("a burst of edits is analysed and published once") {
  Editor editor;
  editor.open("let n = 1");
  const std::uint64_t analyses = editor.server.counts().analyses;
  editor.seen.clear();
  std::string burst;
  for (int version = 1; version <= 50; ++version) {
    burst += notification_frame(kDidChange, change_params(version, "0:9", " + 1"));
  }
  editor.deliver(burst);
  CHECK(editor.server.counts().analyses == analyses + 1);
  CHECK(editor.seen.size() == 1);
  CHECK(editor.published()["version"] == 50);
}

TEST_CASE("a request sees the edits before it and none after") {
  Editor editor;
  editor.open("let n = 1");
  editor.deliver(
      hover_frame(1) + notification_frame(kDidChange, change_params(1, "0:8-0:9", "()")) +
      hover_frame(2) + notification_frame(kDidChange, change_params(2, "0:8-0:10", "'c'")));
  CHECK(hover_answers(editor) == Lines{"1 int", "2 unit"});
  CHECK(editor.calls("textDocument/publishDiagnostics").size() == 2);
  CHECK(editor.published()["version"] == 2);
}

TEST_CASE("cancelling touches only the waiting request with that very id") {
  Editor editor;
  editor.open("let n = 1");
  editor.deliver(hover_frame(7) + hover_frame("7") + hover_frame(0) + cancel_frame("7"));
  editor.deliver(cancel_frame(7) + hover_frame(7));
  CHECK(hover_answers(editor) == Lines{"7 int", "\"7\" -32800", "0 int", "7 int"});
}

TEST_CASE("a request is cancelled in the middle of a long analysis") {
  Editor editor;
  arrive_during_analysis(editor, cancel_frame(1) + notification_frame("exit"));
  editor.deliver(notification_frame("textDocument/didOpen", open_params(long_program())) +
                 hover_frame(1));
  CHECK(hover_answers(editor) == Lines{"1 -32800"});
  CHECK(editor.server.counts().items_inferred > 0);
  CHECK(editor.server.counts().items_inferred < 500);
}

TEST_CASE("an analysis gives way to an edit, and only the new version is published") {
  Editor editor;
  arrive_during_analysis(editor, notification_frame(kDidChange, change_params(1, "1:9-1:10", "x")));
  editor.open(long_program());
  CHECK(editor.seen.size() == 1);
  CHECK(editor.published()["version"] == 1);
  CHECK(editor.problems() == Lines{"1:9-1:10 unbound-value"});
}

TEST_CASE("a client that sends the whole text still gets reuse") {
  Editor editor;
  editor.disk["/w/other.ml"] = "let n = 1";
  std::string text = long_program();
  editor.open(text);
  const std::uint64_t inferred = editor.server.counts().items_inferred;
  text.replace(text.find("v500 = 1"), 8, "v500 = x");
  Json params = change_params(1, "0:0", text);
  params["contentChanges"][0].erase("range");
  editor.notify(kDidChange, params);
  CHECK(editor.problems() == Lines{"501:11-501:12 unbound-value"});
  CHECK(editor.server.counts().items_inferred - inferred < 5);
}

TEST_CASE("a quiet moment with nothing changed sends nothing") {
  Editor editor(R"({"workspace": {"inlayHint": {"refreshSupport": true}}})");
  editor.disk["/w/other.ml"] = "let n = 1";
  editor.open("let m = Other.n + Missing.n");
  editor.seen.clear();
  editor.server.tidy_up();
  editor.deliver("");
  CHECK(editor.seen.empty());
}

}  // namespace
}  // namespace camlet::testing
