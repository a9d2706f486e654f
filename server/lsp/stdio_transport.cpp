#include "server/lsp/stdio_transport.h"

#include <fcntl.h>
#include <unistd.h>

#include <utility>  // Before Asio 1.74, which uses it without including it.

#include <array>
#include <boost/asio/executor_work_guard.hpp>
#include <boost/asio/io_context.hpp>
#include <boost/asio/posix/stream_descriptor.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/write.hpp>
#include <csignal>
#include <cstdlib>
#include <limits>
#include <thread>

#include "protocol/limits.h"
#include "server/lsp/inbox.h"
#include "server/lsp/log.h"

namespace camlet::lsp {
namespace {

namespace asio = boost::asio;
using boost::system::error_code;
using namespace std::chrono_literals;

constexpr std::size_t kReadBytes = std::size_t{64} << 10;
// With this much queued, reading pauses until the server catches up.
constexpr std::size_t kBacklogBytes = protocol::kMaxMessageBytes;
constexpr auto kBacklogPause = 5ms;
constexpr auto kProcessPoll = 250ms;
// How long the workspace's thread has to notice that the client is gone.
constexpr auto kGrace = 400ms;

bool process_exists(long id) {
  if (id <= 0 || id > std::numeric_limits<pid_t>::max()) return false;
  return kill(static_cast<pid_t>(id), 0) == 0 || errno == EPERM;
}

// Asio makes a descriptor non-blocking, and the shell that started us shares that flag.
class SavedFlags {
 public:
  explicit SavedFlags(int descriptor)
      : descriptor_(descriptor), flags_(fcntl(descriptor, F_GETFL)) {
    if (flags_ == -1) throw std::runtime_error("standard input or output is closed");
  }
  ~SavedFlags() { restore(); }
  void restore() const { fcntl(descriptor_, F_SETFL, flags_); }

 private:
  int descriptor_;
  int flags_;
};

}  // namespace

class StdioTransport::Loop {
 public:
  explicit Loop(Inbox& inbox) : inbox_(inbox) {
    read();
    watch_output();
    thread_ = std::thread([this] { run(); });
  }

  ~Loop() {
    io_.stop();
    thread_.join();
  }

  void send(std::string_view body) {
    const std::string header = protocol::frame_header(body.size());
    const std::array buffers{asio::buffer(header), asio::buffer(body)};
    error_code error;
    asio::write(output_, buffers, error);
    if (error) inbox_.abandon();
  }

  void watch_process(long id) {
    // In a container the client's process may never be visible, which does not mean that it ended.
    if (!process_exists(id)) return;
    asio::post(io_, [this, id] { poll_process(id); });
  }

 private:
  void run() {
    const auto busy = asio::make_work_guard(io_);
    try {
      io_.run();
    } catch (const std::exception& failure) {
      log(LogLevel::Error, std::string("cannot read the input: ") + failure.what());
      inbox_.close();
    }
  }

  void read() {
    if (inbox_.queued_bytes() > kBacklogBytes) {
      after(kBacklogPause, [this] { read(); });
      return;
    }
    input_.async_read_some(asio::buffer(bytes_.get(), kReadBytes),
                           [this](error_code error, std::size_t size) { received(error, size); });
  }

  void received(error_code error, std::size_t size) {
    reader_.feed({bytes_.get(), size});
    inbox_.push(std::exchange(frames_, {}));
    if (error) {
      inbox_.close();
    } else {
      read();
    }
  }

  // Fails at once for a regular file, which cannot be closed from the other end.
  void watch_output() {
    watched_output_.async_wait(asio::posix::descriptor::wait_error, [this](error_code error) {
      if (!error) give_up("the output is closed");
    });
  }

  void poll_process(long id) {
    if (process_exists(id)) {
      after(kProcessPoll, [this, id] { poll_process(id); });
    } else {
      give_up("the client's process has ended");
    }
  }

  void give_up(std::string_view reason) {
    log(LogLevel::Info, reason);
    inbox_.abandon();
    // The other thread may be deep in one item, or stuck writing to a pipe that nobody reads.
    after(kGrace, [this] {
      input_flags_.restore();
      output_flags_.restore();
      std::_Exit(EXIT_FAILURE);
    });
  }

  void after(std::chrono::milliseconds delay, std::function<void()> action) {
    const auto timer = std::make_shared<asio::steady_timer>(io_, delay);
    timer->async_wait([timer, action = std::move(action)](error_code) { action(); });
  }

  Inbox& inbox_;
  SavedFlags input_flags_{STDIN_FILENO};
  SavedFlags output_flags_{STDOUT_FILENO};
  asio::io_context io_;
  asio::posix::stream_descriptor input_{io_, dup(STDIN_FILENO)};
  // One object for each thread, since Asio's are not to be shared.
  asio::posix::stream_descriptor output_{io_, dup(STDOUT_FILENO)};
  asio::posix::stream_descriptor watched_output_{io_, dup(STDOUT_FILENO)};
  std::unique_ptr<char[]> bytes_{new char[kReadBytes]};
  std::vector<protocol::Frame> frames_;
  protocol::FrameReader reader_{
      [this](protocol::Frame frame) { frames_.push_back(std::move(frame)); }};
  std::thread thread_;
};

StdioTransport::StdioTransport(Inbox& inbox) : loop_(std::make_unique<Loop>(inbox)) {
  std::signal(SIGPIPE, SIG_IGN);
}

StdioTransport::~StdioTransport() = default;

void StdioTransport::send(std::string_view body) { loop_->send(body); }

void StdioTransport::watch_process(long id) { loop_->watch_process(id); }

}  // namespace camlet::lsp
