#pragma once

// What sort of thing a node is, and how to get from one node to another.

#include <vector>

#include "core/syntax/tree.h"

namespace camlet {

enum class NodeCategory : std::uint8_t {
  Placeholder,  // Missing or Unchecked: only its place tells what it stands for.
  Name,         // But for Var, PatVar and TypeVar, which count as what they are used as.
  Literal,      // An expression or a pattern, by its place: see Ancestry::in_pattern.
  Expression,
  Pattern,
  Type,
  Item,
  Module,
  ModuleType,
  Part,  // Means nothing without its parent: a Case, a Binding, a FieldDecl.
};

[[nodiscard]] constexpr NodeCategory category_of(NodeKind kind) {
  using enum NodeKind;
  // clang-format off
  switch (kind) {
    case Missing: case Unchecked:
      return NodeCategory::Placeholder;
    case ConstructorName: case FieldName: case TypeName: case ModuleName: case ModuleTypeName:
    case Binder: case Label: case TagName:
      return NodeCategory::Name;
    case Int: case Int32: case Int64: case NativeInt: case Float: case Char: case String:
    case Bool: case Unit:
      return NodeCategory::Literal;
    case Var: case Hole: case Paren: case Annotated: case Coerce: case Apply: case Infix:
    case Prefix: case Construct: case Tag: case Tuple: case List: case Cons: case Array:
    case Record: case GetField: case SetField: case Index: case OperatorIndex: case Fun:
    case Function: case Match: case Try: case If: case While: case For: case Sequence: case Let:
    case LetOperator: case LetOpen: case LetModule: case LetException: case Lazy: case Pack:
    case Assert: case Extended:
      return NodeCategory::Expression;
    case PatAny: case PatVar: case PatParen: case PatAnnotated: case PatAlias: case PatOr:
    case PatRange: case PatConstruct: case PatExistential: case PatTag: case PatTagsOf:
    case PatTuple: case PatList: case PatCons: case PatArray: case PatRecord: case PatLazy:
    case PatException: case PatEffect: case PatUnpack: case PatOpen:
      return NodeCategory::Pattern;
    case TypeAny: case TypeVar: case TypeParen: case TypeArrow: case TypeTuple: case TypeApply:
    case TypeAlias: case TypeOpen: case TypeVariant: case TypePackage: case TypePoly:
      return NodeCategory::Type;
    case Empty: case LetDef: case Eval: case ValueSpec: case External: case TypeDef:
    case ExceptionDef: case TypeExtension: case ModuleDef: case ModuleSpec: case ModuleTypeDef:
    case RecModules: case Open: case Include: case IncludeSpec: case ExtendedDef:
    case UnsupportedDef: case StructureEnd:
      return NodeCategory::Item;
    case Structure: case Functor: case ModuleApply: case Sealed: case Unpack: case PathApply:
      return NodeCategory::Module;
    case Signature: case FunctorType: case AliasType: case TypeOf: case With:
      return NodeCategory::ModuleType;
    case LabelledArg: case FieldValue: case Case: case Unreachable: case OperatorBinding:
    case Binding: case Parameters: case LabelledParam: case NewType: case TagSpec:
    case PackageConstraint: case TypeDecl: case TypeParams: case TypeConstraint: case Variant:
    case OpenVariant: case ConstructorDecl: case RecordDecl: case FieldDecl: case FunctorParam:
    case WithModule: case WithModuleType: case Deriver:
      return NodeCategory::Part;
  }
  // clang-format on
  return NodeCategory::Placeholder;
}

template <class... Kinds>
[[nodiscard]] constexpr bool is_one_of(NodeKind kind, Kinds... kinds) {
  return ((kind == kinds) || ...);
}

[[nodiscard]] constexpr bool is_literal(NodeKind kind) {
  return category_of(kind) == NodeCategory::Literal;
}
[[nodiscard]] constexpr bool is_integer_literal(NodeKind kind) {
  using enum NodeKind;
  return is_one_of(kind, Int, Int32, Int64, NativeInt);
}
// With Paren and the literals.
[[nodiscard]] constexpr bool is_expression(NodeKind kind) {
  return category_of(kind) == NodeCategory::Expression || is_literal(kind);
}
// With PatParen, but without the literals.
[[nodiscard]] constexpr bool is_pattern(NodeKind kind) {
  return category_of(kind) == NodeCategory::Pattern;
}
[[nodiscard]] constexpr bool is_type_expression(NodeKind kind) {
  return category_of(kind) == NodeCategory::Type;
}
[[nodiscard]] constexpr bool is_item(NodeKind kind) {
  return category_of(kind) == NodeCategory::Item;
}
// Whether it is an identifier, of any namespace, used or declared.
[[nodiscard]] constexpr bool is_name(NodeKind kind) {
  using enum NodeKind;
  return category_of(kind) == NodeCategory::Name || is_one_of(kind, Var, PatVar, TypeVar);
}
[[nodiscard]] constexpr bool is_declared_name(NodeKind kind) {
  return is_one_of(kind, NodeKind::Binder, NodeKind::PatVar);
}
[[nodiscard]] constexpr bool is_parenthesis(NodeKind kind) {
  return is_one_of(kind, NodeKind::Paren, NodeKind::PatParen, NodeKind::TypeParen);
}
[[nodiscard]] constexpr bool has_cases(NodeKind kind) {
  return is_one_of(kind, NodeKind::Match, NodeKind::Function, NodeKind::Try);
}
// Whether it may end in an expression that would swallow what is written after it.
[[nodiscard]] constexpr bool is_open_ended(NodeKind kind) {
  using enum NodeKind;
  return has_cases(kind) || is_one_of(kind, Fun, Case, If, Sequence, Let, LetOperator,
                                      OperatorBinding, LetOpen, LetModule, LetException);
}

// The Var of an Infix, Prefix, OperatorIndex or OperatorBinding; kNoNode for any other node.
[[nodiscard]] NodeId operator_of(const Tree& tree, NodeId node);

// The node and all below it: parents first, in source order. Empty for kNoNode.
[[nodiscard]] std::vector<NodeId> subtree(const Tree& tree, NodeId root);

// The PatVars that a pattern or some Parameters declare, in source order. Both sides of an
// or-pattern count.
[[nodiscard]] std::vector<NodeId> pattern_variables(const Tree& tree, NodeId pattern);

// Whether any node has this name.
[[nodiscard]] bool mentions(const Tree& tree, Symbol name);

// Offsets and ranges count from the start of the item.

// The child around the range, or kNoNode. A cursor between two children belongs to the second.
[[nodiscard]] NodeId child_covering(const Tree& tree, NodeId node, TextRange range);

// The innermost node of a wanted kind around the range, or kNoNode.
[[nodiscard]] NodeId node_covering(const Tree& tree, TextRange range,
                                   bool (*wanted)(NodeKind) = nullptr);

// The name under the cursor, or else just before it, or kNoNode. Of a pun, the variable.
[[nodiscard]] NodeId name_at(const Tree& tree, Offset offset, const SymbolTable& symbols);

// The way up a tree, which must outlive it. Every question takes constant time, unless it climbs
// through parentheses.
class Ancestry {
 public:
  explicit Ancestry(const Tree& tree);

