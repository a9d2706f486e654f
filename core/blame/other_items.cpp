#include "core/blame/other_items.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/blame/locate/overlay.h"
#include "core/infer/findings.h"
#include "core/messages/analyse_item.h"
#include "core/messages/signatures.h"
#include "core/messages/spelling.h"
#include "core/syntax/ast.h"
#include "core/syntax/navigate.h"

namespace camlet::blame {
namespace {

class OtherItems {
 public:
  OtherItems(Surroundings& surroundings, const TypedItem& typed)
      : surroundings_(surroundings),
        typed_(typed),
        failing_(surroundings.failing_item()),
        inside_(closes() ? failing_.environment.enclosure() : std::nullopt),
        opener_(inside_ ? surroundings.source_of(inside_->opener_key) : std::nullopt) {}

  // Returns whether the diagnostic is about the structure that the item closes.
  bool improve(const Finding& finding, ItemDiagnostic& diagnostic) {
    const bool of_structure = opener_ && finding.node == failing_.input.tree.root();
    if (const auto* twice = std::get_if<problem::DefinedTwice>(&finding.problem)) {
      relate(diagnostic, twice->first, kFirstDefinedHere);
    } else if (const auto* hidden = std::get_if<problem::HiddenTypeEscapes>(&finding.problem)) {
      if (of_structure) diagnostic.range = place_inside(hidden->declaration);
    } else if (const auto* unmet = std::get_if<problem::SignatureNotMet>(&finding.problem)) {
      const Shortfall& shortfall = unmet->shortfall;
      relate(diagnostic, shortfall.place.specification, kSignatureAsksHere);
      if (of_structure) diagnostic.range = place_inside(shortfall.place.implementation);
      if (of_structure && shortfall.kind == Shortfall::Kind::Missing &&
          shortfall.submodules.empty())
        find_misspelling(shortfall.wanted, diagnostic);
    }
    return of_structure;
  }

 private:
  [[nodiscard]] bool closes() const {
    return failing_.input.tree.kind(failing_.input.tree.root()) == NodeKind::StructureEnd;
  }

  // Empty unless it is declared in another item of the file.
  std::optional<ItemRange> place_of(DefId def, std::uint64_t after = 0) {
    if (def.is_local() || def.item == failing_.input.key) return std::nullopt;
    const std::optional<ItemSource> source = surroundings_.source_of(def.item);
    if (!source || source->order <= after || def.index >= source->declarations.size())
      return std::nullopt;
    return ItemRange{source->input.tree.range(source->declarations[def.index]), def.item};
  }

  // What no member stands for goes on the word `struct`.
  ItemRange place_inside(DefId def) {
    const Tree& tree = *inside_->opener;
    return place_of(def, opener_->order)
        .value_or(ItemRange{tree.range(ast::opened_structure(tree)), inside_->opener_key});
  }

  void relate(ItemDiagnostic& diagnostic, DefId def, const char* label) {
    if (const auto place = place_of(def)) diagnostic.related.push_back({*place, label});
  }

  void find_misspelling(const Entry& wanted, ItemDiagnostic& diagnostic) {
    const SymbolTable& symbols = surroundings_.store().symbols();
    const std::string_view name = symbols.text(wanted.name);
    for (auto member = inside_->members.rbegin(); member != inside_->members.rend(); ++member) {
      const std::string_view own = symbols.text(member->name);
      if (member->space != wanted.space || member->opened || !is_misspelling(own, name)) continue;
      const std::optional<ItemRange> place = place_of(member->def, opener_->order);
      if (!place || !is_mended_by_renaming(*member, wanted.name)) continue;
      diagnostic.range = *place;
      diagnostic.message = word_misspelt_member(name, own);
      ItemDiagnostic::Fix fix{.title = "Rename it to " + code_span(name), .preferred = true};
      if (rename(*member, wanted.name, fix)) diagnostic.fixes = {std::move(fix)};
      return;
    }
  }

  bool is_mended_by_renaming(const Entry& member, Symbol name) {
    class Renamed final : public Overlay {
     public:
      Renamed(Environment& base, const ChangedExports& none, Enclosure inside)
          : Overlay(base, none), inside_(std::move(inside)) {}
      std::optional<Enclosure> enclosure() override { return inside_; }

     private:
      Enclosure inside_;
    };
    if (renamings_tried_++ >= kMostRenamings) return false;
    Enclosure inside = *inside_;
    std::ranges::find(inside.members, member)->name = name;
    const ChangedExports none;
    Renamed environment(failing_.environment, none, std::move(inside));
    analyse_item(surroundings_.store(), environment, failing_.input, {.trial = true}, result_);
    // Another name that the signature wants would go missing in its turn.
    return std::ranges::count_if(result_.findings->problems, is_missing) <
           std::ranges::count_if(typed_.findings->problems, is_missing);
  }

  static bool is_missing(const Finding& finding) {
    const auto* unmet = std::get_if<problem::SignatureNotMet>(&finding.problem);
    return unmet != nullptr && unmet->shortfall.kind == Shortfall::Kind::Missing;
  }

  // Fails if not all its uses are known, or if the new name could mean something else at one.
  bool rename(const Entry& member, Symbol name, ItemDiagnostic::Fix& fix) {
    const SymbolTable& symbols = surroundings_.store().symbols();
    std::vector<ItemSource> sources = surroundings_.users_of(member.def.item);
    if (sources.size() >= Surroundings::kMostUsers && sources.back().order < failing_.order)
      return false;
    if (auto own = surroundings_.source_of(member.def.item)) sources.push_back(*own);
    for (const ItemSource& source : sources) {
      const Tree& tree = source.input.tree;
      if (source.order >= failing_.order) continue;
      if (mentions(tree, name)) return false;
      analyse_item(surroundings_.store(), source.environment, source.input, {.trial = true},
                   result_);
      for (std::uint32_t index = 0; index < tree.size(); ++index) {
        const NodeId node{index};
        if (tree[node].has(flag::kPunned) && tree.name(tree.child(node, 0)) == member.name)
          return false;
        if (tree.name(node) != member.name || result_[node].def != member.def) continue;
        fix.edits.push_back(
            {{name_range(tree, node, symbols), source.input.key}, std::string(symbols.text(name))});
      }
    }
    return true;
  }

  static constexpr int kMostRenamings = 8;

  Surroundings& surroundings_;
  const TypedItem& typed_;
  ItemSource failing_;
  std::optional<Enclosure> inside_;
  std::optional<ItemSource> opener_;
  TypedItem result_;
  int renamings_tried_ = 0;
};

}  // namespace

bool point_into_other_items(Surroundings& surroundings, TypedItem& typed) {
  OtherItems others(surroundings, typed);
  bool is_done = false;
  for (std::size_t index = 0; index < typed.mistakes.size(); ++index)
    is_done |= others.improve(typed.findings->problems[index], typed.diagnostics[index]);
  return is_done;
}

}  // namespace camlet::blame
