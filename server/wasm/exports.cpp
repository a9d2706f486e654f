// What the host calls. A module runs one command line. If that starts the language server, the host
// goes on to drive it, since a browser cannot wait for input.
#include <algorithm>
#include <utility>

#include "protocol/limits.h"
#include "server/command.h"
#include "server/lsp/disk_files.h"
#include "server/lsp/run.h"
#include "server/lsp/server.h"
#include "server/wasm/host.h"

// Apart from `call`, since it is asked between every two items.
extern "C" [[clang::import_module("host"), clang::import_name("hasInput")]] bool host_has_input();

namespace camlet {
namespace {

class HostedServer : public lsp::Connection {
 public:
  void send(std::string_view body) override {
    if (wasm::call("send", {}, body).error) inbox_.abandon();
  }

  void watch_process(long id) override { wasm::call("watchProcess", std::to_string(id)); }

  void poll() override {
    while (inbox_.queued_bytes() <= protocol::kMaxMessageBytes && host_has_input()) {
      reader_.feed(wasm::call("receive").bytes);
      inbox_.push(std::exchange(frames_, {}));
    }
  }

  int serve(bool is_last) {
    const auto is_over = [&] { return server_.has_exited() || inbox_.is_abandoned(); };
    do {
      poll();
      server_.catch_up();
    } while (!is_over() && host_has_input());
    return is_last || is_over() ? server_.exit_status() : kStillServing;
  }

  int tidy_up() {
    server_.tidy_up();
    return static_cast<int>(server_.quiet_time().count());
  }

 private:
  lsp::Inbox inbox_;
  lsp::DiskFiles files_;
  lsp::Server server_{inbox_, *this, files_};
  std::vector<protocol::Frame> frames_;
  protocol::FrameReader reader_{
      [this](protocol::Frame frame) { frames_.push_back(std::move(frame)); }};
};

HostedServer* hosted = nullptr;  // It lasts as long as the module.

}  // namespace

int run_language_server(const ServerOptions& options) {
  hosted = new HostedServer;
  if (options.client_process_id) hosted->watch_process(*options.client_process_id);
  return kStillServing;
}

// `run` and `serve` return the exit status, or kStillServing.
extern "C" {

[[clang::export_name("run")]] int camlet_run() {
  const std::vector<std::string> arguments = wasm::parts_of(wasm::call("arguments").bytes);
  std::vector<const char*> argv{"camlet"};
  for (const std::string& argument : arguments) argv.push_back(argument.c_str());
  return cli::run(static_cast<int>(argv.size()), argv.data());
}

// Serves all that has arrived. `is_last` says that no more will.
[[clang::export_name("serve")]] int camlet_serve(bool is_last) { return hosted->serve(is_last); }

// The work of a quiet moment. Returns the milliseconds until the next one.
[[clang::export_name("tidyUp")]] int camlet_tidy_up() { return hosted->tidy_up(); }
}

}  // namespace camlet
