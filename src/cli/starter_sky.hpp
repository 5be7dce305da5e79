#pragma once

#include "camera/scout/composition.hpp"

namespace pleinair {

/// The items of `sky.clouds.placed`: one great heap that rises behind the land, away from the subject, and low ones.
std::string clouds_behind(const Survey& land, const Composition& view);

}  // namespace pleinair
