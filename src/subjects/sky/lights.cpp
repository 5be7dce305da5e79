// The numbers are taste, unless they say otherwise.
#include "subjects/sky/lights.hpp"

#include <glm/gtc/constants.hpp>

#include "core/noise.hpp"
#include "paint/stroke_layers.hpp"
#include "shared/sky.h"

namespace pleinair {
namespace {

static_assert(sizeof(glsl::SkyLight) == 64);

struct LightsPlan {
  glsl::SkyLightsBlock block;
  /// From front to back, as a backdrop is painted.
  std::vector<glsl::SkyLight> lights = {};
};

struct Disc {
  glm::dvec3 direction;
  /// In radians.
  double radius;
  /// As `moon.phase`.
  double phase;
  glm::vec3 color;
  double opacity;
  std::uint32_t first_identity;
  /// How dark its seas are.
  float markings;
};

/// In strokes that follow its meridians, from the lit limb to the edge of its night.
/// `zenith` is the way that is up for it.
void add_disc(LightsPlan& plan, const Disc& disc, const Frustum& frustum, double focal, glm::dvec3 zenith) {
  constexpr int kMeridians = 7;
  constexpr int kAlongMeridian = 14;
  constexpr double kStep = glm::pi<double>() / kAlongMeridian;
  if (disc.opacity <= 0 || disc.radius <= 0 || !frustum.touches(disc.direction, 2 * disc.radius)) return;
  const glm::dvec3 level = glm::normalize(glm::cross(disc.direction, zenith));
  const glm::dvec3 upward = glm::cross(level, disc.direction);
  // A crescent leans on its back.
  const double side = disc.phase < 0 ? -1 : 1;
  const double lean = 0.5 * std::sin(glm::pi<double>() * std::abs(disc.phase));
  const glm::dvec3 to_limb = side * level * std::cos(lean) - upward * std::sin(lean);
  const glm::dvec3 to_horn = upward * std::cos(lean) + side * level * std::sin(lean);
  const double breadth = 2 * std::abs(disc.phase) / kMeridians;
  for_each_cell({kMeridians, kAlongMeridian}, [&](int meridian, int piece) {
    const double latitude = (piece + 0.5) * kStep - glm::half_pi<double>();
    const double across = 1 - breadth * (meridian + 0.5);
    const glm::dvec3 offset = to_limb * across * std::cos(latitude) + to_horn * 0.92 * std::sin(latitude);
    const glm::dvec3 along = to_horn * 0.92 * std::cos(latitude) - to_limb * across * std::sin(latitude);
    const glm::dvec2 half_size(1.25 * kStep * glm::length(along) + 0.04, breadth * (0.55 + 0.4 * std::cos(latitude)));
    const glm::vec2 on_face(glm::dot(offset, level), glm::dot(offset, upward));
    const float sea = glm::smoothstep(0.45F, 0.7F, value_noise(7, 1.9F * on_face + 9.0F)) *
                      (1 - glm::smoothstep(0.6F, 0.9F, glm::length(on_face)));
    plan.lights.push_back(
        {.direction = glm::normalize(disc.direction + offset * disc.radius),
         .opacity = static_cast<float>(disc.opacity),
         .along = glm::normalize(along),
         .identity = disc.first_identity + static_cast<std::uint32_t>(meridian * kAlongMeridian + piece),
         .color = disc.color * (1.0F - disc.markings * sea * glm::vec3(1, 0.9F, 0.55F)),
         .setting = 0.004F,
         .half_size = half_size * disc.radius * focal});
  });
}

void add_stars(LightsPlan& plan, const Moment& moment, const Frustum& frustum, double moon_radius) {
  constexpr int kUsualCount = 1100;
  const glsl::AirLook& air = moment.look.air;
  // Round a planet they fill the whole sphere.
  const std::optional<Station>& station = moment.view.station;
  const glm::dmat3 axes = station ? station->axes : glm::dmat3(1);
  const double count = kUsualCount * moment.scene["sky"]["stars"].number() * (station ? 2 : 1);
  for (int star = 0; star < count && air.night > 0; ++star) {
    const std::uint32_t identity = scramble(moment.look.strokes.seed * 8191U + static_cast<std::uint32_t>(star));
    Dice dice(identity);
    const double azimuth = 360 * dice.unit();
    const double side = station && star % 2 == 1 ? -1 : 1;
    const glm::dvec3 direction = direction_from(azimuth, side * glm::degrees(std::asin(dice.unit()))) * axes;
    if (!frustum.touches(direction, 0)) continue;
    // The brightest come out first, and none shows near the moon.
    const float brightness = std::pow(dice.unit(), 4.0F);
    const float dark = glm::smoothstep(0.0F, 0.25F, air.night - 0.75F * (1 - std::sqrt(brightness)));
    const double from_moon = glm::distance(direction, glm::dvec3(air.moon));
    const double clear = moon_radius > 0 ? glm::smoothstep(1.2 * moon_radius, 1.2 * moon_radius + 0.1, from_moon) : 1;
    plan.lights.push_back(
        {.direction = direction,
         .opacity = static_cast<float>(dark * clear * std::min(count - star, 1.0) * (0.5 + 0.5 * brightness)) *
                    (1 - air.overcast),
         .along = direction_from(azimuth + 90, 0) * axes,
         .identity = identity,
         .color = glm::mix(glm::vec3(0.55F, 0.7F, 1), glm::vec3(1, 0.85F, 0.5F), dice.unit()),
         .setting = 0.14F,
         .half_size = glm::vec2(0.0011F + 0.0016F * brightness)});
  }
}

LightsPlan plan_lights(const Moment& moment) {
  constexpr double kMargin = 0.02;
  const glsl::AirLook& air = moment.look.air;
  LightsPlan plan{.block = {.layer = plain_layer(kMargin, 1),
                            .handling = plain_handling(moment.scene["style"]["sky_lights"], moment.brushes),
                            .count = 0}};
  View dome = moment.view;
  dome.pose.view_height = 0;  // parallel rays would all meet one point of the sky
  const Frustum frustum(dome, kMargin);
  const double clear = 1 - air.overcast;
  const glm::dvec3 zenith = glm::dvec3(1e-6, 0, 1) * (dome.station ? dome.station->axes : glm::dmat3(1));
  add_disc(plan,
           {air.sun, glm::radians(moment.scene["sun"]["size"].number()) / 2, 1,
            mix_paint(air.glow_color, {1, 0.98F, 0.85F}, 0.8F), clear, 0, 0},
           frustum, dome.pose.focal(), zenith);
  double moon_radius = 0;
  if (const Setting moon = moment.scene["moon"]; !moon.is_none() && (!dome.station || moment.look.day.has_air > 0)) {
    moon_radius = glm::radians(moon["size"].number()) / 2;
    add_disc(
        plan,
        {air.moon, moon_radius, moon["phase"].number(), moon["color"].linear_color(),
         clear * std::max<double>(glm::smoothstep(0.0, 0.2, -air.sun.z + 0.08), moment.look.rim.aloft), 1000, 0.22F},
        frustum, dome.pose.focal(), zenith);
  }
  add_stars(plan, moment, frustum, moon_radius);
  plan.block.count = static_cast<int>(plan.lights.size());
  return plan;
}

class LightsPasses : public SubjectPasses {
 public:
  explicit LightsPasses(GpuState& gpu) : gpu_(gpu) {}

