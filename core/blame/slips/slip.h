#pragma once

// Well-known mistakes that can be told by their shape: habits of other languages, and places where
// OCaml reads the text otherwise than it was laid out. They need no ranking. A slip is believed
// once its fix has made the checker's complaint go away.

#include "core/blame/repair/proposal.h"

namespace camlet::blame {

struct Slip {
  const ExaminedItem* item = nullptr;
  TextRange range;
  std::string message;
  FixProposal fix;
  const ExaminedItem* fixed_item = item;
  bool is_certain = false;  // The message holds even if the fix uncovers other mistakes.
  bool is_guess = false;    // The message holds, but other fixes would check as well.
  std::vector<ItemDiagnostic::Related> related;
};

struct SlipSite {
  // The last slip added is returned, for the caller to add to.
  Slip& add(TextRange range, std::string message, std::string title,
            std::vector<TextEdit> edits) const;
  // With a fix that replaces the range.
  Slip& replace(TextRange range, std::string message, const std::string& text) const;
  [[nodiscard]] std::string_view spelling(Symbol name) const {
    return trials.store().symbols().text(name);
  }
  // What the name means before the item.
  [[nodiscard]] std::optional<Entry> look_up(Namespace space, std::string_view name) const;

  Trials& trials;
  const ExaminedItem& item;
  NodeId node;
  NodeId trouble;  // Where the checker complains, if that is in this item; else kNoNode.
  std::vector<Slip>& slips;
};

// Those that the site's node would be, likeliest first.
void find_slips(const SlipSite& site);

void find_foreign_names(const SlipSite& site);
void find_foreign_syntax(const SlipSite& site);
void find_call_slips(const SlipSite& site);
void find_data_slips(const SlipSite& site);
void find_label_slips(const SlipSite& site);
void find_mutation_slips(const SlipSite& site);
void find_format_slips(const SlipSite& site);
void find_layout_slips(const SlipSite& site);
void find_module_slips(const SlipSite& site);
// For a statement whose value is thrown away.
void find_statement_slips(const SlipSite& site);
// For a PatVar that makes later cases useless.
void find_pattern_name_slips(const SlipSite& site);

}  // namespace camlet::blame
