#pragma once

#include "camera/pose.hpp"
#include "subjects/nature/figure_book.hpp"
#include "subjects/nature/flora.hpp"

namespace pleinair {

/// Whether a crown, a trunk, a bush or a boulder stands between the camera and a point. Grass hides nothing.
bool plants_hide(glm::dvec3 point, const Pose& pose, const Flora::Growth& growth, const FigureBook& book,
                 std::span<const glsl::KindLook> looks);

}  // namespace pleinair
