// Slips with constructors and records.

#include <algorithm>

#include "core/base/strings.h"
#include "core/blame/repair/parts.h"
#include "core/blame/slips/slip.h"

namespace camlet::blame {
namespace {

const ConstructorDecl* constructor_of(const ExaminedItem& item, NodeId name) {
  const NodeInfo& info = item.typed()[name];
  if (info.path == nullptr || info.index >= info.path->decl().constructors.size()) return nullptr;
  return &info.path->decl().constructors[info.index];
}

// `f Some x`, where `Some` is an argument of its own.
void lone_constructor(const SlipSite& site, const ConstructorDecl& constructor) {
  const ExaminedItem& item = site.item;
  const std::string name(item.text(site.node));
  const TextRange range = item.range(site.node);
  if (item.kind(site.node) == NodeKind::PatConstruct) {
    site.replace(
        range,
        "The constructor " + code_span(name) + " holds a value, so its pattern needs one too.",
        name + " _");
    return;
  }
  const NodeId parent = item.ancestry().parent(site.node);
  if (item.is(parent, NodeKind::Apply) &&
      item.as<ast::Apply>(item.bare(parent)).arguments.back() != site.node &&
      item.position(site.node) > 0) {
    const TextRange both = range.cover(
        item.range(item.tree().children(parent)[item.ancestry().position(site.node) + 1]));
    site.add(both,
             code_span(name) +
                 " and what follows it are read as two arguments. A constructor with its value "
                 "needs parentheses here.",
             "Put " + short_quote(both.in(item.input().text)).value_or("them") + " in parentheses",
             {insertion(both.start, "("), insertion(both.end, ")")});
  }
  constexpr std::string_view kVariables[] = {"x", "(x, y)", "(x, y, z)"};
  if (constructor.args.size() > std::size(kVariables)) return;
  const std::string variables(kVariables[constructor.args.size() - 1]);
  const std::string function = "(fun " + variables + " -> " + name + " " + variables + ")";
  if (!item.is(item.parent(site.node), NodeKind::Binding)) {
    site.add(range,
             "The constructor " + code_span(name) +
                 " is not a function: it cannot be passed without its value.",
             title_for(function, "Wrap it in a function"),
             {{full_range(item, site.node), function}});
  }
}

// `Node (l r)`.
void missing_commas(const SlipSite& site, NodeId argument, std::size_t wanted) {
  const ExaminedItem& item = site.item;
  if (item.kind(argument) != NodeKind::Apply || item.tree().children(argument).size() != wanted)
    return;
  std::vector<TextEdit> edits;
  for (const NodeId part : ast::all_but_last(item.tree().children(argument)))
    edits.push_back(insertion(item.range(part).end, ","));
  site.add(item.range(argument),
           "The values of a constructor are separated by commas. Without them, this is one call.",
           "Add the commas", std::move(edits));
}

void tuple_for_fields(const SlipSite& site, NodeId argument, const ConstructorDecl& constructor) {
  const ExaminedItem& item = site.item;
  const bool is_tuple = is_one_of(item.kind(argument), NodeKind::Tuple, NodeKind::PatTuple);
  const ast::Nodes parts = is_tuple ? item.tree().children(argument) : ast::Nodes(&argument, 1);
  if (parts.size() != constructor.fields.size() ||
      is_one_of(item.kind(argument), NodeKind::Record, NodeKind::PatRecord))
    return;
  std::string record;
  for (std::size_t index = 0; index < parts.size(); ++index) {
    record.append(index == 0 ? "{ " : "; ")
        .append(site.spelling(constructor.fields[index].name))
        .append(" = ")
        .append(item.text(parts[index]));
  }
  site.add(full_range(item, argument),
           code_span(site.spelling(constructor.name)) +
               " is declared with named fields, so it takes a record.",
           "Name the fields", {{full_range(item, argument), record + " }"}});
}

void find_in_constructor(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const auto [name, argument] = item.as<ast::Construct>(site.node);
  const ConstructorDecl* constructor = constructor_of(item, name);
  if (constructor == nullptr || constructor->args.empty()) return;
  if (argument == kNoNode) {
    if (item.has_mistake(site.node, Code::ArityMismatch)) lone_constructor(site, *constructor);
  } else if (!constructor->fields.empty()) {
    tuple_for_fields(site, item.bare(argument), *constructor);
  } else if (item.has_mistake(site.node, Code::ArityMismatch)) {
    missing_commas(site, item.bare(argument), constructor->args.size());
  }
}

// `{ x = 0, y = 0 }` gives `x` the pair of `0` and the comparison `y = 0`.
void commas_between_fields(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  std::vector<TextEdit> edits;
  for (const NodeId field : item.as<ast::Record>(site.node).fields) {
    const NodeId value =
        item.kind(field) == NodeKind::FieldValue ? item.as<ast::FieldValue>(field).value : field;
    if (item.kind(value) != NodeKind::Tuple) continue;
    const ast::Nodes parts = item.tree().children(value);
    for (std::size_t index = 1; index < parts.size(); ++index) {
      NodeId start = parts[index];
      while (item.kind(start) == NodeKind::Infix &&
             item.kind(item.as<ast::Infix>(start).left) == NodeKind::Infix)
        start = item.as<ast::Infix>(start).left;
      const TextRange gap{item.range(parts[index - 1]).end, item.range(parts[index]).start};
      const std::size_t comma = gap.in(item.input().text).find(',');
      if (item.kind(start) != NodeKind::Infix || item.text(item.operator_of(start)) != "=" ||
          comma == std::string_view::npos)
        continue;
      edits.push_back({TextRange{0, 1}.shifted(gap.start + static_cast<Offset>(comma)), ";"});
    }
  }
  if (edits.empty()) return;
  const TextRange first = edits.front().range;
  site.add(first, "The fields of a record are separated by `;`. A `,` makes a tuple.",
           "Separate the fields with `;`", std::move(edits))
      .is_certain = true;
}

// `x p`, `x` and `List.map x`, where `x` is a field.
void field_as_value(const SlipSite& site, const Entry& field) {
  const ExaminedItem& item = site.item;
  const std::string name(item.text(site.node));
  const TextRange range = item.range(site.node);
  const std::string message =
      code_span(name) + " is a field, not a value. It is read from a record with a dot.";
  const NodeId parent = item.parent(site.node);
  if (item.callee_name(parent) == site.node && item.as<ast::Apply>(parent).arguments.size() == 1) {
    const std::string text =
        argument_text(item, item.bare(item.as<ast::Apply>(parent).arguments[0])) + "." + name;
    site.add(range, message, title_for(text, "Read the field"), {{item.range(parent), text}});
    return;
  }
  TypeProbe probe(site.trials.store());
  for (const NodeId variable : item.variables_near(site.node)) {
    Type* type = item.typed()[variable].type;
    if (probe.form(type) == TypeForm::Named && probe.head(type)->path == field.path)
      site.replace(range, message, std::string(item.text(variable)) + "." + name);
  }
  if (probe.form(item.typed()[site.node].type) == TypeForm::Function)
    site.replace(range, message, "(fun r -> r." + name + ")");
}

void find_in_unbound_value(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const std::string_view name = item.text(site.node);
  if (propose_rec(item, site.node)) return;
  if (const auto field = site.look_up(Namespace::Field, name)) field_as_value(site, *field);
  const NodeId parent = item.parent(site.node);
  if (item.callee_name(parent) != site.node || !site.look_up(Namespace::Type, name)) return;
  const NodeId record = item.as<ast::Apply>(parent).arguments.front();
  if (item.kind(record) != NodeKind::Record) return;
  site.add(item.range(site.node),
           code_span(name) + " is a type, not a value. A record is written with its fields alone.",
           "Remove " + code_span(name),
           {{{item.range(parent).start, item.range(record).start}, ""}});
}

}  // namespace

void find_data_slips(const SlipSite& site) {
  const NodeKind kind = site.item.kind(site.node);
  if (kind == NodeKind::Var && site.item.has_mistake(site.node, Code::UnboundValue))
    find_in_unbound_value(site);
  if (kind == NodeKind::Construct || kind == NodeKind::PatConstruct) find_in_constructor(site);
  if (kind == NodeKind::Record) commas_between_fields(site);
}

void find_pattern_name_slips(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const std::string name(item.text(site.node));
  const TextRange range = item.range(site.node);
  const std::string binds =
      "The pattern " + code_span(name) + " binds a new name, so it matches anything";
  const NodeId own_case = item.enclosing(site.node, NodeKind::Case);
  TypeProbe probe(site.trials.store());
  Type* type = probe.head(item.typed()[site.node].type);
  if (type->kind == TypeKind::Con) {
    for (const ConstructorDecl& constructor : type->path->decl().constructors) {
      if (site.spelling(constructor.name) != capitalised(name)) continue;
      site.replace(range, binds + ". The constructor is " + code_span(capitalised(name)) + ".",
                   capitalised(name));
      return;
    }
  }
  const auto has_name = [&](NodeId variable) { return item.text(variable) == name; };
  const std::optional<Entry> outer = site.look_up(Namespace::Value, name);
  const bool is_known = std::ranges::any_of(item.variables_near(own_case), has_name) ||
                        (outer && probe.fits(probe.instance(outer->type), type));
  const auto parts = item.as<ast::Case>(own_case);
  if (!is_known || parts.guard != kNoNode) return;
  std::string fresh = "x";
  while (mentions(item.tree(), site.trials.store().symbols().intern(fresh))) fresh += '\'';
  const std::string guard = "when " + fresh + " = " + name;
  site.add(range,
           binds + ". To compare with the " + code_span(name) + " that is in scope, use `when`.",
           "Compare with " + code_span(guard),
           {{range, fresh}, insertion(item.range(parts.pattern).end, " " + guard)});
}

}  // namespace camlet::blame
