#ifndef VIEW_GLSL
#define VIEW_GLSL

#include "lib/uniforms.glsl"

const float kNear = 0.02;

// The metres that a frame's height spans at a depth.
float span_at(Camera camera, float depth) {
  return camera.view_height > 0.0 ? camera.view_height : depth / camera.focal;
}

float span_at(float depth) { return span_at(view.camera, depth); }

vec3 in_view_axes(Camera camera, vec3 vector) {
  return vec3(dot(vector, camera.right), dot(vector, camera.up), dot(vector, camera.forward));
}

// The point on the picture, and the depth.
vec3 project(Camera camera, vec3 position) {
  vec3 local = in_view_axes(camera, position);
  return vec3(local.xy / span_at(camera, max(local.z, kNear)), local.z);
}

vec3 project(vec3 position) { return project(view.camera, position); }

vec3 unproject(vec2 point, float depth) {
  return (view.camera.right * point.x + view.camera.up * point.y) * span_at(depth) + view.camera.forward * depth;
}

// The direction in which a point of the picture meets the sky.
vec3 sky_ray(vec2 point) {
  return normalize(view.camera.right * point.x + view.camera.up * point.y + view.camera.forward * view.camera.focal);
}

vec2 project_direction(Camera camera, vec3 direction) {
  vec3 local = in_view_axes(camera, direction);
  return local.xy * camera.focal / max(local.z, 1e-4);
}

vec3 toward_eye(vec3 position) { return view.camera.view_height > 0.0 ? -view.camera.forward : -normalize(position); }

// How a step in the world moves a point across the picture, as a share of the step's length.
vec2 project_step(vec3 position, vec3 step) {
  vec3 local = in_view_axes(view.camera, position);
  vec3 along = in_view_axes(view.camera, step);
  return view.camera.view_height > 0.0 ? along.xy : along.xy - local.xy * along.z / max(local.z, kNear);
}

// Depth is reversed, 1 at the near plane and 0 at infinity, where floats are densest.
vec4 clip_position(vec3 position) {
  vec3 local = in_view_axes(view.camera, position);
  if (view.camera.view_height > 0.0) {
    return vec4(local.xy / view.camera.view_height / view.clip_extent, 1.0 - local.z / view.camera.far, 1.0);
  }
  return vec4(local.xy * view.camera.focal / view.clip_extent, kNear, local.z);
}

float depth_from_buffer(float stored) {
  if (stored == 0.0) return 1e10;
  return view.camera.view_height > 0.0 ? (1.0 - stored) * view.camera.far : kNear / stored;
}

vec4 clip_position(vec2 point) { return vec4(point / view.clip_extent, 0.0, 1.0); }

// Where a point of the picture lies in a texture of the picture's size. Such textures are read with textureLod and no
// filter, which gives what texelFetch would, and takes llvmpipe less time.
vec2 uv_of_point(vec2 point) { return 0.5 + 0.5 * point / view.half_extent; }

vec2 point_of_pixel(vec2 pixel) { return pixel * view.camera.pixel - view.half_extent; }
vec2 pixel_of_point(vec2 point) { return (point + view.half_extent) / view.camera.pixel; }

float mesh_distance(vec2 spot) { return length(vec3(spot, view.clearance)); }

// Not yet clamped to the levels that exist.
float wanted_mesh_level(vec2 spot) { return log2(view.mesh_base + view.mesh_rate * mesh_distance(spot)); }

// The finest level of the maps that the plan has made resident here.
float finest_map_level(vec2 spot) { return min(wanted_mesh_level(spot), float(view.top_level)) - kMapLevelBias; }

#endif