  // kNoNode for the root.
  [[nodiscard]] NodeId parent(NodeId node) const { return links_[index_of(node)].parent; }
  // Empty for the root.
  [[nodiscard]] NodeKind parent_kind(NodeId node) const {
    return parent(node) == kNoNode ? NodeKind::Empty : tree_->kind(parent(node));
  }
  // Among its parent's children.
  [[nodiscard]] std::uint32_t position(NodeId node) const {
    return links_[index_of(node)].position;
  }
  // The node with all the parentheses around it.
  [[nodiscard]] NodeId bracketed(NodeId node) const;

  // Whether the node is a pattern or a part of one, be it a literal, a name or a type.
  [[nodiscard]] bool in_pattern(NodeId node) const { return pattern_owner(node) != kNoNode; }
  // The Binding, Case, Parameters, LabelledParam or For that holds the whole of the pattern that
  // the node is in, or kNoNode.
  [[nodiscard]] NodeId pattern_owner(NodeId node) const {
    return links_[index_of(node)].pattern_owner;
  }
  // Whether the node is written as an expression: not as a pattern, an operator or a primitive.
  [[nodiscard]] bool is_written_as_expression(NodeId node) const;

  // The nearest node above whose kind is wanted, or kNoNode. Takes time as it climbs.
  template <class Wanted>
  [[nodiscard]] NodeId enclosing(NodeId node, Wanted wanted) const {
    node = parent(node);
    while (node != kNoNode && !wanted(tree_->kind(node))) node = parent(node);
    return node;
  }

 private:
  struct Link {
    NodeId parent = kNoNode;
    NodeId pattern_owner = kNoNode;
    std::uint32_t position = 0;
  };

  const Tree* tree_;
  std::vector<Link> links_;
};

}  // namespace camlet
