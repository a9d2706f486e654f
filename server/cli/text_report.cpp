#include "server/cli/text_report.h"

#include <algorithm>

#include "server/cli/report.h"
#include "server/cli/safe_text.h"

namespace camlet::cli {
namespace {

constexpr std::size_t kSuspectsShown = 3;
constexpr std::size_t kQuotedBytes = 30;
constexpr std::size_t kPreviewBytes = 400;

// Shows what is between backticks in bold, and indents every line after the first.
void append_message(std::string& out, std::string_view message, const Palette& palette) {
  const std::string safe = safe_lines(message);
  bool in_code = false;
  for (std::string_view rest = safe; !rest.empty();) {
    const std::size_t stop =
        std::min(rest.find('\n'), palette.strong.empty() ? rest.size() : rest.find('`'));
    out += rest.substr(0, stop);
    if (stop >= rest.size()) break;
    if (rest[stop] == '\n') {
      out += "\n    ";
    } else {
      in_code = !in_code;
      out.append(in_code ? "" : palette.reset).append("`").append(in_code ? palette.strong : "");
    }
    rest.remove_prefix(stop + 1);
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

SnippetFrame frame_for(const Source& source, const Palette& palette) {
  return {palette, std::to_string(source.buffer().line_count()).size() + 1};
}

void append_remark(std::string& out, const SnippetFrame& frame, std::string_view kind,
                   std::string_view color, std::string_view message) {
  out.append(frame.gutter + 1, ' ');
  frame.palette.paint(out, frame.palette.frame, "= ");
  frame.palette.paint(out, color, kind);
  out += ": ";
  append_message(out, message, frame.palette);
}

std::string quote_start_of(std::string_view code) {
  const std::string_view start = code.substr(0, character_start(code, kQuotedBytes));
  const std::string_view line = start.substr(0, start.find_first_of("\r\n\t"));
  return '`' + std::string(line) + (line.size() < code.size() ? "...`" : "`");
}

std::string describe_suspects(const Source& source, const std::vector<TextRange>& suspects) {
  std::string text = "If this is right, look at ";
  const std::size_t count = std::min(suspects.size(), kSuspectsShown);
  for (std::size_t index = 0; index < count; ++index) {
    if (index > 0) text += index + 1 == count ? " or " : ", ";
    text += quote_start_of(suspects[index].in(source.buffer().text())) + " (" +
            source.line_and_column(suspects[index].start) + ')';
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
      append_diagnostic(rendering.err, file.source, diagnostic, palette_);
    }
    return rendering;
  }

 private:
  Palette palette_;
};

}  // namespace

void append_diagnostic(std::string& out, const Source& source, const Diagnostic& diagnostic,
                       const Palette& palette) {
  const std::string_view color = diagnostic.is_error() ? palette.error : palette.warning;
  std::string kind(name_of(diagnostic.severity()));
  kind.append("[").append(info(diagnostic.code).name).append("]");
  append_heading(out, source, diagnostic.range, kind, color, palette);
  append_message(out, diagnostic.message, palette);

  const SnippetFrame frame = frame_for(source, palette);
  if (diagnostic.code != Code::SourceEncoding && source.buffer().size() > 0) {
    std::vector<Mark> marks{{diagnostic.range, '^', color, {}, true}};
    for (const Diagnostic::Related& related : diagnostic.related) {
      marks.push_back({related.range, '-', palette.frame, related.message});
    }
    append_snippet(out, source.buffer(), marks, frame);
  }
  if (!diagnostic.suspects.empty()) {
    append_remark(out, frame, "note", palette.strong,
                  describe_suspects(source, diagnostic.suspects));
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
  append_message(out, message, palette);
  if (range) {
    append_snippet(out, source.buffer(), {{*range, '^', palette.error, {}, true}},
                   frame_for(source, palette));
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
