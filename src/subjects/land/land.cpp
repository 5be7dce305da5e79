#include "subjects/land/land.hpp"

#include "camera/camera_path.hpp"
#include "subjects/land/masses.hpp"
#include "subjects/land/passes.hpp"

namespace pleinair {
namespace {

class Land : public Subject {
 public:
  Land(const Country& country, std::size_t gpu_bytes, bool massed)
      : country_(country), terrain_(country.terrain()), gpu_bytes_(gpu_bytes), massed_(massed) {}

  [[nodiscard]] std::vector<Label> labels() const override {
    // Open ground, then as glsl::kForest and the rest.
    return {{"land", "ground"}, {"land", "forest"}, {"land", "rock"},
            {"land", "snow"},   {"water", "water"}, {"land", "trail"}};
  }

  [[nodiscard]] std::optional<Box> bounds(double time) const override { return painted_box(*terrain_.at(time)); }

  [[nodiscard]] bool has_masses() const override { return massed_; }

  /// From below, the land would be a litter of slivers. The picture closes over as the camera sinks into it.
  void temper(Look& look, const Pose& pose, double time) const override {
    // Guard, in metres: the drawn ground may lie a little below the true one.
    constexpr glm::dvec2 kSinking(0.1, 1);
    constexpr glm::vec3 kMurk(0.05F, 0.06F, 0.06F);  // taste
    if (pose.orthographic()) return;
    const double depth = -height_above_ground(*terrain_.at(time), pose.position, 0);
    if (depth <= kSinking.x) return;
    const auto buried =
        static_cast<float>(glm::smoothstep(kSinking.x, kSinking.y, depth) * terrain_.solidity_at(pose.position));
    look.air.buried = buried;
    look.air.fog_color = kMurk * look.light.shade;
  }

  [[nodiscard]] SubjectPlan plan(const Moment& moment) const override {
    LandPlan land = plan_land(moment, country_);
    check_cache_budget(land, gpu_bytes_);
    SubjectPlan plan{.details = {}, .strokes = strokes_to_cover(land.strokes.layers, moment.view.area())};
    if (land.ground.empty() && !moment.is_mirrored())
      plan.concerns.push_back({"the camera sees no ground", "`pleinair preview` maps its path"});
    plan.details = std::move(land);
    return plan;
  }

  [[nodiscard]] std::unique_ptr<SubjectPasses> open(GpuState& gpu) const override {
    return std::make_unique<LandPasses>(gpu, terrain_, gpu_bytes_);
  }

  [[nodiscard]] std::optional<Shadow> shadow() const override {
    return Shadow{"subjects/land/shadow.glsl", "land_sunlight"};
  }

  /// Walks the line of sight, on ground about as fine as the picture shows it.
  [[nodiscard]] bool hides(glm::dvec3 point, const Pose& pose, double time) const override {
    constexpr double kGrain = 1.0 / 300;
    const auto ground = terrain_.at(time);
    const double depth = pose.project(point).z;
    const glm::dvec3 eye = pose.eye_for(point);
    for (double share = 1; share > 0;) {
      const double grain_m = std::max(pose.span_at(share * depth) * kGrain, terrain_.cell_m() / 16);
      share -= std::max(grain_m / glm::distance(eye, point), 1e-4);
      glm::dvec3 at = glm::mix(eye, point, std::max(share, 0.0));
      if (const Globe* globe = terrain_.globe())
        at = globe->map_from_world(globe->world_from_map(point) + globe->axes_at(point) * (at - point));
      if (at.z > ground->highest() || !terrain_.is_painted(glm::dvec2(at))) continue;
      // A point that lies on the ground must not hide behind the ground's own roundings.
      if (ground->height_at(glm::dvec2(at), std::floor(std::log2(grain_m / terrain_.cell_m()))) > at.z + 0.5 * grain_m)
        return true;
    }
    return false;
  }

  void add_to(Digest& fingerprint, double time) const override {
    const glsl::PaletteBlock palette = country_.palette(time);
    fingerprint.add(terrain_.digest()).add(terrain_.at(time)->digest()).add_bytes(&palette, sizeof palette);
  }

 private:
  const Country& country_;
  const Terrain& terrain_;
  std::size_t gpu_bytes_;
  bool massed_;
};

}  // namespace

std::unique_ptr<Subject> make_land(const Stage& stage) {
  if (stage.terrain == nullptr) return nullptr;
  return std::make_unique<Land>(*stage.country, stage.scene.cache_bytes("gpu_memory"), has_masses(stage.scene.at(0)));
}

}  // namespace pleinair
