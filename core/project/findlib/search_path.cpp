#include "core/project/findlib/search_path.h"

#include <algorithm>

#include "core/project/findlib/packages.h"
#include "core/project/paths.h"

namespace camlet::project {
namespace {

// An editor that was started from a dock has none of opam's variables, but opam's files are there.
std::string opam_switch(Disk& disk) {
  if (std::string prefix = disk.variable("OPAM_SWITCH_PREFIX"); !prefix.empty()) return prefix;
  std::string root = disk.variable("OPAMROOT");
  if (const std::string home = disk.variable("HOME"); root.empty() && !home.empty()) {
    root = joined(home, ".opam");
  }
  if (root.empty()) return {};
  std::string name = disk.variable("OPAMSWITCH");
  if (name.empty()) name = read_setting(disk.read(joined(root, "config")).value_or(""), "switch");
  if (name.empty()) return {};
  return portable_path(name).starts_with('/') ? joined(name, "_opam") : joined(root, name);
}

std::vector<std::string> system_folders(Disk& disk, const std::string& local_switch) {
  std::vector<std::string> folders;
  const auto add_list = [&](const std::string& list) {
    for (std::string& folder : path_list(list)) folders.push_back(std::move(folder));
  };
  const auto add_switch = [&](const std::string& prefix) {
    if (prefix.empty()) return;
    folders.push_back(joined(prefix, "lib"));
    folders.push_back(joined(prefix, "lib/ocaml"));
  };
  add_switch(local_switch);
  add_list(disk.variable("OCAMLPATH"));
  if (local_switch.empty()) add_switch(opam_switch(disk));
  const std::string chosen = portable_path(disk.variable("OCAMLFIND_CONF"));
  for (const std::string& path :
       {chosen, std::string("/etc/ocamlfind.conf"), std::string("/etc/findlib.conf")}) {
    if (!path.empty()) add_list(read_setting(disk.read(path).value_or(""), "path"));
  }
  add_list(disk.variable("OCAMLLIB"));
  add_list("/usr/lib/ocaml:/usr/lib64/ocaml:/usr/local/lib/ocaml:/opt/homebrew/lib/ocaml");
  return folders;
}

}  // namespace

std::string local_switch(Disk& disk, const std::string& folder) {
  for (std::string above = folder; !above.empty(); above = folder_of(above)) {
    std::string prefix = joined(above, "_opam");
    if (!disk.subfolders(prefix).empty()) return prefix;
  }
  return {};
}

SearchPath search_path(Disk& disk, const LibrarySettings& settings,
                       const std::string& local_switch) {
  std::vector<std::string> wanted = settings.folders;
  if (settings.use_system) {
    for (std::string& folder : system_folders(disk, local_switch))
      wanted.push_back(std::move(folder));
  }
  SearchPath path;
  for (const std::string& folder : wanted) {
    if (!folder.starts_with('/')) continue;
    const std::string& real = disk.real_path(joined("/", folder));
    if (std::find(path.folders.begin(), path.folders.end(), real) != path.folders.end()) continue;
    path.folders.push_back(real);
    // A small file that every version installs.
    if (path.compiler_folder.empty() && disk.has(joined(real, "std_exit.ml"))) {
      path.compiler_folder = real;
    }
  }
  return path;
}

}  // namespace camlet::project
