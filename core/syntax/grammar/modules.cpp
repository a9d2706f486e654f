// Module expressions, module types and the items that declare them.

#include "core/syntax/grammar/parser.h"

namespace camlet::syntax {

NodeId Parser::module_item(const ItemScope& scope) {
  const Offset start = take().range.start;
  const bool is_type = eat(Type);
  keyword_suffix();
  if (is_type) {
    const NodeId binder = any_case_name(NodeKind::Binder, here());
    const bool substitutes = scope.in_signature && eat(ColonEqual);
    const NodeId body = substitutes || eat(Equal) ? module_type() : kNoNode;
    return make(NodeKind::ModuleTypeDef, start, {binder, body},
                substitutes ? flag::kDestructive : 0);
  }
  if (at(Rec)) return recursive_modules(start, scope);
  return scope.in_signature ? module_specification(start) : module_definition(start);
}

NodeId Parser::module_definition(Offset start) {
  return make(NodeKind::ModuleDef, start, {module_binder(), module_body()});
}

NodeId Parser::module_specification(Offset start) {
  const NodeId binder = module_binder();
  if (!at(Equal) && !at(ColonEqual)) {
    return make(NodeKind::ModuleSpec, start, {binder, module_specification_body()});
  }
  const bool substitutes = take().kind == ColonEqual;
  const Offset path_start = here();
  const NodeId path = whole_module_path(substitutes ? Path::WithApplications : Path::Plain);
  const NodeId alias = make(NodeKind::AliasType, path_start, {path});
  attributes(path_start);
  return make(NodeKind::ModuleSpec, start, {binder, alias}, substitutes ? flag::kDestructive : 0);
}

NodeId Parser::recursive_modules(Offset start, const ItemScope& scope) {
  advance();
  const List list = tree_.open_list();
  Flags flags = 0;
  do {
    attributes(start);
    const Offset first = here();
    // The others may use a module whose name is not there yet.
    if (token().range.empty() || (!at(UpperName) && !at(Underscore))) flags = flag::kBroken;
    tree_.push(scope.in_signature ? make(NodeKind::ModuleSpec, first,
                                         {module_binder(), module_specification_body()})
                                  : module_definition(first));
    attributes(first, ItemAttribute);
  } while (eat(And));
  return make(NodeKind::RecModules, start, list, flags);
}

// What follows the name in `module F (X : S) : T = ...`.
NodeId Parser::module_body(Rule rest) {
  const Offset start = here();
  if (at(LeftParen)) {
    return make(NodeKind::Functor, start,
                {functor_parameter(), nested([&] { return module_body(rest); })});
  }
  const NodeId written = eat(Colon) ? module_type() : kNoNode;
  const Flags flags = expect(Equal);
  const NodeId body = (this->*rest)();
  return written == kNoNode ? body : make(NodeKind::Sealed, start, {body, written}, flags);
}

NodeId Parser::module_specification_body() {
  const Offset start = here();
  if (at(LeftParen)) {
    return make(NodeKind::FunctorType, start,
                {functor_parameter(), nested([this] { return module_specification_body(); })});
  }
  expect(Colon);
  return module_type();
}

NodeId Parser::module_expression() {
  const Offset start = here();
  NodeId node = nested([this] { return module_atom(); });
  for (attributes(start); at(LeftParen); attributes(start)) {
    NodeId argument = kNoNode;
    if (peek() == RightParen) {
      advance();
      advance();
    } else {
      argument = nested([this] { return parenthesized_module(); });
    }
    node = make(NodeKind::ModuleApply, start, {node, argument});
  }
  return node;
}

NodeId Parser::module_atom() {
  // clang-format off
  switch (kind()) {
    case UpperName: return whole_module_path();
    case Struct: return block(NodeKind::Structure);
    case LeftParen: return parenthesized_module();
    case Functor: return functor(NodeKind::Functor, &Parser::module_expression);
    case Extension: case QuotedExtension: return extension();
    default: return missing(Wanted::ModuleExpression);
  }
  // clang-format on
}

NodeId Parser::parenthesized_module() {
  const Token opener = take();
  if (at(Val)) return unpacked_module(opener);
  const NodeId inner = module_expression();
  const NodeId written = eat(Colon) ? module_type() : kNoNode;
  const Flags flags = close(opener);
  if (written == kNoNode) return inner;
  return make(NodeKind::Sealed, opener.range.start, {inner, written}, flags);
}

NodeId Parser::module_type() {
  const Offset start = here();
  NodeId node = nested([this] { return module_type_atom(); });
  for (attributes(start); at(With); attributes(start)) {
    const List list = list_from(node);
    do {
      advance();
      tree_.push(with_constraint());
    } while (at(And, Type) || at(And, Module));
    node = make(NodeKind::With, start, list);
  }
  if (!at(Arrow)) return node;
  const NodeId parameter = make(NodeKind::FunctorParam, start, {kNoNode, node});
  advance();
  return make(NodeKind::FunctorType, start, {parameter, nested([this] { return module_type(); })});
}

NodeId Parser::module_type_atom() {
  const Token first = token();
  switch (kind()) {
    case LowerName:
    case UpperName: return qualified_name(NodeKind::ModuleTypeName, Path::WithApplications);
    case Sig: return block(NodeKind::Signature);
    case Functor: return functor(NodeKind::FunctorType, &Parser::module_type);
    case LeftParen: {
      if (at_functor_parameter()) return functor(NodeKind::FunctorType, &Parser::module_type);
      advance();
      const NodeId inner = module_type();
      close(first);
      return inner;
    }
    case Module:
      advance();
      expect(Type);
      expect(Of);
      attributes(first.range.start);
      return make(NodeKind::TypeOf, first.range.start, {module_expression()});
    case Extension:
    case QuotedExtension: return extension();
    default: return missing(Wanted::ModuleType);
  }
}

NodeId Parser::with_constraint() {
  const Offset start = here();
  const auto equals = [this] { return eat(ColonEqual) ? flag::kDestructive : expect(Equal); };
  if (!eat(Module)) {
    Flags flags = expect(Type);
    const List list = list_from(type_parameters());
    tree_.push(qualified_name(NodeKind::TypeName));
    flags |= equals();
    if ((flags & flag::kDestructive) == 0 && eat(Private)) flags |= flag::kPrivate;
    tree_.push(aliased_type());
    tree_.push(kNoNode);
    if ((flags & flag::kDestructive) == 0) type_constraints();
    return make(NodeKind::TypeDecl, start, list, flags);
  }
  if (eat(Type)) {
    const NodeId named = qualified_name(NodeKind::ModuleTypeName, Path::WithApplications);
    const Flags flags = equals();
    const NodeId value = nested([this] { return module_type(); });
    return make(NodeKind::WithModuleType, start, {named, value}, flags);
  }
  const NodeId named = whole_module_path();
  const Flags flags = equals();
  return make(NodeKind::WithModule, start, {named, whole_module_path(Path::WithApplications)},
              flags);
}

// `functor (A : S) (B : T) -> body`, from the keyword or from any of its parameters.
NodeId Parser::functor(NodeKind node, Rule body) {
  const Offset start = here();
  if (eat(Functor)) attributes(start);
  const NodeId parameter = functor_parameter();
  if (at(LeftParen)) {
    return make(node, start, {parameter, nested([&] { return functor(node, body); })});
  }
  const Flags flags = expect(Arrow);
  return make(node, start, {parameter, (this->*body)()}, flags);
}

// Tells `() -> S` and `(X : S) -> T` from a module type in parentheses.
bool Parser::at_functor_parameter() {
  return peek() == RightParen ||
         ((peek() == UpperName || peek() == Underscore) && peek(2) == Colon);
}

NodeId Parser::functor_parameter() {
  const Token opener = token();
  const Offset start = here();
  Flags flags = expect(LeftParen);
  if (eat(RightParen)) return make(NodeKind::FunctorParam, start, {kNoNode, kNoNode}, flags);
  const NodeId binder = module_binder();
  flags |= expect(Colon);
  const NodeId written = module_type();
  flags |= expect(RightParen, opener);
  return make(NodeKind::FunctorParam, start, {binder, written}, flags);
}

NodeId Parser::block(NodeKind node) {
  const Token opener = take();
  while (at(Attribute)) attribute(std::nullopt);
  const List list = tree_.open_list();
  items({node == NodeKind::Signature, true, End});
  const Flags flags = close(opener);
  return make(node, opener.range.start, list, flags);
}

}  // namespace camlet::syntax
