#include "server/cli/inputs.h"

#include <algorithm>
#include <deque>
#include <filesystem>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "core/project/dune/target.h"
#include "core/project/paths.h"
#include "core/workspace/workspace.h"
#include "server/cli/exit_status.h"
#include "server/files/os.h"

namespace camlet::cli {
namespace {

// Spells folders without links or dots, asking the system once for each.
class RealFolders {
 public:
  const std::string& of(const std::string& folder) {
    const auto [entry, is_new] = known_.try_emplace(folder);
    if (is_new) entry->second = os::real_path(folder.empty() ? "." : folder).value_or(folder);
    return entry->second;
  }

 private:
  std::unordered_map<std::string, std::string> known_;
};

Input make_input(const Options& options, const std::string& path, RealFolders& folders) {
  if (options.text) {
    return {Input::Kind::Text, "<text>", "<text>", options.dialect.value_or(Dialect::Lambda),
            *options.text};
  }
  const Dialect fallback = options.dialect.value_or(Dialect::Ml);
  if (path == "-") return {Input::Kind::StandardInput, "<stdin>", "<stdin>", fallback};

  // A link to a file is not followed: the module's name and neighbours are those of the link.
  const std::size_t name_start = path.rfind('/') + 1;
  std::string real = folders.of(path.substr(0, name_start));
  if (!real.ends_with('/')) real += '/';
  return {Input::Kind::File, path, real.append(path, name_start),
          dialect_of_path(path).value_or(fallback)};
}

class FolderWalk {
 public:
  FolderWalk(RealFolders& folders, std::vector<std::string>& problems)
      : folders_(folders), problems_(problems) {}

  std::vector<std::string> sources_under(const std::string& root) {
    pending_ = {root};
    while (!pending_.empty() || !links_.empty()) {
      // Links wait until last, so that a folder is reported under its own name if it has one.
      std::deque<std::string>& queue = pending_.empty() ? links_ : pending_;
      std::string folder = std::move(queue.front());
      queue.pop_front();
      if (!folder.ends_with('/')) folder += '/';
      if (visited_.insert(folders_.of(folder)).second && !is_above(folder, root)) visit(folder);
    }
    std::sort(sources_.begin(), sources_.end());
    return std::exchange(sources_, {});
  }

 private:
  // A link to a folder above the root is a loop too.
  bool is_above(const std::string& folder, const std::string& root) {
    const std::string& real = folders_.of(folder);
    const std::string& real_root = folders_.of(root);
    return real != real_root && real_root.starts_with(real == "/" ? real : real + '/');
  }

  void visit(const std::string& folder) {
    const std::size_t earlier_links = links_.size();
    const auto [entries, error] = os::list(folder);
    for (const auto& [name, kind, is_link] : entries) {
      if (name.starts_with('.') || name == "_build" || name == "_opam") continue;
      const std::string path = folder == "./" ? name : folder + name;
      if (kind == os::Kind::Folder) {
        (is_link ? links_ : pending_).push_back(path);
      } else if (dialect_of_path(name) && kind != os::Kind::Other) {
        sources_.push_back(path);
      }
    }
    if (error) problems_.push_back("cannot read " + folder + ": " + error.message());
    std::sort(links_.begin() + static_cast<std::ptrdiff_t>(earlier_links), links_.end());
  }

