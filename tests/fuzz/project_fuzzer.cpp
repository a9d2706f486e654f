// Whole projects, written as in tests/cli/projects.txt: a line `--- PATH` starts each file. To the
// workspace, each input is a change on disk from the one before.

#include <array>

#include "core/project/paths.h"
#include "tests/fuzz/requirements.h"
#include "tests/server/memory_host.h"

namespace camlet::testing {
namespace {

std::map<std::string, std::string> files_of(std::string_view input) {
  constexpr std::string_view kMark = "\n--- ";
  std::map<std::string, std::string> files{{"/w/dune-project", "(lang dune 2.9)"}};
  for (std::size_t at = input.find(kMark); at != std::string_view::npos;) {
    const std::size_t start = at + kMark.size();
    at = input.find(kMark, start);
    const std::string_view file = input.substr(start, at - start);
    const std::size_t end = std::min(file.find('\n'), file.size());
    files[project::joined("/w", file.substr(0, end))] = file.substr(end);
  }
  return files;
}

void check_project(std::string_view input) {
  static MemoryHost host;
  // Shared, so that the standard library is not analysed again for every input. Not for ever, since
  // a workspace looks again for every library that it was ever asked for.
  static std::array<std::optional<Workspace>, 2> shared;
  static std::size_t inputs = 0;
  if (inputs++ % 512 == 0) {
    shared[0].emplace(&host);
    shared[1].emplace(&host).set_library_settings({.folders = {"/w/site"}, .use_system = false});
  }
  // A change to an installed library starts everything afresh, so few inputs get any.
  Workspace& workspace = *shared[input.size() % 16 == 0 ? 1 : 0];
  host.disk = files_of(input);
  workspace.refresh_disk();
  for (const auto& [path, text] : host.disk) {
    Document* document = dialect_of_path(path) ? workspace.load(path) : nullptr;
    if (document == nullptr) continue;
    workspace.analyse(*document);
    for (const Diagnostic& each : document->diagnostics().diagnostics)
      require_sound(each, document->text().size());
    for (const auto& problem : build_problems(*workspace.projects().place(path).unit))
      require_sound(problem.diagnostic, host.disk.at(problem.path).size());
    std::ignore = workspace.describe_project(path);
    std::ignore = workspace.neighbours(*document);
  }
  if (inputs % 128 == 0) workspace.collect_garbage();
}

}  // namespace
}  // namespace camlet::testing

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  camlet::testing::check_project({reinterpret_cast<const char*>(data), size});
  return 0;
}
