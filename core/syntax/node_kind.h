#pragma once

#include <cstdint>

namespace camlet {

// Each comment gives the children, in source order. `x?` is a slot that holds kNoNode when the
// source has no such part; `x...` is any number. A required part that the source lacks is a
// Missing node, so the shapes hold in broken code too. "name" is Node::name.
enum class NodeKind : std::uint8_t {
  // Stands for an expression, pattern, type or module that is absent or broken; the parser has
  // reported it. Its children are intact expressions found inside, typed on their own.
  Missing,  // [expression...]
  // The same for what is valid but has no rule here: an object, a class type, an extension node.
  Unchecked,  // [expression...]

  // Names. A qualifier is a ModuleName or a PathApply; without one there are no children.
  Var,              // name [qualifier]; an expression. Also the operator of Infix and Prefix.
  ConstructorName,  // name [qualifier]
  FieldName,        // name [qualifier]
  TypeName,         // name [qualifier]
  ModuleName,       // name [qualifier]; also a module expression
  ModuleTypeName,   // name [qualifier]; also a module type
  PathApply,        // [functor path, argument path], in `F(X).t`
  Binder,           // name; declares anything that is not a pattern variable. `_` is Underscore.
                    // Flags kNewer and kDeprecated
  Label,            // name, without `~`, `?` or `:`; flag kOptional
  TagName,          // name, without the backquote

  // Literals, in expressions and in patterns. The value is read from the text (literal.h). A sign
  // that OCaml folds into a number (`-1`, `- 1.`) is part of it.
  Int,
  Int32,
  Int64,
  NativeInt,
  Float,
  Char,
  String,
  Bool,  // name: True or False
  Unit,  // name: Unit; `()` and `begin end`

  // Expressions.
  Hole,       // `_`
  Paren,      // [expression]; `( e )` and `begin e end`
  Annotated,  // [expression, type]; includes its parentheses
  Coerce,  // [expression, source type?, target type]; `(e :> t)`, and the body of `let x :> t = e`
  Apply,   // [function, argument...]; an argument is an expression or a LabelledArg
  LabelledArg,    // [Label, expression]; flag kPunned for `~x`, whose Var has the Label's range
  Infix,          // [left, Var, right]
  Prefix,         // [Var, operand]; the Var of `-x` is named `~-`, and so for `-.`, `+`, `+.`
  Construct,      // [ConstructorName, argument?]; `C (a, b)` has a Paren around a Tuple
  Tag,            // [TagName, argument?]
  Tuple,          // [expression...], two or more
  List,           // [expression...]; `[]` has none
  Cons,           // [head, tail]
  Array,          // [expression...]
  Record,         // [base?, FieldValue...]
  FieldValue,     // [FieldName, type?, expression or pattern]; flag kPunned: the Var or PatVar has
                  // the range of the field's last name
  GetField,       // [record, FieldName]
  SetField,       // [record, FieldName, value]
  Index,          // [container, index, value?]; name: Array for `a.(i)`, String for `s.[i]`,
                  // Bigarray for `a.{i}`, where a Tuple holds several indices
  OperatorIndex,  // [container, Var, index, value?]; the Var of `a.%[i] <- v` is named `.%[]<-`.
                  // Several indices are an Array, for `.%[;..]`
  Fun,            // [Parameters, result type?, body]; `fun`, `λ` and `\`
  Function,       // [Case...]
  Match,          // [scrutinee, Case...]
  Try,            // [body, Case...]
  Case,           // [pattern, guard?, body]; the body of `p -> .` is Unreachable
  Unreachable,
  If,               // [condition, then, else?]
  While,            // [condition, body]
  For,              // [PatVar or PatAny, from, to, body]
  Sequence,         // [expression...], two or more
  Let,              // [Binding..., body]; flag kRec
  LetOperator,      // [OperatorBinding..., body]
  OperatorBinding,  // [Var (`let*`, `and+`), Binding]; `let* x in` is a Binding with flag kPunned
  LetOpen,          // [module expression, body]; `let open M in e`, `M.(e)`, `M.[e]`, `M.{e}`
  LetModule,        // [ModuleDef, body]
  LetException,     // [ExceptionDef, body]
  Lazy,             // [expression]
  Pack,             // [module expression, TypePackage?]; `(module M : S)`
  Assert,           // [expression]
  Extended,         // name, as in preprocessors.h. [expression] for `let%lwt ...`, [type] for
                    // `[%show: t]`, [argument...] for `[%message ...]`, otherwise nothing

