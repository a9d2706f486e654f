// Framing with dispatch, against a server whose files are in memory.
//
// The input is cut at NUL bytes. Its length and the first byte of each piece say what the rest is:
// raw bytes of the stream, the body of a message, or the few bytes from which a well-formed call is
// made. The last kind takes the fuzzer past the JSON parser and into the handlers.

#include <array>
#include <cstdio>
#include <cstdlib>

#include "tests/server/memory_host.h"

namespace camlet::testing {
namespace {

using protocol::Json;

constexpr std::array kFuzzedMethods{
    "textDocument/didOpen",
    "textDocument/didChange",
    "textDocument/didClose",
    "textDocument/didSave",
    "textDocument/diagnostic",
    "textDocument/hover",
    "textDocument/completion",
    "textDocument/signatureHelp",
    "textDocument/definition",
    "textDocument/declaration",
    "textDocument/typeDefinition",
    "textDocument/references",
    "textDocument/documentHighlight",
    "textDocument/prepareRename",
    "textDocument/rename",
    "textDocument/codeAction",
    "textDocument/inlayHint",
    "textDocument/codeLens",
    "textDocument/semanticTokens/full",
    "textDocument/semanticTokens/range",
    "textDocument/documentSymbol",
    "textDocument/foldingRange",
    "textDocument/selectionRange",
    "textDocument/formatting",
    "textDocument/rangeFormatting",
    "textDocument/onTypeFormatting",
    "workspace/symbol",
    "camlet/typeOfSelection",
    "camlet/indentation",
    "camlet/explain",
    "camlet/reduce",
};
constexpr std::array kFuzzedUris{"file:///w/a.ml", "file:///w/a.mli", "file:///w/b.ml",
                                 "file:///w/c.lam"};
constexpr std::array kFirstTexts{
    "type t = A | B of { n : int }\nlet rec f x = match x with A -> B.n | B r -> f A + r.n\n",
    "type t\nval f : t -> int\n", "let n = List.length [\"é😀\"]\nmodule M = struct let m = n end\n",
    "let id = λx. x\nlet n = id 1 + 2\n"};

constexpr std::string_view kRichClient = R"({"rootUri": "file:///w", "capabilities": {
  "general": {"positionEncodings": ["utf-8"]},
  "workspace": {"workspaceEdit": {"documentChanges": true, "resourceOperations": ["create"]}},
  "textDocument": {
    "diagnostic": {"relatedInformation": true},
    "hover": {"contentFormat": ["markdown"]},
    "definition": {"linkSupport": true},
    "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
    "codeAction": {"codeActionLiteralSupport": {}, "disabledSupport": true}}}})";

std::string fuzzed_call(std::string_view method, const Json& params) {
  const bool notifies = method.find("/did") != std::string_view::npos;
  return framed(notifies ? protocol::notification_body(method, params)
                         : protocol::request_body("1", method, params));
}

// Parameters that suit every method. `place` is two lines and columns, a byte each.
Json fuzzed_params(std::string_view uri, std::string_view place, std::string_view text) {
  const auto position = [&](std::size_t at) {
    return Json{{"line", place[at] & 7}, {"character", place[at + 1] & 63}};
  };
  const Json range = {{"start", position(0)}, {"end", position(2)}};
  return {{"textDocument", {{"uri", uri}, {"version", 1}, {"text", text}}},
          {"contentChanges", Json::array({{{"range", range}, {"text", text}}})},
          {"position", position(0)},
          {"positions", Json::array({position(0)})},
          {"range", range},
          {"ch", text.substr(0, 1)},
          {"options", {{"tabSize", 2}, {"insertSpaces", true}}},
          {"newName", text},
          {"query", text}};
}

std::string bytes_of_piece(unsigned char kind, std::string_view rest, bool may_be_raw) {
  if (may_be_raw) return kind % 2 == 0 ? std::string(rest) : framed(rest);
  if (kind % 8 == 1 || rest.size() < 5) return framed(rest);
  const char* const method =
      kFuzzedMethods[static_cast<unsigned char>(rest[0]) % kFuzzedMethods.size()];
  const char* const uri = kFuzzedUris[kind / 8 % kFuzzedUris.size()];
  return fuzzed_call(method, fuzzed_params(uri, rest.substr(1, 4), rest.substr(5)));
}

// The server survives its internal failures, but to the fuzzer they are findings.
void require_sound(const std::string& body) {
  const Json message = Json::parse(body);
  const bool failed =
      protocol::member(message, {"error", "code"}) == Json(protocol::ErrorCode::InternalError) ||
      body.find(R"("message":"Camlet failed while checking)") != std::string::npos;
  if (!failed && message.count("method") + message.count("result") + message.count("error") == 1) {
    return;
  }
  std::fprintf(stderr, "unsound message: %s\n", body.c_str());
  std::abort();
}

std::unique_ptr<MemoryHost> started(bool rich) {
  auto host = std::make_unique<MemoryHost>();
  host->receive(fuzzed_call("initialize", Json::parse(rich ? kRichClient : "{}")));
  for (std::size_t file = 0; file < kFuzzedUris.size(); ++file) {
    host->disk[std::string(kFuzzedUris[file]).substr(7)] = kFirstTexts[file];
  }
  return host;
}

void fuzz_session(MemoryHost& host, std::string_view input, bool may_be_raw) {
  while (!input.empty()) {
    const std::string_view piece = input.substr(0, input.find('\0'));
    input.remove_prefix(std::min(piece.size() + 1, input.size()));
    if (piece.empty()) {
      host.server.tidy_up();
      continue;
    }
    const auto kind = static_cast<unsigned char>(piece[0]);
    host.receive(bytes_of_piece(kind, piece.substr(1), may_be_raw));
    if (kind < 128) host.server.catch_up();  // Otherwise it waits, as part of a burst.
  }
  host.server.catch_up();
  for (const std::string& body : std::exchange(host.sent, {})) require_sound(body);
}

void fuzz_input(std::string_view input) {
  const bool rich = input.size() % 2 == 1;
  // Raw bytes can leave the stream inside a message, so they get a server of their own.
  if (input.size() % 8 < 2) return fuzz_session(*started(rich), input, true);
  // Runs of the others share one, so that the standard library is not analysed again for each.
  static std::array<std::unique_ptr<MemoryHost>, 2> shared;
  if (static std::size_t inputs = 0; ++inputs % 512 == 0) shared = {};
  std::unique_ptr<MemoryHost>& host = shared[rich ? 1 : 0];
  if (!host || host->server.has_exited()) host = started(rich);
  fuzz_session(*host, input, false);
  for (const char* uri : kFuzzedUris)
    host->receive(fuzzed_call("textDocument/didClose", {{"textDocument", {{"uri", uri}}}}));
}

}  // namespace
}  // namespace camlet::testing

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  camlet::testing::fuzz_input({reinterpret_cast<const char*>(data), size});
  return 0;
}
