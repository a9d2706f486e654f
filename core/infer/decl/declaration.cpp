#include "core/infer/decl/declaration.h"

#include <algorithm>

#include "core/infer/lookup.h"
#include "core/infer/rules.h"
#include "core/types/variance.h"

namespace camlet {
namespace {

// Until it is closed, a polymorphic field is kept as a tuple of its variables and then its type.
std::span<Type* const> quantified_variables(const FieldDecl& field) {
  return field.quantified == 0 ? std::span<Type* const>()
                               : field.type->args().first(field.quantified);
}

template <class List>
bool is_among(const List& types, Type* type) {
  return std::any_of(types.begin(), types.end(), [&](Type* each) { return latest(each) == type; });
}

bool is_written_as_row(const Tree& tree, NodeId type) {
  if (type == kNoNode) return false;
  type = tree.unparen(type);
  if (tree.kind(type) == NodeKind::TypeAlias) type = tree.unparen(ast::Alias(tree, type).aliased);
  return tree.kind(type) == NodeKind::TypeVariant &&
         (tree[type].has(flag::kAtLeast) || tree[type].has(flag::kAtMost));
}

}  // namespace

std::vector<Variance> declared_variances(const Tree& tree, ast::Nodes parameters) {
  std::vector<Variance> variances;
  for (const NodeId parameter : parameters) {
    variances.push_back({.positive = !tree[parameter].has(flag::kContravariant),
                         .negative = !tree[parameter].has(flag::kCovariant),
                         .injective = tree[parameter].has(flag::kInjective)});
  }
  return variances;
}

bool passes_on_its_parameters(const TypeDecl& decl) {
  const auto is_parameter = [&](Type* argument, Type* parameter) {
    return (argument->kind == TypeKind::Bound && argument->index == parameter->index) ||
           argument == decl.constraint_on(parameter->index);
  };
  const auto arguments = decl.manifest->args();
  return decl.manifest->kind == TypeKind::Con &&
         std::equal(arguments.begin(), arguments.end(), decl.params.begin(), decl.params.end(),
                    is_parameter);
}

void reject_constrained_substitution(Context& cx, NodeId node, const TypeDecl& decl) {
  if (decl.constraints.empty() || decl.manifest == nullptr || passes_on_its_parameters(decl))
    return;
  cx.report(node, problem::ConstrainedSubstitution{});
}

void reject_wrong_variance(Context& cx, NodeId node, ast::Nodes parameters, const TypeDecl& decl,
                           std::span<const Variance> declared) {
  const std::optional<VarianceFault> fault = check_variance(decl, declared);
  if (!fault) return;
  if (fault->kind == VarianceFault::Kind::NotDeducible)
    return cx.report(node, problem::VariableNotDeducible{});
  Variance promised = declared[fault->parameter];
  promised.injective = fault->kind == VarianceFault::Kind::NotInjective;
  cx.report(parameters[fault->parameter], problem::WrongVariance{promised});
}

DeclarationBuilder::DeclarationBuilder(Context& cx, NodeId node, Path* ident, ast::Nodes parameters)
    : cx_(cx), node_(node), variables_(cx, true), ident_(ident) {
  std::unordered_set<Symbol> names;
  for (const NodeId parameter : parameters) {
    const bool named = cx.tree.kind(parameter) == NodeKind::TypeVar;
    Type* const variable = cx.info(parameter).type = cx.arena.var(kGenericLevel);
    variable->name = named ? cx.tree.name(parameter) : Symbol::Underscore;
    if (named) {
      reject_reserved_variable(cx, parameter);
      reject_repeat(names, parameter, Namespace::Type);
      cx.stacks.type_variables.named.emplace_back(variable->name, variable);
    }
    decl.params.push_back(
        cx.store.bound(static_cast<std::uint32_t>(parameters_.size()), variable->name));
    parameters_.push_back(variable);
  }
  decl.variance = declared_variances(cx.tree, parameters);
}

void DeclarationBuilder::add_constraint(NodeId node) {
  if (cx_.tree.kind(node) != NodeKind::TypeConstraint) return;
  const ast::Equation equation(cx_.tree, node);
  const Override may_add(cx_.stacks.type_variables.fixed, false);
  Type* const left = translate_type(cx_, equation.left);
  cx_.expect(equation.right, translate_type(cx_, equation.right), left,
             {Why::Annotation, 0, equation.left});
}

void DeclarationBuilder::add_constructor(NodeId node, Path* owner) {
  if (cx_.tree.kind(node) != NodeKind::ConstructorDecl) return;
  const SilenceIfBroken silence(cx_, node);
  const ast::ConstructorDecl written(cx_.tree, node);
  reject_repeat(constructor_names_, written.binder, Namespace::Constructor);
  ConstructorDecl constructor{
      .name = cx_.tree.name(written.binder),
      .broken = cx_.tree[node].has(flag::kBroken),
      .def = declare_part(written.binder, ident_, decl.constructors.size())};
  if (written.result == kNoNode) {
    add_arguments(written, constructor);
  } else {
    add_gadt_signature(written, owner, constructor);
  }
  decl.constructors.push_back(std::move(constructor));
}

void DeclarationBuilder::add_arguments(const ast::ConstructorDecl& written,
                                       ConstructorDecl& constructor) {
  if (written.inline_record != kNoNode) {
    constructor.fields =
        fields(written.inline_record, cx_.store.inline_record(ident_, constructor.name));
  }
  for (const NodeId argument : written.arguments)
    constructor.args.push_back(translate_type(cx_, argument));
}

// It does not see the parameters, so it can be closed at once.
void DeclarationBuilder::add_gadt_signature(const ast::ConstructorDecl& written, Path* owner,
                                            ConstructorDecl& constructor) {
  const TypeVariableScope own(cx_, !written.variables.empty());
  for (const NodeId variable : written.variables)
    cx_.info(variable).type = add_type_variable(cx_, cx_.tree.name(variable), cx_.level());
  add_arguments(written, constructor);
  Type* result = translate_type(cx_, written.result);
  if (find(result)->kind != TypeKind::Con || find(result)->path != owner) {
    const Silence silence(cx_, owner == nullptr || is_unknown(cx_, result) ||
                                   cx_.tree[written.result].has(flag::kBroken));
    cx_.report(written.result, problem::WrongConstructorResult{owner});
    constructor.broken = true;
    result = cx_.builtins.error;
  }

  std::vector<Type*> parts{result};
  const std::size_t universals = free_variables(cx_.store, parts).size();
  parts.insert(parts.end(), constructor.args.begin(), constructor.args.end());
  for (const FieldDecl& field : constructor.fields) parts.push_back(field.type);
  std::vector<Type*> variables = free_variables(cx_.store, parts);
  for (const FieldDecl& field : constructor.fields) {
    std::erase_if(variables,
                  [&](Type* variable) { return is_among(quantified_variables(field), variable); });
  }
  for (std::uint32_t i = 0; i < variables.size(); ++i)
    constructor.variables.push_back(cx_.store.bound(i, variables[i]->name));
  constructor.existentials =
      static_cast<std::uint32_t>(variables.size() - std::min(universals, variables.size()));
  constructor.result = close(result, variables);
  close(constructor, variables);
}

std::vector<FieldDecl> DeclarationBuilder::fields(NodeId record, Path* owner) {
  std::vector<FieldDecl> fields;
  std::unordered_set<Symbol> names;
  for (const NodeId node : cx_.tree.children(record)) {
    if (cx_.tree.kind(node) != NodeKind::FieldDecl) continue;
    const ast::ValueSpec field(cx_.tree, node);
    reject_repeat(names, field.binder, Namespace::Field);
    std::vector<Type*> parts;
    Type* const type = cx_.info(field.binder).type = translate_scheme(cx_, field.type, parts);
    const auto quantified = static_cast<std::uint32_t>(parts.size());
    if (quantified != 0) parts.push_back(type);
    fields.push_back({.name = cx_.tree.name(field.binder),
                      .is_mutable = cx_.tree[node].has(flag::kMutable),
                      .quantified = quantified,
                      .type = quantified == 0 ? type : cx_.arena.tuple(parts),
                      .def = declare_part(field.binder, owner, fields.size())});
  }
  return fields;
}

Type* DeclarationBuilder::close(Type* type, std::span<Type* const> variables) {
  if (type->interned) return type;
  for (Type* variable : free_variables(cx_.store, {&type, 1})) {
    cx_.budget.spend(variables.size() / 16);
    if (is_among(variables, variable)) continue;
    const Silence silence(cx_, variable->tainted);
    cx_.report(node_, problem::OpenTypeInDeclaration{type});
    variable->link = cx_.builtins.error;
  }
  return cx_.schemes.close(type, variables);
}

void DeclarationBuilder::close(std::vector<FieldDecl>& fields, std::span<Type* const> variables) {
  for (FieldDecl& field : fields) {
    std::vector<Type*> all(variables.begin(), variables.end());
    const std::span<Type* const> own = quantified_variables(field);
    all.insert(all.end(), own.begin(), own.end());
    field.first_quantified = static_cast<std::uint32_t>(variables.size());
    field.type = close(own.empty() ? field.type : field.type->args().back(), all);
  }
}

void DeclarationBuilder::close(ConstructorDecl& constructor, std::span<Type* const> variables) {
  for (Type*& argument : constructor.args) argument = close(argument, variables);
  if (constructor.fields.empty()) return;
  std::vector<Type*> field_types;
  for (const FieldDecl& field : constructor.fields) field_types.push_back(field.type);
  const std::vector<Type*> used = free_variables(cx_.store, field_types);
  close(constructor.fields, variables);
  std::vector<Type*> bounds;
  // The record does not depend on a variable that no field has, so `C r -> C r` may change it.
  for (std::uint32_t i = 0; i < variables.size(); ++i) {
    bounds.push_back(is_among(used, find(variables[i])) ? cx_.store.bound(i, variables[i]->name)
                                                        : cx_.builtins.unit);
  }
  constructor.args = {cx_.store.con(cx_.store.inline_record(ident_, constructor.name), bounds)};
}

// The tail of `private [> `A ]` is no variable of the declaration, but the declared type itself.
void DeclarationBuilder::close_private_row(std::vector<Type*> variables) {
  std::vector<Type*> meanings;
  for (std::uint32_t i = 0; i < variables.size(); ++i)
    meanings.push_back(cx_.store.bound(i, variables[i]->name));
  meanings.push_back(cx_.store.con(ident_, decl.params));
  variables.push_back(Row(latest(decl.manifest)).tail());
  decl.manifest = substitute(cx_.store, cx_.arena, close(decl.manifest, variables), meanings);
}

TypeDecl* DeclarationBuilder::finish() {
  std::vector<Type*> variables = parameters_;
  std::vector<std::uint32_t> constrained;
  std::unordered_set<const Type*> seen;
  for (std::uint32_t i = 0; i < parameters_.size(); ++i) {
    const Type* const parameter = find(parameters_[i]);
    if (parameter->kind != TypeKind::Var || !seen.insert(parameter).second)
      constrained.push_back(i);
  }
  if (!constrained.empty()) {
    for (Type* variable : free_variables(cx_.store, parameters_)) {
      if (!is_among(parameters_, variable)) variables.push_back(variable);
    }
    decl.constraint_variables = static_cast<std::uint32_t>(variables.size() - parameters_.size());
    for (const std::uint32_t i : constrained)
      decl.constraints.push_back({i, cx_.schemes.close_parameter(variables, i)});
  }

  if (decl.manifest != nullptr) {
    Type* const manifest = latest(decl.manifest);
    const bool is_row = decl.is_private && decl.kind == TypeDecl::Kind::Abstract &&
                        manifest->kind == TypeKind::Variant && Row(manifest).is_flexible() &&
                        !is_among(variables, Row(manifest).tail());
    if (is_row) {
      close_private_row(variables);
    } else {
      decl.manifest = close(decl.manifest, variables);
    }
  }
  if (decl.extended != nullptr) decl.extended = close(decl.extended, variables);
  close(decl.fields, variables);
  for (ConstructorDecl& constructor : decl.constructors) {
    if (constructor.result == nullptr) close(constructor, variables);
  }
  return cx_.store.keep(std::move(decl));
}

DefId DeclarationBuilder::declare_part(NodeId binder, Path* owner, std::size_t position) {
  cx_.info(binder).path = owner;
  cx_.info(binder).index = static_cast<std::uint32_t>(position);
  return cx_.declare(binder);
}

void DeclarationBuilder::reject_repeat(std::unordered_set<Symbol>& seen, NodeId name,
                                       Namespace space) {
  if (!seen.insert(cx_.tree.name(name)).second)
    cx_.report(name, problem::DeclaredTwice{space, cx_.tree.name(name)});
}

TypeDecl* translate_declaration(Context& cx, NodeId node, Path* ident) {
  const SilenceIfBroken silence(cx, node);
  const ast::TypeDecl written(cx.tree, node);
  DeclarationBuilder builder(cx, written.name, ident, written.parameters);
  TypeDecl& decl = builder.decl;
  decl.is_private = cx.tree[node].has(flag::kPrivate);
  decl.unboxed = cx.tree[node].has(flag::kUnboxed);
  decl.immediate = cx.tree[node].has(flag::kImmediate) && !cx.tree[node].has(flag::kImmediate64);
  for (const NodeId constraint : written.constraints) builder.add_constraint(constraint);
  if (written.manifest != kNoNode) decl.manifest = translate_type(cx, written.manifest);
  const NodeId body = written.representation;
  switch (body == kNoNode ? NodeKind::Empty : cx.tree.kind(body)) {
    case NodeKind::Variant:
      decl.kind = TypeDecl::Kind::Variant;
      for (const NodeId constructor : cx.tree.children(body))
        builder.add_constructor(constructor, ident);
      break;
    case NodeKind::RecordDecl:
      decl.kind = TypeDecl::Kind::Record;
      builder.add_fields(body);
      break;
    case NodeKind::OpenVariant: decl.kind = TypeDecl::Kind::Open; break;
    default:
      if (body != kNoNode || cx.tree[node].has(flag::kBroken)) decl.kind = TypeDecl::Kind::Unknown;
  }
  TypeDecl* const finished = builder.finish();
  if (finished->is_private && body == kNoNode && is_written_as_row(cx.tree, written.manifest) &&
      finished->manifest->kind == TypeKind::Variant && Row(finished->manifest).is_exact()) {
    cx.report(written.manifest, problem::PrivateRowIsExact{});
  }

  return finished;
}

}  // namespace camlet
