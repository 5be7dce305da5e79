#pragma once

#include "subjects/picture/tones.hpp"

namespace pleinair {

/// Gives each cell the mean colour of the commonest of `steps` lightnesses within `radius` cells.
Tones oil_filtered(const Tones& tones, int radius, int steps);

}  // namespace pleinair
