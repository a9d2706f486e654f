#include "core/blame/repair/unbound.h"

#include <algorithm>
#include <array>

#include <set>

#include "core/base/strings.h"
#include "core/blame/explain.h"
#include "core/messages/spelling.h"
#include "core/syntax/lex/literal.h"
#include "core/types/modules/members.h"
#include "core/types/print/printer.h"

namespace camlet::blame {
namespace {

constexpr std::size_t kOuterNames = 2'000;
constexpr std::size_t kOwnModules = 8;
constexpr std::size_t kSpellingsTried = 6;
constexpr std::size_t kSpellingsOffered = 3;
constexpr std::size_t kShortestSureName = 3;
constexpr std::size_t kFitsListed = 5;

constexpr std::array<std::string_view, 4> kEverydayModules{"List", "String", "Array", "Printf"};

std::optional<Namespace> namespace_of(NodeKind kind) {
  switch (kind) {
    case NodeKind::Var: return Namespace::Value;
    case NodeKind::ConstructorName: return Namespace::Constructor;
    case NodeKind::FieldName: return Namespace::Field;
    case NodeKind::TypeName: return Namespace::Type;
    case NodeKind::ModuleName: return Namespace::Module;
    case NodeKind::ModuleTypeName: return Namespace::ModuleType;
    default: return std::nullopt;
  }
}

// A function whose result has any type, such as `failwith` or `fst`, fits far more than it suits.
bool fits_by_accident(TypeProbe& probe, Type* scheme, Type* wanted) {
  const std::size_t arity = probe.arity(scheme);
  if (arity == 0 || probe.head(probe.result_after(scheme, arity))->kind != TypeKind::Bound)
    return false;
  const bool diverges = arity == 1 && !probe.head(scheme)->parameter()->open;
  return diverges || arity < probe.arity(wanted);
}

}  // namespace

bool NameAdviser::advises_on(Code code) {
  return code == Code::TypedHole || code == Code::UnboundValue || code == Code::UnboundField ||
         code == Code::UnboundConstructor || code == Code::UnboundType ||
         code == Code::UnboundModule;
}

std::vector<std::uint32_t> NameAdviser::advise(std::uint32_t mistake, ItemDiagnostic& diagnostic) {
  const std::vector<Mistake>& mistakes = trials_.mistakes();
  const NodeId node = mistakes[mistake].node;
  if (node == kNoNode) return {};
  if (item_.kind(node) == NodeKind::Hole) describe_hole(node, diagnostic, mistake);
  const std::optional<Namespace> space = namespace_of(item_.kind(node));
  if (!space) return {};

  if (*space == Namespace::Value) {
    state_needed_type(node, diagnostic);
    const std::optional<FixProposal> rec = propose_rec(item_, node);
    const EditResult* result = rec ? trials_.edited(item_, rec->edits) : nullptr;
    // The name was meant to be recursive even if that uncovers other mistakes.
    if (result != nullptr && !result->outcome.keeps(mistake)) {
      diagnostic.message += "\n" + rec->hint;
      offer(diagnostic, trials_, item_, *rec, true);
      std::vector<std::uint32_t> others;
      for (std::uint32_t index = mistake + 1; index < mistakes.size(); ++index) {
        if (mistakes[index].code == Code::UnboundValue && !result->outcome.keeps(index))
          others.push_back(index);
      }
      return others;
    }
  }
  suggest_spellings(mistake, *space, diagnostic);
  // `Map.empty`.
  const NodeId qualifier = item_.tree().qualifier(node);
  Path* module = qualifier == kNoNode ? nullptr : item_.typed()[qualifier].path;
  if (module != nullptr && diagnostic.fixes.empty() &&
      (item_.text(qualifier) == "Map" || item_.text(qualifier) == "Set") &&
      find_member(module, Namespace::Module, trials_.store().symbols().intern("Make"))) {
    diagnostic.message +=
        "\nFirst make a module for one type of key, as in " +
        code_span("module M = " + std::string(item_.text(qualifier)) + ".Make (String)") + ".";
  }
  return {};
}

void NameAdviser::describe_hole(NodeId hole, ItemDiagnostic& diagnostic, std::uint32_t mistake) {
  const SymbolTable& symbols = trials_.store().symbols();
  const std::vector<Entry> names = visible(hole, Namespace::Value);
  const TypedItem& probed = trials_.last(item_);
  // The item's own names have the types of the trial that listed them.
  Type* wanted = (names.empty() ? item_.typed() : probed)[hole].type;
  if (wanted == nullptr) return;
  TypeProbe probe(trials_.store());
  const bool takes_anything = is_undecided(probe.form(wanted));
  diagnostic.message = takes_anything ? "This hole can have any type."
                                      : "This hole needs a value of type " +
                                            code_span(TypePrinter(symbols).print(wanted)) + ".";

  std::vector<std::string> guesses;
  std::set<Symbol> seen;
  for (const Entry& entry : names) {
    if (guesses.size() == 2 * kFitsListed) break;
    if (entry.type == nullptr || entry.doubtful || !seen.insert(entry.name).second) continue;
    if (takes_anything && entry.def.item != item_.input().key) break;
    const std::string_view name = symbols.text(entry.name);
    if (name.starts_with('_') || name.starts_with('~') || entry.name == Symbol::Anything) continue;
    if (probe.form(entry.type) == TypeForm::Unknown) continue;
    if (fits_by_accident(probe, entry.type, wanted)) continue;
    if (probe.fits(probe.instance(entry.type), wanted)) {
      guesses.push_back(print_value_name(symbols, entry.name));
    }
  }
  std::vector<std::string> fits;
  for (const std::string& name : guesses) {
    const FixProposal proposal{.title = "Fill the hole with " + code_span(name),
                               .edits = {{item_.range(hole), name}}};
    if (fits.size() == kFitsListed || !mends(mistake, proposal.edits)) continue;
    offer(diagnostic, trials_, item_, proposal);
    fits.push_back(name);
  }
  if (!fits.empty())
    diagnostic.message += "\nNames in scope that fit: " + code_list(fits, "and") + ".";
}

void NameAdviser::state_needed_type(NodeId name, ItemDiagnostic& diagnostic) const {
  Type* needed = item_.typed()[name].type;
  if (is_undecided(TypeProbe(trials_.store()).form(needed))) return;
  TypePrinter printer(trials_.store().symbols());
  diagnostic.message += " Its use needs the type " + code_span(printer.print(needed)) + ".";
}

void NameAdviser::suggest_spellings(std::uint32_t mistake, Namespace space,
                                    ItemDiagnostic& diagnostic) {
  const NodeId node = trials_.mistakes()[mistake].node;
  std::vector<std::string> guesses = similar_names(node, space);
  if (space == Namespace::Value) {
    for (std::string& name : library_names(node)) guesses.push_back(std::move(name));
  }
  const TextRange range = name_range(item_.tree(), node, trials_.store().symbols());
  const NodeId parent = item_.parent(node);
  const bool is_pun =
      (item_.kind(parent) == NodeKind::FieldValue || item_.kind(parent) == NodeKind::LabelledArg) &&
      item_.tree()[parent].has(flag::kPunned);
  const std::string written(range.in(item_.input().text));
  std::vector<std::string> offered;
  for (const std::string& guess : guesses) {
    // In `{ x }` and `~x`, the other meaning of the name has to stay.
    const std::string joint = item_.kind(parent) == NodeKind::FieldValue ? " = " : ":";
    std::string text = guess;
    if (is_pun && space == Namespace::Value) text.insert(0, written + joint);
    if (is_pun && space != Namespace::Value) text += joint + written;
    const FixProposal proposal{.title = "Change to " + code_span(guess), .edits = {{range, text}}};
    if (offered.size() == kSpellingsOffered || !mends(mistake, proposal.edits)) continue;
    offer(diagnostic, trials_, item_, proposal);
    offered.push_back(guess);
  }
  if (offered.size() == 1) diagnostic.fixes.back().preferred = written.size() > kShortestSureName;
  if (!offered.empty()) diagnostic.message += "\nDid you mean " + code_list(offered, "or") + "?";
}

std::vector<std::string> NameAdviser::similar_names(NodeId name, Namespace space) {
  const SymbolTable& symbols = trials_.store().symbols();
  const std::string_view written = symbols.text(item_.tree().name(name));
  const std::size_t limit = spelling_limit(written);
  std::vector<Entry> entries;
  if (const NodeId qualifier = item_.tree().qualifier(name); qualifier == kNoNode) {
    entries = visible(name, space);
  } else if (Path* module = item_.typed()[qualifier].path) {
    entries = all_members(module);
  }

  std::vector<std::pair<std::size_t, std::string_view>> close;
  const auto consider = [&](std::string_view other) {
    const std::size_t distance = spelling_distance(written, other, limit);
    if (distance > limit || other == written) return;
    if (std::find(close.begin(), close.end(), std::pair(distance, other)) != close.end()) return;
    if (close.size() < 8 * kSpellingsTried) close.emplace_back(distance, other);
  };
  for (const Entry& entry : entries) {
    if (entry.space == space && !entry.doubtful) consider(symbols.text(entry.name));
  }
  if (space == Namespace::Value || space == Namespace::Constructor) {
    for (const std::string_view word : {"true", "false"}) consider(word);
  }
  if (space == Namespace::Value) {
    // `leaf` for `Leaf`.
    for (const Entry& entry : visible(name, Namespace::Constructor)) {
      if (symbols.text(entry.name) == capitalised(written)) consider(symbols.text(entry.name));
    }
  }
  if (space == Namespace::Constructor && !item_.ancestry().in_pattern(name)) {
    for (const Entry& entry : visible(name, Namespace::Value)) {
      if (symbols.text(entry.name) == uncapitalised(written)) consider(symbols.text(entry.name));
    }
  }
  std::stable_sort(close.begin(), close.end(),
                   [](const auto& left, const auto& right) { return left.first < right.first; });
  std::vector<std::string> names;
  for (const auto& [distance, other] : close) {
    if (names.size() < kSpellingsTried && distance == close.front().first)
      names.emplace_back(other);
  }
  return names;
}

std::vector<std::string> NameAdviser::library_names(NodeId name) {
  const Symbol symbol = item_.tree().name(name);
  SymbolTable& symbols = trials_.store().symbols();
  std::vector<std::string> names;
  if (item_.tree().qualifier(name) != kNoNode || is_operator_name(symbols.text(symbol))) {
    return names;
  }
  std::vector<std::string_view> modules;
  for (const Entry& entry : visible(name, Namespace::Module)) {
    if (modules.size() < kOwnModules && entry.path != nullptr && entry.def.item != ItemKey::None &&
        trials_.surroundings().earlier_item(entry.def.item))
      modules.push_back(symbols.text(entry.name));
  }
  modules.insert(modules.end(), kEverydayModules.begin(), kEverydayModules.end());
  for (const std::string_view module : modules) {
    const auto entry =
        item_.source().environment.find(Namespace::Module, symbols.intern(module), 0);
    if (entry && entry->path != nullptr && find_member(entry->path, Namespace::Value, symbol)) {
      names.push_back(std::string(module) + "." + std::string(symbols.text(symbol)));
    }
  }
  return names;
}

std::vector<Entry> NameAdviser::visible(NodeId node, Namespace space) {
  if (trials_.work_left() < 4 * trials_.price(item_)) return {};
  const bool can_probe =
      is_expression(item_.kind(node)) || item_.kind(node) == NodeKind::ModuleName;
  NodeId probe = can_probe ? node : item_.parent(node);
  if (item_.kind(probe) == NodeKind::FieldValue) probe = item_.parent(probe);
  std::vector<Entry> entries = trials_.scope_at(probe);
  std::erase_if(entries, [&](const Entry& entry) { return entry.space != space; });
  std::reverse(entries.begin(), entries.end());
  const auto [outer, is_new] = outer_names_.try_emplace(space);
  if (is_new) outer->second = trials_.surroundings().names_in_scope(space, kOuterNames);
  entries.insert(entries.end(), outer->second.begin(), outer->second.end());
  return entries;
}

bool NameAdviser::mends(std::uint32_t mistake, std::span<const TextEdit> edits) {
  const EditResult* result = trials_.edited(item_, edits);
  return result != nullptr && result->outcome.mends(mistake);
}

}  // namespace camlet::blame
