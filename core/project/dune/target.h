#pragma once

// What one `library`, `executable(s)` or `test(s)` stanza builds.

#include "core/project/dune/sources.h"

namespace camlet::project {

struct Target {
  Stanza stanza;
  const Folder* folder = nullptr;
  bool is_library = false;
  bool wrapped = true;
  bool incomplete = false;  // It may have more modules or libraries than those below.
  std::string public_name;
  std::vector<std::string> main_modules;  // Of executables.

  std::vector<std::string> libraries;
  std::vector<std::string> exported_libraries;  // Those of them in `re_export`.
  std::vector<std::string> optional_libraries;  // From the cases of a `select`.
  std::vector<std::string> preprocessors;
  std::vector<std::string> flags;

  Module root;           // All its modules.
  ModuleTable siblings;  // Those that its modules may name.
  Library library;       // As others see it.
};

// A file that a target builds.
struct Member {
  const Target* target = nullptr;
  std::vector<std::string> groups;
  bool preprocessed = false;
  ParserGenerator generator = ParserGenerator::Unknown;
};

[[nodiscard]] bool is_target(const Stanza& stanza);

// Reads the stanza into `target`, and notes its files in `members`.
void read_target(Target& target, const FolderSources& sources, const Sexp& workspace_env,
                 std::map<std::string, Member>& members);

// The insertion that makes the stanza depend on a library.
[[nodiscard]] FileEdit dependency_edit(const Target& target, const std::string& library);

}  // namespace camlet::project
