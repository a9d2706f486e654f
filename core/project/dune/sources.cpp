#include "core/project/dune/sources.h"

#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/project/dune/sets.h"
#include "core/project/paths.h"

namespace camlet::project {
namespace {

// The names of the files that a rule's action writes without their being listed as targets.
void collect_outputs(const Sexp& action, std::vector<std::string>& outputs) {
  const std::string_view head = action.head();
  if (head == "with-stdout-to" || head == "with-stderr-to" || head == "with-outputs-to" ||
      head == "write-file") {
    outputs.push_back(action.value());
  } else if (head == "copy" || head == "copy#" || head == "format-dune-file") {
    outputs.push_back(action.items.back().text);
  }
  for (const Sexp& part : action.items) collect_outputs(part, outputs);
}

// `(ocamllex a b)` is short for `(ocamllex (modules a b))`.
std::vector<std::string> stems_of(const Sexp& generator) {
  return (generator.has("modules") ? generator.field("modules") : generator).atoms();
}

bool mentions(const Sexp& flags, std::string_view flag) {
  const std::vector<std::string> atoms = flags.atoms();
  return std::find(atoms.begin(), atoms.end(), flag) != atoms.end();
}

// Gathers the modules of one folder.
class FolderModules {
 public:
  FolderModules(Disk& disk, const Folder& folder, const SourceSettings& settings)
      : disk_(disk), folder_(folder), settings_(settings) {}

  void add_to(FolderSources& sources, const std::vector<std::string>& groups) {
    const Sexp& chosen = folder_.stanza("files");
    for (const std::string& name : disk_.files(folder_.path)) {
      if (!chosen.is_list || satisfies(chosen.arguments(), name, true))
        add_file(joined(folder_.path, name));
    }
    for (const Stanza& stanza : folder_.stanzas) add_stanza(*stanza.sexp);
    sources.incomplete |= incomplete_ || folder_.incomplete;
    for (auto& [name, parts] : parts_) {
      if (std::optional<SourceModule> module = assemble(name, parts)) {
        module->groups = groups;
        sources.modules.push_back(std::move(*module));
      }
    }
  }

 private:
  struct Parts {
    std::string interface;
    std::string implementation;
    std::string grammar;  // A `.mll` or `.mly`, which counts only if a stanza asks for it.
    bool from_grammar = false;
    ParserGenerator generator = ParserGenerator::Unknown;
    bool in_dialect = false;
    std::set<std::string> made;  // The names of its files that a rule makes.
  };

  void add_file(const std::string& path) {
    const std::string_view extension = extension_of(path);
    const auto& dialects = settings_.extensions;
    if (extension == ".mli") {
      parts_[module_of_path(path)].interface = path;
    } else if (extension == ".ml") {
      parts_[module_of_path(path)].implementation = path;
    } else if (extension == ".mll" || extension == ".mly") {
      parts_[module_of_path(path)].grammar = path;
    } else if (std::find(dialects.begin(), dialects.end(), extension) != dialects.end()) {
      parts_[module_of_path(path)].in_dialect = true;
    }
  }

  void add_made(const std::string& name) {
    if (extension_of(name) != ".ml" && extension_of(name) != ".mli") return;
    if (name.find("%{") != std::string::npos) {
      incomplete_ = true;
    } else {
      parts_[module_of_path(name)].made.insert(name);
    }
  }

  void add_stanza(const Sexp& stanza) {
    const std::string_view head = stanza.head();
    if (head == "rule") {
      std::vector<std::string> outputs = stanza.field("targets").atoms();
      outputs.push_back(stanza.field("target").value());
      collect_outputs(stanza, outputs);
      for (const std::string& name : outputs) add_made(name);
    } else if (head == "ocamllex" || head == "ocamlyacc" || head == "menhir") {
      add_generator(stanza);
    } else if (head == "copy_files" || head == "copy_files#") {
      add_copies(stanza.has("files") ? stanza.field("files").value() : stanza.value());
    } else if (head == "generate_sites_module") {
      add_made(stanza.field("module").value() + ".ml");
    } else {
      for (const std::string& stem : stanza.field("extracted_modules").atoms())
        add_made(stem + ".ml");
      for (const Sexp& need : stanza.field("libraries").arguments()) {
        if (need.head() == "select") add_made(need.value());
      }
      incomplete_ |= stanza.has("ctypes");
    }
  }

