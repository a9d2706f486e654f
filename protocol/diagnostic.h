#pragma once

// Diagnostics go out on every keystroke, so they are written straight to text, with no JSON tree.

#include <string>
#include <string_view>
#include <vector>

#include "protocol/enums.h"
#include "protocol/position.h"

namespace camlet::protocol {

struct RelatedInformation {
  std::string_view uri;
  Range range;
  std::string_view message;
};

struct Diagnostic {
  Range range;
  DiagnosticSeverity severity = DiagnosticSeverity::Error;
  std::string_view code;  // Left out if empty.
  std::string_view source;
  std::string_view message;
  bool unnecessary = false;
  std::vector<RelatedInformation> related;
};

// Appends a JSON object.
void append_diagnostic(std::string& out, const Diagnostic& diagnostic);

}  // namespace camlet::protocol
