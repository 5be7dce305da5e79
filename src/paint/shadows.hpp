#pragma once

#include "paint/subject.hpp"

namespace pleinair {

/// The text of shaders/paint/sun.glsl for these subjects: the product of their shadows.
std::string sun_visibility_shader(const Subjects& subjects);

}  // namespace pleinair
