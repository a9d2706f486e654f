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

bool is_watched(const Session& session, const std::string& path) {
  return !session.watcher_registration.empty() &&
         std::any_of(session.roots.begin(), session.roots.end(),
                     [&](const std::string& root) { return (path + "/").starts_with(root + "/"); });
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
  if (must_poll_disk(session)) session.documents.refresh_disk();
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

void did_save(Session& session, const Json& /*params*/) {
  if (must_poll_disk(session)) session.documents.refresh_disk();
}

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
  for (const auto& [path, open] : session.documents.open_by_path()) {
    if (path.starts_with('/') && !is_watched(session, path)) return true;
  }
  const std::vector<std::string>& folders = session.documents.include_paths();
  return std::any_of(folders.begin(), folders.end(),
                     [&](const std::string& folder) { return !is_watched(session, folder); });
}

}  // namespace camlet::lsp
