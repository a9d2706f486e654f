#include "core/project/projects.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/project/dune/project.h"
#include "core/project/findlib/installed.h"
#include "core/project/paths.h"
#include "core/project/plain_folder.h"

namespace camlet::project {

struct Projects::State {
  explicit State(SourceReader* reader) : project_disk(reader), library_disk(reader) {}

  // What the files of one folder have in common.
  struct Home {
    DuneProject* project = nullptr;
    const Unit* unit = nullptr;  // If there is no project.
  };

  LibrarySettings settings;
  Disk project_disk;
  Disk library_disk;
  std::map<std::string, Installed> installed;  // By local switch.
  std::map<std::string, DuneWorkspace> workspaces;
  std::map<std::string, Unit> plain_units;
  std::map<std::string, Home> homes;
};

Projects::Projects(SourceReader* reader) : state_(std::make_unique<State>(reader)) {}

Projects::~Projects() = default;

Installed& Projects::installed_for(const std::string& folder) {
  const std::string prefix = local_switch(state_->library_disk, folder);
  if (const auto known = state_->installed.find(prefix); known != state_->installed.end()) {
    return known->second;
  }
  SearchPath path = search_path(state_->library_disk, state_->settings, prefix);
  return state_->installed.try_emplace(prefix, state_->library_disk, std::move(path)).first->second;
}

Placement Projects::place(const std::string& path) {
  const auto find_home = [this](const std::string& folder) -> State::Home {
    Installed& installed = installed_for(folder);
    // A local switch may be a link, and then its libraries do not lie below it.
    for (auto& [prefix, each] : state_->installed) {
      if (const Unit* const unit = each.unit_in(folder)) return {.unit = unit};
    }
    Disk& disk = state_->project_disk;
    // What a rule made belongs to the project that holds the rule.
    constexpr std::string_view kBuild = "/_build/default";
    std::string source = folder;
    if (const std::size_t at = source.find(kBuild); at != std::string::npos)
      source.erase(at, kBuild.size());
    const DuneRoots roots = dune_roots(disk, source);
    if (roots.project.empty()) {
      return {.unit = &(state_->plain_units[folder] = plain_unit(disk, installed, folder))};
    }
    const auto workspace =
        state_->workspaces.try_emplace(roots.workspace, disk, roots.workspace, installed).first;
    return {.project = &workspace->second.project(roots.project)};
  };
  const std::string folder = folder_of(path);
  auto home = state_->homes.find(folder);
  if (home == state_->homes.end()) home = state_->homes.emplace(folder, find_home(folder)).first;
  const auto [project, unit] = home->second;
  if (project != nullptr) return project->place(path);
  return {.unit = unit, .read_only = unit->kind == Unit::Kind::Installed};
}

bool Projects::is_excluded(const std::string& path) {
  const Unit& unit = *place(path).unit;
  return unit.project != nullptr && unit.project->leaves_out(path);
}

const std::optional<std::string>& Projects::text_of(const std::string& path) {
  return state_->project_disk.read(path);
}

Change Projects::drop(Change change) {
  if (change == Change::None) return change;
  state_->homes.clear();
  state_->plain_units.clear();
  state_->workspaces.clear();
  state_->project_disk.forget();
  if (change == Change::Libraries) {
    state_->installed.clear();
    state_->library_disk.forget();
  }
  return change;
}

Change Projects::configure(LibrarySettings settings) {
  if (settings == state_->settings) return Change::None;
  state_->settings = std::move(settings);
  return drop(Change::Libraries);
}

Change Projects::set_open(const std::string& path, bool open) {
  return drop(state_->project_disk.set_open(path, open) ? Change::Projects : Change::None);
}

Change Projects::refresh(const std::string& path) {
  if (state_->library_disk.refresh(path)) return drop(Change::Libraries);
  return drop(state_->project_disk.refresh(path) ? Change::Projects : Change::None);
}

std::optional<Module> last_resort(const Unit& unit, const std::string& name) {
  if (const Module* const module = unit.installed->compiler_module(name)) return *module;
  // Dune compiles the module `A` of the library `calc` as `Calc__A`.
  if (const std::size_t mark = name.find("__"); mark != std::string::npos) {
    for (const Library* library : unit.libraries) {
      const Module* const wrapper = find_in(library->modules, name.substr(0, mark));
      if (wrapper == nullptr || wrapper->members.empty()) continue;
      if (const Module* const member = find_in(wrapper->members, name.substr(mark + 2)))
        return *member;
      return Module{.doubt = "it is a name that dune makes up"};
    }
  }
  if (unit.kind == Unit::Kind::Folder) {
    if (const Library* const library = unit.installed->provider(name)) {
      return *find_in(library->modules, name);
    }
  }
  if (!unit.missing.empty()) {
    return Module{.doubt = "it may come from " + code_list(unit.missing, "or") +
                           (unit.missing.size() == 1 ? ", which is" : ", which are") +
                           " not installed"};
  }
  if (std::any_of(unit.unknown_prefixes.begin(), unit.unknown_prefixes.end(),
                  [&](const std::string& prefix) { return name.starts_with(prefix); })) {
    return Module{.doubt = "its library is not installed"};
  }
  if (!unit.incomplete) return std::nullopt;
  if (unit.project == nullptr || !unit.project->problems().empty()) return Module();
  return Module{.doubt = "only dune can tell what this project's build files define"};
}

std::optional<Advice> advice_on(const Unit& unit, const std::string& module) {
  if (unit.target == nullptr) return std::nullopt;
  if (unit.target->wrapped && module == unit.target->root.name) {
    return Advice{
        "That is this library's name from outside. Inside it, its modules go by their own names."};
  }
  for (const Library* library : unit.libraries) {
    for (const Module& group : library->modules) {
      if (group.kind != Module::Kind::Group || find_in(group.members, module) == nullptr) continue;
      return Advice{"The library " + code_span(library->name) + " has one: write " +
                        code_span(group.name + "." + module) + ", or " +
                        code_span("open " + group.name) + " first.",
                    group.name + "." + module};
    }
  }
  std::string name;
  if (const Target* const own = unit.project->provider(module, *unit.target)) {
    name = unit.project->own_library(own->library.name, own->folder->path) == own
               ? own->library.name
               : own->public_name;
  } else if (const Library* const installed = unit.installed->provider(module)) {
    name = installed->name;
  } else {
    return std::nullopt;
  }
  return Advice{"It is in the library " + code_span(name) +
                    ": add that to `(libraries ...)` in the dune file.",
                name, dependency_edit(*unit.target, name)};
}

std::vector<std::string> workspace_sources(const Unit& unit) {
  if (unit.project == nullptr) return {};
  std::vector<std::string> paths = unit.project->sources();
  for (const DuneProject* other : unit.project->workspace().projects()) {
    if (other == unit.project) continue;
    for (std::string& path : other->sources()) paths.push_back(std::move(path));
  }
  return paths;
}

std::vector<BuildProblem> build_problems(const Unit& unit) {
  if (unit.project == nullptr) return {};
  std::vector<BuildProblem> problems = unit.project->problems();
  if (unit.project->is_declared()) return problems;
  const std::string& folder = unit.target != nullptr ? unit.target->folder->path : unit.folders[0];
  std::erase_if(problems,
                [&](const BuildProblem& each) { return !is_within(folder, folder_of(each.path)); });
  return problems;
}

std::string describe(const Unit& unit) {
  std::string text;
  const auto line = [&](std::string_view label, std::string_view value) {
    text.append(label).append(": ").append(value).append("\n");
  };
  if (unit.project != nullptr) {
    line("Project", "dune, in " + shown_path(unit.project->root()));
    line("Stanza", unit.target == nullptr ? "none builds this file, so it sees every library"
                                          : std::string(unit.target->stanza.sexp->head()) + " in " +
                                                shown_path(unit.target->stanza.file));
  } else {
    line("Project", unit.kind == Unit::Kind::Installed ? "an installed library"
                                                       : "none; any installed library may be used");
  }
  for (const BuildProblem& problem : build_problems(unit)) line("Broken", shown_path(problem.path));
  for (const std::string& folder : unit.folders) line("Folder", shown_path(folder));
  for (const std::string& module : unit.opened) line("Opened", module);
  for (const Library* library : unit.libraries) {
    if (library->modules.empty()) continue;
    line("Library",
         library->name + (library->folder.empty() ? ", from Camlet's own signatures"
                                                  : ", in " + shown_path(library->folder)));
  }
  for (const std::string& name : unit.missing) line("Not installed", name);
  for (const std::string& folder : unit.installed->path().folders)
    line("Searched", shown_path(folder));
  return text;
}

}  // namespace camlet::project
