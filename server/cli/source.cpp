#include "server/cli/source.h"

#include <algorithm>
#include <list>
#include <mutex>

#include "server/cli/exit_status.h"
#include "server/cli/safe_text.h"
#include "server/files/disk_reader.h"
#include "server/files/os.h"

namespace camlet::cli {
namespace {

constexpr Offset kMilestoneBytes = 256;

}  // namespace

std::string bytes_of(const Input& input) {
  if (input.kind == Input::Kind::Text || input.kind == Input::Kind::BuildFile) return input.text;
  os::ReadResult read =
      input.kind == Input::Kind::File ? os::read_bytes(input.name) : os::read_standard_input();
  if (read.error) throw Refusal("cannot read " + input.name + ": " + read.error.message());
  return std::move(read.bytes);
}

Source::Source(Workspace& workspace, const Input& input)
    : name_(input.name),
      decoded_(decode(bytes_of(input))),
      is_code_(input.kind != Input::Kind::BuildFile),
      problem_(is_code_ ? camlet::encoding_problem(decoded_, input.dialect) : input.problem),
      // What is not text stands alone, or it would seem to define nothing of its interface.
      document_(
          &workspace.open(is_code_ && decoded_.is_text() ? input.workspace_path : "<unreadable>",
                          decoded_.text, input.dialect)) {
  // The document has its own copy, and the analysis can use this memory instead of fresh pages.
  std::string().swap(decoded_.text);
  if (is_code_) workspace.analyse(*document_);
}

std::vector<Diagnostic> Source::diagnostics() const {
  // What was misread has errors that are not the author's.
  if (problem_ && problem_->is_error()) return {*problem_};
  if (!is_code_) return {};
  std::vector<Diagnostic> all = document_->diagnostics().diagnostics;
  if (problem_) {
    const auto later = std::find_if(all.begin(), all.end(), [&](const Diagnostic& other) {
      return other.range.start >= problem_->range.start;
    });
    all.insert(later, *problem_);
  }
  return all;
}

Place Source::place_of(Offset offset) const {
  offset = std::min(offset, buffer().size());
  const std::uint32_t line = buffer().line_of(offset);
  const TextRange whole = buffer().line_range(line);
  const Offset end = std::min(offset, whole.end);
  const Milestone milestone = milestone_before(end, whole);
  const std::string_view rest = TextRange{milestone.offset, end}.in(buffer().text());
  return {line + 1, milestone.column + count_columns(rest, ColumnUnit::Utf32) + 1,
          decoded_.saved_offset(offset)};
}

std::string Source::line_and_column(Offset offset) const {
  const Place place = place_of(offset);
  return std::to_string(place.line) + ':' + std::to_string(place.column);
}

Source::Milestone Source::milestone_before(Offset offset, TextRange line) const {
  const Offset wanted = (offset - line.start) / kMilestoneBytes;
  if (wanted == 0) return {line.start, 0};
  std::vector<Milestone>& milestones = milestones_[line.start];
  if (milestones.empty()) milestones.push_back({line.start, 0});
  const std::string_view text = buffer().text();
  while (milestones.size() <= wanted) {
    const Milestone last = milestones.back();
    const Offset next = character_start(
        text, line.start + static_cast<Offset>(milestones.size()) * kMilestoneBytes);
    milestones.push_back({next, last.column + count_columns(TextRange{last.offset, next}.in(text),
                                                            ColumnUnit::Utf32)});
  }
  return milestones[wanted];
}

Workspace& new_workspace(const Options& options) {
  // Reachable to the end, so that a leak checker still reports only real leaks.
  static auto& workspaces = *new std::list<Workspace>;
  static DiskReader disk;
  static std::mutex mutex;

  std::list<Workspace> one;
  Workspace& workspace = one.emplace_back(&disk);
  workspace.set_include_paths(include_folders(options));
  workspace.set_library_settings(library_settings(options));
  const std::lock_guard lock(mutex);
  workspaces.splice(workspaces.end(), one);
  return workspace;
}

}  // namespace camlet::cli
