// The two functions of utf8proc that Camlet uses, from a table of its answers.
#include <utf8proc.h>

#include <algorithm>
#include <cstdint>

namespace {

struct Run {
  utf8proc_int32_t first;
  std::uint8_t category;
  std::uint8_t width;
};

constexpr Run kRuns[] = {
#include "unicode_runs.inc"
};

const Run& run_of(utf8proc_int32_t code) {
  return std::ranges::upper_bound(kRuns, code, {}, &Run::first)[-1];
}

}  // namespace

utf8proc_category_t utf8proc_category(utf8proc_int32_t code) {
  return static_cast<utf8proc_category_t>(run_of(code).category);
}

int utf8proc_charwidth(utf8proc_int32_t code) { return run_of(code).width; }
