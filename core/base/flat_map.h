#pragma once

// Hash tables without a node for each element, for the hottest maps. Insertion moves elements.

#include <tsl/robin_map.h>
#include <tsl/robin_set.h>

#include <cstdint>

namespace camlet {

// The tables use a hash's low bits, which vary little among addresses and packed ids.
struct MixingHash {
  std::size_t operator()(std::uint64_t value) const {
    value *= 0x9E3779B97F4A7C15ULL;
    return static_cast<std::size_t>(value ^ (value >> 32));
  }
  std::size_t operator()(const void* address) const {
    return (*this)(std::uint64_t{reinterpret_cast<std::uintptr_t>(address)});
  }
};

template <class Key, class Value, class Hash = MixingHash>
using FlatMap = tsl::robin_map<Key, Value, Hash>;

template <class Key>
using FlatSet = tsl::robin_set<Key, MixingHash>;

}  // namespace camlet
