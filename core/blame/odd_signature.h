#pragma once

// A value that does not match its `val`, where its uses show that the `val` is what is wrong.

#include "core/blame/locate/trials.h"
#include "core/types/modules/difference.h"

namespace camlet::blame {

// Past this many in one module, mismatches stay at their definitions.
inline constexpr std::size_t kMostRespecified = 4;

struct Respecified {
  TextEdit edit;               // In the item that holds the `val`.
  std::vector<Entry> exports;  // Of that item, once it is edited.
};

// Gives the `val` its definition's type, keeping what is written of the parts that agree. Empty if
// the shortfall is not a value's type, or if that type cannot be written in the signature.
[[nodiscard]] std::optional<Respecified> respecify(TypeStore& store, const ItemSource& signature,
                                                   const Shortfall& shortfall);

// Whether something that uses the definition directly would fail if it had the promised type.
[[nodiscard]] bool uses_need_own_type(Trials& trials, const Shortfall& shortfall);

}  // namespace camlet::blame