  // Parts of functions and definitions.
  Binding,        // [pattern, Parameters?, type?, body]; with Parameters, the type is the result's
  Parameters,     // [pattern or LabelledParam or NewType...], one or more
  LabelledParam,  // [Label, pattern, default?]; flag kPunned: the PatVar has the Label's range
  NewType,        // [Binder...]; `(type a b)`

  // Patterns, besides the literals.
  PatAny,
  PatVar,          // name
  PatParen,        // [pattern]
  PatAnnotated,    // [pattern, type]; includes its parentheses
  PatAlias,        // [pattern, PatVar]
  PatOr,           // [pattern...], two or more
  PatRange,        // [literal, literal]
  PatConstruct,    // [ConstructorName, argument?]
  PatExistential,  // [NewType, pattern]; the argument in `C (type a) (x : a)`
  PatTag,          // [TagName, argument?]
  PatTagsOf,       // [TypeName]; `#t`
  PatTuple,        // [pattern...], two or more
  PatList,         // [pattern...]
  PatCons,         // [head, tail]
  PatArray,        // [pattern...]
  PatRecord,       // [FieldValue...]
  PatLazy,         // [pattern]
  PatException,    // [pattern]
  PatEffect,       // [effect pattern, continuation pattern]
  PatUnpack,       // [Binder, TypePackage?]; `(module M : S)`
  PatOpen,         // [ModuleName, pattern]

  // Types.
  TypeAny,      // `_`
  TypeVar,      // name, without the quote; as a parameter, kCovariant, kContravariant, kInjective
  TypeParen,    // [type]
  TypeArrow,    // [Label?, parameter, result]
  TypeTuple,    // [type...], two or more
  TypeApply,    // [argument..., TypeName]; `int` has no argument
  TypeAlias,    // [type, TypeVar]; `t as 'a`
  TypeOpen,     // [ModuleName, type]; `M.(t)`
  TypeVariant,  // [TagSpec or type..., TagName...]; flag kAtLeast for `[>`, or kAtMost for `[<`,
                // whose TagNames are those after `>`
  TagSpec,      // [TagName, type...], joined by `&`; flag kAlsoConstant for a leading `&`
  TypePackage,  // [ModuleTypeName, PackageConstraint...]; `(module S with type t = u)`
  PackageConstraint,  // [TypeName, type]
  TypePoly,           // [TypeVar..., type] for `'a. t`; [Binder..., type] for `type a. t`

  // Items of structures and signatures.
  Empty,           // only `;;`, comments, attributes or a toplevel directive
  LetDef,          // [Binding...]; flag kRec
  Eval,            // [expression]
  ValueSpec,       // [Binder, type]; `val`
  External,        // [Binder, type, String...]; flags kNoalloc, and kUnboxed and kUntagged, which
                   // may also stand on a type
  TypeDef,         // [TypeDecl...]; flags kNonrec, and kDestructive for `type t := ...`
  ExceptionDef,    // [ConstructorDecl, ConstructorName?]; the second for `exception E = F`
  TypeExtension,   // [TypeParams?, TypeName, ExceptionDef...]; `type t += A | B`; flag kPrivate
  ModuleDef,       // [Binder, module expression]; parameters and `: S` become Functor and Sealed
  ModuleSpec,      // [Binder, module type]; parameters become FunctorType; `= M` is AliasType;
                   // flag kDestructive for `module M := N`
  ModuleTypeDef,   // [Binder, module type?]; flag kDestructive for `:=`
  RecModules,      // [ModuleDef or ModuleSpec...]
  Open,            // [module expression]
  Include,         // [module expression]
  IncludeSpec,     // [module type]
  ExtendedDef,     // name [LetDef or ModuleDef]; `let%test ...`
  UnsupportedDef,  // [Binder...]: the names it would have defined, each with one of kBinds...;
                   // flag kBindsAnything if there may be others
  StructureEnd,    // [module type?]; `end` or `end : S)`, after a ModuleDef with flag kOpens and
                   // the items that are its members

