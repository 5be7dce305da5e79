#pragma once

#include "subjects/stage.hpp"

namespace pleinair {

/// The sun, the moon and the stars, as strokes over a painted sky. Null without one, or with `hours: none`.
std::unique_ptr<Subject> make_sky_lights(const Stage& stage);

}  // namespace pleinair
