#version 450 core
#extension GL_GOOGLE_include_directive : require
// One vertex of one copy. Variants: CASTING lays it on a shadow map; MOTION adds how it moves.
#include "subjects/models/model.glsl"
#ifdef CASTING
#include "subjects/models/shadow.glsl"
#endif

#define VARYING out
#include "subjects/models/varyings.glsl"
#ifdef PAINTED
#include "paint/medium.glsl"
#include "subjects/models/light.glsl"
#endif

layout(location = 0) in uvec4 record[2];

invariant gl_Position;
#ifdef PAINTED
// As in paint/body/layers.glsl.
invariant far_paint, corner_position, corner_normal, corner_color, corner_uv, at_rest, even_position, even_uv;
#ifdef TEXTURED
invariant far_darks;
#endif
#endif

void main() {
  Corner corner = corner_of(record[0], record[1]);
  copy = model.first_copy + gl_InstanceID;
  mat4x3 transform = transform_of(copy, kNow);
  vec3 position = even_position = transform * vec4(corner.position, 1.0);
  uint vertex = uint(gl_VertexID);
  corner_position = position;
  at_rest = own_position_at(kAtRest, vertex, corner.position);
  corner_color = corner.color;
  corner_normal = mat3(transform) * corner.normal;
  corner_uv = even_uv = corner.uv;
#ifdef LABELS
  material = corner.material;
#endif
#ifdef PAINTED
  vec3 normal = normalize(corner_normal + vec3(0.0, 0.0, 1e-15));
  // Both sides of a face show. Guard: the light of one that is edge on must not jump.
  normal = normalize(normal * clamp(20.0 * dot(normal, toward_eye(position)) + 3.0, -1.0, 1.0) + vec3(0.0, 0.0, 0.01));
  float mist = mist_at(position);
  far_paint = perceived(as_paint(
      lit_model(corner.color.rgb * corner.color.rgb, position, normal, sun_spot_of(copy).xyz, copy, at_rest, mist)));
#ifdef TEXTURED
  far_darks = perceived(as_paint(lit_model(vec3(0.0), position, normal, sun_spot_of(copy).xyz, copy, at_rest, mist)));
#endif
#endif
#ifdef CASTING
  vec2 texel =
      (facing_the_sun(position) - model_shade.corners[model.shadow_map].xy) / model_shadow_texel(model.shadow_map);
  gl_Position = vec4(texel * (2.0 / float(kModelShadowTexels)) - 1.0, 0.5, 1.0);
#else
  gl_Position = clip_position(position);
#endif
#ifdef MIRRORED
  gl_ClipDistance[0] = height_above_eye(position) - view.mirror_above;
#endif
#ifdef MOTION
  to_next = transform_of(copy, kNext) * vec4(own_position_at(kNext, vertex, corner.position), 1.0) - position;
  to_previous =
      transform_of(copy, kPrevious) * vec4(own_position_at(kPrevious, vertex, corner.position), 1.0) - position;
#endif
}
