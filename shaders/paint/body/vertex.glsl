// For the vertex shader of a subject's body, which is linked with body.frag and given its variants.
#ifndef PAINT_BODY_VERTEX_GLSL
#define PAINT_BODY_VERTEX_GLSL

#include "paint/globe.glsl"

#define VARYING out
#include "paint/body/varyings.glsl"

invariant gl_Position;
#if !defined(TAGS) && !defined(DEPTH)
invariant body_color;
#endif

struct BodyVertex {
  vec3 position;
  vec4 color_roots;  // of the underpainting, premultiplied
  // For AOVs alone.
  vec3 albedo_roots;
  vec3 normal;
  float mist;
  float solidity;  // below 1 where the body dissolves, whatever the underpainting's opacity
  float reserved;  // above a half on the reserve
  Tag tag;
};

void emit_body(BodyVertex vertex) {
  gl_Position = clip_position(vertex.position);
#ifdef MIRRORED
  // Guard: a little above the mirror, or its own underside would hide all else.
  gl_ClipDistance[0] = height_above_eye(vertex.position) - view.mirror_above - 0.03 - 2e-4 * length(vertex.position);
#endif
#ifdef BEYOND
  body_share = body_kept(vertex.tag);
  if (body_share <= 0.0) gl_Position = vec4(0.0, 0.0, 0.0, 1.0);
#endif
#ifdef RESERVE
  body_reserved = vertex.reserved;
#endif
#if defined(TAGS)
  body_tag = stored_form(vertex.tag);
#elif defined(DEPTH)
  body_depth = dot(vertex.position, view.camera.forward);
  body_solidity = vertex.solidity;
#else
  one = step(-1e30, vertex.position.z);  // in a form that no compiler folds away
  body_color = vertex.color_roots;
#ifdef CARRY
  body_albedo = vertex.albedo_roots * sqrt(vertex.color_roots.a);
  body_normal_and_mist = vec4(0.5 + 0.5 * vertex.normal, vertex.mist);
#endif
#endif
}

#endif
