#pragma once

// Recursive descent over OCaml's grammar, one file for each group of rules. The rules know nothing
// of layout. On a fault a strict parse halts its input, so that every rule returns at once, and a
// tolerant one goes on with Missing nodes; recovery/ decides which of them to run, on which tokens.

#include <optional>
#include <string>
#include <utility>

#include "core/base/limits.h"
#include "core/base/override.h"
#include "core/base/stack.h"
#include "core/syntax/grammar/fault.h"
#include "core/syntax/grammar/marks.h"
#include "core/syntax/grammar/name_cache.h"
#include "core/syntax/grammar/tree_builder.h"
#include "core/syntax/grammar/unsupported.h"
#include "core/syntax/lex/token_sets.h"
#include "core/syntax/lex/token_stream.h"
#include "core/syntax/parse.h"
#include "core/syntax/preprocessors.h"
#include "core/syntax/recovery/doomed_items.h"

namespace camlet::syntax {

struct ItemScope {
  bool in_signature = false;
  bool expression_allowed = true;
  TokenKind closer = EndOfText;  // Of the enclosing structure or attribute.
  std::uint8_t depth = 0;        // As in ItemContext, if this is an item of the file's own.
};

class Parser {
 public:
  Parser(Dialect dialect, SymbolTable& symbols)
      : dialect_(dialect), symbols_(symbols), names_(symbols) {}

  // The item at the start of `text`, which runs to the end of the file.
  [[nodiscard]] ParsedItem parse_item(std::string_view text, ItemContext context);

 private:
  friend class Recovery;
  using Flags = std::uint8_t;
  using List = TreeBuilder::List;
  using Rule = NodeId (Parser::*)();

  // Items inside more items than this share the fate of the one around them, since each level of
  // recovery parses its contents several times.
  static constexpr std::uint32_t kDeepestRecovery = 4;

  struct Checkpoint {
    TreeBuilder::Size tree;
    std::size_t diagnostics = 0;
    std::size_t switches = 0;
    UnsupportedSet reported;
  };

  // The name after `%`; Anything if it is missing.
  struct ExtensionName {
    Symbol name = Symbol::None;
    TextRange range;
  };
  // `: t`, `:> u` or `: t :> u`; any part may be absent.
  struct Annotation {
    NodeId type = kNoNode;
    NodeId coerced_to = kNoNode;
    Offset start = 0;
  };

  // Tokens.
  [[nodiscard]] const Token& token() const { return tokens_.token(); }
  [[nodiscard]] TokenKind kind() const { return token().kind; }
  [[nodiscard]] bool at(TokenKind wanted) const { return kind() == wanted; }
  [[nodiscard]] bool at(const TokenSet& wanted) const { return wanted.has(kind()); }
  [[nodiscard]] bool at(TokenKind first, TokenKind second) { return at(first) && peek() == second; }
  [[nodiscard]] TokenKind peek(unsigned distance = 1) { return tokens_.peek(distance); }
  [[nodiscard]] Offset here() const { return token().range.start; }
  [[nodiscard]] std::string_view token_text() const { return token().range.in(text_); }
  void advance() { tokens_.advance(); }
  Token take() {
    const Token taken = token();
    advance();
    return taken;
  }
  bool eat(TokenKind wanted) {
    if (!at(wanted)) return false;
    advance();
    return true;
  }
  // Gives kBroken if the token is not next.
  Flags expect(TokenKind wanted, const Token& opener = {}) {
    return eat(wanted) ? 0 : missing_token(wanted, opener);
  }
  Flags close(const Token& opener) { return expect(closer_of(opener.kind), opener); }

  // Nodes. Each ends with the last token read.
  [[nodiscard]] TextRange since(Offset start) const {
    return {std::min(start, tokens_.previous_end()), tokens_.previous_end()};
  }
  [[gnu::always_inline]] NodeId make(NodeKind node, Offset start,
                                     std::initializer_list<NodeId> children, Flags flags = 0) {
    return tree_.add(node, since(start), {children.begin(), children.size()}, flags);
  }
  NodeId make(NodeKind node, Offset start, List children, Flags flags = 0) {
    return tree_.add(node, since(start), children, flags);
  }
  NodeId make_named(NodeKind node, TextRange range, Symbol name, NodeId qualifier = kNoNode) {
    if (qualifier == kNoNode) return tree_.add(node, range, std::span<const NodeId>(), 0, name);
    return tree_.add(node, range, {&qualifier, 1}, 0, name);
  }
  NodeId leaf(NodeKind node, Symbol name = Symbol::None) {
    return make_named(node, take().range, name);
  }
  NodeId flagged(NodeId node, Flags flags) {
    tree_[node].flags |= flags;
    return node;
  }
  List list_from(NodeId first) {
    const List list = tree_.open_list();
    tree_.push(first);
    return list;
  }
  template <class Element>
  NodeId separated(NodeKind node, Offset start, NodeId first, TokenKind separator,
                   Element element) {
    const List list = list_from(first);
    while (eat(separator)) tree_.push(element());
    return make(node, start, list);
  }

