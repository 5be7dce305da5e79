// One lamp lights the world: the sun, and then the moon. The numbers are taste, unless they say otherwise.
#include "frame/daylight.hpp"

#include "core/math.hpp"
#include "frame/air.hpp"
#include "frame/hours.hpp"

namespace pleinair {
namespace {

/// Elevations of the sun. Guard: the lamp is dark while it swings from the sun to the moon, or shadows would race.
constexpr double kSunFades = -3.5;
constexpr double kSwingStarts = -6;
constexpr double kSwingEnds = -8;
constexpr double kMoonIsFull = -13;
/// Under a lower lamp, nothing but its own shadow would fall on the land.
constexpr double kLowestLamp = 3;

double passed(double elevation, double from, double to) { return glm::smoothstep(-from, -to, -elevation); }

struct MoonPlace {
  /// Clockwise from the sun.
  double turn;
  double elevation;
  double brightness;
};

MoonPlace read_moon(const Setting& moon, const SunPlace& sun) {
  if (moon.is_none()) return {0, kLowestLamp, 0};
  const double elevation = moon["elevation"].number();
  const double turn = moon["azimuth"].is_auto() ? 180 : moon["azimuth"].number() - sun.world_azimuth;
  return {turn, elevation, glm::smoothstep(-2.0, 4.0, elevation) * std::sqrt(std::abs(moon["phase"].number()))};
}

/// By way of the zenith, which is one continuous path for any two directions.
glm::dvec3 swung(glm::dvec3 from, glm::dvec3 to, double share) {
  return glm::normalize(glm::mix(from, to, share) + glm::dvec3(0, 0, 4 * share * (1 - share)));
}

/// The Earth's shadow climbs the land as the sun sinks, and leaves the peaks alight.
void cast_earth_shadow(glsl::LightLook& light, double elevation, double swing, const Terrain* terrain) {
  constexpr double kLeastRelief = 400;
  constexpr double kStarts = 1;
  constexpr double kReachesPeaks = -4.6;
  const double lowest = terrain != nullptr ? terrain->shape().lowest : 0;
  const double relief = std::max(terrain != nullptr ? terrain->shape().highest - lowest : 0, kLeastRelief);
  const double climbed = std::clamp((kStarts - elevation) / (kStarts - kReachesPeaks), 0.0, 1.3) * (1 - swing);
  light.nightfall = static_cast<float>(glm::smoothstep(0.0, 0.12, climbed));
  light.sunlit_above = static_cast<float>(lowest + relief * (climbed - 0.08));
  light.sunlit_fade = static_cast<float>(0.12 * relief);
}

void aim_lamp(Look& look, const Setting& scene, const SunPlace& sun, const Terrain* terrain) {
  const MoonPlace moon = read_moon(scene["moon"], sun);
  const double swing = passed(sun.elevation, kSwingStarts, kSwingEnds);
  const auto lamp = [&](double lowest) {
    return swung(direction_from(sun.world_azimuth, std::max(sun.elevation, lowest)),
                 direction_from(sun.world_azimuth + moon.turn, std::max(moon.elevation, kLowestLamp)), swing);
  };
  const double moonlit = moon.brightness * passed(sun.elevation, kSwingEnds, kMoonIsFull);
  look.light.sun = lamp(kLowestLamp);
  look.light.direct = static_cast<float>(1 - passed(sun.elevation, kSunFades, kSwingStarts) + moonlit);
  cast_earth_shadow(look.light, sun.elevation, swing, terrain);
  look.air.cloud_lamp = lamp(kSwingStarts);
  look.air.cloud_direct = static_cast<float>(1 - 0.85 * passed(sun.elevation, -4, kSwingStarts) + 0.85 * moonlit);
  look.air.moon = direction_from(sun.world_azimuth + moon.turn, moon.elevation);
  look.air.moon_glow = static_cast<float>(moon.brightness * passed(sun.elevation, -3, -11));
  look.light.colorless =
      static_cast<float>(0.25 * passed(sun.elevation, 12, 0) + 0.45 * passed(sun.elevation, -1, -12));
  look.air.night = static_cast<float>(passed(sun.elevation, -2, -14));
}

/// A colour that the scene gives itself holds at every hour.
void color_air(glsl::AirLook& air, const Hour& hour, const Setting& sky, const Setting& haze) {
  const auto given = [](const Setting& key) { return key.node().given(); };
  if (!given(sky["zenith"])) air.zenith = hour.zenith;
  if (!given(sky["glow"])) air.glow = hour.glow;
  if (!given(sky["glow_color"])) air.glow_color = hour.glow_color;
  if (!given(sky["clouds"]["color"])) air.cloud_light = hour.cloud_light;
  if (!given(sky["clouds"]["shade_color"])) air.cloud_shade = hour.cloud_shade;
  if (!given(sky["horizon"])) {
    air.horizon = hour.horizon;
    air.far_horizon = hour.far_horizon;
  }
  if (!given(sky["zenith"]) && !given(sky["horizon"])) air.banded = 1;
  air.band = hour.band;
  if (haze.is_none())
    air.haze_color = air.horizon;
  else if (!given(haze["color"]))
    air.haze_color = hour.haze;
}

}  // namespace

Look look_at_hour(const Scene& scene, double time, int frame, const SunPlace& sun, const Terrain* terrain) {
  const Setting keys = scene.at(time);
  Look look = read_look(keys, read_air(scene, time, direction_from(sun.world_azimuth, sun.elevation), terrain), frame);
  if (keys["hours"].is_none()) return look;

  const Hour hour = hour_at(keys["hours"], sun);
  aim_lamp(look, keys, sun, terrain);
  color_air(look.air, hour, keys["sky"].is_none() ? scene.default_sky() : keys["sky"], keys["haze"]);
  look.light.sunlight *= hour.sunlight;
  look.light.shade *= hour.shade;
  // What is not lit by the world would glare in a dark picture.
  look.medium.tint *= glm::min(hour.shade, 1.0F);
  look.relief.specular *= std::min(hour.shade.g, 1.0F);
  return look;
}

}  // namespace pleinair
