#pragma once

// Typed views of syntax nodes, which give their children names:
//
//   const ast::If e(tree, node);
//   check(e.condition);
//
// A view is a few copied ids and costs nothing to make. An absent part is kNoNode. Forms that have
// one shape in expressions and in patterns share a view. A node whose children are all alike, such
// as a Tuple, needs none: use Tree::children.

#include <span>

#include "core/syntax/tree.h"

namespace camlet::ast {

using Nodes = std::span<const NodeId>;

[[nodiscard]] inline Nodes all_but_last(Nodes nodes) { return nodes.first(nodes.size() - 1); }
// Splits off the nodes of one kind that end a list.
[[nodiscard]] inline Nodes take_last(const Tree& tree, Nodes& nodes, NodeKind kind) {
  const Nodes all = nodes;
  while (!nodes.empty() && tree.kind(nodes.back()) == kind) nodes = all_but_last(nodes);
  return all.subspan(nodes.size());
}
// The children of a node that may be absent.
[[nodiscard]] inline Nodes children_of(const Tree& tree, NodeId node) {
  return node == kNoNode ? Nodes() : tree.children(node);
}

// What is inside a node with one child: a Paren, Lazy, Assert, PatException, Eval, Open, ...
[[nodiscard]] inline NodeId inner(const Tree& tree, NodeId node) { return tree.child(node, 0); }

// Expressions and patterns.

// Also PatAnnotated.
struct Annotated {
  Annotated(const Tree& tree, NodeId node)
      : value(tree.child(node, 0)), type(tree.child(node, 1)) {}
  NodeId value, type;
};

struct Coerce {
  Coerce(const Tree& tree, NodeId node)
      : value(tree.child(node, 0)), from(tree.child(node, 1)), to(tree.child(node, 2)) {}
  NodeId value, from, to;
};

// Also Prefix.
struct Apply {
  Apply(const Tree& tree, NodeId node)
      : function(tree.child(node, 0)), arguments(tree.children(node).subspan(1)) {}
  NodeId function;
  Nodes arguments;
};

// Any argument of an Apply, labelled or not.
struct Argument {
  Argument(const Tree& tree, NodeId node) : value(node) {
    if (tree.kind(node) != NodeKind::LabelledArg) return;
    label = tree.child(node, 0);
    value = tree.child(node, 1);
  }
  NodeId label = kNoNode, value;
};

struct Infix {
  Infix(const Tree& tree, NodeId node)
      : left(tree.child(node, 0)), op(tree.child(node, 1)), right(tree.child(node, 2)) {}
  NodeId left, op, right;
};

struct Prefix {
  Prefix(const Tree& tree, NodeId node) : op(tree.child(node, 0)), operand(tree.child(node, 1)) {}
  NodeId op, operand;
};

// Also PatConstruct, Tag and PatTag.
struct Construct {
  Construct(const Tree& tree, NodeId node)
      : name(tree.child(node, 0)), argument(tree.child(node, 1)) {}
  NodeId name, argument;
};

// Also PatCons.
struct Cons {
  Cons(const Tree& tree, NodeId node) : head(tree.child(node, 0)), tail(tree.child(node, 1)) {}
  NodeId head, tail;
};

struct Record {
  Record(const Tree& tree, NodeId node)
      : base(tree.child(node, 0)), fields(tree.children(node).subspan(1)) {}
  NodeId base;
  Nodes fields;
};

struct FieldValue {
  FieldValue(const Tree& tree, NodeId node)
      : name(tree.child(node, 0)), type(tree.child(node, 1)), value(tree.child(node, 2)) {}
  NodeId name, type, value;
};

// A GetField, which stores nothing, or a SetField.
struct FieldAccess {
  FieldAccess(const Tree& tree, NodeId node)
      : record(tree.child(node, 0)),
        name(tree.child(node, 1)),
        stored(tree.kind(node) == NodeKind::SetField ? tree.child(node, 2) : kNoNode) {}
  NodeId record, name, stored;
};

struct Index {
  Index(const Tree& tree, NodeId node)
      : container(tree.child(node, 0)), index(tree.child(node, 1)), stored(tree.child(node, 2)) {}
  NodeId container, index, stored;
};

struct OperatorIndex {
  OperatorIndex(const Tree& tree, NodeId node)
      : container(tree.child(node, 0)),
        op(tree.child(node, 1)),
        index(tree.child(node, 2)),
        stored(tree.child(node, 3)) {}
  NodeId container, op, index, stored;
};

// A Fun, or a Binding seen as a function: one that defines a plain value has no parameters.
struct Fun {
  Fun(const Tree& tree, NodeId node) : Fun(tree, tree.children(node).last(3)) {}
  Nodes parameters;
  NodeId result_type, body;

