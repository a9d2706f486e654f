#include "core/present/selection.h"

#include "core/syntax/navigate.h"

namespace camlet {
namespace {

Selection selection_of(const Document& document, const Item& item, NodeId node) {
  return {&item, node, item.tree().range(node).shifted(document.start_of(item))};
}

// The expression of an Eval, or the last binding of a LetDef that starts at or before `offset`.
NodeId part_at(const Tree& tree, NodeId definition, Offset offset) {
  const NodeKind kind = tree.kind(definition);
  if (kind != NodeKind::Eval && kind != NodeKind::LetDef) return kNoNode;
  NodeId chosen = kNoNode;
  for (const NodeId part : tree.children(definition)) {
    if (chosen == kNoNode || tree.range(part).start <= offset) chosen = part;
  }
  return chosen;
}

// A cursor just after an item's last token is in the next item's leading blanks.
const Item& item_touching(const Document& document, Offset offset) {
  const std::size_t index = document.item_index_at(offset);
  const Item& item = *document.items()[index];
  const Offset start = document.start_of(item);
  const Tree& tree = item.tree();
  const bool in_blanks =
      tree.kind(tree.root()) == NodeKind::Empty || tree.range(tree.root()).start > 0;
  return index > 0 && offset == start && in_blanks ? *document.items()[index - 1] : item;
}

TextRange without_blanks(TextRange range, std::string_view text) {
  constexpr std::string_view kBlanks = " \t\r\n";
  const std::string_view selected = range.in(text);
  const std::size_t first = selected.find_first_not_of(kBlanks);
  if (first == std::string_view::npos) return {range.start, range.start};
  return {static_cast<Offset>(range.start + first),
          static_cast<Offset>(range.start + selected.find_last_not_of(kBlanks) + 1)};
}

}  // namespace

std::optional<Selection> select_top_level(const Document& document,
                                          std::optional<Offset> position) {
  const auto items = document.items();
  if (position && !items.empty()) {
    const Offset offset = std::min(*position, document.buffer().size());
    const Item& item = item_touching(document, offset);
    const NodeId node = part_at(item.tree(), item.tree().root(), offset - document.start_of(item));
    if (node == kNoNode) return std::nullopt;
    return selection_of(document, item, node);
  }
  for (std::size_t i = items.size(); i-- > 0;) {
    const Item& item = *items[i];
    const NodeId node = part_at(item.tree(), item.tree().root(), item.parsed.length);
    if (node != kNoNode && item.is_top_level()) return selection_of(document, item, node);
  }
  return std::nullopt;
}

std::vector<Selection> select_around(const Document& document, TextRange range) {
  if (document.items().empty()) return {};
  const Offset end = std::min(range.end, document.buffer().size());
  const TextRange wanted = without_blanks({std::min(range.start, end), end}, document.text());
  const Item& item = item_touching(document, wanted.start);
  const Tree& tree = item.tree();
  const Offset start = document.start_of(item);
  const TextRange within{wanted.start - start, wanted.end - start};

  const Ancestry ancestry(tree);
  std::vector<Selection> around;
  const auto add = [&](NodeId node) {
    if (node == kNoNode || (!around.empty() && around.back().node == node)) return;
    around.push_back(selection_of(document, item, node));
  };
  for (NodeId node = tree.root(); node != kNoNode; node = child_covering(tree, node, within)) {
    const NodeKind kind = tree.kind(node);
    if (kind == NodeKind::Parameters || ancestry.in_pattern(node)) break;
    const bool stands_alone = kind == NodeKind::Binding || ancestry.is_written_as_expression(node);
    if (stands_alone && ancestry.parent_kind(node) != NodeKind::OperatorBinding) add(node);
    add(part_at(tree, node, within.start));
  }
  return around;
}

std::optional<Selection> select_smallest(const Document& document, std::optional<TextRange> range) {
  if (!range) return select_top_level(document, std::nullopt);
  const std::vector<Selection> around = select_around(document, *range);
  return around.empty() ? std::nullopt : std::optional(around.back());
}

}  // namespace camlet
