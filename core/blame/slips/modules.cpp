// Slips between a structure and its signature.

#include "core/base/strings.h"
#include "core/blame/slips/slip.h"
#include "core/infer/findings.h"
#include "core/messages/signatures.h"
#include "core/messages/spelling.h"

namespace camlet::blame {
namespace {

// A definition whose name is nearly the one that the signature asks for.
void misspelt_member(const SlipSite& site, const Entry& wanted) {
  const ExaminedItem& item = site.item;
  const std::string_view name = site.spelling(wanted.name);

  for (const NodeId declared : item.typed().declarations) {
    const bool is_value = item.kind(declared) == NodeKind::PatVar;
    const std::string_view own = item.text(declared);
    if (is_value != (wanted.space == Namespace::Value) ||
        !item.range(site.node).contains(item.range(declared)) || !is_misspelling(own, name)) {
      continue;
    }
    std::vector<TextEdit> edits;
    for (const NodeId node : subtree(item.tree(), site.node)) {
      if (is_name(item.kind(node)) && item.typed()[node].def == item.typed()[declared].def &&
          item.text(node) == own) {
        edits.push_back({item.range(node), std::string(name)});
      }
    }
    site.add(item.range(declared), word_misspelt_member(name, own),
             "Rename it to " + code_span(name), std::move(edits))
        .is_certain = true;
  }
}

}  // namespace

void find_module_slips(const SlipSite& site) {
  if (!site.item.has_mistake(site.node, Code::SignatureMismatch)) return;
  for (const Finding& finding : site.item.typed().findings->problems) {
    const auto* unmet = std::get_if<problem::SignatureNotMet>(&finding.problem);
    if (finding.node == site.node && unmet != nullptr &&
        unmet->shortfall.kind == Shortfall::Kind::Missing) {
      misspelt_member(site, unmet->shortfall.wanted);
    }
  }
}

}  // namespace camlet::blame
