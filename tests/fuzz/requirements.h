#pragma once

// What the fuzzers ask of any result.

#include <cstdlib>

#include "core/diagnostics/diagnostic.h"

namespace camlet::testing {

inline void require(bool holds) {
  if (!holds) std::abort();
}

inline void require_inside(TextRange range, std::size_t size) {
  require(range.start <= range.end && range.end <= size);
}

// For a file of this size.
inline void require_sound(const Diagnostic& diagnostic, std::size_t size) {
  require(!diagnostic.message.empty());
  require_inside(diagnostic.range, size);
  for (const auto& related : diagnostic.related) require_inside(related.range, size);
  for (const TextRange suspect : diagnostic.suspects) require_inside(suspect, size);
  for (const auto& fix : diagnostic.fixes) {
    for (const auto& edit : fix.edits) require_inside(edit.range, size);
  }
}

}  // namespace camlet::testing
