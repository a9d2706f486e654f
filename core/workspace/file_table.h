#pragma once

#include <map>
#include <memory>
#include <set>
#include <unordered_map>

#include "core/project/projects.h"
#include "core/workspace/document.h"

namespace camlet {

// The documents of a workspace by path, open or from disk, and the projects that they lie in.
class FileTable {
 public:
  FileTable(Workspace& workspace, SourceReader* reader);
  // From now on, files are as `original` has them.
  void follow(FileTable& original);

  Document& open(const std::string& path, std::string_view text, Dialect dialect);
  void close(Document& document, bool is_as_saved);
  // Reads again what came from `path` or below it, or was looked for there; all if it is empty.
  void refresh(const std::string& path);
  void note(project::Change change);
  void set_include_paths(std::vector<std::string> folders);
  // Keeps only the texts.
  void start_afresh();

  // Null if there is none. A `.mll` or `.mly` comes as the OCaml that stands for it.
  [[nodiscard]] Document* load(const std::string& path);
  // One of Camlet's own signatures for a library's module.
  [[nodiscard]] Document* embedded(const std::string& module);
  // The id that the file has, or will have once it is loaded.
  [[nodiscard]] FileId id_of(const std::string& path);
  [[nodiscard]] Document* with_id(FileId id);
  [[nodiscard]] std::vector<Document*> documents() const;

  // With the libraries that the document itself requires. It lasts until `files_revision` grows.
  [[nodiscard]] const project::Placement& placement(const Document& document);
  [[nodiscard]] project::Projects& projects() const { return *projects_; }
  // The folders in which the document's modules are looked for by the names of their files.
  [[nodiscard]] std::vector<std::string> search_folders(const Document& document);
  [[nodiscard]] const std::vector<std::string>& include_paths() const { return include_paths_; }
  // The paths of the files in a folder, open or on disk.
  [[nodiscard]] std::set<std::string> paths_in(const std::string& folder) const;
  // Those of its search folders and its dune workspace.
  [[nodiscard]] std::set<std::string> paths_around(const Document& document);
  [[nodiscard]] std::optional<std::string> saved_text(const std::string& path) const;

  // Grows with every change.
  [[nodiscard]] std::uint64_t revision() const { return revision_; }
  // Grows when a module's name may mean another file.
  [[nodiscard]] std::uint64_t files_revision() const { return files_revision_; }
  void note_edit() { ++revision_; }

 private:
  [[nodiscard]] std::optional<std::string> read(const std::string& path);
  Document& put(const std::string& path, std::string_view text, Dialect dialect);
  void read_again(Document& document);
  void note_files_changed();

  Workspace& workspace_;
  SourceReader* reader_;
  FileTable* original_ = nullptr;
  std::shared_ptr<project::Projects> projects_;
  std::vector<std::string> include_paths_;
  std::map<std::string, std::unique_ptr<Document>> documents_;
  std::set<std::string> missing_;             // Paths looked for on disk in vain.
  std::map<std::string, std::string> links_;  // Where they lead.
  std::unordered_map<std::string, FileId> ids_;
  std::vector<std::string> paths_;  // By id, after those of the standard library.
  std::uint64_t revision_ = 1;
  std::uint64_t files_revision_ = 1;
};

[[nodiscard]] inline bool is_grammar(std::string_view path) {
  return path.ends_with(".mll") || path.ends_with(".mly");
}

// What stands in `FileTable::id_of` for the path of an embedded signature.
[[nodiscard]] std::string embedded_key(std::string_view module);

}  // namespace camlet
