#include "server/command.h"

#include "server/cli/commands.h"
#include "server/cli/heap.h"
#include "server/lsp/log.h"
#include "server/lsp/run.h"

namespace camlet::cli {
namespace {

int serve(const Options& options) {
  if (!options.stdio && os::is_terminal(os::Stream::Input)) {
    throw Refusal("this serves an editor; to check files, use --check PATH (see camlet --help)");
  }
  try {
    lsp::start_logging(options.server.log_level, options.server.log_file);
    lsp::log(lsp::LogLevel::Info, "Camlet " CAMLET_VERSION " is listening");
    favour_speed_over_memory(Lifetime::Long);
    const int status = run_language_server(options.server);
    if (status != kStillServing)
      lsp::log(lsp::LogLevel::Info, "exiting with status " + std::to_string(status));
    return status;
  } catch (const std::exception& failure) {
    throw Refusal(std::string("the language server cannot run: ") + failure.what());
  }
}

int run_command(const Options& options, Console& console) {
  switch (options.command) {
    case Command::Serve: return serve(options);
    case Command::Check: return static_cast<int>(run_check(options, console));
    case Command::Explain: return static_cast<int>(run_explain(options, console));
    case Command::Evaluate: return static_cast<int>(run_evaluate(options, console));
    case Command::Indent: return static_cast<int>(run_indent(options, console));
    case Command::Project: return static_cast<int>(run_project(options, console));
    case Command::Print: console.out(options.printed);
  }
  return static_cast<int>(ExitStatus::Clean);
}

}  // namespace

int run(int argc, const char* const* argv) {
  Console console;
  int status = static_cast<int>(ExitStatus::CouldNotRun);
  try {
    status = run_command(parse_options(argc, argv), console);
  } catch (const Refusal& refusal) {
    console.complain(refusal.what());
  } catch (const std::exception& failure) {
    console.complain(describe(failure));
  }
  console.flush();
  if (!console.output_error()) return status;
  console.complain("cannot write the output: " + console.output_error().message());
  console.flush();
  return static_cast<int>(ExitStatus::CouldNotRun);
}

}  // namespace camlet::cli
