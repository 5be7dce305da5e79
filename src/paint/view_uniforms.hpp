#pragma once

#include "paint/request.hpp"

namespace pleinair {

/// With its position measured from `origin`. `far` matters only to the picture's own camera.
glsl::Camera camera_uniforms(const Pose& pose, glm::dvec3 origin, double far = 0);

/// How far the viewport reaches past the picture. Few triangles then need clipping, which llvmpipe does slowly.
glm::ivec2 guard_band(glm::ivec2 pixels);

glsl::ViewBlock view_uniforms(const Exposure& exposure, const FrameRequest& request, glm::ivec2 pixels);

}  // namespace pleinair
