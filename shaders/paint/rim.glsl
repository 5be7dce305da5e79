// The air of a round world from above: a rim of sky along the limb, and space past it. The numbers are taste, unless
// they say otherwise.
#ifndef PAINT_RIM_GLSL
#define PAINT_RIM_GLSL

#include "paint/color.glsl"
#include "paint/hours.glsl"

// Where a line of sight passes the globe.
struct Passing {
  // The angle by which it clears the horizon, on the scale of the sky as it is seen from the ground.
  float elevation;
  // At the limb below it.
  vec3 up;
};

// An orthographic camera's backdrop is asked for by the rays of a usual lens.
Passing passing_of(vec3 direction) {
  if (is_orthographic()) {
    vec3 outward = from_center(unproject(project_direction(view.camera, direction), 0.0));
    outward -= view.camera.forward * dot(outward, view.camera.forward);
    float metres = max(length(outward), 1.0);
    return Passing(
        mix(asin(clamp(direction.z, -1.0, 1.0)), look.rim.squeeze * (metres / view.globe.radius - 1.0), look.rim.aloft),
        outward / metres);
  }
  float level = max(length(direction.xy), 1e-9);  // guard: straight up, any way will do
  return Passing((atan(direction.z, level) + look.rim.dip) * look.rim.squeeze,
                 vec3(direction.xy * (sin(look.rim.dip) / level), cos(look.rim.dip)));
}

// As square roots.
vec3 rim_color(Passing passing, vec3 direction) {
  const float kCoronaNarrowness = 900.0;
  HourLook hour = hour_toward(passing.up);
  float rise = max(passing.elevation, 0.0);
  vec3 roots = mix(hour.horizon.rgb, hour.zenith.rgb * 1.12, smoothstep(0.0, 0.42, rise));
  vec3 space = mix(perceived(look.rim.space), perceived(look.air.glow_color),
                   0.55 * look.air.glow / (1.0 + kCoronaNarrowness * (1.0 - dot(direction, look.air.sun))));
  return mix(space, roots, look.day.has_air * exp(-2.6 * rise * rise / (0.45 + rise)));
}

#endif
