// Sequences of edits against a fresh analysis. The input is cut at `$`: the first piece is the
// file, and each later one is an edit: where (as a share of the text), how many bytes go, and what
// comes.

#include <cstdlib>
#include <iostream>

#include "tests/support/snapshot.h"

namespace camlet::testing {
namespace {

std::string_view take_piece(std::string_view& input) {
  const std::string_view piece = input.substr(0, input.find('$'));
  input.remove_prefix(std::min(input.size(), piece.size() + 1));
  return piece;
}

void apply_edit(Document& document, std::string_view edit) {
  if (edit.size() < 2) return;
  const Offset size = document.buffer().size();
  const Offset start = size * static_cast<unsigned char>(edit[0]) / 255;
  const Offset end = std::min<Offset>(size, start + static_cast<unsigned char>(edit[1]) % 32);
  document.workspace().edit(document, {start, end}, edit.substr(2));
}

std::string analysed_snapshot(Document& document) {
  document.workspace().analyse(document);
  return snapshot_of(document);
}

void run_edits(std::string_view input) {
  // Shared, so that the standard library is not analysed again for every input.
  static Workspace workspace;
  Document& edited = workspace.open("file", take_piece(input), Dialect::Ml);
  while (!input.empty()) {
    workspace.analyse(edited);
    static_cast<void>(edited.diagnostics());
    apply_edit(edited, take_piece(input));
  }
  const std::string text(edited.text());
  const std::string incremental = analysed_snapshot(edited);
  workspace.close(edited);

  Document& fresh = workspace.open("file", text, Dialect::Ml);
  if (const std::string expected = analysed_snapshot(fresh); incremental != expected) {
    std::cerr << text << "\n--- edited\n" << incremental << "--- fresh\n" << expected;
    std::abort();
  }
  workspace.close(fresh);
  workspace.collect_garbage();
}

}  // namespace
}  // namespace camlet::testing

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  camlet::testing::run_edits({reinterpret_cast<const char*>(data), size});
  return 0;
}
