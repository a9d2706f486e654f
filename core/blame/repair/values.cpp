// Repairs of one value that has the wrong type for its place.

#include <algorithm>
#include <array>

#include "core/base/strings.h"
#include "core/blame/rank/syntax_class.h"
#include "core/blame/repair/parts.h"

namespace camlet::blame {
namespace {

struct Conversion {
  TypeForm from;
  TypeForm to;
  std::string_view function;
};

constexpr std::array<Conversion, 9> kConversions{{
    {TypeForm::Int, TypeForm::Float, "float_of_int"},
    {TypeForm::Float, TypeForm::Int, "int_of_float"},
    {TypeForm::Int, TypeForm::String, "string_of_int"},
    {TypeForm::Float, TypeForm::String, "string_of_float"},
    {TypeForm::Bool, TypeForm::String, "string_of_bool"},
    {TypeForm::Char, TypeForm::String, "String.make 1"},
    {TypeForm::Char, TypeForm::Int, "Char.code"},
    {TypeForm::List, TypeForm::Array, "Array.of_list"},
    {TypeForm::Array, TypeForm::List, "Array.to_list"},
}};

bool is_decimal(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  return !text.empty() && text.find_first_not_of("0123456789_") == std::string_view::npos;
}

void convert(const FixSite& site, std::vector<FixProposal>& fixes) {
  const ExaminedItem& item = site.item;
  for (const Conversion& conversion : kConversions) {
    if (conversion.from != site.boundary.own.form || conversion.to != site.boundary.needed.form) {
      continue;
    }
    const std::string call =
        std::string(conversion.function) + " " + argument_text(item, site.node);
    fixes.push_back({FixKind::Convert,
                     "Convert with " + code_span(conversion.function),
                     {},
                     {replace_by_call(item, site.node, call)}});
  }
}

void supply_arguments(const FixSite& site, std::vector<FixProposal>& fixes) {
  const ExaminedItem& item = site.item;
  const Boundary::Side& own = site.boundary.own;
  const bool is_call = item.kind(site.node) == NodeKind::Apply;
  if (own.result_fits == 0 || (!is_call && item.kind(site.node) != NodeKind::Var)) return;
  const std::string text(item.text(site.node));
  if (own.content == TypeForm::Unit && own.result_fits == 1) {
    fixes.push_back({FixKind::UnitArgument,
                     "Add `()`",
                     "A function runs only when it is given its argument, here `()`.",
                     {replace_by_call(item, site.node, text + " ()")}});
    return;
  }
  const std::string hint = "It is a function that still needs " +
                           counted(own.result_fits, is_call ? "more argument" : "argument") + ".";
  for (const NodeId variable : site.boundary.arguments) {
    const std::string name(item.text(variable));
    if (own.result_fits > 1 || name.starts_with('_')) continue;
    fixes.push_back({FixKind::MissingArgument,
                     "Add the argument " + code_span(name),
                     hint,
                     {replace_by_call(item, site.node, (text + " ").append(name))},
                     variant_of(item, variable)});
  }
  // The last parameters of a recursive function are mostly passed on as they are.
  const NodeId binding = item.enclosing(site.node, NodeKind::Binding);
  const ast::Nodes parameters =
      binding == kNoNode ? ast::Nodes() : item.as<ast::Fun>(binding).parameters;
  if (own.result_fits > 1 && parameters.size() >= own.result_fits) {
    std::string names;
    for (const NodeId parameter : parameters.last(own.result_fits))
      names.append(" ").append(item.text(parameter));
    fixes.push_back({FixKind::MissingArgument,
                     "Add the arguments " + code_span(names.substr(1)),
                     hint,
                     {replace_by_call(item, site.node, text + names)}});
  }
  // A placeholder would only hide that a function is applied to itself.
  if (site.boundary.verdict == Verdict::Occurs) return;
  std::string call = text;
  for (std::size_t count = 0; count < own.result_fits; ++count) call += " " + placeholder(item);
  fixes.push_back({FixKind::Placeholder,
                   own.result_fits == 1 ? "Add a placeholder for the missing argument"
                                        : "Add placeholders for the missing arguments",
                   hint,
                   {replace_by_call(item, site.node, call)}});
}

void dereference(const FixSite& site, std::vector<FixProposal>& fixes) {
  const ExaminedItem& item = site.item;
  const Boundary& boundary = site.boundary;
  if (boundary.own.form == TypeForm::Ref && boundary.own.content_fits) {
    fixes.push_back({FixKind::Dereference,
                     "Add `!`",
                     "`!` reads the value that a reference holds.",
                     {dereferenced(item, site.node)}});
  }
  const bool is_read =
      item.kind(site.node) == NodeKind::Prefix && item.text(item.operator_of(site.node)) == "!";
  if (is_read && site.takes_part(item.operator_of(site.node))) {
    fixes.push_back(
        {FixKind::Dereference, "Remove `!`", {}, {{item.range(item.operator_of(site.node)), ""}}});
  }
}

void wrap_or_unwrap(const FixSite& site, std::vector<FixProposal>& fixes) {
  const ExaminedItem& item = site.item;
  const Boundary::Side& needed = site.boundary.needed;
  const TextRange range = item.range(site.node);
  // Nobody matches on a list or a `Some` that they have just made.
  const bool may_wrap = needed.content_fits && role_of(item, site.node) != Role::Scrutinee;
  if (needed.form == TypeForm::List && may_wrap) {
    const bool keeps_parentheses = item.kind(site.node) == NodeKind::Tuple;
    const std::string text =
        keeps_parentheses ? full_text(item, site.node) : std::string(item.text(site.node));
    fixes.push_back(
        {FixKind::Wrap, "Put it in a list", {}, {{full_range(item, site.node), "[" + text + "]"}}});
  }
  if (needed.form == TypeForm::Option && may_wrap) {
    const std::string call = "Some " + argument_text(item, site.node);
    fixes.push_back(
        {FixKind::Wrap, "Wrap it in `Some`", {}, {replace_by_call(item, site.node, call)}, 1});
  }
  if (needed.form == TypeForm::Ref && needed.content_fits &&
      site.boundary.own.form != TypeForm::Ref && role_of(item, site.node) == Role::BoundValue) {
    fixes.push_back({FixKind::Wrap,
                     "Make it a reference",
                     "A value that changes is made with `ref`.",
                     {replace_by_call(item, site.node, "ref " + argument_text(item, site.node))},
                     2});
  }
  const ast::Nodes parts = item.tree().children(site.node);
  if (item.kind(site.node) == NodeKind::List && parts.size() == 2) {
    const std::string joined = argument_text(item, item.bare(parts.front())) + " @ [" +
                               std::string(item.text(parts.back())) + "]";
    fixes.push_back({FixKind::Append,
                     "Append the element with `@`",
                     {},
                     {replace_by_call(item, site.node, joined)},
                     1});
  }
  if (item.kind(site.node) == NodeKind::Construct && site.boundary.own.form == TypeForm::Option &&
      site.boundary.own.content_fits) {
    if (const NodeId content = item.as<ast::Construct>(site.node).argument; content != kNoNode) {
      fixes.push_back(
          {FixKind::Unwrap, "Remove `Some`", {}, {{range, full_text(item, content)}}, 2});
    }
  }
  if (item.kind(site.node) == NodeKind::List && item.tree().children(site.node).size() == 1) {
    fixes.push_back(
        {FixKind::Unwrap,
         "Remove the brackets",
         {},
         {{range, spaced(item, range, argument_text(item, item.bare(parts.front())))}}});
  }
}

void add_else(const FixSite& site, std::vector<FixProposal>& fixes) {
  const ExaminedItem& item = site.item;
  if (item.kind(site.node) != NodeKind::If || item.as<ast::If>(site.node).otherwise != kNoNode)
    return;
  const NodeId branch = item.as<ast::If>(site.node).then;
  const TextRange range = full_range(item, branch);
  const NodeKind kind = item.kind(item.bracketed(branch));
  // These would swallow the `else`.
  const bool is_open = is_open_ended(kind);
  const auto add = [&](FixKind fix_kind, std::string title, const std::string& value,
                       std::size_t variant) {
    FixProposal proposal{fix_kind, std::move(title), {}, {}, variant};
    if (is_open) proposal.edits.push_back(insertion(range.start, "("));
    proposal.edits.push_back(insertion(range.end, (is_open ? ") else " : " else ") + value));
    fixes.push_back(std::move(proposal));
  };
  add(FixKind::MissingElse, "Add an `else` branch", placeholder(item), 0);
  // What the branch adds to is what the other would leave as it is.
  const NodeId value = item.bare(branch);
  if (item.kind(value) != NodeKind::Cons) return;
  if (const NodeId tail = operands_of(item, value).right; item.kind(tail) == NodeKind::Var) {
    const std::string name(item.text(tail));
    add(FixKind::MissingElse, "Add " + code_span("else " + name), name, 1);
  }
}

}  // namespace

std::optional<std::string> number_as(const ExaminedItem& item, NodeId node, TypeForm form) {
  const std::string_view text = item.text(node);
  if (item.kind(node) == NodeKind::Int && form == TypeForm::Float && is_decimal(text)) {
    return std::string(text) + ".";
  }
  const std::size_t dot = text.find('.');
  if (item.kind(node) != NodeKind::Float || form != TypeForm::Int ||
      dot == std::string_view::npos) {
    return std::nullopt;
  }
  const bool is_whole = text.find_first_not_of('0', dot + 1) == std::string_view::npos;
  if (!is_whole || !is_decimal(text.substr(0, dot))) return std::nullopt;
  return std::string(text.substr(0, dot));
}

bool rewrite_literal(const FixSite& site, std::vector<FixProposal>& fixes) {
  const NodeKind kind = site.item.kind(site.node);
  const TypeForm needed = site.boundary.needed.form;
  const std::string_view text = site.item.text(site.node);
  const auto add = [&](const std::string& literal, std::string_view rule) {
    fixes.push_back(
        {FixKind::Literal,
         title_for(literal, "Rewrite the literal"),
         std::string(rule) + (short_quote(literal) ? ": " + code_span(literal) : "") + ".",
         {{site.item.range(site.node), literal}}});
    return true;
  };
  if (const auto number = number_as(site.item, site.node, needed)) {
    return add(*number, needed == TypeForm::Float ? "A float is written with a dot"
                                                  : "An integer is written without a dot");
  }
  if (text.size() < 3) return false;
  const std::string inside(text.substr(1, text.size() - 2));
  if (kind == NodeKind::Char && needed == TypeForm::String) {
    return add('"' + (inside == "\"" ? "\\\"" : inside) + '"', "A string has double quotes");
  }
  if (kind == NodeKind::String && needed == TypeForm::Char && inside.size() <= 2) {
    return add('\'' + (inside == "'" ? "\\'" : inside) + '\'', "A character has single quotes");
  }
  return false;
}

// `[1, 2]` is a list of one pair.
void separate_elements(const ExaminedItem& item, NodeId list, std::vector<FixProposal>& fixes) {
  const Tree& tree = item.tree();
  if (!is_one_of(tree.kind(list), NodeKind::List, NodeKind::Array, NodeKind::PatList)) return;
  FixProposal proposal{FixKind::ListSeparator, "Separate the elements with `;`",
                       "Elements are separated by `;`. A `,` makes a tuple."};
  for (const NodeId element : tree.children(list)) {
    if (!is_one_of(tree.kind(element), NodeKind::Tuple, NodeKind::PatTuple)) continue;
    const auto parts = tree.children(element);
    for (std::size_t index = 1; index < parts.size(); ++index) {
      const TextRange gap{tree.range(parts[index - 1]).end, tree.range(parts[index]).start};
      const std::size_t comma = gap.in(item.input().text).find(',');
      if (comma == std::string_view::npos) return;
      const Offset at = gap.start + static_cast<Offset>(comma);
      proposal.edits.push_back({{at, at + 1}, ";"});
    }
  }
  if (!proposal.edits.empty()) fixes.push_back(std::move(proposal));
}

TextEdit dereferenced(const ExaminedItem& item, NodeId node) {
  const TextRange range = item.range(node);
  const std::string text(item.text(node));
  // `+!x` would be read as one operator.
  const char before = range.start == 0 ? ' ' : item.input().text[range.start - 1];
  const std::string bang =
      std::string_view(" \n\t([;").find(before) == std::string_view::npos ? " !" : "!";
  return {range, item.kind(node) == NodeKind::Var ? bang + text : bang + "(" + text + ")"};
}

std::vector<NodeId> variables_fitting(const FixSite& site, Type* type) {
  constexpr std::size_t kMostVariables = 3;
  const ExaminedItem& item = site.item;
  std::vector<NodeId> variables = item.variables_near(site.node);
  std::erase_if(variables, [&](NodeId variable) {
    Type* own = item.typed()[variable].type;
    return item.text(variable).starts_with('_') || site.probe.form(own) == TypeForm::Unknown ||
           !site.probe.fits(own, type);
  });
  std::stable_partition(variables.begin(), variables.end(),
                        [&](NodeId variable) { return item.is_unused(variable); });
  variables.resize(std::min(variables.size(), kMostVariables));
  return variables;
}

void propose_value_fixes(const FixSite& site, std::vector<FixProposal>& fixes) {
  const ExaminedItem& item = site.item;
  separate_elements(item, site.node, fixes);
  add_else(site, fixes);
  if (site.boundary.verdict == Verdict::Agree) return;
  if (!rewrite_literal(site, fixes)) convert(site, fixes);
  const Role role = role_of(item, site.node);
  if (role == Role::Operator) return;
  if (role != Role::Callee) supply_arguments(site, fixes);
  dereference(site, fixes);
  wrap_or_unwrap(site, fixes);
}

}  // namespace camlet::blame
