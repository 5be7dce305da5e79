#pragma once

#include "paint/subject.hpp"
#include "subjects/nature/kinds.hpp"

namespace pleinair {

/// The scene's keys at one moment. The counts are left at 0.
glsl::NatureBlock read_nature(const Moment& moment, const Country& country, const Kinds& kinds, double fps);

}  // namespace pleinair
