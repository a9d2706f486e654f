#pragma once

#include <string>
#include <system_error>

namespace camlet {

struct ReadResult {
  std::string bytes;
  std::error_code error;
};

// Both stop soon after the limit on a file's size, so that endless input cannot exhaust memory.
[[nodiscard]] ReadResult read_bytes(const std::string& path);
[[nodiscard]] ReadResult read_standard_input();

}  // namespace camlet
