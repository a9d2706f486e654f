#include "protocol/message.h"

#include "protocol/json_screen.h"

namespace camlet::protocol {
namespace {

constexpr std::string_view kEnvelope = R"({"jsonrpc":"2.0")";

// What makes a value no request or notification; empty if it is one.
std::string fault_of_call(const Json& value) {
  if (!value.is_object()) return "A message must be a JSON object; batches are not part of LSP.";
  if (text_or(member(value, "jsonrpc")) != "2.0") return "`jsonrpc` must be \"2.0\".";
  if (!member(value, "method").is_string()) return "`method` must be a string.";
  if (value.contains("id") && !read_id(member(value, "id"))) {
    return "`id` must be a number or a string.";
  }
  return {};
}

bool is_response(const Json& value) {
  return !value.contains("method") && (value.contains("result") || value.contains("error"));
}

std::string call_body(std::string_view id_member, std::string_view method, const JsonText& params) {
  std::string body;
  body.reserve(params.text().size() + method.size() + 64);
  body.append(kEnvelope).append(id_member).append(R"(,"method":)");
  append_quoted(body, method);
  if (params.text() != "null") body.append(R"(,"params":)").append(params.text());
  body += '}';
  return body;
}

std::string response_body(const RequestId& id, std::string_view name, const JsonText& value) {
  std::string body;
  body.reserve(value.text().size() + id.size() + 64);
  body.append(kEnvelope).append(R"(,"id":)").append(id).append(name).append(value.text());
  body += '}';
  return body;
}

}  // namespace

std::optional<RequestId> read_id(const Json& id) {
  if (!id.is_string() && !id.is_number()) return std::nullopt;
  return JsonText(id).text();
}

Message read_message(Frame frame) {
  std::string refusal = screen_json(frame.body);
  if (refusal.empty()) refusal = std::move(frame.refusal);
  Json value = Json::parse(frame.body, nullptr, /*allow_exceptions=*/false);

  Message message{.too_large = frame.too_large};
  if (is_response(value)) {
    message.kind = Message::Kind::Response;
    if (const Json& error = member(value, "error"); !error.is_null()) {
      message.error.emplace(ErrorCode::RequestFailed,
                            std::string(text_or(member(error, "message"))));
    }
  } else if (!refusal.empty()) {
    message.error.emplace(ErrorCode::InvalidRequest, refusal);
  } else if (value.is_discarded()) {
    message.error.emplace(ErrorCode::ParseError, "The message is not valid JSON.");
  } else if (const std::string fault = fault_of_call(value); !fault.empty()) {
    message.error.emplace(ErrorCode::InvalidRequest, fault);
  } else {
    message.kind = value.contains("id") ? Message::Kind::Request : Message::Kind::Notification;
    message.method = required_text(value, "method");
    message.params = std::move(value["params"]);
  }
  if (auto id = read_id(member(value, "id"))) message.id = std::move(*id);
  return message;
}

std::string result_body(const RequestId& id, const JsonText& result) {
  return response_body(id, R"(,"result":)", result);
}

std::string error_body(const RequestId& id, const RpcError& error) {
  return response_body(id, R"(,"error":)", Json{{"code", error.code()}, {"message", error.what()}});
}

std::string notification_body(std::string_view method, const JsonText& params) {
  return call_body({}, method, params);
}

std::string request_body(const RequestId& id, std::string_view method, const JsonText& params) {
  return call_body(R"(,"id":)" + id, method, params);
}

}  // namespace camlet::protocol
