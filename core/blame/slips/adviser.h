#pragma once

// Tries the slips that might explain a diagnostic.

#include "core/blame/locate/slice.h"
#include "core/blame/slips/slip.h"

namespace camlet::blame {

struct SlipFound {
  ItemDiagnostic diagnostic;  // But for its code.
  const ExaminedItem* fixed_item;
  const EditResult* result;  // Of its first fix.
};

// Looks at the mistake's node and those around it.
[[nodiscard]] std::optional<SlipFound> find_slip_around(Trials& trials, std::uint32_t mistake);
// Looks at the other places that take part in a conflict.
[[nodiscard]] std::optional<SlipFound> find_slip_within(Trials& trials, const ErrorSlice& slice);

// Adds the likely cause and its fix to a warning about a match or a statement, or to an assignment
// that the parser refused.
void add_cause(Trials& trials, ItemDiagnostic& diagnostic);

}  // namespace camlet::blame
