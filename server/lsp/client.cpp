#include "server/lsp/client.h"

#include "server/lsp/log.h"

namespace camlet::lsp {

void Client::answer(const protocol::RequestId& id, const JsonText& result) {
  send(protocol::result_body(id, result));
}

void Client::refuse(const protocol::RequestId& id, const protocol::RpcError& error) {
  send(protocol::error_body(id, error));
}

void Client::notify(std::string_view method, const JsonText& params) {
  send(protocol::notification_body(method, params));
}

protocol::RequestId Client::request(std::string_view method, const JsonText& params) {
  protocol::RequestId id = JsonText(Json("camlet-" + std::to_string(++last_id_))).text();
  send(protocol::request_body(id, method, params));
  return id;
}

void Client::show_message(protocol::MessageType type, std::string_view text) {
  notify("window/showMessage", Json{{"type", type}, {"message", text}});
}

void Client::send(const std::string& body) {
  connection_.send(body);
  if (is_logged(LogLevel::Trace)) log(LogLevel::Trace, "--> " + body);
}

}  // namespace camlet::lsp
