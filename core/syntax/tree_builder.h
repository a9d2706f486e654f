#pragma once

#include <span>
#include <vector>

#include "core/syntax/tree.h"

namespace camlet::syntax {

// A flag that never leaves the parser: `prune` reduces the node to the names that it binds.
inline constexpr std::uint8_t kDiscard = 64;

// Grows a tree from the leaves up, in buffers that serve item after item.
class TreeBuilder {
 public:
  // Where a list of children begins among the pending ones.
  enum class List : std::uint32_t {};
  struct Size {
    std::size_t nodes = 0;
    std::size_t children = 0;
    std::size_t pending = 0;
  };

  NodeId add(NodeKind kind, TextRange range, std::span<const NodeId> children,
             std::uint8_t flags = 0, Symbol name = Symbol::None) {
    const NodeId id{static_cast<std::uint32_t>(nodes_.size())};
    nodes_.push_back({kind, flags, 0, name, range, static_cast<std::uint32_t>(children_.size()),
                      static_cast<std::uint32_t>(children.size())});
    for (const NodeId child : children) children_.push_back(child);
    return id;
  }
  NodeId add(NodeKind kind, TextRange range, List list, std::uint8_t flags = 0) {
    const NodeId id = add(kind, range, pending(list), flags);
    pending_.resize(index_of(list));
    return id;
  }
  void remove_last() {
    children_.resize(nodes_.back().first_child);
    nodes_.pop_back();
  }

  [[nodiscard]] List open_list() const { return List{static_cast<std::uint32_t>(pending_.size())}; }
  void push(NodeId child) { pending_.push_back(child); }
  NodeId pop() {
    const NodeId last = pending_.back();
    pending_.pop_back();
    return last;
  }
  [[nodiscard]] std::span<const NodeId> pending(List list) const {
    return std::span(pending_).subspan(index_of(list));
  }

  Node& operator[](NodeId id) { return nodes_[index_of(id)]; }
  const Node& operator[](NodeId id) const { return nodes_[index_of(id)]; }
  [[nodiscard]] std::span<Node> nodes() { return nodes_; }
  [[nodiscard]] std::span<const NodeId> children(const Node& node) const {
    return std::span(children_).subspan(node.first_child, node.child_count);
  }
  [[nodiscard]] NodeId child(NodeId id, std::size_t position) const {
    return children((*this)[id])[position];
  }
  [[nodiscard]] NodeId unparen(NodeId id) const {
    while ((*this)[id].kind == NodeKind::Paren) id = child(id, 0);
    return id;
  }

  [[nodiscard]] Size size() const { return {nodes_.size(), children_.size(), pending_.size()}; }
  void shrink(Size size) {
    nodes_.resize(size.nodes);
    children_.resize(size.children);
    pending_.resize(size.pending);
  }

  [[nodiscard]] std::uint32_t height() const;
  // Requires that the last node is the root of all the others.
  [[nodiscard]] Tree copy() const { return {nodes_, children_}; }

 private:
  std::vector<Node> nodes_;
  std::vector<NodeId> children_;
  std::vector<NodeId> pending_;
};

// The tree under `root` without stray or discarded nodes, each range covering those below it.
[[nodiscard]] Tree prune(const TreeBuilder& built, NodeId root);

}  // namespace camlet::syntax
