#pragma once

// Past one of these, the answer is `limit-exceeded` for the item and the rest of the file goes on.

#include <cstddef>
#include <cstdint>
#include <stdexcept>

namespace camlet {

// Thrown when an item needs more than it is allowed; inference reports it.
struct LimitReached : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Only the WebAssembly build can run out of stack: see stack.h.
inline constexpr const char* kTooDeepForEngine =
    "This is too deep for the stack that WebAssembly has here. The native build can take it.";

}  // namespace camlet

namespace camlet::limits {

inline constexpr std::size_t kFileBytes = std::size_t{32} << 20;
// Brackets, comments and other constructs inside one another. Chains do not count.
inline constexpr std::uint32_t kNesting = 2'000;
// Height of a tree, counting each link of a chain such as `a + b + c` or `let ... in let ... in`.
inline constexpr std::uint32_t kTreeHeight = 250'000;
// Constructors and variables in a type, as it would be written out.
inline constexpr std::uint32_t kTypeSize = 1'000'000;
// Steps over types for one item: this many, and kTypeWorkPerNode more for each node of its tree.
inline constexpr std::uint64_t kTypeWork = 5'000'000;
inline constexpr std::uint64_t kTypeWorkPerNode = 50;
// Abbreviations expanded for one item, likewise.
inline constexpr std::uint64_t kExpansions = 500'000;
inline constexpr std::uint64_t kExpansionsPerNode = 50;
// Signature entries that one item may create.
inline constexpr std::uint32_t kSignatureEntries = 200'000;
// Steps to analyse the cases of one match.
inline constexpr std::uint64_t kMatchWork = 20'000'000;

// Past this many failing items in a file, errors stay where the checker met them.
inline constexpr std::size_t kRankedItems = 500;

}  // namespace camlet::limits
