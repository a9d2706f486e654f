#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <vector>

#include "core/base/symbol.h"

namespace camlet {

struct Path;

enum class TypeKind : std::uint8_t {
  Error,  // What a reported mistake left behind. Agrees with every type; prints as `_`.
  Var,    // A unification variable; quantified once its level is kGenericLevel.
  Rigid,  // Equal only to itself: the `'a` of a signature while a definition is checked against it.
  Bound,  // Interned only: the `index`-th quantified variable or type parameter.
  Weak,   // Interned only: a top-level variable that could not be generalised, numbered by `index`.
  Arrow,  // args: parameter, result. An optional parameter's type is an option.
  Tuple,
  Con,      // `path` applied to args.
  Variant,  // A polymorphic variant: see row.h.
  Tag,      // In a Variant. Its args are the types that its one argument must have.
  Nothing,  // In a Variant, for no tail or no name.
  Package,  // `(module path with ...)`. Its args are Members, in alphabetical order.
  Member,   // In a Package: `type name = args[0]`.
};

// Whether such types are told apart by their structure, rather than being a variable of some sort.
[[nodiscard]] constexpr bool is_constructed(TypeKind kind) {
  switch (kind) {
    case TypeKind::Error:
    case TypeKind::Var:
    case TypeKind::Rigid:
    case TypeKind::Bound:
    case TypeKind::Weak: return false;
    default: return true;
  }
}

struct RowBits {
  bool closed : 1 = false;    // A Variant that allows no other tags.
  bool required : 1 = false;  // A Tag in the lower bound.
  bool constant : 1 = false;  // A Tag that is used with no argument.
  bool matched : 1 = false;   // A Tag of the patterns that are being checked: it cannot be absent.
  bool operator==(const RowBits&) const = default;
};

enum class LabelKind : std::uint8_t { None, Named, Optional };

struct ArgLabel {
  LabelKind kind = LabelKind::None;
  Symbol name = Symbol::None;
  bool operator==(const ArgLabel&) const = default;
};

using Level = std::uint32_t;
inline constexpr Level kGenericLevel = std::numeric_limits<Level>::max();

// A node of a type graph, followed in memory by its arguments. A node is either *scratch*, owned by
// the inference of one item, or *interned* in the TypeStore: immutable, and equal to another only
// if it is the same node. Always look at a type through `find`.
struct Type {
  TypeKind kind;
  LabelKind label_kind = LabelKind::None;
  bool interned : 1 = false;
  bool open : 1 = false;      // Interned, with a Bound or Weak inside.
  bool has_weak : 1 = false;  // Interned, with a Weak inside.
  bool tainted : 1 = false;   // A Var that met a mistake: it becomes Error rather than generic.
  bool guessed : 1 = false;   // An Arrow known only from an application: labels do not commute.
  bool cyclic : 1 = false;  // Interned, with a cycle inside; so another node may be the same type.
  RowBits row;
  std::uint32_t arity = 0;
  Symbol name = Symbol::None;  // A label, a tag, a member, or what the user called a variable.
  // See TypeKind. Otherwise: if interned, its size as a tree; if not, its rank.
  std::uint32_t index = 0;
  Level level = 0;         // Of a Var or Rigid.
  std::uint32_t mark = 0;  // The last walk that visited this node,
  Type* image = nullptr;   // and what that walk made of it.
  Type* link = nullptr;    // The union-find parent.
  Path* path = nullptr;

  [[nodiscard]] std::span<Type* const> args() const {
    return {reinterpret_cast<Type* const*>(this + 1), arity};
  }
  [[nodiscard]] std::span<Type*> args() { return {reinterpret_cast<Type**>(this + 1), arity}; }
  [[nodiscard]] Type* parameter() const { return args()[0]; }
  [[nodiscard]] Type* result() const { return args()[1]; }
  [[nodiscard]] ArgLabel label() const { return {label_kind, name}; }
};
inline constexpr std::size_t kTypeBytes = 48;
static_assert(sizeof(Type) <= kTypeBytes);

// Whether the two are one type if their arguments are.
[[nodiscard]] inline bool same_head(const Type& left, const Type& right) {
  return left.kind == right.kind && left.arity == right.arity && left.path == right.path &&
         left.label() == right.label() && is_constructed(left.kind) &&
         left.kind != TypeKind::Variant;
}

[[nodiscard]] inline bool is_numbered(const Type& type) {
  return type.kind == TypeKind::Bound || type.kind == TypeKind::Weak;
}

// The representative of a type's class.
[[nodiscard]] inline Type* find(Type* type) {
  while (type->link != nullptr) type = type->link;
  return type;
}

// Allocates nodes by bumping a pointer, and frees them all at once.
class TypeArena {
 public:
  // The arguments are left for the caller to fill.
  Type* make(TypeKind kind, std::size_t arity) {
    // As with 64-bit pointers, on any machine: blame's budget counts these bytes.
    const std::size_t bytes = kTypeBytes + arity * sizeof(std::uint64_t);
    if (static_cast<std::size_t>(end_ - next_) < bytes) [[unlikely]]
      add_block(bytes);
    Type* type = new (next_) Type{.kind = kind, .arity = static_cast<std::uint32_t>(arity)};
    next_ += bytes;
    return type;
  }
  Type* var(Level level) {
    Type* type = make(TypeKind::Var, 0);
    type->level = level;
    return type;
  }
  Type* arrow(Type* parameter, Type* result, ArgLabel label = {}) {
    Type* type = make(TypeKind::Arrow, 2);
    type->label_kind = label.kind;
    type->name = label.name;
    type->args()[0] = parameter;
    type->args()[1] = result;
    return type;
  }
  Type* tuple(std::span<Type* const> parts);
  Type* con(Path* path, std::span<Type* const> args);
  // A node of the same kind, label and path, whose arguments the caller fills.
  Type* like(const Type& model) { return like(model, model.arity); }
  Type* like(const Type& model, std::size_t arity);

  // Frees every node, keeping the first block for the next item.
  void clear();
  [[nodiscard]] std::size_t bytes() const { return bytes_; }

 private:
  void add_block(std::size_t at_least);

  std::vector<std::unique_ptr<std::byte[]>> blocks_;
  std::byte* next_ = nullptr;
  std::byte* end_ = nullptr;
  std::size_t bytes_ = 0;
};

}  // namespace camlet
