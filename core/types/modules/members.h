#pragma once

// Looking inside modules. Members come back as seen from outside: the `t` of `M` is `M.t`.

#include <optional>
#include <vector>

#include "core/types/modules/substitution.h"

namespace camlet {

// Follows names and aliases to a Signature, a Functor, Unknown, or a Named type that is abstract.
[[nodiscard]] const ModuleType* scrape(const ModuleType* type);

// The module that a chain of aliases leads to.
[[nodiscard]] Path* unalias(Path* module);

[[nodiscard]] std::optional<Entry> find_member(Path* module, Namespace space, Symbol name);

// Even if a variant's constructor of the same name comes later.
[[nodiscard]] std::optional<Entry> find_exception(Path* module, Symbol name);

// In order of declaration. Empty unless the module is a structure.
[[nodiscard]] std::vector<Entry> all_members(Path* module);

// Whether a mistake hides some of the module's members.
[[nodiscard]] bool has_unknown_members(Path* module);

// `type`, with each abstract type `t` made equal to `module.t`.
[[nodiscard]] const ModuleType* strengthen(const ModuleType* type, Path* module);

// The type of the module expression that is this path.
[[nodiscard]] const ModuleType* strengthened_type(Path* module);

// Whether `module N = M` makes an alias, as it does outside functor parameters and applications.
[[nodiscard]] bool is_aliasable(const Path* module);

// A type that is shadowed or only opened, and an export that cannot do without it.
struct HiddenType {
  Path* type;
  Entry user;
};

// The entries that a structure or signature exports: not opened ones, nor those that a later entry
// shadows. Types that disappear so are expanded where they are used.
[[nodiscard]] std::vector<Entry> exported_entries(TypeStore& store, std::span<const Entry> entries,
                                                  std::optional<HiddenType>* leak = nullptr);

[[nodiscard]] constexpr std::uint64_t entry_key(Namespace space, Symbol name) {
  return std::uint64_t{index_of(name)} << 3 | index_of(space);
}

// What is remembered of a module that has been looked into.
struct Members {
  explicit Members(TypeStore& store) : prefix(store) {}

  const ModuleType* signature = nullptr;
  const ModuleType* strengthened = nullptr;
  std::uint32_t last_unknown = 0;  // Where it includes something that may shadow earlier members.
  Substitution prefix;
  FlatMap<std::uint64_t, std::uint32_t> positions;
  std::vector<std::optional<Entry>> prefixed;  // By position; filled on demand.
};

}  // namespace camlet
