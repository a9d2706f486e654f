#include "core/infer/lookup.h"

#include <algorithm>
#include <array>

#include "core/base/stack.h"
#include "core/infer/rules.h"
#include "core/syntax/lex/lexer.h"
#include "core/types/modules/members.h"

namespace camlet {
namespace {

// What someone who knows OCaml would reach for in the pure dialect.
bool is_impure(std::string_view name) {
  constexpr std::array<std::string_view, 8> kNames = {"ref",  "!",     ":=",       "incr",
                                                      "decr", "raise", "failwith", "invalid_arg"};
  return name.starts_with("print_") ||
         std::find(kNames.begin(), kNames.end(), name) != kNames.end();
}

// A library that declares `int` or `Some` again means the same by it. A value is found all the
// same, for the editor's sake, and its rule gives it no type.
bool may_be_shadowed(const Entry& entry) {
  return entry.doubtful && entry.def.exists() && entry.space != Namespace::Value;
}

Path* resolve_application(Context& cx, NodeId node) {
  const ast::ModuleApply path(cx.tree, node);
  Path* const functor = resolve_module_path(cx, path.functor);
  Path* const argument = resolve_module_path(cx, path.argument);
  if (functor == nullptr || argument == nullptr) return nullptr;
  const ModuleType* type = scrape(functor->module_type());
  if (type->kind == ModuleType::Kind::Unknown) return nullptr;
  if (type->kind != ModuleType::Kind::Functor || type->path == nullptr) {
    cx.report(node, problem::NotApplicableInPath{});
    return nullptr;
  }
  if (!check_module_against(cx, path.argument, {.path = argument}, type->path->module_type())) {
    return nullptr;
  }
  Path* const applied = cx.store.apply(functor, argument);
  if (require_well_founded(cx, node, applied->module_type())->kind == ModuleType::Kind::Unknown)
    return nullptr;
  return cx.info(node).path = applied;
}

}  // namespace

std::optional<Entry> find_name(Context& cx, NodeId node, Namespace space, bool* hidden) {
  const NodeId qualifier = cx.tree.qualifier(node);
  const Symbol name = cx.tree.name(node);
  *hidden = name == Symbol::None;
  if (qualifier == kNoNode) {
    const Entry* entry = cx.scope.find(space, name);
    if (entry == nullptr) return std::nullopt;
    *hidden = may_be_shadowed(*entry);
    return *hidden ? std::nullopt : std::optional(*entry);
  }
  Path* const module = resolve_module_path(cx, qualifier);
  if (module == nullptr) {
    *hidden = true;
    return std::nullopt;
  }
  std::optional<Entry> entry = find_member(module, space, name);
  if (cx.options.trial && entry && space == Namespace::Value) cx.environment.adjust_member(*entry);
  if (entry && !may_be_shadowed(*entry)) return entry;
  if (scrape(module->module_type())->kind == ModuleType::Kind::Functor) {
    cx.report(qualifier, problem::FunctorHasNoMembers{module});
    *hidden = true;
  }
  *hidden = *hidden || has_unknown_members(module);
  return std::nullopt;
}

void report_unbound(Context& cx, NodeId node, Namespace space, bool hidden) {
  const NodeId qualifier = cx.tree.qualifier(node);
  const Symbol name = cx.tree.name(node);
  if (hidden || (qualifier == kNoNode && cx.scope.find(Namespace::Value, Symbol::Anything))) {
    return cx.note_trouble();
  }
  if (qualifier != kNoNode)
    return cx.report(node, problem::Unbound{space, name, cx.info(qualifier).path});
  if (cx.input.dialect == Dialect::Lambda && is_impure(cx.store.symbols().text(name))) {
    return cx.report(node, problem::NotInLambda{name});
  }
  if (auto cycle = space == Namespace::Module ? cx.environment.cycle_through(name) : std::nullopt) {
    return cx.report(node, problem::FileCycle{std::move(*cycle)});
  }
  // The parser reads a capitalised name in `.lam` as a variable if no constructor has it.
  const bool capitalised = space == Namespace::Value &&
                           token_kind_of(cx.store.symbols().text(name)) == TokenKind::UpperName;
  cx.report(node, problem::Unbound{capitalised ? Namespace::Constructor : space, name});
}

std::optional<Entry> resolve_name(Context& cx, NodeId node, Namespace space) {
  bool hidden = false;
  std::optional<Entry> entry = find_name(cx, node, space, &hidden);
  if (entry) {
    record_resolution(cx, node, *entry);
  } else {
    report_unbound(cx, node, space, hidden);
  }
  return entry;
}

void record_resolution(Context& cx, NodeId node, const Entry& entry) {
  NodeInfo& info = cx.info(node);
  info.def = entry.def;
  info.path = entry.path;
  info.index = entry.index;
  note_if_removed(cx, node, entry);
}

Path* resolve_module_path(Context& cx, NodeId node) {
  cx.visit(node);
  if (cx.tree.kind(node) == NodeKind::PathApply) {
    return deep([&] { return resolve_application(cx, node); });
  }
  if (cx.tree.kind(node) != NodeKind::ModuleName) {
    cx.note_trouble();
    return nullptr;
  }
  const std::optional<Entry> entry =
      deep([&] { return resolve_name(cx, node, Namespace::Module); });
  return entry ? entry->path : nullptr;
}

Path* known_definition(Context& cx, Type* type, TypeDecl::Kind kind) {
  for (type = find(type); type != nullptr && type->kind == TypeKind::Con;
       type = expand_once(cx.arena, type)) {
    if (type->path->decl().kind == kind) return type->path;
  }
  return nullptr;
}

bool same_definition(Context& cx, Path* left, Path* right) {
  const auto original = [&](Path* type) {
    return cx.head(cx.store.con(type, type->decl().params))->path;
  };
  return left == right || original(left) == original(right);
}

std::vector<Entry> namesakes(Context& cx, NodeId node, Namespace space) {
  std::vector<Entry> entries;
  if (const NodeId qualifier = cx.tree.qualifier(node); qualifier != kNoNode) {
    entries = all_members(cx.info(qualifier).path);
    std::erase_if(entries, [&](const Entry& entry) {
      cx.budget.spend();
      return entry.space != space || entry.name != cx.tree.name(node);
    });
    std::reverse(entries.begin(), entries.end());
    return entries;
  }
  while (const auto entry = cx.scope.find_shadowed(space, cx.tree.name(node), entries.size())) {
    cx.budget.spend();
    entries.push_back(*entry);
  }
  return entries;
}

bool is_unknown(Context& cx, Type* type) {
  type = cx.head(type);
  return type->kind == TypeKind::Error || type->tainted;
}

bool is_choice_hidden(Context& cx, NodeId name, Namespace space, Type* expected) {
  return is_unknown(cx, expected) && namesakes(cx, name, space).size() > 1;
}

}  // namespace camlet
