#pragma once

#include <memory>

#include "server/lsp/host.h"

namespace camlet::lsp {

class Inbox;

// Standard input and output, which may be pipes, sockets or files. A thread of its own reads into
// the inbox, and abandons the inbox when the output closes or a watched process ends. `send` writes
// on the caller's thread, which saves each answer a hop.
class StdioTransport : public Connection {
 public:
  explicit StdioTransport(Inbox& inbox);
  ~StdioTransport() override;

  void send(std::string_view body) override;
  void watch_process(long id) override;

 private:
  class Loop;

  std::unique_ptr<Loop> loop_;
};

}  // namespace camlet::lsp
