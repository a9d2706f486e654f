// `let` in its several forms, and functions with their parameters.

#include "core/syntax/grammar/parser.h"

namespace camlet::syntax {

NodeId Parser::let_expression() {
  const Token let = take();
  if (at(Open) || at(Module) || at(Exception)) return local_definition(let);
  const List list = tree_.open_list();
  Flags flags = 0;
  open_definitions_.push_back(let.range.start);
  nested([&] {
    flags = let_bindings(let);
    return kNoNode;
  });
  open_definitions_.pop_back();
  return let_body(NodeKind::Let, let, list, flags);
}

NodeId Parser::local_definition(const Token& let) {
  const Token second = take();
  if (second.kind == Open) eat(Bang);
  keyword_suffix();
  const Offset start = second.range.start;
  if (second.kind != Exception) {
    const bool opens = second.kind == Open;
    open_definitions_.push_back(let.range.start);
    const NodeId module = opens ? module_expression() : module_definition(start);
    open_definitions_.pop_back();
    return let_body(opens ? NodeKind::LetOpen : NodeKind::LetModule, let, list_from(module), 0);
  }
  const NodeId exception =
      make(NodeKind::ExceptionDef, start, {constructor_declaration(), kNoNode});
  return let_body(NodeKind::LetException, let, list_from(exception), 0);
}

// Pushes the bindings that follow a `let`.
Parser::Flags Parser::let_bindings(const Token& let) {
  static constexpr TokenSet kFollowers{In, DoubleSemicolon};
  keyword_suffix();
  const Flags flags = eat(Rec) ? flag::kRec : 0;
  for (Token opener = let;;) {
    const NodeId bound = binding(opener, extension_.name != Symbol::None);
    tree_.push(bound);
    attributes(opener.range.start, ItemAttribute);
    if (tolerant_ && skip_junk_to(And, kFollowers)) flagged(bound, flag::kBroken);
    if (!at(And)) return flags;
    opener = take();
    while (at(Attribute)) attribute(std::nullopt);
  }
}

NodeId Parser::let_body(NodeKind node, const Token& let, List list, Flags flags) {
  if (!at(In)) {
    // The last definition may have swallowed the body.
    flags |= flag::kBroken;
    flagged(tree_.pending(list).back(), flag::kBroken);
  }
  flags |= expect(In, let);
  tree_.push(sequence());
  return make(node, let.range.start, list, flags);
}

NodeId Parser::operator_let() {
  const Token let = token();
  const List list = tree_.open_list();
  do {
    const Token opener = token();
    const NodeId function = name(NodeKind::Var, here());
    const NodeId bound = nested([&] { return binding(opener, true); });
    tree_.push(make(NodeKind::OperatorBinding, opener.range.start, {function, bound}));
  } while (at(AndOperator));
  return let_body(NodeKind::LetOperator, let, list, 0);
}

NodeId Parser::binding(const Token& opener, bool may_pun) {
  const Offset start = here();
  if (at(Exception)) fail(Wanted::Pattern);
  read_capital_as_variable();
  const NodeId bound = pattern();
  const Node node = tree_[bound];
  const bool is_bare = node.range.end == tokens_.previous_end();  // It has no attribute.
  const bool is_name = node.kind == NodeKind::PatVar && is_bare;
  const bool is_function = (is_name || node.kind == NodeKind::Missing) && at(kParameterStarts);
  const NodeId params = is_function ? parameters() : kNoNode;
  Annotation written;
  if (is_name && !is_function && at(Colon) && (peek() == Quote || peek() == Type)) {
    advance();
    written.type = polymorphic_type();
  } else if (is_bare && is_simple_pattern(bound)) {
    written = annotation();
  }
  if (may_pun && is_name && node.range.end == tokens_.previous_end() && !at(Equal)) {
    const NodeId value = make_named(NodeKind::Var, node.range, node.name);
    tree_[value].after_name = node.after_name;
    return make(NodeKind::Binding, start, {bound, kNoNode, kNoNode, value}, flag::kPunned);
  }
  const Flags flags = expect(Equal, opener);
  const NodeId body = sequence();
  if (written.coerced_to == kNoNode)
    return make(NodeKind::Binding, start, {bound, params, written.type, body}, flags);
  return make(NodeKind::Binding, start,
              {bound, params, kNoNode, annotated(body, written, written.start)}, flags);
}

NodeId Parser::function() {
  const Token first = token();
  keyword();
  const NodeId params = parameters();
  const NodeId result = eat(Colon) ? applied_type() : kNoNode;
  const Flags flags = expect(Arrow, first);
  return make(NodeKind::Fun, first.range.start, {params, result, sequence()}, flags);
}

NodeId Parser::lambda(bool is_argument) {
  const Token first = take();
  const Offset start = here();
  const List list = tree_.open_list();
  ItemDiagnostic::Fix fix{"Rewrite with `fun`",
                          {{TextRange{first.range.start, start}, is_argument ? "(fun " : "fun "}}};
  do {
    const NodeId param = lambda_parameter();
    const Node& node = tree_[param];
    if (node.kind == NodeKind::PatAnnotated && text_[node.range.start] != '(') {
      fix.edits.push_back({node.range, "(" + std::string(node.range.in(text_)) + ")"});
    }
    tree_.push(param);
  } while (at(kSimplePatternStarts));
  const NodeId params = make(NodeKind::Parameters, start, list);
  const TextRange dot{tokens_.previous_end(), token().range.end};
  const bool has_arrow = eat(Arrow);
  const Flags flags = has_arrow ? 0 : expect(Dot, first);
  if (!has_arrow) fix.edits.push_back({dot, here() == dot.end ? " -> " : " ->"});
  const NodeId body = sequence();
  if (dialect_ != Dialect::Lambda && flags == 0 && !dot.empty()) {
    if (is_argument) fix.edits.push_back({since(here()), ")"});
    report(Code::SyntaxError, first.range,
           "OCaml writes a function as `fun x -> ...`; `" + std::string(first.range.in(text_)) +
               "` belongs to `.lam` files.")
        .fixes.push_back(std::move(fix));
  }

  return make(NodeKind::Fun, first.range.start, {params, kNoNode, body}, flags);
}

NodeId Parser::lambda_parameter() {
  static constexpr TokenSet kInTypes{LowerName, Quote, Underscore, Arrow,     Star,
                                     Comma,     Colon, LeftParen,  RightParen};
  const Offset start = here();
  read_capital_as_variable();
  if (at(UpperName, Dot)) {  // Not a path: the dot ends the parameters.
    return make(NodeKind::PatConstruct, start, {name(NodeKind::ConstructorName, start), kNoNode});
  }
  const NodeId bound = simple_pattern();
  if (!eat(Colon)) return bound;
  // In `λx:int -> x` the arrow ends the type; in `λf:int -> int. f` it does not.
  const TokenStream::Position type_start = tokens_.position();
  while (at(kInTypes) && !at(LowerName, Colon)) advance();
  const bool takes_arrows = at(Dot) || at(LowerName) || at(UpperName, Colon);
  tokens_.restore(type_start);
  return make(NodeKind::PatAnnotated, start, {bound, takes_arrows ? arrow_type() : tuple_type()});
}

NodeId Parser::parameters() {
  const Offset start = here();
  const List list = list_from(parameter());
  while (at(kParameterStarts)) tree_.push(parameter());
  return make(NodeKind::Parameters, start, list);
}

NodeId Parser::parameter() {
  if (at(kLabelStarts)) return labelled_parameter();
  read_capital_as_variable();
  return at(LeftParen, Type) ? new_types() : simple_pattern();
}

NodeId Parser::labelled_parameter() {
  const Offset start = here();
  if (at(Label)) return make(NodeKind::LabelledParam, start, {label(), simple_pattern(), kNoNode});
  const bool is_optional = !at(Tilde);
  NodeId named = at(OptionalLabel) ? label() : kNoNode;
  Flags flags = named == kNoNode ? flag::kPunned : 0;
  if (named == kNoNode) advance();
  const Token opener = token();
  const bool in_parentheses = eat(LeftParen);
  const Offset pattern_start = here();
  NodeId bound = kNoNode;
  if (named == kNoNode) {
    named = flagged(name_of(LowerName, NodeKind::Label, here()), is_optional ? flag::kOptional : 0);
    bound = pun(named, NodeKind::PatVar);
  } else if (in_parentheses) {
    bound = nested([this] { return pattern(); });
  } else {
    bound = at(Underscore) ? simple_pattern() : name_of(LowerName, NodeKind::PatVar, here());
  }
  NodeId fallback = kNoNode;
  if (in_parentheses) {
    if (eat(Colon)) bound = make(NodeKind::PatAnnotated, pattern_start, {bound, type()});
    if (is_optional && eat(Equal)) fallback = nested([this] { return sequence(); });
    flags |= close(opener);
  }
  return make(NodeKind::LabelledParam, start, {named, bound, fallback}, flags);
}

NodeId Parser::new_types() {
  const Token opener = take();
  advance();
  const List list = list_from(name_of(LowerName, NodeKind::Binder, here()));
  while (at(LowerName)) tree_.push(name(NodeKind::Binder, here()));
  const Flags flags = close(opener);
  return make(NodeKind::NewType, opener.range.start, list, flags);
}

}  // namespace camlet::syntax
