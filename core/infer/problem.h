#pragma once

// What can be wrong with an item, as data. The rules and core/checks report these; core/messages
// puts them into words. A member named `type` is copied when reported, so it stays as it was then.

#include <string>
#include <variant>
#include <vector>

#include "core/infer/expr/format_string.h"
#include "core/infer/typed_item.h"
#include "core/types/modules/difference.h"

namespace camlet {
namespace problem {

// clang-format off
#define CAMLET_PROBLEM(name, its_code, ...) \
  struct name { __VA_ARGS__ static constexpr Code code() { return Code::its_code; } }

// Names.
struct Unbound { Namespace space; Symbol name; Path* module = nullptr; [[nodiscard]] Code code() const; };
CAMLET_PROBLEM(NotInLambda, Unsupported, Symbol name;);
CAMLET_PROBLEM(FileCycle, ModuleCycle, std::string explanation;);
CAMLET_PROBLEM(BoundTwice, DuplicateName, Symbol name; NodeId first;);
CAMLET_PROBLEM(DefinedTwice, DuplicateName, Namespace space; Symbol name; bool in_module; DefId first;);
CAMLET_PROBLEM(DeclaredTwice, DuplicateName, Namespace space; Symbol name;);
CAMLET_PROBLEM(HashOperatorDefined, SyntaxError);

// Expressions.
struct TypesDiffer { Failure failure; [[nodiscard]] Code code() const; };
CAMLET_PROBLEM(Hole, TypedHole);
CAMLET_PROBLEM(NumberOutOfRange, InvalidLiteral, Type* type;);
CAMLET_PROBLEM(BadFormat, InvalidFormat, FormatFault fault;);
CAMLET_PROBLEM(NoSuchLabel, LabelMismatch, NodeId callee; Type* type; ArgLabel label;);
CAMLET_PROBLEM(NoIndexFunction, UnboundValue, Symbol module; Symbol function;);
CAMLET_PROBLEM(WrongArity, ArityMismatch, Namespace space; Symbol name; std::size_t wanted; std::size_t given;);
CAMLET_PROBLEM(NotGeneralisable, TypeMismatch, Type* type;);
CAMLET_PROBLEM(RecursivePattern, InvalidRecursion);
CAMLET_PROBLEM(UsedBeforeDefined, InvalidRecursion);

// Records and variants.
CAMLET_PROBLEM(PrivateVariant, PrivateType, Type* type;);
CAMLET_PROBLEM(PrivateRecord, PrivateType, Type* type;);
CAMLET_PROBLEM(InlineRecordEscapes, ScopeEscape, Symbol name;);
CAMLET_PROBLEM(ForeignField, UnboundField, Path* owner; Path* record;);
CAMLET_PROBLEM(NoSuchField, UnboundField, Path* record; Symbol name;);
CAMLET_PROBLEM(FieldGivenTwice, DuplicateName, Symbol name;);
CAMLET_PROBLEM(MissingFields, MissingField, std::vector<Symbol> names;);
CAMLET_PROBLEM(ImmutableField, ImmutableField, Symbol name;);

// Patterns.
CAMLET_PROBLEM(OneSidedVariable, InvalidPattern, Symbol name;);
CAMLET_PROBLEM(RangeOfNonCharacters, InvalidPattern);
CAMLET_PROBLEM(MisplacedException, InvalidPattern);
CAMLET_PROBLEM(GuardedMixedCase, InvalidPattern);
CAMLET_PROBLEM(NoValueCase, InvalidPattern);
CAMLET_PROBLEM(FalseRefutation, InvalidPattern);

// Types and their declarations.
CAMLET_PROBLEM(UnboundTypeVariable, UnboundType, Symbol name;);
CAMLET_PROBLEM(ReservedTypeVariable, UnboundType);
CAMLET_PROBLEM(CyclicAbbreviation, CyclicType, Symbol name; bool irregular;);
CAMLET_PROBLEM(WrongVariance, InvalidDeclaration, Variance declared;);
CAMLET_PROBLEM(ConstraintNotMet, TypeMismatch, Path* constrained; Type* type; Type* wanted;);
CAMLET_PROBLEM(WrongReexport, InvalidDeclaration, Type* type; Difference difference;);
CAMLET_PROBLEM(NotAnExtension, TypeMismatch, Symbol name; Path* extended;);  // Null for `exn`.
CAMLET_PROBLEM(ExternalNotAFunction, InvalidDeclaration);
CAMLET_PROBLEM(WeakTypeEscapes, ScopeEscape, Path* escaping;);

// Modules.
CAMLET_PROBLEM(SignatureNotMet, SignatureMismatch, Shortfall shortfall;);
CAMLET_PROBLEM(NothingToConstrain, SignatureMismatch, Symbol name;);
CAMLET_PROBLEM(ConstraintDoesNotFit, SignatureMismatch, Symbol name; Difference difference;);
CAMLET_PROBLEM(NotAFunctor, ModuleMisuse);
CAMLET_PROBLEM(NotApplicableInPath, ModuleMisuse);
CAMLET_PROBLEM(FunctorHasNoMembers, ModuleMisuse, Path* functor;);
CAMLET_PROBLEM(NothingToOpen, ModuleMisuse, bool is_functor; bool included;);
CAMLET_PROBLEM(GenerativeNeedsUnit, ModuleMisuse);
CAMLET_PROBLEM(FreshTypesInFunctor, ModuleMisuse);
CAMLET_PROBLEM(NamelessArgumentEscapes, ScopeEscape);
CAMLET_PROBLEM(HiddenTypeEscapes, ScopeEscape, Symbol user; Path* hidden; DefId declaration;);

// Polymorphic variants, GADTs, extensible types, and packed and recursive modules.
CAMLET_PROBLEM(NotAnExactVariant, TypeMismatch, Type* type;);
CAMLET_PROBLEM(TagWithTwoTypes, InvalidDeclaration, Symbol tag;);
CAMLET_PROBLEM(TagsCollide, InvalidDeclaration, Symbol one; Symbol other;);
CAMLET_PROBLEM(RequiredTagNotAllowed, InvalidDeclaration, Symbol tag;);
CAMLET_PROBLEM(RequiredTagWithConjunction, InvalidDeclaration, Symbol tag;);
CAMLET_PROBLEM(NotASubtype, TypeMismatch, Type* type; Type* target;);
CAMLET_PROBLEM(WrongConstructorResult, InvalidDeclaration, Path* owner;);
CAMLET_PROBLEM(ExistentialWithoutBranch, ScopeEscape, Symbol constructor;);
CAMLET_PROBLEM(IndexNotAbstract, TypeMismatch, Type* type; Symbol constructor;);
CAMLET_PROBLEM(AmbiguousType, ScopeEscape, Type* type;);
CAMLET_PROBLEM(PrivateRowIsExact, InvalidDeclaration);
CAMLET_PROBLEM(ConstrainedSubstitution, InvalidDeclaration);
CAMLET_PROBLEM(SubstitutionInAliased, SignatureMismatch, Symbol module; Symbol alias;);
CAMLET_PROBLEM(PackageLosesItsName, SignatureMismatch);
CAMLET_PROBLEM(NotAnExistential, InvalidPattern);
CAMLET_PROBLEM(VariableNotDeducible, InvalidDeclaration);
CAMLET_PROBLEM(OpenTypeInDeclaration, UnboundType, Type* type;);
CAMLET_PROBLEM(QuantifierIsConstrained, TypeMismatch, Symbol name; Type* type;);
CAMLET_PROBLEM(NotExtensible, InvalidDeclaration, Path* extended; bool is_private;);
CAMLET_PROBLEM(MisplacedEffect, InvalidPattern);
CAMLET_PROBLEM(NotAPackage, TypeMismatch, Type* type;);
CAMLET_PROBLEM(PackageHasVariables, TypeMismatch, Type* type;);
CAMLET_PROBLEM(PackedTypeDiffers, SignatureMismatch, Type* type; Symbol name; Type* own;);
CAMLET_PROBLEM(UnpackedAtTopLevel, InvalidPattern);
CAMLET_PROBLEM(RecursiveModuleWithoutSignature, ModuleMisuse);
CAMLET_PROBLEM(RecursiveModuleUsedEarly, ModuleMisuse, Path* module;);

CAMLET_PROBLEM(TooLarge, LimitExceeded, std::string explanation;);
CAMLET_PROBLEM(MatchTooIntricate, LimitExceeded);

// Warnings.
CAMLET_PROBLEM(MissingCases, PartialMatch, std::vector<std::string> patterns; std::string example; bool guards_might_cover;);
CAMLET_PROBLEM(UnusedCase, UnusedCase);
CAMLET_PROBLEM(UnusedVariable, UnusedVariable, Symbol name;);
CAMLET_PROBLEM(DiscardedFunction, PartialApplication, Type* type;);
CAMLET_PROBLEM(DiscardedValue, NonUnitStatement, Type* type;);
CAMLET_PROBLEM(UnerasableOptional, UnerasableOptional, Symbol label;);
struct Removed {
  enum class Fit : std::uint8_t { Roughly, ForName, ForPath };  // What the replacement can stand for.
  std::string_view replacement; Fit fit = Fit::Roughly;
  static constexpr Code code() { return Code::Deprecated; }
};

#undef CAMLET_PROBLEM

using Any = std::variant<
    Unbound, NotInLambda, FileCycle, BoundTwice, DefinedTwice, DeclaredTwice, HashOperatorDefined,
    TypesDiffer, Hole, NumberOutOfRange, BadFormat, NoSuchLabel, NoIndexFunction, WrongArity,
    NotGeneralisable, RecursivePattern, UsedBeforeDefined, PrivateVariant, PrivateRecord,
    InlineRecordEscapes, ForeignField, NoSuchField, FieldGivenTwice, MissingFields,
    ImmutableField, OneSidedVariable, RangeOfNonCharacters, MisplacedException, GuardedMixedCase,
    NoValueCase, FalseRefutation, UnboundTypeVariable, ReservedTypeVariable, CyclicAbbreviation,
    WrongVariance, ConstraintNotMet, WrongReexport, NotAnExtension, ExternalNotAFunction,
    WeakTypeEscapes, SignatureNotMet, NothingToConstrain, ConstraintDoesNotFit, NotAFunctor,
    NotApplicableInPath, FunctorHasNoMembers, NothingToOpen, GenerativeNeedsUnit,
    FreshTypesInFunctor, NamelessArgumentEscapes, HiddenTypeEscapes, NotAnExactVariant,
    TagWithTwoTypes, TagsCollide, RequiredTagNotAllowed, RequiredTagWithConjunction, NotASubtype,
    WrongConstructorResult, ExistentialWithoutBranch, IndexNotAbstract, AmbiguousType,
    PrivateRowIsExact, ConstrainedSubstitution, SubstitutionInAliased, PackageLosesItsName,
    NotAnExistential, VariableNotDeducible, OpenTypeInDeclaration, QuantifierIsConstrained,
    NotExtensible, MisplacedEffect, NotAPackage, PackageHasVariables, PackedTypeDiffers,
    UnpackedAtTopLevel, RecursiveModuleWithoutSignature, RecursiveModuleUsedEarly, TooLarge,
    MatchTooIntricate, MissingCases, UnusedCase, UnusedVariable, DiscardedFunction,
    DiscardedValue, UnerasableOptional, Removed>;
// clang-format on

}  // namespace problem

struct Finding {
  [[nodiscard]] Code code() const;

  NodeId node;
  problem::Any problem;
};

}  // namespace camlet
