#include "core/workspace/weak_types.h"

#include "core/base/stack.h"
#include "core/base/strings.h"
#include "core/types/print/printer.h"
#include "core/workspace/file_environment.h"
#include "core/workspace/workspace.h"

namespace camlet {
namespace {

// The first value, in the entry or inside its module, whose solved type is still weak.
std::optional<Entry> find_weak_value(const Entry& entry, Substitution& solutions) {
  if (entry.space == Namespace::Value && entry.type->has_weak) {
    Entry solved = entry;
    solved.type = solutions.apply(entry.type);
    if (solved.type->has_weak) return solved;
  }
  if (entry.space != Namespace::Module) return std::nullopt;
  const ModuleType* type = entry.path->module_type();
  while (type->kind == ModuleType::Kind::Functor) type = type->result;
  for (const Entry& member : type->entries) {
    if (auto weak = deep([&] { return find_weak_value(member, solutions); })) return weak;
  }
  return std::nullopt;
}

}  // namespace

std::vector<ItemDiagnostic> weak_type_warnings(const Item& item, Substitution& solutions) {
  std::vector<ItemDiagnostic> warnings;
  const SymbolTable& symbols = item.document->workspace().symbols();
  FileEnvironment at_end(*item.document, nullptr);

  for (const Entry& entry : item.exports) {
    if (entry.opened || at_end.find(entry.space, entry.name, 0) != entry) continue;
    std::optional<Entry> weak;
    try {
      weak = find_weak_value(entry, solutions);
    } catch (const LimitReached&) {
      continue;  // Too large to write out, so there is nothing useful to say.
    }
    if (!weak) continue;
    const Workspace& workspace = item.document->workspace();
    const Item& first = item.closes() ? *item.sees->opener : item;
    const auto place_of = [&](DefId def) -> std::optional<ItemRange> {
      const std::optional<Location> place = def.is_file() ? std::nullopt : workspace.locate(def);
      if (!place || place->document != item.document || place->item->order < first.order) return {};
      return ItemRange{place->item->tree().range(place->node), def.item};
    };
    const ItemRange whole = item.tree().range(item.tree().root());
    warnings.push_back(
        {.code = Code::WeakType,
         .range = place_of(weak->def).value_or(place_of(entry.def).value_or(whole)),
         .message = "The type of " + code_span(symbols.text(weak->name)) + ", " +
                    code_span(TypePrinter(symbols).print(weak->type)) +
                    ", has a variable that cannot be generalised and that nothing in this file "
                    "fixes. The toplevel accepts this, but the compiler refuses it without an "
                    "interface. Add a type annotation, or a parameter if it is a function."});
  }
  return warnings;
}

}  // namespace camlet
