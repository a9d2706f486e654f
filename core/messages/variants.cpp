#include "core/messages/variants.h"

#include <algorithm>

#include "core/base/strings.h"

namespace camlet {
namespace {

std::string tag_text(const SymbolTable& symbols, const Type* tag) {
  return "`" + std::string(symbols.text(tag->name));
}

// A row's own order is that in which the names were first seen, which edits change.
std::vector<const Type*> tags_by_name(const SymbolTable& symbols, const Row& row) {
  std::vector<const Type*> tags(row.tags().begin(), row.tags().end());
  std::ranges::sort(tags, {}, [&](const Type* tag) { return symbols.text(tag->name); });
  return tags;
}

std::string allowed_tags(const SymbolTable& symbols, Row row) {
  std::vector<std::string> names;
  for (const Type* tag : tags_by_name(symbols, row)) names.push_back(tag_text(symbols, tag));
  if (names.empty()) return "no tag is";
  return "only " + code_list(names, "and") + (names.size() == 1 ? " is" : " are");
}

}  // namespace

std::string explain_rows(const SymbolTable& symbols, Type* found, Type* expected) {
  TypeArena arena;
  const std::optional<Row> ours = found == nullptr ? std::nullopt : row_of(arena, found);
  const std::optional<Row> theirs = expected == nullptr ? std::nullopt : row_of(arena, expected);
  if (!ours || !theirs) return {};
  for (const Type* tag : tags_by_name(symbols, *ours)) {
    const Type* const twin = theirs->find_tag(tag->name);
    const std::string name = code_span(tag_text(symbols, tag));
    if (twin == nullptr && theirs->closed() && (tag->row.required || tag->row.matched)) {
      return "The tag " + name + " is not allowed here: " + allowed_tags(symbols, *theirs) + ".";
    }
    if (twin != nullptr && twin->row.constant != tag->row.constant) {
      return "The tag " + name +
             (twin->row.constant ? " takes no argument here." : " needs an argument here.");
    }
  }
  for (const Type* tag : tags_by_name(symbols, *theirs)) {
    if (!tag->row.required || !ours->closed() || ours->find_tag(tag->name) != nullptr) continue;
    return "The tag " + code_span(tag_text(symbols, tag)) + " must be allowed, but " +
           allowed_tags(symbols, *ours) + ".";
  }
  if (ours->is_fixed() || theirs->is_fixed())
    return "One of them is private or quantified, so its tags cannot be changed.";
  return ours->closed() && theirs->closed() ? "They have no tag in common." : "";
}

NodeId closer_of(const TypedItem& typed, Type* row) {
  for (const ClosedRow& each : typed.closed_rows) {
    if (latest(each.variant) == latest(row)) return each.site;
  }
  return kNoNode;
}

}  // namespace camlet
