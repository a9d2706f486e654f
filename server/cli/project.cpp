// `--project`
#include "server/cli/commands.h"
#include "server/cli/safe_text.h"
#include "server/cli/source.h"

namespace camlet::cli {

ExitStatus run_project(const Options& options, Console& console) {
  const Input input = single_input(options, options.paths.empty() ? "" : options.paths[0]);
  if (input.kind == Input::Kind::File && os::kind_of(input.name) != os::Kind::File) {
    throw Refusal("--project takes a source file, and " + input.name + " is none");
  }
  console.out(safe_lines(new_workspace(options).describe_project(input.workspace_path)));
  return ExitStatus::Clean;
}

}  // namespace camlet::cli
