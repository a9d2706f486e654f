#include "core/project/dune/target.h"

#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/project/dune/sets.h"
#include "core/project/paths.h"

namespace camlet::project {
namespace {

struct CompilerFlags {
  std::vector<std::string> common;
  std::vector<std::string> bytecode;
};

// By a target, or by a profile of an `env` stanza.
void change_flags(CompilerFlags& flags, const Sexp& fields) {
  for (const auto& [name, list] :
       {std::pair("flags", &flags.common), std::pair("ocamlc_flags", &flags.bytecode)}) {
    if (fields.has(name)) *list = ordered_set(fields.field(name).arguments(), *list);
  }
}

// In the default profile.
void apply_env(CompilerFlags& flags, const Sexp& env) {
  for (const Sexp& profile : env.arguments()) {
    if (profile.head() == "dev" || profile.head() == "_") return change_flags(flags, profile);
  }
}

// `:standard` is what the `env` stanzas above make it.
CompilerFlags flags_in(const Folder* folder, const Sexp& workspace_env) {
  CompilerFlags flags =
      folder == nullptr ? CompilerFlags() : flags_in(folder->parent, workspace_env);
  apply_env(flags, folder == nullptr ? workspace_env : folder->stanza("env"));
  return flags;
}

void read_libraries(Target& target) {
  for (const Sexp& need : target.stanza.sexp->field("libraries").arguments()) {
    if (need.head() == "select") {
      for (const Sexp& choice : need.arguments()) {
        for (const Sexp& word : choice.items) {
          if (word.text == "->") break;
          if (!word.text.starts_with('!')) target.optional_libraries.push_back(word.text);
        }
      }
    } else if (need.head() == "re_export") {
      target.libraries.push_back(need.value());
      target.exported_libraries.push_back(need.value());
    } else if (need.is_list || need.is_computed()) {
      target.incomplete = true;
    } else {
      target.libraries.push_back(need.text);
    }
  }
}

// Which modules a program rewrites as text. Rewriters of the syntax tree go in `preprocessors`.
class Preprocessing {
 public:
  explicit Preprocessing(Target& target) {
    everything_ = std::find(target.flags.begin(), target.flags.end(), "-pp") != target.flags.end();
    for (const Sexp& how : target.stanza.sexp->field("preprocess").arguments()) {
      everything_ |= read(how, target);
      if (how.head() != "per_module") continue;
      for (const Sexp& rule : how.arguments()) {
        if (rule.items.empty() || !read(rule.items[0], target)) continue;
        for (const std::string& name : rule.atoms()) modules_.insert(capitalised(name));
      }
    }
  }

  [[nodiscard]] bool rewrites(const std::string& module) const {
    return everything_ || modules_.contains(module);
  }

 private:
  static bool read(const Sexp& how, Target& target) {
    if (how.head() != "pps" && how.head() != "staged_pps") return how.head() == "action";
    for (const std::string& name : how.atoms()) {
      if (name == "--") break;
      if (!name.starts_with('-')) target.preprocessors.push_back(name);
    }
    return false;
  }

