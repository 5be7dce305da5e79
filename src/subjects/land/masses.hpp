#pragma once

#include "paint/subject.hpp"
#include "subjects/land/country.hpp"

namespace pleinair {

/// Whether the style lays the land in as masses. It holds for a whole shot.
inline bool has_masses(const Setting& scene) { return !scene["style"]["masses"].is_none(); }

glsl::MassesBlock read_masses(const Moment& moment, const Country& country, const glsl::PaletteBlock& palette);

}  // namespace pleinair
