#pragma once

// Looking inside modules. Members come back as seen from outside: the `t` of `M` is `M.t`.

#include <optional>
#include <unordered_map>
#include <vector>

#include "core/types/substitution.h"

namespace camlet {

// Follows names and aliases to a Signature, a Functor, Unknown, or a Named type that is abstract.
[[nodiscard]] const ModuleType* scrape(const ModuleType* type);

// The module that a chain of aliases leads to.
[[nodiscard]] Path* unalias(Path* module);

[[nodiscard]] std::optional<Entry> find_member(Path* module, Namespace space, Symbol name);

// In order of declaration. Empty unless the module is a structure.
[[nodiscard]] std::vector<Entry> all_members(Path* module);

// Whether a mistake hides some of the module's members.
[[nodiscard]] bool has_unknown_members(Path* module);

// `type`, with each abstract type `t` made equal to `module.t`.
[[nodiscard]] const ModuleType* strengthen(const ModuleType* type, Path* module);

[[nodiscard]] constexpr std::uint64_t entry_key(Namespace space, Symbol name) {
  return std::uint64_t{index_of(name)} << 3 | index_of(space);
}

struct Members {
  explicit Members(TypeStore& store) : prefix(store) {}

  const ModuleType* signature = nullptr;
  Substitution prefix;
  std::unordered_map<std::uint64_t, std::uint32_t> positions;
  std::vector<std::optional<Entry>> prefixed;  // By position; filled on demand.
};

}  // namespace camlet
