// Declarations of types, exceptions and values.

#include <utility>

#include "core/syntax/grammar/parser.h"

namespace camlet::syntax {
namespace {

constexpr TokenSet kDeclarationFollowers{And, Constraint, ItemAttribute, DoubleSemicolon};

}  // namespace

NodeId Parser::type_definition(const ItemScope& scope) {
  const Offset start = here();
  Flags flags = keyword();
  if (eat(Nonrec)) flags |= flag::kNonrec;
  const List list = tree_.open_list();
  do {
    attributes(start);
    tree_.push(type_declaration(scope, flags));
    attributes(start, ItemAttribute);
    if (skip_junk_to(And, kDeclarationFollowers))
      flagged(tree_.pending(list).back(), flag::kBroken);
  } while (eat(And));
  return make(NodeKind::TypeDef, start, list, flags);
}

NodeId Parser::type_declaration(const ItemScope& scope, Flags& definition_flags) {
  const Offset start = here();
  const List list = list_from(type_parameters());
  if (at(UpperName, Dot) || at(UpperName, LeftParen) || at(LowerName, PlusEqual)) {
    definition_flags |= kDiscard;
    tree_.push(type_extension(start));
    return make(NodeKind::TypeDecl, start, list);
  }
  tree_.push(name_of(LowerName, NodeKind::Binder, here()));
  const bool substitutes = scope.in_signature && eat(ColonEqual);
  if (substitutes) definition_flags |= flag::kDestructive;
  Flags flags = 0;
  NodeId manifest = kNoNode;
  NodeId shape = kNoNode;
  if (substitutes || eat(Equal)) {
    if (eat(Private)) flags = flag::kPrivate;
    if (!at_representation()) manifest = type();
    if (manifest == kNoNode || (flags == 0 && eat(Equal))) {
      if (flags == 0 && eat(Private)) flags = flag::kPrivate;
      shape = representation();
    }
  }
  tree_.push(manifest);
  tree_.push(shape);
  type_constraints();
  return make(NodeKind::TypeDecl, start, list, flags);
}

// The constructors of `t += A | B`.
NodeId Parser::type_extension(Offset start) {
  qualified_name(NodeKind::TypeName, Path::WithApplications);
  expect(PlusEqual);
  report(Unsupported::ExtensibleVariants, since(start));
  const UnsupportedSet reported = std::exchange(reported_, UnsupportedSet().set());
  eat(Private);
  eat(Bar);
  const List list = tree_.open_list();
  do {
    tree_.push(constructor_declaration());
    if (eat(Equal)) constructor_path();
    attributes(start);
  } while (eat(Bar));
  reported_ = reported;
  return make(NodeKind::Variant, start, list);
}

void Parser::type_constraints() {
  while (at(Constraint)) {
    const Token first = take();
    const NodeId left = type();
    const Flags flags = expect(Equal, first);
    tree_.push(make(NodeKind::TypeConstraint, first.range.start, {left, type()}, flags));
  }
}

NodeId Parser::type_parameters() {
  static constexpr TokenSet kStarts{Quote, Underscore,  Plus,          Minus,
                                    Bang,  AddOperator, PrefixOperator};
  const Token first = token();
  if (at(kStarts)) return make(NodeKind::TypeParams, first.range.start, {type_parameter()});
  if (!eat(LeftParen)) return kNoNode;
  const List list = list_from(type_parameter());
  while (eat(Comma)) tree_.push(type_parameter());
  const Flags flags = close(first);
  return make(NodeKind::TypeParams, first.range.start, list, flags);
}

NodeId Parser::type_parameter() {
  const Offset start = here();
  Flags flags = 0;
  if (const std::string_view marks = token_text();
      marks == "+!" || marks == "!+" || marks == "-!" || marks == "!-") {
    const bool is_covariant = marks.find('+') != std::string_view::npos;
    flags = flag::kInjective | (is_covariant ? flag::kCovariant : flag::kContravariant);
    advance();
  } else {
    if (eat(Bang)) flags = flag::kInjective;
    flags |= eat(Plus) ? flag::kCovariant : eat(Minus) ? flag::kContravariant : 0;
    if ((flags & flag::kInjective) == 0 && eat(Bang)) flags |= flag::kInjective;
  }
  const NodeId variable = at(Underscore) ? leaf(NodeKind::TypeAny) : type_variable();
  tree_[variable].range.start = std::min(start, tree_[variable].range.start);
  return flagged(variable, flags);
}

bool Parser::at_representation() {
  static constexpr TokenSet kStarts{Bar, LeftBrace, DotDot, True, False};
  if (at(UpperName)) return peek() != Dot && peek() != LeftParen;
  return at(kStarts) || at(LeftBracket, RightBracket) || at(LeftParen, RightParen) ||
         at(LeftParen, ColonColon);
}

NodeId Parser::representation() {
  const Offset start = here();
  if (at(LeftBrace)) return record_declaration();
  if (eat(DotDot)) return unsupported(Unsupported::ExtensibleVariants, start);
  const List list = tree_.open_list();
  const bool is_empty = eat(Bar) && !at(kAtomStarts);
  for (bool more = !is_empty; more; more = eat(Bar)) {
    const NodeId constructor = constructor_declaration();
    tree_.push(constructor);
    if (skip_junk_to(Bar, kDeclarationFollowers)) flagged(constructor, flag::kBroken);
  }
  return make(NodeKind::Variant, start, list);
}

NodeId Parser::constructor_declaration() {
  const Offset start = here();
  const NodeId binder = constructor_binder();
  const List list = list_from(binder);
  Flags flags = tree_[binder].flags;
  if (eat(Of)) {
    constructor_arguments();
    // More arguments may have been on their way.
    const Node& last = tree_[tree_.pending(list).back()];
    if (last.kind == NodeKind::Missing && last.range.empty()) flags = flag::kBroken;
  } else if (eat(Colon)) {
    const Checkpoint before = checkpoint();
    constructor_arguments();
    if (eat(Arrow)) applied_type();
    rewind(before);
    report(Unsupported::Gadts, since(start));
    flags = flag::kBroken;
  }
  const NodeId node = make(NodeKind::ConstructorDecl, start, list, flags);
  attributes(start);
  return node;
}

void Parser::constructor_arguments() {
  if (at(LeftBrace)) return tree_.push(record_declaration());
  tree_.push(applied_type());
  while (eat(Star)) tree_.push(applied_type());
}

NodeId Parser::record_declaration() {
  const Token opener = take();
  const List list = tree_.open_list();
  for (bool more = true; more;) {
    const Token first = token();
    Flags flags = eat(Mutable) ? flag::kMutable : 0;
    const NodeId binder = name_of(LowerName, NodeKind::Binder, here());
    flags |= expect(Colon, first);
    const NodeId written = at(Type) ? missing(Wanted::Type) : polymorphic_type();
    if (skip_junk_to(Semicolon, kDeclarationFollowers)) flagged(written, kDiscard);
    tree_.push(make(NodeKind::FieldDecl, first.range.start, {binder, written}, flags));
    more = eat(Semicolon);
    attributes(first.range.start);
    more = more && (at(LowerName) || at(Mutable));
  }
  const Flags flags = close(opener);
  return make(NodeKind::RecordDecl, opener.range.start, list, flags);
}

NodeId Parser::exception_definition(const ItemScope& scope) {
  const Offset start = here();
  const Flags flags = keyword();
  const NodeId declared = constructor_declaration();
  const bool rebinds = !scope.in_signature && tree_[declared].child_count == 1 && eat(Equal);
  const NodeId original = rebinds ? constructor_path() : kNoNode;
  const NodeId node = make(NodeKind::ExceptionDef, start, {declared, original}, flags);
  attributes(start);
  return node;
}

// `val` and `external`.
NodeId Parser::value_declaration(const ItemScope& scope) {
  const Token first = token();
  Flags flags = keyword();
  const List list = list_from(value_name(NodeKind::Binder));
  flags |= expect(Colon, first);
  tree_.push(type());
  if (first.kind == External) {
    flags |= expect(Equal, first);
    if (!at(String)) tree_.push(missing(Wanted::String));
    while (at(String)) tree_.push(leaf(NodeKind::String));
    return make(NodeKind::External, first.range.start, list, flags);
  }
  if (!scope.in_signature && !fault_) {
    report(Code::InvalidDeclaration, first.range,
           "`val` belongs in a signature or an `.mli` file. Define a value with `let`.");
    flags |= kDiscard;
  }
  return make(NodeKind::ValueSpec, first.range.start, list, flags);
}

}  // namespace camlet::syntax
