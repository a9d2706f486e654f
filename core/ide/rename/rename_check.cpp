#include "core/ide/rename/rename_check.h"

#include <algorithm>
#include <set>
#include <tuple>

#include "core/base/strings.h"
#include "core/ide/support/labels.h"
#include "core/ide/support/name_edit.h"
#include "core/ide/support/scratch_workspace.h"
#include "core/ide/support/signature_links.h"

namespace camlet::ide {
namespace {

// Where a name is declared, in terms that two workspaces agree on and a rename leaves unchanged:
// the file, the item's position in it, and the position among the item's declared names.
using DeclarationPlace = std::tuple<std::string_view, std::size_t, std::size_t>;

class DeclarationPlaces {
 public:
  explicit DeclarationPlaces(Workspace& workspace) : workspace_(workspace) {}

  DeclarationPlace of(DefId def) {
    const auto location = def.exists() ? workspace_.locate(def) : std::nullopt;
    if (!location) return {};
    Document& document = *location->document;
    if (location->item == nullptr) return {document.path(), 0, 0};
    return {document.path(), document.position_of(*location->item),
            positions_in(*location->item)[index_of(location->node)]};
  }

  std::set<std::pair<DeclarationPlace, DeclarationPlace>> links_of(Document& document) {
    std::set<std::pair<DeclarationPlace, DeclarationPlace>> links;
    for (const SignatureLink& link : all_links(document)) {
      links.emplace(of(link.implementation), of(link.specification));
    }
    return links;
  }

 private:
  const std::vector<std::uint32_t>& positions_in(const Item& item) {
    std::vector<std::uint32_t>& positions = positions_[&item];
    if (!positions.empty()) return positions;
    const ItemView view(*item.document, item);
    positions.resize(view.tree().size());
    std::uint32_t count = 0;
    for (const NodeId node : view.subtree(view.tree().root())) {
      if (is_declared_name(view.kind(node))) positions[index_of(node)] = ++count;
    }
    return positions;
  }

  Workspace& workspace_;
  std::unordered_map<const Item*, std::vector<std::uint32_t>> positions_;
};

// Writing out a pun may add parentheses to the tree, and nothing else.
std::vector<NodeId> nodes_without_parentheses(const ItemView& view) {
  std::vector<NodeId> nodes = view.subtree(view.tree().root());
  std::erase_if(nodes, [&](NodeId node) { return view.tree().unparen(node) != node; });
  return nodes;
}

std::size_t error_count(const Item& item) {
  const auto is_error = [](const ItemDiagnostic& diagnostic) { return diagnostic.is_error(); };
  return std::count_if(item.diagnostics.begin(), item.diagnostics.end(), is_error) +
         std::count_if(item.parsed.diagnostics.begin(), item.parsed.diagnostics.end(), is_error);
}

class RenameComparison {
 public:
  RenameComparison(Document& before, Document& after, std::string_view old_name,
                   std::string_view new_name)
      : before_(before),
        after_(after),
        old_name_(old_name),
        new_name_(new_name),
        places_before_(before.workspace()),
        places_after_(after.workspace()) {}

  std::optional<Refusal> run() {
    if (before_.items().size() != after_.items().size()) return regrouped(0);
    SymbolTable& symbols = before_.workspace().symbols();
    const Symbol old_symbol = symbols.intern(old_name_);
    const Symbol new_symbol = symbols.intern(new_name_);
    for (std::size_t i = 0; i < before_.items().size(); ++i) {
      const Item& item = *before_.items()[i];
      if (!mentions(item.tree(), old_symbol) && !mentions(item.tree(), new_symbol)) continue;
      auto refusal = compare(ItemView(before_, item), ItemView(after_, *after_.items()[i]));
      if (refusal) return refusal;
    }
    if (auto refusal = new_error()) return refusal;
    if (places_before_.links_of(before_) == places_after_.links_of(after_)) return std::nullopt;
    return Refusal{"A signature already specifies " + code_span(new_name_) +
                   ", and would then describe another definition."};
  }

