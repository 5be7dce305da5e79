#pragma once

#include "camera/camera_path.hpp"

namespace pleinair {

/// From a camera path's `follow`. Its poses have the lens of the given one. `terrain` may be null.
CameraPath following_path(const Setting& follow, const Terrain* terrain, const Pose& lens);

}  // namespace pleinair
