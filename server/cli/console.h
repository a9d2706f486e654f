#pragma once

#include <string>
#include <string_view>

#include "server/cli/options.h"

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

  // Why standard output could not be written, or 0.
  [[nodiscard]] int output_errno() const { return output_errno_; }

 private:
  void append(int descriptor, std::string_view text);
  void write_all(std::string_view text);

  std::string buffer_;
  int descriptor_ = -1;  // Where the buffer will go.
  bool progress_shown_ = false;
  int output_errno_ = 0;
};

// Whether standard error is a terminal that understands escape sequences.
[[nodiscard]] bool errors_go_to_terminal();
[[nodiscard]] bool use_color(ColorChoice choice);
// Of the terminal on standard output, if it is one.
[[nodiscard]] std::optional<std::size_t> terminal_width();

}  // namespace camlet::cli
