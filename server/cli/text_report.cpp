#include "server/cli/text_report.h"

#include <algorithm>

#include "core/base/strings.h"

#include "server/cli/report.h"
#include "server/cli/safe_text.h"

namespace camlet::cli {
namespace {

constexpr std::string_view kIndent = "    ";
constexpr std::size_t kUsualColumns = 80;
constexpr std::size_t kPreviewBytes = 400;

// The width of the last line of `out`, whose escape sequences take no room.
std::size_t column_after(std::string_view out) {
  std::size_t column = 0;
  bool in_escape = false;
  for (std::size_t at = out.rfind('\n') + 1; at < out.size(); ++at) {
    in_escape = in_escape || out[at] == '\x1B';
    column += !in_escape && character_start(out, static_cast<std::uint32_t>(at)) == at ? 1 : 0;
    in_escape = in_escape && out[at] != 'm';
  }
  return column;
}

// Shows what is between backticks in bold, and indents every line after the first.
void append_message(std::string& out, std::string_view message, const SnippetFrame& frame) {
  const Palette& palette = frame.palette;
  const std::string safe = safe_lines(message);
  const std::vector<bool> is_code = code_bytes(safe);
  bool in_code = false;
  for (std::size_t start = 0, end = 0; start <= safe.size(); start = end + 1) {
    end = std::min(safe.find('\n', start), safe.size());
    const std::size_t column = start == 0 ? column_after(out) : kIndent.size();
    const std::string_view sentence = std::string_view(safe).substr(start, end - start);
    for (const std::string_view line : wrapped(sentence, column, kIndent.size(), frame.columns)) {
      if (line.data() != safe.data()) out.append("\n").append(kIndent);
      for (const char& byte : line) {
        if (in_code != is_code[&byte - safe.data()])
          out += in_code ? palette.reset : palette.strong;
        in_code = is_code[&byte - safe.data()];
        out += byte;
      }
    }
  }
  if (in_code) out += palette.reset;
  out += '\n';
}

void append_heading(std::string& out, const Source& source, std::optional<TextRange> range,
                    std::string_view kind, std::string_view color, const Palette& palette) {
  std::string place = safe_line(source.name()) + ':';
  if (range) place += source.line_and_column(range->start) + ':';
  palette.paint(out, palette.strong, place);
  out += ' ';
  palette.paint(out, color, kind);
  out += ": ";
}

SnippetFrame frame_for(const Source& source, const Palette& palette, std::size_t columns) {
  return {.palette = palette,
          .gutter = std::to_string(source.buffer().line_count()).size() + 1,
          .columns = columns};
}

void append_remark(std::string& out, const SnippetFrame& frame, std::string_view kind,
                   std::string_view color, std::string_view message) {
  out.append(frame.gutter + 1, ' ');
  frame.palette.paint(out, frame.palette.frame, "= ");
  frame.palette.paint(out, color, kind);
  out += ": ";
  append_message(out, message, frame);
}

std::string describe_suspects(const Source& source, const std::vector<TextRange>& suspects) {
  std::string text = "The mistake may instead be in ";
  for (const TextRange& suspect : suspects) {
    if (&suspect != &suspects.front()) text += " or ";
    text += short_quote(suspect.in(source.buffer().text())).value_or("the expression") + " at " +
            source.line_and_column(suspect.start);
  }
  return text + '.';
}

// The lines as they would be after the fix, if they are few.
void append_preview(std::string& out, const TextBuffer& buffer, std::vector<Diagnostic::Edit> edits,
                    SnippetFrame frame) {
  if (edits.empty()) return;
  std::stable_sort(edits.begin(), edits.end(), [](const auto& left, const auto& right) {
    return left.range.start < right.range.start;
  });
  const std::uint32_t first_line = buffer.line_of(edits.front().range.start);
  const TextRange lines = buffer.line_range(first_line)
                              .cover(buffer.line_range(buffer.line_of(edits.back().range.end)));
  if (lines.size() > kPreviewBytes) return;

  std::string fixed;
  std::vector<Mark> marks;
  Offset copied = lines.start;
  const auto copy_up_to = [&](Offset end) {
    if (end > copied) fixed += TextRange{copied, end}.in(buffer.text());
  };
  for (const Diagnostic::Edit& edit : edits) {
    copy_up_to(edit.range.start);
    copied = edit.range.end;
    // The blanks around new text are not worth a mark.
    const std::size_t end = edit.text.find_last_not_of(" \t\r\n") + 1;
    const std::size_t start = std::min(end, edit.text.find_first_not_of(" \t\r\n"));
    const TextRange added{static_cast<Offset>(start), static_cast<Offset>(end)};
    marks.push_back({added.shifted(static_cast<Offset>(fixed.size())),
                     edit.range.empty() ? '+' : '~',
                     frame.palette.help,
                     {},
                     true});
    fixed += edit.text;
  }
  copy_up_to(lines.end);
  frame.first_line += first_line;
  append_snippet(out, TextBuffer(fixed), marks, frame);
}

class TextReporter : public Reporter {
 public:
  explicit TextReporter(bool color) : palette_(Palette::of(color)) {}

