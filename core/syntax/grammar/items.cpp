// The items of files, structures and signatures.

#include <algorithm>
#include <utility>

#include "core/syntax/grammar/parser.h"
#include "core/syntax/recovery/flaws.h"
#include "core/syntax/recovery/layout.h"
#include "core/syntax/recovery/messages.h"
#include "core/syntax/recovery/recovery.h"

namespace camlet::syntax {
namespace {

// Where an item should start, one of these says that the block's `end` is missing.
constexpr TokenSet kBlockFollowers{Equal, RightParen, In, With};

}  // namespace

ParsedItem Parser::parse_item(std::string_view text, ItemContext context) {
  text_ = text;
  constructors_ = context.constructors;
  rewind({});
  tokens_.start(text, dialect_);
  ParsedItem parsed;
  parsed.next = context;
  NodeId root = structure_edge(context, parsed.next);
  if (root == kNoNode) {
    root = at(EndOfText) || at(DoubleSemicolon)
               ? make(NodeKind::Empty, 0, {})
               : item({dialect_ == Dialect::Interface, context.expression_allowed,
                       context.depth > 0 ? End : EndOfText, context.depth});
  }
  parsed.next.expression_allowed = at(DoubleSemicolon) || parsed.next.depth > context.depth;
  parsed.length = at(DoubleSemicolon) ? token().range.end : tokens_.previous_end();
  if (parsed.length == 0) parsed.length = static_cast<Offset>(text.size());
  if (!at(DoubleSemicolon) && tree_[root].kind == NodeKind::Empty && tree_[root].range.empty()) {
    parsed.next = context;
  }
  if (dialect_ == Dialect::Lambda) parsed.next.constructors = constructors_after(root);
  parsed.lookahead = tokens_.lookahead();
  parsed.directives.swap(directives_);

  if (tree_.size().nodes > limits::kTreeHeight && tree_.height() > limits::kTreeHeight) {
    diagnostics_ = {
        limit_error(Wanted::ShorterChain, {tree_[root].range.start, tree_[root].range.start + 1})};
    flagged(root, kDiscard);
  }
  if (dialect_ == Dialect::Lambda) restrict_to_lambda(tree_, root, symbols_, diagnostics_);
  if (!tokens_.flawed().empty())
    report_flaws(text.substr(0, parsed.length), tokens_.flawed(), diagnostics_);
  if (!switches_.empty()) {
    place_warning_switches();
    parsed.warning_switches = switches_;
  }
  if (diagnostics_.empty()) {
    parsed.tree = tree_.copy();
    return parsed;
  }
  std::stable_sort(diagnostics_.begin(), diagnostics_.end(),
                   [](const auto& one, const auto& other) {
                     return one.range.range.start < other.range.range.start;
                   });
  parsed.tree = prune(tree_, root);
  parsed.diagnostics = std::move(diagnostics_);
  diagnostics_.clear();
  return parsed;
}

// Parses by the grammar alone, and turns to recovery only if that fails.
NodeId Parser::item(const ItemScope& scope) {
  if (item_depth_ >= kDeepestRecovery || scope.closer == RightBracket) {
    ++item_depth_;
    const NodeId node = bare_item(scope);
    --item_depth_;
    return node;
  }
  std::optional<Fault> outer_fault = std::exchange(fault_, std::nullopt);
  const bool outer_tolerance = std::exchange(tolerant_, false);
  const UnsupportedSet outer_reported = std::exchange(reported_, {});
  const Checkpoint before = checkpoint();
  const TokenStream::Position start = tokens_.position();
  ++item_depth_;
  NodeId node = strict_item(scope);
  if (fault_ && (!fault_->dooms_outer_items || item_depth_ == 1)) [[unlikely]] {
    node = Recovery(*this, scope, before, start).run();
  }
  --item_depth_;
  if (!fault_ || item_depth_ == 0) fault_ = outer_fault;
  tolerant_ = outer_tolerance;
  reported_ = outer_reported;
  return node;
}

// Gives kNoNode and a fault for an item that is known to fail.
NodeId Parser::strict_item(const ItemScope& scope) {
  const Offset start = here();
  if (const auto failure = doomed_.find(text_, start); failure && !tokens_.position().replaying) {
    tokens_.note_seen(failure->last_seen);
    fault_ = Fault{.previous_end = failure->previous_end};
    return kNoNode;
  }
  const NodeId node = bare_item(scope);
  if (!at(DoubleSemicolon) && !fault_) check_item_end(scope, start);
  return node;
}

NodeId Parser::bare_item(const ItemScope& scope) {
  const Offset start = here();
  const std::size_t outer_item = std::exchange(innermost_item_, open_definitions_.size());
  open_definitions_.push_back(start);
  const NodeId node = extensible([&] { return definition(scope); }, &Parser::extended_item);
  marked(node, attributes(start, ItemAttribute));
  open_definitions_.pop_back();
  innermost_item_ = outer_item;
  return node;
}

NodeId Parser::definition(const ItemScope& scope) {
  const Token first = token();
  const Offset start = here();
  switch (kind()) {
    case Let:
      if (scope.in_signature) break;
      return let_item(scope);
    case Type: return type_definition(scope);
    case Exception: return exception_definition(scope);
    case Val:
    case External: return value_declaration(scope);
    case Module: return module_item(scope);
    case Open: {
      advance();
      eat(Bang);
      keyword_suffix();
      const NodeId opened =
          scope.in_signature ? whole_module_path(Path::WithApplications) : module_expression();
      return make(NodeKind::Open, start, {opened});
    }
    case Include: {
      keyword();
      if (scope.in_signature) return make(NodeKind::IncludeSpec, start, {module_type()});
      return make(NodeKind::Include, start, {module_expression()});
    }
    case Class: return class_item(scope);
    case FloatingAttribute: attribute(std::nullopt); return make(NodeKind::Empty, start, {});
    case Hash:
      if (scope.closer != EndOfText || !at_directive()) break;
      return directive();
    case QuotedExtension:
      if (!token_text().starts_with("{%%")) break;
      [[fallthrough]];
    case ItemExtension: return item_extension();
    default: break;
  }
  const bool is_prompt = scope.closer == EndOfText && at_utop_prompt();
  if (!scope.in_signature && at(kExpressionStarts) && !is_prompt)
    return evaluation(sequence(), first, scope);
  fail(Wanted::Item);
  return make(NodeKind::Empty, start, {});
}

// Only an `in` after the bindings tells a definition from an expression.
NodeId Parser::let_item(const ItemScope& scope) {
  const Token let = take();
  if (at(Open) || at(Module) || at(Exception)) return evaluation(local_definition(let), let, scope);
  const List list = tree_.open_list();
  const Flags flags = let_bindings(let);
  if (!at(In)) return make(NodeKind::LetDef, let.range.start, list, flags);
  return evaluation(let_body(NodeKind::Let, let, list, flags), let, scope);
}

NodeId Parser::evaluation(NodeId value, const Token& first, const ItemScope& scope) {
  if (!scope.expression_allowed && !fault_) {
    if (scope.closer == RightBracket) fail(Wanted::EndOfItem);
    diagnostics_.push_back(misplaced_expression_error(first));
  }
  // The `%name` of a local `let` belongs to the expression, and not to the item.
  if (extension_.name != Symbol::None) value = extended_expression(value);
  return make(NodeKind::Eval, first.range.start, {value});
}

// Pushes the items up to the scope's closer.
void Parser::items(ItemScope scope) {
  while (!at(scope.closer) && !at(EndOfText) && !at(kBlockFollowers)) {
    if (eat(DoubleSemicolon)) {
      scope.expression_allowed = true;
      continue;
    }
    const TokenStream::Position before = tokens_.position();
    tree_.push(item(scope));
    scope.expression_allowed = false;
    if (token().range == before.token.range && kind() == before.token.kind) return;
  }
}

// Any other token than the start of an item is an error. Layout only decides whose it is.
void Parser::check_item_end(const ItemScope& scope, Offset start) {
  static constexpr TokenSet kContinuations =
      kClosers | TokenSet{In, And, Then, Else, With, Bar, Arrow, Do, When};
  if (at(End) && is_surplus_end(tokens_, text_, start, scope.depth)) return fail(Wanted::EndOfItem);
  if (at(EndOfText) || at(scope.closer) || at(Comment) || (at(kItemStarts) && !at(Let))) return;
  if (at(Hash) && scope.closer == EndOfText) return;
  const bool starts_line = has_line_break(text_, {tokens_.previous_end(), here()});
  if (starts_line) {
    const Offset column = column_of(text_, here());
    const Offset margin = column_of(text_, start);
    const bool ends_block = scope.closer == End && at(kBlockFollowers);
    if (at(kContinuations) ? ends_block && column < margin : column <= margin) return;
  }
  if (!at(Let) || (!scope.in_signature && at_local_let())) fail(Wanted::EndOfItem);
}

// Whether an `in` closes this `let`, which then cannot be a definition.
bool Parser::at_local_let() {
  static constexpr TokenSet kStops{EndOfText, DoubleSemicolon, Struct,  Sig,    Object, Class,
                                   Val,       External,        Include, Comment};
  const TokenStream::Position start = tokens_.position();
  int open = 1;
  for (TokenKind previous = take().kind; open > 0; previous = take().kind) {
    if (at(kStops) || (at(kItemKeywords) && kPhraseEnds.has(previous))) break;
    open += at(Let) || at(LetOperator) ? 1 : at(In) ? -1 : 0;
  }
  tokens_.restore(start);
  return open == 0;
}

}  // namespace camlet::syntax
