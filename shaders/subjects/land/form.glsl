// The shape of the ground, as the maps hold it.
#ifndef LAND_FORM_GLSL
#define LAND_FORM_GLSL

#include "shared/land.h"

vec4 pack_form(Form form) { return vec4(form.height, form.gradient, form.hollow); }
Form unpack_form(vec4 texel) { return Form(texel.x, texel.yz, texel.w); }

vec3 normal_of(Form form) { return normalize(vec3(-form.gradient, 1.0)); }

// A normal as two numbers within 1. Variant: with ROUND it may point a little downward.
#ifdef ROUND
vec2 tilt_of_normal(vec3 normal) { return 0.5 * normal.xy / max(1.0 + normal.z, 0.4); }
vec3 normal_of_tilt(vec2 tilt) { return vec3(4.0 * tilt, 1.0 - 4.0 * dot(tilt, tilt)) / (1.0 + 4.0 * dot(tilt, tilt)); }
#else
vec2 tilt_of_normal(vec3 normal) { return normal.xy; }
vec3 normal_of_tilt(vec2 tilt) { return vec3(tilt, sqrt(max(1.0 - dot(tilt, tilt), 0.0))); }
#endif

#endif