  bool everything_ = false;
  std::set<std::string> modules_;
};

// `A.B` for lib/a/b.ml, as `(modules ...)` names it.
std::string dotted_name(const SourceModule& source) {
  std::string name;
  for (const std::string& group : source.groups) name += group + ".";
  return name + source.module.name;
}

std::set<std::string> chosen_modules(const Sexp& field, const FolderSources& sources) {
  std::vector<std::string> names;
  names.reserve(sources.modules.size());
  for (const SourceModule& source : sources.modules) names.push_back(dotted_name(source));
  if (field.is_list && !field.is_computed())
    names = ordered_set(field.arguments(), names, capitalised);
  return {names.begin(), names.end()};
}

// A module with its group's name stands for the group.
void apply_interfaces(Module& group) {
  for (Module& member : group.members) {
    if (member.kind == Module::Kind::Group) apply_interfaces(member);
  }
  const Module* const interface = find_in(group.members, group.name);
  if (interface == nullptr || interface->kind == Module::Kind::Group) return;
  group.kind = interface->kind;
  group.path = interface->path;
  group.doubt = interface->doubt;
}

void add_module(Module& root, const std::vector<std::string>& groups, Module module) {
  Module* group = &root;
  for (const std::string& name : groups) {
    Module& inner = entry_in(group->members, name);
    inner.kind = Module::Kind::Group;
    inner.path = group->path + "." + name;
    group = &inner;
  }
  entry_in(group->members, module.name) = std::move(module);
}

void export_modules(Target& target) {
  const Sexp& stanza = *target.stanza.sexp;
  Module outside = target.root;
  for (const std::string& name :
       ordered_set(stanza.field("private_modules").arguments(), {}, capitalised)) {
    std::erase_if(outside.members, [&](const Module& each) { return each.name == name; });
  }
  if (!target.wrapped || stanza.field("wrapped").has("transition")) {
    target.library.modules = outside.members;
  }
  if (target.wrapped) entry_in(target.library.modules, outside.name) = std::move(outside);
}

}  // namespace

bool is_target(const Stanza& stanza) {
  const std::string_view head = stanza.sexp->head();
  return head == "library" || head == "executable" || head == "executables" || head == "test" ||
         head == "tests" || head == "melange.emit";
}

void read_target(Target& target, const FolderSources& sources, const Sexp& workspace_env,
                 std::map<std::string, Member>& members) {
  const Sexp& stanza = *target.stanza.sexp;
  target.is_library = stanza.head() == "library";
  target.wrapped = stanza.field("wrapped").value() != "false";
  target.public_name = stanza.field("public_name").value();
  const std::string name = stanza.has("name") ? stanza.field("name").value() : target.public_name;
  target.library = {.name = name, .folder = target.folder->path};
  if (!target.is_library) {
    target.main_modules = stanza.field(stanza.has("names") ? "names" : "public_names").atoms();
    if (!name.empty()) target.main_modules.push_back(name);
    for (std::string& main : target.main_modules) main = capitalised(main);
  }
  // Melange brings a standard library of its own.
  const std::vector<std::string> modes = stanza.field("modes").atoms();
  target.incomplete = sources.incomplete || stanza.head() == "melange.emit" ||
                      std::find(modes.begin(), modes.end(), "melange") != modes.end();
  read_libraries(target);
  CompilerFlags flags = flags_in(target.folder, workspace_env);
  change_flags(flags, stanza);
  target.flags = std::move(flags.common);
  target.flags.insert(target.flags.end(), flags.bytecode.begin(), flags.bytecode.end());
  // `-I` shows it more folders, and a stanza for another system may use that system's modules.
  target.incomplete |=
      std::ranges::count(target.flags, "-I") > 0 || stanza.field("enabled_if").is_computed();

  target.root = {.kind = Module::Kind::Group,
                 .name = target.is_library ? capitalised(name) : std::string(),
                 .path = target.folder->path + ":" + name,
                 .incomplete = sources.incomplete};
  const Preprocessing preprocessing(target);
  std::set<std::string> chosen = chosen_modules(stanza.field("modules"), sources);
  for (const SourceModule& source : sources.modules) {
    if (chosen.erase(dotted_name(source)) == 0) continue;
    const Member member{&target, source.groups, preprocessing.rewrites(source.module.name),
                        source.generator};
    const auto& mains = target.main_modules;
    const bool is_main = std::find(mains.begin(), mains.end(), source.module.name) != mains.end();
    for (const std::string& path : source.files) {
      // A file that is copied elsewhere belongs first to the stanza beside it.
      const auto [known, added] = members.try_emplace(path, member);
      const bool ousts = known->second.target->folder == target.folder
                             ? is_main
                             : is_within(path, target.folder->path);
      if (!added && ousts) known->second = member;
    }
    add_module(target.root, source.groups,
               member.preprocessed && source.module.kind == Module::Kind::Source
                   ? Module{.name = source.module.name, .doubt = "a preprocessor rewrites its text"}
                   : source.module);
  }
  // Dune would refuse these, unless a stanza that Camlet does not know makes them.
  for (const std::string& absent : chosen) {
    entry_in(target.root.members, absent).doubt =
        "the dune file lists it, but it has no source file";
  }
  apply_interfaces(target.root);
  target.siblings = target.root.members;
  if (!target.is_library) return;
  export_modules(target);
  // Dune refuses a module that names the library around it.
  if (target.wrapped)
    std::erase_if(target.siblings,
                  [&](const Module& each) { return each.name == target.root.name; });
}

FileEdit dependency_edit(const Target& target, const std::string& library) {
  const Sexp& stanza = *target.stanza.sexp;
  const bool has_field = stanza.has("libraries");
  const Sexp& list = has_field ? stanza.field("libraries") : stanza;
  return {target.stanza.file, list.items.back().range.end,
          has_field ? " " + library : "\n (libraries " + library + ")"};
}

}  // namespace camlet::project
