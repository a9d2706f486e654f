#pragma once

#include <span>

#include "core/infer/context.h"

namespace camlet {

// For the Cases of a Match, Function or Try whose patterns are free of mistakes.
void warn_about_cases(Context& cx, NodeId owner, std::span<const NodeId> cases);
// For the pattern of a `let` or a parameter.
void warn_if_refutable(Context& cx, NodeId pattern);

// These two only take note; `report_noted_warnings` decides at the end of the item.
inline void note_discarded(Context& cx, NodeId expression, bool is_statement) {
  if (cx.silence == 0) cx.stacks.discarded.push_back({expression, is_statement});
}
inline void note_if_unused(Context& cx, NodeId variable) {
  if (cx.stacks.used[index_of(variable)] == 0) cx.stacks.unused.push_back(variable);
}
void report_noted_warnings(Context& cx);

// Whether the node is a Var for the `external` of this name, such as "%raise".
[[nodiscard]] inline bool is_primitive(Context& cx, NodeId node, std::string_view name) {
  if (cx.info(node).index == 0 || cx.tree.kind(node) != NodeKind::Var) return false;
  const std::string_view quoted = cx.spelling(Symbol{cx.info(node).index});
  return quoted.size() == name.size() + 2 && quoted.substr(1, name.size()) == name;
}

}  // namespace camlet
