#include "core/workspace/workspace.h"

#include <algorithm>
#include <cctype>
#include <utility>

#include "core/workspace/reinfer.h"
#include "core/workspace/reparse.h"
#include "core/workspace/state.h"

namespace camlet {
namespace {

bool has_extension_in_any_case(std::string_view path, std::string_view extension) {
  return path.size() >= extension.size() &&
         std::equal(extension.rbegin(), extension.rend(), path.rbegin(),
                    [](char wanted, unsigned char given) { return wanted == std::tolower(given); });
}

// Parses what was edited, and marks the items that the changes outside the document affect.
void find_pending(Document& document, bool only_edited) {
  DocumentState& state = document.state();
  Workspace& workspace = document.workspace();
  if (state.damage) {
    if (document.origin() != Document::Origin::Embedded) ++workspace.counts().analyses;
    reparse(document);
    refresh_required(document);
    for (const auto& [name, import] : state.imports) {
      if (!import.wrapper || import.wrapper->owner == nullptr) continue;
      import.wrapper->spoilt = true;
      only_edited = false;
    }
  }
  const bool moved = state.imports_found_at != workspace.files().files_revision();
  if (only_edited && !moved) return;
  drop_unused_imports(document);
  refresh_imports(document);
  refresh_opened(document, moved);
  // The project has a say in which diagnostics are shown, and in their advice.
  const bool in_project = workspace.in_dune_project(document);
  if (std::exchange(state.was_in_project, in_project) || in_project)
    state.diagnostics_revision += moved ? 1 : 0;
}

}  // namespace

Item* item_with(const Document& document, ItemKey key) {
  const auto& items = document.workspace().universe().items;
  const auto found = items.find(key);
  return found == items.end() || found->second->document != &document ? nullptr : found->second;
}

bool is_up_to_date(Document& document) {
  std::uint64_t& analysed_at = document.state().analysed_at;
  const Universe& universe = document.workspace().universe();
  if (analysed_at != 0 && analysed_at >= universe.quiet_from)
    analysed_at = std::max(analysed_at, universe.quiet_to);
  return analysed_at == document.workspace().files().revision();
}

std::size_t Universe::bytes() const {
  constexpr std::size_t kSymbolBytes = 48;
  return types.bytes() + symbols.size() * kSymbolBytes;
}

void Universe::drop(const Document& document) {
  for (const auto& item : document.items()) items.erase(item->key);
  live_bytes -= std::min(live_bytes, document.state().cold_bytes);
}

Workspace::Workspace(SourceReader* reader)
    : universe_(std::make_unique<Universe>(*this)),
      files_(std::make_unique<FileTable>(*this, reader)) {}

Workspace::~Workspace() = default;

std::unique_ptr<Workspace> Workspace::fork() {
  auto copy = std::make_unique<Workspace>();
  copy->files_->follow(*files_);
  return copy;
}

Document& Workspace::open(const std::string& path, std::string_view text, Dialect dialect) {
  return files_->open(path, text, dialect);
}

void Workspace::close(Document& document, bool is_as_saved) {
  files_->close(document, is_as_saved);
}

void Workspace::edit(Document& document, TextRange range, std::string_view replacement) {
  document.buffer_.replace(range, replacement);
  files_->note_edit();
  ++document.state().edits;
  std::optional<Damage>& damage = document.state().damage;
  if (!damage) damage = Damage{range.start, range.start, range.start};
  // Text between the earlier damage and this edit counts as damaged too.
  const Offset end = std::max(damage->new_end, range.end);
  damage->start = std::min(damage->start, range.start);
  damage->old_end += end - damage->new_end;
  damage->new_end = end - range.size() + static_cast<Offset>(replacement.size());
}

bool Workspace::file_changed(const std::string& path) {
  const std::uint64_t before = files_->revision();
  apply(files_->projects().refresh(path));
  files_->refresh(path);
  return files_->revision() != before;
}

bool Workspace::refresh_disk() { return file_changed({}); }

void Workspace::set_include_paths(std::vector<std::string> folders) {
  files_->set_include_paths(std::move(folders));
}

const std::vector<std::string>& Workspace::include_paths() const { return files_->include_paths(); }

void Workspace::set_library_settings(LibrarySettings settings) {
  apply(files_->projects().configure(std::move(settings)));
}

// Nothing records who has looked into an installed module, so a change to one starts all afresh.
void Workspace::apply(project::Change change) {
  files_->note(change);
  if (change == project::Change::Libraries) start_afresh();
}

void Workspace::start_afresh() {
  files_->start_afresh();
  universe_.reset();
  universe_ = std::make_unique<Universe>(*this);
}

bool Workspace::analyse(Document& document, const std::function<bool()>& interrupted) {
  DocumentState& state = document.state();
  const std::uint64_t revision = files_->revision();
  Universe& universe = *universe_;
  if (is_up_to_date(document)) return true;
  const bool only_edited = state.analysed_at != 0 && state.analysed_at + state.edits == revision;
  if (interrupted && !only_edited && !universe.saw_cycle &&
      !analyse_known_imports(document, interrupted))
    return false;
  const std::size_t garbage_before =
      universe.bytes() - std::min(universe.bytes(), universe.live_bytes);
  {
    const Override in_progress(state.in_progress, true);
    find_pending(document, only_edited && !universe.saw_cycle);
    if (!infer_pending(document, interrupted)) return false;
    drop_unused_imports(document);
  }
  check_against_interface(document);
  const bool exports_changed =
      std::exchange(state.exported_at, state.exports_revision) != state.exports_revision;
  if (only_edited && !universe.saw_cycle && !(exports_changed && state.imported)) {
    if (universe.quiet_to != state.analysed_at) universe.quiet_from = state.analysed_at;
    universe.quiet_to = revision;
  }
  state.edits = 0;
  if (std::exchange(state.analysed_at, revision) == 0 &&
      universe.bytes() > garbage_before + universe.live_bytes) {
    state.cold_bytes = universe.bytes() - garbage_before - universe.live_bytes;
    universe.live_bytes += state.cold_bytes;
  }
  return true;
}

std::uint64_t Workspace::diagnostics_revision(const Document& document) const {
  return document.state().diagnostics_revision;
}

bool Workspace::collect_garbage() {
  // Starting afresh costs time in proportion to what is live, so the allowance grows with it too.
  std::size_t allowance = (std::size_t{512} << 10) + universe_->live_bytes / 4;
  if (universe_->bytes() < universe_->live_bytes + allowance) return false;
  for (const Document* document : files_->documents()) allowance += document->text().size();
  if (universe_->bytes() < universe_->live_bytes + allowance) return false;
  start_afresh();
  return true;
}

Document* Workspace::load(const std::string& path) { return files_->load(path); }

std::vector<Document*> Workspace::documents() const {
  std::vector<Document*> documents = files_->documents();
  std::erase_if(documents, [](const Document* each) { return each->is_read_only(); });
  return documents;
}

std::vector<std::string> Workspace::neighbours(const Document& document) const {
  std::set<std::string> paths = files_->paths_around(document);
  std::erase_if(paths, [](const std::string& path) {
    return dialect_of_path(path).value_or(Dialect::Lambda) == Dialect::Lambda;
  });
  return {paths.begin(), paths.end()};
}

std::vector<std::pair<std::string, std::string>> Workspace::grammars(
    const Document& document) const {
  std::vector<std::pair<std::string, std::string>> found;
  for (const std::string& path : files_->paths_around(document)) {
    if (is_grammar(path)) found.emplace_back(path, files_->saved_text(path).value_or(""));
  }
  return found;
}

std::vector<std::string> Workspace::visible_modules(const Document& document) const {
  if (document.dialect() == Dialect::Lambda) return {};
  const project::Unit& unit = *files_->placement(document).unit;
  std::set<std::string> names;
  for (const project::ModuleTable* table : unit.siblings) {
    for (const project::Module& module : *table) names.insert(module.name);
  }
  for (const std::string& folder : files_->search_folders(document)) {
    for (const std::string& path : files_->paths_in(folder)) {
      const std::string_view extension = project::extension_of(path);
      if (extension == ".ml" || extension == ".mli" || is_grammar(extension))
        names.insert(module_of_path(path));
    }
  }
  names.erase(module_of_path(document.path()));
  for (const project::Library* library : unit.libraries) {
    for (const project::Module& module : library->modules) {
      // Dune's own names for what a wrapper holds.
      if (module.name.find("__") == std::string::npos) names.insert(module.name);
    }
  }
  return {names.begin(), names.end()};
}

Document* Workspace::counterpart(const Document& document) {
  const std::string& path = document.path();
  if (path.find('/') == std::string::npos) return nullptr;
  if (path.ends_with(".ml")) return load(path + "i");
  return path.ends_with(".mli") ? load(path.substr(0, path.size() - 1)) : nullptr;
}

std::optional<Location> Workspace::locate(DefId def) const {
  if (def.is_file()) {
    const FileId id{def.index & ~DefId::kFile};
    Document* document = universe_->library.document(id);
    if (document == nullptr) document = files_->with_id(id);
    if (document == nullptr) return std::nullopt;
    if (!document->state().in_progress) document->workspace().analyse(*document);
    return Location{document};
  }
  const auto found = universe_->items.find(def.item);
  if (found == universe_->items.end() || !found->second->inferred) return std::nullopt;
  const Item& item = *found->second;
  if (!def.is_local() && def.index >= item.declarations.size()) return std::nullopt;
  const NodeId node =
      def.is_local() ? NodeId{def.index & ~DefId::kLocal} : item.declarations[def.index];
  if (index_of(node) >= item.tree().size()) return std::nullopt;
  return Location{item.document, &item, node};
}

bool Workspace::in_dune_project(const Document& document) const {
  return files_->placement(document).unit->project != nullptr;
}

project::Projects& Workspace::projects() const { return files_->projects(); }

std::string Workspace::describe_project(const std::string& path) const {
  return describe(*files_->projects().place(path).unit);
}

SymbolTable& Workspace::symbols() const { return universe_->symbols; }
TypeStore& Workspace::types() const { return universe_->types; }

std::optional<Dialect> dialect_of_path(std::string_view path) {
  // `.ML` is left out: it is the extension of Standard ML.
  if (path.ends_with(".ml")) return Dialect::Ml;
  if (has_extension_in_any_case(path, ".mli")) return Dialect::Interface;
  if (has_extension_in_any_case(path, ".lam")) return Dialect::Lambda;
  return std::nullopt;
}

}  // namespace camlet
