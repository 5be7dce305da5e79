#include "farm/sequence.hpp"

#include <atomic>
#include <deque>
#include <ranges>

#include "core/frame_range.hpp"
#include "core/interrupt.hpp"
#include "core/log.hpp"
#include "core/math.hpp"
#include "core/memory.hpp"
#include "core/stopwatch.hpp"
#include "core/thread_pool.hpp"
#include "paint/painter.hpp"

namespace pleinair {
namespace {

constexpr std::size_t kFramesPrefetched = 3;
/// Handing freed memory back takes milliseconds, which would hold a GPU up if it were done every few frames.
constexpr double kMsBetweenReleases = 2000;

struct Planned {
  int frame = 0;
  FrameRequest request;
  double plan_ms = 0;
  double load_ms = 0;
  /// The frames after it that repeat it.
  std::vector<int> held;
};

/// What the devices of one job share.
struct Job {
  const Shot& shot;
  const std::vector<int>& frames;
  const SequenceOptions& options;
  const Deliver& deliver;
  /// Made while the first frames are planned.
  std::shared_future<BrushAtlas> brushes;
  Staffing staffing;
  std::atomic<std::size_t> next_frame = 0;
  std::mutex mutex;
  std::atomic<int> gpu_reloads = 0;
  std::map<Concern, std::vector<int>> concerns;
  // Last, so that they stop before the rest goes.
  ThreadPool planners{options.threads};
  ThreadPool deliverers{staffing.deliverers};
};

/// The next frame of a job, and those that repeat it. Empty once it has none left.
std::vector<int> take_run(Job& job) {
  const auto repeats = [&](int frame, int first) {
    try {
      return job.shot.repeats(frame, first);
    } catch (const InputError&) {
      return false;  // that frame fails in its own turn
    }
  };
  const std::scoped_lock lock(job.mutex);
  std::vector<int> run;
  for (std::size_t index = job.next_frame; index < job.frames.size(); index = ++job.next_frame) {
    if (!run.empty() && !repeats(job.frames[index], run.front())) break;
    run.push_back(job.frames[index]);
  }
  return run;
}

Planned plan(const Shot& shot, const std::vector<int>& run, int threads) {
  throw_if_interrupted();
  const double start_ms = thread_cpu_ms();
  const double loaded_ms = Terrain::thread_loading_ms();
  Planned planned{
      .frame = run.front(), .request = shot.request(run.front(), threads), .held = {run.begin() + 1, run.end()}};
  planned.load_ms = Terrain::thread_loading_ms() - loaded_ms;
  planned.plan_ms = thread_cpu_ms() - start_ms - planned.load_ms;
  return planned;
}

/// The painter has its memory back when this returns.
void deliver_run(const Job& job, const Planned& planned, RenderedFrame rendered) {
  throw_if_interrupted();
  job.deliver(planned.frame, rendered, job.staffing.threads_a_delivery);
  for (const int frame : planned.held) {
    throw_if_interrupted();
    rendered.stats.stages = {{"plan", 0}, {"load", 0}};
    rendered.stats.counts["held"] = 1;
    job.deliver(frame, rendered, job.staffing.threads_a_delivery);
  }
}

template <class Future>
bool is_ready(const Future& future) {
  return future.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
}

/// Takes frames from a job, and has them planned ahead of one device.
class PlanQueue {
 public:
  explicit PlanQueue(Job& job) : job_(job) { fill(); }

  [[nodiscard]] const std::deque<std::shared_future<Planned>>& coming() const { return coming_; }

  /// Not valid once the job has no frames left.
  std::shared_future<Planned> take() {
    fill();
    if (coming_.empty()) return {};
    auto next = std::move(coming_.front());
    coming_.pop_front();
    return next;
  }

 private:
  void fill() {
    while (coming_.size() < job_.staffing.plans) {
      const std::vector<int> run = take_run(job_);
      if (run.empty()) break;
      const int threads = job_.staffing.threads_a_plan;
      coming_.push_back(
          job_.planners.submit([&shot = job_.shot, run, threads] { return plan(shot, run, threads); }).share());
    }
  }

  Job& job_;
  std::deque<std::shared_future<Planned>> coming_;
};

/// One device's share of a job.
class Lane {
 public:
  Lane(Job& job, const Context& context)
      : job_(job),
        plans_(job),
        painter_(context, job.shot.subjects(), job.brushes.get(), job.shot.output().layout, job.options.timed) {
    // A software driver compiles only once it draws.
    if (!computes_pixels(context.device()) || plans_.coming().empty()) return;
    Painter::rehearse(context, job.shot.subjects(), job.brushes.get(), job.shot.output().layout,
                      plans_.coming().front().get().request);
  }

  /// Deliveries read the painter's memory.
  ~Lane() {
    for (const std::future<void>& delivery : deliveries_) delivery.wait();
  }
  Lane(const Lane&) = delete;
  Lane& operator=(const Lane&) = delete;

  void run() {
    try {
      for (Stopwatch since_release; draw_next();) {
        // The newest frame stays in flight, so the only wait is for the one before it.
        while (painter_.in_flight() > 1) hand_over();
        if (since_release.ms() < kMsBetweenReleases) continue;
        job_.planners.submit(release_freed_memory);
        since_release = {};
      }
    } catch (const InputError&) {
      finish();  // the frames before a faulty one are good
      throw;
    }
    finish();
  }

