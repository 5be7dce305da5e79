// Lets the headers of this folder be read as both C++ and GLSL.
//
// Members of a struct come in groups of 16 bytes, so that C++, std140 and std430 lay them out alike. Colours are
// linear. Positions are metres from the camera. A point is on the picture: in frame heights from its middle, with y up.
#ifndef PLEINAIR_SHARED_LANGUAGE_H
#define PLEINAIR_SHARED_LANGUAGE_H

#ifdef __cplusplus
#include <glm/glm.hpp>

#define BEGIN_SHARED namespace pleinair::glsl {
#define END_SHARED }
// A function that the planner and the shaders both apply. It is inlined as in GLSL, so what a caller ignores is free.
#define RULE [[gnu::always_inline]] inline
// Ends a uniform block, or a struct in one, at a multiple of 16 bytes. GLSL does that by itself.
#define PADDING(words) float padding[words] = {};

BEGIN_SHARED
using glm::asin, glm::normalize, glm::radians;
using glm::atan, glm::clamp, glm::degrees, glm::dot, glm::exp2, glm::floor, glm::fract, glm::inversesqrt, glm::length;
using glm::ivec2, glm::ivec4, glm::uint, glm::uvec2, glm::uvec3, glm::uvec4, glm::vec2, glm::vec3, glm::vec4;
using glm::log2, glm::max, glm::min, glm::mix, glm::pow, glm::sin, glm::smoothstep, glm::sqrt;
// Rules are worked out in doubles on the CPU, and in floats on the GPU.
using real = double;
using real2 = glm::dvec2;
using real3 = glm::dvec3;
END_SHARED
#else
#define BEGIN_SHARED
#define END_SHARED
#define RULE
#define PADDING(words)
#define real float
#define real2 vec2
#define real3 vec3
#endif

#endif
