// The numbers are taste, unless they say otherwise.
#include "core/precondition.hpp"
#include "subjects/atmosphere/atmosphere.hpp"
#include "subjects/atmosphere/shell.hpp"
#include "subjects/wind.hpp"

namespace pleinair {
namespace {

class CloudBelts : public Subject {
 public:
  explicit CloudBelts(const Stage& stage) : stage_(stage) {}

  [[nodiscard]] std::vector<Label> labels() const override { return {{"clouds", "cloud"}}; }

  [[nodiscard]] SubjectPlan plan(const Moment& moment) const override {
    const Terrain& terrain = *stage_.terrain;
    const double radius = terrain.globe()->radius;
    const double air_m = terrain.planet()->air_m();
    const Setting keys = moment.scene["sky"]["clouds"];
    const Setting style = moment.scene["style"]["clouds"];
    const Pose& pose = moment.view.pose;
    const double height = std::max(terrain.shape().highest + 0.01 * air_m, 0.06 * air_m);
    const double above = pose.orthographic() ? pose.view_height : pose.position.z - height;
    const double cover = 1 - (1 - keys["cover"].number()) * (1 - keys["overcast"].number());
    const glm::dvec2 horizon = moment.view.horizon();
    const double past_horizon = glsl::sight_from(height - present(moment.view.station).floor, radius);

    ShellPlan plan{moment.view};
    glsl::ShellBlock& block = plan.block;
    block.distances = {pose.orthographic() ? 0 : 0.5 * air_m, horizon.x + past_horizon};
    block.height = static_cast<float>(height);
    block.least_facing = 0.1F;
    block.strength =
        cover > 0 && !moment.is_mirrored() ? static_cast<float>(glm::smoothstep(0.1, 0.45, above / air_m)) : 0;
    block.cover = static_cast<float>(cover);
    block.size = keys["size"].real();
    block.variety = style["variety"].real();
    block.grouping = style["grouping"].real();
    block.turn = static_cast<float>(std::remainder(east_run(moment.time) / radius, glm::two_pi<double>()));
    block.clear_m = terrain.has_own_dem() ? static_cast<float>(glm::length(terrain.grid().extent_m())) : 0;

    const double size = moment.scene["style"]["strokes"]["size"].number() * std::sqrt(0.011 * style["size"].number());
    const auto brushes = [&](const Setting& marks) { return moment.brushes.range_of(marks["brushes"]); };
    const float opacity = style["opacity"].real();
    plan.add_layer(moment, 1.1 * size, {4.4, 2.6}, opacity, brushes(style["wisps"]));
    if (style.has("dabs") && !style["dabs"].has("color")) {
      const StrokeLayer dabs =
          read_dabs(style["dabs"], moment.brushes, moment.scene["style"]["strokes"]["size"].real());
      plan.add_layer(moment, 0.75 * dabs.spacing, 2.0F * dabs.plain.half_size / dabs.spacing, 1,
                     brushes(style["dabs"]));
    } else {
      plan.add_layer(moment, 0.6 * size, {3.6, 1.8}, 0.85F * opacity, brushes(style["billows"]));
    }
    return finish_shell(std::move(plan), 0);
  }

  [[nodiscard]] std::unique_ptr<SubjectPasses> open(GpuState& gpu) const override {
    return open_shell(gpu, "subjects/atmosphere/cloud_belts.comp", {.covers_ink = true});
  }

  void add_to(Digest& fingerprint, double time) const override { fingerprint.add(east_run(time)); }

 private:
  /// As far as single clouds have drifted.
  [[nodiscard]] double east_run(double time) const {
    const Setting keys = stage_.scene.at(time)["sky"]["clouds"];
    return 3 * wind_run(stage_.scene, time, stage_.camera.fps).x +
           4000 * keys["drift"].number() * keys["size"].number();
  }

  Stage stage_;
};

}  // namespace

std::unique_ptr<Subject> make_cloud_belts(const Stage& stage) {
  return has_painted_air(stage) ? std::make_unique<CloudBelts>(stage) : nullptr;
}

}  // namespace pleinair
