#include "core/ide/navigation/symbols.h"

#include <algorithm>
#include <cctype>
#include <tuple>

#include "core/ide/support/definition_printer.h"
#include "core/ide/support/name_kinds.h"
#include "core/project/paths.h"

namespace camlet::ide {
namespace {

class OutlineBuilder {
 public:
  OutlineBuilder(const ItemView& view, bool with_types) : view_(view), with_types_(with_types) {}

  void add(NodeId node, std::vector<OutlineSymbol>& into, int depth = 0) {
    using enum NodeKind;
    constexpr int kDeepest = 64;
    if (node == kNoNode || depth > kDeepest) return;
    switch (view_.kind(node)) {
      case Binding: return add_variables(view_.as<ast::Binding>(node).pattern, into);
      case TypeDecl: {
        const ast::TypeDecl type(view_.tree(), node);
        const bool is_alias = type.representation == kNoNode;
        return add_with_members(type.name, is_alias ? type.manifest : type.representation, into,
                                depth);
      }
      case ConstructorDecl: {
        const ast::ConstructorDecl constructor(view_.tree(), node);
        return add_with_members(constructor.binder, constructor.inline_record, into, depth);
      }
      case ModuleDef:
      case ModuleSpec:
      case ModuleTypeDef: {
        const ast::ModuleDef module(view_.tree(), node);
        return add_with_members(module.binder, module.body, into, depth);
      }
      case Binder: return add_with_members(node, kNoNode, into, depth);
      case TagSpec:
        return add_with_members(view_.as<ast::TagSpec>(node).name, kNoNode, into, depth);
      case Sealed: return add(view_.as<ast::Sealed>(node).module, into, depth + 1);
      case With: return add(view_.as<ast::With>(node).module_type, into, depth + 1);
      case Functor:
      case FunctorType: return add(view_.as<ast::Functor>(node).body, into, depth + 1);
      case TypeExtension:
      case RecModules:
      case ExtendedDef:
      case LetDef:
      case TypeDef:
      case ExceptionDef:
      case ValueSpec:
      case External:
      case UnsupportedDef:
      case Variant:
      case TypeVariant:
      case RecordDecl:
      case FieldDecl:
      case Structure:
      case Signature:
      case Include:
      case IncludeSpec:
        for (const NodeId child : view_.tree().children(node)) add(child, into, depth + 1);
        return;
      default: return;
    }
  }

 private:
  void add_variables(NodeId pattern, std::vector<OutlineSymbol>& into) {
    for (const NodeId variable : pattern_variables(view_.tree(), pattern)) {
      add_with_members(variable, kNoNode, into, 0);
    }
  }

  void add_with_members(NodeId name, NodeId members, std::vector<OutlineSymbol>& into, int depth) {
    if (!is_declaration(view_, name) || view_.name(name).empty() ||
        view_.tree().name(name) == Symbol::Underscore) {
      return;
    }
    const TextRange selection = view_.name_range(name);
    const std::string sigil = view_.kind(name) == NodeKind::TagName ? "`" : "";
    OutlineSymbol symbol{.name = sigil + std::string(view_.name(name)),
                         .kind = written_kind(view_, name),
                         .range = view_.extent(declaration_around(view_, name)).cover(selection),
                         .selection = selection};
    if (symbol.kind == NameKind::Variable) {
      Type* type = declared_type(view_, name);
      symbol.kind = value_kind(view_, symbol.name, type);
      if (with_types_ && type != nullptr) symbol.detail = print_alone(view_.symbols(), type);
    }
    add(members, symbol.children, depth + 1);
    for (const OutlineSymbol& child : symbol.children)
      symbol.range = symbol.range.cover(child.range);
    into.push_back(std::move(symbol));
  }

