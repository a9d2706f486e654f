#pragma once

// JSON-RPC 2.0 messages, read from frames and written as the bodies of frames.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "protocol/error.h"
#include "protocol/framing.h"
#include "protocol/json.h"

namespace camlet::protocol {

// An id as JSON text, which keeps `7` and `"7"` apart and goes back unchanged.
using RequestId = std::string;

struct Message {
  enum class Kind : std::uint8_t { Request, Notification, Response, Invalid };

  Kind kind = Kind::Invalid;
  RequestId id = "null";
  std::string method;
  Json params;
  // Of an invalid message, what to answer; of a response, the error that it carries.
  std::optional<RpcError> error;
  bool too_large = false;  // It was skipped unread.
};

// Never fails: what cannot be read is an invalid message, with its id if that could be found.
[[nodiscard]] Message read_message(Frame frame);
[[nodiscard]] std::optional<RequestId> read_id(const Json& id);

[[nodiscard]] std::string result_body(const RequestId& id, const JsonText& result);
[[nodiscard]] std::string error_body(const RequestId& id, const RpcError& error);
// Null parameters are left out.
[[nodiscard]] std::string notification_body(std::string_view method, const JsonText& params);
[[nodiscard]] std::string request_body(const RequestId& id, std::string_view method,
                                       const JsonText& params);

}  // namespace camlet::protocol
