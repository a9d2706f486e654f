#include "core/infer/context.h"

#include <algorithm>

#include "core/base/limits.h"
#include "core/types/snapshot.h"

namespace camlet {

Context::Context(TypeStore& store, Environment& environment, const ItemInput& input,
                 const InferOptions& options, TypedItem& result)
    : input(input),
      tree(input.tree),
      options(options),
      environment(environment),
      store(store),
      builtins(store.builtins()),
      result(result),
      arena(result.arena),
      stacks(*result.stacks),
      scope(stacks.scope),
      budget(limits::kTypeWork + limits::kTypeWorkPerNode * tree.size()),
      unifier(store, arena, budget),
      schemes(store, arena, budget, input.key,
              [&environment](std::uint32_t weak) {
                const auto solution = environment.find(Namespace::Weak, Symbol{weak}, 0);
                return solution ? solution->type : nullptr;
              }),
      has_cuts_(!options.holes.empty() || options.detached != kNoNode) {
  scope.reset(environment, tree.size());
  stacks.arguments.clear();
  stacks.tag_patterns.clear();
  stacks.pattern = {};
  stacks.guessed_gadt = nullptr;
  where.in_signature = input.dialect == Dialect::Interface;
  where.in_applicative_functor = input.context.in_applicative_functor();
}

Context::~Context() {
  for (Path* ident : scoped_idents_) ident->scope = 0;
}

Type* Context::argument_of(Type* type, const Path* path) {
  type = find(type);
  if (type->path != path) type = head(type);
  return type->path == path ? type->args()[0] : nullptr;
}

void Context::give_up(NodeId node, Type* expected) {
  note_trouble();
  info(node).type = expected;
  unifier.taint(expected);
}

Type* Context::as_it_stands(Type* type) {
  return options.trial ? type : Snapshot(store, arena).of(type);
}

void Context::report(const Failure& failure) {
  note_trouble();
  if (silenced_) return;
  Failure then = failure;
  if (!options.trial) {
    Snapshot snapshot(store, arena);
    for (Type** type : {&then.inner_found, &then.inner_expected, &then.found, &then.expected}) {
      *type = snapshot.of(*type);
    }
  }
  add_mistake(result, {failure.node, problem::TypesDiffer{then}});
  result.mistakes.back().failure = failure;
}

void Context::report_mismatch(NodeId node, Type* found, Type* expected, const Reason& reason) {
  const UnifyFailure& why = unifier.failure();
  if (why.kind == UnifyFailure::Kind::Ambiguous) {
    report(node, problem::AmbiguousType{why.left});
    return unifier.taint(expected);
  }
  const auto kind = why.kind == UnifyFailure::Kind::Occurs   ? Failure::Kind::Occurs
                    : why.kind == UnifyFailure::Kind::Escape ? Failure::Kind::Escape
                                                             : Failure::Kind::Clash;
  report({kind, node, found, expected, why.left, why.right, reason});
}

void Context::warn(NodeId node, problem::Any problem) {
  if (!silenced_) add_remark(result, {node, std::move(problem)});
}

DefId Context::declare(NodeId node) {
  DefId def{input.key, DefId::kLocal | index_of(node)};
  if (!where.in_expression) {
    def.index = static_cast<std::uint32_t>(result.declarations.size());
    result.declarations.push_back(node);
  }
  return info(node).def = def;
}

Path* Context::scoped(Path* ident) {
  ident->owner = input.key;
  ident->scope = level_;
  scoped_idents_.push_back(ident);
  unifier.watch_scopes();
  return ident;
}

bool Context::is_among_cuts(NodeId node) const {
  return node == options.detached ||
         std::find(options.holes.begin(), options.holes.end(), node) != options.holes.end();
}

void Context::record_scope() {
  const std::span<const Entry> entries = scope.since(0);
  result.scope_at_probe.assign(entries.begin(), entries.end());
}

}  // namespace camlet
