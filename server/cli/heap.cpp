#include "server/cli/heap.h"

#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace camlet::cli {

// Each of these is only advice, so a refusal needs no handling.
void favour_speed_over_memory() {
#ifdef __GLIBC__
  constexpr int kHeapStep = 32 << 20;
  mallopt(M_TOP_PAD, kHeapStep);
  mallopt(M_MMAP_THRESHOLD, kHeapStep);
  mallopt(M_TRIM_THRESHOLD, 4 * kHeapStep);

  // Asking for more than the heap holds makes it take its first step now.
  char* const old_end = static_cast<char*>(sbrk(0));
  void* volatile block = std::malloc(1 << 20);
  std::free(block);
  char* const end = static_cast<char*>(sbrk(0));
  char* const start = old_end - reinterpret_cast<std::uintptr_t>(old_end) % getpagesize();
  if (end > old_end) madvise(start, end - start, MADV_HUGEPAGE);
#endif
}

}  // namespace camlet::cli
