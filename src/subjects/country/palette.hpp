#pragma once

#include "paint/look.hpp"
#include "scene/setting.hpp"
#include "shared/land.h"
#include "terrain/terrain.hpp"

namespace pleinair {

/// In the order of glsl::kForest and the rest.
constexpr std::array<std::string_view, glsl::kMaterials - 1> kMaterialKeys = {"forest", "rock", "snow", "water"};

/// From the keys `palette` and `materials`, in summer and with no plants. `heights` are what 0 and 1 stand for.
glsl::PaletteBlock read_palette(const Setting& keys, glm::dvec2 heights, const Terrain& terrain);

/// What `relief` stands for in `style.palette.heights`.
glm::dvec2 heights_of_relief(const Terrain& terrain);

/// An InputError unless its second number is the greater.
glm::vec2 rising_pair(const Setting& range);

/// Whether a scene has plants, and a style that paints them.
inline bool has_nature(const Setting& scene) {
  return !scene["nature"].is_none() && !scene["style"]["plants"].is_none();
}

/// Whether the style lays the land in as masses. It holds for a whole shot.
inline bool has_masses(const Setting& scene) { return !scene["style"]["masses"].is_none(); }

}  // namespace pleinair
