#include "server/lsp/configuration.h"

#include "core/project/paths.h"
#include "protocol/uri.h"
#include "server/lsp/features/features.h"

namespace camlet::lsp {
namespace {

std::optional<std::string> path_of_folder(const Json& folder) {
  return protocol::path_of_uri(text_or(member(folder, "uri")));
}

void add_roots(Session& session, const Json& folders) {
  for (const Json& folder : elements(folders)) {
    if (auto path = path_of_folder(folder)) session.roots.push_back(std::move(*path));
  }
}

void read_roots(Session& session, const Json& params) {
  add_roots(session, member(params, "workspaceFolders"));
  if (!session.roots.empty()) return;
  const std::string root_path = project::portable_path(text_or(member(params, "rootPath")));
  if (auto path = protocol::path_of_uri(text_or(member(params, "rootUri")))) {
    session.roots.push_back(std::move(*path));
  } else if (root_path.starts_with('/')) {
    session.roots.push_back(protocol::normal_path(root_path));
  }
}

std::vector<std::string> absolute_folders(Session& session, const std::vector<std::string>& paths) {
  std::vector<std::string> folders;
  for (const std::string& given : paths) {
    const std::string path = project::portable_path(given);
    if (!path.starts_with('/') && session.roots.empty()) continue;
    const std::string whole = path.starts_with('/') ? path : session.roots.front() + "/" + path;
    folders.push_back(session.files.real_path(protocol::normal_path(whole)));
  }
  return folders;
}

void apply_folders(Session& session) {
  const Settings& settings = session.settings;
  session.documents.configure(
      session.roots, absolute_folders(session, settings.include_paths),
      {absolute_folders(session, settings.library_paths), settings.system_libraries});
}

Json server_capabilities(const Session& session) {
  Json offer = Json::parse(R"({
    "textDocumentSync": {"openClose": true, "save": {"includeText": false}},
    "workspace": {"workspaceFolders": {"supported": true, "changeNotifications": true}},
    "hoverProvider": true,
    "definitionProvider": true,
    "declarationProvider": true,
    "typeDefinitionProvider": true,
    "referencesProvider": true,
    "documentHighlightProvider": true,
    "documentSymbolProvider": true,
    "workspaceSymbolProvider": true,
    "renameProvider": true,
    "completionProvider": {"triggerCharacters": [".", "~", "?", "`"]},
    "signatureHelpProvider": {"triggerCharacters": [" ", "(", "~", "?"]},
    "inlayHintProvider": true,
    "codeLensProvider": {"resolveProvider": false},
    "semanticTokensProvider": {"full": true, "range": true},
    "foldingRangeProvider": true,
    "selectionRangeProvider": true,
    "documentFormattingProvider": true,
    "documentRangeFormattingProvider": true,
    "codeActionProvider": true
  })");
  const protocol::ClientCapabilities& can = session.can;
  offer["positionEncoding"] = name_of(can.encoding);
  offer["textDocumentSync"]["change"] = protocol::TextDocumentSyncKind::Incremental;
  offer["semanticTokensProvider"]["legend"] = semantic_token_legend();
  offer["documentOnTypeFormattingProvider"] = on_type_triggers();
  if (can.prepares_rename) offer["renameProvider"] = {{"prepareProvider", true}};
  if (can.action_literals) offer["codeActionProvider"] = {{"codeActionKinds", code_action_kinds()}};
  if (can.pulls_diagnostics) {
    offer["diagnosticProvider"] = {{"identifier", kServerName},
                                   {"interFileDependencies", true},
                                   {"workspaceDiagnostics", false}};
  }
  if (const Json commands = server_commands(session); !commands.empty()) {
    offer["executeCommandProvider"] = {{"commands", commands}};
  }
  return offer;
}

}  // namespace

Json initialize(Session& session, const Json& params) {
  if (!params.is_structured()) {
    throw RpcError(ErrorCode::InvalidParams, "The parameters must be an object.");
  }
  session.can = protocol::read_capabilities(member(params, "capabilities"));
  // One that cannot be told to pull again would keep stale diagnostics for the files beside an
  // edit.
  session.can.pulls_diagnostics &= session.can.refreshes_diagnostics;
  session.settings.update(member(params, "initializationOptions"));
  read_roots(session, params);
  apply_folders(session);
  return {{"capabilities", server_capabilities(session)},
          {"serverInfo", {{"name", kServerName}, {"version", CAMLET_VERSION}}}};
}

void initialized(Session& session, const Json& /*params*/) {
  if (!session.can.watches_files || !session.watcher_registration.empty()) return;
  // A folder that comes or goes (kind 5) is one event, with none for the files in it.
  session.watcher_registration =
      session.client.request("client/registerCapability", Json::parse(R"({
    "registrations": [{
      "id": "camlet-sources",
      "method": "workspace/didChangeWatchedFiles",
      "registerOptions": {"watchers": [
        {"globPattern": "**/*.{ml,mli,lam}"},
        {"globPattern": "**/{*.mll,*.mly,dune,dune-project,dune-workspace,dune.inc}"},
        {"globPattern": "**/*", "kind": 5}
      ]}
    }]
  })"));
}

void did_change_configuration(Session& session, const Json& params) {
  const Settings before = session.settings;
  session.settings.update(member(params, "settings"));
  if (session.settings == before) return;
  apply_folders(session);
  refresh_annotations(session);
}

void did_change_workspace_folders(Session& session, const Json& params) {
  for (const Json& folder : elements(member(params, {"event", "removed"}))) {
    std::erase(session.roots, path_of_folder(folder));
  }
  add_roots(session, member(params, {"event", "added"}));
  apply_folders(session);
}

void refresh_annotations(Session& session) {
  const protocol::ClientCapabilities& can = session.can;
  if (can.refreshes_inlay_hints) session.client.request("workspace/inlayHint/refresh");
  if (can.refreshes_code_lenses) session.client.request("workspace/codeLens/refresh");
  if (can.refreshes_semantic_tokens) session.client.request("workspace/semanticTokens/refresh");
}

}  // namespace camlet::lsp
