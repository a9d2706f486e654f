#include "core/workspace/hidden_types.h"

#include <algorithm>
#include <utility>

#include "core/messages/signatures.h"
#include "core/syntax/ast.h"
#include "core/types/modules/members.h"
#include "core/workspace/state.h"

namespace camlet {

bool may_hide_types(const Item& item) {
  const Tree& tree = item.tree();
  const NodeKind kind = tree.kind(tree.root());
  const bool opens_structure =
      kind == NodeKind::Open && tree.kind(ast::inner(tree, tree.root())) != NodeKind::ModuleName;
  return item.is_top_level() &&
         (kind == NodeKind::Include || kind == NodeKind::IncludeSpec || opens_structure) &&
         std::any_of(item.exports.begin(), item.exports.end(), [](const Entry& entry) {
           return entry.space == Namespace::Type || entry.space == Namespace::Module;
         });
}

const std::optional<ExportError>& hidden_type_error(Document& document) {
  DocumentState& state = document.state();
  if (std::exchange(state.hidden_type_at, state.exports_revision) == state.exports_revision) {
    return state.hidden_type;
  }
  state.hidden_type.reset();
  if (state.with_hiding.empty()) return state.hidden_type;
  std::vector<Entry> entries;
  for (const auto& item : document.items()) {
    if (item->is_top_level())
      entries.insert(entries.end(), item->exports.begin(), item->exports.end());
  }
  std::optional<HiddenType> leak;
  static_cast<void>(exported_entries(document.workspace().types(), entries, &leak));
  if (leak) {
    ExportError& error = state.hidden_type.emplace();
    error.code = Code::ScopeEscape;
    error.implementation = leak->user.def;
    error.message = word_hidden_type(document.workspace().symbols(), leak->user.name, leak->type);
  }
  return state.hidden_type;
}

}  // namespace camlet
