#pragma once

#include "camera/camera_path.hpp"

namespace pleinair {

/// From a validated camera file: its keys or its orbit, without its clearance.
/// `aspect` is the frame's width over its height, which horizontal lenses need.
CameraPath keyed_path(const Setting& camera, const Terrain* terrain, double aspect);

}  // namespace pleinair
