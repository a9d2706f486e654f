#include "core/messages/problems.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/messages/demand.h"
#include "core/messages/mismatch.h"
#include "core/messages/signatures.h"
#include "core/messages/variants.h"
#include "core/syntax/ast.h"
#include "core/syntax/navigate.h"
#include "core/types/print/printer.h"

namespace camlet {
namespace {

using namespace problem;

std::string noun_of(Namespace space) {
  switch (space) {
    case Namespace::Constructor: return "constructor";
    case Namespace::Field: return "record field";
    case Namespace::Type: return "type";
    case Namespace::Module: return "module";
    case Namespace::ModuleType: return "module type";
    default: return "value";
  }
}

// One call operator for each problem. It returns the message, and may refine the diagnostic.
class Wording {
 public:
  Wording(TypeStore& store, const ItemInput& input, const TypedItem& typed, NodeId node,
          ItemDiagnostic& diagnostic)
      : store_(store),
        input_(input),
        tree_(input.tree),
        typed_(typed),
        node_(node),
        diagnostic_(diagnostic) {}

  // Names.

  std::string operator()(const Unbound& p) {
    if (p.module == nullptr)
      return "There is no " + noun_of(p.space) + " named " + quoted(p.name) + " here.";
    return "The module " + quoted(p.module) + " has no " + noun_of(p.space) + " " + quoted(p.name) +
           ".";
  }
  std::string operator()(const NotInLambda& p) {
    diagnostic_.fatal = true;
    return quoted(p.name) + " is not part of `.lam`, which has no mutation, exceptions or output.";
  }
  std::string operator()(const FileCycle& p) { return p.explanation; }
  std::string operator()(const BoundTwice& p) {
    relate(p.first, "It is first bound here.");
    return quoted(p.name) + " is bound twice here.";
  }
  std::string operator()(const DefinedTwice& p) {
    relate(typed_.declaration_of(p.first, input_.key), kFirstDefinedHere);
    return "There is already " +
           (p.space == Namespace::Constructor ? "an exception" : "a " + noun_of(p.space)) +
           " named " + quoted(p.name) + (p.in_module ? " in this module" : " in this file") +
           "; unlike values, these cannot be defined again.";
  }
  std::string operator()(const DeclaredTwice& p) {
    const char* const what = p.space == Namespace::Type    ? "The type parameter "
                             : p.space == Namespace::Field ? "The field "
                                                           : "The constructor ";
    return what + quoted(p.name) + " appears twice in this declaration.";
  }
  std::string operator()(HashOperatorDefined) {
    return "An operator with `#` after its first character cannot be defined.";
  }

  // Expressions.

  std::string operator()(const problem::TypesDiffer& p) {
    diagnostic_ = describe_failure(input_, typed_, store_, p.failure);
    return diagnostic_.message;
  }
  std::string operator()(Hole) { return "This hole must be filled with an expression."; }
  std::string operator()(const NumberOutOfRange& p) {
    return "This number is outside the range of " + quoted(p.type) + ".";
  }
  std::string operator()(const BadFormat& p) {
    return "In this format string, " + code_span(p.fault.conversion) + " " + format_fault(p.fault);
  }
  std::string operator()(const NoSuchLabel& p) {
    const std::string given =
        p.label.kind == LabelKind::None
            ? "without a label"
            : "with the label " + code_span((p.label.kind == LabelKind::Named ? "~" : "?") +
                                            spelling(p.label.name));
    return capitalised(subject_of(input_, p.callee)) + " has type " + quoted(p.type) +
           ", so it cannot take this argument " + given + ".";
  }
  std::string operator()(const NoIndexFunction& p) {
    return "This indexing needs " + quoted(p.function) + " from the module " + quoted(p.module) +
           ", which has none.";
  }
  std::string operator()(const WrongArity& p) {
    return "The " + noun_of(p.space) + " " + quoted(p.name) + " takes " +
           (p.wanted == 0 ? "no argument" : counted(p.wanted, "argument")) + ", but here it has " +
           (p.given == 0 ? "none" : std::to_string(p.given)) + ".";
  }
  std::string operator()(const NotGeneralisable& p) {
    return "This must have the polymorphic type " + quoted(p.type) +
           ", but it is computed rather than written as a function, so its type cannot be "
           "generalised.";
  }
  std::string operator()(RecursivePattern) { return "`let rec` can only define a name."; }
  std::string operator()(UsedBeforeDefined) {
    return "This would use a name from its own `let rec` before that has a value. Make it a "
           "function, or delay the use with `lazy`.";
  }

