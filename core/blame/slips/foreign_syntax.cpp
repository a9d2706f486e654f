// Notation of other languages that OCaml parses as something else.

#include <algorithm>

#include "core/base/strings.h"
#include "core/blame/repair/parts.h"
#include "core/blame/slips/slip.h"
#include "core/types/modules/members.h"

namespace camlet::blame {
namespace {

constexpr std::string_view kContainers[] = {"List",  "String", "Array", "Hashtbl",
                                            "Stack", "Queue",  "Buffer"};

// The `[i]` of `a[i]`, which is read as an argument.
bool is_square_index(const ExaminedItem& item, NodeId node) {
  if (item.kind(node) != NodeKind::List || item.tree().children(node).size() != 1 ||
      item.ancestry().parent_kind(node) != NodeKind::Apply || item.position(node) == 0) {
    return false;
  }
  const NodeId before = item.tree().children(item.parent(node))[item.position(node) - 1];
  return item.range(before).end == item.range(node).start;
}

void square_index(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const auto call = item.as<ast::Apply>(site.node);
  const auto is_index = [&](NodeId node) { return is_square_index(item, node); };
  const auto first = std::ranges::find_if(call.arguments, is_index);
  if (first == call.arguments.end()) return;
  const NodeId container = first == call.arguments.begin() ? call.function : first[-1];
  const TextRange range = item.range(container).cover(item.range(*first));
  const auto rewritten = [&](std::string_view opening, std::string_view closing) {
    std::vector<TextEdit> edits;
    for (const NodeId node : subtree(item.tree(), item.tree().root())) {
      if (!is_index(node)) continue;
      const ast::Nodes siblings = item.tree().children(item.parent(node));
      const NodeId before = siblings[item.position(node) - 1];
      if (item.text(before) != item.text(container) && !is_index(before)) continue;
      const TextRange index = item.range(node);
      edits.push_back({{index.start, index.start + 1}, std::string(opening)});
      edits.push_back({{index.end - 1, index.end}, std::string(closing)});
    }
    return edits;
  };
  const std::string reading = " OCaml reads `a[i]` as `a` applied to a list.";
  site.add(range, "An element of an array is written `a.(i)`." + reading, "Index with `.( )`",
           rewritten(".(", ")"));
  site.add(range, "A character of a string is written `s.[i]`." + reading, "Index with `.[ ]`",
           rewritten(".[", "]"));
  const std::string nth = "List.nth " + std::string(item.text(container)) + " " +
                          argument_text(item, item.bare(item.tree().children(*first).front()));
  site.add(range, "An element of a list is found with `List.nth`." + reading, "Use `List.nth`",
           {{range, container == call.function && call.arguments.size() == 1
                        ? replace_by_call(item, site.node, nth).text
                        : "(" + nth + ")"}});
}

// `grid.(i, j)`.
void paired_index(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const NodeId index = item.as<ast::Index>(site.node).index;
  if (item.kind(index) != NodeKind::Tuple) return;
  const std::string text = listed_text(item, item.tree().children(index), ").(");
  site.add(item.range(index), "Each index of a matrix has its own parentheses: `m.(i).(j)`.",
           "Index one dimension at a time", {{item.range(index), text}});
}

// `a < b < c`.
void chained_comparison(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const auto is_ordering = [&](NodeId node) {
    const std::string_view name =
        item.kind(node) == NodeKind::Infix ? item.text(item.operator_of(node)) : "";
    return name == "<" || name == "<=" || name == ">" || name == ">=";
  };
  const NodeId left = item.as<ast::Infix>(site.node).left;
  if (!is_ordering(site.node) || !is_ordering(left)) return;
  const std::string middle(item.text(item.as<ast::Infix>(left).right));
  site.add(item.range(site.node),
           "Comparisons do not chain: the second is given the `bool` that the first makes.",
           "Join two comparisons with `&&`", {insertion(item.range(left).end, " && " + middle)});
}

// `!f x`.
void negated_call(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const NodeId function = item.as<ast::Prefix>(site.node).operand;
  const NodeId call = item.parent(site.node);
  if (item.text(item.operator_of(site.node)) != "!" ||
      item.bare(function) != item.bare(site.trouble) || !item.is(call, NodeKind::Apply) ||
      item.as<ast::Apply>(call).function != item.bracketed(site.node))
    return;
  site.add(item.range(site.node), std::string(kNegationHint), "Use `not`",
           {{full_range(item, site.node), "not (" + std::string(item.text(function))},
            insertion(item.range(call).end, ")")});
}

void wrong_index(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const auto access = item.as<ast::Index>(site.node);
  if (item.bare(access.container) != item.bare(site.trouble) || access.stored != kNoNode) return;
  const std::string container = argument_text(item, item.bare(access.container));
  const std::string index(item.text(access.index));
  const auto add = [&](std::string_view what, std::string_view rule, const TextEdit& edit) {
    site.add(item.range(site.node),
             capitalised(short_quote(container).value_or("this")) + " is " + std::string(what) +
                 ". " + std::string(rule),
             title_for(edit.text, "Rewrite it"), {edit});
  };
  switch (TypeProbe(site.trials.store()).form(item.typed()[site.trouble].type)) {
    case TypeForm::Array:
      return add("an array", "Its elements are written `a.(i)`.",
                 {item.range(site.node), container + ".(" + index + ")"});
    case TypeForm::String:
      return add("a string", "Its characters are written `s.[i]`.",
                 {item.range(site.node), container + ".[" + index + "]"});
    case TypeForm::List:
      return add("a list", "Its elements are found with `List.nth`.",
                 replace_by_call(
                     item, site.node,
                     "List.nth " + container + " " + argument_text(item, item.bare(access.index))));
    default: return;
  }
}

// `s.length()`.
void method_call(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const auto access = item.as<ast::FieldAccess>(site.node);
  if (!item.has_mistake(access.name, Code::UnboundField)) return;
  const NodeId parent = item.parent(site.node);
  const bool is_called =
      item.is(parent, NodeKind::Apply) && item.as<ast::Apply>(parent).function == site.node;
  const NodeId whole = is_called ? parent : site.node;
  std::string arguments;
  for (const NodeId argument : is_called ? item.as<ast::Apply>(parent).arguments : ast::Nodes()) {
    if (item.kind(argument) != NodeKind::Unit) arguments.append(" ").append(item.text(argument));
  }
  const std::string receiver = " " + argument_text(item, item.bare(access.record));
  const std::string_view name =
      item.text(access.name) == "size" ? "length" : item.text(access.name);
  // A field that is merely misspelt or undeclared may share its name with some function.
  if (!is_called && name != "length") return;
  for (const std::string_view module : kContainers) {
    const std::optional<Entry> entry = site.look_up(Namespace::Module, module);
    if (!entry || entry->path == nullptr ||
        !find_member(entry->path, Namespace::Value, site.trials.store().symbols().intern(name)))
      continue;
    const std::string function = std::string(module) + "." + std::string(name);
    for (const std::string& operands : {arguments + receiver, receiver + arguments}) {
      const std::string call = function + operands;
      site.add(item.range(access.name),
               "There is no record field named " + code_span(item.text(access.name)) +
                   " here. Values have no methods: a function comes before its argument.",
               title_for(call, "Call " + code_span(function)),
               {replace_by_call(item, whole, call)});
    }
  }
}

// `(x:xs)`.
void colon_for_cons(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const auto [value, type] = item.as<ast::Annotated>(site.node);
  const bool is_unbound = item.kind(type) == NodeKind::TypeApply &&
                          item.has_mistake(item.as<ast::TypeApply>(type).name, Code::UnboundType);
  const TextRange gap{item.range(value).end, item.range(type).start};
  if (!is_unbound || gap.start > gap.end) return;
  const std::size_t colon = gap.in(item.input().text).find(':');
  // As a parameter, it is likelier to be a misspelt type.
  if (colon == std::string_view::npos ||
      (item.is(item.parent(site.node), NodeKind::Parameters) && gap.size() > 1))
    return;
  site.replace(TextRange{0, 1}.shifted(gap.start + static_cast<Offset>(colon)),
               "A list's head and tail are joined by `::`; one `:` gives a type.", "::");
}

// `list int`.
void reversed_type(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const auto type = item.as<ast::TypeApply>(site.node);
  if (type.arguments.size() != 1 || !item.has_mistake(type.arguments.front(), Code::ArityMismatch))
    return;
  const std::string meant =
      std::string(item.text(type.name)) + " " + std::string(item.text(type.arguments.front()));
  site.replace(item.range(site.node),
               "A type's argument comes before it: " + code_span(meant) + ".", meant);
}

}  // namespace

void find_foreign_syntax(const SlipSite& site) {
  switch (site.item.kind(site.node)) {
    case NodeKind::Apply: return square_index(site);
    case NodeKind::Index: paired_index(site); return wrong_index(site);
    case NodeKind::Infix: return chained_comparison(site);
    case NodeKind::Prefix: return negated_call(site);
    case NodeKind::GetField: return method_call(site);
    case NodeKind::Annotated:
    case NodeKind::PatAnnotated: return colon_for_cons(site);
    case NodeKind::TypeApply: return reversed_type(site);
    default: return;
  }
}

}  // namespace camlet::blame
