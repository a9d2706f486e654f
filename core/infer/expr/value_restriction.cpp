// Only an expression that makes no mutable state may have all its type variables generalised.

#include <algorithm>

#include "core/base/stack.h"
#include "core/infer/rules.h"

namespace camlet {
namespace {

bool all_nonexpansive(Context& cx, ast::Nodes nodes) {
  return std::all_of(nodes.begin(), nodes.end(), [&](NodeId node) {
    return node == kNoNode || deep([&] { return is_nonexpansive(cx, node); });
  });
}

bool all_nonexpansive(Context& cx, std::initializer_list<NodeId> nodes) {
  return all_nonexpansive(cx, ast::Nodes(nodes));
}

bool is_raise(Context& cx, NodeId callee) {
  return cx.info(cx.tree.unparen(callee)).primitive == Primitive::Raise;
}

// Whether all that the call does is to raise an exception, or to build a closure.
bool calls_nothing(Context& cx, NodeId node) {
  if (cx.tree.kind(node) == NodeKind::Infix) {
    const ast::Infix e(cx.tree, node);
    return (cx.info(e.op).primitive == Primitive::Apply && is_raise(cx, e.left)) ||
           (cx.info(e.op).primitive == Primitive::ReverseApply && is_raise(cx, e.right));
  }
  const ast::Apply e(cx.tree, node);
  return cx.info(node).omits_first_parameter ||
         (e.arguments.size() == 1 && is_raise(cx, e.function));
}

bool is_mutable_field(Context& cx, NodeId name) {
  const NodeInfo& field = cx.info(name);
  return field.path != nullptr && field.path->decl().fields[field.index].is_mutable;
}

}  // namespace

bool is_nonexpansive(Context& cx, NodeId node) {
  if (cx.input.dialect == Dialect::Lambda || cx.is_cut_out(node)) return true;
  const Tree& tree = cx.tree;
  switch (tree.kind(node)) {
    case NodeKind::Apply:
    case NodeKind::Infix:
      return calls_nothing(cx, node) && all_nonexpansive(cx, tree.children(node));
    case NodeKind::Prefix:
    case NodeKind::Index:
    case NodeKind::OperatorIndex:
    case NodeKind::SetField:
    case NodeKind::Try:
    case NodeKind::While:
    case NodeKind::For:
    case NodeKind::LetOperator:
    case NodeKind::LetException:
    case NodeKind::ModuleApply: return false;
    case NodeKind::Array: return tree.children(node).empty();
    case NodeKind::ExceptionDef: return ast::ExceptionDef(tree, node).original != kNoNode;
    case NodeKind::FieldValue: {
      const ast::FieldValue field(tree, node);
      return !is_mutable_field(cx, field.name) && all_nonexpansive(cx, {field.value});
    }
    case NodeKind::Case: {
      const ast::Case each(tree, node);
      return !cx.info(node).catches && all_nonexpansive(cx, {each.guard, each.body});
    }
    case NodeKind::Binding: {
      const ast::Binding binding(tree, node);
      return binding.is_function() || all_nonexpansive(cx, {binding.body});
    }
    case NodeKind::If: {
      const ast::If e(tree, node);
      return all_nonexpansive(cx, {e.then, e.otherwise});
    }
    case NodeKind::Match:
      return !cx.info(node).scrutinee_computes &&
             all_nonexpansive(cx, ast::Match(tree, node).cases);
    case NodeKind::Sequence: return all_nonexpansive(cx, {ast::Sequence(tree, node).last});
    case NodeKind::Paren:
    case NodeKind::Annotated:
    case NodeKind::Coerce:
    case NodeKind::LabelledArg:
    case NodeKind::Construct:
    case NodeKind::Tag:
    case NodeKind::Tuple:
    case NodeKind::List:
    case NodeKind::Cons:
    case NodeKind::Record:
    case NodeKind::GetField:
    case NodeKind::Let:
    case NodeKind::LetOpen:
    case NodeKind::LetModule:
    case NodeKind::Lazy:
    case NodeKind::Assert:
    case NodeKind::Pack:
    case NodeKind::Unpack:
    case NodeKind::Structure:
    case NodeKind::Sealed:
    case NodeKind::LetDef:
    case NodeKind::ModuleDef:
    case NodeKind::RecModules:
    case NodeKind::TypeExtension:
    case NodeKind::Open:
    case NodeKind::Include: return all_nonexpansive(cx, tree.children(node));
    default: return true;
  }
}

}  // namespace camlet
