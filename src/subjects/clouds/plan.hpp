#pragma once

#include "subjects/clouds/shade_map.hpp"

namespace pleinair {

/// All that the CPU decides about the clouds in one picture.
struct CloudsPlan {
  glsl::CloudsBlock block;
  CloudShadeMap shade;
  std::vector<glsl::Cloud> clouds = {};
  /// In the order that they are painted.
  std::vector<glsl::ListedPuff> strokes = {};
  std::vector<glsl::ListedPuff> bodies = {};
};

/// `previous` and `next` are the weather of the pictures beside this one.
CloudsPlan plan_clouds(const Moment& moment, const Weather& weather, const Weather& previous, const Weather& next,
                       CloudShadeMaps& shades);

}  // namespace pleinair
