#include "core/ide/support/item_view.h"

#include <algorithm>

#include "core/messages/analyse_item.h"
#include "core/syntax/lex/characters.h"
#include "core/syntax/lex/lexer.h"
#include "core/types/modules/substitution.h"

namespace camlet::ide {
namespace {

bool starts_definition(NodeKind kind) {
  using enum NodeKind;
  return is_one_of(kind, Binding, Eval, ValueSpec, External, TypeDecl, TypeExtension, ExceptionDef);
}

}  // namespace

ItemView::ItemView(Document& document, const Item& item)
    : document_(&document),
      item_(&item),
      parsed_(&item.parsed),
      start_(document.start_of(item)),
      text_(document.text().substr(start_, item.parsed.length)) {}

ItemView::ItemView(Document& document, const Item* place, Offset start, std::string text,
                   ParsedItem parsed)
    : document_(&document),
      item_(place),
      draft_(std::make_unique<Draft>(Draft{std::move(text), std::move(parsed)})),
      parsed_(&draft_->parsed),
      start_(start),
      text_(draft_->text) {}

TextRange ItemView::extent(NodeId node) const {
  if (draft_ || !item_->opens() || range(node).end != range(tree().root()).end) return range(node);
  const Item& closer = *item_->fills->closer;
  return {range(node).start,
          document_->start_of(closer) + closer.tree().range(closer.tree().root()).end};
}

TextRange ItemView::name_range(NodeId node) const {
  return camlet::name_range(tree(), node, symbols()).shifted(start_);
}

const Ancestry& ItemView::ancestry() const {
  if (!ancestry_) ancestry_.emplace(tree());
  return *ancestry_;
}

NodeId ItemView::definition_around(NodeId node) const {
  if (definitions_.empty()) {
    definitions_.resize(tree().size(), kNoNode);
    for (std::uint32_t i = tree().size(); i-- > 0;) {
      const NodeId each{i};
      if (parent(each) != kNoNode) definitions_[i] = definitions_[index_of(parent(each))];
      if (definitions_[i] == kNoNode && starts_definition(kind(each))) definitions_[i] = each;
    }
  }
  return definitions_[index_of(node)];
}

NodeId ItemView::pun_around(NodeId name) const {
  using enum NodeKind;
  const NodeId holder = ancestry().enclosing(name, [](NodeKind outer) {
    return !is_parenthesis(outer) && !is_one_of(outer, Annotated, PatAnnotated, Coerce);
  });
  if (holder == kNoNode ||
      !is_one_of(kind(holder), FieldValue, LabelledArg, LabelledParam, Binding)) {
    return kNoNode;
  }
  const bool shared =
      tree()[holder].has(flag::kPunned) && name_range(first_of_pun(holder)) == name_range(name);
  return shared ? holder : kNoNode;
}

NodeId ItemView::first_of_pun(NodeId pun) const {
  switch (kind(pun)) {
    case NodeKind::FieldValue: return as<ast::FieldValue>(pun).name;
    case NodeKind::LabelledArg: return as<ast::Argument>(pun).label;
    case NodeKind::LabelledParam: return as<ast::Parameter>(pun).label;
    default: return as<ast::Binding>(pun).pattern;
  }
}

NodeId ItemView::binding_of(NodeId variable) const {
  using enum NodeKind;
  if (kind(variable) != PatVar) return kNoNode;
  const NodeId holder = ancestry().enclosing(
      variable, [](NodeKind outer) { return !is_one_of(outer, PatParen, PatAnnotated); });
  if (holder == kNoNode || kind(holder) != Binding) return kNoNode;
  // `let*` and `let%lwt` bind something other than the value written.
  const bool is_plain = parent_kind(holder) != OperatorBinding &&
                        !is_one_of(parent_kind(parent(holder)), Extended, ExtendedDef);
  return is_plain ? holder : kNoNode;
}

bool ItemView::is_parameter(NodeId variable) const {
  return is_in_pattern_of(NodeKind::Parameters, variable) ||
         is_in_pattern_of(NodeKind::LabelledParam, variable);
}

bool ItemView::is_alias_name(NodeId variable) const {
  return parent_kind(variable) == NodeKind::PatAlias &&
         as<ast::Alias>(parent(variable)).variable == variable;
}

NodeId ItemView::name_at(Offset offset) const {
  return offset < start_ ? kNoNode : camlet::name_at(tree(), offset - start_, symbols());
}

NodeId ItemView::covering(TextRange range, bool (*wanted)(NodeKind)) const {
  if (range.start < start_) return kNoNode;
  return node_covering(tree(), {range.start - start_, range.end - start_}, wanted);
}

bool ItemView::has_skipped_text() const {
  for (std::uint32_t i = 0; i < tree().size(); ++i) {
    if (is_one_of(kind(NodeId{i}), NodeKind::Unchecked, NodeKind::UnsupportedDef)) return true;
  }
  return has_syntax_error();
}

bool ItemView::has_syntax_error() const {
  return std::ranges::any_of(parsed_->diagnostics, &ItemDiagnostic::is_error);
}

const std::vector<Token>& ItemView::tokens() const {
  if (tokens_.empty()) {
    tokens_ = tokenize(text_, document_->dialect());
    for (Token& token : tokens_) token.range = token.range.shifted(start_);
  }
  return tokens_;
}

std::optional<Token> ItemView::token_at(Offset offset) const {
  const auto token = std::partition_point(tokens().begin(), tokens().end(),
                                          [&](const Token& t) { return t.range.end <= offset; });
  if (token == tokens().end() || !token->range.contains(offset)) return std::nullopt;
  return *token;
}

ItemKey ItemView::key() const {
  constexpr ItemKey kUnusedKey{0xFFFFFFFF};
  return item_ != nullptr ? item_->key : kUnusedKey;
}

const TypedItem& ItemView::typed() const {
  if (!typed_) typed_ = infer({});
  return *typed_;
}

std::unique_ptr<TypedItem> ItemView::infer(const InferOptions& options) const {
  if (!draft_) return document_->typed(*item_, options);
  auto result = std::make_unique<TypedItem>();
  analyse_item(document_->workspace().types(), *document_->environment_before(item_),
               {tree(), text_, document_->dialect(), key(),
                item_ != nullptr ? item_->context : ItemContext()},
               options, *result);
  return result;
}

Type* ItemView::head_of(Type* type) const {
  return type == nullptr ? nullptr : expand_head(arena_, type);
}

NodeId ItemView::declarer(DefId def) const {
  if (def.item != key() || def.is_file()) return kNoNode;
  if (def.is_local()) return NodeId{def.index & ~DefId::kLocal};
  const auto& declarations = draft_ ? typed().declarations : item_->declarations;
  return def.index < declarations.size() ? declarations[def.index] : kNoNode;
}

std::vector<NodeId> ItemView::names_for(DefId def) const {
  std::vector<NodeId> names;
  for (std::uint32_t i = 0; i < tree().size(); ++i) {
    if (is_name(kind(NodeId{i})) && info(NodeId{i}).def == def) names.push_back(NodeId{i});
  }
  return names;
}

const ItemView& Views::of(const Item& item) {
  return views_.try_emplace(&item, *item.document, item).first->second;
}

const ItemView* Views::at(Document& document, Offset offset) {
  if (document.items().empty()) return nullptr;
  return &of(*document.items()[document.item_index_at(offset)]);
}

const ItemView* Views::touching(Document& document, Offset offset) {
  const ItemView* view = at(document, offset);
  if (view == nullptr || offset == 0 || view->range().start != offset) return view;
  const bool on_code = view->kind(view->tree().root()) != NodeKind::Empty &&
                       view->range(view->tree().root()).start == offset;
  return on_code ? view : at(document, offset - 1);
}

NodeRef Views::name_at(Document& document, Offset offset) {
  const ItemView* view = touching(document, offset);
  return view == nullptr ? NodeRef{} : NodeRef{view, view->name_at(offset)};
}

NodeRef Views::declarer(DefId def) {
  const auto location = def.exists() ? workspace_.locate(def) : std::nullopt;
  if (!location || location->item == nullptr) return {};
  return {&of(*location->item), location->node};
}

std::span<const std::unique_ptr<Item>> items_in(Document& document, TextRange range) {
  if (document.items().empty()) return {};
  const std::size_t first = document.item_index_at(range.start == 0 ? 0 : range.start - 1);
  const std::size_t last = document.item_index_at(std::max(range.start, range.end));
  return document.items().subspan(first, last - first + 1);
}

std::span<const std::unique_ptr<Item>> items_near(Document& document, TextRange range) {
  constexpr Offset kNearbyBytes = 100'000;
  return items_in(document, {range.start - std::min(range.start, kNearbyBytes),
                             std::min(document.buffer().size(), range.end + kNearbyBytes)});
}

bool in_standard_library(const Workspace& workspace, DefId def) {
  if (!def.exists() || def.is_local()) return false;
  const auto location = workspace.locate(def);
  return location && location->document->origin() == Document::Origin::Embedded;
}

bool is_read_only(const Workspace& workspace, DefId def) {
  if (!def.exists() || def.is_local()) return false;
  const auto location = workspace.locate(def);
  return location && location->document->is_read_only();
}

bool is_word_character(char character) {
  return syntax::is_byte(character, syntax::byte_class::kInName);
}

TextRange trimmed(std::string_view text, TextRange range) {
  const auto is_blank = [&](Offset at) { return kBlanks.find(text[at]) != std::string_view::npos; };
  while (!range.empty() && is_blank(range.start)) ++range.start;
  while (!range.empty() && is_blank(range.end - 1)) --range.end;
  return range;
}

std::string_view trimmed(std::string_view text) {
  return trimmed(text, {0, static_cast<Offset>(text.size())}).in(text);
}

}  // namespace camlet::ide
