// Repairs that change an operator.

#include <algorithm>
#include <array>

#include "core/base/strings.h"
#include "core/blame/repair/parts.h"

namespace camlet::blame {
namespace {

struct OperatorSwap {
  std::string_view written;
  std::string_view meant;
  std::string_view hint;
};

constexpr std::string_view kConsHint = "`::` puts one element before a list; `@` joins two lists.";
constexpr std::array<OperatorSwap, 14> kOperatorSwaps{{
    {"::", "@", kConsHint},
    {"@", "::", kConsHint},
    {"+", "^", "Strings are joined with `^`."},
    {"@", "^", "Strings are joined with `^`."},
    {"+", "@", "Lists are joined with `@`."},
    {"^", "@", "Lists are joined with `@`."},
    {"^", "+", "`^` joins strings; integers are added with `+`."},
    {"+", "::", "An element is put before a list with `::`."},
    {"@", "+", "`@` joins lists; integers are added with `+`."},
    {"::", "^", "Strings are joined with `^`."},
    {"=", ":=", "`=` compares; a reference is changed with `:=`."},
    {"=", "<-", "`=` compares; a field or an element is changed with `<-`."},
    {":=", "<-", "A field or an element is changed with `<-`."},
    {"!", "not ", kNegationHint},
}};

constexpr std::size_t kLongestChain = 64;

std::string_view operator_text(const ExaminedItem& item, NodeId node) {
  const NodeId name = item.operator_of(node);
  return name == kNoNode ? std::string_view() : item.text(name);
}

bool is_arithmetic(const ExaminedItem& item, NodeId node) {
  std::string_view text = operator_text(item, node);
  if (text.ends_with('.')) text.remove_suffix(1);
  return text == "+" || text == "-" || text == "*" || text == "/";
}

// Rewrites all of the arithmetic around `node` for one kind of number.
void change_arithmetic(const ExaminedItem& item, NodeId node, std::vector<FixProposal>& fixes) {
  const bool to_float = !operator_text(item, node).ends_with('.');
  const std::string_view written = operator_text(item, node);
  const std::string meant = std::string(written.substr(0, 1)) + (to_float ? "." : "");
  for (std::size_t step = 0; step < kLongestChain; ++step) {
    const NodeId parent = item.parent(node);
    if (!is_arithmetic(item, parent)) break;
    node = parent;
  }
  FixProposal proposal{FixKind::Arithmetic};
  std::vector<NodeId> chain{node};
  for (std::size_t next = 0; next < chain.size() && next < 2 * kLongestChain; ++next) {
    const NodeId part = chain[next];
    if (auto number = number_as(item, part, to_float ? TypeForm::Float : TypeForm::Int)) {
      proposal.edits.push_back({item.range(part), std::move(*number)});
    }
    if (!is_arithmetic(item, part)) continue;
    const std::string_view text = operator_text(item, part);
    if (text.ends_with('.') != to_float) {
      proposal.edits.push_back({item.range(item.operator_of(part)),
                                std::string(text.substr(0, 1)) + (to_float ? "." : "")});
    }
    const auto [left, right] = operands_of(item, part);
    if (left != kNoNode) chain.push_back(left);
    chain.push_back(right);
  }
  if (proposal.edits.empty()) return;
  std::sort(proposal.edits.begin(), proposal.edits.end(),
            [](const TextEdit& left, const TextEdit& right) { return left.range < right.range; });
  proposal.title = proposal.edits.size() == 1 ? "Use " + code_span(meant)
                   : to_float                 ? "Use float arithmetic"
                                              : "Use integer arithmetic";
  proposal.hint = code_span(written) +
                  (to_float ? " is for integers; floats use " : " is for floats; integers use ") +
                  code_span(meant) + ".";
  fixes.push_back(std::move(proposal));
}

// Where the operator of an Infix, Prefix or Cons is written.
std::optional<TextRange> operator_range(const ExaminedItem& item, NodeId node) {
  if (const NodeId name = item.operator_of(node); name != kNoNode) return item.range(name);
  const auto cons = item.as<ast::Cons>(node);
  const TextRange gap{item.range(cons.head).end, item.range(cons.tail).start};
  if (gap.start > gap.end) return std::nullopt;
  const std::size_t found = gap.in(item.input().text).find("::");
  if (found == std::string_view::npos) return std::nullopt;
  return TextRange{0, 2}.shifted(gap.start + static_cast<Offset>(found));
}

void swap_operator(const ExaminedItem& item, NodeId node, TextRange where,
                   std::vector<FixProposal>& fixes) {
  const std::string_view written = where.in(item.input().text);
  for (const OperatorSwap& swap : kOperatorSwaps) {
    if (swap.written != written) continue;
    const NodeId left = operands_of(item, node).left;
    const bool is_place = item.is(left, NodeKind::GetField) || item.is(left, NodeKind::Index);
    if (swap.meant == "<-" && !is_place) continue;
    FixProposal proposal{FixKind::Operator,
                         "Use " + code_span(swap.meant.substr(0, swap.meant.find(' '))),
                         std::string(swap.hint),
                         {{where, std::string(swap.meant)}},
                         static_cast<std::size_t>(&swap - kOperatorSwaps.data())};
    // `a + b + c` has the mistake twice.
    for (NodeId outer = item.parent(node);
         written == "+" && operator_text(item, outer) == written &&
         proposal.edits.size() < kLongestChain;
         outer = item.parent(outer)) {
      const TextRange next = item.range(item.operator_of(outer));
      const auto at = next.start < where.start ? proposal.edits.begin() : proposal.edits.end();
      proposal.edits.insert(at, {next, std::string(swap.meant)});
    }
    fixes.push_back(std::move(proposal));
  }
}

void rearrange_cons(const ExaminedItem& item, NodeId left, TextRange where, NodeId right,
                    std::vector<FixProposal>& fixes) {
  const std::string element =
      item.kind(right) == NodeKind::Tuple ? full_text(item, right) : std::string(item.text(right));
  fixes.push_back({FixKind::Append,
                   "Append the element with `@`",
                   "`::` takes the element on its left and the list on its right.",
                   {{where, "@"}, {full_range(item, right), "[" + element + "]"}}});
  fixes.push_back({FixKind::SwapOperands,
                   "Swap the operands",
                   {},
                   {{full_range(item, left), argument_text(item, right)},
                    {full_range(item, right), full_text(item, left)}}});
}

// `f x -1` subtracts from a call, and `f n - 1` calls before it subtracts.
void regroup_call(const ExaminedItem& item, NodeId call, TextRange where, NodeId right,
                  std::vector<FixProposal>& fixes) {
  const NodeKind kind = item.kind(call);
  const TextRange operand = full_range(item, right);
  const std::string_view written = where.in(item.input().text);
  const bool is_sign = (written == "-" || written == "-.") && where.end == operand.start;
  if (is_sign && (kind == NodeKind::Var || kind == NodeKind::Apply)) {
    // In `f x -1 y`, the operand is the call `1 y`.
    const bool is_call = item.kind(item.bracketed(right)) == NodeKind::Apply;
    const Offset end = is_call ? item.range(item.as<ast::Apply>(right).function).end : operand.end;
    fixes.push_back({FixKind::NegativeArgument,
                     "Put the negative argument in parentheses",
                     "Without parentheses, a `-` after an argument subtracts.",
                     {insertion(where.start, "("), insertion(end, ")")}});
  }
  if (kind != NodeKind::Apply && kind != NodeKind::Construct) return;
  const NodeId last = kind == NodeKind::Apply ? item.as<ast::Apply>(call).arguments.back()
                                              : item.as<ast::Construct>(call).argument;
  if (last == kNoNode) return;
  const TextRange moved{full_range(item, last).start, operand.end};
  FixProposal proposal{FixKind::Group, "Put the last argument in parentheses",
                       "A call binds more tightly than " + code_span(written) + "."};
  if (item.bracketed(call) == call) {
    proposal.edits = {insertion(moved.start, "("), insertion(moved.end, ")")};
  } else {
    const TextRange closing{item.range(call).end, full_range(item, call).end};
    proposal.edits = {insertion(moved.start, "("),
                      {closing, ""},
                      insertion(moved.end, ")" + std::string(closing.in(item.input().text)))};
  }
  fixes.push_back(std::move(proposal));
}

}  // namespace

Operands operands_of(const ExaminedItem& item, NodeId node) {
  if (item.kind(node) == NodeKind::Prefix)
    return {.right = item.bare(item.as<ast::Prefix>(node).operand)};
  if (item.kind(node) == NodeKind::Cons) {
    const auto cons = item.as<ast::Cons>(node);
    return {item.bare(cons.head), item.bare(cons.tail)};
  }
  const auto infix = item.as<ast::Infix>(node);
  return {item.bare(infix.left), item.bare(infix.right)};
}

void propose_operator_fixes(const FixSite& site, std::vector<FixProposal>& fixes) {
  const ExaminedItem& item = site.item;
  const NodeId node = site.node;
  const NodeKind kind = item.kind(node);
  if (kind != NodeKind::Infix && kind != NodeKind::Prefix && kind != NodeKind::Cons) return;
  const std::optional<TextRange> where = operator_range(item, node);
  if (!where) return;
  // Operators further out are in the conflict only because it lies inside them.
  if (kind != NodeKind::Cons && !site.takes_part(item.operator_of(node))) return;
  if (is_arithmetic(item, node)) change_arithmetic(item, node, fixes);
  swap_operator(item, node, *where, fixes);
  if (kind == NodeKind::Prefix) return;

  const auto [left, right] = operands_of(item, node);
  if (kind == NodeKind::Cons) rearrange_cons(item, left, *where, right, fixes);
  if (where->in(item.input().text) == "**" && item.kind(left) == NodeKind::Var &&
      item.text(right) == "2") {
    const std::string square = std::string(item.text(left)) + " * " + std::string(item.text(left));
    fixes.push_back({FixKind::Arithmetic,
                     title_for(square, "Multiply it by itself"),
                     "`**` is for floats.",
                     {{item.range(node), square}},
                     1});
  }
  regroup_call(item, left, *where, right, fixes);
  for (const NodeId kept : {left, right}) {
    fixes.push_back({FixKind::DropPart, {}, {}, {{item.range(node), full_text(item, kept)}}});
  }
}

}  // namespace camlet::blame
