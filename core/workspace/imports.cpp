#include "core/workspace/imports.h"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "core/base/stack.h"
#include "core/base/strings.h"
#include "core/stdlib/signatures.h"
#include "core/types/modules/equivalence.h"
#include "core/types/modules/members.h"
#include "core/workspace/file_environment.h"
#include "core/workspace/state.h"

namespace camlet {
namespace {

constexpr char kUsedFileMark = '#';

Import import_of_wrapper(const std::shared_ptr<Wrapper>& wrapper) {
  return {.module = wrapper->module, .wrapper = wrapper};
}

class ImportSearch {
 public:
  ImportSearch(Document& importer, Symbol name, std::shared_ptr<Wrapper> before)
      : importer_(importer),
        workspace_(importer.workspace()),
        name_(name),
        text_(workspace_.symbols().text(name)),
        before_(std::move(before)) {}

  Import run() {
    if (importer_.dialect() == Dialect::Lambda) return {};
    if (importer_.origin() == Document::Origin::Embedded) return among_embedded();
    if (text_.starts_with(kUsedFileMark)) {
      const std::string folder = project::folder_of(importer_.path());
      return import_from(
          folder.empty() ? nullptr : workspace_.load(project::joined(folder, text_.substr(1))));
    }
    const project::Unit& unit = *workspace_.files().placement(importer_).unit;
    // A file cannot use itself, so in `list.ml`, `List` is the standard one.
    const bool is_own = text_ == module_of_path(importer_.path());
    if (!is_own) {
      for (const project::ModuleTable* table : unit.siblings) {
        if (const project::Module* module = find_in(*table, text_))
          return import_of(*module, &importer_);
      }
      if (Document* source = in_folders({".mli", ".ml"})) return import_of(*source);
    }
    for (const project::Library* library : unit.libraries) {
      if (is_own && library->folder == project::folder_of(importer_.path())) continue;
      if (const project::Module* module = find_in(library->modules, text_))
        return import_of(*module, nullptr);
    }
    if (workspace_.universe().library.find(importer_, Namespace::Module, name_)) return {};
    if (Document* source = is_own ? nullptr : in_folders({".mly", ".mll"}))
      return import_of(*source);
    const std::optional<project::Module> module = last_resort(unit, text_);
    return module ? import_of(*module, nullptr) : Import();
  }

 private:
  // Another library may be installed where this one is not, so its modules are left unknown.
  Import among_embedded() {
    bool elsewhere = false;
    for (const EmbeddedLibrary& library : embedded_libraries()) {
      const auto holds = [&](std::string_view name) {
        return std::any_of(library.modules.begin(), library.modules.end(),
                           [&](const EmbeddedModule& each) { return each.name == name; });
      };
      if (!holds(text_)) continue;
      if (holds(module_of_path(importer_.path()))) {
        return import_of({.kind = project::Module::Kind::Embedded, .name = text_}, nullptr);
      }
      elsewhere = true;
    }
    return elsewhere ? import_of(project::Module(), nullptr) : Import();
  }

  Document* in_folders(std::initializer_list<const char*> extensions) {
    for (const std::string& folder : workspace_.files().search_folders(importer_)) {
      for (const char* extension : extensions) {
        for (const std::string& stem : {uncapitalised(text_), text_}) {
          if (Document* source = workspace_.load(project::joined(folder, stem + extension)))
            return source;
        }
      }
    }
    return nullptr;
  }

  // `-I` may name the folder of an installed library, whose modules have one identity each.
  Import import_of(Document& source) {
    if (workspace_.files().placement(source).unit->kind != project::Unit::Kind::Installed) {
      return import_from(&source);
    }
    return import_of({.kind = project::Module::Kind::Installed, .path = source.path()}, nullptr);
  }

  Import import_of(const project::Module& module, Document* owner) {
    OuterModules& outer = workspace_.universe().outer;
    if (module.kind == project::Module::Kind::Group) {
      return import_of_wrapper(outer.wrapper(module, owner, before_));
    }
    if (module.kind != project::Module::Kind::Source) {
      const Entry entry = outer.fixed(module, name_);
      return {.module = entry.path, .def = entry.def, .doubt = module.doubt};
    }
    if (Document* const source = workspace_.load(module.path)) return import_from(source);
    return import_of({.doubt = "its file cannot be read"}, nullptr);
  }

