#include "core/workspace/used_members.h"

#include "core/base/stack.h"
#include "core/syntax/navigate.h"
#include "core/types/modules/members.h"

namespace camlet {
namespace {

// One module as it was and as it is. Null if they have come apart.
struct Versions {
  Path* before = nullptr;
  Path* now = nullptr;
};

bool is_revised(const Entry& before, Entry now) {
  if (!same_identity(before.path, now.path)) return false;
  now.path = before.path;
  return now == before;
}

Versions follow(const Tree& tree, NodeId module, Versions root) {
  const NodeId qualifier = tree.qualifier(module);
  if (qualifier == kNoNode) return root;
  const Versions outer = deep([&] { return follow(tree, qualifier, root); });
  if (outer.now == nullptr) return {};
  const auto before = find_member(outer.before, Namespace::Module, tree.name(module));
  const auto now = find_member(outer.now, Namespace::Module, tree.name(module));
  return before && now && is_revised(*before, *now) ? Versions{before->path, now->path}
                                                    : Versions{};
}

// These look modules up that the text does not name.
bool uses_modules_unseen(const Node& node, Symbol module) {
  return is_one_of(node.kind, NodeKind::Extended, NodeKind::ExtendedDef, NodeKind::Deriver) ||
         (node.kind == NodeKind::Index && node.name == module);
}

}  // namespace

bool uses_only_same_members(const Item& item, const Lookup& lookup, const Entry& now) {
  if (lookup.space != Namespace::Module || !lookup.answer || !is_revised(*lookup.answer, now) ||
      item.has_mistakes) {
    return false;
  }
  const Tree& tree = item.tree();
  const auto is_root = [&](NodeId node) {
    return tree.kind(node) == NodeKind::ModuleName && tree.name(node) == lookup.name &&
           tree.qualifier(node) == kNoNode;
  };
  std::size_t mentions = 0;
  std::size_t as_qualifier = 0;
  for (std::uint32_t index = 0; index < tree.size(); ++index) {
    const NodeId node{index};
    if (uses_modules_unseen(tree[node], lookup.name)) return false;
    mentions += is_root(node) ? 1 : 0;
    using enum NodeKind;
    if (!is_one_of(tree.kind(node), Var, ConstructorName, FieldName, TypeName, ModuleTypeName))
      continue;
    NodeId root = tree.qualifier(node);
    while (root != kNoNode && tree.kind(root) == ModuleName && !is_root(root))
      root = tree.qualifier(root);
    if (root == kNoNode || !is_root(root)) continue;
    ++as_qualifier;
    // Revisions differ only in their values.
    const Versions module = follow(tree, tree.qualifier(node), {lookup.answer->path, now.path});
    if (module.now == nullptr || find_member(module.before, Namespace::Value, tree.name(node)) !=
                                     find_member(module.now, Namespace::Value, tree.name(node))) {
      return false;
    }
  }
  return mentions > 0 && mentions == as_qualifier;
}

}  // namespace camlet
