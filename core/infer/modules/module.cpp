// Module expressions: structures, functors and their applications, sealing, `open` and `include`.

#include "core/base/stack.h"
#include "core/infer/lookup.h"
#include "core/infer/rules.h"
#include "core/types/modules/members.h"

#include <algorithm>

namespace camlet {
namespace {

// A module that is no path gets a nameless identity, so that its members can be referred to.
Path* identity_of(Context& cx, const Module& module) {
  return module.path != nullptr ? module.path : cx.store.module_ident(Symbol::None, module.type);
}

// Whether a module of this type declares a type, or might.
bool declares_types(const ModuleType* type) {
  type = type->kind == ModuleType::Kind::Alias ? type : scrape(type);
  if (type->kind == ModuleType::Kind::Named) return true;
  if (type->kind == ModuleType::Kind::Functor)
    return deep([&] { return declares_types(type->result); });
  return std::any_of(type->entries.begin(), type->entries.end(), [](const Entry& entry) {
    if (entry.space == Namespace::Module)
      return deep([&] { return declares_types(entry.path->module_type()); });
    if (entry.space != Namespace::Type) return entry.space == Namespace::ModuleType;
    const TypeDecl& decl = entry.path->decl();
    return decl.manifest == nullptr || (decl.is_private && decl.kind == TypeDecl::Kind::Abstract);
  });
}

const ModuleType* infer_functor(Context& cx, NodeId node) {
  const ast::Functor functor(cx.tree, node);
  const LocalScope scope(cx);
  Path* const parameter = bind_functor_parameter(cx, functor.parameter);
  const Override applicative(cx.where.in_applicative_functor, parameter != nullptr);
  const TroubleWatch body(cx);
  const ModuleType* result = infer_module(cx, functor.body).type;
  return functor_type(cx, parameter, result, body.clean());
}

bool is_empty_structure(const Tree& tree, NodeId argument) {
  return argument == kNoNode ||
         (tree.kind(argument) == NodeKind::Structure && tree.children(argument).empty());
}

Module infer_module_application(Context& cx, NodeId node) {
  const auto [applied, written] = ast::ModuleApply(cx.tree, node);
  const Module functor = infer_module(cx, applied);
  const Module argument = written == kNoNode
                              ? Module{cx.store.keep({.kind = ModuleType::Kind::Signature})}
                              : infer_module(cx, written);
  const ModuleType* type = scrape(functor.type);
  const Module unknown{cx.store.unknown_module()};
  if (type->kind == ModuleType::Kind::Unknown) return unknown;
  if (type->kind != ModuleType::Kind::Functor) {
    cx.report(applied, problem::NotAFunctor{});
    return unknown;
  }
  if (type->path == nullptr) {
    if (!is_empty_structure(cx.tree, written)) cx.report(written, problem::GenerativeNeedsUnit{});
    reject_fresh_types_in_functor(cx, node, type->result);
    return {type->result};
  }
  if (type->result->kind == ModuleType::Kind::Unknown) cx.note_trouble();
  Path* const actual = identity_of(cx, argument);
  const bool fits = check_module_against(cx, written == kNoNode ? node : written, argument,
                                         type->path->module_type());
  Substitution bind(cx.store);
  bind.map(type->path, actual);
  const ModuleType* result = require_well_founded(cx, node, bind.apply(type->result));
  if (result->kind == ModuleType::Kind::Unknown) return unknown;
  if (argument.path != nullptr) {
    return {result, functor.path == nullptr ? nullptr : cx.store.apply(functor.path, actual)};
  }
  Substitution forget(cx.store);
  forget.eliminate(actual);
  result = forget.apply(result);
  if (forget.stuck() && fits) cx.report(node, problem::NamelessArgumentEscapes{});
  return {result};
}

const ModuleType* infer_sealed(Context& cx, NodeId node) {
  const ast::Sealed sealed(cx.tree, node);
  const TroubleWatch inside(cx);
  const Module module = infer_module(cx, sealed.module);
  const bool sound = inside.clean();
  return seal(cx, sealed.module, module, translate_module_type(cx, sealed.type), sound);
}

Module infer_module_by_form(Context& cx, NodeId node) {
  switch (cx.tree.kind(node)) {
    case NodeKind::ModuleName:
    case NodeKind::PathApply:
      if (Path* path = resolve_module_path(cx, node)) return {strengthened_type(path), path};
      break;
    case NodeKind::Structure: return {check_items(cx, node)};
    case NodeKind::Functor: return {infer_functor(cx, node)};
    case NodeKind::ModuleApply: return infer_module_application(cx, node);
    case NodeKind::Sealed: return {infer_sealed(cx, node)};
    case NodeKind::Unpack: return {infer_unpack(cx, node)};
    default: break;
  }
  cx.note_trouble();
  return {cx.store.unknown_module()};
}

// `module N = M` keeps the link to `M`, without looking inside it.
const ModuleType* defined_module_type(Context& cx, NodeId node) {
  if (cx.tree.kind(node) != NodeKind::ModuleName) return infer_module(cx, node).type;
  Path* const path = resolve_module_path(cx, node);
  if (path == nullptr) return cx.store.unknown_module();
  Path* const original = is_aliasable(path) ? path : unalias(path);
  if (!is_aliasable(original)) return strengthened_type(path);
  return cx.store.keep({.kind = ModuleType::Kind::Alias, .path = original});
}

// Whether the type is a signature; if it is not, what it might have held is taken on trust.
bool require_signature(Context& cx, NodeId node, const ModuleType* type, Unknown how) {
  if (type->kind == ModuleType::Kind::Signature) return true;
  if (type->kind != ModuleType::Kind::Unknown) {
    cx.report(node, problem::NothingToOpen{type->kind == ModuleType::Kind::Functor,
                                           how == Unknown::Included});
  }
  bind_anything(cx, how);
  return false;
}

}  // namespace

Module infer_module(Context& cx, NodeId node) {
  cx.visit(node);
  const bool is_body =
      cx.tree.kind(node) == NodeKind::Structure || cx.tree.kind(node) == NodeKind::Sealed;
  const Override anchor(cx.where.recursive_module, is_body ? cx.where.recursive_module : nullptr);
  return deep([&] { return infer_module_by_form(cx, node); });
}

void bind_module(Context& cx, NodeId definition) {
  const auto [binder, body] = ast::ModuleDef(cx.tree, definition);
  cx.declare(binder);
  const auto inside =
      cx.where.recursive_module == nullptr
          ? std::nullopt
          : find_member(cx.where.recursive_module, Namespace::Module, cx.tree.name(binder));
  const Override anchor(cx.where.recursive_module, inside ? inside->path : nullptr);
  const ModuleType* type = cx.tree.kind(definition) == NodeKind::ModuleDef
                               ? defined_module_type(cx, body)
                               : translate_module_type(cx, body);
  Path* const ident = cx.info(binder).path = new_module(cx, cx.tree.name(binder), type);
  if (ident->name == Symbol::Underscore) return;
  Entry entry = entry_for(cx, binder, Namespace::Module);
  if (cx.tree[definition].has(flag::kDestructive)) {
    entry.opened = true;
    if (ident->cached_module_type->kind == ModuleType::Kind::Alias) {
      entry.path = ident->cached_module_type->path;
    }
  }
  bind_unique(cx, binder, entry);
}

const ModuleType* functor_type(Context& cx, Path* parameter, const ModuleType* result, bool sound) {
  // After a functor that was past a limit, those built on it must not grow as large again.
  const Entry* const anything = sound ? nullptr : cx.scope.find(Namespace::Value, Symbol::Anything);
  if (anything != nullptr && !anything->doubtful) result = cx.store.unknown_module();
  return cx.store.keep({.kind = ModuleType::Kind::Functor, .path = parameter, .result = result});
}

const ModuleType* seal(Context& cx, NodeId node, const Module& module, const ModuleType* type,
                       bool sound) {
  // A mistake inside the module would be reported again as a mismatch.
  const Silence silence(cx, !sound);
  // In a library, checking a module of aliases would read every module that it names.
  if (cx.input.is_installed && module.path != nullptr) return type;
  check_module_against(cx, node, module, type);
  return type;
}

void open_module(Context& cx, NodeId module) {
  const Override anchor(cx.where.recursive_module, nullptr);
  Path* path = nullptr;
  if (cx.tree.kind(module) == NodeKind::ModuleName) {
    path = resolve_module_path(cx, module);
  } else {
    path = new_module(cx, Symbol::None, infer_module(cx, module).type);
  }
  const ModuleType* type =
      path == nullptr ? cx.store.unknown_module() : scrape(path->module_type());
  if (!require_signature(cx, module, type, Unknown::Opened)) return;
  for (Entry& entry : all_members(path)) {
    cx.budget.spend();
    entry.opened = true;
    cx.scope.bind(entry);
  }
}

void include_signature(Context& cx, NodeId node, const ModuleType* type) {
  type = scrape(type);
  if (!require_signature(cx, node, type, Unknown::Included)) return;
  cx.begin_type_scope();
  for (Entry& entry : Substitution(cx.store).apply(type->entries)) {
    entry.included = true;
    if (declares_path(entry)) {
      cx.scoped(entry.path);
      bind_unique(cx, node, entry);
    } else {
      cx.scope.bind(entry);
    }
  }
}

Path* new_module(Context& cx, Symbol name, const ModuleType* type) {
  cx.begin_type_scope();
  return cx.scoped(cx.store.module_ident(name, type));
}

Path* bind_module_name(Context& cx, NodeId binder, const ModuleType* type) {
  cx.declare(binder);
  cx.info(binder).path = new_module(cx, cx.tree.name(binder), type);
  cx.scope.bind(entry_for(cx, binder, Namespace::Module));
  return cx.info(binder).path;
}

Path* bind_functor_parameter(Context& cx, NodeId parameter) {
  if (cx.tree.kind(parameter) != NodeKind::FunctorParam) return nullptr;
  const auto [binder, written] = ast::ModuleDef(cx.tree, parameter);
  if (written == kNoNode) return nullptr;
  const ModuleType* const type = translate_module_type(cx, written);
  Path* const ident =
      binder == kNoNode ? new_module(cx, Symbol::None, type) : bind_module_name(cx, binder, type);
  ident->is_parameter = true;
  return ident;
}

bool check_module_against(Context& cx, NodeId node, const Module& module,
                          const ModuleType* wanted) {
  Path* const identity = identity_of(cx, module);
  // A nameless module's types go by their own names, which its weak variables may mention.
  if (module.path == nullptr) identity->unprefixed = true;
  Inclusion inclusion = inclusion_in(cx);
  inclusion.check(identity, wanted);
  cx.result.links.insert(cx.result.links.end(), inclusion.links.begin(), inclusion.links.end());
  for (Shortfall& shortfall : inclusion.shortfalls) {
    const NodeId definition = cx.declaration_of(shortfall.place.implementation);
    const bool inside =
        definition != kNoNode && cx.tree.range(node).contains(cx.tree.range(definition));
    cx.report(inside ? definition : node, problem::SignatureNotMet{std::move(shortfall)});
  }
  return inclusion.shortfalls.empty();
}

void reject_fresh_types_in_functor(Context& cx, NodeId node, const ModuleType* type) {
  if (cx.where.in_applicative_functor && declares_types(type))
    cx.report(node, problem::FreshTypesInFunctor{});
}

}  // namespace camlet
