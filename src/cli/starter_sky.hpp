#pragma once

#include "camera/scout/composition.hpp"

namespace pleinair {

/// The items of `sky.clouds.placed`: a great heap that rises behind the land beside the subject, two lower ones, and
/// one whose shadow darkens the foreground.
std::string placed_clouds(const Survey& land, const Composition& view, const SunChoice& sun);

}  // namespace pleinair
