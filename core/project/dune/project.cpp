#include "core/project/dune/project.h"

#include <algorithm>
#include <set>
#include <utility>

#include "core/base/strings.h"
#include "core/project/findlib/installed.h"
#include "core/project/paths.h"

namespace camlet::project {
namespace {

constexpr std::size_t kWorkspaceFolders = 8'000;

std::vector<std::string> dialect_extensions(const Sexp& project_file) {
  std::vector<std::string> extensions{".re", ".rei"};
  for (const Sexp& stanza : project_file.items) {
    if (stanza.head() != "dialect") continue;
    for (const char* side : {"implementation", "interface"}) {
      extensions.push_back("." + stanza.field(side).field("extension").value());
    }
  }
  return extensions;
}

// Dune gives executables an empty interface from version 3 of its language on.
bool has_empty_interfaces(const Sexp& project_file) {
  const Sexp& choice = project_file.field("executables_implicit_empty_intf");
  if (choice.is_list) return choice.value() != "false";
  const std::vector<std::string> language = project_file.field("lang").atoms();
  return language.size() < 2 || !(language[1].starts_with("1.") || language[1].starts_with("2."));
}

void read_flags(Unit& unit, const std::vector<std::string>& flags) {
  for (std::size_t i = 0; i < flags.size(); ++i) {
    unit.recursive_types |= flags[i] == "-rectypes";
    if (flags[i].starts_with("-open="))
      unit.opened.push_back(flags[i].substr(flags[i].find('=') + 1));
    if (flags[i] != "-open" || i + 1 == flags.size()) continue;
    for (std::string& name : words_of(flags[++i])) unit.opened.push_back(std::move(name));
  }
}

}  // namespace

DuneWorkspace::DuneWorkspace(Disk& disk, std::string root, Installed& installed)
    : disk_(disk), root_(std::move(root)), installed_(installed) {}

DuneWorkspace::~DuneWorkspace() = default;

DuneProject& DuneWorkspace::project(const std::string& root) {
  std::unique_ptr<DuneProject>& project = by_root_[root];
  if (!project) project = std::make_unique<DuneProject>(disk_, root, *this);
  return *project;
}

const std::vector<DuneProject*>& DuneWorkspace::projects() {
  if (!all_.empty()) return all_;
  std::vector<std::string> roots{root_};
  std::set<std::string> seen{root_};
  for (std::size_t folders = 0; all_.size() < roots.size() && folders < kWorkspaceFolders;) {
    const FolderTree& tree = all_.emplace_back(&project(roots[all_.size()]))->tree();
    folders += tree.folders.size();
    for (const std::string& nested : tree.nested_projects) {
      if (seen.insert(nested).second) roots.push_back(nested);
    }
  }
  return all_;
}

const Target* DuneWorkspace::public_library(const std::string& name) {
  for (const DuneProject* each : projects()) {
    const Target* const library = each->own_library(name, {});
    if (library != nullptr && library->public_name == name) return library;
  }
  return nullptr;
}

DuneProject& DuneWorkspace::project_of(const Target& target) {
  const Folder* top = target.folder;
  while (top->parent != nullptr) top = top->parent;
  return project(top->path);
}

DuneProject::DuneProject(Disk& disk, const std::string& root, DuneWorkspace& workspace)
    : workspace_(workspace), tree_(read_folders(disk, root)) {
  const std::string path = joined(root, "dune-project");
  SexpFile file = parse_sexps(disk.read(path).value_or(""));
  if (file.problem) tree_.problems.push_back({path, std::move(*file.problem)});
  declared_ = disk.has(path);
  transitive_ = file.root.field("implicit_transitive_deps").value() != "false";
  empty_interfaces_ = has_empty_interfaces(file.root);

  const SexpFile workspace_file =
      parse_sexps(disk.read(joined(workspace.root(), "dune-workspace")).value_or(""));
  const SourceSettings settings{workspace.root(), dialect_extensions(file.root)};
  for (const Folder& folder : tree_.folders) {
    if (std::none_of(folder.stanzas.begin(), folder.stanzas.end(), is_target)) continue;
    const FolderSources sources = sources_of(disk, folder, settings);
    for (const Folder* each : sources.folders) {
      if (!sources.incomplete) claimed_folders_.insert(each->path);
    }
    for (const Stanza& stanza : folder.stanzas) {
      if (!is_target(stanza) || stanza.sexp->field("enabled_if").value() == "false") continue;
      Target& target = targets_.emplace_back(Target{.stanza = stanza, .folder = &folder});
      read_target(target, sources, workspace_file.root.field("env"), members_);
      if (!target.is_library) continue;
      libraries_.emplace(target.library.name, &target);
      if (!target.public_name.empty()) libraries_.emplace(target.public_name, &target);
    }
  }
  for (const Folder& folder : tree_.folders) {
    for (const auto& [stanza, holder] : folder.stanzas) {
      if (stanza->head() != "deprecated_library_name") continue;
      if (const Target* renamed = own_library(stanza->field("new_public_name").value(), {}))
        libraries_.emplace(stanza->field("old_public_name").value(), renamed);
    }
  }
}

const Target* DuneProject::own_library(const std::string& name, const std::string& near) const {
  const auto shared_length = [&](const auto& entry) {
    const std::string& folder = entry.second->folder->path;
    return std::mismatch(near.begin(), near.end(), folder.begin(), folder.end()).first;
  };
  const auto [first, last] = libraries_.equal_range(name);
  const auto nearest = std::max_element(first, last, [&](const auto& a, const auto& b) {
    return shared_length(a) < shared_length(b);
  });
  return nearest == last ? nullptr : nearest->second;
}

const Target* DuneProject::library(const std::string& name, const std::string& near) {
  const Target* const own = own_library(name, near);
  return own != nullptr ? own : workspace_.public_library(name);
}

void DuneProject::visit_needs(const Target& target, bool seen_only,
                              const std::function<void(const std::string&, const Target*)>& visit) {
  std::vector<const Target*> users{&target};
  std::set<const Target*> seen;
  for (std::size_t next = 0; next < users.size(); ++next) {
    const Target& user = *users[next];
    DuneProject& project = workspace_.project_of(user);
    const auto need = [&](const std::string& name, bool optional) {
      const Target* const library = project.library(name, user.folder->path);
      if (library == nullptr) {
        if (!optional || workspace_.installed().has(name)) visit(name, nullptr);
      } else if (seen.insert(library).second) {
        visit(name, library);
        users.push_back(library);
      }
    };
    const bool all = !seen_only || transitive_ || next == 0;
    for (const std::string& name : all ? user.libraries : user.exported_libraries)
      need(name, false);
    for (const std::string& name : user.optional_libraries) need(name, true);
    for (const std::string& name : user.stanza.sexp->field("implements").atoms()) need(name, false);
  }
}

bool DuneProject::depends_on(const Target& user, const Target& library) {
  bool found = false;
  visit_needs(user, false,
              [&](const std::string&, const Target* each) { found |= each == &library; });
  return found;
}

void DuneProject::add_libraries(Unit& unit, const Target& target) {
  Installed& installed = workspace_.installed();
  const auto add_runtimes = [&](const Target& user) {
    for (const std::string& name : user.preprocessors) {
      const Target* const own = workspace_.project_of(user).library(name, user.folder->path);
      if (own == nullptr) installed.add_runtime_of(name, unit);
      unit.incomplete |= own != nullptr && own->stanza.sexp->has("ppx_runtime_libraries");
    }
  };
  add_runtimes(target);
  // The libraries of a cycle see none of the project's, so that no analysis goes round it.
  const bool on_cycle = target.is_library && depends_on(target, target);
  unit.incomplete |= on_cycle;
  visit_needs(target, true, [&](const std::string& name, const Target* library) {
    if (library == nullptr) return installed.add(name, unit);
    if (!on_cycle) unit.libraries.push_back(&library->library);
    unit.incomplete |= library->incomplete;
    if (transitive_) add_runtimes(*library);
  });
  // What seems not to be installed may be defined where dune files could not be read.
  if (tree_.incomplete && !unit.missing.empty()) {
    unit.incomplete = true;
    if (!tree_.problems.empty()) unit.missing.clear();
  }
}

Unit DuneProject::unit_of(const Member& member) {
  const Target& target = *member.target;
  const Sexp& stanza = *target.stanza.sexp;
  Unit unit{.kind = Unit::Kind::Dune,
            .siblings = {&target.siblings},
            .incomplete = target.incomplete,
            .opens_unknown = target.folder->opens_unknown,
            .siblings_wrapped = target.wrapped,
            .exports_nothing = !target.is_library && empty_interfaces_,
            .installed = &workspace_.installed(),
            .project = this,
            .target = &target};
  for (const std::string& name : member.groups) {
    if (const Module* const group = find_in(*unit.siblings[0], name)) {
      unit.siblings.insert(unit.siblings.begin(), &group->members);
    }
  }
  // An implementation's modules are known by the interfaces of its virtual library.
  if (const Target* virtual_library =
          library(stanza.field("implements").value(), target.folder->path)) {
    unit.siblings.insert(unit.siblings.begin(), &virtual_library->root.members);
  }
  unit.rewriters = target.preprocessors;
  read_flags(unit, target.flags);
  add_libraries(unit, target);

  if (stanza.has("root_module")) {
    Module group{.kind = Module::Kind::Group,
                 .name = capitalised(stanza.field("root_module").value()),
                 .path = target.root.path + ":root",
                 .incomplete = unit.incomplete || !unit.missing.empty()};
    for (const Library* each : unit.libraries) {
      for (const Module& module : each->modules) entry_in(group.members, module.name) = module;
    }
    unit.siblings.push_back(&root_modules_.emplace_back(Library{.modules = {group}}).modules);
  }
  return unit;
}

// A file that no stanza builds is a script or a draft: it sees what `dune utop` would load.
Unit DuneProject::unit_of_stray(const std::string& folder) {
  Unit unit{.folders = {folder},
            .incomplete = tree_.incomplete,
            .installed = &workspace_.installed(),
            .project = this};
  for (const Folder& each : tree_.folders) {
    unit.opens_unknown |= each.opens_unknown && is_within(folder, each.path);
  }
  for (const Target& target : targets_) {
    if (target.is_library) unit.libraries.push_back(&target.library);
    for (const std::string& name : target.libraries) {
      if (library(name, folder) == nullptr) workspace_.installed().add(name, unit);
    }
    if (target.folder->path != folder) continue;
    unit.siblings.push_back(&target.root.members);
    if (unit.opened.empty()) read_flags(unit, target.flags);
  }
  if (!tree_.problems.empty()) unit.missing.clear();
  return unit;
}

Placement DuneProject::place(const std::string& path) {
  const auto found = members_.find(path);
  if (found == members_.end()) {
    const auto [unit, added] = stray_units_.try_emplace(folder_of(path));
    if (added) unit->second = unit_of_stray(unit->first);
    // Such as `a.cppo.ml`, which a rule turns into `a.ml`.
    return {.unit = &unit->second, .preprocessed = extension_of(path).starts_with(".cppo.")};
  }
  const Member& member = found->second;
  const auto [unit, added] = units_.try_emplace({member.target, member.groups});
  if (added) unit->second = unit_of(member);
  return {.unit = &unit->second,
          .preprocessed = member.preprocessed,
          .read_only = is_within(path, joined(workspace_.root(), "_build")),
          .generator = member.generator};
}

const Target* DuneProject::provider(std::string_view module, const Target& user) {
  for (DuneProject* project : workspace_.projects()) {
    for (const Target& target : project->targets_) {
      if ((project == this || !target.public_name.empty()) && &target != &user &&
          find_in(target.library.modules, module) != nullptr && !depends_on(target, user)) {
        return &target;
      }
    }
  }
  return nullptr;
}

const std::vector<BuildProblem>& DuneProject::problems() {
  if (std::exchange(cycles_reported_, true)) return tree_.problems;
  std::set<const Target*> explained;
  for (const Target& target : targets_) {
    if (!target.is_library || explained.contains(&target) || !depends_on(target, target)) continue;
    visit_needs(target, false,
                [&](const std::string&, const Target* each) { explained.insert(each); });
    const auto in_same_file = [&](const BuildProblem& each) {
      return each.path == target.stanza.file;
    };
    if (std::any_of(tree_.problems.begin(), tree_.problems.end(), in_same_file)) continue;
    const Sexp& stanza = *target.stanza.sexp;
    tree_.problems.push_back(
        {target.stanza.file,
         {.code = Code::InvalidBuildFile,
          .range = (stanza.has("libraries") ? stanza.field("libraries") : stanza).range,
          .message = "The library " + code_span(target.library.name) +
                     " depends on itself, directly or through others. Libraries cannot depend on "
                     "each other in a cycle."}});
  }
  return tree_.problems;
}

bool DuneProject::leaves_out(const std::string& path) const {
  return !members_.contains(path) &&
         (claimed_folders_.contains(folder_of(path)) ||
          std::any_of(tree_.excluded.begin(), tree_.excluded.end(),
                      [&](const std::string& folder) { return is_within(path, folder); }));
}

std::vector<std::string> DuneProject::sources() const {
  const std::string build = joined(workspace_.root(), "_build");
  std::vector<std::string> paths;
  for (const auto& [path, member] : members_) {
    if (!is_within(path, build)) paths.push_back(path);
  }
  return paths;
}

DuneRoots dune_roots(Disk& disk, const std::string& folder) {
  DuneRoots roots;
  std::string with_workspace_file;
  std::string with_dune_file;
  for (std::string above = folder; !above.empty(); above = folder_of(above)) {
    if (disk.has(joined(above, "dune-workspace"))) with_workspace_file = above;
    if (disk.has(joined(above, "dune-project"))) {
      if (roots.project.empty()) roots.project = above;
      roots.workspace = above;
    } else if (roots.project.empty() && disk.has(joined(above, "dune")) &&
               (with_dune_file.empty() || folder_of(with_dune_file) == above)) {
      with_dune_file = above;
    }
  }
  if (!with_workspace_file.empty()) roots.workspace = with_workspace_file;
  // With neither file, dune takes the folder that it is run in: most likely the one above `lib`.
  if (roots.workspace.empty() && !with_dune_file.empty()) {
    roots.workspace = with_dune_file == "/" ? with_dune_file : folder_of(with_dune_file);
  }
  if (roots.project.empty()) roots.project = roots.workspace;
  return roots;
}

}  // namespace camlet::project
