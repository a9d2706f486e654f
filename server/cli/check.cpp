// `--check`: each thread takes the next files and checks them in a workspace of its own. Whichever
// thread completes a run of files from the start prints them, so the order never varies.
#include <algorithm>
#include <atomic>
#include <chrono>
#include <mutex>
#include <thread>
#include <utility>

#include "server/cli/commands.h"
#include "server/cli/heap.h"
#include "server/cli/report.h"

namespace camlet::cli {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds kQuietTime{500};
constexpr std::chrono::milliseconds kProgressInterval{100};

struct Tally {
  std::size_t files = 0;
  std::size_t errors = 0;
  std::size_t warnings = 0;
  std::size_t unchecked = 0;  // The warnings that say so, which are counted apart.
};

struct Outcome {
  Rendering rendering;
  Tally tally;
  std::string problem;  // Why the file was not checked, if it was not.
};

std::unique_ptr<Reporter> reporter_for(const Options& options) {
  switch (options.format) {
    case Format::Json: return json_reporter();
    case Format::Github: return github_reporter();
    case Format::Sarif: return sarif_reporter();
    default: return text_reporter(use_color(options.color));
  }
}

std::string counted(std::size_t count, const std::string& noun) {
  return (count == 0 ? "no" : std::to_string(count)) + ' ' + noun + (count == 1 ? "" : "s");
}

std::string summary(const Tally& tally, std::size_t skipped, std::size_t unread) {
  std::string text =
      "Checked " + counted(tally.files, "file") + ": " + counted(tally.errors, "error");
  if (tally.warnings > 0) text += ", " + counted(tally.warnings, "warning");
  if (tally.unchecked > 0) text += "; " + counted(tally.unchecked, "part") + " not checked";
  if (skipped > 0) text += "; skipped " + counted(skipped, "file") + " that dune leaves out";
  if (unread > 0) text += "; " + counted(unread, "path") + " could not be checked";
  return text + ".\n";
}

class CheckRun {
 public:
  CheckRun(const Options& options, Console& console, CheckList list, Workspace& first)
      : options_(options),
        console_(console),
        first_workspace_(first),
        reporter_(reporter_for(options)),
        inputs_(std::move(list.inputs)),
        batch_starts_(std::move(list.batch_starts)),
        skipped_(list.skipped),
        waiting_(inputs_.size()),
        problems_(std::move(list.problems)) {}

  ExitStatus run() {
    for (const std::string& problem : problems_) console_.complain(problem);
    console_.out(reporter_->opening());
    check_all();
    console_.out(reporter_->closing(problems_));
    if (tally_.files > 0) console_.err(summary(tally_, skipped_, problems_.size()));
    if (!problems_.empty()) return ExitStatus::CouldNotRun;
    const bool failed =
        tally_.errors > 0 || (options_.deny_warnings && tally_.warnings + tally_.unchecked > 0);
    return failed ? ExitStatus::FoundErrors : ExitStatus::Clean;
  }

 private:
  [[nodiscard]] std::size_t thread_count() const {
    if (batch_starts_.size() <= 1) return 1;
    return std::min<std::size_t>(batch_starts_.size(),
                                 options_.jobs.value_or(std::thread::hardware_concurrency()));
  }

  void check_all() {
    std::vector<std::jthread> others;
    try {
      for (std::size_t count = thread_count(); count > 1; --count) {
        others.emplace_back([this] { work(nullptr); });
      }
    } catch (const std::system_error&) {
      // The system has no more threads to give. Those that started will do all the work.
    }
    work(&first_workspace_);
  }

  std::size_t first_of_next_batch() {
    const std::size_t batch = next_batch_++;
    return batch < batch_starts_.size() ? batch_starts_[batch] : inputs_.size();
  }

  std::size_t after(std::size_t index) {
    const bool batch_ends =
        ++index == inputs_.size() || std::ranges::binary_search(batch_starts_, index);
    return batch_ends ? first_of_next_batch() : index;
  }

