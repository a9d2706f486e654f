#include "core/ide/navigation/definition.h"

#include <algorithm>

#include "core/ide/navigation/occurrences.h"
#include "core/ide/support/labels.h"
#include "core/ide/support/name_kinds.h"
#include "core/ide/support/signature_links.h"
#include "core/ide/support/tags.h"
#include "core/types/modules/members.h"

namespace camlet::ide {
namespace {

std::optional<Link> link_to(TextRange origin, NodeRef target) {
  if (!target) return std::nullopt;
  const ItemView& view = *target.view;
  const TextRange name = view.name_range(target.node);
  return Link{origin, &view.document(),
              view.extent(declaration_around(view, target.node)).cover(name), name};
}

std::optional<Link> link_to(Views& views, TextRange origin, DefId def) {
  if (!def.is_file()) return link_to(origin, views.declarer(def));
  const auto location = views.workspace().locate(def);
  if (!location) return std::nullopt;
  return Link{origin, location->document};
}

enum class Side : std::uint8_t { Implementation, Specification };

// A module that is a file has its `.ml` on one side and its `.mli` on the other.
Document* file_on_side(Document* file, Side side) {
  const bool is_interface = file->dialect() == Dialect::Interface;
  if (file->origin() == Document::Origin::Embedded ||
      is_interface == (side == Side::Specification)) {
    return file;
  }
  Document* other = file->workspace().counterpart(*file);
  return other != nullptr ? other : file;
}

// The named types within a type, outermost first, and a function's result before its parameters.
std::vector<Path*> paths_in(Type* type) {
  constexpr std::size_t kMostNodes = 200;
  std::vector<Path*> paths;
  std::vector<Type*> parts{type};
  for (std::size_t i = 0; i < parts.size() && i < kMostNodes; ++i) {
    const Type& part = *find(parts[i]);
    const bool is_named = part.kind == TypeKind::Con || part.kind == TypeKind::Package;
    if (is_named && std::count(paths.begin(), paths.end(), part.path) == 0) {
      paths.push_back(part.path);
    }
    if (part.kind == TypeKind::Arrow) {
      parts.insert(parts.end(), {part.result(), part.parameter()});
    } else {
      parts.insert(parts.end(), part.args().begin(), part.args().end());
    }
  }
  return paths;
}

DefId def_of_type(Views& views, const ItemView& view, Path* type) {
  if (type->kind == Path::Kind::InlineRecord) type = type->parent;
  if (type->kind == Path::Kind::Dot) {
    const auto member = find_member(type->parent, type->space, type->name);
    return member ? member->def : DefId{};
  }
  for (std::uint32_t i = 0; i < view.tree().size(); ++i) {
    const NodeInfo& info = view.info(NodeId{i});
    const NameKind kind = written_kind(view, NodeId{i});
    if (info.path == type && (kind == NameKind::Type || kind == NameKind::ModuleType))
      return info.def;
  }
  const ItemView* owner = views.declarer({type->owner, 0}).view;
  if (owner == nullptr) return {};
  for (const Entry& entry : owner->item()->exports) {
    if (entry.space == type->space && entry.name == type->name) return entry.def;
  }
  return {};
}

// The type that lists a tag: one that names the tag's type here, or else the nearest in the file.
NodeRef lister_of_tag(Views& views, const ItemView& view, NodeId name) {
  if (is_declaration(view, name)) return {&view, name};
  const Symbol tag = view.tree().name(name);
  if (Type* type = view.info(view.parent(name)).type) {
    for (Path* path : paths_in(type)) {
      const auto [home, declarer] = views.declarer(def_of_type(views, view, path));
      if (declarer == kNoNode) continue;
      for (const NodeId node : home->subtree(home->parent(declarer))) {
        if (home->kind(node) == NodeKind::TagName && home->tree().name(node) == tag)
          return {home, node};
      }
    }
  }
  Document& document = view.document();
  for (std::size_t i = document.item_index_at(view.range().start) + 1; i-- > 0;) {
    if (!mentions(document.items()[i]->tree(), tag)) continue;
    const ItemView& earlier = views.of(*document.items()[i]);
    if (const NodeId listed = find_tag(earlier, tag, /*listed=*/true); listed != kNoNode)
      return {&earlier, listed};
  }
  return {};
}

std::optional<Link> follow_name(Document& document, Offset offset, Side side) {
  Views views(document.workspace());
  const NodeRef use = views.name_at(document, offset);
  if (!use) return std::nullopt;
  const auto [view, name] = use;
  const TextRange origin = view->name_range(name);
  if (view->kind(name) == NodeKind::TypeVar) {
    return link_to(origin, {view, same_type_variables(*view, name).front()});
  }
  if (view->kind(name) == NodeKind::TagName)
    return link_to(origin, lister_of_tag(views, *view, name));

  const bool is_label = view->kind(name) == NodeKind::Label;
  DefId def = is_label ? function_of_label(views, *view, name) : view->info(name).def;
  if (side == Side::Implementation) {
    def = implementation_of(views, def, use);
  } else if (const DefId specification = specification_of(views, def); specification.exists()) {
    def = specification;
  }
  if (is_label) return link_to(origin, label_declarer(views, def, view->tree().name(name)));
  auto link = link_to(views, origin, def);
  if (link && def.is_file()) link->document = file_on_side(link->document, side);
  return link;
}

}  // namespace

std::optional<Link> definition(Document& document, Offset offset) {
  return follow_name(document, offset, Side::Implementation);
}

std::optional<Link> declaration(Document& document, Offset offset) {
  return follow_name(document, offset, Side::Specification);
}

std::vector<Link> type_definitions(Document& document, Offset offset) {
  Views views(document.workspace());
  auto [view, node] = views.name_at(document, offset);
  if (view == nullptr) return {};
  if (node == kNoNode) {
    const auto token = view->token_at(offset);
    if (!token || token->is_comment()) return {};
    node = view->covering(token->range);
    if (node == kNoNode) return {};
  }
  const bool named = is_name(view->kind(node));
  const TextRange origin = named ? view->name_range(node) : view->range(node);
  const NodeInfo& info = view->info(node);
  std::vector<Path*> paths;
  if (named && info.path != nullptr && info.path->space == Namespace::Type &&
      written_kind(*view, node) != NameKind::Field) {
    paths = {info.path};
  } else if (info.type != nullptr) {
    paths = paths_in(info.type);
  }
  std::vector<Link> links;
  for (Path* path : paths) {
    const auto link = link_to(views, origin, def_of_type(views, *view, path));
    if (link) links.push_back(*link);
  }
  return links;
}

}  // namespace camlet::ide
