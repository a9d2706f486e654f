#pragma once

// Long chains make tall trees. Rather than turn every pass into a loop, each recursive pass wraps
// its recursion in `deep`, which moves to a fresh stack when the current one runs low.
//
// In WebAssembly that stack holds only the variables whose address is taken. Calls are on the
// engine's own, which cannot be replaced, and which in a browser is small.

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <type_traits>

namespace camlet {
namespace stack_detail {

// The lowest address this thread may use; all ones until the thread has been measured.
extern constinit thread_local std::uintptr_t floor;

void run_with_room(const std::function<void()>& work);
[[noreturn]] void give_up();

#ifdef __wasm__
// One level of recursion on the engine's stack. The host is asked for room once in many levels.
class EngineLevel {
 public:
  EngineLevel() { --levels_left; }
  ~EngineLevel() { levels_left = std::min(levels_left + 1, kLevelsAtOnce); }

  [[nodiscard]] bool fits() const { return levels_left >= 0 || ask_for_room(); }

 private:
  static constexpr int kLevelsAtOnce = 24;
  static inline int levels_left = kLevelsAtOnce;

  static bool ask_for_room();
};
#endif

template <class Work>
[[gnu::noinline, gnu::cold]] auto run_slowly(Work work) {
  using Result = std::invoke_result_t<Work&>;
  if constexpr (std::is_void_v<Result>) {
    run_with_room([&] { work(); });
  } else {
    std::optional<Result> result;
    run_with_room([&] { result.emplace(work()); });
    return Result(std::move(*result));
  }
}

}  // namespace stack_detail

// Returns `work()`, which may throw and may use up to 256 KiB of stack before it calls `deep`.
// Where the engine's stack has run out, it returns `otherwise()`, which must not go much deeper.
template <class Work, class Otherwise>
[[gnu::always_inline]] inline auto deep(Work work, [[maybe_unused]] Otherwise otherwise) {
#ifdef __wasm__
  const stack_detail::EngineLevel level;
  if (!level.fits()) [[unlikely]] {
    return otherwise();
  }
#endif
  if (reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) < stack_detail::floor)
      [[unlikely]] {
    return stack_detail::run_slowly(work);
  }
  return work();
}

// The same, but it throws LimitReached.
template <class Work>
[[gnu::always_inline]] inline auto deep(Work work) {
  return deep(work, []() -> std::decay_t<std::invoke_result_t<Work&>> { stack_detail::give_up(); });
}

}  // namespace camlet
