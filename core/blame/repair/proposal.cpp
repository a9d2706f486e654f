#include "core/blame/repair/proposal.h"

#include "core/base/strings.h"
#include "core/blame/locate/slice.h"
#include "core/blame/repair/parts.h"
#include "core/syntax/lex/lexer.h"

namespace camlet::blame {
namespace {

bool is_atom(const ExaminedItem& item, NodeId node) {
  using enum NodeKind;
  const NodeKind kind = item.kind(node);
  if (is_literal(kind)) return !item.text(node).starts_with('-');
  if (kind == Construct || kind == Tag) return item.as<ast::Construct>(node).argument == kNoNode;
  if (kind == Prefix) return item.text(node).starts_with('!');
  return is_one_of(kind, Hole, Paren, Annotated, Coerce, Pack, Var, List, Array, Record, GetField);
}

bool needs_atom(const ExaminedItem& item, NodeId node) {
  using enum NodeKind;
  const NodeId parent = item.parent(node);
  if (parent == kNoNode || item.bracketed(node) != node) return false;
  const NodeKind owner = item.kind(parent);
  if (owner == GetField || owner == SetField)
    return item.as<ast::FieldAccess>(parent).record == node;
  if (owner == Index) return item.as<ast::Index>(parent).container == node;
  if (owner == Infix && item.operator_of(parent) == node) return true;
  return is_one_of(owner, Apply, LabelledArg, Construct, Tag, Prefix, Lazy, Assert);
}

bool defines_function(const ExaminedItem& item, const ast::Binding& binding) {
  return binding.is_function() || item.is(binding.body, NodeKind::Fun) ||
         item.is(binding.body, NodeKind::Function);
}

// The end of the `let` that starts a Let or LetDef, past any comments and `;;` before it.
std::optional<Offset> end_of_let_keyword(const ExaminedItem& item, NodeId group) {
  const Offset start = item.range(group).start;
  const std::string opening(
      TextRange{start, item.range(item.as<ast::Let>(group).bindings.front()).start}.in(
          item.input().text));
  for (const Token& token : tokenize(opening, item.input().dialect)) {
    if (token.kind == TokenKind::Let) return start + token.range.end;
  }
  return std::nullopt;
}

// For a site at one of a function's parameters.
std::vector<FixProposal> propose_parameter_fixes(const FixSite& site) {
  constexpr std::size_t kMostParameters = 8;
  const ExaminedItem& item = site.item;
  const NodeId parameters = item.parent(site.node);
  const auto all = item.tree().children(parameters);
  std::vector<FixProposal> fixes;
  if (all.size() > kMostParameters) return fixes;
  FixProposal remove_all{FixKind::ExtraParameter, "Remove the unused parameters"};
  for (const NodeId parameter : all) {
    if (item.kind(parameter) != NodeKind::PatVar || !item.is_unused(parameter)) continue;
    TextRange range = item.range(parameter);
    if (item.input().text.substr(range.end).starts_with(' ')) ++range.end;
    remove_all.edits.push_back({range, ""});
    fixes.push_back({FixKind::ExtraParameter,
                     "Remove the unused parameter " + code_span(item.text(parameter)),
                     {},
                     {{range, ""}}});
  }
  if (remove_all.edits.size() > 1) fixes.push_back(std::move(remove_all));
  return fixes;
}

}  // namespace

std::string listed_text(const ExaminedItem& item, std::span<const NodeId> nodes,
                        std::string_view separator) {
  std::string text;
  for (const NodeId each : nodes)
    text.append(text.empty() ? "" : separator).append(item.text(each));
  return text;
}

std::string argument_text(const ExaminedItem& item, NodeId node) {
  const std::string text = full_text(item, node);
  return is_atom(item, item.bracketed(node)) ? text : "(" + text + ")";
}

TextEdit replace_by_call(const ExaminedItem& item, NodeId node, std::string call) {
  return {item.range(node), needs_atom(item, node) ? "(" + call + ")" : std::move(call)};
}

std::string placeholder(const ExaminedItem& item) {
  return item.input().dialect == Dialect::Lambda ? "(fix (λx. x))" : "(failwith \"TODO\")";
}

std::string title_for(std::string_view text, std::string otherwise) {
  const std::optional<std::string> quote = short_quote(text);
  return quote ? "Write " + *quote : std::move(otherwise);
}

std::string spaced(const ExaminedItem& item, TextRange range, std::string text) {
  const std::string_view source = item.input().text;
  const auto is_in_name = [](char byte) {
    return syntax::is_byte(byte, syntax::byte_class::kInName);
  };
  if (range.start > 0 && is_in_name(source[range.start - 1])) text.insert(0, " ");
  if (range.end < source.size() && is_in_name(source[range.end])) text += ' ';
  return text;
}

std::size_t variant_of(const ExaminedItem& item, NodeId variable) {
  if (item.is_unused(variable)) return 1;
  const NodeId binding = item.binding_of(variable);
  if (binding != kNoNode) return item.tree()[item.parent(binding)].has(flag::kRec) ? 2 : 3;
  return item.is(item.ancestry().pattern_owner(variable), NodeKind::Parameters) ? 4 : 5;
}

bool FixSite::takes_part(NodeId part) const { return slice.find(&item, part) != nullptr; }

std::vector<FixProposal> propose_usual_fixes(const FixSite& site) {
  if (site.candidate.is_definition()) return propose_parameter_fixes(site);
  const ExaminedItem& item = site.item;
  std::vector<FixProposal> fixes;
  if (item.range(site.node).size() > kLongestRepairedText) return fixes;
  if (site.candidate.is_type() || item.ancestry().in_pattern(site.node)) {
    (site.candidate.is_type() ? propose_type_fixes : propose_pattern_fixes)(site, fixes);
    return fixes;
  }
  if (item.kind(site.node) == NodeKind::Var) {
    if (auto proposal = propose_rec(item, site.node)) fixes.push_back(std::move(*proposal));
  }
  propose_value_fixes(site, fixes);
  propose_operator_fixes(site, fixes);
  propose_call_fixes(site, fixes);
  return fixes;
}

std::optional<FixProposal> propose_rec(const ExaminedItem& item, NodeId use) {
  const Tree& tree = item.tree();
  if (tree.qualifier(use) != kNoNode) return std::nullopt;
  for (NodeId inner = item.enclosing(use, NodeKind::Binding); inner != kNoNode;
       inner = item.enclosing(inner, NodeKind::Binding)) {
    const NodeId group = item.parent(inner);
    if (tree.kind(group) == NodeKind::OperatorBinding || tree[group].has(flag::kRec)) continue;
    for (const NodeId each : item.as<ast::Let>(group).bindings) {
      const ast::Binding binding(tree, each);
      const NodeId name = item.bare(binding.pattern);
      if (tree.kind(name) != NodeKind::PatVar || tree.name(name) != tree.name(use)) continue;
      const std::optional<Offset> place = end_of_let_keyword(item, group);
      if (!place || !defines_function(item, binding)) return std::nullopt;
      return FixProposal{FixKind::AddRec,
                         "Add `rec`",
                         "A function can call itself only if it is defined with `let rec`.",
                         {insertion(*place, " rec")}};
    }
  }
  return std::nullopt;
}

}  // namespace camlet::blame
