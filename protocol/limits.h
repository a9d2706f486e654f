#pragma once

// A message past one of these is answered with an error, and the next message is served.

#include <cstddef>

namespace camlet::protocol {

inline constexpr std::size_t kMaxMessageBytes = std::size_t{64} << 20;
inline constexpr std::size_t kMaxJsonDepth = 128;
// A value takes some fifty bytes once parsed, so the size of a message alone is too weak a bound.
inline constexpr std::size_t kMaxJsonValues = 2'000'000;

}  // namespace camlet::protocol
