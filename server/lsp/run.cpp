#include "server/lsp/run.h"

#include <cstdio>

#include "server/lsp/disk_files.h"
#include "server/lsp/log.h"
#include "server/lsp/server.h"
#include "server/lsp/stdio_transport.h"

namespace camlet {

int run_language_server(const ServerOptions& options) {
  try {
    lsp::start_logging(options.log_level, options.log_file);
    lsp::log(lsp::LogLevel::Info, "Camlet " CAMLET_VERSION " is listening");
    lsp::Inbox inbox;
    lsp::DiskFiles files;
    lsp::StdioTransport transport(inbox);
    if (options.client_process_id) transport.watch_process(*options.client_process_id);
    const int status = lsp::Server(inbox, transport, files).run();
    lsp::log(lsp::LogLevel::Info, "exiting with status " + std::to_string(status));
    return status;
  } catch (const std::exception& failure) {
    std::fprintf(stderr, "camlet: the language server cannot run: %s\n", failure.what());
    return 2;
  }
}

}  // namespace camlet
