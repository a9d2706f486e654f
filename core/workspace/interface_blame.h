#pragma once

#include "core/messages/interface_check.h"
#include "core/workspace/document.h"

namespace camlet {

// If the `.mli` is at odds with both a definition and its uses in this file, says so in the error
// and adds the fix that rewrites the `val`.
void blame_interface(Document& document, const Shortfall& shortfall, Diagnostic& error);

}  // namespace camlet
