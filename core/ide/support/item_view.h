#pragma once

#include <memory>
#include <optional>
#include <unordered_map>

#include "core/syntax/ast.h"
#include "core/syntax/navigate.h"
#include "core/workspace/workspace.h"

namespace camlet::ide {

// One item as the features look at it: in offsets of the file, with parents, tokens and types
// worked out when first wanted. It shows either an item of the document or a draft: a changed copy,
// which is inferred in the item's place.
class ItemView {
 public:
  ItemView(Document& document, const Item& item);
  // `place` is null for a draft at the end of the file.
  ItemView(Document& document, const Item* place, Offset start, std::string text,
           ParsedItem parsed);

  [[nodiscard]] Document& document() const { return *document_; }
  [[nodiscard]] const Item* item() const { return item_; }
  [[nodiscard]] const SymbolTable& symbols() const { return document_->workspace().symbols(); }
  [[nodiscard]] const ParsedItem& parsed() const { return *parsed_; }
  [[nodiscard]] const Tree& tree() const { return parsed_->tree; }
  [[nodiscard]] TextRange range() const { return {start_, start_ + parsed_->length}; }

  [[nodiscard]] NodeKind kind(NodeId node) const { return tree().kind(node); }
  // The node's children by name: `view.as<ast::If>(node).condition`.
  template <class Parts>
  [[nodiscard]] Parts as(NodeId node) const {
    return Parts(tree(), node);
  }
  [[nodiscard]] TextRange range(NodeId node) const { return tree().range(node).shifted(start_); }
  // The same, but what opens a structure reaches to its `end`.
  [[nodiscard]] TextRange extent(NodeId node) const;
  [[nodiscard]] TextRange name_range(NodeId node) const;
  [[nodiscard]] std::string_view name(NodeId node) const {
    return symbols().text(tree().name(node));
  }
  [[nodiscard]] std::string_view text(TextRange range) const {
    return text_.substr(range.start - start_, range.size());
  }
  [[nodiscard]] std::string_view text(NodeId node) const { return text(range(node)); }

  [[nodiscard]] const Ancestry& ancestry() const;
  [[nodiscard]] NodeId parent(NodeId node) const { return ancestry().parent(node); }
  [[nodiscard]] NodeKind parent_kind(NodeId node) const { return ancestry().parent_kind(node); }
  [[nodiscard]] NodeId pattern_owner(NodeId node) const { return ancestry().pattern_owner(node); }
  [[nodiscard]] bool is_in_pattern_of(NodeKind owner, NodeId node) const {
    return pattern_owner(node) != kNoNode && kind(pattern_owner(node)) == owner;
  }
  // The outermost Binding, specification or type declaration around the node, or kNoNode.
  [[nodiscard]] NodeId definition_around(NodeId node) const;
  // Whether the name shares its text with another, as in `{ x }` and `~x`; then the FieldValue,
  // LabelledArg, LabelledParam or Binding that puns them. Otherwise kNoNode.
  [[nodiscard]] NodeId pun_around(NodeId name) const;
  // The Binding that gives a value to this PatVar alone, or kNoNode.
  [[nodiscard]] NodeId binding_of(NodeId variable) const;
  [[nodiscard]] bool is_parameter(NodeId variable) const;
  // The label, field or variable that a pun spells first.
  [[nodiscard]] NodeId first_of_pun(NodeId pun) const;
  // Whether it is the variable after `as`.
  [[nodiscard]] bool is_alias_name(NodeId variable) const;

  // As in navigate.h.
  [[nodiscard]] std::vector<NodeId> subtree(NodeId root) const {
    return camlet::subtree(tree(), root);
  }
  [[nodiscard]] NodeId name_at(Offset offset) const;
  [[nodiscard]] NodeId covering(TextRange range, bool (*wanted)(NodeKind) = nullptr) const;
  // Whether some of its text has no nodes, being broken or of a kind that Camlet does not check.
  [[nodiscard]] bool has_skipped_text() const;
  [[nodiscard]] bool has_syntax_error() const;
  // With comments.
  [[nodiscard]] const std::vector<Token>& tokens() const;
  [[nodiscard]] std::optional<Token> token_at(Offset offset) const;

  [[nodiscard]] const TypedItem& typed() const;
  [[nodiscard]] std::unique_ptr<TypedItem> infer(const InferOptions& options) const;
  [[nodiscard]] const NodeInfo& info(NodeId node) const { return typed()[node]; }
  // With abbreviations expanded; null for null.
  [[nodiscard]] Type* head_of(Type* type) const;
  [[nodiscard]] TypeArena& arena() const { return arena_; }
  // The node of this item that declares it, or kNoNode.
  [[nodiscard]] NodeId declarer(DefId def) const;
  // The names in this item that stand for it, declarations too.
  [[nodiscard]] std::vector<NodeId> names_for(DefId def) const;

 private:
  struct Draft {
    std::string text;
    ParsedItem parsed;
  };

  [[nodiscard]] ItemKey key() const;

  Document* document_;
  const Item* item_;
  std::unique_ptr<Draft> draft_;
  const ParsedItem* parsed_;
  Offset start_;
  std::string_view text_;
  mutable std::optional<Ancestry> ancestry_;
  mutable std::vector<NodeId> definitions_;
  mutable std::vector<Token> tokens_;
  mutable std::unique_ptr<TypedItem> typed_;
  mutable TypeArena arena_;
};

struct NodeRef {
  const ItemView* view = nullptr;
  NodeId node = kNoNode;

  explicit operator bool() const { return node != kNoNode; }
};

// The views that one request has opened.
class Views {
 public:
  explicit Views(Workspace& workspace) : workspace_(workspace) {}

  [[nodiscard]] Workspace& workspace() const { return workspace_; }
  [[nodiscard]] const ItemView& of(const Item& item);
  // Null if the document is empty.
  [[nodiscard]] const ItemView* at(Document& document, Offset offset);
  // These two also look at the item that ends at the cursor.
  [[nodiscard]] NodeRef name_at(Document& document, Offset offset);
  [[nodiscard]] const ItemView* touching(Document& document, Offset offset);
  // The PatVar or Binder; none for a built-in name or a file.
  [[nodiscard]] NodeRef declarer(DefId def);

 private:
  Workspace& workspace_;
  std::unordered_map<const Item*, ItemView> views_;
};

// The items that overlap or touch the range.
[[nodiscard]] std::span<const std::unique_ptr<Item>> items_in(Document& document, TextRange range);

// Far more than a screen shows, yet not the whole of a huge file on every key.
[[nodiscard]] std::span<const std::unique_ptr<Item>> items_near(Document& document,
                                                                TextRange range);

[[nodiscard]] bool in_standard_library(const Workspace& workspace, DefId def);

// Whether it is declared in the standard library, an installed one, or generated text.
[[nodiscard]] bool is_read_only(const Workspace& workspace, DefId def);

[[nodiscard]] bool is_word_character(char character);

// Without the blanks at its ends.
[[nodiscard]] TextRange trimmed(std::string_view text, TextRange range);
[[nodiscard]] std::string_view trimmed(std::string_view text);

inline constexpr std::string_view kBlanks = " \t\r\n\f";

}  // namespace camlet::ide
