#include "core/blame/slips/slip.h"

#include <algorithm>

#include "core/blame/repair/parts.h"

namespace camlet::blame {

Slip& SlipSite::add(TextRange range, std::string message, std::string title,
                    std::vector<TextEdit> edits) const {
  std::ranges::stable_sort(edits, {}, &TextEdit::range);
  return slips.emplace_back(Slip{
      &item, range, std::move(message), {.title = std::move(title), .edits = std::move(edits)}});
}

Slip& SlipSite::replace(TextRange range, std::string message, const std::string& text) const {
  return add(range, std::move(message), title_for(text, "Rewrite it"), {{range, text}});
}

std::optional<Entry> SlipSite::look_up(Namespace space, std::string_view name) const {
  std::optional<Entry> entry =
      item.source().environment.find(space, trials.store().symbols().intern(name), 0);
  return entry && !entry->doubtful ? entry : std::nullopt;
}

void find_slips(const SlipSite& site) {
  if (site.item.tree()[site.node].has(flag::kBroken)) return;
  for (const auto find : {find_foreign_names, find_foreign_syntax, find_data_slips,
                          find_label_slips, find_mutation_slips, find_format_slips,
                          find_layout_slips, find_call_slips, find_module_slips}) {
    find(site);
  }
}

}  // namespace camlet::blame
