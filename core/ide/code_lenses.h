#pragma once

#include "core/ide/results.h"

namespace camlet::ide {

struct CodeLens {
  TextRange range;    // The defined name.
  std::string title;  // Its type.
};

// One for each value that a top-level `let` defines.
[[nodiscard]] std::vector<CodeLens> code_lenses(Document& document);

}  // namespace camlet::ide
