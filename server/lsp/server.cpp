#include "server/lsp/server.h"

#include "core/base/limits.h"
#include "server/lsp/configuration.h"
#include "server/lsp/diagnostics.h"
#include "server/lsp/dispatch.h"
#include "server/lsp/log.h"
#include "server/lsp/sync.h"

namespace camlet::lsp {
namespace {

using Clock = std::chrono::steady_clock;
using std::chrono::milliseconds;

constexpr milliseconds kQuietTime{1000};
// However many files there are, polling them takes at most one part in this many of the time.
constexpr int kPollingShare = 100;
// A client that never pauses must not make memory grow either.
constexpr std::uint64_t kChangesBetweenCollections = 500;

}  // namespace

Server::Server(Inbox& inbox, Connection& connection, Files& files)
    : inbox_(inbox),
      connection_(connection),
      session_(connection, files),
      quiet_time_(kQuietTime) {}

int Server::run() {
  while (true) {
    // Read first: what arrives just before the end of the input must still be served.
    const bool last_round = inbox_.is_exhausted();
    catch_up();
    if (exited_ || last_round) return exit_status();
    if (!inbox_.wait_for(quiet_time_)) tidy_up();
  }
}

void Server::catch_up() {
  const Interrupt interrupted = [&] {
    connection_.poll();
    return inbox_.holds_messages() || inbox_.is_abandoned();
  };
  while (!exited_ && !inbox_.is_abandoned()) {
    if (const std::optional<Delivery> delivery = inbox_.pop()) {
      serve(*delivery);
    } else if (phase_ != Phase::Running) {
      return;
    } else if (report_diagnostics(session_, interrupted)) {
      const std::uint64_t changes = session_.documents.generation() - collected_generation_;
      if (changes < kChangesBetweenCollections) return;
      collect_garbage();
    }
  }
}

void Server::tidy_up() {
  if (phase_ != Phase::Running) return;
  collect_garbage();
  if (!must_poll_disk(session_)) return;
  const Clock::time_point started = Clock::now();
  std::ignore = attempt("reading files", [&] { session_.documents.refresh_disk(); });
  const auto rest = std::chrono::ceil<milliseconds>((Clock::now() - started) * kPollingShare);
  quiet_time_ = std::max(kQuietTime, rest);
}

void Server::collect_garbage() {
  std::ignore = attempt("freeing memory", [&] { session_.documents.collect_garbage(); });
  collected_generation_ = session_.documents.generation();
}

void Server::serve(const Delivery& delivery) {
  const Clock::time_point started = Clock::now();
  const protocol::Message& message = delivery.message;
  switch (message.kind) {
    case protocol::Message::Kind::Request: serve_request(delivery); break;
    case protocol::Message::Kind::Notification: serve_notification(message); break;
    case protocol::Message::Kind::Response: serve_response(message); return;
    case protocol::Message::Kind::Invalid: serve_invalid(message); return;
  }
  if (!is_logged(LogLevel::Debug)) return;
  const auto took = std::chrono::ceil<std::chrono::microseconds>(Clock::now() - started);
  log(LogLevel::Debug, message.method + " took " + std::to_string(took.count()) + " us");
}

void Server::serve_request(const Delivery& delivery) {
  const protocol::Message& message = delivery.message;
  const auto error =
      attempt(message.method, [&] { session_.client.answer(message.id, result_of(delivery)); });
  if (error) session_.client.refuse(message.id, *error);
  inbox_.finish(delivery);
}

JsonText Server::result_of(const Delivery& delivery) {
  const std::string& method = delivery.message.method;
  if (phase_ == Phase::ShutDown) {
    throw RpcError(ErrorCode::InvalidRequest, "The server has been shut down.");
  }
  if (method == "initialize") return start(delivery.message.params);
  if (phase_ == Phase::Uninitialized) {
    throw RpcError(ErrorCode::ServerNotInitialized, "The first request must be `initialize`.");
  }
  const Interrupt cancelled = [&] {
    connection_.poll();
    return delivery.is_cancelled() || inbox_.is_abandoned();
  };
  // Diagnostics go first, or a steady stream of requests would hold them back. They are skipped
  // when an edit is already on its way to make them stale.
  report_diagnostics(session_, [&] { return cancelled() || inbox_.holds_edits(); });
  if (method == "shutdown") {
    phase_ = Phase::ShutDown;
    return Json();
  }
  if (cancelled()) throw cancellation();
  return dispatch_request(method, {session_, delivery.message.params, cancelled});
}

JsonText Server::start(const Json& params) {
  if (phase_ != Phase::Uninitialized) {
    throw RpcError(ErrorCode::InvalidRequest, "The server is already initialized.");
  }
  const Json result = initialize(session_, params);
  if (const Json& process = member(params, "processId"); process.is_number_integer()) {
    connection_.watch_process(process.get<long>());
  }
  phase_ = Phase::Running;
  return result;
}

void Server::serve_notification(const protocol::Message& message) {
  exited_ = message.method == "exit";
  if (exited_ || phase_ != Phase::Running) return;
  const auto error = attempt(
      message.method, [&] { dispatch_notification(message.method, session_, message.params); });
  if (error) log(LogLevel::Warning, message.method + " is ignored: " + error->what());
}

void Server::serve_response(const protocol::Message& message) {
  if (!message.error) return;
  log(LogLevel::Warning, "the client refused request " + message.id + ": " + message.error->what());
  if (message.id == session_.watcher_registration) session_.watcher_registration.clear();
}

void Server::serve_invalid(const protocol::Message& message) {
  log(LogLevel::Warning, message.error->what());
  session_.client.refuse(message.id, *message.error);
  // No editor shows an error without an id, and the user would only find a file unchecked.
  if (message.too_large && phase_ == Phase::Running) {
    session_.client.show_message(
        protocol::MessageType::Error,
        std::string("Camlet cannot read a file. ") + message.error->what());
  }
}

std::optional<RpcError> Server::attempt(std::string_view what, const std::function<void()>& work) {
  try {
    work();
    return std::nullopt;
  } catch (const RpcError& error) {
    return error;
  } catch (const LimitReached& limit) {
    session_.documents.start_afresh();
    return RpcError(ErrorCode::RequestFailed, limit.what());
  } catch (const std::exception& failure) {
    const std::string text = "Internal failure in " + std::string(what) + ": " + failure.what();
    log(LogLevel::Error, text);
    session_.documents.start_afresh();
    return RpcError(ErrorCode::InternalError, text);
  }
}

}  // namespace camlet::lsp
