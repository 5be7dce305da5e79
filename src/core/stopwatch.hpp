#pragma once

#include <chrono>
#include <ctime>

namespace pleinair {

/// Wall time since construction. For reports only: no pixel may depend on it.
class Stopwatch {
 public:
  [[nodiscard]] double ms() const {
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// What other threads have spent on the calling thread's behalf, in parallel_for.
inline thread_local double helpers_cpu_ms = 0;

/// Processor time of the calling thread and its helpers, which other work on the machine does not inflate.
inline double thread_cpu_ms() {
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return helpers_cpu_ms + static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
}

}  // namespace pleinair
