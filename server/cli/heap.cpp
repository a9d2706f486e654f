#include "server/cli/heap.h"

#include <sys/mman.h>
#include <unistd.h>

#include <atomic>
#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace camlet::cli {
namespace {

[[maybe_unused]] std::atomic<char*> advised_up_to = nullptr;

}  // namespace

void keep_heap_in_huge_pages() {
#ifdef __GLIBC__
  char* const end = static_cast<char*>(sbrk(0));
  char* const old_end = advised_up_to.exchange(end);
  if (old_end == nullptr || end <= old_end) return;
  char* const start = old_end - reinterpret_cast<std::uintptr_t>(old_end) % getpagesize();
  madvise(start, end - start, MADV_HUGEPAGE);
#endif
}

// Each of these is only advice, so a refusal needs no handling.
void favour_speed_over_memory() {
#ifdef __GLIBC__
  constexpr int kHeapStep = 32 << 20;
  mallopt(M_TOP_PAD, kHeapStep);
  mallopt(M_MMAP_THRESHOLD, kHeapStep);
  mallopt(M_TRIM_THRESHOLD, 4 * kHeapStep);

  // Asking for more than the heap holds makes it take its first step now.
  constexpr std::size_t kMoreThanItHolds = 256 << 10;
  keep_heap_in_huge_pages();
  void* volatile block = std::malloc(kMoreThanItHolds);
  const auto top = reinterpret_cast<std::uintptr_t>(block);
  std::free(block);
  keep_heap_in_huge_pages();

  // What lies before the first whole huge page would fault in small ones, so it is never used.
  constexpr std::size_t kHugePage = 2 << 20;
  block = std::malloc(kMoreThanItHolds + kHugePage - (top + kMoreThanItHolds) % kHugePage);
#endif
}

}  // namespace camlet::cli
