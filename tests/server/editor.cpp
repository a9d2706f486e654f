#include "tests/server/editor.h"

namespace camlet::testing {
namespace {

Json position_json(std::string_view place) {
  const std::size_t colon = place.find(':');
  return {{"line", std::stoul(std::string(place.substr(0, colon)))},
          {"character", std::stoul(std::string(place.substr(colon + 1)))}};
}

std::string call_frame(Json message, std::string_view method, const Json& params) {
  message["jsonrpc"] = "2.0";
  message["method"] = method;
  if (!params.is_null()) message["params"] = params;
  return framed(message.dump());
}

Lines places_with(const Json& list, const char* field) {
  Lines lines;
  for (const Json& one : list) lines.push_back(place_of(one["range"]) + " " + one.value(field, ""));
  return lines;
}

}  // namespace

Json range_json(std::string_view place) {
  return {{"start", position_json(place)},
          {"end", position_json(place.substr(place.find('-') + 1))}};
}

std::string place_of(const Json& range) {
  const auto text = [&](const char* end) {
    return range.at(end).at("line").dump() + ":" + range.at(end).at("character").dump();
  };
  return text("start") + "-" + text("end");
}

Lines summaries(const Json& diagnostics) { return places_with(diagnostics, "code"); }

Lines edit_summaries(const Json& edits) { return places_with(edits, "newText"); }

std::string notification_frame(std::string_view method, const Json& params) {
  return call_frame(Json::object(), method, params);
}

std::string request_frame(const Json& id, std::string_view method, const Json& params) {
  return call_frame({{"id", id}}, method, params);
}

Json open_params(std::string_view text, std::string_view uri, std::string_view language) {
  return {
      {"textDocument", {{"uri", uri}, {"languageId", language}, {"version", 0}, {"text", text}}}};
}

Json change_params(int version, std::string_view place, std::string_view text,
                   std::string_view uri) {
  return {{"textDocument", {{"uri", uri}, {"version", version}}},
          {"contentChanges", Json::array({{{"range", range_json(place)}, {"text", text}}})}};
}

Json place_params(std::string_view place, std::string_view uri) {
  const Json range = range_json(place);
  return {{"textDocument", {{"uri", uri}}},
          {"range", range},
          {"position", range["start"]},
          {"positions", Json::array({range["start"]})},
          {"newName", "renamed"}};
}

Editor::Editor(std::string_view capabilities, std::string_view more) {
  Json params = {{"processId", nullptr}, {"rootUri", nullptr}};
  params["capabilities"] = Json::parse(capabilities);
  params.update(Json::parse(more));
  offered = result("initialize", params).at("capabilities");
  seen.clear();
  notify("initialized", Json::object());
}

void Editor::deliver(std::string_view bytes) {
  receive(bytes);
  server.catch_up();
  for (const std::string& body : std::exchange(sent, {})) seen.push_back(Json::parse(body));
}

void Editor::notify(std::string_view method, const Json& params) {
  deliver(notification_frame(method, params));
}

Json Editor::response(std::string_view method, const Json& params) {
  deliver(request_frame(++last_id_, method, params));
  const auto answer = std::find_if(seen.rbegin(), seen.rend(), [&](const Json& message) {
    return protocol::member(message, "id") == last_id_;
  });
  if (answer == seen.rend()) FAIL("no answer to " << method);
  return *answer;
}

Json Editor::result(std::string_view method, const Json& params) {
  const Json answer = response(method, params);
  if (!answer.contains("result")) FAIL(method << " gave " << answer);
  return answer["result"];
}

int Editor::error_code(std::string_view method, const Json& params) {
  return response(method, params).value("/error/code"_json_pointer, 0);
}

void Editor::open(std::string_view text, std::string_view uri, std::string_view language) {
  notify("textDocument/didOpen", open_params(text, uri, language));
}

void Editor::change(std::string_view place, std::string_view text, std::string_view uri) {
  notify("textDocument/didChange", change_params(++version_, place, text, uri));
}

void Editor::close(std::string_view uri) {
  notify("textDocument/didClose", {{"textDocument", {{"uri", uri}}}});
}

Json Editor::ask(std::string_view feature, std::string_view place, std::string_view uri) {
  return result("textDocument/" + std::string(feature), place_params(place, uri));
}

std::string Editor::hover(std::string_view place, std::string_view uri) {
  const Json answer = ask("hover", place, uri);
  return answer.is_null() ? "" : answer.at("contents").at("value");
}

std::vector<Json> Editor::calls(std::string_view method) const {
  std::vector<Json> found;
  for (const Json& message : seen) {
    if (message.value("method", "") == method) found.push_back(protocol::member(message, "params"));
  }
  return found;
}

Json Editor::published(std::string_view uri) const {
  Json latest;
  for (const Json& params : calls("textDocument/publishDiagnostics")) {
    if (protocol::text_or(params["uri"]) == uri) latest = params;
  }
  if (latest.is_null()) FAIL("nothing was published for " << uri);
  return latest;
}

Lines Editor::problems(std::string_view uri) const {
  return summaries(published(uri).at("diagnostics"));
}

}  // namespace camlet::testing
