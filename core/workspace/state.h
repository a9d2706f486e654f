#pragma once

// The insides of Document and Workspace, shared by the files of this folder.

#include <map>
#include <unordered_map>
#include <unordered_set>

#include "core/messages/interface_check.h"
#include "core/workspace/diagnosis.h"
#include "core/workspace/file_table.h"
#include "core/workspace/imports.h"
#include "core/workspace/name_index.h"
#include "core/workspace/outer_modules.h"
#include "core/workspace/preamble.h"
#include "core/workspace/standard_library.h"
#include "core/workspace/workspace.h"

namespace camlet {

// All the edits since the last parse, as one: [start, old_end) has become [start, new_end).
struct Damage {
  Offset start = 0;
  Offset old_end = 0;
  Offset new_end = 0;
};

struct DocumentState {
  // The items, with their starts and lookaheads beside them so that an edit shifts flat arrays.
  std::vector<std::unique_ptr<Item>> items;
  std::vector<Offset> starts;
  std::vector<Offset> lookaheads;
  std::optional<Damage> damage;
  bool too_large = false;

  std::shared_ptr<Block> file_block = std::make_shared<Block>();
  std::uint32_t last_block = 0;
  NameIndex names;
  ItemSet pending;           // Changed, or with a look-up that may answer differently.
  bool all_pending = false;  // Every item is to be added to `pending`.
  ItemSet with_directives;
  ItemSet with_errors;
  ItemSet with_warnings;
  ItemSet with_weak_exports;
  ItemSet with_hiding;    // Of types, perhaps.
  ItemSet with_switches;  // Of warnings, for other items.
  std::size_t warning_count = 0;

  project::Placement placement;
  std::uint64_t placed_at = 0;              // FileTable::files_revision.
  std::vector<std::string> required;        // By `#require`.
  std::unique_ptr<project::Unit> own_unit;  // With those libraries.
  bool was_in_project = false;

  OpenedModules opened;
  std::map<Symbol, Import> imports;
  std::uint64_t analysed_at = 0;       // FileTable::revision.
  std::uint64_t imports_found_at = 0;  // FileTable::files_revision.
  std::uint64_t edits = 0;             // Since `analysed_at`.
  std::uint64_t exported_at = 0;       // exports_revision, at `analysed_at`.
  std::uint64_t walked_in = 0;         // Universe::walks.
  bool in_progress = false;
  std::uint64_t exports_revision = 1;
  std::uint64_t diagnostics_revision = 0;

  Path* as_module = nullptr;
  std::uint64_t as_module_at = 0;  // exports_revision.

  Path* interface = nullptr;  // The module of the `.mli`.
  std::uint64_t interface_checked_at = 0;
  InterfaceCheck interface_check;
  // Since that check, whether this text for a `val`'s type mends it. Each takes a whole check.
  std::map<std::pair<DefId, std::string>, bool> rewrites_tried;

  std::optional<ExportError> hidden_type;
  std::uint64_t hidden_type_at = 0;  // exports_revision.

  bool imported = false;       // Other documents may point to this one.
  bool frozen = false;         // An installed file, whose users keep what they first saw.
  bool gone = false;           // No longer on disk.
  std::size_t cold_bytes = 0;  // What its first analysis added to the names and types.
};

// Names, types and all else that analysis makes. Collecting garbage replaces the whole of it.
struct Universe {
  explicit Universe(Workspace& workspace) : library(workspace, types), outer(workspace) {}

  [[nodiscard]] std::size_t bytes() const;
  // Before the document's items are destroyed.
  void drop(const Document& document);

  SymbolTable symbols;
  TypeStore types{symbols};
  std::unordered_map<ItemKey, Item*> items;
  StandardLibrary library;
  OuterModules outer;
  std::vector<std::unique_ptr<TypedItem>> spare_results;
  std::size_t live_bytes = 0;  // An estimate; the rest of `bytes` is garbage.
  std::uint64_t inferences = 0;
  std::uint64_t walks = 0;
  std::uint32_t last_key = 0;
  bool saw_cycle = false;
  // The changes between these two of FileTable::revision were edits that no other file can tell.
  std::uint64_t quiet_from = 0;
  std::uint64_t quiet_to = 0;
};

// Null if the item is gone, or in another file.
[[nodiscard]] Item* item_with(const Document& document, ItemKey key);
// Whether nothing that the document can tell has changed since it was analysed.
[[nodiscard]] bool is_up_to_date(Document& document);

}  // namespace camlet
