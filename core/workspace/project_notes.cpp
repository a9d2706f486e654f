#include "core/workspace/project_notes.h"

#include "core/base/strings.h"
#include "core/workspace/state.h"

namespace camlet {
namespace {

std::optional<TextRange> first_mention(const Document& document, Symbol module) {
  for (const Item* item : document.users_of(Namespace::Module, module)) {
    const Tree& tree = item->tree();
    std::optional<TextRange> first;
    for (std::uint32_t index = 0; index < tree.size(); ++index) {
      const NodeId node{index};
      if (tree.kind(node) != NodeKind::ModuleName || tree.name(node) != module ||
          tree.qualifier(node) != kNoNode) {
        continue;
      }
      if (!first || tree.range(node).start < first->start) first = tree.range(node);
    }
    if (first) return first->shifted(document.start_of(*item));
  }
  return std::nullopt;
}

}  // namespace

std::vector<Diagnostic> unknown_module_warnings(const Document& document) {
  const DocumentState& state = document.state();
  if (!state.opened.doubt.empty()) {
    return {{.code = Code::UnknownLibrary,
             .range = document.buffer().line_range(0),
             .message = state.opened.doubt}};
  }
  std::map<std::string_view, TextRange> first_by_doubt;
  for (const auto& [name, import] : state.imports) {
    const std::optional<TextRange> range =
        import.doubt.empty() ? std::nullopt : first_mention(document, name);
    if (!range) continue;
    TextRange& first = first_by_doubt.try_emplace(import.doubt, *range).first->second;
    if (range->start < first.start) first = *range;
  }
  std::vector<Diagnostic> warnings;
  warnings.reserve(first_by_doubt.size());
  for (const auto& [doubt, range] : first_by_doubt) {
    warnings.push_back({.code = Code::UnknownLibrary,
                        .range = range,
                        .message = "Uses of " + code_span(range.in(document.text())) +
                                   " are not checked: " + std::string(doubt) + "."});
  }
  return warnings;
}

void advise_on_module(const Document& document, Diagnostic& unbound) {
  const std::string name(unbound.range.in(document.text()));
  Workspace& workspace = document.workspace();
  const project::Unit& unit = *workspace.files().placement(document).unit;
  if (unit.target == nullptr ||
      !document.state().imports.contains(workspace.symbols().intern(name)))
    return;
  std::optional<project::Advice> advice = advice_on(unit, name);
  if (!advice) return;
  unbound.message = "There is no module named " + code_span(name) + " here. " + advice->sentence;
  if (advice->name.empty()) return;
  Diagnostic::Fix fix{.title = "Write " + code_span(advice->name)};
  if (advice->edit) {
    fix.title = "Add " + code_span(advice->name) + " to the libraries in the dune file";
    fix.elsewhere = std::move(advice->edit);
  } else {
    fix.edits = {{unbound.range, advice->name}};
  }
  unbound.fixes = {std::move(fix)};
}

}  // namespace camlet
