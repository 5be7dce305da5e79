#include "subjects/clouds/clouds.hpp"

#include "subjects/clouds/passes.hpp"
#include "subjects/clouds/temper.hpp"
#include "subjects/wind.hpp"

namespace pleinair {
namespace {

class Clouds : public Subject {
 public:
  explicit Clouds(const Stage& stage) : stage_(stage), shades_(stage.terrain) {}

  [[nodiscard]] std::vector<Label> labels() const override { return {{"clouds", "cloud"}}; }

  void temper(Look& look, const Pose& pose, double time) const override {
    temper_by_weather(look, Weather(stage_, time, pose.position), pose);
  }

  [[nodiscard]] SubjectPlan plan(const Moment& moment) const override {
    const auto at = [&](double time) { return Weather(stage_, time, moment.view.pose.position); };
    CloudsPlan clouds = plan_clouds(moment, at(moment.time), at(moment.previous_time), at(moment.next_time), shades_);
    const auto strokes = static_cast<double>(clouds.strokes.size());
    return {std::move(clouds), strokes};
  }

  [[nodiscard]] std::unique_ptr<SubjectPasses> open(GpuState& gpu) const override {
    return std::make_unique<CloudPasses>(gpu);
  }

  [[nodiscard]] std::optional<Shadow> shadow() const override {
    return Shadow{"subjects/clouds/shadow.glsl", "cloud_sunlight"};
  }

  [[nodiscard]] bool hides(glm::dvec3 point, const Pose& pose, double time) const override {
    const glm::dvec3 eye = pose.eye_for(point);
    const auto hides_it = [&](const WorldCloud& cloud) {
      return cloud.presence > 0.5 &&
             std::ranges::any_of(ShapeBook::get().puffs(cloud.shape->levels.front()), [&](const glsl::Puff& lobe) {
               const glm::dvec2 passing = cloud.passing(lobe, eye, point);
               return passing.x < 1 && passing.y > 0;
             });
    };
    return std::ranges::any_of(Weather(stage_, time).solid_around(eye, glm::distance(eye, point)), hides_it);
  }

  void add_to(Digest& fingerprint, double time) const override {
    const glm::dvec2 run = wind_run(stage_.scene, time, stage_.camera.fps);
    fingerprint.add(run.x).add(run.y);
  }

 private:
  Stage stage_;
  mutable CloudShadeMaps shades_;
};

}  // namespace

std::unique_ptr<Subject> make_clouds(const Stage& stage) {
  const Setting sky = stage.scene["sky"];
  if (sky.is_none() || sky.has("image") || lacks_air(stage)) return nullptr;
  const Setting keys = sky["clouds"];
  const auto ever = [&](std::string_view key) { return keys[key].node().is_map() || keys[key].number() > 0; };
  const bool any = (ever("cover") && !has_dome_clouds(keys)) || ever("streaks") || ever("overcast") || ever("fog") ||
                   !keys["placed"].items().empty();
  return any ? std::make_unique<Clouds>(stage) : nullptr;
}

}  // namespace pleinair
