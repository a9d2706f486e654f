#pragma once

#include <map>
#include <set>
#include <vector>

#include "core/blame/blame.h"
#include "core/syntax/ast.h"
#include "core/syntax/navigate.h"

namespace camlet::blame {

// Whether the kind is an expression other than a pair of parentheses.
[[nodiscard]] constexpr bool is_bare_expression(NodeKind kind) {
  return is_expression(kind) && !is_parenthesis(kind);
}

// An item that may hold the mistake, with its types as written and the facts about its tree that
// blame keeps asking for. Parentheses are seen through unless a function says otherwise.
class ExaminedItem {
 public:
  ExaminedItem(Surroundings& surroundings, const ItemSource& source, const TypedItem& typed);

  [[nodiscard]] const ItemSource& source() const { return source_; }
  [[nodiscard]] const ItemInput& input() const { return source_.input; }
  [[nodiscard]] const Tree& tree() const { return source_.input.tree; }
  [[nodiscard]] const TypedItem& typed() const { return typed_; }
  [[nodiscard]] NodeKind kind(NodeId node) const { return tree().kind(node); }
  [[nodiscard]] TextRange range(NodeId node) const { return tree().range(node); }
  [[nodiscard]] std::string_view text(NodeId node) const { return range(node).in(input().text); }

  [[nodiscard]] const Ancestry& ancestry() const { return ancestry_; }

  // The parts of a node as they are written, with their parentheses.
  template <class View>
  [[nodiscard]] View as(NodeId node) const {
    return View(tree(), node);
  }
  // These four accept kNoNode.
  [[nodiscard]] NodeId bare(NodeId node) const {
    return node == kNoNode ? kNoNode : tree().unparen(node);
  }
  [[nodiscard]] bool is(NodeId node, NodeKind wanted) const {
    return node != kNoNode && kind(bare(node)) == wanted;
  }
  [[nodiscard]] NodeId parent(NodeId node) const {
    return node == kNoNode ? kNoNode : ancestry_.parent(bracketed(node));
  }
  // The Var of an operation; kNoNode for any other node.
  [[nodiscard]] NodeId operator_of(NodeId node) const {
    return node == kNoNode ? kNoNode : camlet::operator_of(tree(), node);
  }
  // The node with all the parentheses around it.
  [[nodiscard]] NodeId bracketed(NodeId node) const { return ancestry_.bracketed(node); }
  // Among its parent's children.
  [[nodiscard]] std::size_t position(NodeId node) const {
    return ancestry_.position(bracketed(node));
  }
  // The nearest node of this kind above, looking a bounded way up; or kNoNode.
  [[nodiscard]] NodeId enclosing(NodeId node, NodeKind kind) const;
  // The outermost expression whose value is that of `node`, through `let` bodies and sequences.
  [[nodiscard]] NodeId value_owner(NodeId node) const;

  [[nodiscard]] std::uint32_t size(NodeId node) const { return sizes_[index_of(node)]; }
  [[nodiscard]] std::uint32_t depth(NodeId node) const { return depths_[index_of(node)]; }
  [[nodiscard]] bool contains(NodeId outer, NodeId inner) const;
  // The number of edges between two nodes, or kFar.
  [[nodiscard]] std::uint32_t distance(NodeId from, NodeId to) const;

  // The Var nodes that refer to a definition.
  [[nodiscard]] std::span<const NodeId> uses(DefId def) const;
  [[nodiscard]] bool is_unused(NodeId variable) const { return uses(typed_[variable].def).empty(); }
  // The node that declares it, if that is in this item.
  [[nodiscard]] NodeId declaration_of(DefId def) const;
  // The PatVar that a Var refers to, if it is in this item.
  [[nodiscard]] NodeId declaration(NodeId use) const;
  [[nodiscard]] bool is_from_this_file(NodeId use) const;
  // The Binding whose whole pattern is this PatVar, or kNoNode. Accepts kNoNode.
  [[nodiscard]] NodeId binding_of(NodeId variable) const;
  // A few of the item's variables that are in scope at a node, nearest first.
  [[nodiscard]] std::vector<NodeId> variables_near(NodeId node) const;

  // Whether the checker reported this of the very node.
  [[nodiscard]] bool has_mistake(NodeId node, Code code) const {
    return mistakes_.contains({node, code});
  }
  // The Var that an Apply calls, if it calls one.
  [[nodiscard]] NodeId callee_name(NodeId call) const;

  static constexpr std::uint32_t kFar = 64;

 private:
  Surroundings& surroundings_;
  ItemSource source_;
  const TypedItem& typed_;
  Ancestry ancestry_;
  std::vector<std::uint32_t> sizes_;  // Counts expressions.
  std::vector<std::uint32_t> depths_;
  std::map<DefId, std::vector<NodeId>> uses_;
  std::set<std::pair<NodeId, Code>> mistakes_;
  mutable std::map<ItemKey, bool> in_this_file_;
};

}  // namespace camlet::blame