  [[nodiscard]] Rendering render(const CheckedFile& file) const override {
    Rendering rendering{signature_listing(file), {}};
    for (const Diagnostic& diagnostic : file.diagnostics) {
      append_diagnostic(rendering.err, file.source, diagnostic, palette_, columns_);
    }
    return rendering;
  }

 private:
  Palette palette_;
  std::size_t columns_ = error_columns();
};

}  // namespace

std::size_t error_columns() {
  return errors_go_to_terminal() ? os::terminal_width().value_or(kUsualColumns) : kUnlimited;
}

void append_diagnostic(std::string& out, const Source& source, const Diagnostic& diagnostic,
                       const Palette& palette, std::size_t columns) {
  const std::string_view color = diagnostic.is_error() ? palette.error : palette.warning;
  std::string kind(name_of(diagnostic.severity()));
  kind.append("[").append(info(diagnostic.code).name).append("]");
  append_heading(out, source, diagnostic.range, kind, color, palette);
  const SnippetFrame frame = frame_for(source, palette, columns);
  append_message(out, diagnostic.message, frame);

  if (diagnostic.code != Code::SourceEncoding && source.buffer().size() > 0) {
    std::vector<Mark> marks{{diagnostic.range, '^', color, {}, true}};
    for (const Diagnostic::Related& related : diagnostic.related) {
      marks.push_back({related.range, '-', palette.frame, related.message});
    }
    append_snippet(out, source.buffer(), marks, frame);
  }
  if (const std::vector<TextRange> suspects = diagnostic.suspects_to_show(); !suspects.empty()) {
    append_remark(out, frame, "note", palette.strong, describe_suspects(source, suspects));
  }
  for (const Diagnostic::Fix& fix : diagnostic.fixes) {
    append_remark(out, frame, "help", palette.help, fix.title);
    if (diagnostic.is_error() && &fix == &diagnostic.fixes.front()) {
      append_preview(out, source.buffer(), fix.edits, frame);
    }
  }
  out += '\n';
}

void append_failure(std::string& out, const Source& source, std::optional<TextRange> range,
                    std::string_view message, const Palette& palette) {
  append_heading(out, source, range, name_of(Severity::Error), palette.error, palette);
  const SnippetFrame frame = frame_for(source, palette, error_columns());
  append_message(out, message, frame);
  if (range) {
    append_snippet(out, source.buffer(), {{*range, '^', palette.error, {}, true}}, frame);
  }
}

bool report_if_not_text(const Source& source, Console& console, const Palette& palette) {
  const std::optional<Diagnostic>& problem = source.encoding_problem();
  if (!problem || !problem->is_error()) return false;
  std::string text;
  append_diagnostic(text, source, *problem, palette);
  console.err(text);
  return true;
}

std::unique_ptr<Reporter> text_reporter(bool color) {
  return std::make_unique<TextReporter>(color);
}

}  // namespace camlet::cli
