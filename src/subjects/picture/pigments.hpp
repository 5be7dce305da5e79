#pragma once

#include "subjects/picture/tones.hpp"

namespace pleinair {

/// Up to `count` linear colours that stand for all that is opaque in these pictures.
std::vector<glm::vec3> pigments_of(std::span<const Tones> pictures, int count);

}  // namespace pleinair
