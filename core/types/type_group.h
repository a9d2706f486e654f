#pragma once

// Properties of types that are declared together, and may mention one another.

#include <span>
#include <vector>

#include "core/types/store.h"

namespace camlet {

struct GroupMember {
  Path* ident;
  TypeDecl* decl;
};

// Positions of abbreviations that lead back to themselves: enough to break every cycle.
[[nodiscard]] std::vector<std::size_t> cyclic_abbreviations(std::span<const GroupMember> group);

// Replaces the declared variance of each type that has a definition by the least one that the
// definition allows. Requires each ident to carry its `decl`.
void infer_variance(std::span<const GroupMember> group);

[[nodiscard]] inline bool within(Variance inner, Variance outer) {
  return (!inner.positive || outer.positive) && (!inner.negative || outer.negative);
}

}  // namespace camlet
