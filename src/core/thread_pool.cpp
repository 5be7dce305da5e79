#include "core/thread_pool.hpp"

#include <sched.h>

#include <algorithm>
#include <atomic>

#include "core/stopwatch.hpp"

namespace pleinair {

int available_cores() {
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return std::max(1, CPU_COUNT(&cores));
  return static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
}

ThreadPool::ThreadPool(int threads) {
  for (int i = 0; i < threads; ++i) workers_.emplace_back([this] { work(); });
}

ThreadPool::~ThreadPool() {
  {
    const std::scoped_lock lock(mutex_);
    closing_ = true;
  }
  wake_.notify_all();
  for (std::thread& worker : workers_) worker.join();
}

void ThreadPool::enqueue(std::function<void()> task) {
  {
    const std::scoped_lock lock(mutex_);
    tasks_.push_back(std::move(task));
  }
  wake_.notify_one();
}

void ThreadPool::work() {
  for (;;) {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, [this] { return closing_ || !tasks_.empty(); });
    if (closing_) return;
    const auto task = std::move(tasks_.front());
    tasks_.pop_front();
    lock.unlock();
    task();
  }
}

void parallel_for(int count, int threads, const std::function<void(int)>& task) {
  std::atomic<int> next = 0;
  const auto drain = [&] {
    try {
      for (int index = next++; index < count; index = next++) task(index);
    } catch (...) {
      next = count;
      throw;
    }
  };
  const auto help = [&] {
    drain();
    return thread_cpu_ms();
  };
  std::vector<std::future<double>> helpers;
  for (int i = 1; i < std::min(threads, count); ++i) helpers.push_back(std::async(std::launch::async, help));
  drain();
  for (auto& helper : helpers) helpers_cpu_ms += helper.get();
}

}  // namespace pleinair
