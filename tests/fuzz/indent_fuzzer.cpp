// The indenter on any bytes: it may change only the blanks that start lines.

#include "core/indent/indent.h"
#include "tests/fuzz/requirements.h"

namespace camlet::testing {
namespace {

void require_only_blanks_change(std::string_view text, const std::vector<TextEdit>& edits) {
  Offset done = 0;
  for (const TextEdit& edit : edits) {
    require_inside(edit.range, text.size());
    require(done <= edit.range.start);
    require(edit.range.start == 0 || text[edit.range.start - 1] == '\n' ||
            text[edit.range.start - 1] == '\r');
    require(edit.range.in(text).find_first_not_of(" \t") == std::string_view::npos);
    require(edit.text.find_first_not_of(' ') == std::string::npos);
    done = edit.range.end;
  }
}

}  // namespace
}  // namespace camlet::testing

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace camlet;
  const std::string text(reinterpret_cast<const char*>(data), size);
  const TextBuffer buffer(text);
  const auto dialect = static_cast<Dialect>(size % 3);
  const auto line = static_cast<std::uint32_t>(size % 7);
  for (const std::vector<TextEdit>& edits : {
           indent::edits_for(buffer, indent::line_starts(buffer, dialect)),
           indent::edits_for(buffer,
                             indent::line_starts_with_comments(buffer, dialect, {line, line + 2})),
           indent::edits_after_typing(buffer, dialect, buffer.size()),
           indent::edits_after_typing(buffer, dialect, buffer.size() / 2),
       }) {
    testing::require_only_blanks_change(text, edits);
  }
  return 0;
}