  void load(const std::any& plan) override { plan_ = &std::any_cast<const LightsPlan&>(plan); }

  const StrokeList* place_strokes() override {
    if (plan_->lights.empty()) return nullptr;
    lights_.upload(plan_->lights);
    gpu_.use({"subjects/sky/lights.comp"},
             strokes_.begin_in_stored_order(plan_->lights.size(), {.backdrop = true, .resizes = true}) +
                 Inputs{{"SkyLightStorage", &lights_}, uniforms("SkyLightsUniforms", plan_->block)});
    gpu_.dispatch(groups_for(plan_->lights.size()));
    return &strokes_;
  }

 private:
  GpuState& gpu_;
  const LightsPlan* plan_ = nullptr;
  Buffer lights_{"the sky's lights"};
  StrokeList strokes_;
};

class SkyLights : public Subject {
 public:
  [[nodiscard]] std::vector<Label> labels() const override { return {}; }

  [[nodiscard]] SubjectPlan plan(const Moment& moment) const override {
    LightsPlan lights = plan_lights(moment);
    const auto strokes = static_cast<double>(lights.lights.size());
    return {std::move(lights), strokes};
  }

  [[nodiscard]] std::unique_ptr<SubjectPasses> open(GpuState& gpu) const override {
    return std::make_unique<LightsPasses>(gpu);
  }
};

}  // namespace

std::unique_ptr<Subject> make_sky_lights(const Stage& stage) {
  const Setting sky = stage.scene["sky"];
  if (sky.is_none() || sky.has("image") || stage.scene["hours"].is_none()) return nullptr;
  return std::make_unique<SkyLights>();
}

}  // namespace pleinair
