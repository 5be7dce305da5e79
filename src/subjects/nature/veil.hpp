#pragma once

#include "subjects/nature/sight.hpp"

namespace pleinair {

/// Lowers the detail of trees and bushes that stand behind other crowns. What shows of them through the gaps is then a
/// few broad marks, which is both cheaper and calmer. It changes continuously with the camera.
void simplify_veiled(std::vector<Sighting>& sightings, const View& view, const glsl::NatureBlock& nature);

}  // namespace pleinair
