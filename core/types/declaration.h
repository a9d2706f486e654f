#pragma once

// What names stand for: declarations, the paths that identify them, and module types.

#include <cstdint>
#include <vector>

#include "core/base/ids.h"
#include "core/types/type.h"

namespace camlet {

class TypeStore;
struct Members;

// Identifies the place that declares a name; Workspace::locate finds it. Two uses refer to the same
// binding exactly when their DefIds are equal. Built-in types and constructors have none.
struct DefId {
  static constexpr std::uint32_t kLocal = 1U << 31;  // The rest of `index` is a NodeId.
  static constexpr std::uint32_t kFile = 1U << 30;   // A whole file: the rest is a FileId.

  ItemKey item = ItemKey::None;
  // Otherwise, a position in the item's `declarations`, which edits to bodies leave unchanged.
  std::uint32_t index = 0;

  [[nodiscard]] bool exists() const { return item != ItemKey::None || index != 0; }
  [[nodiscard]] bool is_local() const { return (index & kLocal) != 0; }
  [[nodiscard]] bool is_file() const { return !is_local() && (index & kFile) != 0; }
  auto operator<=>(const DefId&) const = default;
};

// The types inside declarations are interned, with Bound i for the i-th parameter.
struct FieldDecl {
  Symbol name = Symbol::None;
  bool is_mutable = false;
  std::uint32_t quantified = 0;        // How many variables `'a 'b. t` has,
  std::uint32_t first_quantified = 0;  // numbered after those of the declaration.
  Type* type = nullptr;
  DefId def;
};

struct ConstructorDecl {
  Symbol name = Symbol::None;
  bool broken = false;            // Not understood: it accepts any arguments.
  std::vector<Type*> args;        // With an inline record, the one type that stands for it.
  std::vector<FieldDecl> fields;  // Of an inline record.
  DefId def;
  // A GADT constructor has its own result and its own variables, the existential ones last.
  Type* result = nullptr;
  std::vector<Type*> variables;
  std::uint32_t existentials = 0;
};

// Where a parameter may occur. Neither: it is unused.
struct Variance {
  bool positive = true;
  bool negative = true;
  bool injective = false;  // Equal instances of the type have equal arguments here.
  bool operator==(const Variance&) const = default;
};

// `constraint 'a = t`. Variables that occur only in these are numbered after the parameters.
struct Constraint {
  std::uint32_t parameter;
  Type* type;
};

struct TypeDecl {
  // Open is `..`. An Exception has one constructor, which extends `exn` or another open type.
  // Unknown is a declaration that was broken.
  enum class Kind : std::uint8_t { Abstract, Variant, Record, Exception, Unknown, Open };

  [[nodiscard]] bool is_gadt() const;
  // `private [> `A ]`. The tail of its manifest is the type itself.
  [[nodiscard]] bool is_private_row() const;
  [[nodiscard]] Type* constraint_on(std::uint32_t parameter) const;

  Kind kind = Kind::Abstract;
  bool is_private = false;
  bool unboxed = false;
  bool immediate = false;
  std::vector<Type*> params;
  std::vector<Variance> variance;
  std::vector<Constraint> constraints;
  std::uint32_t constraint_variables = 0;
  Type* manifest = nullptr;  // What it abbreviates, if anything.
  Type* extended = nullptr;  // Of an Exception, unless that is `exn`.
  std::vector<ConstructorDecl> constructors;
  std::vector<FieldDecl> fields;
};

inline const TypeDecl kAbstractType;

enum class Namespace : std::uint8_t {
  Value,
  Constructor,
  Field,
  Type,
  Module,
  ModuleType,
  // Not a name, but passed from item to item like one: the solution `type` of the weak variable
  // whose number is `name`.
  Weak,
};

// The `external`s that the rules treat specially, known by their primitive and not by their name.
enum class Primitive : std::uint8_t { None, Raise, Apply, ReverseApply, Ignore, MakeMutable };

// A name in a scope or a signature.
struct Entry {
  Namespace space = Namespace::Value;
  bool opened : 1 = false;       // In scope, but not part of the enclosing signature.
  bool included : 1 = false;     // It came by `include`, so a later declaration may shadow it.
  bool newer : 1 = false;        // Added to the standard library after OCaml 4.13.
  bool joined : 1 = false;       // Declared with `and`, or as a later constructor of one `+=`.
  bool nonrec : 1 = false;       // A type declared with `nonrec`.
  bool recursive : 1 = false;    // A module declared with `rec`.
  bool monomorphic : 1 = false;  // A value whose scratch type has nothing to instantiate.
  bool doubtful : 1 = false;     // Something unknown came into scope later, and may shadow it.
  bool deprecated : 1 = false;   // OCaml 5 has removed it from the standard library.
  Primitive primitive = Primitive::None;
  Symbol name = Symbol::None;
  std::uint32_t index = 0;         // A constructor's or field's position in its type.
  Symbol external = Symbol::None;  // The strings of an `external`, as written.
  DefId def;
  Type* type = nullptr;  // A value's scheme.
  Path* path = nullptr;  // A type or module itself; the type of a constructor or field.

