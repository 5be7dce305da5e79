// The shape of the world. Variant: with ROUND it is a globe, whose centre lies straight below the camera.
#ifndef PAINT_GLOBE_GLSL
#define PAINT_GLOBE_GLSL

#include "paint/view.glsl"

#ifdef ROUND
vec3 from_center(vec3 position) { return position + vec3(0.0, 0.0, view.globe.radius + view.camera.position.z); }

vec3 up_at(vec3 position) { return normalize(from_center(position)); }

// In a form that loses no digits near the camera.
float height_above_eye(vec3 position) {
  float eye = view.globe.radius + view.camera.position.z;
  return (dot(position, position) + 2.0 * position.z * eye) / (length(from_center(position)) + eye);
}

mat3 axes_in_world() { return mat3(view.globe.x_axis, view.globe.y_axis, view.globe.z_axis); }

vec3 way_in_world(vec3 way) { return axes_in_world() * way; }
vec3 way_from_world(vec3 way) { return way * axes_in_world(); }

vec3 position_in_world(vec3 position) {
  vec3 up = view.globe.z_axis;
  float sunk = up.z > 0.0 ? dot(up.xy, up.xy) / (1.0 + up.z) : 1.0 - up.z;
  return way_in_world(position + vec3(0.0, 0.0, view.camera.position.z)) + view.globe.radius * vec3(up.xy, -sunk);
}

// Above 0 where the globe hides a position. From 1 on, the plans leave it out.
float past_horizon(vec3 position, float height) {
  float metres = is_orthographic() ? dot(position, view.camera.forward) : length(position);
  float own = sight_from(height - view.globe.floor_height, view.globe.radius + view.globe.floor_height);
  return (metres - view.globe.sight - own) / view.globe.sight_margin;
}
#else
vec3 up_at(vec3 position) { return vec3(0.0, 0.0, 1.0); }
float height_above_eye(vec3 position) { return position.z; }
vec3 way_in_world(vec3 way) { return way; }
vec3 way_from_world(vec3 way) { return way; }
vec3 position_in_world(vec3 position) { return position + view.camera.position; }
float past_horizon(vec3 position, float height) { return -1.0; }
#endif

// Above sea level.
float height_of(vec3 position) { return height_above_eye(position) + view.camera.position.z; }

// The heights of the two ends of a line of sight. In a mirror it starts at the real camera's.
vec2 ray_heights(vec3 start, vec3 position) {
  float first = height_above_eye(start);
  return vec2(view.is_mirrored != 0 ? 2.0 * view.mirror_above - first : first, height_above_eye(position)) +
         view.camera.position.z;
}

#endif
