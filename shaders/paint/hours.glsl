// On a round world, each place has its own hour.
#ifndef PAINT_HOURS_GLSL
#define PAINT_HOURS_GLSL

#include "paint/globe.glsl"
#include "paint/look.glsl"
#include "shared/hours.h"

// Where this way from the globe's centre is up.
HourLook hour_toward(vec3 up) {
  vec3 sun = way_from_world(look.day.sun), east = cross(way_from_world(look.day.pole), up);
  // Only these parts of each count.
  return hour_under(vec3(dot(sun, east) / max(length(east), 1e-4), 0.0, dot(sun, up)), vec3(0.0, length(east), 0.0));
}

// In the axes of a place, which have z up there.
LightLook light_in(mat3 axes) {
  return light_under(way_from_world(look.day.sun) * axes, way_from_world(look.day.moon) * axes,
                     way_from_world(look.day.pole) * axes);
}

#endif
