#pragma once

// The typing rules, which call one another. Each `check_` function makes its node have the type
// `expected`, or reports why it cannot and carries on.

#include <span>

#include "core/infer/context.h"

namespace camlet {

// expression.cpp
void check_expression(Context& cx, NodeId node, Type* expected, const Reason& reason);
Type* infer_expression(Context& cx, NodeId node, const Reason& reason = {});
// A fresh instance of a Var's scheme; null if it is unbound.
Type* instantiate_variable(Context& cx, NodeId node);
// Null if the node is no number, character or string.
Type* literal_type(Context& cx, NodeId node);

// application.cpp
void check_application(Context& cx, NodeId node, Type* expected, const Reason& reason);
void check_index(Context& cx, NodeId node, Type* expected, const Reason& reason);
// As check_expression, but a function's leading optional parameters may be left out.
void check_argument(Context& cx, NodeId node, Type* expected, const Reason& reason);

// function.cpp
// `owner` is a Fun, or a Binding with Parameters.
void check_function(Context& cx, NodeId owner, Type* expected, const Reason& reason);
// The arrows and annotation that a recursive Binding shows before its body is inferred.
Type* approximate_binding(Context& cx, NodeId binding);
// Brings each Binder into scope as a new abstract type.
void bind_new_types(Context& cx, std::span<const NodeId> binders);
// `type` with a variable of this level in place of each of those.
Type* replace_new_types(Context& cx, std::span<const NodeId> binders, Type* type, Level level);
// A variable, or an option of one if the parameter is optional.
Type* fresh_parameter(Context& cx, ArgLabel label);
ArgLabel label_of(const Tree& tree, NodeId label);

// cases.cpp
void check_match_expression(Context& cx, NodeId node, Type* expected, const Reason& reason);
void check_try(Context& cx, NodeId node, Type* expected, const Reason& reason);
void check_function_cases(Context& cx, NodeId node, Type* expected, const Reason& reason);

// binding.cpp
void check_let(Context& cx, NodeId node, Type* expected, const Reason& reason);
void check_let_operator(Context& cx, NodeId node, Type* expected, const Reason& reason);
// Infers the Bindings of one `let`, generalises them and brings their names into scope.
void bind_values(Context& cx, std::span<const NodeId> bindings, bool recursive);

// value_restriction.cpp
// Whether evaluating the expression or module surely makes no mutable state.
bool is_nonexpansive(Context& cx, NodeId node);

// pattern.cpp. Patterns push their variables on `stacks.variables`.
void check_pattern(Context& cx, NodeId node, Type* expected, const Reason& reason);
void reject_duplicate_variables(Context& cx, std::size_t first);
void bind_variables(Context& cx, std::size_t first, std::size_t last);
// alias_type.cpp
// The most general type of what a checked pattern matches, for the `x` of `p as x`.
Type* alias_type(Context& cx, NodeId pattern);

// constructor.cpp and record.cpp. `check_part` is check_pattern or check_argument.
using CheckPart = void (*)(Context&, NodeId, Type*, const Reason&);
void check_constructor(Context& cx, NodeId node, Type* expected, const Reason& reason,
                       CheckPart check_part);
void check_list(Context& cx, NodeId node, Type* expected, const Reason& reason,
                CheckPart check_part);
void check_tuple(Context& cx, NodeId node, Type* expected, const Reason& reason,
                 CheckPart check_part);
void check_array(Context& cx, NodeId node, Type* expected, const Reason& reason,
                 CheckPart check_part);
void check_record(Context& cx, NodeId node, Type* expected, const Reason& reason);
void check_record_pattern(Context& cx, NodeId node, Type* expected, const Reason& reason);
void check_field_access(Context& cx, NodeId node, Type* expected, const Reason& reason);

// annotation.cpp
Type* translate_type(Context& cx, NodeId node);
// Of `'a 'b. t`: the scheme, with its quantified variables added to `variables`.
Type* translate_scheme(Context& cx, NodeId node, std::vector<Type*>& variables);
// Checks a value against a scheme that it must be at least as general as.
void check_polymorphic(Context& cx, NodeId value, Type* scheme, const Reason& reason);

// Reports it if the value restriction would make the scheme less general.
void require_generalisable(Context& cx, NodeId value, Type* scheme);
// `'_a` is how OCaml writes a weak variable.
void reject_reserved_variable(Context& cx, NodeId node);

// type_declaration.cpp
void bind_types(Context& cx, NodeId definition);
void bind_exception(Context& cx, NodeId definition);
// The declaration that a TypeDecl node makes for `ident`.
TypeDecl* translate_declaration(Context& cx, NodeId node, Path* ident);

// structure.cpp
void check_item(Context& cx, NodeId item);
// Of a Structure or Signature.
const ModuleType* check_items(Context& cx, NodeId node);
// Binds a type, exception or module, unless its structure already declares one of that name.
void bind_unique(Context& cx, NodeId node, const Entry& entry);
// Whether the item's description in the standard library says that it came after OCaml 4.13.
bool is_newer(const Context& cx, NodeId item);
// From here on, an unbound name is no news.
void bind_anything(Context& cx, bool opened);

// module.cpp
struct Module {
  const ModuleType* type;
  Path* path = nullptr;  // If the expression is a path.
};
Module infer_module(Context& cx, NodeId node);
void bind_module(Context& cx, NodeId definition);
void open_module(Context& cx, NodeId module);
void include_signature(Context& cx, NodeId node, const ModuleType* type);
// The identity of a FunctorParam, now in scope; null for `()`.
Path* bind_functor_parameter(Context& cx, NodeId parameter);
// Reports at `node` each way in which the module falls short. Returns whether there is none.
bool check_module_against(Context& cx, NodeId node, Path* module, const ModuleType* wanted);

// module_type.cpp
const ModuleType* translate_module_type(Context& cx, NodeId node);
void bind_module_type(Context& cx, NodeId definition);

}  // namespace camlet
