#pragma once

// Seeded property tests. A suite that includes this links `rapidcheck`.

#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <catch2/catch.hpp>
#include <cstdlib>

namespace camlet::testing {

template <class Number>
Number choose_below(Number count) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<Number>(0, count));
}

// CAMLET_PROPERTY_SCALE multiplies the number of cases, for a longer search.
inline void for_all(int cases, const std::function<void()>& property) {
  const char* scale = std::getenv("CAMLET_PROPERTY_SCALE");
  rc::detail::TestParams params;
  params.seed = 1982;
  params.maxSuccess = cases * (scale != nullptr ? std::stoi(scale) : 1);
  rc::detail::TestListenerAdapter silent;
  const auto result =
      rc::detail::checkTestable([&] { property(); }, rc::detail::TestMetadata(), params, silent);
  const bool failed = result.is<rc::detail::FailureResult>();
  INFO((failed ? result.get<rc::detail::FailureResult>().description : ""));
  CHECK(result.is<rc::detail::SuccessResult>());
}

}  // namespace camlet::testing
