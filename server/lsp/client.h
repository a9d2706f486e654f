#pragma once

#include <cstdint>
#include <string_view>

#include "protocol/enums.h"
#include "protocol/message.h"
#include "server/lsp/host.h"

namespace camlet::lsp {

using protocol::Json;
using protocol::JsonText;

// The messages that go to the editor.
class Client {
 public:
  explicit Client(Connection& connection) : connection_(connection) {}

  void answer(const protocol::RequestId& id, const JsonText& result);
  void refuse(const protocol::RequestId& id, const protocol::RpcError& error);
  void notify(std::string_view method, const JsonText& params);
  // Does not wait for the response.
  protocol::RequestId request(std::string_view method, const JsonText& params = Json());
  void show_message(protocol::MessageType type, std::string_view text);

 private:
  void send(const std::string& body);

  Connection& connection_;
  std::uint64_t last_id_ = 0;
};

}  // namespace camlet::lsp
