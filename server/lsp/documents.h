#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>

#include "server/lsp/host.h"

namespace camlet::lsp {

struct OpenDocument {
  Document* document = nullptr;
  std::string uri;  // Exactly as the client wrote it.
  std::optional<std::int64_t> version;
  bool is_library = false;  // A copy of a module of the standard library.

  // How far its diagnostics have been reported.
  bool edited = true;
  std::uint64_t checked_generation = 0;
  std::uint64_t checked_revision = 0;
  std::optional<std::size_t> reported_hash;
};

// The workspace as the editor names it: by URI.
class Documents {
 public:
  explicit Documents(Files& files);

  OpenDocument& open(const std::string& uri, std::string_view language_id, std::string_view text);
  void edit(OpenDocument& open, TextRange range, std::string_view replacement);
  void replace_text(OpenDocument& open, std::string_view text);
  void close(OpenDocument& open);

  // It may also be a folder.
  void file_changed(const std::string& uri);
  void refresh_disk();
  void set_include_paths(std::vector<std::string> folders);
  void collect_garbage();
  // Grows with each of the changes above.
  [[nodiscard]] std::uint64_t generation() const { return generation_; }
  // Keeps only the open texts. After an internal failure nothing else can be trusted.
  void start_afresh();

  [[nodiscard]] OpenDocument* find_open(const std::string& uri);
  [[nodiscard]] OpenDocument* find_open(const Document& document);
  // Open, or else read from disk; not analysed. Null if there is none.
  [[nodiscard]] Document* find(const std::string& uri);
  // A module of the standard library is first written to the cache folder; empty if that fails.
  [[nodiscard]] std::optional<std::string> uri_of(const Document& document);

  [[nodiscard]] std::map<std::string, OpenDocument>& open_by_path() { return open_; }
  [[nodiscard]] const std::vector<std::string>& include_paths() const { return include_paths_; }
  [[nodiscard]] Workspace& workspace() { return *workspace_; }

 private:
  Files& files_;
  std::unique_ptr<Workspace> workspace_;
  std::map<std::string, OpenDocument> open_;
  std::vector<std::string> include_paths_;
  std::uint64_t generation_ = 1;
};

}  // namespace camlet::lsp
