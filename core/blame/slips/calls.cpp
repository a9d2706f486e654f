// Slips in calls that would otherwise show as several errors: once an argument is out of place, so
// are the later ones and the result.

#include <algorithm>

#include "core/base/strings.h"
#include "core/blame/repair/parts.h"
#include "core/blame/slips/slip.h"

namespace camlet::blame {
namespace {

// `f i - 1 acc` is read as `(f i) - (1 acc)`.
void operation_as_argument(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const auto [left, right] = operands_of(item, site.node);
  if (item.kind(item.bracketed(left)) != NodeKind::Apply ||
      item.kind(item.bracketed(right)) != NodeKind::Apply ||
      TypeProbe(site.trials.store()).form(item.typed()[left].type) != TypeForm::Function)
    return;
  const std::string_view between =
      TextRange{item.range(left).end, item.range(right).start}.in(item.input().text);
  // In `f x -1 y`, the sign belongs to the next argument.
  if (between.starts_with(' ') && !between.ends_with(' ')) return;
  const TextRange operation = item.range(item.as<ast::Apply>(left).arguments.back())
                                  .cover(item.range(item.as<ast::Apply>(right).function));
  site.add(operation,
           "A call binds more tightly than an operator, so this is read as the end of one call and "
           "the start of another. As an argument, it needs parentheses.",
           "Put " + short_quote(operation.in(item.input().text)).value_or("it") + " in parentheses",
           {insertion(operation.start, "("), insertion(operation.end, ")")});
}

// One that the call computes with, or that a `match` takes apart, changes from call to call.
bool is_passed_on_unchanged(const ExaminedItem& item, NodeId parameter, NodeId call) {
  return item.kind(parameter) == NodeKind::PatVar &&
         std::ranges::none_of(item.uses(item.typed()[parameter].def), [&](NodeId use) {
           return item.parent(use) == call || item.is(item.parent(use), NodeKind::Match) ||
                  (item.contains(call, use) && item.callee_name(item.parent(use)) != use);
         });
}

// `map t` for `map f t`.
void parameter_left_out(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const NodeId name = item.callee_name(site.node);
  const NodeId binding = name == kNoNode ? kNoNode : item.binding_of(item.declaration(name));
  if (binding == kNoNode || !item.contains(binding, site.node)) return;
  const auto function = item.as<ast::Fun>(binding);
  const ast::Nodes arguments = item.as<ast::Apply>(site.node).arguments;
  const std::size_t takes =
      function.parameters.size() + (item.is(function.body, NodeKind::Function) ? 1 : 0);
  if (arguments.size() + 1 != takes) return;
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    NodeId parameter = item.bare(function.parameters[index]);
    if (item.kind(parameter) == NodeKind::PatAnnotated)
      parameter = item.bare(item.as<ast::Annotated>(parameter).value);
    if (!is_passed_on_unchanged(item, parameter, site.node)) continue;
    const std::string text(item.text(parameter));
    const Offset end = item.range(index == 0 ? item.bracketed(name) : arguments[index - 1]).end;
    Slip& slip = site.add(item.range(site.node),
                          code_span(item.text(name)) + " takes " + counted(takes, "argument") +
                              ", but this call gives it " + std::to_string(arguments.size()) + ".",
                          "Add " + code_span(text) + " as the " + ordinal_word(index) + " argument",
                          {insertion(end, spaced(item, {end, end}, text))});
    slip.related.push_back({site.trials.place(item, item.range(parameter)),
                            "A recursive call has to pass this on too."});
    slip.is_guess = true;
  }
}

// A `fun` whose parameters are not those that the function it is given to calls it with.
void unsuitable_parameters(const SlipSite& site) {
  const ExaminedItem& item = site.item;
  const NodeId callee = item.callee_name(item.parent(site.node));
  const std::size_t position = item.typed()[item.bracketed(site.node)].parameter;
  TypeProbe probe(site.trials.store());
  if (callee == kNoNode || position >= probe.arity(item.typed()[callee].scheme)) return;
  const auto wanted_in = [&](Type* function) {
    return probe.head(probe.result_after(function, position))->parameter();
  };
  const std::size_t given = probe.arity(wanted_in(item.typed()[callee].scheme));
  const ast::Nodes parameters = item.as<ast::Fun>(site.node).parameters;
  if (given == 0 || given == parameters.size()) return;
  const TextRange range = item.range(parameters.front()).cover(item.range(parameters.back()));
  const std::string calls =
      code_span(item.text(callee)) + " calls this function with " + counted(given, "argument");
  const auto holds_tuples = [&](NodeId argument) {
    Type* type = probe.head(item.typed()[argument].type);
    return type->kind == TypeKind::Con && type->arity == 1 &&
           probe.form(type->args()[0]) == TypeForm::Tuple;
  };
  const ast::Nodes parts = item.tree().children(item.bare(parameters.front()));
  if (parameters.size() == 1 && item.is(parameters.front(), NodeKind::PatTuple) &&
      parts.size() == given) {
    site.replace(range, calls + ", but this pattern takes one tuple.",
                 spaced(item, range, listed_text(item, parts, " ")));
  } else if (parameters.size() + 1 == given) {
    site.replace(range, calls + ", but it names " + std::to_string(parameters.size()) + ".",
                 spaced(item, range, "_ " + listed_text(item, parameters, " ")))
        .is_guess = true;
  } else if (given == 1 &&
             std::ranges::any_of(item.as<ast::Apply>(item.parent(site.node)).arguments,
                                 holds_tuples)) {
    site.replace(range,
                 calls + ", a tuple, but it names " + std::to_string(parameters.size()) + ".",
                 "(" + listed_text(item, parameters, ", ") + ")");
  }
}

}  // namespace

void find_call_slips(const SlipSite& site) {
  switch (site.item.kind(site.node)) {
    case NodeKind::Infix:
    case NodeKind::Cons: return operation_as_argument(site);
    case NodeKind::Apply: return parameter_left_out(site);
    case NodeKind::Fun: return unsuitable_parameters(site);
    default: return;
  }
}

}  // namespace camlet::blame
