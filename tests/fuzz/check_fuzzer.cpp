// The parser, the checker and blame on any bytes. The length picks the dialect.

#include "core/workspace/workspace.h"
#include "tests/fuzz/requirements.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace camlet;
  // Shared, so that the standard library is not analysed again for every input.
  static Workspace workspace;
  const Dialect dialect = size % 8 == 0   ? Dialect::Lambda
                          : size % 8 == 1 ? Dialect::Interface
                                          : Dialect::Ml;
  Document& document =
      workspace.open("input", {reinterpret_cast<const char*>(data), size}, dialect);
  workspace.analyse(document);
  for (const Diagnostic& diagnostic : document.diagnostics().diagnostics)
    testing::require_sound(diagnostic, size);
  static_cast<void>(document.signature_text());
  workspace.close(document);
  workspace.collect_garbage();
  return 0;
}
