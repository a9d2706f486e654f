#include "core/workspace/interface_blame.h"

#include "core/base/strings.h"
#include "core/blame/odd_signature.h"
#include "core/workspace/diagnosis.h"
#include "core/workspace/state.h"

namespace camlet {
namespace {

bool mends_a_mismatch(Document& document, Document& interface, std::span<const Entry> changed) {
  std::vector<Entry> promised = interface.signature();
  for (const Entry& entry : changed) {
    std::ranges::replace_if(
        promised, [&](const Entry& old) { return old.def == entry.def; }, entry);
  }
  TypeStore& store = document.workspace().types();
  const ModuleType* type =
      store.keep({.kind = ModuleType::Kind::Signature, .entries = std::move(promised)});
  return check_interface(store, document.signature(), type).mismatches.size() <
         document.state().interface_check.mismatches.size();
}

}  // namespace

void blame_interface(Document& document, const Shortfall& shortfall, Diagnostic& error) try {
  Document* const interface = document.workspace().counterpart(document);
  if (interface == nullptr) return;
  Item* const definition = item_with(document, shortfall.place.implementation.item);
  Item* const specification = item_with(*interface, shortfall.place.specification.item);
  if (definition == nullptr || specification == nullptr) return;
  Diagnosis of_specification;
  const std::optional<blame::Respecified> fix = blame::respecify(
      document.workspace().types(),
      surroundings_of(*specification, of_specification)->failing_item(), shortfall);
  if (!fix) return;

  Diagnosis of_definition;
  const std::unique_ptr<Surroundings> surroundings = surroundings_of(*definition, of_definition);
  const std::unique_ptr<TypedItem> typed = document.typed(*definition);
  blame::Trials trials(*surroundings, *typed);
  if (!blame::uses_need_own_type(trials, shortfall)) return;
  const auto [mends, is_new] =
      document.state().rewrites_tried.try_emplace({shortfall.place.specification, fix->edit.text});
  if (is_new) mends->second = mends_a_mismatch(document, *interface, fix->exports);
  if (!mends->second) return;
  const TextRange range = fix->edit.range.shifted(interface->start_of(*specification));
  error.message +=
      "\nIts uses in this file agree with its definition, so the `.mli` is likely wrong.";
  error.fixes = {
      {.title = "Write " + code_span(fix->edit.text) + " in the `.mli`",
       .elsewhere = FileEdit{interface->path(), range.start, fix->edit.text, range.size()}}};
} catch (const LimitReached&) {
  // The types are too large to reason about further, so the checker's own error stands.
  return;
}

}  // namespace camlet
