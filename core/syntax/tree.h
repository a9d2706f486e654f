#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/base/symbol.h"
#include "core/syntax/node_kind.h"
#include "core/text/range.h"

namespace camlet {

enum class NodeId : std::uint32_t {};
inline constexpr NodeId kNoNode{0xFFFFFFFF};

// For Node::after_name, when the text does not spell the name byte for byte.
inline constexpr std::uint16_t kNameIsWholeNode = 0xFFFF;

struct Node {
  NodeKind kind;
  std::uint8_t flags;
  std::uint16_t after_name;  // Bytes between the name and the node's end, as in `( + )`.
  Symbol name;
  TextRange range;  // From the start of the item.
  std::uint32_t first_child;
  std::uint32_t child_count;

  [[nodiscard]] bool has(std::uint8_t flag) const { return (flags & flag) != 0; }
};
static_assert(sizeof(Node) == 24);

// The syntax of one item. Children come before their parent, every node but the root
// has exactly one parent, and the root is last. Trees can be very tall: recurse through `deep`.
class Tree {
 public:
  Tree() = default;
  Tree(std::vector<Node> nodes, std::vector<NodeId> children)
      : nodes_(std::move(nodes)), children_(std::move(children)) {}

  [[nodiscard]] const Node& operator[](NodeId id) const { return nodes_[index_of(id)]; }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(nodes_.size()); }
  [[nodiscard]] NodeId root() const { return NodeId{size() - 1}; }
  [[nodiscard]] NodeKind kind(NodeId id) const { return (*this)[id].kind; }
  [[nodiscard]] TextRange range(NodeId id) const { return (*this)[id].range; }
  [[nodiscard]] Symbol name(NodeId id) const { return (*this)[id].name; }

  // Absent optional parts appear as kNoNode.
  [[nodiscard]] std::span<const NodeId> children(NodeId id) const {
    return {children_.data() + (*this)[id].first_child, (*this)[id].child_count};
  }
  [[nodiscard]] NodeId child(NodeId id, std::uint32_t position) const {
    return children_[(*this)[id].first_child + position];
  }
  // The `M` of the name `M.x`, or kNoNode.
  [[nodiscard]] NodeId qualifier(NodeId name) const {
    return (*this)[name].child_count == 0 ? kNoNode : child(name, 0);
  }
  [[nodiscard]] NodeId unparen(NodeId id) const {
    while (kind(id) == NodeKind::Paren || kind(id) == NodeKind::PatParen ||
           kind(id) == NodeKind::TypeParen) {
      id = child(id, 0);
    }
    return id;
  }

 private:
  std::vector<Node> nodes_;
  std::vector<NodeId> children_;
};

// Of a named node, the name alone: no qualifier, parentheses, quote or tilde.
[[nodiscard]] TextRange name_range(const Tree& tree, NodeId node, const SymbolTable& symbols);

// Whether the nodes, their ranges and the text of their names are the same.
[[nodiscard]] bool same_tree(const Tree& left, const SymbolTable& left_symbols, const Tree& right,
                             const SymbolTable& right_symbols);

}  // namespace camlet