 private:
  bool draw_next() {
    const auto current = plans_.take();
    if (!current.valid()) return false;
    const Planned& planned = current.get();
    painter_.submit(planned.request);
    drawn_.push_back({planned.frame, {}, planned.plan_ms, planned.load_ms, planned.held});
    for (const SubjectPlan& subject : planned.request.now.plans) {
      const std::scoped_lock lock(job_.mutex);
      for (const Concern& concern : subject.concerns) {
        std::vector<int>& frames = job_.concerns[concern];
        frames.push_back(planned.frame);
        frames.insert(frames.end(), planned.held.begin(), planned.held.end());
      }
    }
    for (const auto& coming : plans_.coming() | std::views::take(kFramesPrefetched)) {
      if (!is_ready(coming)) break;
      try {
        painter_.prefetch(coming.get().request, planned.request);
      } catch (const InputError&) {
        break;  // that frame fails in its own turn
      }
    }
    return true;
  }

  void hand_over() {
    await_deliveries(job_.staffing.deliveries - 1);
    RenderedFrame rendered = painter_.collect();
    const Planned planned = std::move(drawn_.front());
    drawn_.pop_front();
    rendered.stats.stages.insert(rendered.stats.stages.begin(), {{"plan", planned.plan_ms}, {"load", planned.load_ms}});
    if (const auto reloads = rendered.stats.counts.find("cache_reloads"); reloads != rendered.stats.counts.end())
      job_.gpu_reloads += static_cast<int>(reloads->second);
    deliveries_.push_back(job_.deliverers.submit([&job = job_, planned, rendered = std::move(rendered)]() mutable {
      deliver_run(job, planned, std::move(rendered));
    }));
  }

  /// Bounds the frames held in memory, and brings a failed write to light at once.
  void await_deliveries(std::size_t most) {
    while (!deliveries_.empty() && (deliveries_.size() > most || is_ready(deliveries_.front()))) {
      std::future<void> oldest = std::move(deliveries_.front());
      deliveries_.pop_front();
      oldest.get();
    }
  }

  void finish() {
    while (painter_.in_flight() > 0) hand_over();
    await_deliveries(0);
  }

  Job& job_;
  // First, so that blocks load while the painter is set up.
  PlanQueue plans_;
  Painter painter_;
  std::deque<Planned> drawn_;
  std::deque<std::future<void>> deliveries_;
};

void warn_of_thrashing(const char* key, const char* redone, int blocks, std::size_t frames) {
  // A camera that turns back loads a few again under any budget.
  constexpr std::size_t kMostBlocksAFrame = 8;
  constexpr std::size_t kLeastFrames = 3;
  if (frames >= kLeastFrames && std::cmp_greater(blocks, kMostBlocksAFrame * frames)) {
    warn(fmt::format("{} blocks of terrain were dropped and {} again in {} frames, which slows them; raise cache.{}",
                     blocks, redone, frames, key));
  }
}

}  // namespace

Staffing staffing_for(const SequenceOptions& options, const Workload& work) {
  constexpr std::size_t kMostBytesInDelivery = std::size_t{3} << 29U;
  constexpr std::size_t kMostPixelsPlanned = std::size_t{1} << 26U;
  // A software device needs the cores itself, and never outruns this many.
  constexpr std::size_t kLeastPlans = 3;
  const auto& [frames, frame_bytes, plan_pixels, devices, software] = work;
  const auto threads = static_cast<std::size_t>(options.threads);
  // With more of a short job, the first device to start would leave none for the others.
  const std::size_t plans = software ? 0 : std::min({threads, kMostPixelsPlanned / (plan_pixels + 1), frames / 4});
  const std::size_t fitting = std::max(kMostBytesInDelivery / frame_bytes, 2 * devices);
  const std::size_t deliverers = options.in_order ? 1 : std::min({threads, fitting, frames});
  return {.plans = std::max(plans / devices, kLeastPlans),
          .deliveries = std::min(deliverers / devices + 1, fitting / devices),
          .deliverers = static_cast<int>(deliverers),
          // In a longer job, other frames keep the cores busy.
          .threads_a_plan = frames == 1 ? options.threads : 1,
          .threads_a_delivery = static_cast<int>(ceil_div(threads, deliverers))};
}

void render_sequence(const Shot& shot, const std::vector<int>& frames,
                     std::span<const std::unique_ptr<Context>> devices, const SequenceOptions& options,
                     const Deliver& deliver) {
  if (frames.empty()) return;
  const auto brushes =
      std::async(std::launch::deferred, [&] { return BrushAtlas(shot.brushes(), options.threads); }).share();
  const Workload work{.frames = frames.size(),
                      .frame_bytes = shot.output().layout.bytes(),
                      .plan_pixels = shot.pixels_in_plan(),
                      .devices = devices.size(),
                      .software = devices.front()->device().software};
  Job job{shot, frames, options, deliver, brushes, staffing_for(options, work)};

  const Terrain* terrain = shot.terrain_if_any();
  const int remade_before = terrain != nullptr ? terrain->blocks_remade() : 0;
  const auto lanes = static_cast<int>(devices.size());
  parallel_for(lanes, lanes, [&](int index) {
    const Context& context = *devices[static_cast<std::size_t>(index)];
    context.make_current();
    try {
      Lane(job, context).run();
    } catch (...) {
      job.next_frame = frames.size();  // the other devices stop too
      context.release();
      throw;
    }
    context.release();
  });
  for (const auto& [concern, on] : job.concerns)
    warn(fmt::format("{} on frames {}; {}", concern.what, format_frames(on), concern.cure));
  warn_of_thrashing("gpu_memory", "uploaded", job.gpu_reloads, frames.size());
  if (terrain != nullptr)
    warn_of_thrashing("cpu_memory", "made", terrain->blocks_remade() - remade_before, frames.size());
}

}  // namespace pleinair