  // Records and variants.

  std::string operator()(const PrivateVariant& p) {
    return quoted(p.type) + " is private: its values can be matched here, but not built.";
  }
  std::string operator()(const PrivateRecord& p) {
    return quoted(p.type) + " is private: its values can be read here, but not built or changed.";
  }
  std::string operator()(const InlineRecordEscapes& p) {
    return quoted(p.name) +
           " is an inline record, which cannot leave its constructor. Use its fields, or wrap it "
           "in the constructor again.";
  }
  std::string operator()(const ForeignField& p) {
    return "This field belongs to " + quoted(p.owner) + ", not to " + quoted(p.record) + ".";
  }
  std::string operator()(const NoSuchField& p) {
    return "The record type " + quoted(p.record) + " has no field " + quoted(p.name) + ".";
  }
  std::string operator()(const FieldGivenTwice& p) {
    return "The field " + quoted(p.name) + " appears twice here.";
  }
  std::string operator()(const MissingFields& p) {
    std::vector<std::string> names;
    names.reserve(p.names.size());
    for (const Symbol name : p.names) names.push_back(spelling(name));
    return std::string("This record gives no value to the field") +
           (names.size() == 1 ? " " : "s ") + code_list(names, "", 12) + ".";
  }
  std::string operator()(const ImmutableField& p) {
    return "The field " + quoted(p.name) + " is not `mutable`, so it cannot be assigned.";
  }

  // Patterns.

  std::string operator()(const OneSidedVariable& p) {
    return quoted(p.name) + " must be bound on both sides of the `|`.";
  }
  std::string operator()(RangeOfNonCharacters) {
    return "Only characters can form a range in a pattern.";
  }
  std::string operator()(MisplacedException) {
    return "An `exception` pattern can only be a whole case of a `match`.";
  }
  std::string operator()(GuardedMixedCase) {
    return "A case with `when` cannot match both values and exceptions.";
  }
  std::string operator()(NoValueCase) {
    return "A `match` needs at least one case that is not an exception.";
  }
  std::string operator()(FalseRefutation) {
    return "`-> .` says that no value reaches this case, but some value does.";
  }

  // Types and their declarations.

  std::string operator()(const UnboundTypeVariable& p) {
    return "The type variable " + code_span(p.name == Symbol::None ? "_" : "'" + spelling(p.name)) +
           " is not a parameter of this declaration.";
  }
  std::string operator()(ReservedTypeVariable) {
    return "The name of a type variable cannot start with `_`.";
  }
  std::string operator()(const CyclicAbbreviation& p) {
    if (p.irregular)
      return "The abbreviation " + quoted(p.name) +
             " may mention itself only with its own parameters, in their order.";
    return "The abbreviation " + quoted(p.name) +
           " stands for a type that contains itself. Recursion must pass through a variant or a "
           "record.";
  }
  std::string operator()(const WrongVariance& p) {
    const char* const declared = p.declared.injective  ? "injective"
                                 : p.declared.positive ? "covariant"
                                                       : "contravariant";
    return std::string("This parameter is declared ") + declared +
           ", but the definition does not use it that way.";
  }
  std::string operator()(const WrongReexport& p) {
    return "This definition must repeat that of " + quoted(p.type) + ", but " +
           word_difference(store_.symbols(), p.difference) + ".";
  }
  std::string operator()(const NotAnExtension& p) {
    return quoted(p.name) + (p.extended == nullptr
                                 ? " is not an exception."
                                 : " is not an extension of " + quoted(p.extended) + ".");
  }
  std::string operator()(ExternalNotAFunction) {
    return "An `external` must have a function type.";
  }
  std::string operator()(const WeakTypeEscapes& p) {
    return "The weak type of this value would have to mention " + quoted(p.escaping) +
           ", which is not in scope where the value is defined. Declare the type first, or "
           "annotate the value.";
  }

  // Modules.

