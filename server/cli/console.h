#pragma once

#include <string>
#include <string_view>

#include "server/cli/options.h"
#include "server/files/os.h"

namespace camlet::cli {

// Standard output and standard error behind one buffer, so that writes are few and stay in order.
class Console {
 public:
  void out(std::string_view text);
  void err(std::string_view text);
  // `camlet: MESSAGE` on standard error.
  void complain(std::string_view message);
  // Shows a line on standard error until anything else is written.
  void show_progress(std::string_view line);
  void flush();

  // Why standard output could not be written, if it could not.
  [[nodiscard]] std::error_code output_error() const { return output_error_; }

 private:
  void append(os::Stream stream, std::string_view text);
  void write_all(std::string_view text);

  std::string buffer_;
  os::Stream stream_ = os::Stream::Errors;  // Where the buffer will go.
  bool progress_shown_ = false;
  std::error_code output_error_;
};

// Whether standard error is a terminal that understands escape sequences.
[[nodiscard]] bool errors_go_to_terminal();
[[nodiscard]] bool use_color(ColorChoice choice);

}  // namespace camlet::cli
