#pragma once

#include <cstdint>
#include <new>
#include <stdexcept>
#include <string>

#include "core/base/limits.h"

namespace camlet::cli {

enum class ExitStatus : std::uint8_t { Clean = 0, FoundErrors = 1, CouldNotRun = 2 };

// Why the job cannot be done, in words for the user. It leads to ExitStatus::CouldNotRun.
class Refusal : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Any other exception, in words for the user.
[[nodiscard]] inline std::string describe(const std::exception& failure) {
  if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr) return "out of memory";
  if (dynamic_cast<const LimitReached*>(&failure) != nullptr) return failure.what();
  return std::string("internal error: ") + failure.what();
}

}  // namespace camlet::cli
