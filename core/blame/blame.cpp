#include "core/blame/blame.h"

namespace camlet {

std::vector<ItemDiagnostic> diagnose(Surroundings& /*surroundings*/, const TypedItem& typed) {
  return typed.diagnostics;
}

}  // namespace camlet
