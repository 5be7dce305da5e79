#pragma once

#include "camera/scout/composition.hpp"
#include "subjects/country/country.hpp"

namespace pleinair {

/// A `place` key for the ground under a point.
std::string on_ground(glm::dvec3 place);

/// The lines of a starter scene that depend on whether it has a stage.
struct Staging {
  std::string nature = " {wind: {speed: 0}}  # trees, grass and rocks; or none\n";
  std::string gap = {};
  std::string output = {};
};

/// Open ground that widens toward the subject, a path across it, things of known size, and a place for a character.
Staging stage_before(const Survey& land, const Composition& view, const SunChoice& sun, const Country& country,
                     const ClimateLines& lines);

}  // namespace pleinair