  void work(Workspace* workspace) {
    Document* previous = nullptr;  // Closed only when another file follows.
    for (std::size_t index = first_of_next_batch(); index < inputs_.size(); index = after(index)) {
      Outcome outcome;
      try {
        if (workspace == nullptr) workspace = &new_workspace(options_);
        if (previous != nullptr) {
          workspace->close(*std::exchange(previous, nullptr), /*is_as_saved=*/true);
          workspace->collect_garbage();
        }
        const Source source(*workspace, inputs_[index]);
        previous = &source.document();
        outcome = report_on(source, inputs_[index]);
      } catch (const Refusal& refusal) {
        outcome.problem = refusal.what();
      } catch (const std::exception& failure) {
        outcome.problem = "cannot check " + inputs_[index].name + ": " + describe(failure);
        // What was interrupted cannot be trusted with the next file.
        workspace = nullptr;
        previous = nullptr;
      }
      finish(index, std::move(outcome));
    }
  }

  [[nodiscard]] Outcome report_on(const Source& source, const Input& input) const {
    CheckedFile file{source, source.diagnostics(), std::nullopt, inputs_.size() > 1};
    if (options_.types && input.kind != Input::Kind::BuildFile)
      file.signature = source.document().signature_text();
    Outcome outcome{reporter_->render(file), {.files = 1}, {}};
    for (const Diagnostic& diagnostic : file.diagnostics) {
      Tally& tally = outcome.tally;
      ++(diagnostic.is_error()              ? tally.errors
         : marks_unchecked_part(diagnostic) ? tally.unchecked
                                            : tally.warnings);
    }
    return outcome;
  }

  void finish(std::size_t index, Outcome outcome) {
    const std::lock_guard lock(mutex_);
    waiting_[index] = std::move(outcome);
    for (; printed_ < waiting_.size() && waiting_[printed_]; ++printed_) {
      print(*std::exchange(waiting_[printed_], std::nullopt));
    }
    ++finished_;
    if (shows_progress_ && Clock::now() >= next_progress_) {
      console_.show_progress("Checking: " + std::to_string(finished_) + " of " +
                             counted(inputs_.size(), "file"));
      next_progress_ = Clock::now() + kProgressInterval;
    }
  }

  void print(const Outcome& outcome) {
    if (!outcome.problem.empty()) {
      console_.complain(outcome.problem);
      problems_.push_back(outcome.problem);
    }
    if (!outcome.rendering.out.empty() && std::exchange(wrote_output_, true)) {
      console_.out(reporter_->separator());
    }
    console_.out(outcome.rendering.out);
    console_.err(outcome.rendering.err);
    tally_.files += outcome.tally.files;
    tally_.errors += outcome.tally.errors;
    tally_.warnings += outcome.tally.warnings;
    tally_.unchecked += outcome.tally.unchecked;
  }

  const Options& options_;
  Console& console_;
  Workspace& first_workspace_;  // It has read the projects already.
  const std::unique_ptr<Reporter> reporter_;
  const std::vector<Input> inputs_;
  const std::vector<std::size_t> batch_starts_;
  const std::size_t skipped_;
  const bool shows_progress_ = errors_go_to_terminal();
  std::atomic<std::size_t> next_batch_ = 0;

  std::mutex mutex_;  // Guards the console and everything below.
  std::vector<std::optional<Outcome>> waiting_;
  std::vector<std::string> problems_;
  std::size_t printed_ = 0;
  std::size_t finished_ = 0;
  bool wrote_output_ = false;
  Tally tally_;
  Clock::time_point next_progress_ = Clock::now() + kQuietTime;
};

}  // namespace

ExitStatus run_check(const Options& options, Console& console) {
  favour_speed_over_memory(Lifetime::Short);
  Workspace& workspace = new_workspace(options);
  CheckList list = find_inputs(options, workspace.projects());
  if (list.inputs.empty()) {
    std::string places;
    for (const std::string& path : options.paths) places += (places.empty() ? "" : ", ") + path;
    list.problems.push_back("no source file (.ml, .mli or .lam) found in " + places);
  }
  return CheckRun(options, console, std::move(list), workspace).run();
}

}  // namespace camlet::cli
