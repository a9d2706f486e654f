#pragma once

// The typing rules, which call one another; docs/typing-rules.md sets them out. Each `check_`
// function makes its node have the type `expected`, or reports why it cannot and carries on.

#include <span>

#include "core/infer/decl/instance.h"
#include "core/infer/guards.h"
#include "core/types/modules/inclusion.h"
#include "core/types/type_group.h"

namespace camlet {

using Why = Reason::Kind;
// A rule for a form that expressions and patterns share is told how to check its parts.
using CheckPart = void (*)(Context&, NodeId, Type*, const Reason&);

// expr/expression.cpp
void check_expression(Context& cx, NodeId node, Type* expected, const Reason& reason);
Type* infer_expression(Context& cx, NodeId node, const Reason& reason = {});
// A fresh instance of a Var's scheme; null if it is unbound or unknown.
Type* instantiate_variable(Context& cx, NodeId node);
// Null if the node is no number, character or string.
Type* literal_type(Context& cx, NodeId node);
void note_discarded(Context& cx, NodeId expression, bool is_statement);

// expr/application.cpp
void check_application(Context& cx, NodeId node, Type* expected, const Reason& reason);
// As check_expression, but a function's leading optional parameters may be left out.
void check_argument(Context& cx, NodeId node, Type* expected, const Reason& reason);
// The type of the call; null after a mistake.
Type* apply_function(Context& cx, NodeId call, NodeId callee, Type* function, ast::Nodes arguments);
Type* infer_callee(Context& cx, NodeId callee);
Reason as_argument(std::size_t position, NodeId callee);
// expr/labelled_arguments.cpp
Type* apply_with_labels(Context& cx, NodeId call, NodeId callee, Type* function,
                        ast::Nodes arguments);
// A variable, or an option of one if the parameter is optional.
Type* fresh_parameter(Context& cx, ArgLabel label);
ArgLabel label_of(const Tree& tree, NodeId label);
// expr/indexing.cpp
void check_index(Context& cx, NodeId node, Type* expected, const Reason& reason);
void check_operator_index(Context& cx, NodeId node, Type* expected, const Reason& reason);

// expr/function.cpp. `owner` is a Fun, or a Binding with Parameters.
void check_function(Context& cx, NodeId owner, Type* expected, const Reason& reason);
// expr/approximation.cpp
// The arrows and annotation that a recursive Binding shows before its body is inferred.
Type* approximate_binding(Context& cx, NodeId binding);

// expr/match.cpp
void check_match_expression(Context& cx, NodeId node, Type* expected, const Reason& reason);
// The cases alone of a Match or Function, against a value of type `matched`.
void check_cases_against(Context& cx, NodeId node, Type* matched, Type* expected,
                         const Reason& reason);
void check_try(Context& cx, NodeId node, Type* expected, const Reason& reason);
void check_function_cases(Context& cx, NodeId node, Type* expected, const Reason& reason);

// expr/let.cpp
void check_let(Context& cx, NodeId node, Type* expected, const Reason& reason);
// Infers a LetDef, generalises its names and brings them into scope.
void bind_values(Context& cx, NodeId definition);
// expr/let_operator.cpp
void check_let_operator(Context& cx, NodeId node, Type* expected, const Reason& reason);

// expr/value_restriction.cpp
// Whether evaluating the expression or module surely makes no mutable state.
bool is_nonexpansive(Context& cx, NodeId node);

// expr/polymorphism.cpp
// Brings each Binder into scope as a new abstract type.
void bind_new_types(Context& cx, ast::Nodes binders);
// The same for one Binder, at the current level.
void declare_new_type(Context& cx, NodeId binder);
// `type` with a variable of this level in place of each of those.
Type* replace_new_types(Context& cx, ast::Nodes binders, Type* type, Level level);
// The scheme that a Binding's `'a. t` or `type a. t` declares, and the check of its value.
Type* declared_scheme(Context& cx, NodeId annotation);
void check_declared_scheme(Context& cx, const ast::Binding& binding, Type* scheme);
// Checks a value against a scheme that it must be at least as general as.
void check_polymorphic(Context& cx, NodeId value, Type* scheme, const Reason& reason);

// expr/constructor.cpp
void check_constructor(Context& cx, NodeId node, Type* expected, const Reason& reason,
                       CheckPart check_part);
// An instance of the constructor, and whether its result is what is expected of the node.
struct ConstructorUse {
  ConstructorInstance instance;
  bool fits;
};
ConstructorUse use_constructor(Context& cx, NodeId node, const Entry& entry, Type* expected);
// For `true`, `()`, `[]` and `::`, which are always in scope but can be declared again.
Entry choose_builtin_constructor(Context& cx, NodeId node, Symbol name, Type* expected);
// expr/collection.cpp
void check_list(Context& cx, NodeId node, Type* expected, const Reason& reason,
                CheckPart check_part);
void check_tuple(Context& cx, NodeId node, Type* expected, const Reason& reason,
                 CheckPart check_part);
void check_array(Context& cx, NodeId node, Type* expected, const Reason& reason,
                 CheckPart check_part);
void check_lazy(Context& cx, NodeId node, Type* expected, const Reason& reason,
                CheckPart check_part);
// expr/record.cpp
void check_record(Context& cx, NodeId node, Type* expected, const Reason& reason);
void check_record_pattern(Context& cx, NodeId node, Type* expected, const Reason& reason);
void check_field_access(Context& cx, NodeId node, Type* expected, const Reason& reason);

// expr/tag.cpp and expr/coercion.cpp
void check_tag(Context& cx, NodeId node, Type* expected, const Reason& reason);
// `[> `tag of argument ]`; the argument may be null.
Type* variant_with(Context& cx, Symbol tag, Type* argument);
void check_coercion(Context& cx, NodeId node, Type* expected, const Reason& reason);

// pattern/pattern.cpp. The variables go to the innermost PatternVariables.
void check_pattern(Context& cx, NodeId node, Type* expected, const Reason& reason);
// The same for the only pattern that a value meets, as in a `let` or a parameter.
void check_lone_pattern(Context& cx, NodeId node, Type* expected, const Reason& reason);
// The patterns of `site`, a match or a lone pattern, which `check` checks against `type`.
template <class Check>
void check_patterns_of(Context& cx, NodeId site, ast::Nodes cases, Type* type, Check check);
// pattern/variables.cpp
void add_variable(Context& cx, NodeId node, Type* type);
// Makes the variables from `middle` on, those of one more alternative, one with those before.
void merge_alternative(Context& cx, std::size_t first, std::size_t middle);
void reject_duplicates(Context& cx, std::span<const PatternVariable> variables);
void generalize_variables(Context& cx, std::span<PatternVariable> variables);
void bind_variables(Context& cx, std::span<const PatternVariable> variables);
void note_if_unused(Context& cx, NodeId variable);
// pattern/alias_type.cpp
// The most general type of what a checked pattern matches, for the `x` of `p as x`.
Type* alias_type(Context& cx, NodeId pattern);

// pattern/tags.cpp
void check_tag_pattern(Context& cx, NodeId node, Type* expected, const Reason& reason);
void check_tags_of(Context& cx, NodeId node, Type* expected, const Reason& reason);
// After the Cases or the lone pattern of `site`, for the tag patterns from `first` on.
void settle_tags(Context& cx, NodeId site, ast::Nodes cases, std::size_t first, bool sound);
Type* tags_alias_type(Context& cx, NodeId pattern);
// pattern/gadt.cpp
ConstructorUse match_gadt_constructor(Context& cx, NodeId node, const Entry& entry, Type* expected);
// Assumes that a value of type `matched` was built by the constructor. False if none can be.
bool refine_by_constructor(Context& cx, const ConstructorDecl& constructor,
                           const ConstructorInstance& instance, Type* matched);
void check_existential_pattern(Context& cx, NodeId node, Type* expected, const Reason& reason);
void check_effect_pattern(Context& cx, NodeId node, Type* result);
// A constructor that is not understood may have taught anything about the `(type a)`s in scope.
void assume_unknown_equations(Context& cx);

// decl/annotation.cpp
Type* translate_type(Context& cx, NodeId node);
// Of `'a 'b. t`: the scheme, with its quantified variables added to `variables`.
Type* translate_scheme(Context& cx, NodeId node, std::vector<Type*>& variables);
Type* add_type_variable(Context& cx, Symbol name, Level level);
// `'_a` is how OCaml writes a weak variable.
void reject_reserved_variable(Context& cx, NodeId node);

// decl/variant_type.cpp
Type* translate_variant(Context& cx, NodeId node);
// The row of a type that must be `[ ... ]`; otherwise that is reported.
std::optional<Row> exact_row(Context& cx, NodeId node, Type* type);

// decl/type_definition.cpp, decl/extension.cpp and decl/value_spec.cpp
void bind_types(Context& cx, NodeId definition);
void bind_exception(Context& cx, NodeId definition);
void bind_type_extension(Context& cx, NodeId item);
void bind_specification(Context& cx, NodeId item);
// decl/declaration.cpp
// The declaration that a TypeDecl node makes for `ident`.
TypeDecl* translate_declaration(Context& cx, NodeId node, Path* ident);

// modules/structure.cpp
void check_item(Context& cx, NodeId item);
// Of a Structure or Signature.
const ModuleType* check_items(Context& cx, NodeId node);
// What a structure or signature with these bindings exports.
std::vector<Entry> exported_members(Context& cx, NodeId node, std::span<const Entry> bindings);
void require_unique(Context& cx, NodeId node, Namespace space, Symbol name);
// Binds a type, exception or module, unless its structure already declares one of that name.
void bind_unique(Context& cx, NodeId node, const Entry& entry);
// The entry that a declared Binder makes, with the `path` that its node has been given.
Entry entry_for(Context& cx, NodeId binder, Namespace space);
// From here on, an unbound name is no news. What is opened or included may shadow older ones too.
enum class Unknown : std::uint8_t { Opened, Included, Added };
void bind_anything(Context& cx, Unknown how);

// modules/module.cpp
struct Module {
  const ModuleType* type;
  Path* path = nullptr;  // If the expression is a path.
};
Module infer_module(Context& cx, NodeId node);
void bind_module(Context& cx, NodeId definition);
// `sound` says that checking the result, or the module, met no trouble.
const ModuleType* functor_type(Context& cx, Path* parameter, const ModuleType* result, bool sound);
const ModuleType* seal(Context& cx, NodeId node, const Module& module, const ModuleType* type,
                       bool sound);
// An identity that no older variable may come to mention.
Path* new_module(Context& cx, Symbol name, const ModuleType* type);
// Brings a Binder into scope as a module of this type.
Path* bind_module_name(Context& cx, NodeId binder, const ModuleType* type);
void open_module(Context& cx, NodeId module);
void include_signature(Context& cx, NodeId node, const ModuleType* type);
// The identity of a FunctorParam, now in scope; null for `()`.
Path* bind_functor_parameter(Context& cx, NodeId parameter);
// Reports at `node` each way in which the module falls short. Returns whether there is none.
bool check_module_against(Context& cx, NodeId node, const Module& module, const ModuleType* wanted);
// Reports it if a module whose types are new each time stands in a functor whose types are not.
void reject_fresh_types_in_functor(Context& cx, NodeId node, const ModuleType* type);

// modules/split.cpp
void open_structure(Context& cx, NodeId definition);
void close_structure(Context& cx, NodeId end);

// modules/module_type.cpp
const ModuleType* translate_module_type(Context& cx, NodeId node);
// Reports it if the path leads into a recursive module whose signature is still being read.
bool is_complete(Context& cx, NodeId node, Path* path);
void bind_module_type(Context& cx, NodeId definition);
// modules/with_constraint.cpp
const ModuleType* translate_with(Context& cx, NodeId node);

// modules/package.cpp
Type* translate_package(Context& cx, NodeId node);
void check_pack(Context& cx, NodeId node, Type* expected, const Reason& reason);
const ModuleType* infer_unpack(Context& cx, NodeId node);
void check_unpack_pattern(Context& cx, NodeId node, Type* expected, const Reason& reason);
const ModuleType* unpacked_module_type(Context& cx, NodeId node, Type* type);
// modules/recursive.cpp
void bind_recursive_modules(Context& cx, NodeId item);
// After a substitution, which may have made the types of recursive modules cyclic. Unknown if so.
const ModuleType* require_well_founded(Context& cx, NodeId node, const ModuleType* type);
void identify_with_recursive_module(Context& cx, const GroupMember& type);

inline Inclusion inclusion_in(Context& cx) {
  return {cx.store, cx.unifier, cx.schemes, cx.level()};
}

template <class Check>
void check_patterns_of(Context& cx, NodeId site, ast::Nodes cases, Type* type, Check check) {
  const TroubleWatch patterns(cx);
  const std::size_t first_tag = cx.stacks.tag_patterns.size();
  const std::size_t known = cx.unifier.equations().size();

  check();
  if (cx.stacks.tag_patterns.size() != first_tag)
    settle_tags(cx, site, cases, first_tag, patterns.clean());
  if (Sites* sites = cx.sites(); sites != nullptr && patterns.clean() && !cx.options.trial) {
    const auto equations = cx.unifier.equations().first(known);
    sites->matches.push_back({site, type, {equations.begin(), equations.end()}});
  }
}

}  // namespace camlet