  std::string operator()(const SignatureNotMet& p) {
    if (tree_.kind(node_) == NodeKind::Structure) narrow_to("struct");
    relate(typed_.declaration_of(p.shortfall.place.specification, input_.key), kSignatureAsksHere);
    return word_shortfall(store_, p.shortfall);
  }
  std::string operator()(const ConstraintNotMet& p) {
    TypePrinter printer(store_.symbols());
    const std::string argument = code_span(printer.print(p.type));
    return argument + " cannot be this argument of " +
           code_span(print_path(store_.symbols(), p.constrained)) + ", which is constrained to " +
           code_span(printer.print(p.wanted)) + ".";
  }
  std::string operator()(const NothingToConstrain& p) {
    return "The signature has no " + quoted(p.name) + " to constrain.";
  }
  std::string operator()(const ConstraintDoesNotFit& p) {
    return "This does not fit the signature's own " + quoted(p.name) + ": " +
           word_difference(store_.symbols(), p.difference) + ".";
  }
  std::string operator()(NotAFunctor) {
    return "This module is not a functor, so it cannot be applied.";
  }
  std::string operator()(NotApplicableInPath) {
    return "Only a functor with a parameter can be applied in a path.";
  }
  std::string operator()(const FunctorHasNoMembers& p) {
    return quoted(p.functor) + " is a functor: it has no members until it is applied to a module.";
  }
  std::string operator()(const NothingToOpen& p) {
    return std::string(p.is_functor ? "A functor" : "An abstract module type") +
           " has no members to " + (p.included ? "include." : "open.");
  }
  std::string operator()(GenerativeNeedsUnit) {
    return "This functor is generative: apply it to `()`.";
  }
  std::string operator()(FreshTypesInFunctor) {
    return "This makes new types each time it is evaluated, but the functor around it must give "
           "the same types for the same argument. Give that functor a last parameter `()`.";
  }
  std::string operator()(NamelessArgumentEscapes) {
    return "The result of this application mentions a type of its argument, which has no name. "
           "Define the argument as a module first.";
  }
  std::string operator()(const HiddenTypeEscapes& p) {
    return word_hidden_type(store_.symbols(), p.user, p.hidden);
  }

  // Polymorphic variants, GADTs, extensible types, and packed and recursive modules.

