#include "server/lsp/sync.h"

#include <algorithm>

#include "server/lsp/diagnostics.h"

namespace camlet::lsp {
namespace {

struct ContentChange {
  std::optional<protocol::Range> range;  // None: the whole text.
  std::string_view text;
};

// All are read before any is applied, so that a malformed list changes nothing.
std::vector<ContentChange> read_changes(const Json& params) {
  std::vector<ContentChange> changes;
  for (const Json& change : required_array(params, "contentChanges")) {
    const Json& range = member(change, "range");
    changes.push_back({.text = required_text(change, "text")});
    if (!range.is_null()) changes.back().range = protocol::read_range(range);
  }
  return changes;
}

std::optional<std::int64_t> version_in(const Json& params) {
  const Json& version = member(params, {"textDocument", "version"});
  if (!version.is_number_integer()) return std::nullopt;
  return version.get<std::int64_t>();
}

}  // namespace

void did_open(Session& session, const Json& params) {
  const Json& item = member(params, "textDocument");
  const std::string& uri = document_uri(params);
  const std::string& text = required_text(item, "text");
  if (const OpenDocument* earlier = session.documents.find_open(uri);
      earlier != nullptr && earlier->uri != uri) {
    withdraw_diagnostics(session, *earlier);
  }
  OpenDocument& open = session.documents.open(uri, text_or(member(item, "languageId")), text);
  open.version = version_in(params);
  session.documents.refresh_disk();
}

void did_change(Session& session, const Json& params) {
  OpenDocument* const open = session.documents.find_open(document_uri(params));
  if (open == nullptr) return;
  for (const ContentChange& change : read_changes(params)) {
    if (change.range) {
      const TextRange range = session.positions_in(*open->document).text_range_of(*change.range);
      session.documents.edit(*open, range, change.text);
    } else {
      session.documents.replace_text(*open, change.text);
    }
  }
  open->version = version_in(params);
  open->edited = true;
}

void did_save(Session& session, const Json& /*params*/) { session.documents.refresh_disk(); }

void did_close(Session& session, const Json& params) {
  OpenDocument* const open = session.documents.find_open(document_uri(params));
  if (open == nullptr) return;
  withdraw_diagnostics(session, *open);
  session.documents.close(*open);
}

void did_change_watched_files(Session& session, const Json& params) {
  for (const Json& change : required_array(params, "changes")) {
    session.documents.file_changed(required_text(change, "uri"));
  }
}

bool must_poll_disk(Session& session) {
  const auto& open = session.documents.open_by_path();
  return session.settings.project_diagnostics ||
         std::any_of(open.begin(), open.end(),
                     [](const auto& each) { return each.first.starts_with('/'); });
}

std::optional<Json> edit_elsewhere(Session& session, const FileEdit& edit) {
  Workspace& workspace = session.documents.workspace();
  std::optional<std::string> text = session.files.read(edit.path);
  const std::optional<std::string> known = dialect_of_path(edit.path)
                                               ? std::string(workspace.load(edit.path)->text())
                                               : workspace.projects().text_of(edit.path);
  if (session.documents.open_by_path().contains(edit.path)) text = known;
  if (!text || text != known) return std::nullopt;
  const TextBuffer buffer(*text);
  const Json change{
      {"range",
       Positions(buffer, session.can.encoding).range_of({edit.offset, edit.offset + edit.length})},
      {"newText", edit.text}};
  return Json{{"changes", {{session.documents.uri_of_file(edit.path), Json::array({change})}}}};
}

}  // namespace camlet::lsp