  const ItemView& view_;
  bool with_types_;
};

template <class Wanted>
std::vector<OutlineSymbol> outline_of(Document& document, bool with_types, Wanted wanted) {
  // One list for each block that is open.
  std::vector<std::vector<OutlineSymbol>> lists(1);
  for (const auto& item : document.items()) {
    if (item->closes()) {
      std::vector<OutlineSymbol> members = std::move(lists.back());
      lists.pop_back();
      const Tree& opener = item->sees->opener->tree();
      const Symbol name = opener.name(ast::ModuleDef(opener, opener.root()).binder);
      if (name != Symbol::Underscore && name != Symbol::None)
        lists.back().back().children = std::move(members);
    } else if (item->opens() || wanted(*item)) {
      const ItemView view(document, *item);
      OutlineBuilder(view, with_types).add(item->tree().root(), lists.back());
      if (item->opens()) lists.emplace_back();
    }
  }
  return std::move(lists.front());
}

// Lower is closer; empty if the name does not hold the query's letters in order.
std::optional<int> distance_from_query(std::string_view name, std::string_view query) {
  const auto same = [](unsigned char a, unsigned char b) {
    return std::tolower(a) == std::tolower(b);
  };
  std::size_t matched = 0;
  for (const char letter : name) {
    if (matched < query.size() && same(letter, query[matched])) ++matched;
  }
  if (matched < query.size()) return std::nullopt;
  const auto* const run = std::search(name.begin(), name.end(), query.begin(), query.end(), same);
  if (run == name.begin()) return name.size() == query.size() ? 0 : 1;
  return run != name.end() ? 2 : 3;
}

bool declares_a_match(const Tree& tree, const SymbolTable& symbols, std::string_view query) {
  for (std::uint32_t i = 0; i < tree.size(); ++i) {
    const Node& node = tree[NodeId{i}];
    if ((is_declared_name(node.kind) || node.kind == NodeKind::TagName) &&
        distance_from_query(symbols.text(node.name), query)) {
      return true;
    }
  }
  return false;
}

struct SymbolMatch {
  int distance;
  WorkspaceSymbol symbol;
};

void collect_matches(const std::vector<OutlineSymbol>& outline, const std::string& container,
                     Document* document, std::string_view query, std::vector<SymbolMatch>& into) {
  for (const OutlineSymbol& symbol : outline) {
    if (const auto distance = distance_from_query(symbol.name, query)) {
      into.push_back(
          {*distance, {symbol.name, container, symbol.kind, document, symbol.selection}});
    }
    if (symbol.children.empty()) continue;
    collect_matches(symbol.children, container + "." + symbol.name, document, query, into);
  }
}

}  // namespace

std::vector<OutlineSymbol> document_symbols(Document& document) {
  return outline_of(document, true, [](const Item&) { return true; });
}

std::vector<WorkspaceSymbol> workspace_symbols(Workspace& workspace, std::string_view query,
                                               std::span<const std::string> more_paths) {
  std::vector<std::string> paths(more_paths.begin(), more_paths.end());
  for (const Document* document : workspace.documents()) {
    if (document->origin() != Document::Origin::Open) continue;
    const std::vector<std::string> beside = workspace.neighbours(*document);
    paths.insert(paths.end(), beside.begin(), beside.end());
  }
  for (const std::string& path : paths) (void)workspace.load(path);

  std::vector<SymbolMatch> matches;
  for (Document* document : workspace.documents()) {
    workspace.analyse(*document);
    const std::vector<OutlineSymbol> outline = outline_of(*document, false, [&](const Item& item) {
      return declares_a_match(item.tree(), workspace.symbols(), query);
    });
    collect_matches(outline, module_of_path(document->path()), document, query, matches);
  }

  constexpr std::size_t kMostSymbols = 256;
  const auto end = matches.begin() + std::min(matches.size(), kMostSymbols);
  const auto order = [](const SymbolMatch& match) {
    const WorkspaceSymbol& symbol = match.symbol;
    return std::tie(match.distance, symbol.name, symbol.document->path(), symbol.range);
  };
  std::partial_sort(
      matches.begin(), end, matches.end(),
      [&](const SymbolMatch& a, const SymbolMatch& b) { return order(a) < order(b); });
  std::vector<WorkspaceSymbol> symbols;
  std::transform(matches.begin(), end, std::back_inserter(symbols),
                 [](SymbolMatch& match) { return std::move(match.symbol); });
  return symbols;
}

}  // namespace camlet::ide