  void add_generator(const Sexp& stanza) {
    const Sexp& flags = stanza.field("flags");
    if (stanza.has("merge_into")) return add_made(stanza.field("merge_into").value() + ".ml");
    for (const std::string& stem : stems_of(stanza)) {
      if (flags.is_computed() || mentions(flags, "--external-tokens") ||
          mentions(flags, "--only-tokens")) {
        add_made(stem + ".ml");
        continue;
      }
      Parts& parts = parts_[module_of_path(stem)];
      parts.from_grammar = true;
      if (stanza.head() != "menhir") {
        parts.generator = ParserGenerator::Ocamlyacc;
      } else {
        parts.generator = mentions(flags, "--table") ? ParserGenerator::MenhirWithTables
                                                     : ParserGenerator::Menhir;
      }
    }
  }

  void add_copies(std::string glob) {
    for (const std::string_view root : {"%{project_root}", "%{workspace_root}"}) {
      if (!glob.starts_with(root)) continue;
      const Folder* top = &folder_;
      while (top->parent != nullptr) top = top->parent;
      glob.replace(0, root.size(),
                   root == "%{project_root}" ? top->path : settings_.workspace_root);
    }
    const std::string pattern = joined(folder_.path, glob);
    const std::string from = disk_.real_path(folder_of(pattern));
    bool found = false;
    for (const std::string& name : disk_.files(from)) {
      if (!matches_glob(last_name(pattern), name)) continue;
      add_file(joined(from, name));
      found = true;
    }
    // What it copies may be generated over there.
    incomplete_ |= !found && last_name(pattern).find(".ml") != std::string_view::npos;
  }

  // Where the last build left this file; empty if it did not.
  std::string built(const std::string& name) {
    const std::string& root = settings_.workspace_root;
    if (!is_within(folder_.path, root)) return {};
    const std::string path =
        joined(joined(root, "_build/default/" + folder_.path.substr(root.size())), name);
    return disk_.has(path) ? path : std::string();
  }

  std::optional<SourceModule> assemble(const std::string& name, Parts& parts) {
    for (const std::string& made : parts.made) {
      std::string& slot = made.ends_with(".ml") ? parts.implementation : parts.interface;
      if (slot.empty()) slot = built(made);
    }
    // The parser generators write an interface too.
    if (!parts.made.empty() && parts.interface.empty() && !parts.grammar.empty()) {
      parts.interface = built(uncapitalised(name) + ".mli");
    }
    if (!parts.from_grammar) parts.grammar.clear();
    SourceModule source{.module = {.name = name}, .generator = parts.generator};
    for (const std::string& path : {parts.interface, parts.grammar, parts.implementation}) {
      if (!path.empty()) source.files.push_back(path);
    }
    if (!source.files.empty() && !(parts.in_dialect && parts.interface.empty())) {
      source.module.kind = Module::Kind::Source;
      source.module.path = source.files[0];
    } else if (parts.in_dialect) {
      source.module.doubt = "it is written in a dialect that Camlet cannot read";
    } else if (parts.from_grammar || !parts.made.empty()) {
      source.module.doubt = "a rule makes it, and it has not been built yet";
    } else {
      return std::nullopt;
    }
    return source;
  }

  Disk& disk_;
  const Folder& folder_;
  const SourceSettings& settings_;
  std::map<std::string, Parts> parts_;
  bool incomplete_ = false;
};

}  // namespace

FolderSources sources_of(Disk& disk, const Folder& folder, const SourceSettings& settings) {
  const Sexp& stanza = folder.stanza("include_subdirs");
  const std::string mode = stanza.has("mode") ? stanza.field("mode").value() : stanza.value();
  FolderSources sources;
  std::vector<std::pair<const Folder*, std::vector<std::string>>> pending{{&folder, {}}};
  while (!pending.empty()) {
    const auto [each, groups] = std::move(pending.back());
    pending.pop_back();
    sources.folders.push_back(each);
    FolderModules(disk, *each, settings).add_to(sources, groups);
    if (mode != "qualified" && mode != "unqualified") break;
    for (const Folder* child : each->children) {
      if (child->stanza("include_subdirs").is_list) continue;
      pending.emplace_back(child, groups);
      if (mode == "qualified") pending.back().second.push_back(capitalised(child->name));
    }
  }
  return sources;
}

}  // namespace camlet::project
