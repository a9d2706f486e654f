#include "core/ide/navigation/selection_ranges.h"

#include "core/ide/support/item_view.h"

namespace camlet::ide {

std::vector<TextRange> selection_ranges(Document& document, Offset offset) {
  constexpr std::size_t kMostSteps = 100;
  std::vector<TextRange> ranges;
  const auto widen = [&](TextRange range) {
    const bool wider = ranges.empty() || (range.contains(ranges.back()) && range != ranges.back());
    if (wider && range.touches(offset)) ranges.push_back(range);
  };

  Views views(document.workspace());
  if (const ItemView* view = views.touching(document, offset)) {
    auto token = view->token_at(offset);
    if (!token && offset > 0) token = view->token_at(offset - 1);
    if (token) widen(token->range);
    const auto widen_from = [&](const ItemView& holder, NodeId node) {
      for (; node != kNoNode && ranges.size() < kMostSteps; node = holder.parent(node))
        widen(holder.extent(node));
      widen(holder.extent(holder.tree().root()));
    };
    widen_from(*view, view->covering(token ? token->range : TextRange{offset, offset}));
    for (const Item* opener = view->item()->sees->opener; opener != nullptr;
         opener = opener->sees->opener)
      widen_from(views.of(*opener), ast::opened_structure(opener->tree()));
  }
  widen({0, document.buffer().size()});
  return ranges;
}

}  // namespace camlet::ide
