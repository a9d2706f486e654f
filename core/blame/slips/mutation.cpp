// Slips with `:=`, `<-` and what they can change.

#include "core/base/strings.h"
#include "core/blame/repair/parts.h"
#include "core/blame/slips/slip.h"

namespace camlet::blame {
namespace {

// Where the `<-` of `x <- e` is, if the node is such an assignment to this Var.
std::optional<TextRange> arrow_after(const ExaminedItem& item, NodeId variable) {
  const NodeId parent = item.parent(variable);
  if (!item.is(parent, NodeKind::Missing) || item.position(variable) != 0) return std::nullopt;
  const std::string_view text = item.input().text;
  const std::size_t start = text.find_first_not_of(" \t\r\n", item.range(variable).end);
  if (start == std::string_view::npos || !text.substr(start).starts_with("<-")) return std::nullopt;
  return TextRange{0, 2}.shifted(static_cast<Offset>(start));
}

// Makes a `ref` of a variable that is assigned, and reads it with `!` everywhere else. `equal`
// is the `=` with which this use was meant to be assigned, if any.
void make_reference(const SlipSite& site, NodeId use, TextRange range,
                    std::optional<TextRange> equal = {}) {
  const ExaminedItem& item = site.item;
  const NodeId variable = item.declaration(use);
  const NodeId binding = variable == kNoNode ? kNoNode : item.binding_of(variable);
  if (binding == kNoNode || item.as<ast::Binding>(binding).is_function()) return;
  if (TypeProbe(site.trials.store()).form(item.typed()[variable].type) == TypeForm::Ref) return;
  const NodeId value = item.bare(item.as<ast::Binding>(binding).body);
  std::vector<TextEdit> edits{{full_range(item, value), "ref " + argument_text(item, value)}};
  for (const NodeId other : item.uses(item.typed()[use].def)) {
    const NodeId parent = item.parent(other);
    const NodeId op = item.operator_of(parent);
    const std::string_view applied = op == kNoNode ? "" : item.text(op);
    if (const auto arrow = other == use && equal ? equal : arrow_after(item, other)) {
      edits.push_back({*arrow, ":="});
    } else if (applied != "!" && !(applied == ":=" && operands_of(item, parent).left == other)) {
      edits.push_back(dereferenced(item, other));
    }
  }
  const std::string name = code_span(item.text(use));
  site.add(
          range,
          name +
              " is a plain variable, which never changes. A value that changes is made with `ref`.",
          "Make " + name + " a `ref`", std::move(edits))
      .related.push_back(
          {site.trials.place(item, item.range(variable)), name + " is defined here."});
}

void find_in_assignment(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const NodeId op = item.operator_of(site.node);
  const NodeId target = operands_of(item, site.node).left;
  if (item.text(op) != ":=" || item.is_from_this_file(op)) return;
  if (item.kind(target) == NodeKind::Var) return make_reference(site, target, item.range(target));
  if (item.kind(target) == NodeKind::Index) {
    site.replace(item.range(op), "An element is changed with `<-`; `:=` changes a `ref`.", "<-");
  } else if (item.kind(target) == NodeKind::GetField) {
    site.replace(item.range(op), "A field is changed with `<-`; `:=` changes a `ref`.", "<-");
  }
}

void find_in_variable_assignment(const SlipSite& site) {
  const ast::Nodes parts = site.item.tree().children(site.node);
  const auto arrow = parts.empty() ? std::nullopt : arrow_after(site.item, parts.front());
  if (!arrow) return;
  const TextRange range = site.item.range(parts.front()).cover(*arrow);
  make_reference(site, parts.front(), range);
  site.add(range, "`<-` changes a field or an element. A `ref` is changed with `:=`.", "Write `:=`",
           {{*arrow, ":="}});
}

void make_field_mutable(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const NodeId field = item.as<ast::FieldAccess>(site.node).name;
  const NodeId place = item.has_mistake(field, Code::ImmutableField) ? field : site.node;
  if (!item.has_mistake(place, Code::ImmutableField)) return;
  const auto [owner, binder] = site.trials.declaration(item, field);
  if (owner == nullptr) return;
  Slip& slip = site.add(
      item.range(place),
      "The field " + code_span(item.text(field)) + " is not mutable, so it cannot be changed.",
      "Declare it `mutable`", {insertion(owner->range(binder).start, "mutable ")});
  slip.fixed_item = owner;
  slip.related.push_back({site.trials.place(*owner, owner->range(binder)), "It is declared here."});
}

}  // namespace

void find_statement_slips(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const NodeId op = item.operator_of(site.node);
  if (item.kind(site.node) != NodeKind::Infix || item.text(op) != "=") return;
  const NodeId target = operands_of(item, site.node).left;
  const std::string compares = "`=` compares, so this statement changes nothing. ";
  if (is_one_of(item.kind(target), NodeKind::GetField, NodeKind::Index)) {
    site.replace(item.range(op), compares + "A field or an element is changed with `<-`.", "<-");
  } else if (item.kind(target) == NodeKind::Prefix && item.text(item.operator_of(target)) == "!") {
    site.add(item.range(op), compares + "A `ref` is changed with `:=`.", "Write `:=`",
             {{item.range(item.operator_of(target)), ""}, {item.range(op), ":="}});
  } else if (item.kind(target) == NodeKind::Var) {
    const std::size_t before = site.slips.size();
    make_reference(site, target, item.range(op), item.range(op));
    if (site.slips.size() > before) site.slips.back().message.insert(0, compares);
  }
}

void find_mutation_slips(const SlipSite& site) {
  switch (site.item.kind(site.node)) {
    case NodeKind::Infix: return find_in_assignment(site);
    case NodeKind::Missing: return find_in_variable_assignment(site);
    case NodeKind::SetField: return make_field_mutable(site);
    default: return;
  }
}

}  // namespace camlet::blame
