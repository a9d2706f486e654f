#include "server/cli/console.h"

#include "server/cli/safe_text.h"

namespace camlet::cli {
namespace {

constexpr std::size_t kConsoleBufferBytes = std::size_t{16} << 10;
constexpr std::string_view kEraseLine = "\r\x1B[K";

}  // namespace

void Console::out(std::string_view text) { append(os::Stream::Output, text); }

void Console::err(std::string_view text) { append(os::Stream::Errors, text); }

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

void Console::append(os::Stream stream, std::string_view text) {
  if (text.empty()) return;
  if (progress_shown_) {
    progress_shown_ = false;
    buffer_ = kEraseLine;
  }
  if (stream != stream_ || buffer_.size() + text.size() > kConsoleBufferBytes) flush();
  stream_ = stream;
  if (text.size() > kConsoleBufferBytes) {
    write_all(text);
  } else {
    buffer_ += text;
  }
}

void Console::write_all(std::string_view text) {
  if (text.empty()) return;
  const std::error_code error = os::write(stream_, text);
  if (error && stream_ == os::Stream::Output) output_error_ = error;
}

bool errors_go_to_terminal() {
  return os::is_terminal(os::Stream::Errors) && os::variable("TERM") != "dumb";
}

bool use_color(ColorChoice choice) {
  if (choice != ColorChoice::Auto) return choice == ColorChoice::Always;
  return os::variable("NO_COLOR").empty() && errors_go_to_terminal();
}

}  // namespace camlet::cli
