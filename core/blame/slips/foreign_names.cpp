// Names and operators that mean something in another language and nothing in OCaml.

#include "core/base/strings.h"
#include "core/blame/repair/parts.h"
#include "core/blame/slips/slip.h"
#include "core/syntax/recovery/layout.h"

namespace camlet::blame {
namespace {

struct ForeignName {
  std::string_view written;
  std::vector<std::string_view> meant;
  std::string_view rule;
};

constexpr std::string_view kUnequalRule = "Inequality is written `<>`.";
constexpr std::string_view kComparisonRule = "Comparisons take no dot: they work on floats too.";
constexpr std::string_view kNothingRule = "An absent value is `None`, and the empty list is `[]`.";

const std::vector<ForeignName> kForeignValues{
    {"%", {"mod"}, "The remainder is written `mod`."},
    {"div", {"/"}, "Integers are divided with `/`."},
    {"++", {"@", "^"}, "Lists are joined with `@`, and strings with `^`."},
    {"/=", {"<>"}, kUnequalRule},
    {"=/=", {"<>"}, kUnequalRule},
    {"===", {"="}, "Equality is written `=`."},
    {"=>", {">="}, "\"At least\" is written `>=`."},
    {"=<", {"<="}, "\"At most\" is written `<=`."},
    {"=.", {"="}, kComparisonRule},
    {"<.", {"<"}, kComparisonRule},
    {">.", {">"}, kComparisonRule},
    {"<=.", {"<="}, kComparisonRule},
    {">=.", {">="}, kComparisonRule},
    {"<>.", {"<>"}, kComparisonRule},
    {"**.", {"**"}, "A power of floats is written `**`."},
    {"andalso", {"&&"}, "Conditions are joined with `&&`."},
    {"orelse", {"||"}, "Alternatives are joined with `||`."},
    {"null", {"None", "[]"}, kNothingRule},
    {"nil", {"[]", "None"}, kNothingRule},
    {"Nothing", {"None"}, "An option is `Some x` or `None`."},
    {"Just", {"Some"}, "An option is `Some x` or `None`."},
    {"Err", {"Error"}, "A result is `Ok x` or `Error e`."},
    {"throw", {"raise", "failwith"}, "An exception is thrown with `raise`."},
    {"len",
     {"List.length", "String.length", "Array.length"},
     "Each of `List`, `String` and `Array` has its own `length`."},
    {"print",
     {"print_endline", "print_int", "print_float", "print_char"},
     "Each type has its own function for printing."},
    {"str",
     {"string_of_int", "string_of_float", "string_of_bool"},
     "Each type has its own conversion to `string`."},
    {"int", {"int_of_float", "int_of_string"}, "Each type has its own conversion to `int`."},
    {"head", {"List.hd"}, "The first element of a list is `List.hd`."},
    {"tail", {"List.tl"}, "The rest of a list is `List.tl`."},
    {"reverse", {"List.rev"}, "A list is reversed by `List.rev`."},
};

const std::vector<ForeignName> kForeignTypes{
    {"integer", {"int"}, "It is called `int`."},   {"double", {"float"}, "It is called `float`."},
    {"real", {"float"}, "It is called `float`."},  {"boolean", {"bool"}, "It is called `bool`."},
    {"str", {"string"}, "It is called `string`."}, {"void", {"unit"}, "It is called `unit`."},
};

std::string no_such(std::string_view name) { return "OCaml has no " + code_span(name) + ". "; }

// Each place in the item where the same name is unbound.
std::vector<TextEdit> replace_unbound(const SlipSite& site, std::string_view text) {
  std::vector<TextEdit> edits;
  for (const Mistake& mistake : site.item.typed().mistakes) {
    if (mistake.node == kNoNode || mistake.failure.node != kNoNode ||
        site.item.kind(mistake.node) != site.item.kind(site.node) ||
        site.item.text(mistake.node) != site.item.text(site.node)) {
      continue;
    }
    const TextRange range = site.item.range(mistake.node);
    edits.push_back({range, spaced(site.item, range, std::string(text))});
  }
  return edits;
}

void translate(const SlipSite& site, const std::vector<ForeignName>& names) {
  for (const ForeignName& foreign : names) {
    if (foreign.written != site.item.text(site.node)) continue;
    for (const std::string_view meant : foreign.meant) {
      site.add(site.item.range(site.node), no_such(foreign.written).append(foreign.rule),
               "Write " + code_span(meant), replace_unbound(site, meant));
    }
  }
}

void drop_return(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  // In monadic code, it is a function that has yet to be defined.
  for (std::uint32_t index = 0; index < item.tree().size(); ++index) {
    const NodeId node{index};
    if (item.kind(node) == NodeKind::LetOperator || item.text(node) == ">>=") return;
  }
  std::vector<TextEdit> edits = replace_unbound(site, "");
  for (TextEdit& edit : edits) {
    edit.text.clear();
    if (item.input().text.substr(edit.range.end).starts_with(' ')) ++edit.range.end;
  }
  site.add(item.range(site.node),
           no_such("return") + "A function's result is the value of its body.", "Remove `return`",
           std::move(edits))
      .is_certain = true;
}

// `x += 1`.
void expand_update(const SlipSite& site, const ast::Infix& update) {
  const ExaminedItem& item = site.item;
  const std::string_view written = item.text(site.node);
  const std::string target(item.text(update.left));
  const bool is_reference = item.is(update.left, NodeKind::Var);
  const std::string value = is_reference ? " := !" + target : " <- " + target;
  for (const std::string_view dot : {"", "."}) {
    const std::string text = target + value + " " + written.front() + std::string(dot) + " " +
                             argument_text(item, item.bare(update.right));
    site.add(item.range(site.node),
             no_such(written) + (is_reference ? "A reference is changed with `:=`."
                                              : "A field or an element is changed with `<-`."),
             title_for(text, "Write out the assignment"),
             {{item.range(item.parent(site.node)), text}})
        .is_certain = true;
  }
}

void explain_slashes(const SlipSite& site) {
  const std::string_view text = site.item.input().text;
  const TextRange slashes = site.item.range(site.node);
  const TextRange rest{slashes.end, syntax::line_end(text, slashes.end)};
  site.replace(slashes, no_such("//") + "Integers are divided with `/`.", "/");
  site.add(slashes, "A comment is written between `(*` and `*)`.", "Make it a comment",
           {{slashes.cover(rest), "(*" + std::string(rest.in(text)) + " *)"}});
}

// `fn x => e` and `x => e`.
void write_fun(const SlipSite& site, const ast::Infix& arrow) {
  const ExaminedItem& item = site.item;
  const NodeId keyword = item.callee_name(arrow.left);
  const Offset start = item.range(arrow.left).start;
  const bool has_keyword = keyword != kNoNode && item.text(keyword) == "fn";
  site.add(item.range(site.node), "A function without a name is written `fun x -> ...`.",
           "Write `fun ... ->`",
           {has_keyword ? TextEdit{item.range(keyword), "fun"} : insertion(start, "fun "),
            {item.range(site.node), "->"}});
}

void find_in_value(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const std::string_view name = item.text(site.node);
  const NodeId parent = item.parent(site.node);
  // A function that calls itself without `rec` may have one of these names.
  if (propose_rec(item, site.node)) return;
  translate(site, kForeignValues);
  if (name == "return" && item.callee_name(parent) == site.node) drop_return(site);
  if (!item.is(parent, NodeKind::Infix) || item.operator_of(parent) != site.node) return;
  if (name == "+=" || name == "-=" || name == "*=")
    expand_update(site, item.as<ast::Infix>(parent));
  if (name == "//") explain_slashes(site);
  if (name == "=>") write_fun(site, item.as<ast::Infix>(parent));
}

void find_in_type(const SlipSite& site) {
  translate(site, kForeignTypes);
  const std::string_view name = site.item.text(site.node);
  if (name.size() == 1 && name != "t") {
    const std::string variable = "'" + std::string(name);
    site.add(
        site.item.range(site.node),
        "There is no type named " + code_span(name) + " here. A type variable starts with a quote.",
        "Write " + code_span(variable), replace_unbound(site, variable));
  }
}

// `list` for `'a list`.
void supply_type_argument(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  if (!item.as<ast::TypeApply>(site.node).arguments.empty()) return;
  const NodeId declaration = item.enclosing(site.node, NodeKind::TypeDecl);
  const ast::Nodes parameters =
      declaration == kNoNode ? ast::Nodes() : item.as<ast::TypeDecl>(declaration).parameters;
  std::string meant = listed_text(item, parameters, ", ");
  if (parameters.size() > 1) meant = "(" + meant + ")";
  meant = (meant.empty() ? "'a" : meant) + " " + std::string(item.text(site.node));
  site.add(item.range(site.node),
           "The type " + code_span(item.text(site.node)) + " takes " +
               counted(std::max<std::size_t>(parameters.size(), 1), "argument") +
               ", but here it has none.",
           "Write " + code_span(meant), replace_unbound(site, meant))
      .is_guess = parameters.empty();
}

// `type t = A of 'a`.
void declare_type_parameter(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const NodeId node = item.enclosing(site.node, NodeKind::TypeDecl);
  if (node == kNoNode || !item.as<ast::TypeDecl>(node).parameters.empty()) return;
  const std::string_view name = item.text(item.as<ast::TypeDecl>(node).name);
  const std::string variable(item.text(site.node));
  std::vector<TextEdit> edits;
  for (const NodeId part : subtree(item.tree(), node)) {
    if (is_one_of(item.kind(part), NodeKind::Binder, NodeKind::TypeName) && item.text(part) == name)
      edits.push_back(insertion(item.range(part).start, variable + " "));
  }
  site.add(item.range(site.node),
           "The type variable " + code_span(variable) + " is not a parameter of this declaration.",
           "Declare " + code_span(variable + " " + std::string(name)), std::move(edits));
}

// `let Total = 5` and `let Square x = x * x` match against a constructor.
void lower_initial(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const NodeId pattern = item.parent(site.node);
  const NodeId owner = item.parent(pattern);
  if (!item.is(pattern, NodeKind::PatConstruct) || item.tree().qualifier(site.node) != kNoNode ||
      !is_one_of(item.kind(owner), NodeKind::Binding, NodeKind::Parameters, NodeKind::PatAnnotated,
                 NodeKind::For)) {
    return;
  }
  const std::string name = uncapitalised(item.text(site.node));
  site.add(item.range(site.node),
           "The name of a variable or function must start with a lower-case letter. A capital "
           "starts a constructor.",
           "Write " + code_span(name), replace_unbound(site, name))
      .is_certain = true;
}

}  // namespace

void find_foreign_names(const SlipSite& site) {
  const auto is_unbound = [&](NodeKind kind, Code code) {
    return site.item.kind(site.node) == kind && site.item.has_mistake(site.node, code);
  };
  if (is_unbound(NodeKind::Var, Code::UnboundValue)) find_in_value(site);
  if (is_unbound(NodeKind::TypeName, Code::UnboundType)) find_in_type(site);
  if (is_unbound(NodeKind::TypeVar, Code::UnboundType)) declare_type_parameter(site);
  if (is_unbound(NodeKind::TypeApply, Code::ArityMismatch)) supply_type_argument(site);
  if (is_unbound(NodeKind::ConstructorName, Code::UnboundConstructor)) {
    translate(site, kForeignValues);
    lower_initial(site);
  }
}

}  // namespace camlet::blame