 private:
  Fun(const Tree& tree, Nodes parts)
      : parameters(children_of(tree, parts[0])), result_type(parts[1]), body(parts[2]) {}
};

// Any parameter but a NewType, labelled or not.
struct Parameter {
  Parameter(const Tree& tree, NodeId node) : pattern(node) {
    if (tree.kind(node) != NodeKind::LabelledParam) return;
    label = tree.child(node, 0);
    pattern = tree.child(node, 1);
    default_value = tree.child(node, 2);
  }
  NodeId label = kNoNode, pattern, default_value = kNoNode;
};

// Also Try, whose scrutinee is its body, and Function, which has none.
struct Match {
  Match(const Tree& tree, NodeId node) : cases(tree.children(node)) {
    if (tree.kind(node) == NodeKind::Function) return;
    scrutinee = cases[0];
    cases = cases.subspan(1);
  }
  NodeId scrutinee = kNoNode;
  Nodes cases;
};

struct Case {
  Case(const Tree& tree, NodeId node)
      : pattern(tree.child(node, 0)), guard(tree.child(node, 1)), body(tree.child(node, 2)) {}
  NodeId pattern, guard, body;
};

struct If {
  If(const Tree& tree, NodeId node)
      : condition(tree.child(node, 0)), then(tree.child(node, 1)), otherwise(tree.child(node, 2)) {}
  NodeId condition, then, otherwise;
};

struct While {
  While(const Tree& tree, NodeId node)
      : condition(tree.child(node, 0)), body(tree.child(node, 1)) {}
  NodeId condition, body;
};

struct For {
  For(const Tree& tree, NodeId node)
      : variable(tree.child(node, 0)),
        from(tree.child(node, 1)),
        to(tree.child(node, 2)),
        body(tree.child(node, 3)) {}
  NodeId variable, from, to, body;
};

struct Sequence {
  Sequence(const Tree& tree, NodeId node)
      : statements(all_but_last(tree.children(node))), last(tree.children(node).back()) {}
  Nodes statements;
  NodeId last;
};

// Also LetDef, which has no body, and LetOperator, whose bindings are OperatorBindings.
struct Let {
  Let(const Tree& tree, NodeId node)
      : bindings(tree.children(node)), recursive(tree[node].has(flag::kRec)) {
    if (tree.kind(node) == NodeKind::LetDef) return;
    body = bindings.back();
    bindings = all_but_last(bindings);
  }
  Nodes bindings;
  NodeId body = kNoNode;
  bool recursive;
};

struct Binding {
  Binding(const Tree& tree, NodeId binding)
      : node(binding),
        pattern(tree.child(node, 0)),
        parameters(tree.child(node, 1)),
        type(tree.child(node, 2)),
        body(tree.child(node, 3)) {}
  [[nodiscard]] bool is_function() const { return parameters != kNoNode; }
  // The annotation, if it is of the whole value rather than of a function's result.
  [[nodiscard]] NodeId value_type() const { return is_function() ? kNoNode : type; }
  NodeId node, pattern, parameters, type, body;
};

struct OperatorBinding {
  OperatorBinding(const Tree& tree, NodeId node)
      : op(tree.child(node, 0)), binding(tree.child(node, 1)) {}
  NodeId op, binding;
};

// A LetOpen, PatOpen or TypeOpen, whose definition is a module; a LetModule or a LetException.
struct LocalDefinition {
  LocalDefinition(const Tree& tree, NodeId node)
      : definition(tree.child(node, 0)), body(tree.child(node, 1)) {}
  NodeId definition, body;
};

// Also PatUnpack, whose module is a Binder.
struct Pack {
  Pack(const Tree& tree, NodeId node) : module(tree.child(node, 0)), type(tree.child(node, 1)) {}
  NodeId module, type;
};

// A PatAlias or a TypeAlias.
struct Alias {
  Alias(const Tree& tree, NodeId node)
      : aliased(tree.child(node, 0)), variable(tree.child(node, 1)) {}
  NodeId aliased, variable;
};

struct PatRange {
  PatRange(const Tree& tree, NodeId node) : first(tree.child(node, 0)), last(tree.child(node, 1)) {}
  NodeId first, last;
};

struct PatExistential {
  PatExistential(const Tree& tree, NodeId node)
      : binders(tree.children(tree.child(node, 0))), pattern(tree.child(node, 1)) {}
  Nodes binders;
  NodeId pattern;
};

struct PatEffect {
  PatEffect(const Tree& tree, NodeId node)
      : effect(tree.child(node, 0)), continuation(tree.child(node, 1)) {}
  NodeId effect, continuation;
};

// Types.

struct TypeArrow {
  TypeArrow(const Tree& tree, NodeId node)
      : label(tree.child(node, 0)), parameter(tree.child(node, 1)), result(tree.child(node, 2)) {}
  NodeId label, parameter, result;
};

struct TypeApply {
  TypeApply(const Tree& tree, NodeId node)
      : arguments(all_but_last(tree.children(node))), name(tree.children(node).back()) {}
  Nodes arguments;
  NodeId name;
};

struct TypePoly {
  TypePoly(const Tree& tree, NodeId node)
      : variables(all_but_last(tree.children(node))),
        body(tree.children(node).back()),
        locally_abstract(!variables.empty() && tree.kind(variables[0]) == NodeKind::Binder) {}
  Nodes variables;
  NodeId body;
  bool locally_abstract;  // `type a. t` rather than `'a. t`.
};

struct TagSpec {
  TagSpec(const Tree& tree, NodeId node)
      : name(tree.child(node, 0)), types(tree.children(node).subspan(1)) {}
  NodeId name;
  Nodes types;
};

struct TypeVariant {
  TypeVariant(const Tree& tree, NodeId node)
      : fields(tree.children(node)), present(take_last(tree, fields, NodeKind::TagName)) {}
  Nodes fields;   // TagSpecs and inherited types.
  Nodes present;  // The TagNames after `>`.
};

// A TypePackage, whose constraints are PackageConstraints, or a With.
struct With {
  With(const Tree& tree, NodeId node)
      : module_type(tree.child(node, 0)), constraints(tree.children(node).subspan(1)) {}
  NodeId module_type;
  Nodes constraints;
};

// A TypeConstraint, PackageConstraint, WithModule or WithModuleType.
struct Equation {
  Equation(const Tree& tree, NodeId node) : left(tree.child(node, 0)), right(tree.child(node, 1)) {}
  NodeId left, right;
};

// Declarations.

// Also External and FieldDecl.
struct ValueSpec {
  ValueSpec(const Tree& tree, NodeId node)
      : binder(tree.child(node, 0)),
        type(tree.child(node, 1)),
        primitives(tree.children(node).subspan(2)) {}
  NodeId binder, type;
  Nodes primitives;
};

struct TypeDecl {
  TypeDecl(const Tree& tree, NodeId node)
      : parameters(children_of(tree, tree.child(node, 0))),
        name(tree.child(node, 1)),
        manifest(tree.child(node, 2)),
        representation(tree.child(node, 3)),
        constraints(tree.children(node).subspan(4)),
        derivers(take_last(tree, constraints, NodeKind::Deriver)) {}
  Nodes parameters;
  NodeId name, manifest, representation;
  Nodes constraints, derivers;
};

struct ConstructorDecl {
  ConstructorDecl(const Tree& tree, NodeId node)
      : binder(tree.child(node, 0)), arguments(tree.children(node).subspan(1)) {
    if (tree[node].has(flag::kHasResult)) {
      result = arguments.back();
      arguments = all_but_last(arguments);
    }
    if (!arguments.empty() && tree.kind(arguments[0]) == NodeKind::TypeParams) {
      variables = tree.children(arguments[0]);
      arguments = arguments.subspan(1);
    }
    if (arguments.size() == 1 && tree.kind(arguments[0]) == NodeKind::RecordDecl) {
      inline_record = arguments[0];
      arguments = {};
    }
  }
  NodeId binder;
  Nodes variables, arguments;
  NodeId inline_record = kNoNode, result = kNoNode;
};

struct ExceptionDef {
  ExceptionDef(const Tree& tree, NodeId node)
      : constructor(tree.child(node, 0)), original(tree.child(node, 1)) {}
  NodeId constructor, original;
};

struct TypeExtension {
  TypeExtension(const Tree& tree, NodeId node)
      : parameters(children_of(tree, tree.child(node, 0))),
        name(tree.child(node, 1)),
        constructors(tree.children(node).subspan(2)) {}
  Nodes parameters;
  NodeId name;
  Nodes constructors;
};

// Modules.

// Also ModuleSpec, ModuleTypeDef and FunctorParam.
struct ModuleDef {
  ModuleDef(const Tree& tree, NodeId node)
      : binder(tree.child(node, 0)), body(tree.child(node, 1)) {}
  NodeId binder, body;
};

// Also FunctorType.
struct Functor {
  Functor(const Tree& tree, NodeId node)
      : parameter(tree.child(node, 0)), body(tree.child(node, 1)) {}
  NodeId parameter, body;
};

// Also PathApply.
struct ModuleApply {
  ModuleApply(const Tree& tree, NodeId node)
      : functor(tree.child(node, 0)), argument(tree.child(node, 1)) {}
  NodeId functor, argument;
};

struct Sealed {
  Sealed(const Tree& tree, NodeId node) : module(tree.child(node, 0)), type(tree.child(node, 1)) {}
  NodeId module, type;
};

// The module expression in a Functor or a Sealed.
[[nodiscard]] inline NodeId inside_layer(const Tree& tree, NodeId node) {
  return tree.kind(node) == NodeKind::Functor ? Functor(tree, node).body
                                              : Sealed(tree, node).module;
}

// The Functor and Sealed nodes from a module expression down to a Structure, outermost first.
[[nodiscard]] inline std::vector<NodeId> layers_around_structure(const Tree& tree, NodeId node) {
  std::vector<NodeId> layers;
  while (tree.kind(node) != NodeKind::Structure) {
    layers.push_back(node);
    node = inside_layer(tree, node);
  }
  return layers;
}

// The `struct` with which an opener ends.
[[nodiscard]] inline NodeId opened_structure(const Tree& opener) {
  NodeId node = ModuleDef(opener, opener.root()).body;
  while (opener.kind(node) != NodeKind::Structure) node = inside_layer(opener, node);
  return node;
}

}  // namespace camlet::ast
