#include "core/messages/signatures.h"

#include "core/base/strings.h"
#include "core/messages/interface_check.h"
#include "core/messages/mismatch.h"
#include "core/messages/spelling.h"
#include "core/types/modules/inclusion.h"
#include "core/types/print/signature_printer.h"
#include "core/types/trial.h"

namespace camlet {
namespace {

// A declaration on one line, in backticks.
std::string declaration_span(const SymbolTable& symbols, const Entry& entry) {
  constexpr std::size_t kNodes = 60;
  std::string line;
  for (const char c : print_entry(symbols, entry, kNodes)) {
    const bool blank = c == ' ' || c == '\n';
    if (!blank || !line.ends_with(' ')) line += blank ? ' ' : c;
  }
  return code_span(line);
}

std::string dotted(const SymbolTable& symbols, const std::vector<Symbol>& names) {
  std::string text;
  for (const Symbol name : names) text.append(text.empty() ? "" : ".").append(symbols.text(name));
  return code_span(text);
}

// Where a function first parts from its specification; empty if it is only less general.
std::string first_difference(TypeStore& store, Type* have, Type* wanted) {
  constexpr std::size_t kMostParameters = 32;
  TypeTrial trial(store);
  const bool is_polymorphic = wanted->open;
  have = trial.instance(have);
  wanted = trial.instance(wanted);
  TypePrinter own_printer(store.symbols());
  TypePrinter promised_printer(store.symbols());
  std::ignore = own_printer.print(have);
  std::ignore = promised_printer.print(wanted);
  const std::size_t unbound = trial.mark();
  const auto contrast = [&](Type* own, Type* promised) {
    // A signature does not promise what the comparison has bound its variables to.
    if (is_polymorphic) trial.undo(unbound);
    return code_span(own_printer.print(own)) + " where the signature promises " +
           code_span(promised_printer.print(promised)) + ".";
  };
  const auto is_arrow = [&](Type* type) { return trial.head(type)->kind == TypeKind::Arrow; };
  std::size_t position = 0;
  for (; is_arrow(have) && is_arrow(wanted) && position < kMostParameters; ++position) {
    have = trial.head(have);
    wanted = trial.head(wanted);
    if (have->label() != wanted->label())
      return uncapitalised(explain_labels(store.symbols(), have, wanted));
    if (!trial.bind(have->parameter(), wanted->parameter())) {
      return "its " + ordinal_word(position) + " argument is " +
             contrast(have->parameter(), wanted->parameter());
    }
    have = have->result();
    wanted = wanted->result();
  }
  if (trial.fits(have, wanted)) return {};
  return (position == 0 ? "it has type " : "it returns ") + contrast(have, wanted);
}

// What follows "This module".
std::string module_predicate(TypeStore& store, const Shortfall& shortfall) {
  const SymbolTable& symbols = store.symbols();
  using enum Shortfall::Kind;
  switch (shortfall.kind) {
    case NotAlias:
      return "must be an alias of " + code_span(print_path(symbols, shortfall.path)) + ".";
    case NotNamedType:
      return "must have the module type " + code_span(print_path(symbols, shortfall.path)) + ".";
    case NotFunctor: return "must be a functor.";
    case NotStructure: return "must be a structure.";
    case Reordered: return "must have the same values in the same order.";
    case NotGenerative: return "must take `()`.";
    case NotApplicative: return "must take a module, not `()`.";
    case GreedyParameter:
      return "asks more of its parameter than the signature promises. " +
             word_shortfall(store, shortfall.inner.front());
    case Missing:
    case Different: break;
  }
  return "lacks " + declaration_span(symbols, shortfall.wanted) + ", which the signature asks for.";
}

constexpr std::size_t kMostSpellings = 16;

void point_at_misspelling(const SymbolTable& symbols, const std::vector<Entry>& implementation,
                          const Entry& wanted, ExportError& mismatch) {
  for (const Entry& entry : implementation) {
    if (entry.space != wanted.space ||
        !is_misspelling(symbols.text(entry.name), symbols.text(wanted.name)))
      continue;
    mismatch.message +=
        "\nIt has " + code_span(symbols.text(entry.name)) + ", which may be a misspelling.";
    mismatch.implementation = entry.def;
    return;
  }
}

}  // namespace

std::string word_difference(const SymbolTable& symbols, const Difference& difference) {
  using enum Difference::Kind;
  const std::string name = code_span(symbols.text(difference.name));
  switch (difference.kind) {
    case NotSameExternal: return "it must be the same `external`";
    case LessGeneral: return "its type is less general";
    case ValueTypes: return "the types differ";
    case ParameterCount: return "they have different numbers of parameters";
    case Parameters: return "they do not have the same parameters";
    case NotSameType: return "they are not the same type";
    case Variance: return "the variance of a parameter differs";
    case OnlyOneIsRecord: return "only one is a record";
    case OnlyOneIsVariant: return "only one is a variant";
    case OnlyOneIsExtensible: return "only one is extensible";
    case ExtendedTypes: return "they extend different types";
    case Unboxed: return "only one is `[@@unboxed]`";
    case Immediacy: return "its values are not all `[@@immediate]`";
    case PrivateMadePublic: return "a private type cannot be made public";
    case ConstructorCount: return "they have different numbers of constructors";
    case FieldCount: return "they have different numbers of fields";
    case Names:
      return "one has " + name + " where the other has " +
             code_span(symbols.text(difference.other));
    case Arguments: return "the arguments of " + name + " differ";
    case Mutability: return name + " is mutable in only one";
    case FieldTypes: return "the types of " + name + " differ";
    case ModuleTypes: break;
  }
  return "the module types are not equivalent";
}

std::string word_shortfall(TypeStore& store, const Shortfall& shortfall) {
  const SymbolTable& symbols = store.symbols();
  std::vector<Symbol> names = shortfall.submodules;
  if (shortfall.kind != Shortfall::Kind::Different) {
    return (names.empty() ? "This module " : "The module " + dotted(symbols, names) + " ") +
           module_predicate(store, shortfall);
  }
  names.push_back(shortfall.wanted.name);
  const bool is_value = shortfall.wanted.space == Namespace::Value &&
                        shortfall.difference.kind != Difference::Kind::NotSameExternal;
  std::string difference =
      is_value ? first_difference(store, shortfall.have.type, shortfall.needed) : "";
  if (difference.empty()) difference = word_difference(symbols, shortfall.difference) + ".";
  return dotted(symbols, names) + " does not match the signature: " + difference +
         "\nThe module has " + declaration_span(symbols, shortfall.have) +
         ".\nThe signature asks for " + declaration_span(symbols, shortfall.wanted) + ".";
}

std::string word_misspelt_member(std::string_view wanted, std::string_view own) {
  return "The signature asks for " + code_span(wanted) + ", but this is spelt " + code_span(own) +
         ".";
}

std::string word_hidden_type(const SymbolTable& symbols, Symbol user, const Path* hidden) {
  return "The type of " + code_span(symbols.text(user)) + " mentions " +
         code_span(print_path(symbols, hidden)) +
         ", which has no name outside: it is shadowed later, or only opened. Give that type a name "
         "of its own.";
}

InterfaceCheck check_interface(TypeStore& store, const std::vector<Entry>& implementation,
                               const ModuleType* interface) {
  InterfaceCheck check;
  try {
    for (const Shortfall& each :
         interface_shortfalls(store, implementation, interface, check.links)) {
      check.mismatches.push_back({word_shortfall(store, each), each.place.implementation,
                                  each.place.specification, Code::SignatureMismatch, each});
      if (each.kind == Shortfall::Kind::Missing && each.submodules.empty() &&
          check.mismatches.size() <= kMostSpellings) {
        point_at_misspelling(store.symbols(), implementation, each.wanted, check.mismatches.back());
      }
    }
  } catch (const LimitReached& limit) {
    check.mismatches = {{.message = limit.what(), .code = Code::LimitExceeded}};
  }
  return check;
}

}  // namespace camlet
