// One lamp lights the world: the sun, and then the moon. The numbers are taste, unless they say otherwise.
#include "frame/daylight.hpp"

#include "core/math.hpp"
#include "frame/air.hpp"
#include "frame/hours.hpp"
#include "frame/round_daylight.hpp"
#include "shared/hours.h"

namespace pleinair {
namespace {

using glsl::kLowestLamp, glsl::kSwingEnds, glsl::kSwingStarts, glsl::passed;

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
  return {turn, elevation, std::sqrt(std::abs(moon["phase"].number()))};
}

/// The lowest ground that the evening's shadow climbs, and the relief above it.
glm::dvec2 shadowed_heights(const Terrain* terrain) {
  constexpr double kLeastRelief = 400;
  const double lowest = terrain != nullptr ? terrain->shape().lowest : 0;
  return {lowest, std::max(terrain != nullptr ? terrain->shape().highest - lowest : 0, kLeastRelief)};
}

void aim_lamp(Look& look, const SunPlace& sun, MoonPlace moon, glm::dvec2 heights) {
  moon.brightness *= glsl::moon_is_up(moon.elevation);
  const double swing = passed(sun.elevation, kSwingStarts, kSwingEnds);
  const auto lamp = [&](double lowest) {
    return glsl::swung(direction_from(sun.world_azimuth, std::max(sun.elevation, lowest)),
                       direction_from(sun.world_azimuth + moon.turn, std::max(moon.elevation, kLowestLamp)), swing);
  };
  const double moonlit = moon.brightness * passed(sun.elevation, kSwingEnds, glsl::kMoonIsFull);
  look.light.sun = lamp(kLowestLamp);
  look.light = glsl::at_elevation(look.light, sun.elevation, moon.brightness, heights.x, heights.y);
  look.air.cloud_lamp = lamp(kSwingStarts);
  look.air.cloud_direct = static_cast<float>(1 - 0.85 * passed(sun.elevation, -4, kSwingStarts) + 0.85 * moonlit);
  look.air.moon = direction_from(sun.world_azimuth + moon.turn, moon.elevation);
  look.air.moon_glow = static_cast<float>(moon.brightness * passed(sun.elevation, -3, -11));
  look.air.night = static_cast<float>(passed(sun.elevation, -2, -14));
}

Look look_under(const Scene& scene, double time, int frame, const SunPlace& sun, const MoonPlace& moon,
                const Terrain* terrain) {
  const Setting keys = scene.at(time);
  Look look = read_look(keys, read_air(scene, time, direction_from(sun.world_azimuth, sun.elevation), terrain), frame);
  look.day.sunlight = look.light.sunlight;
  look.day.shade = look.light.shade;
  if (keys["hours"].is_none()) return look;

  const Hour hour = hour_at(keys["hours"], sun);
  aim_lamp(look, sun, moon, shadowed_heights(terrain));
  color_air(look.air, hour, keys["sky"].is_none() ? scene.default_sky() : keys["sky"], keys["haze"]);
  look.light.sunlight *= hour.sunlight;
  look.light.shade *= hour.shade;
  // What is not lit by the world would glare in a dark picture.
  look.medium.tint *= glm::min(hour.shade, 1.0F);
  look.relief.specular *= std::min(hour.shade.g, 1.0F);
  return look;
}

}  // namespace

Look look_at_hour(const Scene& scene, double time, int frame, const SunPlace& sun, const Terrain* terrain,
                  const View& view) {
  const MoonPlace moon = read_moon(scene.at(time)["moon"], sun);
  if (!view.station || terrain == nullptr) return look_under(scene, time, frame, sun, moon, terrain);

  // The scene places both over home. The camera has them as they stand over it.
  const glm::dvec3 to_sun = direction_from(sun.world_azimuth, sun.elevation);
  const glm::dvec3 to_moon = direction_from(sun.world_azimuth + moon.turn, moon.elevation);
  const SunPlace own_sun = place_in_sky(to_sun, *view.station);
  const SunPlace own_moon = place_in_sky(to_moon, *view.station);
  Look look =
      look_under(scene, time, frame, own_sun,
                 {own_moon.world_azimuth - own_sun.world_azimuth, own_moon.elevation, moon.brightness}, terrain);
  look.day.sun = to_sun;
  look.day.moon = to_moon;
  look.day.moon_brightness = static_cast<float>(moon.brightness);
  look.day.lowest = static_cast<float>(shadowed_heights(terrain).x);
  look.day.relief = static_cast<float>(shadowed_heights(terrain).y);
  round_the_day(look, scene, time, *terrain, view);
  return look;
}

}  // namespace pleinair
