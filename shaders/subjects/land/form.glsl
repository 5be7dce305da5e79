// The shape of the ground, as the maps hold it.
#ifndef LAND_FORM_GLSL
#define LAND_FORM_GLSL

#include "shared/land.h"

vec4 pack_form(Form form) { return vec4(form.height, form.gradient, form.hollow); }
Form unpack_form(vec4 texel) { return Form(texel.x, texel.yz, texel.w); }

vec3 normal_of(Form form) { return normalize(vec3(-form.gradient, 1.0)); }

#endif
