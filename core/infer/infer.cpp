#include "core/infer/infer.h"

#include <utility>

#include "core/infer/rules.h"

#include "core/base/stack.h"

namespace camlet {
namespace {

void clear(TypedItem& result, std::uint32_t nodes) {
  result.arena.clear();
  result.nodes.assign(nodes, NodeInfo{});
  result.exports.clear();
  result.declarations.clear();
  result.diagnostics.clear();
  result.mistakes.clear();
  result.partial_matches.clear();
  result.closed_rows.clear();
  result.links.clear();
  result.weak_variables.clear();
  result.exports_weak = false;
  result.troubled = true;
  result.scope_at_probe.clear();
  result.free_variables.clear();
  result.needed_of_detached = nullptr;
  if (!result.stacks) {
    result.stacks = std::make_shared<Stacks>();
    result.findings = std::make_shared<Findings>();
  }
  result.findings->clear();
}

// Finds each type in a weak variable's solution that is younger than the variable.
void find_too_young(Context& cx, Type* solution, std::uint32_t weak, std::uint32_t mark,
                    std::vector<Path*>& found) {
  if (std::exchange(solution->mark, mark) == mark) return;
  if (solution->kind == TypeKind::Con && !cx.environment.predates(solution->path, weak)) {
    found.push_back(solution->path);
    if (Type* expansion = expand_once(cx.arena, solution)) {
      return deep([&] { find_too_young(cx, expansion, weak, mark, found); });
    }
  }
  for (Type* arg : solution->args()) deep([&] { find_too_young(cx, arg, weak, mark, found); });
}

// The first use of a name with a weak type, or else the whole item.
NodeId use_of_weak(const Context& cx) {
  for (std::uint32_t i = 0; i < cx.tree.size(); ++i) {
    const Type* scheme = cx.result.nodes[i].scheme;
    if (scheme != nullptr && scheme->has_weak) return NodeId{i};
  }
  return cx.tree.root();
}

void export_weak_solutions(Context& cx) {
  for (const auto& [weak, solution] : cx.schemes.close_weak_solutions()) {
    std::vector<Path*> young;
    find_too_young(cx, solution, weak, cx.store.new_mark(), young);
    Substitution expand(cx.store);
    for (Path* path : young) expand.eliminate(path);
    cx.result.exports.push_back(
        {.space = Namespace::Weak, .name = Symbol{weak}, .type = expand.apply(solution)});
    if (expand.stuck()) cx.report(use_of_weak(cx), problem::WeakTypeEscapes{young.back()});
  }
}

// Interns every type that outlives the item.
void export_bindings(Context& cx, std::size_t first_unfinished) {
  export_weak_solutions(cx);
  const auto close = [&](Entry& entry) {
    if (entry.type != nullptr) entry.type = cx.schemes.close(entry.type);
    entry.monomorphic = false;
  };
  const bool opens = cx.tree.kind(cx.tree.root()) == NodeKind::ModuleDef &&
                     cx.tree[cx.tree.root()].has(flag::kOpens);
  for (const Entry& entry : cx.scope.since(0)) {
    close(cx.result.exports.emplace_back(entry));
    // A member may have the name of a functor's parameter.
    if (opens) cx.result.exports.back().included = true;
  }
  std::vector<Entry*>& unfinished = cx.store.unfinished_entries();
  for (Entry* entry : std::span(unfinished).subspan(first_unfinished)) close(*entry);
  unfinished.resize(first_unfinished);
  cx.result.weak_variables.assign(cx.schemes.weak_variables().begin(),
                                  cx.schemes.weak_variables().end());
  cx.result.exports_weak |= !cx.result.weak_variables.empty();
}

// Past a limit, the item's names stay bound, to things that agree with every use.
void abandon(Context& cx, std::size_t first_unfinished, const char* message) {
  std::vector<Entry*>& unfinished = cx.store.unfinished_entries();
  for (Entry* entry : std::span(unfinished).subspan(first_unfinished))
    entry->type = cx.builtins.error;
  unfinished.resize(first_unfinished);

  TypedItem& result = cx.result;
  const std::vector<NodeId> declarations = result.declarations;
  const bool defines_values = cx.tree.kind(cx.tree.root()) == NodeKind::LetDef;
  clear(result, cx.tree.size());
  for (const NodeId node : declarations) {
    if (!defines_values) break;
    result.exports.push_back(
        {.name = cx.tree.name(node), .def = cx.declare(node), .type = cx.builtins.error});
  }
  if (!defines_values && cx.tree.kind(cx.tree.root()) != NodeKind::Eval) {
    result.exports.push_back({.name = Symbol::Anything, .type = cx.builtins.error});
  }
  // No Mistake goes with it: there is nothing to rank.
  add_remark(result,
             {declarations.empty() ? cx.tree.root() : declarations[0], problem::TooLarge{message}});
}

}  // namespace

void infer_item(TypeStore& store, Environment& environment, const ItemInput& input,
                const InferOptions& options, TypedItem& result) {
  clear(result, input.tree.size());
  Context cx(store, environment, input, options, result);
  const std::size_t first_unfinished = store.unfinished_entries().size();
  const Override allowance(store.allowance(), TypeStore::Allowance::for_size(input.tree.size()));
  try {
    const TroubleWatch watch(cx);
    check_item(cx, input.tree.root());
    result.troubled = !watch.clean();
    export_bindings(cx, first_unfinished);
  } catch (const LimitReached& limit) {
    abandon(cx, first_unfinished, limit.what());
  }
}

}  // namespace camlet
