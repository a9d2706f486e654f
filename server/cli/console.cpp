#include "server/cli/console.h"

#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

#include "server/cli/safe_text.h"

namespace camlet::cli {
namespace {

constexpr std::size_t kConsoleBufferBytes = std::size_t{16} << 10;
constexpr std::string_view kEraseLine = "\r\x1B[K";

std::string_view environment_variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

}  // namespace

void Console::out(std::string_view text) { append(STDOUT_FILENO, text); }

void Console::err(std::string_view text) { append(STDERR_FILENO, text); }

void Console::complain(std::string_view message) { err("camlet: " + safe_line(message) + "\n"); }

void Console::show_progress(std::string_view line) {
  err(line);
  flush();
  progress_shown_ = true;
}

void Console::flush() {
  write_all(buffer_);
  buffer_.clear();
}

void Console::append(int descriptor, std::string_view text) {
  if (text.empty()) return;
  if (progress_shown_) {
    progress_shown_ = false;
    buffer_ = kEraseLine;
  }
  if (descriptor != descriptor_ || buffer_.size() + text.size() > kConsoleBufferBytes) flush();
  descriptor_ = descriptor;
  if (text.size() > kConsoleBufferBytes) {
    write_all(text);
  } else {
    buffer_ += text;
  }
}

void Console::write_all(std::string_view text) {
  while (!text.empty()) {
    const ssize_t count = write(descriptor_, text.data(), text.size());
    if (count >= 0) {
      text.remove_prefix(static_cast<std::size_t>(count));
    } else if (errno == EAGAIN) {  // Node.js hands its children pipes that do not block.
      pollfd writable{descriptor_, POLLOUT, 0};
      poll(&writable, 1, -1);
    } else if (errno != EINTR) {
      if (descriptor_ == STDOUT_FILENO) output_errno_ = errno;
      return;
    }
  }
}

bool errors_go_to_terminal() {
  return isatty(STDERR_FILENO) != 0 && environment_variable("TERM") != "dumb";
}

bool use_color(ColorChoice choice) {
  if (choice != ColorChoice::Auto) return choice == ColorChoice::Always;
  return environment_variable("NO_COLOR").empty() && errors_go_to_terminal();
}

std::optional<std::size_t> terminal_width() {
  winsize size{};
  if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_col == 0) return std::nullopt;
  return size.ws_col;
}

}  // namespace camlet::cli
