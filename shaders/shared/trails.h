// Footpaths. The land paints them, and plants keep off them.
#ifndef PLEINAIR_SHARED_TRAILS_H
#define PLEINAIR_SHARED_TRAILS_H

#include "shared/language.h"

BEGIN_SHARED

const int kMaxTrails = 8;

struct Trail {
  vec2 start;
  vec2 way;  // toward its end, 1 long
  vec3 color;
  float metres;
  float half_width;
  float bends;
  float own_color;  // 0 where it takes its colour from the ground
  PADDING(1)
};

// How far it strays to the left of the straight line, at some metres along that. The numbers are taste.
RULE float trail_stray(Trail trail, float along) {
  vec3 waves = sin(vec3(0.23F, 0.083F, 0.031F) * along + vec3(0.0F, 0.5F, 2.0F));
  vec3 free = smoothstep(vec3(0.0F), vec3(6.0F, 40.0F, 120.0F), vec3(min(along, trail.metres - along)));
  return trail.bends * dot(waves * free, vec3(1.1F, 3.4F, 7.0F));
}

END_SHARED

#endif
