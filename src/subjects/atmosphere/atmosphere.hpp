// A planet's air from above. Each is null without a planet that has air, or without a painted sky.
#pragma once

#include "subjects/stage.hpp"

namespace pleinair {

/// The belts and storms that take over where single clouds are too far to paint.
std::unique_ptr<Subject> make_cloud_belts(const Stage& stage);

/// The strokes of the rim of sky along its limb.
std::unique_ptr<Subject> make_rim(const Stage& stage);

inline bool has_painted_air(const Stage& stage) {
  const Setting sky = stage.scene["sky"];
  return globe_of(stage.terrain) != nullptr && !lacks_air(stage) && !sky.is_none() && !sky.has("image");
}

}  // namespace pleinair