  // Every cycle among the rules passes through one of these, which enforce the limits.
  template <class Work>
  NodeId chained(Work rule) {
    if (++height_ > limits::kTreeHeight) [[unlikely]]
      fail(Wanted::ShorterChain);
    const NodeId node = descend(rule);
    --height_;
    return node;
  }
  template <class Work>
  NodeId nested(Work rule) {
    if (++nesting_ > limits::kNesting) [[unlikely]]
      fail(Wanted::LessNesting);
    const NodeId node = descend(rule);
    --nesting_;
    return node;
  }
  template <class Work>
  [[gnu::always_inline]] NodeId descend(Work rule) {
    return deep(rule, [&] {
      fail(Wanted::MoreStack);  // No token follows this, so the rule ends at once.
      return rule();
    });
  }

  // faults.cpp
  [[gnu::cold]] void fail(Wanted wanted, TokenKind wanted_token = EndOfText,
                          const Token& opener = {});
  void remember_doomed_items();
  [[gnu::cold]] NodeId missing(Wanted wanted);
  [[gnu::cold]] Flags missing_token(TokenKind wanted, const Token& opener);
  [[gnu::cold]] bool skip_to(TokenKind wanted);
  bool skip_junk_to(TokenKind separator, const TokenSet& followers);
  [[gnu::cold]] void report(Unsupported feature, TextRange range);
  NodeId unsupported(Unsupported feature, Offset start, std::initializer_list<NodeId> intact = {});
  ItemDiagnostic& report(Code code, TextRange range, std::string message);
  [[nodiscard]] Checkpoint checkpoint() const {
    return {tree_.size(), diagnostics_.size(), switches_.size(), reported_};
  }
  void rewind(const Checkpoint& to);

  // names.cpp
  NodeId name(NodeKind node, Offset start, NodeId qualifier = kNoNode) {
    if (token().flaw != Flaw::None || token().range.empty() || text_[here()] == '\\') [[unlikely]]
      return unusual_name(node, start, qualifier);
    const Symbol symbol = names_.intern(text_, token().range);
    return make_named(node, {start, take().range.end}, symbol, qualifier);
  }
  NodeId unusual_name(NodeKind node, Offset start, NodeId qualifier);
  NodeId name_of(TokenKind wanted, NodeKind node, Offset start, NodeId qualifier = kNoNode);
  NodeId any_case_name(NodeKind node, Offset start, NodeId qualifier = kNoNode);
  bool at_operator_name();
  NodeId operator_name(NodeKind node, Offset start, NodeId qualifier = kNoNode);
  std::string index_operator_name();
  NodeId value_name(NodeKind node);
  NodeId module_binder();
  NodeId constructor_binder();
  NodeId constructor_path();
  enum class Path : std::uint8_t { Plain, WithApplications };
  NodeId module_path(Path form = Path::Plain);
  NodeId whole_module_path(Path form = Path::Plain);
  NodeId qualified_name(NodeKind node, Path form = Path::Plain);
  NodeId retag(NodeId node, NodeKind as);
  NodeId rest_of_name(NodeKind node, Offset start, NodeId path);
  NodeId type_variable();
  NodeId tag_name();
  NodeId label();
  NodeId pun(NodeId named, NodeKind as);

