#pragma once

// From a file's path to what it can see. Build files are read and never run.

#include <memory>

#include "core/project/findlib/search_path.h"
#include "core/project/unit.h"

namespace camlet::project {

// What a change on disk has made out of date.
enum class Change : std::uint8_t { None, Projects, Libraries };

// Everything is worked out when first asked for. Units last until a Change.
class Projects {
 public:
  explicit Projects(SourceReader* reader);
  ~Projects();

  [[nodiscard]] Placement place(const std::string& path);
  // Whether dune is told not to build this file.
  [[nodiscard]] bool is_excluded(const std::string& path);
  // The text of a build file, as it was when the project was read.
  [[nodiscard]] const std::optional<std::string>& text_of(const std::string& path);

  Change configure(LibrarySettings settings);
  // A file that is open in the editor belongs to its folder, whether or not it has been saved.
  Change set_open(const std::string& path, bool open);
  // Looks again at what was read at or below `path`; at everything if it is empty.
  Change refresh(const std::string& path);

 private:
  struct State;
  Installed& installed_for(const std::string& folder);
  Change drop(Change change);

  std::unique_ptr<State> state_;
};

// The module that stands for a name that nothing in the unit defines, nor the standard library.
// It is empty if the name is a mistake.
[[nodiscard]] std::optional<Module> last_resort(const Unit& unit, const std::string& name);

// What to do about a module that exists, but not where the unit looks.
struct Advice {
  std::string sentence;
  // The path to write, or else the library that `edit` adds to the dune file; empty for no fix.
  std::string name;
  std::optional<FileEdit> edit;
};
[[nodiscard]] std::optional<Advice> advice_on(const Unit& unit, const std::string& module);

// The files that dune builds in the unit's workspace, grammars among them.
[[nodiscard]] std::vector<std::string> workspace_sources(const Unit& unit);
[[nodiscard]] std::vector<BuildProblem> build_problems(const Unit& unit);
// Lines of plain text that say which project and libraries it has.
[[nodiscard]] std::string describe(const Unit& unit);

}  // namespace camlet::project
