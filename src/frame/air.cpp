#include "frame/air.hpp"

#include "terrain/planet/planet.hpp"

namespace pleinair {
namespace {

/// In metres.
struct HazeScale {
  double distance;
  double height;
  double floor;
};

/// What `auto` stands for.
HazeScale automatic_haze(const Terrain* terrain) {
  constexpr HazeScale kWithoutTerrain{20000, 1500, 0};
  if (terrain == nullptr) return kWithoutTerrain;
  if (const Globe* globe = terrain->globe(); globe != nullptr && !terrain->has_own_dem()) {
    const double size = globe->radius / kEarthRadius;
    return {30000 * size, 1800 * size, terrain->planet()->sea().value_or(0)};
  }
  const double diagonal = glm::length(terrain->grid().extent_m());
  const double relief = terrain->shape().highest - terrain->shape().lowest;
  return {std::max(0.55 * diagonal, 7 * relief), std::max(0.6 * relief, 0.01 * diagonal), terrain->shape().lowest};
}

float a_metre(const Setting& metres, double automatic) {
  return static_cast<float>(1 / (metres.is_auto() ? automatic : metres.number()));
}

}  // namespace

glsl::AirLook read_air(const Scene& scene, double time, glm::vec3 sun, const Terrain* terrain) {
  const Setting given_sky = scene.at(time)["sky"];
  // Haze and water take their colours from the sky, even from one that is not drawn.
  const Setting sky = given_sky.is_none() ? scene.default_sky() : given_sky;
  const Setting haze = scene.at(time)["haze"];
  const bool clear = haze.is_none();
  const HazeScale automatic = automatic_haze(terrain);
  return {.zenith = sky["zenith"].linear_color(),
          .glow = sky["glow"].real(),
          .horizon = sky["horizon"].linear_color(),
          .density = clear ? 0 : a_metre(haze["distance"], automatic.distance),
          .glow_color = sky["glow_color"].linear_color(),
          .floor_height = static_cast<float>(automatic.floor),
          .haze_color = (clear ? sky["horizon"] : haze["color"]).linear_color(),
          .falloff = clear ? 0 : a_metre(haze["height"], automatic.height),
          .has_backdrop = given_sky.is_none() ? 0 : 1,
          .night = 0,
          .overcast = 0,
          .inside_cloud = 0,
          .band = {},
          .banded = 0,
          .far_horizon = sky["horizon"].linear_color(),
          .fog_top = 0,
          .sun = sun,
          .fog_density = 0,
          .moon = {0, 0, 1},
          .moon_glow = 0,
          .cloud_lamp = sun,
          .cloud_direct = 1,
          .cloud_light = sky["clouds"]["color"].linear_color(),
          .fog_soft = 1,
          .cloud_shade = sky["clouds"]["shade_color"].linear_color(),
          .gloom = 0,
          .fog_color = {},
          .buried = 0,
          .veiled = 0};
}

}  // namespace pleinair
