#include "tests/server/server_process.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <fstream>
#include <thread>

namespace camlet::testing {
namespace {

// Only a hang reaches it.
constexpr int kPatienceMs = 60'000;

void require_success(bool succeeded, const char* what) {
  if (!succeeded) throw std::runtime_error(what);
}

std::vector<char*> null_terminated(Lines& words) {
  std::vector<char*> pointers(words.size() + 1);
  std::transform(words.begin(), words.end(), pointers.begin(),
                 [](std::string& word) { return word.data(); });
  return pointers;
}

}  // namespace

ServerProcess::ServerProcess(const Lines& arguments, Channel channel, std::string_view input) {
  std::signal(SIGPIPE, SIG_IGN);
  std::string pattern = std::filesystem::temp_directory_path() / "camlet-test-XXXXXX";
  require_success(mkdtemp(pattern.data()) != nullptr, "mkdtemp failed");
  folder_ = pattern;

  // The reading end, then the writing end.
  std::array<int, 2> in{-1, -1};
  std::array<int, 2> out{-1, -1};
  if (channel == Channel::Pipes) {
    require_success(pipe2(in.data(), O_CLOEXEC) == 0 && pipe2(out.data(), O_CLOEXEC) == 0, "pipe");
  } else if (channel == Channel::Socket) {
    require_success(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, in.data()) == 0, "socket");
    out = {fcntl(in[1], F_DUPFD_CLOEXEC, 0), fcntl(in[0], F_DUPFD_CLOEXEC, 0)};
  } else {
    std::ofstream(folder_ / "in") << input;
    in[0] = open((folder_ / "in").c_str(), O_RDONLY | O_CLOEXEC);
    out[1] = open((folder_ / "out").c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
    out[0] = open((folder_ / "out").c_str(), O_RDONLY | O_CLOEXEC);
  }
  spawn(arguments, in[0], out[1]);
  close(in[0]);
  close(out[1]);
  input_ = in[1];
  output_ = out[0];
  if (channel != Channel::Files) write(input);
}

ServerProcess::~ServerProcess() {
  if (id_ != 0) {
    kill(id_, SIGKILL);
    waitpid(id_, nullptr, 0);
  }
  close_input();
  close_output();
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

void ServerProcess::spawn(const Lines& arguments, int input, int output) {
  Lines words{CAMLET_BINARY};
  words.insert(words.end(), arguments.begin(), arguments.end());
  Lines environment{"PATH=", "XDG_CACHE_HOME=" + folder_.string()};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawn_file_actions_addchdir_np(&actions, folder_.c_str());
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "err", O_WRONLY | O_CREAT, 0600);
  const int status =
      posix_spawn(&id_, CAMLET_BINARY, &actions, nullptr, null_terminated(words).data(),
                  null_terminated(environment).data());
  posix_spawn_file_actions_destroy(&actions);
  require_success(status == 0, "cannot start " CAMLET_BINARY);
}

void ServerProcess::write(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t written = ::write(input_, bytes.data(), bytes.size());
    require_success(written > 0, "the server closed its input");
    bytes.remove_prefix(written);
  }
}

Json ServerProcess::answer(const Json& id) {
  while (true) {
    Json message = next_message();
    if (message.contains("method")) {
      methods.push_back(message["method"]);
    } else if (message.at("id") == id) {
      return message;
    }
  }
}

Json ServerProcess::next_message() {
  while (frames_.empty()) {
    pollfd ready{output_, POLLIN, 0};
    require_success(poll(&ready, 1, kPatienceMs) == 1, "the server does not answer");
    std::array<char, 4096> bytes{};
    const ssize_t size = read(output_, bytes.data(), bytes.size());
    require_success(size > 0, "the server closed its output");
    reader_.feed({bytes.data(), static_cast<std::size_t>(size)});
  }
  const protocol::Frame frame = std::move(frames_.front());
  frames_.pop_front();
  require_success(frame.refusal.empty(), "the server wrote something other than a message");
  return Json::parse(frame.body);
}

void ServerProcess::close_input() {
  if (input_ != -1) close(std::exchange(input_, -1));
}

void ServerProcess::close_output() {
  if (output_ != -1) close(std::exchange(output_, -1));
}

int ServerProcess::exit_status() {
  int status = 0;
  for (int waited = 0; waitpid(id_, &status, WNOHANG) == 0; ++waited) {
    require_success(waited < kPatienceMs, "the server does not end");
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
  id_ = 0;
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

std::string ServerProcess::standard_error() const { return contents_of(folder_ / "err"); }

std::string contents_of(const std::filesystem::path& path) {
  std::ifstream file(path);
  return {std::istreambuf_iterator<char>(file), {}};
}

}  // namespace camlet::testing
