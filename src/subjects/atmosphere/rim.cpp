// The numbers are taste, unless they say otherwise.
#include "core/precondition.hpp"
#include "subjects/atmosphere/atmosphere.hpp"
#include "subjects/atmosphere/shell.hpp"

namespace pleinair {
namespace {

class Rim : public Subject {
 public:
  [[nodiscard]] std::vector<Label> labels() const override { return {}; }

  [[nodiscard]] SubjectPlan plan(const Moment& moment) const override {
    constexpr double kSpacing = 0.028;
    // Its strokes are anchored within this many spacings of the horizon.
    constexpr double kBand = 3.5;
    ShellPlan plan{moment.view};
    const std::vector<Setting> layers = moment.scene["style"]["sky_layers"].items();
    if (layers.empty() || moment.is_mirrored()) return {std::move(plan)};
    const Pose& pose = moment.view.pose;
    const double radius = present(moment.view.station).globe.radius;
    const double sight = pose.orthographic() ? moment.view.horizon().x : glsl::sight_from(pose.position.z, radius);
    const double spacing = kSpacing * moment.scene["style"]["strokes"]["size"].number();
    const double band = std::min(kBand * spacing * pose.span_at(sight), 0.5 * std::min(radius, std::abs(sight)));

    glsl::ShellBlock& block = plan.block;
    block.distances = {sight - band, sight + band};
    block.least_facing = 1;
    block.strength = band > 0 ? glm::smoothstep(1.5F, 5.0F, moment.look.rim.squeeze) : 0;
    block.rim_m = static_cast<float>((pose.orthographic() ? radius : sight) / moment.look.rim.squeeze);
    plan.add_layer(moment, spacing, {8.5, 0.75}, 0.55F, moment.brushes.range_of(layers.front()["brushes"]));
    const double lift_m = 1.3 * block.rim_m;
    SubjectPlan finished = finish_shell(std::move(plan), lift_m);
    // Only a ring of the picture has them.
    finished.strokes = 0;
    return finished;
  }

  [[nodiscard]] std::unique_ptr<SubjectPasses> open(GpuState& gpu) const override {
    return open_shell(gpu, "subjects/atmosphere/rim.comp", {.backdrop = true, .resizes = true});
  }
};

}  // namespace

std::unique_ptr<Subject> make_rim(const Stage& stage) {
  return has_painted_air(stage) ? std::make_unique<Rim>() : nullptr;
}

}  // namespace pleinair
