#include "core/project/dune/folders.h"

#include <algorithm>
#include <set>
#include <utility>

#include "core/base/strings.h"
#include "core/project/dune/sets.h"
#include "core/project/paths.h"

namespace camlet::project {
namespace {

// A stray `dune-project` can make a project of a home folder.
constexpr std::size_t kProjectFolders = 4'000;
constexpr std::size_t kFolderDepth = 64;
constexpr std::size_t kIncludedFiles = 64;
constexpr std::size_t kIncludedSetBytes = 1 << 20;

bool is_built(const Folder& folder, const std::string& child) {
  const bool standard = !child.starts_with('_') && child != "node_modules";
  const Sexp& dirs = folder.stanza("dirs");
  return (dirs.is_list ? satisfies(dirs.arguments(), child, standard) : standard) &&
         child != "_build" && child != "_opam" &&
         !satisfies(folder.stanza("data_only_dirs").arguments(), child, false) &&
         !satisfies(folder.stanza("ignored_subdirs").arguments(), child, false);
}

class FolderReader {
 public:
  FolderReader(Disk& disk, const std::string& root) : disk_(disk), root_(root), seen_{root} {}

  FolderTree run() {
    tree_.folders.push_back({.path = root_});
    // NOLINTNEXTLINE(modernize-loop-convert): visiting a folder adds more.
    for (std::size_t next = 0; next < tree_.folders.size(); ++next) visit(tree_.folders[next]);
    // Links wait until last, so that a folder is found under its own name if it has one.
    while (!links_.empty()) {
      const auto [parent, name] = links_.front();
      links_.pop_front();
      std::size_t next = tree_.folders.size();
      add_child(*parent, name, disk_.real_path(joined(parent->path, name)));
      for (; next < tree_.folders.size(); ++next) visit(tree_.folders[next]);
    }
    return std::move(tree_);
  }

 private:
  void visit(Folder& folder) {
    included_.clear();
    for (const Stanza& stanza : std::exchange(from_above_[folder.path], {}))
      add(folder, stanza, folder.path);
    read_file(folder, joined(folder.path, "dune"));
    tree_.incomplete |= folder.incomplete;

    for (const std::string& name : disk_.subfolders(folder.path)) {
      const std::string path = joined(folder.path, name);
      if (!is_built(folder, name)) {
        tree_.excluded.push_back(path);
      } else if (seen_.size() + links_.size() >= kProjectFolders) {
        tree_.incomplete = true;
        return;
      } else if (disk_.real_path(path) != path) {
        links_.emplace_back(&folder, name);
      } else {
        add_child(folder, name, path);
      }
    }
  }

  void add_child(Folder& parent, const std::string& name, const std::string& path) {
    if (is_within(root_, path) || !seen_.insert(path).second) return;
    std::size_t depth = 0;
    for (const Folder* above = &parent; above != nullptr; above = above->parent) ++depth;
    if (depth > kFolderDepth) {
      tree_.incomplete = true;
    } else if (disk_.has(joined(path, "dune-project"))) {
      tree_.nested_projects.push_back(path);
    } else {
      tree_.folders.push_back({.path = path, .name = name, .parent = &parent});
      parent.children.push_back(&tree_.folders.back());
    }
  }

  // Returns whether the file is there.
  bool read_file(Folder& folder, const std::string& path) {
    const std::optional<std::string>& text = disk_.read(path);
    if (!text) return false;
    // A program that prints the stanzas, which is never run.
    const bool is_program = text->starts_with("(* -*- tuareg -*- *)");
    SexpFile file = is_program ? SexpFile() : parse_sexps(*text);
    if (file.problem) report(folder, path, std::move(*file.problem));
    fill_in_sets(file.root, folder.path);
    for (const Sexp& sexp : tree_.files.emplace_back(std::move(file.root)).items) {
      add(folder, {&sexp, path}, folder_of(path));
    }
    folder.incomplete |= is_program;
    folder.opens_unknown |= folder.incomplete && text->find("-open") != std::string::npos;
    return true;
  }

