#include "core/workspace/file_table.h"

#include <algorithm>
#include <utility>

#include "core/base/strings.h"
#include "core/project/findlib/installed.h"
#include "core/project/generated/generated.h"
#include "core/project/paths.h"
#include "core/stdlib/signatures.h"
#include "core/workspace/state.h"

namespace camlet {
namespace {

constexpr std::string_view kEmbeddedPrefix = "<embedded> ";

// The smallest edit that turns one text into the other.
std::pair<TextRange, std::string_view> difference(std::string_view old_text,
                                                  std::string_view text) {
  const auto head = static_cast<Offset>(
      std::mismatch(old_text.begin(), old_text.end(), text.begin(), text.end()).first -
      old_text.begin());
  old_text.remove_prefix(head);
  text.remove_prefix(head);
  const auto tail = static_cast<Offset>(
      std::mismatch(old_text.rbegin(), old_text.rend(), text.rbegin(), text.rend()).first -
      old_text.rbegin());
  return {{head, head + static_cast<Offset>(old_text.size()) - tail},
          text.substr(0, text.size() - tail)};
}

// Keeps only the text, and what is known of the file on disk.
void forget_analysis(Document& document) {
  DocumentState& state = document.state();
  document.workspace().universe().drop(document);
  state = DocumentState{.damage = Damage{0, 0, document.buffer().size()},
                        .diagnostics_revision = state.diagnostics_revision + 1,
                        .imported = state.imported,
                        .gone = state.gone};
}

std::optional<Dialect> dialect_to_load(std::string_view path) {
  if (is_grammar(path)) return path.ends_with(".mll") ? Dialect::Ml : Dialect::Interface;
  return dialect_of_path(path);
}

// The entries of an ordered container whose paths start with `prefix`.
template <class Container, class PathOf, class Visit>
void for_each_below(Container& all, const std::string& prefix, PathOf path_of, Visit visit) {
  for (auto at = all.lower_bound(prefix); at != all.end() && path_of(*at).starts_with(prefix);) {
    visit(at++);
  }
}

constexpr auto kKeyOf = [](const auto& entry) -> const std::string& { return entry.first; };

}  // namespace

std::string embedded_key(std::string_view module) {
  return std::string(kEmbeddedPrefix).append(module);
}

FileTable::FileTable(Workspace& workspace, SourceReader* reader)
    : workspace_(workspace),
      reader_(reader),
      projects_(std::make_shared<project::Projects>(reader)) {}

void FileTable::follow(FileTable& original) {
  original_ = &original;
  reader_ = original.reader_;
  projects_ = original.projects_;
  include_paths_ = original.include_paths_;
}

void FileTable::note_files_changed() {
  ++revision_;
  ++files_revision_;
}

void FileTable::note(project::Change change) {
  if (change == project::Change::None) return;
  note_files_changed();
  for (const auto& [path, document] : documents_) {
    const bool may_differ = change == project::Change::Libraries || is_grammar(path);
    if (may_differ && document->origin() == Document::Origin::Disk) read_again(*document);
  }
}

void FileTable::set_include_paths(std::vector<std::string> folders) {
  note_files_changed();
  include_paths_ = std::move(folders);
}

Document& FileTable::open(const std::string& path, std::string_view text, Dialect dialect) {
  if (missing_.erase(path) + links_.erase(path) != 0) note_files_changed();
  Document& document = put(path, text, dialect);
  if (std::exchange(document.origin_, Document::Origin::Open) != Document::Origin::Open &&
      original_ == nullptr) {
    note(projects_->set_open(path, true));
  }
  return document;
}

Document& FileTable::put(const std::string& path, std::string_view text, Dialect dialect) {
  std::unique_ptr<Document>& document = documents_[path];
  if (!document) {
    document = std::make_unique<Document>(workspace_, id_of(path), path, text, dialect,
                                          Document::Origin::Disk);
  } else if (text != document->text()) {
    const auto [range, replacement] = difference(document->text(), text);
    workspace_.edit(*document, range, replacement);
  }
  if (std::exchange(document->dialect_, dialect) != dialect) {
    forget_analysis(*document);
    note_files_changed();
  }
  if (std::exchange(document->state().gone, false)) note_files_changed();
  return *document;
}

void FileTable::close(Document& document, bool is_as_saved) {
  // The other files of its project are likely to want it next.
  const bool keep = document.state().imported || (document.state().analysed_at != 0 &&
                                                  placement(document).unit->target != nullptr);
  if (original_ == nullptr) note(projects_->set_open(document.path(), false));
  if (keep) {
    document.origin_ = Document::Origin::Disk;
    if (!is_as_saved) read_again(document);
    return;
  }
  workspace_.universe().drop(document);
  documents_.erase(documents_.find(document.path()));
}

std::optional<std::string> FileTable::read(const std::string& path) {
  if (original_ != nullptr) {
    const Document* const model = original_->load(path);
    return model == nullptr ? std::nullopt : std::optional(std::string(model->text()));
  }
  if (!dialect_to_load(path)) return std::nullopt;
  std::optional<std::string> text = saved_text(path);
  if (!text || !is_grammar(path)) return text;
  return path.ends_with(".mll")
             ? project::lexer_implementation(*text)
             : project::parser_interface(*text, projects_->place(path).generator);
}

void FileTable::read_again(Document& document) {
  if (const std::optional<std::string> text = read(document.path())) {
    put(document.path(), *text, dialect_to_load(document.path()).value_or(document.dialect()));
  } else if (!std::exchange(document.state().gone, true)) {
    note_files_changed();
  }
}

void FileTable::refresh(const std::string& path) {
  for_each_below(documents_, path, kKeyOf, [&](auto at) {
    Document& document = *at->second;
    // An installed library changes as a whole, which its `META` file shows.
    if (document.origin() == Document::Origin::Disk && !document.state().frozen)
      read_again(document);
  });
  for_each_below(missing_, path, std::identity(), [&](auto at) {
    if (!read(*at)) return;
    missing_.erase(at);
    note_files_changed();
  });
  for_each_below(links_, path, kKeyOf, [&](auto at) {
    if (reader_->real_path(at->first) == at->second) return;
    links_.erase(at);
    note_files_changed();
  });
}

void FileTable::start_afresh() {
  std::erase_if(documents_, [](const auto& entry) {
    Document& document = *entry.second;
    forget_analysis(document);
    document.state().imported = false;
    return document.state().gone;
  });
  missing_.clear();
  note_files_changed();
}

Document* FileTable::load(const std::string& path) {
  const auto link = links_.find(path);
  const std::string& real = link == links_.end() ? path : link->second;
  if (const auto known = documents_.find(real); known != documents_.end()) {
    return known->second->state().gone ? nullptr : known->second.get();
  }
  if (missing_.contains(real)) return nullptr;
  const std::optional<std::string> text = read(real);
  const std::optional<Dialect> dialect = dialect_to_load(real);
  if (!text) {
    missing_.insert(real);
    return nullptr;
  }
  if (link == links_.end() && reader_ != nullptr) {
    std::string target = reader_->real_path(path);
    // An installed file stays in its library, wherever the package manager keeps it.
    if (target != path && dialect_to_load(target) == dialect && !projects_->place(path).read_only) {
      links_[path] = std::move(target);
      return load(path);
    }
  }
  return &put(real, *text, dialect.value_or(Dialect::Ml));
}

Document* FileTable::embedded(const std::string& module) {
  const std::string key = embedded_key(module);
  if (const auto known = documents_.find(key); known != documents_.end())
    return known->second.get();
  for (const EmbeddedLibrary& library : embedded_libraries()) {
    for (const auto& each : library.modules) {
      if (each.name != module) continue;
      return (documents_[key] = std::make_unique<Document>(
                  workspace_, id_of(key), uncapitalised(module) + ".mli", each.text,
                  Dialect::Interface, Document::Origin::Embedded))
          .get();
    }
  }
  return nullptr;
}

FileId FileTable::id_of(const std::string& path) {
  const auto [known, added] =
      ids_.try_emplace(path, static_cast<FileId>(standard_modules().size() + paths_.size()));
  if (added) paths_.push_back(path);
  return known->second;
}

Document* FileTable::with_id(FileId id) {
  const std::size_t index = index_of(id) - standard_modules().size();
  if (index >= paths_.size()) return nullptr;
  const std::string path = paths_[index];  // Loading may add to `paths_`.
  return path.starts_with(kEmbeddedPrefix) ? embedded(path.substr(kEmbeddedPrefix.size()))
                                           : load(path);
}

std::vector<Document*> FileTable::documents() const {
  std::vector<Document*> all;
  for (const auto& [path, document] : documents_) {
    if (!document->state().gone) all.push_back(document.get());
  }
  return all;
}

const project::Placement& FileTable::placement(const Document& document) {
  DocumentState& state = document.state();
  if (std::exchange(state.placed_at, files_revision_) == files_revision_) return state.placement;
  if (document.origin() == Document::Origin::Embedded || document.dialect() == Dialect::Lambda) {
    static const project::Unit alone;
    return state.placement = {.unit = &alone,
                              .read_only = document.origin() == Document::Origin::Embedded};
  }
  state.placement = projects_->place(document.path());
  state.placement.read_only |= is_grammar(document.path());
  if (!state.required.empty()) {
    state.own_unit = std::make_unique<project::Unit>(*state.placement.unit);
    for (const std::string& name : state.required)
      state.own_unit->installed->add(name, *state.own_unit);
    std::vector<std::string>& rewriters = state.own_unit->rewriters;
    rewriters.insert(rewriters.end(), state.required.begin(), state.required.end());
    state.placement.unit = state.own_unit.get();
  }
  return state.placement;
}

std::vector<std::string> FileTable::search_folders(const Document& document) {
  const project::Unit& unit = *placement(document).unit;
  std::vector<std::string> folders = unit.folders;
  if (unit.kind != project::Unit::Kind::Installed) {
    folders.insert(folders.end(), include_paths_.begin(), include_paths_.end());
  }
  return folders;
}

std::optional<std::string> FileTable::saved_text(const std::string& path) const {
  return reader_ == nullptr ? std::nullopt : reader_->read(path);
}

std::set<std::string> FileTable::paths_around(const Document& document) {
  const std::vector<std::string> built = workspace_sources(*placement(document).unit);
  std::set<std::string> paths(built.begin(), built.end());
  for (const std::string& folder : search_folders(document)) paths.merge(paths_in(folder));
  return paths;
}

std::set<std::string> FileTable::paths_in(const std::string& folder) const {
  std::set<std::string> paths;
  if (reader_ != nullptr) {
    for (const std::string& name : reader_->list(folder))
      paths.insert(project::joined(folder, name));
  }
  for_each_below(documents_, folder, kKeyOf, [&](auto at) {
    if (at->second->origin() == Document::Origin::Open && project::folder_of(at->first) == folder) {
      paths.insert(at->first);
    }
  });
  return paths;
}

}  // namespace camlet
