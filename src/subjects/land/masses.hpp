#pragma once

#include "paint/subject.hpp"
#include "subjects/country/country.hpp"
#include "subjects/country/palette.hpp"

namespace pleinair {

glsl::MassesBlock read_masses(const Moment& moment, const Country& country, const glsl::PaletteBlock& palette);

}  // namespace pleinair
