#include "core/eval/library/primitive.h"

#include <cmath>
#include <unordered_map>

namespace camlet::eval {
namespace {

using Role = Primitive::Role;
using Ordering = std::partial_ordering;

// For `compare`, nan is equal to itself and less than any other number.
Ordering total_order_of_constants(const Term& left, const Term& right) {
  const Ordering order = order_of_constants(left, right);
  if (order != Ordering::unordered) return order;
  return std::isnan(right.real()) <=> std::isnan(left.real());
}

// Structurally, from left to right, with constant constructors before the others.
Attempt compare(Terms& terms, const Term& call, Ordering (*of_constants)(const Term&, const Term&),
                const std::function<TermPtr(Ordering)>& answer) {
  std::vector<std::pair<const Term*, const Term*>> pending{
      {call.parts[0].get(), call.parts[1].get()}};
  Ordering order = Ordering::equivalent;
  while (!pending.empty() && std::is_eq(order)) {
    const auto [left, right] = pending.back();
    pending.pop_back();
    terms.spend(left->parts.empty() ? left->size : 1);
    if (!left->has_shape() || !right->has_shape()) return {};
    if (left->is_function() && right->is_function()) {
      return {.error = EvaluateError::Kind::FunctionalComparison};
    }
    if (left->kind != right->kind) return refuse(*left);
    if (left->is_constant()) {
      order = of_constants(*left, *right);
      continue;
    }
    order = left->parts.size() <=> right->parts.size();
    if (std::is_eq(order)) order = left->number <=> right->number;
    if (std::is_eq(order)) order = left->origin->name.compare(right->origin->name) <=> 0;
    for (std::size_t i = left->parts.size(); std::is_eq(order) && i-- > 0;) {
      pending.emplace_back(left->parts[i].get(), right->parts[i].get());
    }
  }
  return {answer(order)};
}

Primitive comparison(std::string_view name, bool (*holds)(Ordering)) {
  const auto apply = [holds](Terms& terms, const TermPtr& call) {
    return compare(terms, *call, order_of_constants,
                   [&](Ordering order) { return terms.boolean(holds(order)); });
  };
  return {name, 2, apply, Role::Compares};
}

Attempt three_way(Terms& terms, const TermPtr& call) {
  return compare(terms, *call, total_order_of_constants, [&](Ordering order) {
    return terms.integer(std::is_eq(order) ? 0 : std::is_lt(order) ? -1 : 1);
  });
}

// Substitution copies values, so only those that OCaml does not allocate have an identity.
Primitive physical_comparison(std::string_view name, bool equal) {
  const auto apply = [equal](Terms& terms, const TermPtr& call) -> Attempt {
    const auto is_immediate = [](const Term& term) {
      return term.kind == Term::Kind::Integer || term.kind == Term::Kind::Char ||
             (term.kind == Term::Kind::Data && term.parts.empty());
    };
    const Term& left = *call->parts[0];
    const Term& right = *call->parts[1];
    if (!left.has_shape() || !right.has_shape()) return {};
    if (!is_immediate(left) && !is_immediate(right)) return {.error = EvaluateError::Kind::NoRule};
    return {terms.boolean(terms.same(left, right) == equal)};
  };
  return {name, 2, apply};
}

// `&&` and `||`, whose second operand waits under every strategy.
Primitive connective(std::string_view name, bool goes_on_if) {
  const auto apply = [goes_on_if](Terms& /*terms*/, const TermPtr& call) -> Attempt {
    const TermPtr& left = call->parts[0];
    if (!left->is_data("true") && !left->is_data("false")) return refuse(*left);
    return {left->is_data("true") == goes_on_if ? call->parts[1] : left};
  };
  return {.name = name, .arity = 2, .apply = apply, .inspected = 1, .strict = 1};
}

Attempt negate(Terms& terms, const TermPtr& call) {
  const Term& operand = *call->parts[0];
  if (!operand.is_data("true") && !operand.is_data("false")) return refuse(operand);
  return {terms.boolean(operand.is_data("false"))};
}

Attempt check_assertion(Terms& terms, const TermPtr& call) {
  const Term& condition = *call->parts[0];
  if (condition.is_data("true")) return {terms.data("()")};
  if (!condition.is_data("false")) return refuse(condition);
  return {raising(terms, "Assert_failure", call->origin->position)};
}

Primitive projection(std::string_view name, std::size_t position) {
  return {name, 1, [position](Terms& /*terms*/, const TermPtr& call) -> Attempt {
            const Term& pair = *call->parts[0];
            if (!pair.is_data(kTupleName) || pair.parts.size() != 2) return refuse(pair);
            return {pair.parts[position]};
          }};
}

// `@@` and `|>`, which become an application once a piped operand has its value.
Primitive application_operator(std::string_view name, std::uint32_t function) {
  const auto apply = [function](Terms& terms, const TermPtr& call) {
    return Attempt{terms.make(Term::Kind::App, terms.keep(Origin{.range = call->range()}),
                              {call->parts[function], call->parts[1 - function]})};
  };
  return {.name = name, .arity = 2, .apply = apply, .inspected = 0, .strict = function};
}

Attempt append(Terms& terms, const TermPtr& call) {
  const Term& left = *call->parts[0];
  if (left.is_data(kNilName)) return {call->parts[1]};
  if (!left.is_data(kConsName)) return refuse(left);
  return {terms.with_part(left, 1, terms.with_part(*call, 0, left.parts[1]))};
}

// Of a named function, with the arguments that it has so far.
TermPtr unfold_head(Terms& terms, const Term& function) {
  if (function.kind == Term::Kind::Defined) return function.origin->definition->value;
  return terms.with_part(function, 0, unfold_head(terms, *function.parts[0]));
}

// The call takes the parameter's place unevaluated, or call by value would unfold it for ever.
Attempt unfold_fix(Terms& terms, const TermPtr& call) {
  const TermPtr& function = call->parts[0];
  if (function->kind == Term::Kind::Abs) return {terms.substitute(function->parts[0], {&call, 1})};
  if (function->awaited() > 0) return {terms.with_part(*call, 0, unfold_head(terms, *function))};
  if (function->kind != Term::Kind::Function) return refuse(*function);
  std::vector<TermPtr> parts = function->parts;
  parts.insert(parts.begin(), call);
  return {terms.make(Term::Kind::Match, function->origin, std::move(parts))};
}

using PrimitiveTable = std::unordered_map<std::string_view, Primitive>;

PrimitiveTable table_for(Dialect dialect) {
  PrimitiveTable table;
  const auto add = [&](const std::vector<Primitive>& primitives) {
    for (const Primitive& primitive : primitives) table.emplace(primitive.name, primitive);
  };
  const auto equal = [](Ordering order) { return std::is_eq(order); };
  const auto unequal = [](Ordering order) { return std::is_neq(order); };
  add(integer_primitives());
  add({comparison("=", equal),
       comparison("<>", unequal),
       comparison("<", [](Ordering order) { return std::is_lt(order); }),
       comparison(">", [](Ordering order) { return std::is_gt(order); }),
       comparison("<=", [](Ordering order) { return std::is_lteq(order); }),
       comparison(">=", [](Ordering order) { return std::is_gteq(order); }),
       connective("&&", true),
       connective("||", false),
       {"not", 1, negate},
       projection("fst", 0),
       projection("snd", 1)});
  if (dialect == Dialect::Lambda) {
    add({comparison("==", equal),
         comparison("!=", unequal),
         {.name = "@", .arity = 2, .apply = append, .inspected = 1},
         {"fix", 1, unfold_fix, Role::Recurs}});
    return table;
  }
  add(scalar_primitives_of_ml());
  add({physical_comparison("==", true),
       physical_comparison("!=", false),
       {"compare", 2, three_way, Role::Compares},
       application_operator("@@", 0),
       application_operator("|>", 1),
       {kAssertName, 1, check_assertion},
       {"raise", 1, nullptr, Role::Raises},
       {"raise_notrace", 1, nullptr, Role::Raises}});
  return table;
}

}  // namespace

const Primitive* find_primitive(std::string_view name, Dialect dialect) {
  static const PrimitiveTable of_lambda = table_for(Dialect::Lambda);
  static const PrimitiveTable of_ml = table_for(Dialect::Ml);
  const PrimitiveTable& table = dialect == Dialect::Lambda ? of_lambda : of_ml;
  const auto found = table.find(name);
  return found == table.end() ? nullptr : &found->second;
}

TermPtr raising(Terms& terms, std::string_view constructor, TermPtr argument) {
  static const Origin origin{.name = "raise", .primitive = find_primitive("raise", Dialect::Ml)};
  std::vector<TermPtr> parts;
  if (argument) parts.push_back(std::move(argument));
  return terms.make(Term::Kind::Primitive, &origin, {terms.data(constructor, std::move(parts))});
}

Attempt refuse(const Term& operand) {
  if (!operand.has_shape()) return {};
  return {.error = EvaluateError::Kind::Stuck};
}

std::partial_ordering order_of_constants(const Term& left, const Term& right) {
  if (left.kind == Term::Kind::String) return left.text->compare(*right.text) <=> 0;
  if (left.kind == Term::Kind::Float) return left.real() <=> right.real();
  return left.number <=> right.number;
}

}  // namespace camlet::eval
