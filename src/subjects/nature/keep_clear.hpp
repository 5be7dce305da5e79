// Between plants and cameras: each may give way to the other.
#pragma once

#include "camera/camera_path.hpp"
#include "subjects/drawings/drawings.hpp"
#include "subjects/nature/sowing.hpp"

namespace pleinair {

/// The tops of a scene's trees and bushes, before any makes way for a camera. Empty if it has none.
Canopy canopy_of(const Scene& scene, const Country* country);

/// Those that `nature.keep_clear` asks for. A path leaves none where it is above all plants.
std::vector<Gap> gaps_kept_clear(const Scene& scene, const Country& country, const Kinds& kinds,
                                 const CameraPath& own_camera, const Drawings& drawings);

}  // namespace pleinair
