#include "server/lsp/documents.h"

#include <algorithm>

#include "protocol/uri.h"

namespace camlet::lsp {
namespace {

constexpr std::string_view kLibraryPrefix = "stdlib-";

// Whatever the version and the cache folder: an editor may reopen a file from an earlier session.
bool is_library_path(std::string_view path) {
  const std::string_view folder = path.substr(0, path.rfind('/'));
  const std::size_t slash = folder.rfind('/');
  return path.ends_with(".mli") && slash != std::string_view::npos &&
         folder.substr(0, slash).ends_with("/camlet") &&
         folder.substr(slash + 1).starts_with(kLibraryPrefix);
}

bool is_library_uri(const std::string& uri) {
  const auto path = protocol::path_of_uri(uri);
  return path && is_library_path(*path);
}

// The workspace's name for a document. One that is no file of the user's has no `/`, and so stands
// alone: were the copies of the standard library neighbours, they would hide the real modules.
std::string workspace_path(const std::string& uri) {
  auto path = protocol::path_of_uri(uri);
  if (path && !is_library_path(*path)) return std::move(*path);
  return protocol::percent_encoded(protocol::percent_decoded(uri), ":");
}

Dialect dialect_of(const std::string& uri, std::string_view language_id) {
  const std::string name = protocol::percent_decoded(uri.substr(0, uri.find_first_of("?#")));
  if (const auto by_extension = dialect_of_path(name)) return *by_extension;
  if (language_id == "camlet-lambda") return Dialect::Lambda;
  if (language_id == "camlet-interface" || language_id == "ocaml.interface") {
    return Dialect::Interface;
  }
  return Dialect::Ml;
}

}  // namespace

Documents::Documents(Files& files)
    : files_(files), workspace_(std::make_unique<Workspace>(&files)) {}

OpenDocument& Documents::open(const std::string& uri, std::string_view language_id,
                              std::string_view text) {
  const std::string path = workspace_path(uri);
  Document& document = workspace_->open(path, text, dialect_of(uri, language_id));
  ++generation_;
  return open_[path] = {.document = &document, .uri = uri, .is_library = is_library_uri(uri)};
}

void Documents::edit(OpenDocument& open, TextRange range, std::string_view replacement) {
  workspace_->edit(*open.document, range, replacement);
  ++generation_;
}

void Documents::replace_text(OpenDocument& open, std::string_view text) {
  workspace_->open(open.document->path(), text, open.document->dialect());
  ++generation_;
}

void Documents::close(OpenDocument& open) {
  Document& document = *open.document;
  open_.erase(document.path());
  workspace_->close(document);
  ++generation_;
}

void Documents::file_changed(const std::string& uri) {
  const auto path = protocol::path_of_uri(uri);
  if (!path) return;
  const auto holds = [folder = *path + "/"](const std::string& inner) {
    return (inner + "/").starts_with(folder);
  };
  if (dialect_of_path(*path)) {
    workspace_->file_changed(*path);
    ++generation_;
  } else if (std::any_of(include_paths_.begin(), include_paths_.end(), holds) ||
             std::any_of(open_.begin(), open_.end(),
                         [&](const auto& open) { return holds(open.first); })) {
    refresh_disk();
  }
}

void Documents::refresh_disk() {
  workspace_->refresh_disk();
  ++generation_;
}

void Documents::set_include_paths(std::vector<std::string> folders) {
  if (folders == include_paths_) return;
  include_paths_ = std::move(folders);
  workspace_->set_include_paths(include_paths_);
  ++generation_;
}

void Documents::collect_garbage() {
  if (workspace_->collect_garbage()) ++generation_;
}

void Documents::start_afresh() {
  auto fresh = std::make_unique<Workspace>(&files_);
  fresh->set_include_paths(include_paths_);
  auto reopened = open_;
  for (auto& [path, open] : reopened) {
    open.document = &fresh->open(path, open.document->text(), open.document->dialect());
    open.checked_revision = 0;
  }
  workspace_ = std::move(fresh);
  for (auto& [path, open] : open_) open = reopened.at(path);
}

OpenDocument* Documents::find_open(const std::string& uri) {
  const auto found = open_.find(workspace_path(uri));
  return found == open_.end() ? nullptr : &found->second;
}

OpenDocument* Documents::find_open(const Document& document) {
  const auto found = open_.find(document.path());
  return found != open_.end() && found->second.document == &document ? &found->second : nullptr;
}

Document* Documents::find(const std::string& uri) {
  if (const OpenDocument* open = find_open(uri)) return open->document;
  const std::string path = workspace_path(uri);
  return path.starts_with('/') && dialect_of_path(path) ? workspace_->load(path) : nullptr;
}

std::optional<std::string> Documents::uri_of(const Document& document) {
  if (const OpenDocument* open = find_open(document)) return open->uri;
  if (document.origin() != Document::Origin::Prelude) return protocol::uri_of_path(document.path());
  const auto path = files_.store(std::string(kLibraryPrefix) + CAMLET_VERSION "/" + document.path(),
                                 document.text());
  if (!path) return std::nullopt;
  return protocol::uri_of_path(*path);
}

}  // namespace camlet::lsp
