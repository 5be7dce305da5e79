#pragma once

#include "scene/setting.hpp"

namespace pleinair {

/// The area under a number between two frames, in frames. It is exact for keyframes.
double area_under(const Setting& number, double from, double to);

}  // namespace pleinair