  // attributes.cpp
  Marks keyword() {
    advance();
    return keyword_suffix();
  }
  Marks keyword_suffix() { return at(Percent) || at(Attribute) ? read_keyword_suffix() : Marks(); }
  Marks read_keyword_suffix();
  Marks attributes(Offset start, TokenKind opener = Attribute) {
    Marks marks;
    while (at(opener)) [[unlikely]] marks |= attribute(start);
    return marks;
  }
  Marks attribute(std::optional<Offset> start, bool may_derive = false);
  NodeId marked(NodeId node, Marks marks) {
    if (marks.any()) [[unlikely]]
      apply_marks(tree_, node, marks);
    return node;
  }
  std::string attribute_name();
  void payload(const Token& opener);
  void place_warning_switches();

  // extensions.cpp
  // Runs a rule whose keyword may be followed by `%name`.
  template <class Work>
  NodeId extensible(Work rule, NodeId (Parser::*extend)(NodeId) = &Parser::extended_expression) {
    const ExtensionName outer = std::exchange(extension_, {});
    NodeId node = rule();
    if (extension_.name != Symbol::None) [[unlikely]]
      node = (this->*extend)(node);
    extension_ = outer;
    return node;
  }
  ExtensionName extension_name(Offset start);
  ExtensionName extension_opening();
  [[nodiscard]] std::optional<KnownExtension> known(const ExtensionName& id) const;
  NodeId wrap_if_known(NodeKind wrapper, NodeId node);
  NodeId with_extension(NodeId node, const ExtensionName& id);
  NodeId extended_expression(NodeId node);
  NodeId extended_item(NodeId node);
  NodeId extension();
  NodeId rest_of_unknown_extension(const Token& opener, const ExtensionName& id);
  NodeId item_extension();
  NodeId expression_extension();
  void push_message_parts();
  bool at_finally();
  void push_derivers();
  bool skip_deriver_options();

  // expressions.cpp
  NodeId sequence();
  NodeId expression(Precedence loosest = Precedence::Assign);
  NodeId list_element() { return expression(); }
  NodeId infix_chain(Precedence loosest);
  NodeId keyword_operand();
  NodeId keyword_expression();
  NodeId signed_operand();
  NodeId application();
  NodeId constructor_of(NodeId atom);
  NodeId labelled_argument();
  NodeId variable_assignment(NodeId variable, Offset start);
  NodeId conditional();
  NodeId cases(NodeKind node);
  NodeId match_case(const Token& opener);
  NodeId while_loop();
  NodeId for_loop();

  // atoms.cpp
  NodeId simple_expression();
  NodeId suffixes(NodeId target, Offset start, bool* assigned);
  NodeId dot_suffix(NodeId target, Offset start, bool* assigned);
  NodeId index_operator(NodeId target, Offset start, NodeId qualifier, bool* assigned);
  NodeId assigned_value(bool* assigned);
  NodeId atom() {
    return at(LowerName) && token().flaw == Flaw::None ? name(NodeKind::Var, here()) : rarer_atom();
  }
  NodeId rarer_atom();
  NodeId begin_end();
  NodeId literal(Offset start);
  NodeId qualified_atom();
  NodeId parenthesized(Offset start, NodeId qualifier);
  NodeId bracketed(NodeKind node, Rule element, const TokenSet& starts);
  NodeId record();
  bool at_field_value();
  NodeId field_value(Rule value, NodeKind punned);
  Annotation annotation();
  NodeId annotated(NodeId value, const Annotation& written, Offset start, Flags flags = 0);

  // bindings.cpp
  NodeId let_expression();
  NodeId local_definition(const Token& let);
  Flags let_bindings(const Token& let);
  NodeId let_body(NodeKind node, const Token& let, List list, Flags flags);
  NodeId operator_let();
  NodeId binding(const Token& opener, bool may_pun);
  NodeId function();
  NodeId lambda(bool is_argument);
  NodeId lambda_parameter();
  void read_capital_as_variable();
  Symbol constructors_after(NodeId item);
  NodeId parameters();
  NodeId parameter();
  NodeId labelled_parameter();
  NodeId new_types();

  // patterns.cpp
  NodeId pattern(Precedence loosest);
  NodeId pattern() { return pattern(Precedence::None); }
  NodeId pattern_chain(Precedence loosest);
  NodeId applied_pattern();
  NodeId keyword_pattern();
  NodeId case_pattern();
  NodeId simple_pattern();
  NodeId literal_pattern();
  NodeId qualified_pattern();
  NodeId parenthesized_pattern(Offset start, NodeId qualifier);
  NodeId record_pattern();
  [[nodiscard]] bool is_simple_pattern(NodeId node) const;

