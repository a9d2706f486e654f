#include "core/base/stack.h"

#include <pthread.h>
#include <sys/resource.h>

#include <algorithm>
#include <exception>
#include <limits>
#include <memory>
#include <new>

#include "core/base/limits.h"

#ifdef __wasm__
extern "C" {
[[clang::import_module("host"), clang::import_name("hasStack")]] bool host_has_stack();
// Emscripten's access to the stack pointer.
void* stackSave();
void stackRestore(void* top);
}
#endif

namespace camlet::stack_detail {
namespace {

constexpr std::uintptr_t kUnmeasured = std::numeric_limits<std::uintptr_t>::max();
constexpr std::size_t kSegmentBytes = std::size_t{32} << 20;
constexpr std::size_t kReserveBytes = std::size_t{2} << 20;
constexpr std::size_t kMostAssumedBytes = std::size_t{1} << 20;

struct Job {
  const std::function<void()>* work;
  std::exception_ptr failure;
};

[[gnu::noinline]] void* run_job(void* argument) {
  auto* job = static_cast<Job*>(argument);
  floor =
      reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - kSegmentBytes + kReserveBytes;
  try {
    (*job->work)();
  } catch (...) {
    job->failure = std::current_exception();
  }
  return nullptr;
}

#ifdef __wasm__

std::size_t assumed_bytes() { return kMostAssumedBytes; }

void run_on_new_stack(Job& job) {
  struct alignas(16) Segment {
    std::byte bytes[kSegmentBytes];
  };
  const std::unique_ptr<Segment> segment(new Segment);
  const std::uintptr_t old_floor = floor;
  void* const old_top = stackSave();
  stackRestore(segment.get() + 1);
  run_job(&job);
  stackRestore(old_top);
  floor = old_floor;
}

#else

// Asking the system for the true bounds costs more than checking a small file, so only a part of
// the limit is used: the rest is for what lies above, and for the work below the floor.
std::size_t assumed_bytes() {
  rlimit limit{};
  if (getrlimit(RLIMIT_STACK, &limit) != 0) return 0;
  return std::min<rlim_t>(kMostAssumedBytes, limit.rlim_cur / 4);
}

// The thread lends only its stack: the caller waits, so nothing runs concurrently.
void run_on_new_stack(Job& job) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kSegmentBytes);
  pthread_t thread{};
  const int status = pthread_create(&thread, &attributes, run_job, &job);
  pthread_attr_destroy(&attributes);
  if (status != 0) throw std::bad_alloc();
  pthread_join(thread, nullptr);
}

#endif

}  // namespace

constinit thread_local std::uintptr_t floor = kUnmeasured;

void run_with_room(const std::function<void()>& work) {
  if (floor == kUnmeasured) {
    floor = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - assumed_bytes();
    work();
    return;
  }
  Job job{&work, nullptr};
  run_on_new_stack(job);
  if (job.failure) std::rethrow_exception(job.failure);
}

void give_up() { throw LimitReached(kTooDeepForEngine); }

#ifdef __wasm__
bool EngineLevel::ask_for_room() {
  if (!host_has_stack()) return false;
  levels_left = kLevelsAtOnce;
  return true;
}
#endif

}  // namespace camlet::stack_detail
