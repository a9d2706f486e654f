#pragma once

// The loop of the thread that owns the workspace. Messages are served in order. Analysis starts the
// moment none is queued, with no timer, and gives way between items to the next that arrives.

#include <chrono>
#include <cstdint>

#include "server/lsp/inbox.h"
#include "server/lsp/session.h"

namespace camlet::lsp {

class Server {
 public:
  Server(Inbox& inbox, Connection& connection, Files& files);

  // Serves until `exit` or the end of the input, and returns the exit status.
  int run();

  // The two halves of `run`, for callers that supply the messages on the same thread.
  // Serves what is queued and reports diagnostics.
  void catch_up();
  // The work of a quiet moment: frees memory, and looks at the files that nobody watches.
  void tidy_up();

  // How long a moment must be quiet.
  [[nodiscard]] std::chrono::milliseconds quiet_time() const { return quiet_time_; }
  [[nodiscard]] bool has_exited() const { return exited_; }
  [[nodiscard]] int exit_status() const { return phase_ == Phase::ShutDown ? 0 : 1; }
  [[nodiscard]] const WorkCounts& counts() { return session_.documents.workspace().counts(); }

 private:
  enum class Phase : std::uint8_t { Uninitialized, Running, ShutDown };

  void serve(const Delivery& delivery);
  void serve_request(const Delivery& delivery);
  [[nodiscard]] JsonText result_of(const Delivery& delivery);
  [[nodiscard]] JsonText start(const Json& params);
  void serve_notification(const protocol::Message& message);
  void serve_response(const protocol::Message& message);
  void serve_invalid(const protocol::Message& message);
  void collect_garbage();
  // Runs `work`. An exception becomes the error to answer with.
  [[nodiscard]] std::optional<protocol::RpcError> attempt(std::string_view what,
                                                          const std::function<void()>& work);

  Inbox& inbox_;
  Connection& connection_;
  Session session_;
  Phase phase_ = Phase::Uninitialized;
  bool exited_ = false;
  std::uint64_t collected_generation_ = 0;
  std::chrono::milliseconds quiet_time_;
};

}  // namespace camlet::lsp
