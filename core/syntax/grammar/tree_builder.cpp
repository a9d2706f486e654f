#include "core/syntax/grammar/tree_builder.h"

#include <algorithm>
#include <unordered_set>

#include "core/base/stack.h"
#include "core/syntax/navigate.h"

namespace camlet::syntax {
namespace {

bool binds_as_pattern(NodeKind kind) { return is_pattern(kind) || kind == NodeKind::LabelledParam; }

// What a Binder directly under a node of this kind declares.
std::uint8_t binder_role(NodeKind parent) {
  using enum NodeKind;
  // clang-format off
  switch (parent) {
    case ValueSpec: case External: return flag::kBindsValue;
    case TypeDecl: return flag::kBindsType;
    case ConstructorDecl: return flag::kBindsConstructor;
    case ModuleDef: case ModuleSpec: return flag::kBindsModule;
    case ModuleTypeDef: return flag::kBindsModuleType;
    default: return 0;
  }
  // clang-format on
}

// Whether the names that the child declares are also declared by its parent.
bool exports_child(NodeKind parent, std::size_t position) {
  using enum NodeKind;
  if (parent == Binding || binder_role(parent) >= flag::kBindsModule) return position == 0;
  if (parent == LabelledParam) return position == 1;
  if (parent == PatExistential) return position == 1;
  if (parent == PatUnpack) return false;
  return binds_as_pattern(parent) || binder_role(parent) != 0 || parent == FieldValue ||
         parent == LetDef || parent == TypeDef || parent == ExceptionDef || parent == Variant ||
         parent == TypeExtension || parent == RecModules || parent == UnsupportedDef;
}

class Pruner {
 public:
  explicit Pruner(const TreeBuilder& built) : built_(built) {}

  NodeId copy(NodeId id) {
    if (id == kNoNode) return kNoNode;
    const Node& node = built_[id];
    if (node.has(kDiscard)) return stand_in(id);
    const TreeBuilder::List list = pruned_.open_list();
    TextRange range = node.range;
    for (const NodeId child : built_.children(node)) {
      const NodeId copied = deep([&] { return copy(child); },
                                 [&] { return child == kNoNode ? kNoNode : stand_in(child); });
      if (copied != kNoNode) range = range.cover(pruned_[copied].range);
      pruned_.push(copied);
    }
    return with_name(pruned_.add(node.kind, range, list, node.flags), node);
  }

  [[nodiscard]] Tree tree() const { return pruned_.copy(); }

 private:
  NodeId with_name(NodeId copied, const Node& original) {
    pruned_[copied].name = original.name;
    pruned_[copied].after_name = original.after_name;
    return copied;
  }

  NodeId stand_in(NodeId id) {
    const Node& node = built_[id];
    const bool defines = is_item(node.kind);
    const TreeBuilder::List list = pruned_.open_list();
    if (defines || binds_as_pattern(node.kind)) push_declared_names(id, defines);
    TextRange range = node.range;
    for (const NodeId name : pruned_.pending(list)) range = range.cover(pruned_[name].range);
    const int flags = node.kind == NodeKind::UnsupportedDef ? node.flags & flag::kBindsAnything : 0;
    return pruned_.add(defines ? NodeKind::UnsupportedDef : NodeKind::Missing, range, list, flags);
  }

  void push_declared_names(NodeId root, bool as_binders) {
    std::unordered_set<Symbol> variables;  // Each side of an or-pattern repeats them.
    std::vector<std::pair<NodeId, std::uint8_t>> waiting{{root, 0}};
    while (!waiting.empty()) {
      const Node& node = built_[waiting.back().first];
      std::uint8_t role = waiting.back().second;
      waiting.pop_back();
      const bool is_new = node.kind == NodeKind::PatVar && variables.insert(node.name).second;
      if ((is_new || node.kind == NodeKind::Binder) && node.name != Symbol::None) {
        if (role == 0) role = is_new ? flag::kBindsValue : node.flags & ~flag::kBroken;
        const NodeKind kind = as_binders ? NodeKind::Binder : NodeKind::PatVar;
        const NodeId name =
            pruned_.add(kind, node.range, std::span<const NodeId>(), as_binders ? role : 0);
        pruned_.push(with_name(name, node));
      }
      const auto children = built_.children(node);
      for (std::size_t at = children.size(); at-- > 0;) {
        if (children[at] != kNoNode && exports_child(node.kind, at)) {
          waiting.emplace_back(children[at], binder_role(node.kind));
        }
      }
    }
  }

  const TreeBuilder& built_;
  TreeBuilder pruned_;
};

}  // namespace

std::uint32_t TreeBuilder::height() const {
  std::vector<std::uint32_t> heights;
  heights.reserve(nodes_.size());
  for (const Node& node : nodes_.all()) {
    std::uint32_t below = 0;
    for (const NodeId id : children(node)) {
      if (id != kNoNode) below = std::max(below, heights[index_of(id)]);
    }
    heights.push_back(below + 1);
  }
  return heights.back();
}

Tree TreeBuilder::copy() const {
  const auto exact_copy = []<class T>(const Buffer<T>& buffer) {
    return std::vector<T>(buffer.all().data(), buffer.all().data() + buffer.size());
  };
  return {exact_copy(nodes_), exact_copy(children_)};
}

Tree prune(const TreeBuilder& built, NodeId root) {
  Pruner pruner(built);
  pruner.copy(root);
  return pruner.tree();
}

}  // namespace camlet::syntax
