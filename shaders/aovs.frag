#version 450 core
#extension GL_GOOGLE_include_directive : require
// Turns the passes' targets into the AOVs. Outputs without an attachment are dropped.
#include "lib/depth_code.glsl"
#include "lib/relief.glsl"

layout(binding = kInputUnit) uniform sampler2D relief_map;
layout(binding = kInputUnit + 1) uniform sampler2D ink_map;
layout(binding = kInputUnit + 2) uniform sampler2D carried_albedo;
layout(binding = kInputUnit + 3) uniform sampler2D carried_normal;
layout(binding = kInputUnit + 4) uniform sampler2D carried_mist;
layout(binding = kInputUnit + 5) uniform sampler2D depth_map;

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 paint_normal_and_sky;
layout(location = 1) out vec4 normal_and_mist;
layout(location = 2) out vec4 albedo_and_ink;
layout(location = 3) out vec4 position_and_depth;
layout(location = 4) out vec4 motion;

vec2 seen_by(Camera camera, vec2 point, vec3 position, bool empty) {
  return empty ? project_direction(camera, sky_ray(point)) : project(camera, position - camera.position).xy;
}

void main() {
  vec4 relief = textureLod(relief_map, uv, 0.0);
  float ink = look.ink.opacity > 0.0 ? textureLod(ink_map, uv, 0.0).x : 0.0;
  paint_normal_and_sky = vec4(paint_normal(relief), clamp(relief.z + 1.0 - relief.a, 0.0, 1.0) * (1.0 - ink));
#ifdef CARRY
  vec3 normal = textureLod(carried_normal, uv, 0.0).xyz;
  normal_and_mist =
      vec4(dot(normal, normal) > 1e-10 ? normalize(normal) : vec3(0.0), textureLod(carried_mist, uv, 0.0).x);
  albedo_and_ink = vec4(textureLod(carried_albedo, uv, 0.0).rgb, ink);
#else
  normal_and_mist = vec4(0.0);
  albedo_and_ink = vec4(0.0, 0.0, 0.0, ink);
#endif
#ifdef DEPTH
  float depth = textureLod(depth_map, uv, 0.0).x;
  // Ground that misses the pixel's centre may still have painted it.
  float near = depths_at(uv).x;
  if (depth >= 1e10 && near < kEmptyCode && relief.a - relief.z > least_paint_with_depth()) depth = depth_of_code(near);
  bool empty = depth >= 1e10;
  vec2 point = point_of_pixel(gl_FragCoord.xy);
  vec3 position = unproject(point, depth);
  position_and_depth = vec4(empty ? vec3(0.0) : position + view.camera.position, depth);
  motion =
      (vec4(seen_by(pass.next, point, position, empty), seen_by(pass.previous, point, position, empty)) - point.xyxy) /
      view.camera.pixel;
#else
  position_and_depth = motion = vec4(0.0);
#endif
}
