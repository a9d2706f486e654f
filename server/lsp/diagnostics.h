#pragma once

// Diagnostics are pushed, unless the client pulls them; never both.

#include "server/lsp/request.h"

namespace camlet::lsp {

inline constexpr std::size_t kMaxDiagnostics = 200;

// Analyses the open documents that may have changed, the edited ones first, and tells the client
// what differs. If interrupted it returns false, and a later call carries on.
bool report_diagnostics(Session& session, const Interrupt& interrupted);
// For a document that is closing.
void withdraw_diagnostics(Session& session, const OpenDocument& open);

[[nodiscard]] JsonText pull_diagnostics(const Request& request);

// Exactly as it is reported, for a code action to name.
[[nodiscard]] Json diagnostic_json(DocumentRequest& request, const Diagnostic& diagnostic);

}  // namespace camlet::lsp
