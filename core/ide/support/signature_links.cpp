#include "core/ide/support/signature_links.h"

#include <map>

namespace camlet::ide {
namespace {

// Those of the item and of the modules that it opens or is in.
std::vector<SignatureLink> links_around(const Item& item) {
  std::vector<SignatureLink> links;
  for (const Item* each = &item; each != nullptr; each = each->fills->closer)
    links.insert(links.end(), each->links.begin(), each->links.end());
  return links;
}

// The one implementation that the links give, within `module` if there is one.
DefId sole_implementation(std::span<const SignatureLink> links, DefId def, NodeRef module = {}) {
  DefId found;
  for (const SignatureLink& link : links) {
    if (link.specification != def || link.implementation == def) continue;
    const NodeId declarer = module ? module.view->declarer(link.implementation) : kNoNode;
    if (declarer != kNoNode &&
        !module.view->range(module.node).contains(module.view->range(declarer))) {
      continue;
    }
    if (found.exists() && found != link.implementation) return {};
    found = link.implementation;
  }
  return found;
}

DefId implementation_in_source(Workspace& workspace, Document& interface, DefId def) {
  if (interface.origin() == Document::Origin::Embedded) return {};
  Document* source = workspace.counterpart(interface);
  if (source == nullptr) return {};
  workspace.analyse(*source);
  return sole_implementation(source->interface_links(), def);
}

// Of a specification in the item `module type S`: looks at the items that use `S`.
DefId implementation_among_users(const ItemView& view, DefId def) {
  const NodeId root = view.tree().root();
  if (view.kind(root) != NodeKind::ModuleTypeDef) return {};
  std::vector<SignatureLink> links;
  const Symbol name = view.tree().name(view.as<ast::ModuleDef>(root).binder);
  for (const Item* user : view.document().users_of(Namespace::ModuleType, name)) {
    const Item& checker = user->opens() ? *user->fills->closer : *user;
    links.insert(links.end(), checker.links.begin(), checker.links.end());
  }
  return sole_implementation(links, def);
}

bool is_in_signature(const ItemView& view, NodeId node) {
  const auto is_signature = [](NodeKind kind) { return kind == NodeKind::Signature; };
  return view.ancestry().enclosing(node, is_signature) != kNoNode;
}

DefId next_implementation(Views& views, DefId def, NodeRef module) {
  const auto [view, name] = views.declarer(def);
  if (name == kNoNode) return {};
  if (view->document().dialect() == Dialect::Interface) {
    const DefId found = implementation_in_source(views.workspace(), view->document(), def);
    if (found.exists()) return found;
  }
  if (module) {
    const Item& item = *module.view->item();
    const DefId found = item.opens() ? sole_implementation(item.fills->closer->links, def)
                                     : sole_implementation(item.links, def, module);
    if (found.exists()) return found;
  }
  if (!is_in_signature(*view, name)) return {};
  const DefId found = sole_implementation(links_around(*view->item()), def);
  return found.exists() ? found : implementation_among_users(*view, def);
}

}  // namespace

DefId specification_of(Views& views, DefId def) {
  const NodeRef declarer = views.declarer(def);
  if (!declarer || declarer.view->document().origin() == Document::Origin::Embedded) return {};
  for (const SignatureLink& link : links_around(*declarer.view->item())) {
    if (link.implementation == def) return link.specification;
  }
  if (def.is_local()) return {};
  for (const SignatureLink& link : declarer.view->document().interface_links()) {
    if (link.implementation == def) return link.specification;
  }
  return {};
}

DefId implementation_of(Views& views, DefId def, NodeRef use) {
  NodeRef module;
  if (const NodeId qualifier = use.view->tree().qualifier(use.node); qualifier != kNoNode) {
    module = views.declarer(use.view->info(qualifier).def);
    if (module) module.node = module.view->parent(module.node);
    if (module && module.view->kind(module.node) == NodeKind::FunctorParam) return def;
  }
  constexpr int kMostSeals = 8;
  for (int seals = 0; seals < kMostSeals; ++seals) {
    const DefId next = next_implementation(views, def, module);
    if (!next.exists()) break;
    def = next;
  }
  return def;
}

std::set<DefId> tied_to(const Workspace& workspace, DefId def,
                        std::span<const SignatureLink> links) {
  std::multimap<DefId, DefId> ties;
  for (const SignatureLink& link : links) {
    if (!link.implementation.exists() || !link.specification.exists()) continue;
    ties.emplace(link.implementation, link.specification);
    ties.emplace(link.specification, link.implementation);
  }
  std::set<DefId> tied{def};
  for (std::vector<DefId> pending{def}; !pending.empty();) {
    const DefId next = pending.back();
    pending.pop_back();
    if (is_read_only(workspace, next)) continue;
    for (auto [tie, end] = ties.equal_range(next); tie != end; ++tie) {
      if (tied.insert(tie->second).second) pending.push_back(tie->second);
    }
  }
  return tied;
}

std::vector<SignatureLink> all_links(Document& document) {
  const auto with_interface = document.interface_links();
  std::vector<SignatureLink> links(with_interface.begin(), with_interface.end());
  for (const auto& item : document.items()) {
    links.insert(links.end(), item->links.begin(), item->links.end());
  }
  return links;
}

}  // namespace camlet::ide
