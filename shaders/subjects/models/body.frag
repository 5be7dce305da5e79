#version 450 core
#extension GL_GOOGLE_include_directive : require
// A model's underpainting, with the variants of paint/body/body.frag. More variants: CUTOUT drops what its alpha cuts
// away; CASTING writes a shadow map; MOTION writes its own motion where the depth AOV is its own; FAR takes
// its light from the vertices alone, since a small triangle costs as much as a block of pixels.
#include "paint/medium.glsl"
#include "subjects/models/surface.glsl"
#ifndef CASTING
#include "subjects/models/light.glsl"
#endif

#define VARYING in
#include "subjects/models/varyings.glsl"

#ifdef PAINTED
#include "paint/body/layers.glsl"
#else
layout(location = 0) out vec4 first;
#endif
#ifdef MOTION
uniform sampler2D depth_map;
#endif

// Both sides of a face show, so it is turned to the eye.
vec3 normal_here(vec3 position) {
  vec3 face = cross(normalize(dFdx(even_position) + 1e-15), normalize(dFdy(even_position) + 1e-15));
  face *= dot(face, toward_eye(position)) < 0.0 ? -1.0 : 1.0;
  vec3 normal = dot(corner_normal, corner_normal) > 1e-30 ? corner_normal : face + 1e-9;
  return normalize(dot(normal, face) < 0.0 ? -normal : normal);
}

void main() {
  const float kFinestDetail = 0.0022;  // taste, in frame heights: no brush paints a texture more finely
  vec3 position = corner_position, normal = normal_here(position);
  float blur = max(kFinestDetail / view.pixel, 1.0), depth = dot(position, view.camera.forward);
#ifdef CASTING
  blur = 1.0;
#endif
  vec4 own = own_color(corner_color, corner_uv, blur * dFdx(even_uv), blur * dFdy(even_uv));
  vec3 albedo = own.rgb * own.rgb;
#ifdef CUTOUT
  if (own.a < model.cutoff) discard;
#endif
#ifdef BEYOND
  gl_SampleMask[0] = samples_kept(body_kept(tag_of(copy, 0u, 0.0)), gl_FragCoord.xy);
#endif
#if defined(LABELS)
  first = vec4(stored_form(tag_of(copy, material, shadow_on(position, normal, copy))), 0.0, 0.0);
#elif defined(TAGS)
  first = vec4(stored_form(tag_of(copy, 0u, 0.0)), 0.0, 0.0);
#elif defined(CASTING)
  first = vec4(dot(position, look.light.sun));
#elif defined(DEPTH)
  first = vec4(depth);
#elif defined(HOLES)
  first = vec4(model.is_hole);
#elif defined(MOTION)
  // Guard: two variants of a shader need not round alike.
  if (abs(depth - texelFetch(depth_map, ivec2(gl_FragCoord.xy), 0).x) > 1e-4 * depth) discard;
  first = vec4(point_seen_by(view.next, position + to_next) - point_seen_by(view.next, position),
               point_seen_by(view.previous, position + to_previous) - point_seen_by(view.previous, position));
#else
#ifdef TEXTURED
  vec3 paint = mix(far_darks, far_paint, own.rgb / max(corner_color.rgb, 0.004));
#else
  vec3 paint = far_paint;
#endif
#ifndef FAR
  vec3 color = lit_model(albedo, position, normal, lifted_off(position, normal), copy, at_rest, mist_at(position));
  paint = mix(paint, perceived(as_paint(color)), sun_spot_of(copy).w);
#endif
  underpainting = vec4(paint * (1.0 - model.is_hole), 1.0);
#if defined(RESERVE) || defined(MASSES)
  shares = vec2(0.0);
#endif
#ifdef CARRY
  carried_albedo = vec4(own.rgb * (1.0 - model.is_hole), 1.0);
  carried_normal_and_mist = vec4(0.5 + 0.5 * normal, mist_at(position));
#endif
#endif
}
