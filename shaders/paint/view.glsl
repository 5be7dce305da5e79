// The camera, and the ways between the world, the picture and its pixels.
#ifndef PAINT_VIEW_GLSL
#define PAINT_VIEW_GLSL

#include "shared/paint.h"

layout(std140) uniform ViewUniforms { ViewBlock view; };

// The near plane, in metres.
const float kNear = 0.02;

// Where a position lies on the picture, and how far along the view axis.
struct Seen {
  vec2 point;
  float depth;
};

bool is_orthographic() { return view.camera.view_height > 0.0; }

float span_at(Camera camera, float depth) { return span_of_lens(camera.focal, camera.view_height, depth); }

float span_at(float depth) { return span_at(view.camera, depth); }

vec3 in_view_axes(Camera camera, vec3 vector) {
  return vec3(dot(vector, camera.right), dot(vector, camera.up), dot(vector, camera.forward));
}

Seen project(Camera camera, vec3 position) {
  vec3 local = in_view_axes(camera, position);
  return Seen(local.xy / span_at(camera, max(local.z, kNear)), local.z);
}

Seen project(vec3 position) { return project(view.camera, position); }

// For view.next and view.previous.
vec2 point_seen_by(Camera other, vec3 position) { return project(other, position - other.position).point; }

bool is_outside(vec2 point, float margin) { return any(greaterThan(abs(point), view.half_extent + margin)); }

vec3 unproject(vec2 point, float depth) {
  return (view.camera.right * point.x + view.camera.up * point.y) * span_at(depth) + view.camera.forward * depth;
}

// The direction in which a point of the picture meets the backdrop.
vec3 ray_through(vec2 point) {
  return normalize(view.camera.right * point.x + view.camera.up * point.y + view.camera.forward * view.camera.focal);
}

vec2 project_direction(Camera camera, vec3 direction) {
  const float kLeastAhead = 1e-4;  // guard: what lies behind goes far off the picture, and stays finite
  vec3 local = in_view_axes(camera, direction);
  return local.xy * camera.focal / max(local.z, kLeastAhead);
}

vec3 toward_eye(vec3 position) { return is_orthographic() ? -view.camera.forward : -normalize(position); }

// Where the line of sight to a position starts.
vec3 ray_start(vec3 position) {
  return is_orthographic() ? position - view.camera.forward * dot(position, view.camera.forward) : vec3(0.0);
}

// The unit vector on the picture for a way along the backdrop.
vec2 way_on_picture(vec3 direction, vec3 along) {
  vec3 local = in_view_axes(view.camera, direction);
  vec3 step = in_view_axes(view.camera, along);
  return normalize(step.xy * local.z - local.xy * step.z);
}

// How a step in the world moves a point across the picture, as a share of the step's length.
vec2 project_step(vec3 position, vec3 step) {
  vec3 local = in_view_axes(view.camera, position);
  vec3 along = in_view_axes(view.camera, step);
  return is_orthographic() ? along.xy : along.xy - local.xy * along.z / max(local.z, kNear);
}

vec2 left_of(vec2 direction) { return vec2(-direction.y, direction.x); }

// Depth is reversed, 1 at the near plane and 0 at infinity, where floats are densest.
vec4 clip_position(vec3 position) {
  vec3 local = in_view_axes(view.camera, position);
  if (is_orthographic())
    return vec4(local.xy / view.camera.view_height / view.clip_extent, 1.0 - local.z / view.camera.far, 1.0);
  return vec4(local.xy * view.camera.focal / view.clip_extent, kNear, local.z);
}

float depth_from_buffer(float stored) {
  if (stored == 0.0) return kEmptyDepth;
  return is_orthographic() ? (1.0 - stored) * view.camera.far : kNear / stored;
}

vec4 clip_position(vec2 point) { return vec4(point / view.clip_extent, 0.0, 1.0); }

// Where a point of the picture lies in a texture of the picture's size. Such textures are read with textureLod and no
// filter, which gives what texelFetch would, and takes llvmpipe less time.
vec2 uv_of_point(vec2 point) { return 0.5 + 0.5 * point / view.half_extent; }

vec2 point_of_pixel(vec2 pixel) { return pixel * view.pixel - view.half_extent; }
vec2 pixel_of_point(vec2 point) { return (point + view.half_extent) / view.pixel; }

#endif
