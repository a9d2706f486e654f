#pragma once

// Which handler serves which method, between `initialize` and `shutdown`.

#include <string_view>

#include "server/lsp/request.h"

namespace camlet::lsp {

// Throws a MethodNotFound error for an unknown method.
[[nodiscard]] JsonText dispatch_request(std::string_view method, const Request& request);

// Ignores an unknown method.
void dispatch_notification(std::string_view method, Session& session, const Json& params);

}  // namespace camlet::lsp
