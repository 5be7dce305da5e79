// Farmland: a patchwork of fields between hedges. The numbers are taste, unless they say otherwise.
#ifndef LAND_MASSES_FIELDS_GLSL
#define LAND_MASSES_FIELDS_GLSL

#include "subjects/land/masses/lay.glsl"

struct Field {
  // In stops of each colour, from that of the open ground.
  vec3 crop;
  float hedge;
};

// Most are pasture. Some are ripe, and a few are ploughed.
vec3 crop_of(vec4 lots) {
  vec3 crop = mix(vec3(-0.62, -0.25, -0.12), vec3(0.42, 0.36, 0.0), lots.y);
  if (lots.x > 0.62) crop = mix(vec3(0.95, 0.5, 0.35), vec3(1.4, 0.72, 0.75), lots.y);
  return lots.x > 0.92 ? vec3(0.45, -0.45, 0.3) : crop;
}

Field field_in(Lay lay) {
  const int kOctave = 16;
  const float kMetres = 248.0;  // the side of a cell on that octave, as it is turned here
  const mat2 kAxes = mat2(0.97, 0.243, -0.243, 0.97);
  const float kHedgeHalfWidth = 2.2, kHedgeHalfHeight = 1.6;
  float farmed = land.masses.fields * (1.0 - smoothstep(0.16, 0.24, length(lay.broad.gradient)));
  uvec2 eye = lay.steps.eye.xy;
  vec2 rest = lay.steps.rest.xy;
  Steps turned =
      Steps(uvec3(4u * eye.x + eye.y, 4u * eye.y - eye.x, 0u), vec3(4.0 * rest.x + rest.y, 4.0 * rest.y - rest.x, 0.0));
  turned.rest.xy += 2.1 * exp2(float(kOctave)) * angular_noise(in_cell(turned, kOctave + 2), kOctave + 2).xy;
  // Rows are shifted against each other, as bricks are.
  turned.rest.x +=
      exp2(float(kOctave)) * random4(hash_corner(uvec3(0u, in_cell(turned, kOctave).cell.y, 1u), kOctave)).x;
  InCell at = in_cell(turned, kOctave);
  uint identity = hash_corner(uvec3(at.cell.xy, 2u), kOctave);
  vec4 plan = random4(identity);
  vec2 to_edge = min(at.share.xy, 1.0 - at.share.xy), to_split = at.share.xy - mix(0.3, 0.7, plan.y);
  bvec2 split = bvec2(plan.x < 0.35, plan.x > 0.7);
  to_edge = kMetres * mix(to_edge, min(to_edge, abs(to_split)), split);
  identity = scramble(identity + uint(dot(vec2(split), step(0.0, to_split))));

  // Guard: each field fades to the plain colour at its edge, over what a pixel covers there.
  vec3 to_eye = eye_from_ground(lay.position);
  vec2 drawn_out = abs(to_eye.xy * kAxes) / max(dot(normal_of(lay.broad), to_eye), 0.01);
  vec2 pixel_m = 1.3 * view.pixel * span_at(length(lay.position)) * (1.0 + drawn_out);
  vec2 inside = min(to_edge / pixel_m, 1.0);
  float bushy = smoothstep(-0.7, 0.1, lay.noises.broad.z) * (1.0 + 0.6 * lay.noises.fine.x);
  vec2 width = (kHedgeHalfWidth + kHedgeHalfHeight * min(drawn_out, 12.0)) * max(bushy, 0.0);
  vec2 hedge = clamp((width - to_edge) / pixel_m + 1.0, 0.0, 1.0) * min(width / pixel_m, 1.0);
  // Near by, a hedge that lay flat would be a stain, and grass stands on every field alike.
  float far = 1.0 - nearness(lay.position, vec2(25.0, 130.0));
  return Field(farmed * mix(0.3, 1.0, far) * inside.x * inside.y * crop_of(random4(identity)),
               min(farmed, 1.0) * far * max(hedge.x, hedge.y));
}

#endif
