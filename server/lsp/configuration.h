#pragma once

// What the client tells of itself and its user: at the start, and when that changes.

#include "server/lsp/session.h"

namespace camlet::lsp {

inline constexpr std::string_view kServerName = "camlet";

// Returns the InitializeResult.
[[nodiscard]] Json initialize(Session& session, const Json& params);
void initialized(Session& session, const Json& params);
void did_change_configuration(Session& session, const Json& params);
void did_change_workspace_folders(Session& session, const Json& params);

// Has the editor ask again for inlay hints, code lenses and semantic tokens.
void refresh_annotations(Session& session);

}  // namespace camlet::lsp
