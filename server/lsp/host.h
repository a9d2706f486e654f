#pragma once

// All that the server needs of the world outside it. Tests and the fuzzer supply their own.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/workspace/workspace.h"

namespace camlet::lsp {

class Connection {
 public:
  virtual ~Connection() = default;
  // Sends one JSON message.
  virtual void send(std::string_view body) = 0;
  // Ends the session when this process ends.
  virtual void watch_process(long id) = 0;
  // Moves what has arrived into the inbox, if no other thread does. Asked between items.
  virtual void poll() {}
};

class Files : public SourceReader {
 public:
  // Keeps `text` as a read-only file at `camlet/NAME` in the user's cache folder. Returns its
  // absolute path, or nothing if it cannot be written.
  [[nodiscard]] virtual std::optional<std::string> store(const std::string& name,
                                                         std::string_view text) = 0;
  // The paths of the source files in and below a folder, up to a limit.
  [[nodiscard]] virtual std::vector<std::string> find_sources(const std::string& folder) = 0;
};

}  // namespace camlet::lsp
