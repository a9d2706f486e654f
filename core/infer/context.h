#pragma once

// The state of one item's inference. What nests, such as levels and scopes, changes only through
// the guards of core/infer/guards.h.

#include <vector>

#include "core/infer/findings.h"
#include "core/infer/scope.h"
#include "core/syntax/ast.h"
#include "core/types/modules/substitution.h"
#include "core/types/scheme.h"

namespace camlet {

// A variable of a pattern that has been checked but whose scope has not begun.
struct PatternVariable {
  // Unknown is an extension node, which may bind any name.
  enum class Kind : std::uint8_t { Value, Module, Type, Unknown };

  NodeId node;
  Type* type;
  Kind kind = Kind::Value;
  bool polymorphic = false;
  bool is_alias = false;
};

// An argument paired with the type of the parameter that takes it.
struct PendingArgument {
  NodeId node;  // An expression or a LabelledArg.
  Type* parameter;
  std::uint32_t position;
};

// The `'a`s that annotations have named.
struct TypeVariables {
  std::vector<std::pair<Symbol, Type*>> named;
  std::size_t first = 0;  // Earlier ones belong to an enclosing item.
  // A variable is shared by a whole structure item, and generalised only with it.
  Level level = 1;
  bool fixed = false;  // In a type declaration, which names all of its own at the start.
};

// The pattern that is being checked.
struct PatternState {
  bool has_branch = false;  // There is a body, where what GADT constructors teach may hold.
  Level level = 0;          // Of that body, once such a constructor has made it deeper.
  std::uint32_t nameless_types = 0;
};

// A pattern whose row is not yet settled.
struct TagPattern {
  NodeId node;
  Type* bounded;  // The value's own row, if that has an upper bound and so is met only afterwards.
};

// Where the variables and the equations of a checked pattern end, and the level of its branch.
struct PatternEnd {
  std::uint32_t variables;
  std::uint32_t equations;
  Level level;
};

// Stacks that the rules share. They are kept from item to item to save allocations.
struct Stacks {
  Scope scope;
  std::vector<PatternVariable> variables;
  std::vector<Equation> equations;
  std::vector<PatternEnd> pattern_ends;  // For each case or binding under way.
  std::vector<TagPattern> tag_patterns;
  PatternState pattern;
  Type* guessed_gadt = nullptr;  // The last value whose index a GADT pattern has simply decided.
  std::vector<PendingArgument> arguments;
  TypeVariables type_variables;
};

// Where in the item the rules are.
struct Whereabouts {
  std::optional<Scope::Mark> structure_start;  // Empty at the top of the file.
  bool in_expression = false;
  bool in_applicative_functor = false;  // Directly: not within one of its expressions.
  bool in_signature = false;
  Path* recursive_module = nullptr;  // The one whose body this is, as its signature shows it.
};

class Context {
 public:
  Context(TypeStore& store, Environment& environment, const ItemInput& input,
          const InferOptions& options, TypedItem& result);
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context();

  // Types.

  // One more for each `let` whose right-hand side is under way, and for each type in scope.
  [[nodiscard]] Level level() const { return level_; }
  [[nodiscard]] Type* fresh() { return arena.var(level_); }
  [[nodiscard]] Type* instantiate(Type* scheme) { return schemes.instantiate(scheme, level_); }
  [[nodiscard]] Type* con(Path* path, Type* argument) { return arena.con(path, {&argument, 1}); }
  // With abbreviations expanded until its outermost form shows.
  [[nodiscard]] Type* head(Type* type) {
    type = find(type);
    return type->kind == TypeKind::Con ? expand_head(arena, type) : type;
  }
  // The `t` of `t path`, if the type is known to be that.
  [[nodiscard]] Type* argument_of(Type* type, const Path* path);

  // Judgements.

  [[nodiscard]] NodeInfo& info(NodeId node) { return result.nodes[index_of(node)]; }
  // Records the node's type, and reports a mismatch if it does not unify with `expected`.
  void expect(NodeId node, Type* found, Type* expected, const Reason& reason) {
    info(node).type = found;
    if (!unifier.unify(found, expected)) report_mismatch(node, found, expected, reason);
  }
  // Gives the node whatever type is expected, because a mistake or something unknown hides its own.
  void give_up(NodeId node, Type* expected);

  // Mistakes.

  template <class Problem>
  [[gnu::cold, gnu::noinline]] void report(NodeId node, Problem problem) {
    note_trouble();
    if (silenced_) return;
    if constexpr (requires { problem.type; }) problem.type = as_it_stands(problem.type);
    add_mistake(result, {node, std::move(problem)});
  }
  void report(const Failure& failure);
  void warn(NodeId node, problem::Any problem);
  // For a mistake that is reported elsewhere, or something unknown: see TroubleWatch.
  void note_trouble() { ++troubles_; }
  // Where to note a place for core/checks; null if nothing is to be said about it.
  [[nodiscard]] Sites* sites() { return silenced_ ? nullptr : &result.findings->sites; }

  // Declarations.

  // Makes `node` the declaration of its name.
  DefId declare(NodeId node);
  // kNoNode unless it is in this item.
  [[nodiscard]] NodeId declaration_of(DefId def) const {
    return result.declaration_of(def, input.key);
  }
  // Enters a level that lasts as long as the definitions around, for new types and modules.
  void begin_type_scope() { ++level_; }
  // No variable older than the current level may come to mention this type or module.
  Path* scoped(Path* ident);

  // InferOptions.

  // Whether they say to skip the expression, or to infer it apart from its context.
  [[nodiscard]] bool is_cut_out(NodeId node) const { return has_cuts_ && is_among_cuts(node); }
  [[nodiscard]] bool has_cuts() const { return has_cuts_; }
  void visit(NodeId node) {
    if (node == options.probe) [[unlikely]]
      record_scope();
  }

  const ItemInput& input;
  const Tree& tree;
  const InferOptions& options;
  Environment& environment;
  TypeStore& store;
  const Builtins& builtins;
  TypedItem& result;
  TypeArena& arena;
  Stacks& stacks;
  Scope& scope;
  WorkBudget budget;
  Unifier unifier;
  Schemes schemes;
  Whereabouts where;

 private:
  friend class KeepLevel;
  friend class PatternVariables;
  friend class Rehearsal;
  friend class Silence;
  friend class TroubleWatch;

  void report_mismatch(NodeId node, Type* found, Type* expected, const Reason& reason);
  [[nodiscard]] Type* as_it_stands(Type* type);
  [[nodiscard]] bool is_among_cuts(NodeId node) const;
  void record_scope();

  const bool has_cuts_;
  Level level_ = 1;
  bool silenced_ = false;
  std::uint32_t troubles_ = 0;
  std::vector<Path*> scoped_idents_;
};

}  // namespace camlet