  // `(:include file)` stands for the file's contents, unless a rule has yet to make it.
  void fill_in_sets(Sexp& sexp, const std::string& folder) {
    if (sexp.head() != ":include") {
      for (Sexp& item : sexp.items) fill_in_sets(item, folder);
    } else if (const auto& text = disk_.read(joined(folder, sexp.value()));
               text && text->size() <= set_bytes_left_) {
      set_bytes_left_ -= text->size();
      sexp.items = parse_sexps(*text).root.items;
    }
  }

  // `base` is the folder from which the stanza's `include` counts.
  void add(Folder& folder, const Stanza& stanza, const std::string& base) {
    const Sexp& sexp = *stanza.sexp;
    if (sexp.head().empty()) {
      report(folder, stanza,
             "A stanza is a list that starts with a word, such as `(library ...)`.");
    } else if (sexp.head() == "include") {
      include(folder, stanza, joined(base, sexp.value()));
    } else if (sexp.head() == "dynamic_include") {
      folder.incomplete = true;
    } else if (sexp.head() == "subdir" && !sexp.value().empty()) {
      for (const Sexp& inner : sexp.arguments().subspan(1)) {
        from_above_[joined(folder.path, sexp.value())].push_back({&inner, stanza.file});
      }
    } else {
      check_name(folder, stanza);
      folder.stanzas.push_back(stanza);
    }
  }

  void include(Folder& folder, const Stanza& stanza, const std::string& path) {
    if (included_.size() >= kIncludedFiles || !included_.insert(path).second) {
      report(folder, stanza, "This file is included over and over.");
    } else if (!read_file(folder, path)) {
      report(folder, stanza,
             "There is no file " + code_span(stanza.sexp->value()) + " to include.");
    }
  }

  void check_name(Folder& folder, const Stanza& stanza) {
    const Sexp& sexp = *stanza.sexp;
    const bool single =
        sexp.head() == "library" || sexp.head() == "executable" || sexp.head() == "test";
    if (!single && sexp.head() != "executables" && sexp.head() != "tests") return;
    const std::string field = single ? "name" : "names";
    if (sexp.field(field).value().empty() && sexp.field("public_" + field).value().empty()) {
      report(folder, stanza, "This stanza needs a " + code_span("(" + field + " ...)") + " field.");
    }
  }

  void report(Folder& folder, const Stanza& stanza, std::string message) {
    const Sexp& place = stanza.sexp->items.empty() ? *stanza.sexp : stanza.sexp->items[0];
    report(folder, stanza.file,
           {.code = Code::InvalidBuildFile, .range = place.range, .message = std::move(message)});
  }

  void report(Folder& folder, const std::string& path, Diagnostic diagnostic) {
    folder.incomplete = true;
    if (reported_.insert(path).second) tree_.problems.push_back({path, std::move(diagnostic)});
  }

  Disk& disk_;
  const std::string& root_;
  FolderTree tree_;
  std::set<std::string> seen_;
  std::size_t set_bytes_left_ = kIncludedSetBytes;
  std::set<std::string> reported_;
  std::set<std::string> included_;  // By the folder that is being read.
  std::map<std::string, std::vector<Stanza>> from_above_;
  std::deque<std::pair<Folder*, std::string>> links_;
};

}  // namespace

const Sexp& Folder::stanza(std::string_view head) const {
  static const Sexp absent;
  const auto found = std::find_if(stanzas.begin(), stanzas.end(),
                                  [&](const Stanza& each) { return each.sexp->head() == head; });
  return found == stanzas.end() ? absent : *found->sexp;
}

FolderTree read_folders(Disk& disk, const std::string& root) {
  return FolderReader(disk, root).run();
}

}  // namespace camlet::project
