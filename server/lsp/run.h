// The entry point of the language server.
#pragma once

#include <optional>
#include <string>

namespace camlet {

struct ServerOptions {
  std::optional<long> client_process_id;  // The server ends when this process does.
  std::string log_level;  // trace, debug, info, warn, error or off. Empty: the default.
  std::string log_file;   // Empty: standard error.
};

// The WebAssembly build returns this at once, and its host then drives the server.
inline constexpr int kStillServing = -1;

// Serves one client over standard input and output. Returns the exit status of the process.
int run_language_server(const ServerOptions& options);

}  // namespace camlet
