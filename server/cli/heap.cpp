#include "server/cli/heap.h"

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace camlet::cli {

// Each of these is only advice, so a refusal needs no handling.
void favour_speed_over_memory([[maybe_unused]] Lifetime run) {
#ifdef __GLIBC__
  constexpr int kHeapStep = 32 << 20;
  // Only the first step gets huge pages. What is not used of it costs address space alone.
  rlimit addresses{};
  const bool is_roomy = run == Lifetime::Short && getrlimit(RLIMIT_AS, &addresses) == 0 &&
                        addresses.rlim_cur == RLIM_INFINITY;
  const int first_step = is_roomy ? 1 << 30 : kHeapStep;
  mallopt(M_TOP_PAD, first_step);
  mallopt(M_MMAP_THRESHOLD, kHeapStep);
  mallopt(M_TRIM_THRESHOLD, first_step + 3 * kHeapStep);

  // Asking for more than the heap holds makes it take its first step now.
  constexpr std::size_t kMoreThanItHolds = 256 << 10;
  char* const old_end = static_cast<char*>(sbrk(0));
  void* volatile block = std::malloc(kMoreThanItHolds);
  const auto top = reinterpret_cast<std::uintptr_t>(block);
  std::free(block);
  mallopt(M_TOP_PAD, kHeapStep);
  char* const end = static_cast<char*>(sbrk(0));
  if (end <= old_end) return;
  char* const start = old_end - reinterpret_cast<std::uintptr_t>(old_end) % getpagesize();
  madvise(start, end - start, MADV_HUGEPAGE);

  // What lies before the first whole huge page would fault in small ones, so it is never used.
  constexpr std::size_t kHugePage = 2 << 20;
  block = std::malloc(kMoreThanItHolds + kHugePage - (top + kMoreThanItHolds) % kHugePage);
#endif
}

}  // namespace camlet::cli
