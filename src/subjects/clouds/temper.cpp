// The numbers are taste, unless they say otherwise.
#include "subjects/clouds/temper.hpp"

namespace pleinair {
namespace {

float luminance_of(glm::vec3 color) { return glm::dot(color, glm::vec3(0.2126F, 0.7152F, 0.0722F)); }

void grey_the_day(Look& look, const Deck& sheets, const Pose& pose) {
  glsl::AirLook& air = look.air;
  air.gloom = static_cast<float>(glm::smoothstep(0.15, 0.95, sheets.cover));
  const double thickness = 0.15 * sheets.cell;
  air.overcast =
      air.gloom * static_cast<float>(1 - glm::smoothstep(sheets.base, sheets.base + thickness, pose.position.z));
  const glm::vec3 grey = mix_paint(air.cloud_shade, air.cloud_light, 0.22F);
  const glm::vec3 neutral = glm::mix(grey, glm::vec3(luminance_of(grey)), 0.3F);
  air.zenith = mix_paint(air.zenith, 0.85F * neutral, air.overcast);
  air.band = mix_paint(air.band, neutral, air.overcast);
  air.horizon = mix_paint(air.horizon, 1.35F * neutral, 0.6F * air.overcast);
  air.far_horizon = mix_paint(air.far_horizon, 1.25F * neutral, 0.7F * air.overcast);
  air.haze_color = mix_paint(air.haze_color, 0.55F * grey, 0.7F * air.overcast);
  air.glow *= 1 - 0.6F * air.overcast;
  air.moon_glow *= 1 - 0.6F * air.overcast;
  // The whole sky is the lamp now, so the shade is lighter and less blue.
  for (glm::vec3* shade : {&look.light.shade, &look.day.shade})
    *shade = mix_paint(*shade, 2.3F * glm::mix(*shade, glm::vec3(luminance_of(*shade)), 0.7F), air.gloom);
}

/// From 0 in the open to 1 just inside it. Guard: it is whole before a lobe draws back from the camera.
double closeness_to(const WorldCloud& cloud, glm::dvec3 eye) {
  const glm::dvec3 point = cloud.to_shape(eye);
  double closest = 0;
  for (const glsl::Puff& lobe : ShapeBook::get().puffs(cloud.shape->levels.front())) {
    const double radii = glm::length((point - glm::dvec3(lobe.center)) / glm::dvec3(1, 1, lobe.squash)) / lobe.radius;
    closest = std::max(closest, 1 - glm::smoothstep(1.1, 1.7, radii));
  }
  return closest * cloud.presence * (cloud.kind == glsl::kHeap ? glm::smoothstep(-0.04, -0.005, point.z) : 1);
}

/// How far heaps hide what lies in a direction.
double veil_toward(const Weather& weather, glm::dvec3 eye, glm::dvec3 direction) {
  const Deck& heaps = weather.deck(glsl::kHeap);
  std::vector<WorldCloud> clouds = weather.placed();
  for (const WorldCloud& cloud : weather.around(heaps, eye, heaps.range)) clouds.push_back(heaps.as_seen(cloud, eye));
  double veil = 0;
  for (const WorldCloud& cloud : clouds) {
    for (const glsl::Puff& lobe : ShapeBook::get().puffs(cloud.shape->levels.front())) {
      const glm::dvec2 passing = cloud.passing(lobe, eye, eye + direction * heaps.range);
      veil = std::max(
          veil, cloud.presence * (1 - glm::smoothstep(0.8, 1.25, passing.x)) * glm::smoothstep(-0.03, 0.0, passing.y));
    }
  }
  return veil;
}

}  // namespace

void temper_by_weather(Look& look, const Weather& weather, const Pose& pose) {
  constexpr double kSeenInThickestFog = 130;
  if (weather.deck(glsl::kSheet).cover > 0) grey_the_day(look, weather.deck(glsl::kSheet), pose);

  glsl::AirLook& air = look.air;
  const glm::vec3 fog =
      mix_paint(mix_paint(air.cloud_shade, air.cloud_light, 0.55F - 0.3F * air.night), air.horizon, 0.3F);
  air.fog_color = mix_paint(fog, air.fog_color, air.buried);
  if (const Deck& bank = weather.deck(glsl::kWisp); bank.cover > 0) {
    air.fog_soft = static_cast<float>(std::clamp(0.5 * (bank.base - air.floor_height), 10.0, 160.0));
    air.fog_top = static_cast<float>(bank.base);
    air.fog_density = static_cast<float>(bank.cover * bank.cover / kSeenInThickestFog) * (1 - look.rim.aloft);
  }
  if (pose.orthographic()) return;
  // Guard: neither shines at this height of the sun.
  constexpr float kMoonTakesOver = -0.03F;
  air.veiled = static_cast<float>(veil_toward(weather, pose.position, air.sun.z > kMoonTakesOver ? air.sun : air.moon));
  for (const WorldCloud& cloud : weather.solid_around(pose.position, 0.3 * weather.deck(glsl::kHeap).cell))
    air.inside_cloud = std::max(air.inside_cloud, static_cast<float>(closeness_to(cloud, pose.position)));
}

}  // namespace pleinair
