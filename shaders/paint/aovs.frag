#version 450 core
#extension GL_GOOGLE_include_directive : require
// Turns the passes' targets into the AOVs. Outputs without an attachment are dropped. Variants: INK, ALBEDO, NORMAL,
// MIST, DEPTH, MOTION and SHADOW each say that those maps were drawn.
#define LAYERS 6
#include "paint/aov_rules.glsl"
#include "paint/depth_code.glsl"
#include "paint/globe.glsl"
#include "paint/pixels/screen.glsl"
#include "paint/relief.glsl"

uniform sampler2D relief_map;
#ifdef INK
uniform sampler2D ink_map;
#endif
uniform sampler2D carried_albedo;
uniform sampler2D carried_normal;
uniform sampler2D carried_mist;
#ifdef DEPTH
uniform sampler2D depth_map;
#endif
#ifdef MOTION
uniform sampler2D own_motion;
#endif
#ifdef SHADOW
uniform sampler2D shadow_map;
#endif

vec4 normal_and_mist, albedo_and_ink, position_and_depth, motion;

void write_carried() {
#ifdef NORMAL
  const float kShortestSquared = 1e-10;  // guard: an empty pixel has no direction
  vec3 normal = textureLod(carried_normal, pixel_uv(), 0.0).xyz;
  normal_and_mist.xyz = dot(normal, normal) > kShortestSquared ? way_in_world(normalize(normal)) : vec3(0.0);
#endif
#ifdef MIST
  normal_and_mist.w = textureLod(carried_mist, pixel_uv(), 0.0).x;
#endif
#ifdef ALBEDO
  albedo_and_ink.rgb = textureLod(carried_albedo, pixel_uv(), 0.0).rgb;
#endif
}

#ifdef DEPTH
float depth_here(Relief relief) {
  float depth = textureLod(depth_map, pixel_uv(), 0.0).x;
  // A body that misses the pixel's centre may still have painted it.
  float near = depths_at(pixel_uv()).near;
  bool painted = near < kEmptyCode && relief.coverage - relief.backdrop > least_paint_with_depth();
  return depth >= kEmptyDepth && painted ? depth_of_code(near) : depth;
}

vec2 seen_by(Camera camera, vec2 point, vec3 position, bool empty) {
  return empty ? project_direction(camera, ray_through(point)) : point_seen_by(camera, position);
}

void write_geometry(float depth) {
  bool empty = depth >= kEmptyDepth;
  vec2 point = point_of_pixel(pixel_middle());
  vec3 position = unproject(point, depth);
  position_and_depth = vec4(empty ? vec3(0.0) : position_in_world(position), depth);
  vec4 moved = vec4(seen_by(view.next, point, position, empty), seen_by(view.previous, point, position, empty));
#ifdef MOTION
  moved += textureLod(own_motion, pixel_uv(), 0.0);
#endif
  motion = (moved - point.xyxy) / view.pixel;
}
#endif

void main() {
  Relief relief = unpack_relief(textureLod(relief_map, pixel_uv(), 0.0));
  float ink = 0.0;
#ifdef INK
  ink = textureLod(ink_map, pixel_uv(), 0.0).x;
#endif
  float sky = clamp(relief.backdrop + 1.0 - relief.coverage, 0.0, 1.0) * (1.0 - ink);
  albedo_and_ink = vec4(0.0, 0.0, 0.0, ink);
  normal_and_mist = position_and_depth = motion = vec4(0.0);
  float shadow = 0.0;
#ifdef SHADOW
  shadow = clamp(textureLod(shadow_map, pixel_uv(), 0.0).x, 0.0, 1.0);
#endif
  write_carried();
#ifdef DEPTH
  write_geometry(depth_here(relief));
#endif
  put(0, vec4(paint_normal(relief), sky));
  put(1, normal_and_mist);
  put(2, albedo_and_ink);
  put(3, position_and_depth);
  put(4, motion);
  put(5, vec4(shadow, 0.0, 0.0, 0.0));
}