  bool operator==(const Entry&) const = default;
};

// A declaration and the specification that a signature check matched it with.
struct SignatureLink {
  DefId implementation;
  DefId specification;
};

struct ModuleType {
  // Unknown is what a mistake leaves behind: it has every member and matches everything.
  enum class Kind : std::uint8_t { Unknown, Named, Alias, Signature, Functor };

  Kind kind = Kind::Unknown;
  // Named: the module type. Alias: the module. Functor: the parameter, or null for `()`.
  Path* path = nullptr;
  const ModuleType* result = nullptr;  // Of a Functor.
  std::vector<Entry> entries;          // Of a Signature; each type's constructors follow it.
};

// The identity of a type, exception, module or module type. An Ident is made by a declaration and
// carries it, so a path means the same in every scope. Other paths are interned, and work out their
// definition when first asked.
struct Path {
  enum class Kind : std::uint8_t { Ident, Dot, Apply, InlineRecord };

  Kind kind = Kind::Ident;
  Namespace space = Namespace::Type;
  bool resolved = false;
  bool is_parameter = false;      // Of a functor: it cannot be aliased.
  bool in_stdlib = false;         // A type of Stdlib itself: `Stdlib.ref` where `ref` is shadowed.
  bool unprefixed = false;        // Stdlib, whose members go by their own names.
  bool locally_abstract = false;  // The `a` of `(type a)`, or an existential type.
  bool being_declared = false;    // A recursive module whose signature is still being read.
  ItemKey owner = ItemKey::None;  // The item that declares an Ident.
  Symbol name = Symbol::None;
  Level scope = 0;         // While its item is being inferred, older variables may not mention it.
  Path* parent = nullptr;  // The `M` of `M.t`, the `F` of `F(X)`, the type of an inline record.
  Path* argument = nullptr;  // The `X` of `F(X)`.
  // Of a module that differs from an earlier one only in its values: the first such. Their types
  // are the very same paths, so what was inferred with one holds with the other.
  Path* revises = nullptr;
  Type* equation = nullptr;  // What the GADT patterns around say that this type is.
  TypeStore* store = nullptr;
  const TypeDecl* cached_decl = &kAbstractType;
  const ModuleType* cached_module_type = nullptr;
  Members* cached_members = nullptr;

  // Of a type or an exception.
  [[nodiscard]] const TypeDecl& decl() {
    if (!resolved) resolve();
    return *cached_decl;
  }
  // A module's type, or a module type's definition (null if it is abstract).
  [[nodiscard]] const ModuleType* module_type() {
    if (!resolved) resolve();
    return cached_module_type;
  }

 private:
  void resolve();
};

// The path that all the revisions of a module share.
[[nodiscard]] inline Path* first_version(Path* path) {
  return path->revises != nullptr ? path->revises : path;
}

[[nodiscard]] inline bool same_identity(Path* left, Path* right) {
  return left == right ||
         (left != nullptr && right != nullptr && first_version(left) == first_version(right));
}

}  // namespace camlet
