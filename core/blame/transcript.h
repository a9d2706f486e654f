#pragma once

#include "core/diagnostics/diagnostic.h"

namespace camlet {

// A session that was pasted from the toplevel is one mistake, though each of its prompts and
// answers is an item that fails. Leaves one error for it, whose fix keeps only what was typed.
// Requires a file's diagnostics in source order.
void merge_transcript(std::string_view text, std::vector<Diagnostic>& diagnostics);

}  // namespace camlet
