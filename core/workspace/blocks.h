#pragma once

// The scopes of a file. `module M = struct`, each member and `end` are items in one flat list, and
// the first and last of them enclose a block.

#include <functional>

#include "core/workspace/document.h"

namespace camlet {

// Gives the items from `first` on their blocks. Unless `to_the_end`, those from `last` on have the
// right ones already.
void assign_blocks(Document& document, std::size_t first, std::size_t last, bool to_the_end);

// Makes the closers that read this member, at any depth, infer again. Call it after the member's
// exports, or whether it is troubled, have changed.
void note_changed_member(const Item& member, bool exports_changed, bool trouble_changed);

// What a closer makes its module from. Empty for other items, or if a limit lost its names.
[[nodiscard]] std::optional<Enclosure> enclosure_of(const Item& closer);

// Visits the items whose exports are in scope before this one, nearest first, while `visit`
// returns true.
void for_each_item_in_scope(const Item& item, const std::function<bool(const Item&)>& visit);

}  // namespace camlet
