#version 450 core
#extension GL_GOOGLE_include_directive : require
// Sketches the edge, filling and feature stroke of each anchor. The numbers are taste, unless they say otherwise.
#include "paint/strokes/sketch.glsl"
#include "paint/strokes/store.glsl"
#include "subjects/models/features.glsl"
#include "subjects/models/light.glsl"
#include "subjects/models/surroundings.glsl"

layout(local_size_x = kGroupSize) in;
layout(std430) readonly buffer ModelAnchorStorage { ModelAnchor anchors[]; };
uniform usamplerBuffer vertex_texels;
uniform usamplerBuffer index_texels;

// The surface at an anchor.
struct Face {
  vec3 position;
  vec3 next;
  vec3 previous;
  vec3 at_rest;
  float scale;
  // For the light, and of the flat triangle. Both face the eye.
  vec3 normal;
  float facing;
  // To the next surface on the side of the eye, in metres.
  float gap;
  // Level along a wall, and square to that.
  mat2x3 axes;
  vec4 color;
  vec2 uv;
  // The change of `uv` over a metre along each axis.
  mat2 uv_rates;
  vec2 crease;
  uint material;
};

Face face_at(ModelAnchor anchor) {
  vec3 shares = vec3(1.0 - anchor.shares.x - anchor.shares.y, anchor.shares);
  mat3 positions, normals, next, previous, at_rest;
  mat3x4 colors;
  mat3x2 uvs;
  Face face;
  for (int i = 0; i < 3; ++i) {
    uint vertex = texelFetch(index_texels, int(anchor.first_index) + i).x;
    Corner corner =
        corner_of(texelFetch(vertex_texels, 2 * int(vertex)), texelFetch(vertex_texels, 2 * int(vertex) + 1));
    positions[i] = corner.position;
    normals[i] = corner.normal;
    colors[i] = corner.color;
    uvs[i] = corner.uv;
    face.material = corner.material;
    next[i] = own_position_at(kNext, vertex, corner.position);
    at_rest[i] = own_position_at(kAtRest, vertex, corner.position);
    previous[i] = own_position_at(kPrevious, vertex, corner.position);
  }
  int copy = int(anchor.copy);
  mat4x3 transform = transform_of(copy, kNow);
  face.position = transform * vec4(positions * shares, 1.0);
  face.next = transform_of(copy, kNext) * vec4(next * shares, 1.0);
  face.previous = transform_of(copy, kPrevious) * vec4(previous * shares, 1.0);
  face.at_rest = at_rest * shares;
  face.scale = length(transform[0]);
  face.color = colors * shares;
  face.uv = uvs * shares;

  mat2x3 sides = mat3(transform) * mat2x3(positions[1] - positions[0], positions[2] - positions[0]);
  vec3 area = cross(sides[0], sides[1]), plane = normalize(area + 1e-15), to_eye = toward_eye(face.position);
  mat2x3 share_rates = mat2x3(cross(sides[1], plane), cross(plane, sides[0])) / max(length(area), 1e-15);
  // On a level face, the model's own x decides.
  vec3 level =
      cross(vec3(0.0, 0.0, 1.0), plane) + 0.03 * (transform[0] - plane * dot(plane, transform[0])) / face.scale;
  face.axes[0] = normalize(level + 1e-9);
  face.axes[1] = cross(plane, face.axes[0]);
  face.uv_rates = mat2(uvs[1] - uvs[0], uvs[2] - uvs[0]) * (transpose(share_rates) * face.axes);
  face.crease = normalize((sides * unpackHalf2x16(anchor.crease_way)) * face.axes + 1e-15);
  face.gap = face.scale * (dot(plane, to_eye) > 0.0 ? anchor.gaps.x : anchor.gaps.y);
  face.facing = abs(dot(plane, to_eye));
  vec3 normal = normalize(mat3(transform) * (normals * shares) / face.scale + 1e-4 * plane);
  face.normal = dot(normal, plane) * dot(plane, to_eye) < 0.0 ? -normal : normal;
  return face;
}

