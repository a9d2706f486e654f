#pragma once

#include "core/analysis/document.h"

namespace camlet {

// For each of the item's exports whose type the rest of the file leaves weak.
[[nodiscard]] std::vector<ItemDiagnostic> weak_type_warnings(const Item& item);

}  // namespace camlet
