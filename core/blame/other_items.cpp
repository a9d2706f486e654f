#include "core/blame/other_items.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/blame/locate/overlay.h"
#include "core/blame/odd_signature.h"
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
      if (of_structure && shortfall.kind == Shortfall::Kind::Different)
        blame_signature(shortfall, diagnostic);
    }
    return of_structure;
  }

  std::vector<ItemKey> explained;  // As in ItemReport.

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

  // Leaves in `result_` what the closer makes of these members and seals.
  void close_again(Enclosure inside) {
    class Changed final : public Overlay {
     public:
      Changed(Environment& base, const ChangedExports& none, Enclosure inside)
          : Overlay(base, none), inside_(std::move(inside)) {}
      std::optional<Enclosure> enclosure() override { return inside_; }

     private:
      Enclosure inside_;
    };
    const ChangedExports none;
    Changed environment(failing_.environment, none, std::move(inside));
    analyse_item(surroundings_.store(), environment, failing_.input, {.trial = true}, result_);
  }

  // Whether the module suits its signature better once the item that holds that has these exports.
  bool is_mended_by(ItemKey signature, std::vector<Entry> exports) {
    if (signature != inside_->opener_key) {
      // Another module may suit the signature as it is.
      if (surroundings_.users_of(signature).size() > 1) return false;
      ChangedExports changes;
      changes.add(exports);
      Overlay environment(opener_->environment, changes);
      analyse_item(surroundings_.store(), environment, opener_->input, {.trial = true}, result_);
      exports = result_.exports;
    }
    if (exports.size() != inside_->opener_exports.size()) return false;
    // The members know a functor's parameters by the identities that they had.
    for (std::size_t index = 0; index < exports.size(); ++index) {
      if (exports[index].space == Namespace::Module)
        exports[index] = inside_->opener_exports[index];
    }
    Enclosure inside = *inside_;
    inside.opener_exports = exports;
    close_again(std::move(inside));
    return result_.mistakes.size() < typed_.mistakes.size();
  }

  // Moves the error to the `val` if the definition and its uses agree.
  void blame_signature(const Shortfall& shortfall, ItemDiagnostic& diagnostic) {
    const ItemKey holder = shortfall.place.specification.item;
    const std::optional<ItemSource> signature = surroundings_.earlier_item(holder);
    if (!signature || !surroundings_.earlier_item(shortfall.have.def.item) ||
        respecified_++ >= kMostRespecified)
      return;
    std::optional<Respecified> fix = respecify(surroundings_.store(), *signature, shortfall);
    if (!fix || !is_mended_by(holder, std::move(fix->exports))) return;
    Trials trials(surroundings_, typed_);
    const Ripple outside = trials.ripple(failing_.input.key, result_.exports);
    if (outside.broken > 0 || (outside.mended == 0 && !uses_need_own_type(trials, shortfall)))
      return;
    const ItemRange place{fix->edit.range, holder};
    const std::string name = code_span(surroundings_.store().symbols().text(shortfall.have.name));
    diagnostic.message = "The signature says " +
                         short_quote(place.range.in(signature->input.text)).value_or("this type") +
                         ", but the definition of " + name + " and its uses agree on " +
                         code_span(fix->edit.text) + ".";
    diagnostic.related = {{diagnostic.range, name + " is defined here."}};
    diagnostic.suspects = {std::exchange(diagnostic.range, place)};
    diagnostic.fixes = {{"Write " + code_span(fix->edit.text), {{place, fix->edit.text}}}};
    for (const ItemRange& error : outside.cleared) {
      explained.push_back(error.item);
      if (diagnostic.related.size() < 3)
        diagnostic.related.push_back({error, "It shows here too."});
    }
  }

  bool is_mended_by_renaming(const Entry& member, Symbol name) {
    if (renamings_tried_++ >= kMostRenamings) return false;
    Enclosure inside = *inside_;
    std::ranges::find(inside.members, member)->name = name;
    close_again(std::move(inside));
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
  std::size_t respecified_ = 0;
};

}  // namespace

bool point_into_other_items(Surroundings& surroundings, TypedItem& typed,
                            std::vector<ItemKey>& explained) {
  OtherItems others(surroundings, typed);
  bool is_done = false;
  for (std::size_t index = 0; index < typed.mistakes.size(); ++index)
    is_done |= others.improve(typed.findings->problems[index], typed.diagnostics[index]);
  explained = std::move(others.explained);
  return is_done;
}

}  // namespace camlet::blame
