#include "core/workspace/report.h"

#include <algorithm>

#include "core/base/limits.h"
#include "core/blame/odd_signature.h"
#include "core/blame/transcript.h"
#include "core/workspace/diagnosis.h"
#include "core/workspace/file_environment.h"
#include "core/workspace/hidden_types.h"
#include "core/workspace/interface_blame.h"
#include "core/workspace/project_notes.h"
#include "core/workspace/state.h"
#include "core/workspace/weak_types.h"

namespace camlet {
namespace {

template <class Visit>
void for_each_own(const Item& item, Severity severity, Visit visit) {
  for (const std::vector<ItemDiagnostic>* list : {&item.parsed.diagnostics, &item.diagnostics}) {
    for (const ItemDiagnostic& each : *list) {
      if (each.severity() == severity) visit(each);
    }
  }
}

std::size_t count_own(const Item& item, Severity severity) {
  std::size_t count = 0;
  for_each_own(item, severity, [&](const ItemDiagnostic&) { ++count; });
  return count;
}

// The warnings that are off after a switch, from those that were before it.
std::uint64_t switched(std::uint64_t off, const WarningSwitch& change) {
  return (off | change.off) & ~change.on;
}

// Gathers diagnostics up to a limit, with offsets from the start of the file.
class Report {
 public:
  Report(Document& document, std::size_t limit)
      : document_(document),
        state_(document.state()),
        placement_(document.workspace().files().placement(document)),
        limit_(limit) {
    std::map<const Block*, WarningSwitch> so_far;
    for (const Item* item : state_.with_switches) {
      WarningSwitch& sum = so_far[item->sees.get()];
      for (const WarningSwitch& each : item->parsed.warning_switches) {
        if (each.rest_of_file)
          sum = {.off = switched(sum.off, each), .on = (sum.on & ~each.off) | each.on};
      }
      switches_up_to_[{item->sees->id, item->order}] = sum;
    }
  }

  DiagnosticList run() {
    if (placement_.preprocessed) {
      add({.code = Code::Unsupported,
           .range = document_.buffer().line_range(0),
           .message = "This file is not checked: a preprocessor rewrites its text."});
      return std::move(list_);
    }
    if (state_.too_large) {
      add({.code = Code::LimitExceeded,
           .message = "This file is larger than " + std::to_string(limits::kFileBytes >> 20) +
                      " MiB, so it is not checked."});
    }
    for (Item* item : state_.with_errors) add_errors(*item);
    // A definition with an error would mismatch its `val` too.
    if (state_.with_errors.empty()) add_export_errors();
    const std::vector<Diagnostic> unknown = unknown_module_warnings(document_);
    for (const Diagnostic& warning : unknown) add(warning);
    add_warnings();
    if (unknown.empty()) add_weak_types();
    const auto by_start = [](const Diagnostic& left, const Diagnostic& right) {
      return left.range.start < right.range.start;
    };
    if (!std::is_sorted(list_.diagnostics.begin(), list_.diagnostics.end(), by_start)) {
      std::stable_sort(list_.diagnostics.begin(), list_.diagnostics.end(), by_start);
    }
    merge_transcript(document_.text(), list_.diagnostics);
    return std::move(list_);
  }

 private:
  [[nodiscard]] bool is_full() const { return list_.diagnostics.size() >= limit_; }

  void add(Diagnostic diagnostic) {
    if (is_full()) {
      ++list_.omitted;
    } else {
      list_.diagnostics.push_back(std::move(diagnostic));
    }
  }

  [[nodiscard]] const Item& item_of(const Item& holder, const ItemRange& range) const {
    return range.item == ItemKey::None ? holder
                                       : *document_.workspace().universe().items.at(range.item);
  }

  [[nodiscard]] Diagnostic placed(const Item& item, const ItemDiagnostic& relative) const {
    return placed_in_file(relative, [&](const ItemRange& where) {
      return where.range.shifted(document_.start_of(item_of(item, where)));
    });
  }

  void add_errors(Item& item) {
    if (is_full()) {
      list_.omitted += count_own(item, Severity::Error);
      return;
    }
    if (explained_.contains(item.key) && item.parsed.diagnostics.empty()) return;
    for_each_improved(item, Severity::Error, [&](const ItemDiagnostic& each) {
      if (is_allowed_by_flags(each.code)) return;
      Diagnostic diagnostic = placed(item, each);
      if (!item.closes() && !is_news(diagnostic, each)) return;
      if (diagnostic.code == Code::UnboundModule) advise_on_module(document_, diagnostic);
      add(std::move(diagnostic));
    });
  }

  template <class Visit>
  void for_each_improved(Item& item, Severity severity, Visit visit) {
    const bool is_ranked = ranked_.size() < limits::kRankedItems || ranked_.contains(item.key);
    const ItemReport* report = is_ranked ? improved_report(item) : nullptr;
    if (report == nullptr) return for_each_own(item, severity, visit);
    ranked_.insert(item.key);
    explained_.insert(report->explained_items.begin(), report->explained_items.end());
    for (const ItemDiagnostic& each : report->diagnostics) {
      if (each.severity() == severity) visit(each);
    }
  }

  [[nodiscard]] bool is_allowed_by_flags(Code code) const {
    return placement_.unit->recursive_types &&
           (code == Code::InfiniteType || code == Code::CyclicType);
  }

  // A module that cannot be had is reported once in a file, and so is a place in an earlier
  // definition that several of its users blame.
  bool is_news(const Diagnostic& diagnostic, const ItemDiagnostic& relative) {
    if (diagnostic.code == Code::UnboundModule || diagnostic.code == Code::ModuleCycle) {
      return modules_reported_.insert(diagnostic.range.in(document_.text())).second;
    }
    return relative.range.item == ItemKey::None || places_blamed_.insert(diagnostic.range).second;
  }

