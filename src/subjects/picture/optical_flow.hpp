#pragma once

#include "subjects/picture/tones.hpp"

namespace pleinair {

/// For each spot of one picture, the step to where the same thing is on another of the same size.
Field<glm::vec2> optical_flow(const Tones& from, const Tones& to);

}  // namespace pleinair
