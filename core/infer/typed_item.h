#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/diagnostics/diagnostic.h"
#include "core/syntax/tree.h"
#include "core/types/declaration.h"

namespace camlet {

struct Findings;
struct Stacks;

// Why a place must have the type that is expected of it. It passes unchanged into the parts that
// give an expression its value: a `let` body, the last statement, the first branch.
struct Reason {
  enum class Kind : std::uint8_t {
    None,
    Argument,        // The `index`-th, from 0, of the function or operator `source`.
    Annotation,      // `source` is the written type.
    Condition,       // Of the `if`, `while`, `assert` or guarded Case `source`.
    NoElse,          // The `if` that is `source` has no `else`.
    EarlierBranch,   // `source` is the first branch's body, or the body of a `try`.
    EarlierElement,  // `source` is the first element of the list or array.
    Element,         // Of the list or array `source`, whose own type was already known.
    ListTail,        // `source` is the head before `::`.
    Component,       // The `index`-th part of the tuple `source`.
    Constructor,     // The `index`-th argument of the ConstructorName `source`.
    Field,           // The value of the FieldName `source`.
    Record,          // It must have the field `source`.
    Scrutinee,       // A pattern, matched against the expression `source`.
    EarlierPattern,  // A pattern, beside the earlier pattern `source`.
    Handler,         // A pattern for an exception.
    Pattern,         // The value bound to the pattern `source`.
    Result,          // The body of the function (Fun, Function or Binding) `source`.
    Parameter,       // A parameter of the function `source`.
    Recursion,       // The body of the recursive Binding `source`; its uses decide.
    Extension,       // The ExtensionPart `index` of the Extended or ExtendedDef `source`.
    LoopBound,       // Of the `for` loop `source`.
    Indexing,        // The `index`-th child of the Index node `source`.
    Default,         // The default value of the LabelledParam `source`.
  };

  Kind kind = Kind::None;
  std::uint16_t index = 0;
  NodeId source = kNoNode;
};

inline constexpr std::uint16_t kNoParameter = 0xFFFF;

// What inference learnt about one node.
struct NodeInfo {
  // Of an expression, pattern, type expression, Binding (the whole value), Label or FieldName (the
  // field's value). A ConstructorName has `args -> result`, or just the result. Otherwise null.
  // Where a mismatch was reported, it is the type that the node has, not the one expected.
  Type* type = nullptr;
  // Of a Var: its binding's scheme, before instantiation.
  Type* scheme = nullptr;
  // What a name or Binder stands for, as in Entry. Bool, Unit, List and Cons nodes and their
  // patterns have the path of their type too.
  Path* path = nullptr;
  // Of every name that was resolved, and of every declaration (PatVar, Binder) itself. The
  // variables of an or-pattern share the first one's. A Label has none.
  DefId def;
  std::uint32_t index = 0;  // A constructor's or field's position in `path->decl()`.
  Reason reason;            // Of an expression or pattern.
  // Of an argument: which of the arrows in the function's type took it, from 0.
  std::uint16_t parameter = kNoParameter;
  Primitive primitive = Primitive::None;   // Of a Var.
  bool used : 1 = false;                   // Of a local PatVar.
  bool omits_a_parameter : 1 = false;      // Of a call: one before the last that it gives.
  bool omits_first_parameter : 1 = false;  // Likewise.
  bool heads_case : 1 = false;          // Of a PatException or PatEffect: it stands where one may.
  bool catches : 1 = false;             // Of a Case with such a pattern.
  bool scrutinee_computes : 1 = false;  // Of a Match: it is under the value restriction.
};

// A unification that failed and was undone. The types go on being refined afterwards.
struct Failure {
  enum class Kind : std::uint8_t {
    Clash,
    Occurs,        // `inner_found` is the variable, `inner_expected` the type around it.
    Escape,        // `inner_found` is the type that would leave its scope.
    NotAFunction,  // `node`, of type `found`, is given too many arguments; the first extra one is
                   // `reason.source`, at `reason.index`. `expected` is null.
  };

  Kind kind = Kind::Clash;
  NodeId node = kNoNode;  // An expression or a pattern.
  Type* found = nullptr;
  Type* expected = nullptr;
  Type* inner_found = nullptr;  // The parts that disagree.
  Type* inner_expected = nullptr;
  Reason reason;
};

// An error that inference reported, in the order it met them.
struct Mistake {
  Code code = Code::TypeMismatch;
  NodeId node = kNoNode;
  std::uint32_t diagnostic = 0;  // Position in `diagnostics`; meaningless in a trial.
  Failure failure;               // Its `node` is kNoNode unless a unification failed.
};

struct PartialMatch {
  NodeId node = kNoNode;  // A Match or Function, or the lone pattern of a `let` or parameter.
  std::vector<std::string> missing;
};

// The cases of `site` have said that this Variant allows no other tags.
struct ClosedRow {
  NodeId site;
  Type* variant;
};

// Everything known about one item. Scratch types live as long as it does.
struct TypedItem {
  [[nodiscard]] const NodeInfo& operator[](NodeId id) const { return nodes[index_of(id)]; }
  // kNoNode unless it is in this item, which has the key `own`.
  [[nodiscard]] NodeId declaration_of(DefId def, ItemKey own) const {
    if (def.item != own || def.item == ItemKey::None) return kNoNode;
    if (def.is_local()) return NodeId{def.index & ~DefId::kLocal};
    return def.index < declarations.size() ? declarations[def.index] : kNoNode;
  }

  TypeArena arena;
  std::vector<NodeInfo> nodes;
  std::vector<Entry> exports;        // With interned types.
  std::vector<NodeId> declarations;  // By DefId::index.
  std::vector<ItemDiagnostic> diagnostics;
  std::vector<Mistake> mistakes;
  std::vector<PartialMatch> partial_matches;
  std::vector<ClosedRow> closed_rows;
  std::vector<SignatureLink> links;
  // Each variable that is still weak at the end of the item, with its interned Weak node.
  std::vector<std::pair<Type*, Type*>> weak_variables;
  bool exports_weak = false;  // Those, or the members of the module that it closes.
  bool troubled = false;      // See TroubleWatch.

  // Answers to InferOptions.
  std::vector<Entry> scope_at_probe;  // The item's own bindings, outermost first.
  std::vector<Entry> free_variables;  // In order of first use.
  Type* needed_of_detached = nullptr;

  std::shared_ptr<Findings> findings;  // What `diagnostics` put into words.
  std::shared_ptr<Stacks> stacks;      // Working memory, for the next inference into this result.
};

}  // namespace camlet
