#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace camlet {

enum class FileId : std::uint32_t {};

// Names an item within a workspace. It survives edits to the item and around it.
enum class ItemKey : std::uint32_t { None };

template <class Id>
requires std::is_enum_v<Id>
constexpr std::uint32_t index_of(Id id) { return static_cast<std::uint32_t>(id); }

}  // namespace camlet
