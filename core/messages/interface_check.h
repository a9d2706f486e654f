#pragma once

#include <string>
#include <vector>

#include "core/diagnostics/code.h"
#include "core/types/modules/difference.h"
#include "core/types/store.h"

namespace camlet {

// What is wrong with something that a file exports, or fails to.
struct ExportError {
  std::string message;
  DefId implementation;  // None if it is missing.
  DefId specification;
  Code code = Code::SignatureMismatch;
  std::optional<Shortfall> shortfall;
};

// Checks the exports of an `.ml` against those of its `.mli`.
struct InterfaceCheck {
  std::vector<ExportError> mismatches;
  std::vector<SignatureLink> links;
};
[[nodiscard]] InterfaceCheck check_interface(TypeStore& store,
                                             const std::vector<Entry>& implementation,
                                             const ModuleType* interface);

}  // namespace camlet
