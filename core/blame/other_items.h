#pragma once

// The checker sees one item, so it cannot point into another: at a member that falls short of its
// module's signature, at what the signature says, or at an earlier declaration of a name.

#include "core/blame/blame.h"

namespace camlet::blame {

// Gives those of the failing item's diagnostics such places. Returns whether the item is a closer
// whose errors are then all as they should be; `explained` is as in its ItemReport.
bool point_into_other_items(Surroundings& surroundings, TypedItem& typed,
                            std::vector<ItemKey>& explained);

}  // namespace camlet::blame