 private:
  std::optional<Refusal> compare(const ItemView& before, const ItemView& after) {
    const std::vector<NodeId> old_nodes = nodes_without_parentheses(before);
    const std::vector<NodeId> new_nodes = nodes_without_parentheses(after);
    const auto same_shape = [&](NodeId old_node, NodeId new_node) {
      return before.kind(old_node) == after.kind(new_node) &&
             before.tree()[old_node].child_count == after.tree()[new_node].child_count &&
             (before.tree().name(old_node) == Symbol::None || before.name(old_node) == old_name_ ||
              before.name(old_node) == after.name(new_node));
    };
    if (!std::equal(old_nodes.begin(), old_nodes.end(), new_nodes.begin(), new_nodes.end(),
                    same_shape)) {
      return regrouped(before.range(before.tree().root()).start);
    }
    for (std::size_t i = 0; i < old_nodes.size(); ++i) {
      const NodeInfo& old_info = before.info(old_nodes[i]);
      const NodeInfo& new_info = after.info(new_nodes[i]);
      const auto where = [&] { return line_and_file(before_, before.range(old_nodes[i]).start); };
      if (is_name(before.kind(old_nodes[i])) &&
          places_before_.of(old_info.def) != places_after_.of(new_info.def)) {
        const std::string_view name = before.name(old_nodes[i]);
        return Refusal{"The " + code_span(name) + " on " + where() +
                       (name == old_name_ ? " would then refer to another " + code_span(new_name_)
                                          : " would then refer to something else") +
                       "."};
      }
      // A function with a polymorphic result accepts a label that it does not have.
      if (before.kind(old_nodes[i]) == NodeKind::Apply &&
          arrows_of(before, old_info.type).size() != arrows_of(after, new_info.type).size()) {
        return Refusal{"The call on " + where() + " would then have another type."};
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] Refusal regrouped(Offset offset) const {
    return {"With the name " + code_span(new_name_) + ", the code from " +
            line_and_file(before_, offset) + " on would group differently."};
  }

  std::optional<Refusal> new_error() {
    for (std::size_t i = 0; i < before_.items().size(); ++i) {
      const Item& item = *after_.items()[i];
      if (error_count(item) <= error_count(*before_.items()[i])) continue;
      const auto& list = item.diagnostics.empty() ? item.parsed.diagnostics : item.diagnostics;
      const auto error = std::find_if(list.rbegin(), list.rend(),
                                      [](const ItemDiagnostic& each) { return each.is_error(); });
      const Offset root = item.tree().range(item.tree().root()).start;
      return error_at(after_.start_of(item) + root, error == list.rend() ? "" : error->message);
    }
    // What is left is a mismatch with the `.mli`, which belongs to no item.
    if (before_.interface_links().empty()) return std::nullopt;
    const auto mismatches = [](Document& document) {
      std::vector<Diagnostic> list = document.diagnostics().diagnostics;
      std::erase_if(list,
                    [](const Diagnostic& each) { return each.code != Code::SignatureMismatch; });
      return list;
    };
    const std::vector<Diagnostic> now = mismatches(after_);
    if (now.empty() || now.size() <= mismatches(before_).size()) return std::nullopt;
    return error_at(now.back().range.start, now.back().message);
  }

  [[nodiscard]] Refusal error_at(Offset offset, const std::string& message) const {
    return {"The name " + code_span(new_name_) + " would cause an error near " +
            line_and_file(after_, offset) + ". " + message.substr(0, message.find('\n'))};
  }

  Document& before_;
  Document& after_;
  std::string_view old_name_;
  std::string_view new_name_;
  DeclarationPlaces places_before_;
  DeclarationPlaces places_after_;
};

}  // namespace

std::string line_and_file(const Document& document, Offset offset) {
  const std::string& path = document.path();
  return "line " + std::to_string(document.buffer().line_of(offset) + 1) + " of " +
         code_span(path.substr(path.rfind('/') + 1));
}

std::optional<Refusal> check_rename(std::span<Document* const> documents,
                                    std::span<const DocumentEdits> changes,
                                    std::string_view old_name, std::string_view new_name) {
  ScratchWorkspace scratch(documents.front()->workspace());
  for (const auto& [document, edits] : changes) {
    scratch.change(document->path(), with_edits(document->text(), edits), document->dialect());
  }
  for (Document* document : documents) {
    auto refusal =
        RenameComparison(*document, scratch.analysed(*document), old_name, new_name).run();
    if (refusal) return refusal;
  }
  return std::nullopt;
}

}  // namespace camlet::ide
