#include "subjects/particles/particles.hpp"

#include "core/limits.hpp"
#include "core/log.hpp"
#include "subjects/particles/passes.hpp"

namespace pleinair {
namespace {

class Particles : public Subject {
 public:
  Particles(const Stage& stage, std::vector<ParticleItem> items)
      : stage_(stage), items_(std::move(items)), histories_(items_.size()) {}

  [[nodiscard]] std::vector<Label> labels() const override {
    std::vector<Label> labels;
    labels.reserve(items_.size());
    for (const ParticleItem& item : items_) {
      const std::string& type = Setting(*item.keys)["type"].text();
      labels.push_back({type, item.kind == ParticleKind::Stones ? "rock" : type});
    }
    return labels;
  }

  [[nodiscard]] std::optional<Box> bounds(double time) const override {
    std::optional<Box> all;
    for (const ParticleItem& item : items_) {
      if (!item.is_alive(time)) continue;
      const Box own = particle_bounds(item, stage_, time);
      all = all ? all->with(own) : own;
    }
    return all;
  }

  [[nodiscard]] SubjectPlan plan(const Moment& moment) const override {
    ParticlesPlan plan = plan_particles(moment, items_, stage_);
    const auto strokes = static_cast<double>(plan.strokes);
    return {.details = std::move(plan), .strokes = strokes};
  }

  [[nodiscard]] std::unique_ptr<SubjectPasses> open(GpuState& gpu) const override {
    return std::make_unique<ParticlePasses>(gpu, stage_.terrain, items_);
  }

  /// Only those that are alive, so that frames before them stay current.
  void add_to(Digest& fingerprint, double time) const override {
    for (std::size_t index = 0; index < items_.size(); ++index) {
      const ParticleItem& item = items_[index];
      if (!item.is_alive(time)) continue;
      Setting(*item.keys, time).add_to(fingerprint, [&](const std::filesystem::path& file) {
        return brush_digests_.of(file, stage_.scene.cache_folder());
      });
      const glm::vec3 color = particle_color(item, stage_, time);
      fingerprint.add(item.swarm.seed)
          .add(time)
          .add(stage_.camera.fps)
          .add(stage_.camera.first_frame)
          .add_bytes(&color, sizeof color);
      if (item.kind == ParticleKind::Stones) {
        fingerprint.add(ground_history(index, time)).add_bytes(&item.swarm.velocity, sizeof item.swarm.velocity);
        continue;
      }
      fingerprint.add(stage_.camera.at(stage_.camera.first_frame).view_height);
      if (globe_of(stage_.terrain) != nullptr) {
        const glm::dvec3 end = stage_.camera.at(stage_.camera.last_frame).position;
        fingerprint.add(end.x).add(end.y).add(end.z);
      }
      for (const double offset : {-0.5, 0.0, 0.5}) {
        const glm::dvec3 run = weather_run(stage_, time + offset);
        const glm::dvec3 drift = drift_of(item, time + offset);
        fingerprint.add(run.x).add(run.y).add_bytes(&drift, sizeof drift);
      }
    }
  }

 private:
  /// Names the ground on every frame that they have lived through.
  [[nodiscard]] std::string ground_history(std::size_t index, double time) const {
    if (stage_.terrain == nullptr) return {};
    const double start = items_[index].start;
    const auto age = static_cast<std::size_t>(std::clamp<double>(std::ceil(time) - start, 0, limits::kStoneFrames));
    const std::scoped_lock lock(mutex_);
    std::vector<std::string>& history = histories_[index];
    while (history.size() <= age) {
      const double frame = start + static_cast<double>(history.size());
      const std::string own = stage_.terrain->at(frame)->digest();
      const bool changed = history.empty() || own != stage_.terrain->at(frame - 1)->digest();
      history.push_back(changed ? Digest().add(history.empty() ? "" : history.back()).add(frame).add(own).hex()
                                : history.back());
    }
    return history[age];
  }

  Stage stage_;
  std::vector<ParticleItem> items_;
  mutable std::mutex mutex_;
  mutable std::vector<std::vector<std::string>> histories_;
  FileDigests brush_digests_;
};

std::unique_ptr<Subject> make_particles(const Stage& stage, bool stones) {
  std::vector<ParticleItem> items = read_particles(stage);
  std::erase_if(items, [&](const ParticleItem& item) { return (item.kind == ParticleKind::Stones) != stones; });
  return items.empty() ? nullptr : std::make_unique<Particles>(stage, std::move(items));
}

}  // namespace

std::unique_ptr<Subject> make_stones(const Stage& stage) { return make_particles(stage, true); }

std::unique_ptr<Subject> make_weather(const Stage& stage) {
  const QuietLog told_with_the_stones;
  return make_particles(stage, false);
}

}  // namespace pleinair
