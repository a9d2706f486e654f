// From the command line's paths to the list of sources to read.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/project/projects.h"
#include "server/cli/options.h"

namespace camlet::cli {

struct Input {
  enum class Kind : std::uint8_t { File, StandardInput, Text, BuildFile };

  Kind kind = Kind::File;
  std::string name;            // As reports show it. For a file, as the user spelled it.
  std::string workspace_path;  // One spelling for each file, however it was reached.
  Dialect dialect = Dialect::Ml;
  std::string text;                   // For Kind::Text and Kind::BuildFile.
  std::optional<Diagnostic> problem;  // Of a build file, which is not analysed.
};

struct InputList {
  std::vector<Input> inputs;          // In the order given, a folder's sorted; none twice.
  std::vector<std::string> problems;  // Folders that could not be read.
};

// The text of -e, or else every file named and every source file under every folder named.
[[nodiscard]] InputList find_inputs(const Options& options);

struct CheckList : InputList {
  std::size_t skipped = 0;                // Files under the folders that dune is told not to build.
  std::vector<std::size_t> batch_starts;  // Each batch of inputs is for one thread.
};

// The same for `--check`, with the broken build files of their projects first.
[[nodiscard]] CheckList find_inputs(const Options& options, project::Projects& projects);

// The text of -e, or else `path`, which is not searched if it is a folder.
[[nodiscard]] Input single_input(const Options& options, const std::string& path);

// The folders of -I as a workspace spells them. Throws a Refusal if one is not a folder.
[[nodiscard]] std::vector<std::string> include_folders(const Options& options);
// Likewise for --library-path.
[[nodiscard]] project::LibrarySettings library_settings(const Options& options);

// A path that a workspace gave, as it is to be shown beside one that the user spelled.
[[nodiscard]] std::string spelled_like(const std::string& path, const std::string& model);

}  // namespace camlet::cli
