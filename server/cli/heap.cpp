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

#ifdef __GLIBC__
std::atomic<char*> advised_up_to = nullptr;

// Asking for more than the heap holds makes it take its next step now.
constexpr std::size_t kMoreThanItHolds = 256 << 10;

// Returns where its free part starts.
std::uintptr_t grow_heap(int step) {
  mallopt(M_TOP_PAD, step);
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 4 * step);
  void* volatile block = std::malloc(kMoreThanItHolds);
  const auto top = reinterpret_cast<std::uintptr_t>(block);
  std::free(block);
  return top;
}
#endif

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
  keep_heap_in_huge_pages();
  const std::uintptr_t top = grow_heap(32 << 20);
  keep_heap_in_huge_pages();

  // What lies before the first whole huge page would fault in small ones, so it is never used.
  constexpr std::size_t kHugePage = 2 << 20;
  static void* volatile skipped = nullptr;
  skipped = std::malloc(kMoreThanItHolds + kHugePage - (top + kMoreThanItHolds) % kHugePage);
  static_cast<void>(skipped);
#endif
}

void use_huge_pages_once_large() {
#ifdef __GLIBC__
  constexpr std::size_t kSmallHeap = 8 << 20;
  advised_up_to = static_cast<char*>(sbrk(0)) + kSmallHeap;
  grow_heap(64 << 20);
  keep_heap_in_huge_pages();
#endif
}

}  // namespace camlet::cli
