#include "subjects/water/water.hpp"

#include "shared/water.h"
#include "subjects/water/mirrors.hpp"
#include "subjects/wind.hpp"

namespace pleinair {
namespace {

class WaterPasses : public SubjectPasses {
 public:
  explicit WaterPasses(GpuState& gpu) : gpu_(gpu) {}

  void load(const std::any& plan) override {
    gpu_.share({uniforms("WaterUniforms", std::any_cast<const glsl::WaterBlock&>(plan))});
  }
  const StrokeList* place_strokes() override { return nullptr; }

 private:
  GpuState& gpu_;
};

/// The index of the layer whose strokes are closest together.
int finest_layer(const Setting& layers) {
  const std::vector<Setting> items = layers.items();
  // As they are on frame 0, so that keyed spacings never hand the shore from one layer to another.
  const auto spacing = [](const Setting& layer) { return Setting(layer.node())["spacing"].number(); };
  return static_cast<int>(std::ranges::min_element(items, {}, spacing) - items.begin());
}

class Water : public Subject {
 public:
  explicit Water(const Stage& stage) : stage_(stage) {}

  [[nodiscard]] std::vector<Label> labels() const override { return {}; }

  [[nodiscard]] bool reserves() const override { return true; }

  [[nodiscard]] std::vector<Mirror> mirrors(const View& view, double time) const override {
    if (stage_.scene.at(time)["style"]["materials"]["water"]["reflection"].number() <= 0) return {};
    return choose_mirrors(*stage_.terrain->at(time), view);
  }

  [[nodiscard]] SubjectPlan plan(const Moment& moment) const override {
    // Taste: ripples travel slower than the wind, and a gale doubles them twice.
    constexpr double kPaceOfRipples = 0.2;
    constexpr double kGale = 15;
    const Setting keys = moment.scene["style"]["materials"]["water"];
    const Setting nature = moment.scene["nature"];
    const double speed = nature.is_none() ? 0 : nature["wind"]["speed"].number();
    const glm::dvec2 run = kPaceOfRipples * wind_run(stage_.scene, moment.time, stage_.camera.fps);
    return {glsl::WaterBlock{
        .eye_on_ripples = (moment.view.station ? glm::dvec2(0) : glm::dvec2(moment.view.pose.position)) - run,
        .ripples = static_cast<float>(keys["ripples"].number() * (1 + 6 * speed / (speed + kGale))),
        .reflection = keys["reflection"].real(),
        .shoreline = keys["shoreline"].real(),
        .shore_layer = finest_layer(moment.scene["style"]["layers"])}};
  }

  [[nodiscard]] std::unique_ptr<SubjectPasses> open(GpuState& gpu) const override {
    return std::make_unique<WaterPasses>(gpu);
  }

  void add_to(Digest& fingerprint, double time) const override {
    if (!has_mirroring_water(stage_.scene.at(time), *stage_.terrain)) return;
    const glm::dvec2 run = wind_run(stage_.scene, time, stage_.camera.fps);
    fingerprint.add(run.x).add(run.y).add(static_cast<double>(finest_layer(stage_.scene["style"]["layers"])));
  }

 private:
  Stage stage_;
};

}  // namespace

std::unique_ptr<Subject> make_water(const Stage& stage) {
  if (stage.terrain == nullptr || !mirrors_world(stage.scene.at(0))) return nullptr;
  if (!stage.terrain->has_water() && !stage.terrain->edits().hold_water()) return nullptr;
  return std::make_unique<Water>(stage);
}

}  // namespace pleinair
