#include "server/lsp/run.h"

#include "server/lsp/disk_files.h"
#include "server/lsp/server.h"
#include "server/lsp/stdio_transport.h"

namespace camlet {

int run_language_server(const ServerOptions& options) {
  lsp::Inbox inbox;
  lsp::DiskFiles files;
  lsp::StdioTransport transport(inbox);
  if (options.client_process_id) transport.watch_process(*options.client_process_id);
  return lsp::Server(inbox, transport, files).run();
}

}  // namespace camlet
