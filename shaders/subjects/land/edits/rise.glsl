// How edits move the ground between pictures.
#ifndef LAND_EDITS_RISE_GLSL
#define LAND_EDITS_RISE_GLSL

#include "subjects/land/maps.glsl"

uniform sampler2DArray present_heights;
uniform sampler2DArray next_heights;
uniform sampler2DArray previous_heights;

// Its metres up to the next picture's, and to the previous one's.
vec2 rise_at(vec2 spot) {
  const vec3 kScale = vec3(vec2(float(kMapSide) / float(kHeightSide)), 1.0);
  const vec3 kShift = vec3(vec2(float(kHeightApron - kMapApron) / float(kHeightSide)), 0.0);
  Lookup at = look_up(spot, finest_map_level(spot));
  Lookup in_heights = Lookup(at.fine * kScale + kShift, at.coarse * kScale + kShift, at.share);
  return vec2(read_map(next_heights, in_heights).x, read_map(previous_heights, in_heights).x) -
         read_map(present_heights, in_heights).x;
}

#endif