  std::string operator()(const NotAnExactVariant& p) {
    return quoted(p.type) +
           " is not a polymorphic variant type with a fixed set of tags, so it has none to give "
           "here.";
  }
  std::string operator()(const TagWithTwoTypes& p) {
    return "The tag " + tag(p.tag) + " is already in this type, with another argument.";
  }
  std::string operator()(const TagsCollide& p) {
    return "The tags " + tag(p.one) + " and " + tag(p.other) +
           " would be the same number at run time. Rename one.";
  }
  std::string operator()(const RequiredTagNotAllowed& p) {
    return "The tag " + tag(p.tag) + " is required after `>`, so it must also be listed before it.";
  }
  std::string operator()(const RequiredTagWithConjunction& p) {
    return "The tag " + tag(p.tag) + " is required, so it cannot have several types joined by `&`.";
  }
  std::string operator()(const NotASubtype& p) {
    TypePrinter printer(store_.symbols());
    const std::string from = code_span(printer.print(p.type));
    const std::string tags = explain_rows(store_.symbols(), p.type, p.target);
    return from + " is not a subtype of " + code_span(printer.print(p.target)) + "." +
           (tags.empty() ? "" : "\n" + tags);
  }
  std::string operator()(const WrongConstructorResult& p) {
    return "A constructor of " + quoted(p.owner) + " must give that type as its result.";
  }
  std::string operator()(const ExistentialWithoutBranch& p) {
    return quoted(p.constructor) +
           " hides a type, which would have no scope here. Take it apart in a `match`.";
  }
  std::string operator()(const IndexNotAbstract& p) {
    return "An earlier pattern has given the value the type " + quoted(p.type) + ", which " +
           quoted(p.constructor) +
           " cannot build.\nFor each case to have a type of its own, that type's argument must be "
           "abstract, as in `let f : type a. a t -> ...`.";
  }
  std::string operator()(const AmbiguousType& p) {
    return "Only inside this branch is " + quoted(p.type) +
           " equal to the other type that it is used as here, so outside it the type would be "
           "ambiguous. Annotate the result with the one that you mean.";
  }
  std::string operator()(PrivateRowIsExact) {
    return "These bounds leave no room for any other set of tags, so there is nothing for "
           "`private` to hide. Write the type with no `<` or `>`.";
  }
  std::string operator()(ConstrainedSubstitution) {
    return "A type with constraints can be substituted only by another type name with the same "
           "parameters.";
  }
  std::string operator()(const SubstitutionInAliased& p) {
    return "This would take a member out of " + quoted(p.module) + ", but " + quoted(p.alias) +
           " is an alias of it.";
  }
  std::string operator()(PackageLosesItsName) {
    return "A `(module S)` in this signature needs the name of the module type that `:=` takes "
           "away.";
  }
  std::string operator()(NotAnExistential) {
    return "`(type ...)` in a pattern names the types that a GADT constructor hides, one for one, "
           "by an annotation on its argument.";
  }
  std::string operator()(VariableNotDeducible) {
    return "A type variable in this definition does not follow from the type's parameters: it "
           "stands under a type that may ignore its argument. Declare that one's parameter `!'a`.";
  }
  std::string operator()(const OpenTypeInDeclaration& p) {
    return quoted(p.type) +
           " has a variable that is not a parameter of this declaration. An open variant has one "
           "too: close it, or write `as 'a` for a parameter.";
  }
  std::string operator()(const QuantifierIsConstrained& p) {
    return code_span("'" + spelling(p.name)) + " must stand for any type, but here it has to be " +
           quoted(p.type) + ".";
  }
  std::string operator()(const NotExtensible& p) {
    return quoted(p.extended) + (p.is_private
                                     ? " is private, so it cannot be extended here."
                                     : " is not extensible: only a type declared with `= ..` is.");
  }
  std::string operator()(MisplacedEffect) {
    return "An `effect` pattern can only be a whole case of a `match` or a `try`.";
  }
  std::string operator()(const NotAPackage& p) {
    if (find(p.type)->kind == TypeKind::Var)
      return "The signature of this packed module is not known here. Write it: `(module M : S)`, "
             "or `(val e : S)`.";
    return "A packed module is used here with the type " + quoted(p.type) +
           ", which is no `(module S)`.";
  }
  std::string operator()(const PackageHasVariables& p) {
    return "A module cannot be unpacked while its type, " + quoted(p.type) +
           ", has a variable. Use `(type a)` in its place.";
  }
  std::string operator()(const PackedTypeDiffers& p) {
    if (find(p.type)->kind == TypeKind::Var)
      return "The type " + quoted(p.name) + " of this module has no name outside it.";
    return "In this module " + quoted(p.name) + " is " + quoted(p.own) + ", but " + quoted(p.type) +
           " is needed.";
  }
  std::string operator()(UnpackedAtTopLevel) {
    return "A `let` with no `in` cannot unpack a module. Write `module M = (val e : S)`.";
  }
  std::string operator()(RecursiveModuleWithoutSignature) {
    return "A recursive module needs a signature: `module rec M : S = ...`.";
  }
  std::string operator()(const RecursiveModuleUsedEarly& p) {
    return "The signatures of recursive modules may mention only the types of " + quoted(p.module) +
           ".";
  }

  std::string operator()(const TooLarge& p) { return p.explanation; }
  std::string operator()(MatchTooIntricate) {
    narrow_to_head_of_match();
    return "These cases are too intricate to check for missing and unused ones.";
  }

  // Warnings.

