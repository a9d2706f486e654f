// Type expressions.

#include "core/syntax/grammar/parser.h"

namespace camlet::syntax {

NodeId Parser::type() {
  const Offset start = here();
  const NodeId node = aliased_type();
  attributes(start);
  return node;
}

NodeId Parser::aliased_type() {
  const Offset start = here();
  NodeId node = arrow_type();
  while (eat(As)) node = make(NodeKind::TypeAlias, start, {node, type_variable()});
  return node;
}

// A type, perhaps under `'a 'b.` or `type a b.`
NodeId Parser::polymorphic_type() {
  const Offset start = here();
  const List list = tree_.open_list();
  if (eat(Type)) {
    tree_.push(name_of(LowerName, NodeKind::Binder, here()));
    while (at(LowerName)) tree_.push(name(NodeKind::Binder, here()));
  } else if (at(Quote) && (peek(2) == Dot || peek(2) == Quote)) {
    while (at(Quote)) tree_.push(type_variable());
  } else {
    return type();
  }
  const Flags flags = expect(Dot);
  tree_.push(type());
  return make(NodeKind::TypePoly, start, list, flags);
}

NodeId Parser::arrow_type() {
  const Offset start = here();
  NodeId named = kNoNode;
  if (at(OptionalLabel)) {
    named = label();
  } else if (at(Question) || at(LowerName, Colon)) {
    const Flags optional = eat(Question) ? flag::kOptional : 0;
    named = flagged(name_of(LowerName, NodeKind::Label, here()), optional);
    expect(Colon);
  }
  const NodeId parameter = tuple_type();
  if (named == kNoNode && !at(Arrow)) return parameter;
  const Flags flags = expect(Arrow);
  const NodeId result = chained([this] { return arrow_type(); });
  return make(NodeKind::TypeArrow, start, {named, parameter, result}, flags);
}

NodeId Parser::tuple_type() {
  const Offset start = here();
  const NodeId first = applied_type();
  if (!at(Star)) return first;
  return separated(NodeKind::TypeTuple, start, first, Star, [this] { return applied_type(); });
}

NodeId Parser::applied_type() {
  const Offset start = here();
  for (NodeId node = atomic_type();;) {
    // In `λx:int y:bool.` the `y` is the next parameter.
    if (dialect_ == Dialect::Lambda && at(LowerName, Colon)) return node;
    if (at(LowerName) || at(UpperName)) {
      const NodeId constructor = qualified_name(NodeKind::TypeName, Path::WithApplications);
      node = make(NodeKind::TypeApply, start, {node, constructor}, tree_[constructor].flags);
    } else if (at(Hash)) {
      node = object_type();
    } else {
      return node;
    }
  }
}

NodeId Parser::atomic_type() {
  const Offset start = here();
  switch (kind()) {
    case LowerName:
    case UpperName: {
      const NodeId constructor = qualified_name(NodeKind::TypeName, Path::WithApplications);
      return make(NodeKind::TypeApply, start, {constructor}, tree_[constructor].flags);
    }
    case Quote: return type_variable();
    case LeftParen: return nested([this] { return parenthesized_type(); });
    case Underscore: return leaf(token().range.empty() ? NodeKind::Missing : NodeKind::TypeAny);
    case Less:
    case Hash: return object_type();
    case LeftBracket:
    case LeftBracketLess:
    case LeftBracketGreater: return nested([this] { return variant_type(); });
    case Extension:
    case QuotedExtension: return extension();
    default: return missing(Wanted::Type);
  }
}

NodeId Parser::parenthesized_type() {
  const Token opener = take();
  const Offset start = opener.range.start;
  if (at(Module)) {
    skip_to_closer(opener);
    return unsupported(Unsupported::FirstClassModules, start);
  }
  const List list = list_from(type());
  while (eat(Comma)) tree_.push(type());
  const Flags flags = close(opener);
  if (tree_.pending(list).size() == 1) return make(NodeKind::TypeParen, start, list, flags);
  const bool is_class = at(Hash);
  tree_.push(is_class ? object_type() : qualified_name(NodeKind::TypeName, Path::WithApplications));
  const Flags unnamed = tree_[tree_.pending(list).back()].flags;
  return make(NodeKind::TypeApply, start, list, flags | unnamed | (is_class ? kDiscard : 0));
}

// `#name` or `< method : type; .. >`.
NodeId Parser::object_type() {
  const Token first = take();
  if (first.kind == Hash) {
    qualified_name(NodeKind::TypeName, Path::WithApplications);
    return unsupported(Unsupported::Objects, first.range.start);
  }
  const Checkpoint before = checkpoint();
  while (!at(Greater) && !eat(DotDot)) {
    if (at(LowerName, Colon)) {
      advance();
      advance();
    }
    nested([this] { return polymorphic_type(); });
    if (!eat(Semicolon)) break;
    attributes(here());
  }
  rewind(before);
  expect(Greater, first);
  return unsupported(Unsupported::Objects, first.range.start);
}

// `[ `A of t | u ]`, and the forms with `[<` and `[>`.
NodeId Parser::variant_type() {
  const Token opener = take();
  const Checkpoint before = checkpoint();
  bool is_variant = eat(Bar) || opener.kind != LeftBracket || at(Backquote);
  while (opener.kind != LeftBracketGreater || !at(RightBracket)) {
    if (!at(Backquote)) {
      type();
    } else if (atom(); eat(Of)) {
      eat(Ampersand);
      separated(NodeKind::TypeTuple, here(), type(), Ampersand, [this] { return type(); });
    }
    attributes(here());
    if (!eat(Bar)) break;
    is_variant = true;
  }
  if (opener.kind == LeftBracketLess && eat(Greater)) {
    while (at(Backquote)) atom();
  }
  rewind(before);
  const Offset start = opener.range.start;
  const bool is_closed = close(opener) == 0;
  if (is_variant) return unsupported(Unsupported::PolymorphicVariants, start);
  if (is_closed)
    report(Code::SyntaxError, since(start), "A list type is written `t list`, not `[t]`.");
  return make(NodeKind::Missing, start, {});
}

}  // namespace camlet::syntax