  RealFolders& folders_;
  std::vector<std::string>& problems_;
  std::deque<std::string> pending_;
  std::deque<std::string> links_;
  std::unordered_set<std::string> visited_;
  std::vector<std::string> sources_;
};

bool is_folder(const std::string& path) { return os::kind_of(path) == os::Kind::Folder; }

std::vector<std::string> real_folders(const std::string& flag,
                                      const std::vector<std::string>& given) {
  RealFolders folders;
  std::vector<std::string> spelled;
  for (const std::string& folder : given) {
    if (!is_folder(folder))
      throw Refusal(std::string(flag).append(" ").append(folder).append(": no such folder"));
    spelled.push_back(folders.of(folder));
  }
  return spelled;
}

// Puts the broken build files of the inputs' projects before them. One that is named and sound is
// an input with nothing to report.
void add_build_files(std::vector<Input>& inputs, project::Projects& projects) {
  std::vector<Input> broken;
  std::unordered_set<const project::Unit*> asked;
  std::unordered_set<std::string> paths;
  for (Input& input : inputs) {
    if (input.kind != Input::Kind::File || input.dialect == Dialect::Lambda) continue;
    const project::Unit& unit = *projects.place(input.workspace_path).unit;
    const std::string_view name = project::last_name(input.workspace_path);
    if ((name == "dune" || name == "dune-project") && projects.text_of(input.workspace_path)) {
      input.kind = Input::Kind::BuildFile;
    }
    if (!asked.insert(&unit).second) continue;
    for (auto& [path, diagnostic] : build_problems(unit)) {
      if (!paths.insert(path).second) continue;
      broken.push_back({.kind = Input::Kind::BuildFile,
                        .name = spelled_like(path, input.name),
                        .text = projects.text_of(path).value_or(""),
                        .problem = std::move(diagnostic)});
    }
  }
  std::erase_if(inputs, [&](const Input& input) { return paths.contains(input.workspace_path); });
  inputs.insert(inputs.begin(), broken.begin(), broken.end());
}

// Each thread infers for itself the files that its own use. So a project that consists mostly of
// library modules without an `.mli` is one batch, and any other file is a batch alone.
std::vector<std::size_t> batch_starts(const std::vector<Input>& inputs,
                                      project::Projects& projects) {
  const auto unit_of = [&](const Input& input) {
    return input.kind == Input::Kind::File && input.dialect != Dialect::Lambda
               ? projects.place(input.workspace_path).unit
               : nullptr;
  };
  std::vector<std::size_t> starts;
  for (std::size_t first = 0, end = 0; first < inputs.size(); first = end) {
    const project::Unit* const own = unit_of(inputs[first]);
    std::ptrdiff_t shared_less_others = 0;
    for (; end < inputs.size(); ++end) {
      const project::Unit* const unit = unit_of(inputs[end]);
      if (unit == nullptr || unit->project == nullptr || unit->project != own->project) break;
      // An `.mli` makes up for its `.ml`, which was counted as shared.
      const bool in_library = unit->target != nullptr && unit->target->is_library;
      shared_less_others += inputs[end].dialect == Dialect::Interface ? -2 : in_library ? 1 : -1;
    }
    end = std::max(end, first + 1);
    for (std::size_t index = first; index < (shared_less_others > 0 ? first + 1 : end); ++index)
      starts.push_back(index);
  }
  return starts;
}

CheckList gather_inputs(const Options& options, project::Projects* projects) {
  if (options.text) return {{{single_input(options, {})}, {}}};
  CheckList list;
  RealFolders folders;
  FolderWalk walk(folders, list.problems);
  std::unordered_set<std::string> seen;
  const auto add = [&](const std::string& path) {
    Input input = make_input(options, path, folders);
    if (seen.insert(input.workspace_path).second) list.inputs.push_back(std::move(input));
  };
  const auto is_excluded = [&](const std::string& path) {
    return projects != nullptr && dialect_of_path(path) != Dialect::Lambda &&
           projects->is_excluded(make_input(options, path, folders).workspace_path);
  };
  for (const std::string& path : options.paths) {
    if (path == "-" || !is_folder(path)) {
      add(path);
      if (options.with_implementations && path.ends_with(".mli")) {
        const std::string implementation = path.substr(0, path.size() - 1);
        if (os::kind_of(implementation) == os::Kind::File) add(implementation);
      }
      continue;
    }
    // A folder in which dune builds nothing was named for its own sake.
    std::vector<std::string> sources = walk.sources_under(path);
    if (!std::all_of(sources.begin(), sources.end(), is_excluded))
      list.skipped += std::erase_if(sources, is_excluded);
    for (const std::string& source : sources) add(source);
  }
  if (projects != nullptr) add_build_files(list.inputs, *projects);
  return list;
}

}  // namespace

InputList find_inputs(const Options& options) {
  CheckList list = gather_inputs(options, nullptr);
  return {std::move(list.inputs), std::move(list.problems)};
}

CheckList find_inputs(const Options& options, project::Projects& projects) {
  CheckList list = gather_inputs(options, &projects);
  list.batch_starts = batch_starts(list.inputs, projects);
  return list;
}

Input single_input(const Options& options, const std::string& path) {
  RealFolders folders;
  return make_input(options, path, folders);
}

std::vector<std::string> include_folders(const Options& options) {
  return real_folders("-I", options.include_paths);
}

project::LibrarySettings library_settings(const Options& options) {
  return {real_folders("--library-path", options.library_paths), !options.no_system_libraries};
}

std::string spelled_like(const std::string& path, const std::string& model) {
  const std::optional<std::string> here = os::real_path(".");
  if (!here || project::portable_path(model).starts_with('/')) return project::shown_path(path);
  return std::filesystem::path(path).lexically_proximate(*here).string();
}

}  // namespace camlet::cli
