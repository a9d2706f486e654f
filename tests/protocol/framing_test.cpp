#include "protocol/framing.h"

#include <catch2/catch.hpp>

#include "protocol/limits.h"

namespace camlet::protocol {
namespace {

using Bodies = std::vector<std::string>;

// A refusal is shown as `!`.
Bodies cut(std::string_view stream, std::size_t piece_bytes) {
  Bodies bodies;
  FrameReader reader(
      [&](const Frame& frame) { bodies.push_back(frame.refusal.empty() ? frame.body : "!"); });
  for (std::size_t at = 0; at < stream.size(); at += piece_bytes) {
    reader.feed(stream.substr(at, piece_bytes));
  }
  return bodies;
}

void check_cuts(const std::vector<std::pair<std::string, Bodies>>& cases) {
  for (const auto& [stream, bodies] : cases) {
    for (const std::size_t piece_bytes : {1, 2, 7, 100'000}) {
      CAPTURE(stream.substr(0, 100), piece_bytes);
      CHECK(cut(stream, piece_bytes) == bodies);
    }
  }
}

TEST_CASE("the length counts bytes, however the stream is cut into reads") {
  check_cuts({
      {"Content-Length: 8\r\n\r\n\"é😀\"Content-Length: 2\r\n\r\n{}", {"\"é😀\"", "{}"}},
      {"Content-Length: 0\r\n\r\n", {""}},
      {"Content-Length: 4\r\n\r\n\r\n\r\n", {"\r\n\r\n"}},
      {"Content-Length: 3\r\n\r\n{}", {}},
  });
  CHECK(frame_header(8) == "Content-Length: 8\r\n\r\n");
}

TEST_CASE("headers match in any case and order") {
  check_cuts({
      {"content-LENGTH:2\r\n\r\n{}", {"{}"}},
      {"Content-Type: application/vscode-jsonrpc; charset=utf8\r\nContent-Length: 2\r\n\r\n{}",
       {"{}"}},
      {"Content-Length: 2\r\nCONTENT-TYPE: a/b; charset=\"UTF-8\"; x=y\r\n\r\n{}", {"{}"}},
      {"Content-Length: 2\r\nX-Content-Length: 9\r\n\r\n{}", {"{}"}},
      {"\r\nContent-Length: 2\n\n{}\r\n\r\n", {"{}"}},
  });
}

TEST_CASE("bad headers cost one refusal, and the next message is read") {
  const std::string next = "Content-Length: 2\r\n\r\n[]";
  const std::string too_long = std::to_string(kMaxMessageBytes + 1);
  check_cuts({
      {"Content-Type: a/b\r\n\r\n{}" + next, {"!", "[]"}},
      {"Content-Length: two\r\n\r\n{}" + next, {"!", "[]"}},
      {"Content-Length: -2\r\n\r\n{}" + next, {"!", "[]"}},
      {"Content-Length:\r\n\r\n{}" + next, {"!", "[]"}},
      {"Content-Length: 10000000000\r\n\r\n" + next, {"!", "[]"}},
      {"Content-Length: 99999999999999999999999\r\n\r\n{\n\n\"a\": 1\n}" + next, {"!", "[]"}},
      {"Content-Length: " + too_long + "\r\n\r\n" + std::string(5000, 'x') + next, {"!", "[]"}},
      {"Content-Length: 2\r\nContent-Type: a/b; charset=latin1\r\n\r\n{}" + next, {"!", "[]"}},
      {"Content-Length: 3\r\n\r\n[1,2,3]" + next, {"[1,", "[]"}},
  });
}

}  // namespace
}  // namespace camlet::protocol