// Along the edge near it, or level where there is none. Returns how sure that is.
float turn_along(inout Sketch sketch, Face face, Feature feature) {
  // Guard: a stroke turns over somewhere, and fades there. That is at an angle which buildings seldom have.
  const vec2 kUsual = vec2(0.9272, 0.3746);
  vec2 doubled = feature.doubled + vec2(0.12, 0.0), way = normalize(doubled + 1e-9) + doubled_angle(kUsual);
  way = mat2(kUsual.x, -kUsual.y, kUsual.y, kUsual.x) * way;
  vec2 seen = project_step(face.position, face.axes * normalize(way + 1e-9));
  sketch.direction = normalize(seen + 1e-9);
  sketch.scale = clamp(vec2(length(seen), face.facing / max(length(seen), 0.1)), 0.4, 1.0);
  return smoothstep(0.0, 0.08, length(doubled)) * smoothstep(0.0, 0.15, length(way)) *
         smoothstep(0.0, 0.1, length(seen));
}

void main() {
  if (gl_GlobalInvocationID.x >= uint(model.count)) return;
  uint index = uint(model.first_anchor) + gl_GlobalInvocationID.x;
  ModelAnchor anchor = anchors[index];
  Face face = face_at(anchor);
  Sketch sketch = plain_sketch(anchor.identity, project(face.position));
  float step_m = model.layers[0].spacing * span_at(max(length(face.position), kNearestStrokes));
  float kept = kept_share(step_m * inversesqrt(max(face.facing, kLeastModelFacing)), anchor.spacing * face.scale);
  float to_crease = anchor.to_crease * face.scale / step_m;
  Feature feature = feature_at(face.color, face.uv, face.uv_rates * step_m, face.crease, to_crease);
  vec4 own = own_color(face.color, face.uv, face.uv_rates[0] * 0.35 * step_m, face.uv_rates[1] * 0.35 * step_m);

  float presence = smoothstep(0.0, kAnchorFade * clamp(2.0 * kept, 1e-4, 1.0), kept - anchor_lot(anchor.identity)) *
                   smoothstep(0.03, 0.2, face.facing) * smoothstep(1.6, 2.4, face.gap / step_m) *
                   smoothstep(kNear, 0.5 * kNearestStrokes, sketch.seen.depth) *
                   smoothstep(-0.01, 0.2, own.a - model.cutoff) * turn_along(sketch, face, feature);
  if (presence > 0.0) presence *= face_visibility(face.position, face.axes, face.facing);
  // One that is only a few strokes across gets smaller ones.
  sketch.scale *= clamp(model.extent * face.scale / (9.0 * step_m), 0.35, 1.0);
  sketch.steadiness = mix(0.3, 0.95, feature.near);
  sketch.variety = model.variety;
  sketch.albedo = own.rgb * own.rgb;
  sketch.normal = face.normal;
  sketch.mist = mist_at(face.position);
  sketch.color = lit_model(sketch.albedo, face.position, face.normal, lifted_off(face.position, face.normal),
                           int(anchor.copy), face.at_rest, sketch.mist);
  sketch.tag = tag_of(int(anchor.copy), face.material, shadow_on(face.position, face.normal, int(anchor.copy)));
  float shelter = shelter_of(face.position, face.axes, 0.07 * model.extent * face.scale);
  sketch.color *= exp2(-shelter * (1.0 - sketch.mist) * vec3(0.5, 0.55, 0.35));
  set_motion(sketch, face.position, face.next, face.previous);

  vec3 kinds = vec3(feature.on, 1.0 - feature.near, feature.near * (1.0 - feature.on));
  int kind = 0;
  do {
    Layer layer = model.layers[kind];
    sketch.identity = scramble(anchor.identity + uint(kind));
    sketch.presence = clamp(presence * kinds[kind], 0.0, 1.0) * wanted_for_value(sketch.identity, layer, sketch.color);
    // Most of a face is quiet, and a few touches stand out from it, as odd tiles and stones do.
    vec4 lots = random4(sketch.identity);
    float odd = kind == kEdgeStroke ? 0.0 : step(0.84, lots.w) * min(model.weathering, 1.5);
    sketch.mottle = odd * (4.0 * lots.xyz - 2.0) * (1.0 - sketch.mist);
    Stroke stroke = load_brush(sketch, layer, model.handling[kind]);
    set_among_bodies(stroke, step_m * 0.55 / max(face.facing, 0.35));
    store(index + uint(kind * model.all_anchors), stroke);
  } while (++kind < kModelStrokes);
}
