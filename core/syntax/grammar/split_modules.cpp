// The two ends of a module whose members are items of their own.

#include "core/syntax/grammar/parser.h"

namespace camlet::syntax {

// Leaves the tokens as they were, and gives kNoNode, if neither end is next.
NodeId Parser::structure_edge(const ItemContext& context, ItemContext& next) {
  const bool closes = context.depth > 0 && at(End);
  const bool may_open = context.splits_left > 0 && context.depth < ItemContext::kDeepest &&
                        at(Module) && (peek() == UpperName || peek() == Underscore);
  if (!closes && !may_open) return kNoNode;
  const TokenStream::Position start = tokens_.position();
  const Override depth(item_depth_, 1U);
  const NodeId root = closes ? structure_end(next) : structure_start(next);
  if (!fault_) return root;
  fault_.reset();
  rewind({});
  tokens_.restore(start);
  next = context;
  return kNoNode;
}

NodeId Parser::structure_start(ItemContext& next) {
  const Offset start = take().range.start;
  const NodeId binder = module_binder();
  const NodeId body = module_body(&Parser::up_to_struct);
  if (fault_) return kNoNode;
  bool is_applicative = next.in_applicative_functor();
  NodeId node = body;
  while (tree_[node].kind != NodeKind::Structure) {
    const bool is_functor = tree_[node].kind == NodeKind::Functor;
    if (is_functor) is_applicative = tree_.child(tree_.child(node, 0), 1) != kNoNode;
    node = tree_.child(node, is_functor ? 1 : 0);
  }
  next.enter(is_applicative, tree_[node].has(flag::kParenthesised));
  return make(NodeKind::ModuleDef, start, {binder, body}, flag::kOpens);
}

NodeId Parser::up_to_struct() {
  if (at(Functor))
    return nested([this] { return functor(NodeKind::Functor, &Parser::up_to_struct); });
  const Flags flags = eat(LeftParen) ? flag::kOpens | flag::kParenthesised : flag::kOpens;
  const Offset start = here();
  if (!eat(Struct) || at(Attribute)) return missing(Wanted::ModuleExpression);
  return make(NodeKind::Structure, start, {}, flags);
}

NodeId Parser::structure_end(ItemContext& next) {
  const Offset start = take().range.start;
  attributes(start);
  NodeId written = kNoNode;
  if (next.in_parentheses()) {
    if (eat(Colon)) written = module_type();
    expect(RightParen);
    attributes(start);
  }
  attributes(start, ItemAttribute);
  next.leave();
  return make(NodeKind::StructureEnd, start, {written});
}

}  // namespace camlet::syntax
