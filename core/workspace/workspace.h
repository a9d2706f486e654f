#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/project/projects.h"
#include "core/workspace/document.h"

namespace camlet {

class FileTable;
struct Universe;
using project::LibrarySettings;

// Where a DefId is declared. For a whole file, `item` is null.
struct Location {
  Document* document = nullptr;
  const Item* item = nullptr;
  NodeId node = kNoNode;  // A PatVar or a Binder.
};

// Totals since the workspace was made, without the standard library. Tests assert reuse by them.
struct WorkCounts {
  std::uint64_t items_parsed = 0;
  std::uint64_t items_inferred = 0;
  std::uint64_t items_diagnosed = 0;
  std::uint64_t analyses = 0;  // Calls of `analyse` that found a document's text changed.
};

// The documents and all that is known of them. Changes are cheap and only noted; `analyse` does
// the work. It belongs to one thread at a time, and workspaces share nothing.
class Workspace {
 public:
  explicit Workspace(SourceReader* reader = nullptr);
  ~Workspace();

  // A workspace that sees the same files and projects, for trying out changes. It must not outlive
  // the next change to this one.
  [[nodiscard]] std::unique_ptr<Workspace> fork();

  // Replaces any text at this path, and hides the file on disk. The document lives until `close`.
  // A path with no `/` stands alone: it sees only the include paths, and no other file sees it.
  Document& open(const std::string& path, std::string_view text, Dialect dialect);
  // Unless the text is known to be that on disk, the file is read again if it is still of use.
  void close(Document& document, bool is_as_saved = false);
  void edit(Document& document, TextRange range, std::string_view replacement);
  // The file or folder was made, changed or removed on disk. Returns whether that matters.
  bool file_changed(const std::string& path);
  // The same for all that came from disk or was looked for there.
  bool refresh_disk();
  void set_library_settings(LibrarySettings settings);
  void set_include_paths(std::vector<std::string> folders);
  [[nodiscard]] const std::vector<std::string>& include_paths() const;

  // Brings the document, and those it uses, up to date. `interrupted` is asked between items; if it
  // says yes, the result is false and a later call carries on from there.
  bool analyse(Document& document, const std::function<bool()>& interrupted = {});
  // Grows when an analysis may have changed the document's diagnostics.
  [[nodiscard]] std::uint64_t diagnostics_revision(const Document& document) const;
  // Frees the names and types that edits left behind, if there are enough to be worth analysing
  // everything again. Call it when idle. Returns whether it did; Documents stay valid.
  bool collect_garbage();

  // The open document at this path, or else the file on disk; not analysed. Null if there is none.
  [[nodiscard]] Document* load(const std::string& path);
  // Open or loaded, without those that are read-only.
  [[nodiscard]] std::vector<Document*> documents() const;
  // The paths of the `.ml` and `.mli` files in its project or folder and the include paths.
  [[nodiscard]] std::vector<std::string> neighbours(const Document& document) const;
  // The path and the text as saved of each `.mll` and `.mly` in the same places.
  [[nodiscard]] std::vector<std::pair<std::string, std::string>> grammars(
      const Document& document) const;
  // The names of the modules that other files and libraries offer it, sorted. None is read.
  [[nodiscard]] std::vector<std::string> visible_modules(const Document& document) const;
  // The `.mli` of an `.ml` or the reverse; not analysed. Null if there is none.
  [[nodiscard]] Document* counterpart(const Document& document);
  [[nodiscard]] std::optional<Location> locate(DefId def) const;

  [[nodiscard]] bool in_dune_project(const Document& document) const;
  // For questions about a path that need no analysis.
  [[nodiscard]] project::Projects& projects() const;
  // Lines of plain text that say which project and libraries a file has.
  [[nodiscard]] std::string describe_project(const std::string& path) const;

  [[nodiscard]] SymbolTable& symbols() const;
  [[nodiscard]] TypeStore& types() const;
  [[nodiscard]] WorkCounts& counts() { return counts_; }

  // Their types are declared for core/workspace alone.
  [[nodiscard]] Universe& universe() const { return *universe_; }
  [[nodiscard]] FileTable& files() const { return *files_; }

 private:
  void apply(project::Change change);
  void start_afresh();

  WorkCounts counts_;
  std::unique_ptr<Universe> universe_;
  std::unique_ptr<FileTable> files_;
};

// By extension; empty if it is none of `.ml`, `.mli` and `.lam`.
[[nodiscard]] std::optional<Dialect> dialect_of_path(std::string_view path);

}  // namespace camlet
