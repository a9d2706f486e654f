#include "core/blame/odd_signature.h"

#include <algorithm>

#include "core/messages/analyse_item.h"
#include "core/types/print/printer.h"

namespace camlet::blame {
namespace {

constexpr std::size_t kLargestTypeRewritten = 64;

// The one parameter or result that differs, or else the whole type.
TextEdit rewritten_type(TypeStore& store, const Tree& tree, NodeId written,
                        const Shortfall& shortfall) {
  TypeProbe probe(store);
  TextEdit whole{tree.range(written), TypePrinter(store.symbols()).print(shortfall.have.type)};
  std::vector<std::pair<NodeId, Type*>> differing;
  Type* own = probe.head(probe.instance(shortfall.have.type));
  Type* promised = probe.head(probe.instance(shortfall.needed));
  while (tree.kind(written) == NodeKind::TypeArrow && own->kind == TypeKind::Arrow &&
         promised->kind == TypeKind::Arrow && own->label() == promised->label() &&
         own->label().kind != LabelKind::Optional) {
    const ast::TypeArrow arrow(tree, written);
    if (!probe.bind(own->parameter(), promised->parameter()))
      differing.emplace_back(arrow.parameter, own->parameter());
    written = arrow.result;
    own = probe.head(own->result());
    promised = probe.head(promised->result());
  }
  if (!probe.bind(own, promised)) differing.emplace_back(written, own);
  if (differing.size() != 1) return whole;
  const auto [node, type] = differing.front();
  const auto is_variable = [&](Type* part) { return is_undecided(probe.form(part)); };
  if (std::ranges::any_of(parts_of(type, kLargestTypeRewritten), is_variable)) return whole;
  TypePrinter printer(store.symbols());
  const bool needs_parentheses = node != written && probe.form(type) == TypeForm::Function;
  return {tree.range(node), needs_parentheses ? printer.print_atom(type) : printer.print(type)};
}

}  // namespace

std::optional<Respecified> respecify(TypeStore& store, const ItemSource& signature,
                                     const Shortfall& shortfall) {
  const ItemInput& input = signature.input;
  const DefId def = shortfall.place.specification;
  if (shortfall.kind != Shortfall::Kind::Different || shortfall.wanted.space != Namespace::Value ||
      !shortfall.submodules.empty() || def.is_local() ||
      def.index >= signature.declarations.size() || input.tree.size() > Trials::kBudget / 16)
    return std::nullopt;
  const NodeId specification = Ancestry(input.tree).parent(signature.declarations[def.index]);
  if (input.tree.kind(specification) != NodeKind::ValueSpec) return std::nullopt;
  TextEdit edit =
      rewritten_type(store, input.tree, ast::ValueSpec(input.tree, specification).type, shortfall);

  const std::string text =
      std::string(input.text).replace(edit.range.start, edit.range.size(), edit.text);
  const ParsedItem parsed =
      ItemParser(text, input.dialect, store.symbols()).parse(0, input.context);
  if (parsed.length != text.size() || count_errors(parsed.diagnostics) > 0) return std::nullopt;
  TypedItem typed;
  analyse_item(store, signature.environment,
               {parsed.tree, text, input.dialect, input.key, input.context}, {.trial = true},
               typed);
  if (!typed.mistakes.empty()) return std::nullopt;
  return Respecified{std::move(edit), typed.exports};
}

bool uses_need_own_type(Trials& trials, const Shortfall& shortfall) {
  Entry promised = shortfall.have;
  promised.type = shortfall.needed;
  return trials.ripple(promised.def.item, {&promised, 1}).broken > 0;
}

}  // namespace camlet::blame
