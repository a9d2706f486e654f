// The items of structures and signatures.

#include "core/base/stack.h"
#include "core/infer/lookup.h"
#include "core/infer/ppx/ppx.h"
#include "core/infer/rules.h"
#include "core/syntax/navigate.h"
#include "core/types/modules/members.h"

namespace camlet {
namespace {

// The names of a definition outside the language are bound, to things that agree with every use.
void bind_unsupported(Context& cx, NodeId item) {
  cx.note_trouble();
  if (cx.tree[item].has(flag::kBindsAnything)) bind_anything(cx, Unknown::Added);
  for (const NodeId binder : cx.tree.children(item)) {
    const Node& syntax = cx.tree[binder];
    Entry entry{.name = syntax.name, .def = cx.declare(binder)};
    if (syntax.has(flag::kBindsValue)) {
      entry.type = cx.builtins.error;
    } else if (syntax.has(flag::kBindsType)) {
      entry.space = Namespace::Type;
    } else if (syntax.has(flag::kBindsConstructor)) {
      entry.space = Namespace::Constructor;
    } else {
      entry.space = syntax.has(flag::kBindsModule) ? Namespace::Module : Namespace::ModuleType;
    }
    if (entry.space != Namespace::Value) {
      entry.included = true;
      entry.path = cx.store.ident(entry.space, entry.name);
      entry.path->cached_module_type = cx.store.unknown_module();
      TypeDecl decl{.kind = TypeDecl::Kind::Unknown};
      if (entry.space == Namespace::Constructor) {
        decl = {.kind = TypeDecl::Kind::Exception,
                .constructors = {{.name = entry.name, .broken = true}}};
      }
      entry.path->cached_decl = cx.store.keep(std::move(decl));
    }
    cx.scope.bind(entry);
  }
}

void check_bare_expression(Context& cx, NodeId expression) {
  const EnterLevel deeper(cx);
  const InExpression local(cx);
  infer_expression(cx, expression);
}

void check_item_by_form(Context& cx, NodeId item) {
  const auto inner = [&] { return ast::inner(cx.tree, item); };
  switch (cx.tree.kind(item)) {
    case NodeKind::LetDef: return bind_values(cx, item);
    case NodeKind::Eval: return check_bare_expression(cx, inner());
    case NodeKind::Missing: return check_bare_expression(cx, item);
    case NodeKind::ValueSpec:
    case NodeKind::External: return bind_specification(cx, item);
    case NodeKind::TypeDef: bind_types(cx, item); return bind_derived(cx, item);
    case NodeKind::ExtendedDef: return check_extended_item(cx, item);
    case NodeKind::ExceptionDef: return bind_exception(cx, item);
    case NodeKind::ModuleDef:
      return cx.tree[item].has(flag::kOpens) ? open_structure(cx, item) : bind_module(cx, item);
    case NodeKind::StructureEnd: return close_structure(cx, item);
    case NodeKind::ModuleSpec: return bind_module(cx, item);
    case NodeKind::TypeExtension: return bind_type_extension(cx, item);
    case NodeKind::RecModules: return bind_recursive_modules(cx, item);
    case NodeKind::ModuleTypeDef: return bind_module_type(cx, item);
    case NodeKind::Open: return open_module(cx, inner());
    case NodeKind::Include: return include_signature(cx, inner(), infer_module(cx, inner()).type);
    case NodeKind::IncludeSpec:
      return include_signature(cx, inner(), translate_module_type(cx, inner()));
    case NodeKind::UnsupportedDef: return bind_unsupported(cx, item);
    default: return;
  }
}

// `type t := u` and `module M := N` leave nothing behind.
std::vector<Entry> without_substituted(Context& cx, NodeId signature, std::vector<Entry> entries) {
  Substitution substitution(cx.store);
  bool substitutes = false;
  for (const NodeId item : cx.tree.children(signature)) {
    if (!is_one_of(cx.tree.kind(item), NodeKind::TypeDef, NodeKind::ModuleSpec,
                   NodeKind::ModuleTypeDef) ||
        !cx.tree[item].has(flag::kDestructive)) {
      continue;
    }
    substitutes = true;
    for (const NodeId part : cx.tree.children(item)) {
      if (part == kNoNode) continue;
      const NodeId binder =
          cx.tree.kind(part) == NodeKind::TypeDecl ? ast::TypeDecl(cx.tree, part).name : part;
      if (cx.tree.kind(binder) == NodeKind::Binder) substitution.eliminate(cx.info(binder).path);
    }
  }
  if (substitutes) entries = substitution.apply(entries);
  if (substitution.stuck() && substitution.stuck_type()->space == Namespace::ModuleType)
    cx.report(signature, problem::PackageLosesItsName{});
  return entries;
}

}  // namespace

void check_item(Context& cx, NodeId item) {
  cx.visit(item);
  Sites& sites = cx.result.findings->sites;
  const std::size_t discarded = sites.discarded.size();
  const std::size_t unused = sites.unused_variables.size();
  const TroubleWatch watch(cx);
  {
    const SilenceIfBroken silence(cx, item);
    const TypeVariableScope variables(cx, false);
    deep([&] { check_item_by_form(cx, item); });
  }
  // A mistake may be all that makes a variable unused or a type odd, but only in its own member.
  if (!watch.clean() &&
      is_one_of(cx.tree.kind(item), NodeKind::LetDef, NodeKind::Eval, NodeKind::ExtendedDef)) {
    sites.discarded.resize(discarded);
    sites.unused_variables.resize(unused);
  }
}

const ModuleType* check_items(Context& cx, NodeId node) {
  const LocalScope scope(cx);
  const Override start(cx.where.structure_start, cx.scope.mark());
  const Override in_signature(cx.where.in_signature, cx.tree.kind(node) == NodeKind::Signature);
  for (const NodeId item : cx.tree.children(node)) check_item(cx, item);
  if (cx.tree[node].has(flag::kBroken)) bind_anything(cx, Unknown::Added);

  return cx.store.keep(
      {.kind = ModuleType::Kind::Signature,
       .entries = without_substituted(cx, node, exported_members(cx, node, scope.entries()))});
}

std::vector<Entry> exported_members(Context& cx, NodeId node, std::span<const Entry> bindings) {
  std::optional<HiddenType> leak;
  std::vector<Entry> entries = exported_entries(cx.store, bindings, &leak);
  if (leak) {
    const NodeId user = cx.declaration_of(leak->user.def);
    cx.report(user == kNoNode ? node : user,
              problem::HiddenTypeEscapes{leak->user.name, leak->type, leak->user.def});
  }
  return entries;
}

void require_unique(Context& cx, NodeId node, Namespace space, Symbol name) {
  const std::optional<Scope::Mark> structure = cx.where.structure_start;
  if (const auto rival = cx.scope.find_rival(space, name, structure)) {
    const bool in_module = structure.has_value() || cx.input.context.depth > 0;
    cx.report(node, problem::DefinedTwice{space, name, in_module, rival->def});
  }
}

void bind_unique(Context& cx, NodeId node, const Entry& entry) {
  if (entry.name == Symbol::None) return;
  require_unique(cx, node, entry.space, entry.name);
  cx.scope.bind(entry);
}

Entry entry_for(Context& cx, NodeId binder, Namespace space) {
  return {.space = space,
          .newer = cx.tree[binder].has(flag::kNewer),
          .deprecated = cx.tree[binder].has(flag::kDeprecated),
          .name = cx.tree.name(binder),
          .def = cx.info(binder).def,
          .path = cx.info(binder).path};
}

void bind_anything(Context& cx, Unknown how) {
  cx.note_trouble();
  cx.scope.bind({.opened = how == Unknown::Opened,
                 .doubtful = how != Unknown::Added,
                 .name = Symbol::Anything,
                 .type = cx.builtins.error});
}

}  // namespace camlet
