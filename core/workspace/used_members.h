#pragma once

#include "core/workspace/item.h"

namespace camlet {

// Whether the item would come out the same if one of its look-ups gave `now`: that is a revision of
// the module that it got, and it names only members that are alike in both.
[[nodiscard]] bool uses_only_same_members(const Item& item, const Lookup& lookup, const Entry& now);

}  // namespace camlet
