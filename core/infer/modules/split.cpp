// A module whose members are items of their own. Its opener binds the functors' parameters and
// translates the seals; its closer makes the module from those and from what the members export.

#include <unordered_map>

#include "core/base/limits.h"
#include "core/infer/rules.h"
#include "core/types/modules/members.h"

namespace camlet {
namespace {

// A solution may mention a type of the structure, which goes by another name outside it.
void solve_weak_variables(Context& cx, Enclosure& inside) {
  if (inside.weak_solutions.empty()) return;
  std::unordered_map<std::uint32_t, Type*> solutions;
  for (const Entry& entry : inside.weak_solutions) solutions[index_of(entry.name)] = entry.type;
  Substitution solve(cx.store);
  solve.solve_weak([&](std::uint32_t weak) {
    const auto found = solutions.find(weak);
    return found == solutions.end() ? nullptr : found->second;
  });
  if (inside.has_weak_modules) {
    inside.members = solve.apply(inside.members);
    return;
  }
  for (Entry& entry : inside.members) {
    if (entry.type != nullptr && entry.type->has_weak) entry.type = solve.apply(entry.type);
  }
}

}  // namespace

void open_structure(Context& cx, NodeId definition) {
  const auto [binder, body] = ast::ModuleDef(cx.tree, definition);
  cx.declare(binder);
  if (const Symbol name = cx.tree.name(binder); name != Symbol::Underscore)
    require_unique(cx, binder, Namespace::Module, name);
  for (const NodeId layer : ast::layers_around_structure(cx.tree, body)) {
    if (cx.tree.kind(layer) == NodeKind::Functor) {
      bind_functor_parameter(cx, ast::Functor(cx.tree, layer).parameter);
      continue;
    }
    // No name can reach it: it is passed on for the closer alone.
    Path* const seal = cx.store.ident(Namespace::ModuleType, Symbol::Anything);
    seal->cached_module_type = translate_module_type(cx, ast::Sealed(cx.tree, layer).type);
    cx.scope.bind({.space = Namespace::ModuleType, .name = Symbol::Anything, .path = seal});
  }
}

void close_structure(Context& cx, NodeId end) {
  std::optional<Enclosure> inside = cx.environment.enclosure();
  if (!inside) return bind_anything(cx, Unknown::Added);
  constexpr std::size_t kNodesPerMember = 16;
  const std::size_t nodes = kNodesPerMember * inside->members.size();
  cx.store.allowance() = TypeStore::Allowance::for_size(nodes);
  cx.budget = WorkBudget(limits::kTypeWork + limits::kTypeWorkPerNode * nodes);

  solve_weak_variables(cx, *inside);
  cx.result.exports_weak = inside->has_weak_values;
  const ModuleType* type = cx.store.keep(
      {.kind = ModuleType::Kind::Signature, .entries = exported_members(cx, end, inside->members)});
  bool sound = !inside->troubled;
  const auto seal_with = [&](const ModuleType* wanted) {
    const TroubleWatch check(cx);
    type = seal(cx, end, {type}, wanted, sound);
    sound = sound && check.clean();
  };
  if (const NodeId written = ast::inner(cx.tree, end); written != kNoNode)
    seal_with(translate_module_type(cx, written));

  const Tree& opener = *inside->opener;
  const auto [binder, body] = ast::ModuleDef(opener, opener.root());
  const std::vector<NodeId> layers = ast::layers_around_structure(opener, body);
  auto prepared = inside->opener_exports.rbegin();
  for (auto layer = layers.rbegin(); layer != layers.rend(); ++layer) {
    if (opener.kind(*layer) == NodeKind::Sealed) {
      seal_with((prepared++)->path->module_type());
      continue;
    }
    const bool is_unit =
        ast::ModuleDef(opener, ast::Functor(opener, *layer).parameter).body == kNoNode;
    type = functor_type(cx, is_unit ? nullptr : (prepared++)->path, type, sound);
  }
  if (opener.name(binder) == Symbol::Underscore) return;
  cx.scope.bind({.space = Namespace::Module,
                 .name = opener.name(binder),
                 .def = {inside->opener_key, 0},
                 .path = new_module(cx, opener.name(binder), type)});
}

}  // namespace camlet
