#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "tests/oracle/grammar.h"

namespace camlet::oracle {

// A random program, the same on every machine for one seed. About one in three is given an
// expression of the wrong type on purpose. Each case of a match starts a line.
[[nodiscard]] std::string generate_program(std::span<const Topic> grammar, std::uint32_t seed);

// Well-typed functions that consist of one large match each.
[[nodiscard]] std::string generate_matches(std::span<const Topic> grammar, std::uint32_t seed);

}  // namespace camlet::oracle
