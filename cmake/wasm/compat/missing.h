// What Camlet uses of C++20 that libc++ 13, the library of Debian's Emscripten, lacks. The
// WebAssembly build puts this before every source, so that the sources stay standard C++.
#pragma once

#include <algorithm>
#include <compare>
#include <functional>
#include <iterator>
#include <memory>
#include <thread>

namespace std {

template <class To, class From>
constexpr To bit_cast(const From& from) noexcept {
  return __builtin_bit_cast(To, from);
}

template <class Array>
unique_ptr<Array> make_unique_for_overwrite(size_t count) {
  return unique_ptr<Array>(new remove_extent_t<Array>[count]);
}

constexpr bool is_eq(partial_ordering order) { return order == 0; }
constexpr bool is_neq(partial_ordering order) { return order != 0; }

// There are no threads, so the constructor throws and nothing is left to join.
using jthread = thread;

namespace ranges {

// The predicate, asked about the projections of its arguments.
template <class Predicate, class Projection>
constexpr auto projecting(Predicate predicate, Projection projection) {
  return [=](const auto&... each) mutable -> bool {
    return std::invoke(predicate, std::invoke(projection, each)...);
  };
}

#define CAMLET_OVER_RANGE(name)                                                            \
  template <class Range, class Predicate = std::less<>, class Projection = identity>       \
  constexpr auto name(Range&& all, Predicate predicate = {}, Projection projection = {}) { \
    return std::name(std::begin(all), std::end(all), projecting(predicate, projection));   \
  }
CAMLET_OVER_RANGE(all_of)
CAMLET_OVER_RANGE(any_of)
CAMLET_OVER_RANGE(none_of)
CAMLET_OVER_RANGE(count_if)
CAMLET_OVER_RANGE(find_if)
CAMLET_OVER_RANGE(find_if_not)
CAMLET_OVER_RANGE(partition_point)
CAMLET_OVER_RANGE(max_element)
CAMLET_OVER_RANGE(min_element)
CAMLET_OVER_RANGE(sort)
CAMLET_OVER_RANGE(stable_sort)
#undef CAMLET_OVER_RANGE

template <class Range, class Value, class Projection = identity>
constexpr auto find(Range&& all, const Value& value, Projection projection = {}) {
  return ranges::find_if(
      all, [&](const auto& each) { return each == value; }, projection);
}

template <class Range, class Value, class Projection = identity>
constexpr auto count(Range&& all, const Value& value, Projection projection = {}) {
  return ranges::count_if(
      all, [&](const auto& each) { return each == value; }, projection);
}

template <class Range, class Value, class Less = std::less<>, class Projection = identity>
constexpr auto lower_bound(Range&& all, const Value& value, Less less = {},
                           Projection projection = {}) {
  return ranges::partition_point(
      all, [&](const auto& each) { return less(each, value); }, projection);
}

template <class Range, class Value, class Less = std::less<>, class Projection = identity>
constexpr auto upper_bound(Range&& all, const Value& value, Less less = {},
                           Projection projection = {}) {
  return ranges::partition_point(
      all, [&](const auto& each) { return !less(value, each); }, projection);
}

template <class Range, class Value>
constexpr bool binary_search(Range&& all, const Value& value) {
  return std::binary_search(std::begin(all), std::end(all), value);
}

template <class Left, class Right, class Same = std::equal_to<>>
constexpr bool equal(Left&& left, Right&& right, Same same = {}) {
  return std::equal(std::begin(left), std::end(left), std::begin(right), std::end(right), same);
}

template <class Left, class Right>
constexpr bool is_permutation(Left&& left, Right&& right) {
  return std::is_permutation(std::begin(left), std::end(left), std::begin(right), std::end(right));
}

template <class Range, class Predicate, class Value>
constexpr void replace_if(Range&& all, Predicate predicate, const Value& value) {
  std::replace_if(std::begin(all), std::end(all), projecting(predicate, identity()), value);
}

template <class Range, class Out, class Function>
constexpr void transform(Range&& all, Out out, Function function) {
  for (auto&& each : all) *out++ = std::invoke(function, each);
}

}  // namespace ranges
}  // namespace std
