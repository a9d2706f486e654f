// The real binary: its transports, its two threads, and the ways it ends.

#include <thread>

#include "protocol/uri.h"
#include "tests/server/server_process.h"

namespace camlet::testing {
namespace {

using Channel = ServerProcess::Channel;

std::string greeting(const Json& process_id = nullptr) {
  return request_frame("start", "initialize",
                       {{"processId", process_id}, {"capabilities", Json::object()}});
}

std::string farewell() { return request_frame("end", "shutdown") + notification_frame("exit"); }

std::string open_frame(std::string_view text, std::string_view uri = "untitled:1") {
  return notification_frame("textDocument/didOpen", open_params(text, uri));
}

std::string ask_frame(int id, const std::string& feature, std::string_view place = "0:4") {
  return request_frame(id, "textDocument/" + feature, place_params(place, "untitled:1"));
}

std::string many_definitions(int count) {
  std::string text;
  for (int number = 0; number < count; ++number)
    text += "let v" + std::to_string(number) + " = 1\n";
  return text;
}

TEST_CASE("a session works over pipes, a socket and regular files") {
  const Channel channel = GENERATE(Channel::Pipes, Channel::Socket, Channel::Files);
  ServerProcess server(
      {"--stdio"}, channel,
      greeting() + open_frame("let n = succ 1") + framed("{") + ask_frame(1, "hover") + farewell());
  CHECK(server.exit_status() == 0);
  CHECK(server.answer(1)["result"]["contents"]["value"] == "int");
  CHECK(server.answer("end")["result"].is_null());
  CHECK(server.methods == Lines{"textDocument/publishDiagnostics"});
  CHECK(server.standard_error().empty());
}

TEST_CASE("an answer larger than the channel's buffer arrives whole") {
  ServerProcess server(
      {}, GENERATE(Channel::Pipes, Channel::Socket),
      greeting() + open_frame(many_definitions(3000)) + ask_frame(1, "documentSymbol"));
  CHECK(server.answer(1)["result"].size() == 3000);
}

TEST_CASE("the process ends with the right status") {
  ServerProcess server({}, Channel::Pipes, greeting());
  server.answer("start");
  SECTION("exit without shutdown") {
    server.write(notification_frame("exit"));
    CHECK(server.exit_status() == 1);
  }
  SECTION("end of input in the middle of a message") {
    server.write("Content-Length: 50\r\n\r\n{");
    server.close_input();
    CHECK(server.exit_status() == 1);
  }
  SECTION("end of input after shutdown") {
    server.write(request_frame(1, "shutdown"));
    server.close_input();
    CHECK(server.exit_status() == 0);
  }
  SECTION("closed output, while nothing is being written") {
    server.close_output();
    CHECK(server.exit_status() == 1);
  }
}

TEST_CASE("the server ends with its client's process") {
  auto client = std::make_unique<ServerProcess>();
  const std::string id = std::to_string(client->id());
  ServerProcess by_request({}, Channel::Pipes, greeting(client->id()));
  ServerProcess by_flag({"--stdio", "--clientProcessId=" + id}, Channel::Pipes, greeting());
  ServerProcess by_two_words({"--clientProcessId", id}, Channel::Pipes, greeting());
  for (ServerProcess* server : {&by_request, &by_flag, &by_two_words}) server->answer("start");
  client.reset();
  for (ServerProcess* server : {&by_request, &by_flag, &by_two_words}) {
    CHECK(server->exit_status() == 1);
  }
}

TEST_CASE("a client's process that was never visible is not taken for dead") {
  ServerProcess server({}, Channel::Pipes, greeting(std::numeric_limits<pid_t>::max()));
  server.answer("start");
  std::this_thread::sleep_for(std::chrono::milliseconds(600));
  server.write(farewell());
  CHECK(server.exit_status() == 0);
}

TEST_CASE("a huge length and deep JSON are refused, and the server goes on") {
  ServerProcess server({}, Channel::Pipes, greeting());
  server.write("Content-Length: 10000000000\r\n\r\n");
  CHECK(server.answer(nullptr)["error"]["code"] == -32600);
  server.write(framed(R"({"jsonrpc":"2.0","id":1,"method":"m","params":)" +
                      std::string(100'000, '[') + std::string(100'000, ']') + "}"));
  CHECK(server.answer(1)["error"]["code"] == -32600);
  CHECK(server.methods == Lines{"window/showMessage"});
  server.write(farewell());
  CHECK(server.exit_status() == 0);
}

TEST_CASE("under a stream of edits and cancellations every request gets one answer") {
  constexpr int kRounds = 100;
  ServerProcess server({}, Channel::Pipes, greeting() + open_frame(many_definitions(500)));
  for (int round = 1; round <= kRounds; ++round) {
    server.write(notification_frame(
        "textDocument/didChange",
        change_params(round, "0:9-0:99", round % 2 == 0 ? "1" : "()", "untitled:1")));
    server.write(ask_frame(round, "hover"));
    if (round % 3 == 0) server.write(notification_frame("$/cancelRequest", {{"id", round}}));
  }
  server.write(farewell());
  for (int round = 1; round <= kRounds; ++round) {
    const Json answer = server.answer(round);
    if (round % 3 == 0 && answer.value("/error/code"_json_pointer, 0) == -32800) continue;
    CHECK(answer.at("result")["contents"]["value"] == (round % 2 == 0 ? "int" : "unit"));
  }
  CHECK(server.exit_status() == 0);
}

TEST_CASE("the standard library is written read-only to the cache folder") {
  ServerProcess server(
      {}, Channel::Pipes,
      greeting() + open_frame("let n = List.length []") + ask_frame(1, "definition", "0:14"));
  const std::string uri = server.answer(1)["result"].at(0)["uri"];
  const std::string path = protocol::path_of_uri(uri).value();
  CHECK_THAT(path, Catch::StartsWith(server.folder().string()));
  CHECK_THAT(contents_of(path), Catch::Contains("val length"));
  CHECK(std::filesystem::status(path).permissions() == std::filesystem::perms::owner_read);
}

TEST_CASE("the log goes where it is told") {
  ServerProcess logging({"--log-level", "trace", "--log-file", "log"}, Channel::Pipes,
                        greeting() + farewell());
  CHECK(logging.exit_status() == 0);
  CHECK_THAT(contents_of(logging.folder() / "log"), Catch::Contains("\"shutdown\""));
  CHECK(logging.standard_error().empty());

  ServerProcess failing({"--log-file", "err/log"});
  CHECK(failing.exit_status() == 2);
  CHECK_THAT(failing.standard_error(), Catch::Contains("err/log"));
}

}  // namespace
}  // namespace camlet::testing
