#pragma once

#include <string>

#include "core/globe.hpp"

namespace pleinair {

/// The text of a camera path that has the whole globe in view, and drifts over its lit side. `sun` is the way to it.
std::string suggest_globe_turn(const Globe& globe, glm::dvec3 sun);

}  // namespace pleinair
