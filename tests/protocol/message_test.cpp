#include "protocol/message.h"

#include <catch2/catch.hpp>

#include "protocol/limits.h"

namespace camlet::protocol {
namespace {

Message call_with(const std::string& params) {
  return read_message({R"({"jsonrpc":"2.0","method":"m","params":)" + params + R"(,"id":5})"});
}

std::string nested_arrays(std::size_t depth) {
  return std::string(depth, '[') + std::string(depth, ']');
}

TEST_CASE("messages are told apart") {
  using Kind = Message::Kind;
  const std::tuple<const char*, Kind, const char*> cases[] = {
      {R"({"jsonrpc":"2.0","id":0,"method":"m"})", Kind::Request, "0"},
      {R"({"jsonrpc":"2.0","id":"7","method":"m"})", Kind::Request, "\"7\""},
      {R"({"jsonrpc":"2.0","id":-9007199254740993,"method":"m"})", Kind::Request,
       "-9007199254740993"},
      {R"({"jsonrpc":"2.0","method":"m","params":[]})", Kind::Notification, "null"},
      {R"({"jsonrpc":"2.0","id":1,"result":null})", Kind::Response, "1"},
      {R"({"jsonrpc":"2.0","id":null,"error":{"code":1,"message":""}})", Kind::Response, "null"},
      {R"({"jsonrpc":"1.0","id":1,"method":"m"})", Kind::Invalid, "1"},
      {R"({"jsonrpc":"2.0","id":2,"method":3})", Kind::Invalid, "2"},
      {R"({"jsonrpc":"2.0","id":3})", Kind::Invalid, "3"},
      {R"({"jsonrpc":"2.0","id":null,"method":"m"})", Kind::Invalid, "null"},
      {R"({"jsonrpc":"2.0","id":{},"method":"m"})", Kind::Invalid, "null"},
      {R"([{"jsonrpc":"2.0","id":1,"method":"m"}])", Kind::Invalid, "null"},
      {"12", Kind::Invalid, "null"},
  };
  for (const auto& [body, kind, id] : cases) {
    CAPTURE(body);
    const Message message = read_message({body});
    CHECK(message.kind == kind);
    CHECK(message.id == id);
    if (kind == Kind::Invalid) CHECK(message.error->code() == ErrorCode::InvalidRequest);
  }
}

TEST_CASE("text that is not JSON is a parse error") {
  for (const char* body : {"", "{", "{}}", R"({"a":"\)", R"(["\ud8)", "[1e999]", "\xff"}) {
    CAPTURE(body);
    CHECK(read_message({body}).error->code() == ErrorCode::ParseError);
  }
}

TEST_CASE("escapes are decoded, and what is not Unicode is replaced column for column") {
  const std::pair<const char*, const char*> cases[] = {
      {R"("a\/b\u00e9\ud83d\ude00")", "a/bé😀"},
      {R"("\\ud800\"[")", "\\ud800\"["},
      {R"("\ud83dx\uDE00")", "\uFFFDx\uFFFD"},
      {R"("\ud83d\ud83d\ude00")", "\uFFFD😀"},
      {"\"\xe9t\xc3\xa9\xc3\"", "\x1até\x1a"},
      {"\"\xed\xa0\x80\"", "\x1a\x1a\x1a"},
      {"\"\xc0\xaf\"", "\x1a\x1a"},
  };
  for (const auto& [json, text] : cases) CHECK(text_or(call_with(json).params) == text);
}

TEST_CASE("JSON past a limit is refused") {
  CHECK(call_with(nested_arrays(kMaxJsonDepth - 1)).kind == Message::Kind::Request);
  CHECK(call_with('"' + nested_arrays(1000) + '"').kind == Message::Kind::Request);
  for (const std::size_t depth : {kMaxJsonDepth, std::size_t{100'000}}) {
    const Message deep = call_with(nested_arrays(depth));
    CHECK(deep.id == "5");
    CHECK_THAT(deep.error->what(), Catch::Contains("nested"));
  }
  CHECK_THAT(call_with(std::string(100'000, '[')).error->what(), Catch::Contains("nested"));
  CHECK_THAT(call_with(std::string(kMaxJsonValues, ',')).error->what(), Catch::Contains("values"));
}

TEST_CASE("what is written is valid JSON, whatever the text") {
  for (const std::string text : {"plain", "a\"b\\c", "line\nend\x01", "é😀", ""}) {
    std::string quoted;
    append_quoted(quoted, text);
    CHECK(text_or(Json::parse(quoted)) == text);
  }
  CHECK(JsonText(Json("\xe9.")).text() == "\"\uFFFD.\"");
  CHECK(result_body("\"7\"", Json()) == R"({"jsonrpc":"2.0","id":"7","result":null})");
  CHECK(request_body("1", "m", Json()) == R"({"jsonrpc":"2.0","id":1,"method":"m"})");
}

}  // namespace
}  // namespace camlet::protocol
