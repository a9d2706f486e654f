// Match:  Γ ⊢ e : τ,  pᵢ : τ binds Γᵢ,  Γ, Γᵢ ⊢ eᵢ : ρ  ⟹  Γ ⊢ match e with pᵢ -> eᵢ : ρ
// `function` and `try` are alike. As in OCaml, all the patterns are checked before any body.

#include "core/base/stack.h"
#include "core/infer/rules.h"

namespace camlet {
namespace {

// What a case's pattern can match.
struct CaseKinds {
  bool values = false;
  bool exceptions = false;
};

// `exception p` may stand only at the top of a case of a `match`; this marks the ones that do.
void mark_case_heads(Context& cx, NodeId pattern, CaseKinds& kinds) {
  const auto inside = [&](NodeId part) { deep([&] { mark_case_heads(cx, part, kinds); }); };
  switch (cx.tree.kind(pattern)) {
    case NodeKind::PatException: cx.info(pattern).heads_case = kinds.exceptions = true; break;
    case NodeKind::PatOr:
      for (const NodeId alternative : cx.tree.children(pattern)) inside(alternative);
      break;
    case NodeKind::PatParen: inside(ast::inner(cx.tree, pattern)); break;
    case NodeKind::PatAnnotated: inside(ast::Annotated(cx.tree, pattern).value); break;
    case NodeKind::PatOpen: inside(ast::LocalDefinition(cx.tree, pattern).body); break;
    default: kinds.values = true;
  }
}

class Cases {
 public:
  // `result` is the type of the bodies, which an effect's continuation gives too.
  Cases(Context& cx, NodeId owner, Type* result)
      : cx_(cx),
        owner_(owner),
        result_(result),
        nodes_(ast::Match(cx.tree, owner).cases),
        variables_(cx) {}

  void check_patterns(Type* type, const Reason& reason) {
    check_patterns_of(cx_, owner_, nodes_, type, [&] { check_each_pattern(type, reason); });
  }

  void generalize() { generalize_variables(cx_, variables_.all()); }

  void check_bodies(Reason reason) {
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      const ast::Case each(cx_.tree, nodes_[i]);
      const SilenceIfBroken silence(cx_, nodes_[i]);
      const BranchScope scope(cx_);
      variables_.enter(i);
      if (each.guard != kNoNode) {
        check_expression(cx_, each.guard, cx_.builtins.boolean, {Why::Condition, 0, nodes_[i]});
      }
      const bool decides = find(result_)->kind == TypeKind::Var;
      check_expression(cx_, each.body, result_, reason);
      if (decides) reason = {Why::EarlierBranch, 0, each.body};
      for (const PatternVariable& variable : variables_.group(i)) {
        if (variable.is_alias) note_if_unused(cx_, variable.node);
      }
    }
  }

 private:
  void check_each_pattern(Type* type, Reason reason) {
    const TroubleWatch patterns(cx_);
    bool has_values = false;
    for (const NodeId node : nodes_) {
      const NodeId pattern = ast::Case(cx_.tree, node).pattern;
      const SilenceIfBroken silence(cx_, node);
      const bool handles_effect = cx_.tree.kind(pattern) == NodeKind::PatEffect;
      const bool decides = find(type)->kind == TypeKind::Var && !handles_effect;
      if (handles_effect) {
        cx_.info(node).catches = cx_.info(pattern).heads_case =
            cx_.tree.kind(owner_) != NodeKind::Function;
      } else {
        has_values |= matches_values(node);
      }
      reject_duplicates(cx_, variables_.add_group(true, [&] {
        check_pattern(cx_, pattern, handles_effect ? result_ : type, reason);
      }));
      if (decides) reason = {Why::EarlierPattern, 0, pattern};
    }
    if (!has_values && !nodes_.empty() && patterns.clean() &&
        cx_.tree.kind(owner_) == NodeKind::Match) {
      cx_.report(ast::Case(cx_.tree, nodes_.front()).pattern, problem::NoValueCase{});
    }
  }

  bool matches_values(NodeId node) {
    const ast::Case each(cx_.tree, node);
    if (cx_.tree.kind(owner_) != NodeKind::Match) return true;
    CaseKinds kinds;
    mark_case_heads(cx_, each.pattern, kinds);
    cx_.info(node).catches = kinds.exceptions;
    if (kinds.values && kinds.exceptions && each.guard != kNoNode) {
      cx_.report(each.pattern, problem::GuardedMixedCase{});
    }
    return kinds.values;
  }

  Context& cx_;
  NodeId owner_;
  Type* result_;
  ast::Nodes nodes_;
  PatternVariables variables_;
};

}  // namespace

// Like `let`, a `match` generalises its variables.
void check_match_expression(Context& cx, NodeId node, Type* expected, const Reason& reason) {
  const NodeId scrutinee = ast::Match(cx.tree, node).scrutinee;
  const Level outer = cx.level();
  Cases cases(cx, node, expected);
  {
    const EnterLevel deeper(cx);
    Type* const type = infer_expression(cx, scrutinee);
    const bool computes = !is_nonexpansive(cx, scrutinee);
    cx.info(node).scrutinee_computes = computes;
    if (computes) cx.schemes.restrict_to_covariant(type, outer);
    cases.check_patterns(type, {Why::Scrutinee, 0, scrutinee});
  }
  cases.generalize();
  cases.check_bodies(reason);
}

void check_cases_against(Context& cx, NodeId node, Type* matched, Type* expected,
                         const Reason& reason) {
  Cases cases(cx, node, expected);
  cases.check_patterns(matched, {});
  cases.check_bodies(reason);
}

void check_try(Context& cx, NodeId node, Type* expected, const Reason& reason) {
  const NodeId body = ast::Match(cx.tree, node).scrutinee;
  const bool decides = find(expected)->kind == TypeKind::Var;
  check_expression(cx, body, expected, reason);
  Cases cases(cx, node, expected);
  cases.check_patterns(cx.builtins.exn, {Why::Handler, 0, node});
  cases.check_bodies(decides ? Reason{Why::EarlierBranch, 0, body} : reason);
}

void check_function_cases(Context& cx, NodeId node, Type* expected, const Reason& reason) {
  Type* const arrow = cx.arena.arrow(cx.fresh(), cx.fresh());
  const bool fits = cx.unifier.unify(arrow, expected);
  Cases cases(cx, node, arrow->result());
  cases.check_patterns(arrow->parameter(), {Why::Parameter, 0, node});
  cases.check_bodies({Why::Result, 0, node});
  if (!fits) cx.expect(node, arrow, expected, reason);
}

}  // namespace camlet
