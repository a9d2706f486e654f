#pragma once

// What the files that propose repairs share.

#include "core/blame/repair/proposal.h"

namespace camlet::blame {

// Rewriting more than this is no small fix.
inline constexpr Offset kLongestRepairedText = 4'000;

inline constexpr std::string_view kNegationHint =
    "`!` reads a reference; a `bool` is negated with `not`.";

void propose_pattern_fixes(const FixSite& site, std::vector<FixProposal>& fixes);
void propose_type_fixes(const FixSite& site, std::vector<FixProposal>& fixes);
void propose_value_fixes(const FixSite& site, std::vector<FixProposal>& fixes);
void propose_operator_fixes(const FixSite& site, std::vector<FixProposal>& fixes);
void propose_call_fixes(const FixSite& site, std::vector<FixProposal>& fixes);

// These two serve expressions and patterns. The first returns whether it had a fix.
bool rewrite_literal(const FixSite& site, std::vector<FixProposal>& fixes);
void separate_elements(const ExaminedItem& item, NodeId list, std::vector<FixProposal>& fixes);

[[nodiscard]] inline TextEdit insertion(Offset at, std::string text) {
  return {{at, at}, std::move(text)};
}

// With the parentheses around it.
[[nodiscard]] inline TextRange full_range(const ExaminedItem& item, NodeId node) {
  return item.range(item.bracketed(node));
}
[[nodiscard]] inline std::string full_text(const ExaminedItem& item, NodeId node) {
  return std::string(item.text(item.bracketed(node)));
}

[[nodiscard]] std::string listed_text(const ExaminedItem& item, std::span<const NodeId> nodes,
                                      std::string_view separator);

// Of an Infix, Cons or Prefix, without their parentheses. A Prefix has no left one.
struct Operands {
  NodeId left = kNoNode;
  NodeId right = kNoNode;
};
[[nodiscard]] Operands operands_of(const ExaminedItem& item, NodeId node);

// The node's text, in parentheses unless it can be an argument as it is.
[[nodiscard]] std::string argument_text(const ExaminedItem& item, NodeId node);
// Puts `call` in place of the node, in parentheses if its place needs them.
[[nodiscard]] TextEdit replace_by_call(const ExaminedItem& item, NodeId node, std::string call);
// Puts `!` before the node.
[[nodiscard]] TextEdit dereferenced(const ExaminedItem& item, NodeId node);
// An expression of any type, to stand for a value that the user has yet to write.
[[nodiscard]] std::string placeholder(const ExaminedItem& item);
// The text, with a blank at either end where it would touch a name if it replaced the range.
[[nodiscard]] std::string spaced(const ExaminedItem& item, TextRange range, std::string text);
// As FixProposal::variant, for a fix that writes this PatVar's name: how it is bound and used.
[[nodiscard]] std::size_t variant_of(const ExaminedItem& item, NodeId variable);
// The nearest few PatVars in scope at the node whose type fits, the unused ones first.
[[nodiscard]] std::vector<NodeId> variables_fitting(const FixSite& site, Type* type);
// An Int literal as a Float or the reverse, if it has the same value in that form.
[[nodiscard]] std::optional<std::string> number_as(const ExaminedItem& item, NodeId node,
                                                   TypeForm form);
// "Write `text`" if the text is short, else `otherwise`.
[[nodiscard]] std::string title_for(std::string_view text, std::string otherwise);

}  // namespace camlet::blame
