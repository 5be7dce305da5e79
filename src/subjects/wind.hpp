#pragma once

#include "scene/scene.hpp"

namespace pleinair {

/// The metres that the scene's wind has blown since frame 0, near the ground.
glm::dvec2 wind_run(const Scene& scene, double time, double fps);

}  // namespace pleinair
