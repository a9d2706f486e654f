#include "tests/syntax/parsed_file.h"

#include <algorithm>

#include "core/syntax/lex/characters.h"
#include "core/syntax/navigate.h"

namespace camlet::testing {
namespace {

// clang-format off
constexpr std::string_view kKindNames[] = {
    "Missing", "Unchecked", "Var", "ConstructorName", "FieldName", "TypeName", "ModuleName",
    "ModuleTypeName", "PathApply", "Binder", "Label", "TagName", "Int", "Int32", "Int64",
    "NativeInt", "Float", "Char", "String", "Bool", "Unit", "Hole", "Paren", "Annotated",
    "Coerce", "Apply", "LabelledArg", "Infix", "Prefix", "Construct", "Tag", "Tuple", "List",
    "Cons", "Array", "Record", "FieldValue", "GetField", "SetField", "Index", "OperatorIndex",
    "Fun", "Function", "Match", "Try", "Case", "Unreachable", "If", "While", "For", "Sequence",
    "Let", "LetOperator", "OperatorBinding", "LetOpen", "LetModule", "LetException", "Lazy",
    "Pack", "Assert", "Extended", "Binding", "Parameters", "LabelledParam", "NewType", "PatAny", "PatVar",
    "PatParen", "PatAnnotated", "PatAlias", "PatOr", "PatRange", "PatConstruct", "PatExistential",
    "PatTag", "PatTagsOf", "PatTuple", "PatList", "PatCons", "PatArray", "PatRecord", "PatLazy",
    "PatException", "PatEffect", "PatUnpack", "PatOpen", "TypeAny", "TypeVar", "TypeParen",
    "TypeArrow", "TypeTuple", "TypeApply", "TypeAlias", "TypeOpen", "TypeVariant", "TagSpec",
    "TypePackage", "PackageConstraint", "TypePoly", "Empty", "LetDef", "Eval", "ValueSpec",
    "External", "TypeDef", "ExceptionDef", "TypeExtension", "ModuleDef", "ModuleSpec",
    "ModuleTypeDef", "RecModules", "Open", "Include", "IncludeSpec", "ExtendedDef", "UnsupportedDef", "StructureEnd",
    "TypeDecl", "TypeParams", "TypeConstraint", "Deriver",
    "Variant", "OpenVariant", "ConstructorDecl", "RecordDecl",
    "FieldDecl", "Structure", "Functor", "FunctorParam", "ModuleApply", "Sealed", "Unpack",
    "Signature", "FunctorType", "AliasType", "TypeOf", "With", "WithModule", "WithModuleType"};
// clang-format on
static_assert(std::size(kKindNames) == index_of(NodeKind::WithModuleType) + 1);

std::string dump_node(const Tree& tree, NodeId id, std::string_view text,
                      const SymbolTable& symbols) {
  if (id == kNoNode) return "-";
  const Node& node = tree[id];
  const auto dump_child = [&](NodeId child) { return dump_node(tree, child, text, symbols); };
  std::string marks = node.has(flag::kBroken) ? "!" : "";
  if (const int others = node.flags & ~flag::kBroken) marks += "/" + std::to_string(others);
  if (is_literal(node.kind) && node.name == Symbol::None) {
    return std::string(node.range.in(text)) + marks;
  }
  if (is_name(node.kind) || is_literal(node.kind) || node.kind == NodeKind::Deriver) {
    const std::string prefix = node.kind == NodeKind::TypeVar   ? "'"
                               : node.kind == NodeKind::TagName ? "`"
                               : node.child_count > 0 ? dump_child(tree.child(id, 0)) + "."
                                                      : "";
    return prefix + std::string(symbols.text(node.name)) + marks;
  }
  if (node.kind == NodeKind::Missing && node.child_count == 0) return "?";
  std::string out = "(" + std::string(kKindNames[index_of(node.kind)]) + marks;
  for (const NodeId child : tree.children(id)) out += " " + dump_child(child);
  return out + ")";
}

void collect_variables(const Tree& tree, NodeId id, std::vector<Symbol>& names) {
  if (id == kNoNode) return;
  const Node& node = tree[id];
  if (node.kind == NodeKind::PatVar ||
      (node.kind == NodeKind::Binder && node.has(flag::kBindsValue))) {
    names.push_back(node.name);
  } else if (node.kind == NodeKind::Binding) {
    collect_variables(tree, tree.child(id, 0), names);
  } else {
    for (const NodeId child : tree.children(id)) collect_variables(tree, child, names);
  }
}

std::string broken_tree_contract(const Tree& tree, Offset length) {
  std::vector<int> parents_seen(tree.size());
  for (std::uint32_t index = 0; index < tree.size(); ++index) {
    const TextRange range = tree.range(NodeId{index});
    if (range.start > range.end || range.end > length) return "a range is outside its item";
    for (const NodeId child : tree.children(NodeId{index})) {
      if (child == kNoNode) continue;
      if (index_of(child) >= index) return "a child comes after its parent";
      if (!range.contains(tree.range(child))) return "a child is outside its parent";
      ++parents_seen[index_of(child)];
    }
  }
  const auto with_one_parent = std::count(parents_seen.begin(), parents_seen.end(), 1);
  return with_one_parent + 1 == tree.size() ? "" : "a node has no parent, or several";
}

bool is_printable_utf8(std::string_view text) {
  while (!text.empty()) {
    const syntax::Character character = syntax::first_character(text);
    if (!character.valid || character.code < ' ') return false;
    text.remove_prefix(character.size);
  }
  return true;
}

}  // namespace

ParsedFile::ParsedFile(std::string text, Dialect dialect) : text_(std::move(text)) {
  ItemParser parser(text_, dialect, symbols_);
  ItemContext context;
  for (Offset start = 0; start < text_.size();) {
    const Item& item = items_.emplace_back(Item{start, context, parser.parse(start, context)});
    if (item.parsed.length == 0) break;
    start += item.parsed.length;
    context = item.parsed.next;
  }
}

std::vector<Diagnostic> ParsedFile::diagnostics() const {
  std::vector<Diagnostic> all;
  for (const Item& item : items_) {
    for (const ItemDiagnostic& local : item.parsed.diagnostics) {
      const auto placed = [&](const ItemRange& place) { return place.range.shifted(item.start); };
      Diagnostic& copy =
          all.emplace_back(Diagnostic{local.code, placed(local.range), local.message});
      copy.fatal = local.fatal;
      for (const auto& note : local.related)
        copy.related.push_back({placed(note.range), note.message});
      for (const auto& fix : local.fixes) {
        auto& edits = copy.fixes.emplace_back(Diagnostic::Fix{fix.title}).edits;
        for (const auto& edit : fix.edits) edits.push_back({placed(edit.range), edit.text});
      }
    }
  }
  return all;
}

std::string ParsedFile::dump() const {
  std::string out;
  for (const Item& item : items_) {
    const Tree& tree = item.parsed.tree;
    if (tree.kind(tree.root()) == NodeKind::Empty) continue;
    const NodeId shown =
        tree.kind(tree.root()) == NodeKind::Eval ? tree.child(tree.root(), 0) : tree.root();
    if (!out.empty()) out += ' ';
    out += dump_node(tree, shown, std::string_view(text_).substr(item.start), symbols_);
  }
  return out;
}

std::string ParsedFile::bound_names() const {
  std::vector<Symbol> names;
  for (const Item& item : items_) {
    const Tree& tree = item.parsed.tree;
    const NodeKind kind = tree.kind(tree.root());
    if (kind == NodeKind::LetDef || kind == NodeKind::UnsupportedDef) {
      collect_variables(tree, tree.root(), names);
    }
  }
  std::string out;
  for (const Symbol name : names) out.append(out.empty() ? "" : " ").append(symbols_.text(name));
  return out;
}

std::string ParsedFile::fixed() const {
  const std::vector<Diagnostic> all = diagnostics();
  if (all.empty() || all[0].fixes.empty()) return "";
  std::string result = text_;
  const auto& edits = all[0].fixes[0].edits;
  for (auto edit = edits.rbegin(); edit != edits.rend(); ++edit) {
    result.replace(edit->range.start, edit->range.size(), edit->text);
  }
  return result;
}

std::string ParsedFile::broken_contract() const {
  for (const auto& [start, context, parsed] : items_) {
    if (parsed.length == 0 || start + parsed.length > text_.size()) return "items do not tile";
    if (parsed.lookahead < parsed.length || start + parsed.lookahead > text_.size() + 1) {
      return "the lookahead is out of bounds";
    }
    if (std::string fault = broken_tree_contract(parsed.tree, parsed.length); !fault.empty()) {
      return fault;
    }
    for (const ItemDiagnostic& diagnostic : parsed.diagnostics) {
      const TextRange range = diagnostic.range.range;
      if (range.start > range.end || range.end > parsed.length)
        return "an error is outside its item";
      if (!is_printable_utf8(diagnostic.message)) return "a message is not printable UTF-8";
    }
  }
  return "";
}

}  // namespace camlet::testing