  void add_export_errors() {
    if (const std::optional<ExportError>& hidden = hidden_type_error(document_))
      return add_mismatch(*hidden);
    for (const ExportError& mismatch : state_.interface_check.mismatches) add_mismatch(mismatch);
  }

  void add_mismatch(const ExportError& mismatch) {
    // What is missing has no place of its own: it goes on the first line.
    TextRange range = document_.buffer().line_range(0);
    const std::optional<Location> place = document_.workspace().locate(mismatch.implementation);
    if (place && place->document == &document_ && place->item != nullptr) {
      range = place->item->tree().range(place->node).shifted(document_.start_of(*place->item));
    }
    Diagnostic error{.code = mismatch.code, .range = range, .message = mismatch.message};
    if (mismatch.shortfall && list_.diagnostics.size() < blame::kMostRespecified)
      blame_interface(document_, *mismatch.shortfall, error);
    add(std::move(error));
  }

  [[nodiscard]] std::uint64_t off_before(const Block& block, std::uint64_t order) const {
    std::uint64_t off = 0;
    if (block.outer) {
      off = off_before(*block.outer, block.opener->order);
      for (const WarningSwitch& each : block.closer->parsed.warning_switches)
        off = switched(off, each);
    }
    auto earlier = switches_up_to_.lower_bound({block.id, order});
    if (earlier == switches_up_to_.begin() || (--earlier)->first.first != block.id) return off;
    return switched(off, earlier->second);
  }

  [[nodiscard]] bool is_switched_off(const Item& holder, const ItemDiagnostic& warning) const {
    const Item& item = item_of(holder, warning.range);
    std::uint64_t off = off_before(item.opens() ? *item.fills : *item.sees, item.order);
    for (const WarningSwitch& each : item.parsed.warning_switches) {
      if (each.range.contains(warning.range.range)) off = switched(off, each);
    }
    return (off >> index_of(warning.code) & 1) != 0;
  }

  void add_warnings() {
    std::size_t unseen = state_.warning_count;
    for (Item* item : state_.with_warnings) {
      if (is_full() && switches_up_to_.empty()) break;
      unseen -= count_own(*item, Severity::Warning);
      for_each_improved(*item, Severity::Warning, [&](const ItemDiagnostic& warning) {
        if (!is_switched_off(*item, warning)) add(placed(*item, warning));
      });
    }
    list_.omitted += unseen;
  }

  // What could not be parsed or is not checked may be what fixes a weak type.
  [[nodiscard]] std::uint64_t last_unchecked_order() const {
    const auto last = [](const ItemSet& items, auto is_unchecked) -> std::uint64_t {
      const auto found = std::find_if(items.rbegin(), items.rend(), is_unchecked);
      return found == items.rend() ? 0 : (*found)->order;
    };
    const auto is_unparsed = [](const Item* item) { return !item->parsed.diagnostics.empty(); };
    const auto is_unsupported = [](const Item* item) {
      bool found = false;
      for_each_own(*item, Severity::Warning,
                   [&](const ItemDiagnostic& each) { found |= each.code == Code::Unsupported; });
      return found;
    };
    return std::max(last(state_.with_errors, is_unparsed),
                    last(state_.with_warnings, is_unsupported));
  }

  void add_weak_types() {
    if (state_.interface != nullptr || placement_.unit->exports_nothing ||
        state_.with_weak_exports.empty())
      return;
    const std::uint64_t unchecked = last_unchecked_order();
    Substitution solutions = weak_solutions(document_);
    for (Item* item : state_.with_weak_exports) {
      if (item->order < unchecked) continue;
      for (const ItemDiagnostic& warning : weak_type_warnings(*item, solutions)) {
        if (!is_switched_off(*item, warning)) add(placed(*item, warning));
      }
    }
  }

  Document& document_;
  const DocumentState& state_;
  const project::Placement placement_;
  std::size_t limit_;
  DiagnosticList list_;
  std::set<ItemKey> ranked_;
  std::set<ItemKey> explained_;  // Their type errors follow from an earlier one.
  // The sum of a block's floating switches, by its id and the order of an item that has one.
  std::map<std::pair<std::uint32_t, std::uint64_t>, WarningSwitch> switches_up_to_;
  std::set<std::string_view> modules_reported_;
  std::set<TextRange> places_blamed_;
};

}  // namespace

void list_diagnostics(Item& item) {
  DocumentState& state = item.document->state();
  const bool has_errors = count_own(item, Severity::Error) != 0;
  if (has_errors) state.with_errors.insert(&item);
  if (const std::size_t warnings = count_own(item, Severity::Warning); warnings != 0) {
    state.with_warnings.insert(&item);
    state.warning_count += warnings;
  }
  if (item.has_weak_exports && !has_errors && item.is_top_level())
    state.with_weak_exports.insert(&item);
  if (may_hide_types(item)) state.with_hiding.insert(&item);
  const auto& switches = item.parsed.warning_switches;
  if (std::any_of(switches.begin(), switches.end(),
                  [&](const auto& each) { return each.rest_of_file || item.closes(); })) {
    state.with_switches.insert(&item);
  }
}

void unlist_diagnostics(Item& item) {
  if (item.revision == 0) return;
  DocumentState& state = item.document->state();
  if (state.with_warnings.erase(&item) != 0)
    state.warning_count -= count_own(item, Severity::Warning);
  state.with_errors.erase(&item);
  state.with_weak_exports.erase(&item);
  state.with_hiding.erase(&item);
  state.with_switches.erase(&item);
  item.diagnosis.reset();
}

DiagnosticList Document::diagnostics(std::size_t limit) { return Report(*this, limit).run(); }

}  // namespace camlet