  // types.cpp
  NodeId type();
  NodeId aliased_type();
  NodeId polymorphic_type();
  NodeId arrow_type();
  NodeId tuple_type();
  NodeId applied_type();
  NodeId atomic_type();
  NodeId named_type();
  NodeId parenthesized_type();
  NodeId arrow_label();
  bool at_type_variables();
  NodeId variant_type();
  NodeId variant_field();

  // packages.cpp
  NodeId packed_module(NodeKind node, const Token& opener, Rule module);
  NodeId packed_type(const Token& opener);
  NodeId unpacked_module(const Token& opener);
  NodeId package_type();

  // objects.cpp
  template <class Work>
  void pass_over(Work rule);
  NodeId object_expression();
  NodeId method_call(NodeId target, Offset start);
  NodeId object_type(Offset start);
  NodeId class_item(const ItemScope& scope);
  void class_declaration(bool is_type, const ItemScope& scope);
  void class_expression();
  void class_type();
  void class_path();
  bool at_class_arguments();
  void class_body(bool in_signature);
  bool class_member(bool in_signature);
  void variable_or_method(bool in_signature);

  // declarations.cpp
  NodeId type_definition(const ItemScope& scope);
  NodeId type_declaration(const ItemScope& scope, Offset start, NodeId params,
                          Flags& definition_flags, Marks marks);
  NodeId type_extension(const ItemScope& scope, Offset start, NodeId params);
  void type_constraints();
  NodeId type_parameters();
  NodeId type_parameter();
  bool at_representation();
  NodeId representation();
  NodeId constructor_declaration();
  void constructor_arguments();
  Flags constructor_signature();
  NodeId added_constructor(const ItemScope& scope, Offset start);
  NodeId record_declaration();
  NodeId exception_definition(const ItemScope& scope);
  NodeId value_declaration(const ItemScope& scope);

  // modules.cpp
  NodeId module_item(const ItemScope& scope);
  NodeId module_definition(Offset start);
  NodeId module_specification(Offset start);
  NodeId recursive_modules(Offset start, const ItemScope& scope);
  NodeId module_body(Rule rest = &Parser::module_expression);
  NodeId module_specification_body();
  NodeId module_expression();
  NodeId module_atom();
  NodeId parenthesized_module();
  NodeId module_type();
  NodeId module_type_atom();
  NodeId with_constraint();
  NodeId functor(NodeKind node, Rule body);
  NodeId functor_parameter();
  bool at_functor_parameter();
  NodeId block(NodeKind node);

  // split_modules.cpp
  NodeId structure_edge(const ItemContext& context, ItemContext& next);
  NodeId structure_start(ItemContext& next);
  NodeId up_to_struct();
  NodeId structure_end(ItemContext& next);

  // directives.cpp
  bool at_directive();
  bool at_utop_prompt();
  NodeId directive();

  // items.cpp
  NodeId item(const ItemScope& scope);
  NodeId strict_item(const ItemScope& scope);
  NodeId bare_item(const ItemScope& scope);
  NodeId definition(const ItemScope& scope);
  NodeId let_item(const ItemScope& scope);
  NodeId evaluation(NodeId value, const Token& first, const ItemScope& scope);
  void items(ItemScope scope);
  void check_item_end(const ItemScope& scope, Offset start);
  bool at_local_let();

  Dialect dialect_;
  Symbol constructors_ = Symbol::None;  // As in ItemContext.
  SymbolTable& symbols_;
  NameCache names_;
  std::string_view text_;
  TokenStream tokens_;
  TreeBuilder tree_;
  std::vector<ItemDiagnostic> diagnostics_;
  std::vector<WarningSwitch> switches_;
  std::vector<Directive> directives_;
  UnsupportedSet reported_;  // In the current item; each feature is named once.

  std::optional<Fault> fault_;
  bool tolerant_ = false;
  bool in_trial_ = false;                 // The parse only tests a repair.
  std::vector<Offset> open_definitions_;  // Where the unfinished items and local bindings start.
  std::size_t innermost_item_ = 0;        // Its index among them.
  DoomedItems doomed_;
  std::uint32_t item_depth_ = 0;
  std::uint32_t nesting_ = 0;
  std::uint32_t height_ = 0;
  bool in_object_ = false;
  ExtensionName extension_;  // After the keyword of the innermost `extensible` construct.
};

}  // namespace camlet::syntax