  std::string operator()(const MissingCases& p) {
    narrow_to_head_of_match();
    std::string message = has_cases(tree_.kind(node_)) ? "This match has no case for "
                                                       : "This pattern does not match ";
    message += code_list(p.patterns, "or") + ".";
    if (!p.example.empty()) message += " An example is " + code_span(p.example) + ".";
    if (p.guards_might_cover) message += " A case with `when` does not count, as it may fail.";
    return message;
  }
  std::string operator()(UnusedCase) {
    return "This case is never used: earlier cases match all that it does.";
  }
  std::string operator()(const UnusedVariable& p) {
    diagnostic_.range = name_range(tree_, node_, store_.symbols());
    return "The variable " + quoted(p.name) + " is never used.";
  }
  std::string operator()(const DiscardedFunction& p) {
    return "This call lacks arguments, so it does nothing: the function " + quoted(p.type) +
           " that it gives is thrown away.";
  }
  std::string operator()(const DiscardedValue& p) {
    return "This statement has type " + quoted(p.type) +
           ", not `unit`, and its value is thrown away. Pass it to `ignore` if that is meant.";
  }
  std::string operator()(const UnerasableOptional& p) {
    return quoted(p.label) +
           " is optional, but can never be left out: only a later parameter with no label tells "
           "that it has been. Put it before one, or add `()` at the end.";
  }
  std::string operator()(const Removed& p) {
    const TextRange name = name_range(tree_, node_, store_.symbols());
    const std::string used = tree_.kind(node_) == NodeKind::Index
                                 ? "`s.[i] <- c`"
                                 : code_span(tree_.range(node_).in(input_.text));
    if (p.replacement.empty()) return "OCaml 5 has removed " + used + ".";
    if (p.fit != Removed::Fit::Roughly) {
      const TextRange replaced = p.fit == Removed::Fit::ForName ? name : tree_.range(node_);
      diagnostic_.fixes.push_back(
          {"Replace with " + code_span(p.replacement), {{replaced, std::string(p.replacement)}}});
    }
    return "OCaml 5 has removed " + used + ". Use " + code_span(p.replacement) + ".";
  }

 private:
  [[nodiscard]] std::string spelling(Symbol name) const {
    return std::string(store_.symbols().text(name));
  }
  [[nodiscard]] std::string quoted(Symbol name) const { return code_span(spelling(name)); }
  [[nodiscard]] std::string tag(Symbol name) const { return code_span("`" + spelling(name)); }
  [[nodiscard]] std::string quoted(Path* path) const {
    return code_span(print_path(store_.symbols(), path));
  }
  [[nodiscard]] std::string quoted(Type* type) const {
    return code_span(TypePrinter(store_.symbols()).print(type));
  }

  static std::string format_fault(const FormatFault& fault) {
    switch (fault.kind) {
      case FormatFault::Kind::Unfinished: return "is not finished. Write `%%` for a percent sign.";
      case FormatFault::Kind::Star: return "cannot take its size from an argument with `*`.";
      case FormatFault::Kind::Skipped: return "cannot be skipped with `_`.";
      case FormatFault::Kind::Unclosed: return "has no matching " + code_span(fault.closer) + ".";
      case FormatFault::Kind::LonePercent:
        return "holds a lone `%`. Write `%%` for a percent sign.";
      case FormatFault::Kind::Unknown: break;
    }
    return "is not a conversion. Common ones are `%d`, `%s`, `%f`, `%c` and `%b`; write `%%` for a "
           "percent sign.";
  }

  void relate(NodeId place, std::string label) {
    if (place != kNoNode) diagnostic_.related.push_back({tree_.range(place), std::move(label)});
  }

  void narrow_to(std::string_view first_word) {
    TextRange& range = diagnostic_.range.range;
    range.end = std::min<Offset>(range.end, range.start + first_word.size());
  }

  // `match e with`, or the keyword `function`: underlining every case would hide other diagnostics.
  void narrow_to_head_of_match() {
    if (tree_.kind(node_) == NodeKind::Function) return narrow_to("function");
    if (tree_.kind(node_) != NodeKind::Match) return;
    const ast::Match match(tree_, node_);
    if (match.cases.empty()) return;
    const TextRange gap{tree_.range(match.scrutinee).end, tree_.range(match.cases.front()).start};
    const std::string_view keyword = "with";
    const std::size_t at = gap.in(input_.text).find(keyword);
    diagnostic_.range.range.end =
        gap.start + static_cast<Offset>(at == std::string_view::npos ? 0 : at + keyword.size());
  }

  TypeStore& store_;
  const ItemInput& input_;
  const Tree& tree_;
  const TypedItem& typed_;
  NodeId node_;
  ItemDiagnostic& diagnostic_;
};

}  // namespace

ItemDiagnostic word_finding(TypeStore& store, const ItemInput& input, const TypedItem& typed,
                            const Finding& finding) {
  ItemDiagnostic diagnostic{.code = finding.code(), .range = input.tree.range(finding.node)};
  std::string message =
      std::visit(Wording(store, input, typed, finding.node, diagnostic), finding.problem);
  diagnostic.message = std::move(message);
  return diagnostic;
}

}  // namespace camlet