  // Parts of type declarations.
  TypeDecl,        // [TypeParams?, Binder, manifest type?, Variant or OpenVariant or RecordDecl or
                   // Missing?, TypeConstraint..., Deriver...]; flags kPrivate, kUnboxed, kImmediate
                   // and kImmediate64. In a With, a TypeName replaces the Binder.
  TypeParams,      // [TypeVar or TypeAny...]
  TypeConstraint,  // [type, type]
  Deriver,         // name; the `show` of `[@@deriving show]`. Flag kBindsAnything if not all that
                   // it defines is known
  Variant,         // [ConstructorDecl...]
  OpenVariant,     // `..`
  ConstructorDecl,  // [Binder, type...] or [Binder, RecordDecl]; flag kBroken: arity unknown.
                    // With flag kHasResult the result type is last, and the `'a 'b.` of
                    // `C : 'a 'b. ...` is a TypeParams after the Binder.
  RecordDecl,       // [FieldDecl...]
  FieldDecl,        // [Binder, type]; flag kMutable

  // Module expressions and module types, besides their names. Parentheses leave no node.
  Structure,       // [item...]; with flag kOpens, the word `struct` alone; flag kParenthesised
  Functor,         // [FunctorParam, body]
  FunctorParam,    // [Binder?, module type?]; `()` has neither, `S -> T` has no Binder
  ModuleApply,     // [functor, argument?]
  Sealed,          // [module expression, module type]; source order is reversed in `module M : S =`
  Unpack,          // [expression]; `(val e : S)` has an Annotated or Coerce over TypePackages
  Signature,       // [item...]
  FunctorType,     // [FunctorParam, result]
  AliasType,       // [ModuleName]
  TypeOf,          // [module expression]
  With,            // [module type, TypeDecl or WithModule or WithModuleType...]; each of these has
                   // flag kDestructive for `:=`
  WithModule,      // [ModuleName, module path]
  WithModuleType,  // [ModuleTypeName, module type]
};

// Bits of Node::flags. Their meaning depends on the kind.
namespace flag {
inline constexpr std::uint8_t kRec = 1;
inline constexpr std::uint8_t kNonrec = 1;
inline constexpr std::uint8_t kOptional = 1;
inline constexpr std::uint8_t kMutable = 1;
inline constexpr std::uint8_t kPrivate = 1;
inline constexpr std::uint8_t kCovariant = 1;
inline constexpr std::uint8_t kContravariant = 2;
inline constexpr std::uint8_t kInjective = 4;
inline constexpr std::uint8_t kHasResult = 1;
inline constexpr std::uint8_t kAtLeast = 1;
inline constexpr std::uint8_t kAtMost = 2;
inline constexpr std::uint8_t kAlsoConstant = 1;
inline constexpr std::uint8_t kPunned = 2;
inline constexpr std::uint8_t kDestructive = 2;
inline constexpr std::uint8_t kBindsAnything = 1;
inline constexpr std::uint8_t kOpens = 1;
inline constexpr std::uint8_t kParenthesised = 2;
// From the attributes of these names.
inline constexpr std::uint8_t kUnboxed = 4;
inline constexpr std::uint8_t kUntagged = 8;
inline constexpr std::uint8_t kNoalloc = 16;
inline constexpr std::uint8_t kImmediate = 8;
inline constexpr std::uint8_t kImmediate64 = 16;
// The embedded signatures mark what OCaml 4.13 lacks with `[@@camlet.newer]`, and what OCaml 5 has
// removed with `[@@camlet.removed]`.
inline constexpr std::uint8_t kNewer = 32;
inline constexpr std::uint8_t kDeprecated = 16;
// On the Binders of an UnsupportedDef.
inline constexpr std::uint8_t kBindsValue = 1;
inline constexpr std::uint8_t kBindsType = 2;
inline constexpr std::uint8_t kBindsConstructor = 4;
inline constexpr std::uint8_t kBindsModule = 8;
inline constexpr std::uint8_t kBindsModuleType = 16;
// On any node: recovery guessed its shape, or skipped text inside it, so its type is not trusted.
inline constexpr std::uint8_t kBroken = 128;
}  // namespace flag

}  // namespace camlet
