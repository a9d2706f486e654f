#include "core/messages/mismatch.h"

#include <algorithm>

#include "core/infer/problem.h"
#include "core/messages/demand.h"
#include "core/messages/variants.h"
#include "core/types/print/printer.h"
#include "core/types/trial.h"

namespace camlet {
namespace {

// Past this many characters, a reader needs help to see where two types differ.
constexpr std::size_t kEasyToCompare = 16;

ItemDiagnostic describe_extra_argument(const ItemInput& input, TypePrinter& printer,
                                       const Failure& failure) {
  ItemDiagnostic result{.code = Code::TypeMismatch, .range = input.tree.range(failure.node)};
  const std::size_t accepted = failure.reason.index;
  result.message = capitalised(subject_of(input, failure.node)) + " has type " +
                   code_span(printer.print(failure.found));
  result.message +=
      accepted == 0 ? ". It is not a function, so it cannot be applied."
                    : ", so it takes " + counted(accepted, "argument") + ", but it is given more.";
  if (failure.reason.source != kNoNode) {
    result.related.push_back(
        {input.tree.range(failure.reason.source),
         accepted == 0 ? "This is read as an argument." : "This is the first extra argument."});
  }
  return result;
}

std::string option_for_content(TypeStore& store, TypeTrial& trial, const Failure& failure) {
  Type* found = trial.head(failure.found);
  if (failure.reason.kind != Reason::Kind::Argument || found->path != store.builtins().option ||
      !trial.fits(found->args()[0], failure.expected))
    return {};
  return "An option is not its contents, and may be `None`: use `match` to get at the value in a "
         "`Some`.";
}

// A type of a module that has no definition outside it, and not because the standard library hides
// it.
bool is_sealed(const Type* type) {
  if (type->kind != TypeKind::Con || type->path->kind != Path::Kind::Dot) return false;
  const TypeDecl& decl = type->path->decl();
  const Path* module = type->path;
  while (module->parent != nullptr) module = module->parent;
  return decl.kind == TypeDecl::Kind::Abstract && decl.manifest == nullptr &&
         (module->is_parameter || module->owner != ItemKey::None);
}

std::string hidden_by_signature(TypeStore& store, TypeTrial& trial, const Failure& failure) {
  Type* found = trial.head(failure.inner_found);
  Type* expected = trial.head(failure.inner_expected);
  if (is_sealed(found) == is_sealed(expected)) return {};
  // By the name that the message has for it, if that is a module's too.
  const Path* hidden = find(is_sealed(found) ? failure.inner_found : failure.inner_expected)->path;
  if (hidden->kind != Path::Kind::Dot) hidden = (is_sealed(found) ? found : expected)->path;
  const std::string name(store.symbols().text(hidden->name));
  const std::string start =
      code_span(print_path(store.symbols(), hidden)) + " is abstract: the signature of " +
      code_span(print_path(store.symbols(), hidden->parent)) + " does not say what it is";
  // A module's main type is mostly hidden on purpose.
  if (name == "t" && !hidden->parent->is_parameter)
    return start + ", so only its own functions can make or use one.";
  return start + ". A constraint " + code_span("with type " + name + " = ...") +
         " on that signature would.";
}

std::string written_label(const SymbolTable& symbols, ArgLabel label) {
  if (label.kind == LabelKind::None) return "no label";
  return code_span((label.kind == LabelKind::Optional ? "?" : "~") +
                   std::string(symbols.text(label.name)));
}

std::string label_left_out(TypeStore& store, TypeTrial& trial, const Failure& failure) {
  Type* found = trial.head(failure.found);
  if (found->kind != TypeKind::Arrow || found->label().kind != LabelKind::Named ||
      trial.head(failure.expected)->kind == TypeKind::Arrow)
    return {};
  return "It is a function that still needs the argument " +
         written_label(store.symbols(), found->label()) + ".";
}

std::string labels_differ(TypeStore& store, TypeTrial& trial, const Failure& failure) {
  return explain_labels(store.symbols(), trial.head(failure.inner_found),
                        trial.head(failure.inner_expected));
}

std::vector<ArgLabel> labels_of(Type* function) {
  constexpr std::size_t kMostLabels = 32;
  std::vector<ArgLabel> labels;
  for (; function->kind == TypeKind::Arrow && labels.size() < kMostLabels;
       function = find(function->result())) {
    labels.push_back(function->label());
  }
  return labels;
}

}  // namespace

std::string explain_labels(const SymbolTable& symbols, Type* found, Type* expected) {
  if (found->kind != TypeKind::Arrow || expected->kind != TypeKind::Arrow ||
      found->label() == expected->label())
    return {};
  if (std::ranges::is_permutation(labels_of(found), labels_of(expected))) {
    return "The labels are in another order. A call may give them in any, but a function's type "
           "fixes one.";
  }
  const std::string contrast = "A parameter has " + written_label(symbols, found->label()) +
                               " where " + written_label(symbols, expected->label()) + " is needed";
  return contrast + (found->name == expected->name ? ": `?` makes it optional." : ".");
}

std::string explain_difference(TypeStore& store, TypePrinter& printer, const Failure& failure) {
  if (failure.inner_found == nullptr) return {};
  const std::string part = printer.print(failure.inner_found);
  if (failure.kind == Failure::Kind::Escape) {
    return "\nThe type " + code_span(part) + " would be used outside its scope.";
  }
  if (failure.inner_expected == nullptr) return {};
  const std::string other = printer.print(failure.inner_expected);
  if (failure.kind == Failure::Kind::Occurs) {
    return "\nThe equation " + code_span(part + " = " + other) +
           " has no finite solution: the type would have to contain itself.";
  }
  if (const std::string text =
          explain_rows(store.symbols(), failure.inner_found, failure.inner_expected);
      !text.empty())
    return "\n" + text;
  if (part == other) return "\nTwo different types are both written " + code_span(part) + ".";
  TypeTrial trial(store);
  for (const auto cause :
       {option_for_content, hidden_by_signature, label_left_out, labels_differ}) {
    if (const std::string text = cause(store, trial, failure); !text.empty()) return "\n" + text;
  }
  const std::string found = printer.print(failure.found);
  const std::string expected = printer.print(failure.expected);
  const bool is_whole = part == found && other == expected;
  if (is_whole || std::max(found.size(), expected.size()) <= kEasyToCompare) return {};
  return "\nThe part that differs is " + code_span(part) + " against " + code_span(other) + ".";
}

std::optional<ItemDiagnostic::Related> closing_match(const ItemInput& input, const TypedItem& typed,
                                                     const Failure& failure) {
  for (Type* side : {failure.inner_expected, failure.inner_found}) {
    const NodeId closer = side == nullptr ? kNoNode : closer_of(typed, side);
    if (closer != kNoNode) return {{opening_of(input, closer), "This allows no other tags."}};
  }
  return std::nullopt;
}

ItemDiagnostic describe_failure(const ItemInput& input, const TypedItem& typed, TypeStore& store,
                                const Failure& failure) {
  TypePrinter printer(store.symbols());
  printer.reserve_names(failure.found);
  if (failure.kind == Failure::Kind::NotAFunction) {
    return describe_extra_argument(input, printer, failure);
  }
  printer.reserve_names(failure.expected);
  const std::string found = code_span(printer.print(failure.found));
  const std::string needed = code_span(printer.print(failure.expected));
  Demand demand = describe_demand(input, typed, store, failure, needed);

  ItemDiagnostic result{.code = problem::TypesDiffer{failure}.code(),
                        .range = input.tree.range(failure.node)};
  result.message = capitalised(subject_of(input, failure.node)) + " has type " + found;
  result.message +=
      failure.kind == Failure::Kind::Escape && find(failure.expected)->kind == TypeKind::Var
          ? ", which cannot be used here."
          : ", but " + demand.clause + ".";
  result.message += explain_difference(store, printer, failure);
  if (!demand.label.empty()) result.related.push_back({demand.source, std::move(demand.label)});
  if (const auto closing = closing_match(input, typed, failure)) result.related.push_back(*closing);
  return result;
}

}  // namespace camlet
