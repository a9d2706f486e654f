#pragma once

#include <span>

#include "core/types/declaration.h"

namespace camlet {

// Whether two lists of entries with interned types differ only in the identities that they declare.
// An item whose new exports are so keeps its old ones, and what uses them need not be inferred
// again.
[[nodiscard]] bool equivalent(std::span<const Entry> left, std::span<const Entry> right);

// Makes `now`, which nothing has looked into yet, a revision of `before` if the two modules differ
// only in their values, at any depth.
void revise_if_types_agree(Path* before, Path* now);

}  // namespace camlet
