#pragma once

#include "core/infer/infer.h"

namespace camlet {

// Says what the failure's node is, what is needed there and why, with its code and related places.
// It prints the types as they stand at the time of the call, and `typed` may be half filled.
[[nodiscard]] ItemDiagnostic describe_failure(const ItemInput& input, const TypedItem& typed,
                                              const TypeStore& store, const Failure& failure);

}  // namespace camlet