  Document& importer_;
  Workspace& workspace_;
  Symbol name_;
  std::string text_;
  std::shared_ptr<Wrapper> before_;
};

// What a name means now, when it still means the same file.
Import brought_up_to_date(Workspace& workspace, const Import& import) {
  if (import.source != nullptr) return import_from(import.source);
  if (!import.wrapper) return import;
  return import_of_wrapper(workspace.universe().outer.wrapper(
      import.wrapper->shape, import.wrapper->owner, import.wrapper));
}

// Whether the document uses, at any distance, one that is waiting for it.
bool leads_to_analysis_in_progress(Document* document) {
  std::vector<Document*> queue{document};
  std::unordered_set<Document*> seen{nullptr, document};
  const auto reach = [&](Document* source) {
    if (seen.insert(source).second) queue.push_back(source);
  };
  while (!queue.empty()) {
    const DocumentState& state = queue.back()->state();
    queue.pop_back();
    if (state.in_progress) return true;
    for (const auto& [name, import] : state.imports) {
      reach(import.source);
      if (!import.wrapper || import.wrapper->owner == nullptr || import.wrapper->spoilt) continue;
      for (const Wrapper::Use& use : import.wrapper->uses) reach(use.source);
    }
  }
  return false;
}

bool analyse_below(Document& document, const std::function<bool()>& interrupted) {
  Workspace& workspace = document.workspace();
  const std::uint64_t walk = workspace.universe().walks;
  const auto bring_up = [&](Document* source) {
    if (source == nullptr || std::exchange(source->state().walked_in, walk) == walk ||
        source->state().gone || is_up_to_date(*source)) {
      return true;
    }
    return deep([&] { return analyse_below(*source, interrupted); }) && !interrupted() &&
           workspace.analyse(*source);
  };
  // A copy, since a new cycle would have the document analysed meanwhile.
  const std::map<Symbol, Import> imports = document.state().imports;
  for (const auto& [name, import] : imports) {
    if (!bring_up(import.source)) return false;
    if (!import.wrapper || std::exchange(import.wrapper->walked_in, walk) == walk) continue;
    // Analysing one may add to them.
    const std::vector<Wrapper::Use>& uses = import.wrapper->uses;
    for (std::size_t next = 0; next < uses.size();) {
      if (!bring_up(uses[next++].source)) return false;
    }
  }
  return true;
}

bool is_hidden_by_flags(const Document& importer, Symbol name) {
  const std::vector<Path*>& opened = importer.state().opened.modules;
  const auto offers = [&](Path* module) {
    return find_member(module, Namespace::Module, name).has_value();
  };
  return std::any_of(opened.begin(), opened.end(), offers) && !is_sibling(importer, name);
}

bool has_syntax_errors(const Document& document) {
  const ItemSet& failing = document.state().with_errors;
  return std::any_of(failing.begin(), failing.end(),
                     [](const Item* item) { return !item->parsed.diagnostics.empty(); });
}

}  // namespace

// Every import on a cycle is refused, so the answer does not depend on which file came first.
Import import_from(Document* source) {
  if (source == nullptr) return {};
  Workspace& workspace = source->workspace();
  bool& saw_cycle = workspace.universe().saw_cycle;
  source->state().imported = true;
  saw_cycle |= source->state().in_progress;
  if (!source->state().in_progress) deep([&] { workspace.analyse(*source); });
  if (saw_cycle && leads_to_analysis_in_progress(source)) return {.source = source};
  return {.module = module_of(*source), .source = source, .def = def_of_file(source->id())};
}

Import import_module(Document& importer, Symbol name) {
  DocumentState& state = importer.state();
  if (const auto known = state.imports.find(name); known != state.imports.end()) {
    return known->second;
  }
  Import import = ImportSearch(importer, name, nullptr).run();
  if (state.in_progress) state.imports.emplace(name, import);
  return import;
}

bool is_sibling(const Document& importer, Symbol name) {
  const project::Unit& unit = *importer.workspace().files().placement(importer).unit;
  const std::string_view text = importer.workspace().symbols().text(name);
  return unit.siblings_wrapped && text != module_of_path(importer.path()) &&
         std::any_of(
             unit.siblings.begin(), unit.siblings.end(),
             [&](const project::ModuleTable* table) { return find_in(*table, text) != nullptr; });
}

Symbol name_of_used_file(SymbolTable& symbols, std::string_view path) {
  return symbols.intern(std::string(1, kUsedFileMark).append(path));
}

bool analyse_known_imports(Document& document, const std::function<bool()>& interrupted) {
  document.state().walked_in = ++document.workspace().universe().walks;
  return analyse_below(document, interrupted);
}

void refresh_imports(Document& document) {
  DocumentState& state = document.state();
  Workspace& workspace = document.workspace();
  const std::uint64_t files_revision = workspace.files().files_revision();
  const bool same_files = std::exchange(state.imports_found_at, files_revision) == files_revision;
  for (auto& [name, import] : state.imports) {
    const Import now = same_files ? brought_up_to_date(workspace, import)
                                  : ImportSearch(document, name, import.wrapper).run();
    if (now == import) continue;
    const bool is_revision =
        now.module != import.module && same_identity(now.module, import.module);
    import = now;
    for (Item* user : state.names.users(Namespace::Module, name)) {
      // Whether a module is missing or on a cycle shows only in the wording.
      if (!is_revision) user->inferred = false;
      state.pending.insert(user);
    }
  }
}

void drop_unused_imports(Document& document) {
  DocumentState& state = document.state();
  std::erase_if(state.imports, [&](const auto& entry) {
    const auto users = state.names.users(Namespace::Module, entry.first);
    const auto looks_outside = [&](const Item* user) {
      std::uint32_t skip = 0;
      return state.names.find(viewpoint_of(document, user), Namespace::Module, entry.first, skip)
                 .entry == nullptr;
    };
    if (state.opened.names.contains(entry.first) ||
        (std::ranges::any_of(users, looks_outside) && !is_hidden_by_flags(document, entry.first))) {
      return false;
    }
    // Other files may have been refused for a cycle that is now broken.
    if (entry.second.source != nullptr && entry.second.module == nullptr) {
      document.workspace().files().note_edit();
    }
    return true;
  });
}

Path* module_of(Document& document) {
  DocumentState& state = document.state();
  if (state.as_module_at == state.exports_revision) return state.as_module;
  state.as_module_at = state.exports_revision;
  TypeStore& types = document.workspace().types();
  std::vector<Entry> entries = document.signature();
  // Nobody is told of these errors, so what they hide must not be missed.
  if (has_syntax_errors(document) && document.is_read_only()) {
    entries.insert(entries.begin(), {.name = Symbol::Anything, .type = types.builtins().error});
  }
  if (state.as_module == nullptr || !equivalent(entries, state.as_module->module_type()->entries)) {
    Path* const before = state.as_module;
    state.as_module = types.module_ident(
        types.symbols().intern(module_of_path(document.path())),
        types.keep({.kind = ModuleType::Kind::Signature, .entries = std::move(entries)}));
    if (before != nullptr) revise_if_types_agree(before, state.as_module);
  }
  return state.as_module;
}

void check_against_interface(Document& document) {
  if (document.dialect() != Dialect::Ml) return;
  Workspace& workspace = document.workspace();
  DocumentState& state = document.state();
  Path* const interface = import_from(workspace.counterpart(document)).module;
  if (interface == state.interface &&
      (interface == nullptr || state.interface_checked_at == state.exports_revision)) {
    return;
  }
  state.interface = interface;
  state.interface_checked_at = state.exports_revision;
  state.interface_check = {};
  state.rewrites_tried.clear();
  ++state.diagnostics_revision;
  if (interface == nullptr) return;
  state.interface_check =
      check_interface(workspace.types(), document.signature(), interface->module_type());
}

}  // namespace camlet
