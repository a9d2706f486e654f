#include "core/workspace/reinfer.h"

#include <algorithm>
#include <utility>

#include "core/messages/analyse_item.h"
#include "core/types/modules/equivalence.h"
#include "core/workspace/blocks.h"
#include "core/workspace/file_environment.h"
#include "core/workspace/report.h"
#include "core/workspace/state.h"

namespace camlet {
namespace {

// Hints for unbound names are drawn from every name in scope.
void note_changed_exports(Item& item) {
  DocumentState& state = item.document->state();
  if (!item.fills->outer || solves_weak(item.exports)) ++state.exports_revision;
  note_changed_member(item, true, false);
  for (auto later = state.with_errors.upper_bound(&item); later != state.with_errors.end();
       ++later) {
    if ((*later)->diagnosis && (*later)->diagnosis->read_all_names) (*later)->diagnosis.reset();
  }
}

// Any look-up may change from here to the next item that casts doubt itself.
void recheck_after(const Item& item) {
  const Document& document = *item.document;
  ItemSet& pending = document.state().pending;
  const auto later = document.items().subspan(document.position_of(item) + 1);
  if (pending.size() > later.size()) return;  // They all are, as in a first analysis.
  for (const auto& each : later) {
    pending.insert(each.get());
    if (each->fills == item.fills && casts_doubt(each->exports)) break;
  }
}

// The module that an item defines, if that is all that it does.
Path* lone_module(const std::vector<Entry>& exports) {
  const bool is_lone = exports.size() == 1 && exports[0].space == Namespace::Module &&
                       declares_path(exports[0]) && !exports[0].included && !exports[0].recursive;
  return is_lone ? exports[0].path : nullptr;
}

void update_exports(Item& item, const std::vector<Entry>& exports) {
  if (equivalent(exports, item.exports)) return;
  Path* const before = lone_module(item.exports);
  Path* const now = lone_module(exports);
  if (before != nullptr && now != nullptr && item.parsed.directives.empty())
    revise_if_types_agree(before, now);
  DocumentState& state = item.document->state();
  if (casts_doubt(exports) || casts_doubt(item.exports)) recheck_after(item);
  if (!item.exports.empty()) note_changed_exports(item);
  state.names.remove_definitions(item, state.pending);
  item.exports = exports;
  state.names.add_definitions(item, state.pending);
  if (!exports.empty()) note_changed_exports(item);
}

void infer(Item& item, TypedItem& result, std::vector<Lookup>& lookups) {
  Document& document = *item.document;
  Universe& universe = document.workspace().universe();
  forget_inference(item);
  lookups.clear();
  FileEnvironment environment(document, &item, &lookups);
  analyse_item(universe.types, environment, document.input_of(item), {}, result);
  follow_directives(item, environment, result);

  item.inferred = true;
  item.revision = ++universe.inferences;
  item.lookups = lookups;
  document.state().names.add_lookups(item);
  update_exports(item, result.exports);
  item.declarations = result.declarations;
  item.links = result.links;
  item.diagnostics = std::move(result.diagnostics);
  // Recovery may have skipped the very case or use whose lack a warning would point out.
  const auto is_error = [](const ItemDiagnostic& each) { return each.is_error(); };
  if (std::any_of(item.parsed.diagnostics.begin(), item.parsed.diagnostics.end(), is_error)) {
    std::erase_if(item.diagnostics, std::not_fn(is_error));
  }
  item.has_mistakes = !result.mistakes.empty();
  item.has_weak_exports = result.exports_weak;
  const bool trouble_changed = std::exchange(item.troubled, result.troubled) != result.troubled;
  // A closer reads its opener's tree too.
  if (trouble_changed || item.opens()) note_changed_member(item, item.opens(), trouble_changed);
  list_diagnostics(item);
  if (document.origin() != Document::Origin::Embedded)
    ++document.workspace().counts().items_inferred;
}

}  // namespace

bool infer_pending(Document& document, const std::function<bool()>& interrupted) {
  ItemSet& pending = document.state().pending;
  if (std::exchange(document.state().all_pending, false)) {
    for (const auto& item : document.items()) pending.insert(pending.end(), item.get());
  }
  if (pending.empty()) return true;
  // Inferring an item can start the analysis of another file, which needs a result of its own.
  std::vector<std::unique_ptr<TypedItem>>& spare = document.workspace().universe().spare_results;
  if (spare.empty()) spare.push_back(std::make_unique<TypedItem>());
  std::unique_ptr<TypedItem> result = std::move(spare.back());
  spare.pop_back();

  std::vector<Lookup> lookups;
  while (!pending.empty() && !(interrupted && interrupted())) {
    Item& item = **pending.begin();
    if (!item.inferred || !FileEnvironment(document, &item).confirms_inference(item)) {
      infer(item, *result, lookups);
    }
    pending.erase(pending.begin());
  }
  spare.push_back(std::move(result));
  return pending.empty();
}

void forget_inference(Item& item) {
  DocumentState& state = item.document->state();
  ++state.diagnostics_revision;
  unlist_diagnostics(item);
  state.names.remove_lookups(item);
  item.lookups.clear();
  item.inferred = false;
}

void retire(Item& item) {
  DocumentState& state = item.document->state();
  forget_inference(item);
  state.pending.erase(&item);
  state.with_directives.erase(&item);
  state.all_pending |= casts_doubt(item.exports);
  state.names.remove_definitions(item, state.pending);
  if (item.sees->closer == &item) item.sees->closer = nullptr;
  if (item.fills->opener == &item) item.fills->opener = nullptr;
  if (!item.exports.empty()) note_changed_exports(item);
  if (item.troubled) note_changed_member(item, false, true);
  item.document->workspace().universe().items.erase(item.key);
}

}  // namespace camlet
