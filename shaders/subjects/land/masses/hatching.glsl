// Pen lines over the darker masses. Each group is where a stack of planes cuts the ground, so its lines lie side by
// side, follow the form, and stay put. The numbers are taste, unless they say otherwise.
#ifndef LAND_MASSES_HATCHING_GLSL
#define LAND_MASSES_HATCHING_GLSL

#include "subjects/land/masses/lay.glsl"

// `facing` is the planes' normal. `weight` is the share of the paper that the lines cover. As the camera draws back,
// every second line thins to nothing.
float lines_across(Lay lay, ivec3 facing, float weight) {
  vec3 normal = normal_of(lay.broad), to_eye = eye_from_ground(lay.position), way = vec3(facing);
  // How fast the planes pass, along the ground, for each frame height that the eye moves over the picture.
  vec3 along = way - normal * dot(way, to_eye) / max(dot(normal, to_eye), 0.02);
  float rate = 64.0 * span_at(length(lay.position)) * max(length(along), 0.5) / ground_scale;
  float spacing = max(land.masses.hatch_spacing, 4.0 * view.pixel), level = log2(rate * spacing);
  int octave = int(floor(level));
  uvec3 eye = lay.steps.eye * uvec3(facing);
  float wobble = rate * (0.0011 * lay.noises.middle.y + 0.0003 * lay.noises.fine.y);
  InCell at = in_cell(Steps(uvec3(eye.x + eye.y + eye.z, 0u, 0u), vec3(dot(lay.steps.rest, way) + wobble, 0.0, 0.0)),
                      octave, vec3(0.0));
  // The lines on both sides, since either may reach this far.
  vec2 apart = exp2(float(octave)) / rate * vec2(at.share.x, 1.0 - at.share.x), weights;
  for (uint i = 0u; i < 2u; ++i) {
    uint line = at.cell.x + i;
    // Each starts and ends at its own place, and tapers there.
    vec4 own = random4(scramble(line << uint(clamp(octave, 0, kCoarsestOctave)))) - 0.5;
    float drawn = smoothstep(0.0, 0.1 + lay.edge, abs(lay.noises.middle.x + 0.8 * own.y) - 0.02);
    weights[i] = clamp(weight * (1.0 + 0.5 * own.x) * drawn - 0.05 * (0.5 + own.z), 0.0, 0.5) *
                 ((line & 1u) != 0u ? 1.0 - smoothstep(0.0, 0.3, fract(level)) : 1.0);
  }
  vec2 half_widths = 0.6 * weights * spacing;
  vec2 covers =
      clamp((half_widths - apart) / (1.6 * view.pixel) + 0.5, 0.0, 1.0) * min(half_widths / (0.8 * view.pixel), 1.0);
  return max(covers.x, covers.y);
}

// `darkness` runs from 0 where the first lines come, to 1 where the solid darks take over.
float hatching_in(Lay lay, float darkness) {
  const ivec3 kFacings[4] = ivec3[](ivec3(5, 1, 2), ivec3(3, 4, -2), ivec3(-1, 5, 2), ivec3(-4, 3, -2));
  Noises noises = lay.noises;
  // The lines run down a slope, and lie level on level ground.
  vec2 across = left_of(lay.broad.gradient), toward = eye_from_ground(lay.position).xy;
  vec4 fit;
  for (int i = 0; i < 4; ++i) {
    vec2 facing = normalize(vec2(kFacings[i].xy));
    fit[i] = abs(dot(facing, across)) + 0.1 * abs(dot(facing, toward));
  }
  fit = fit / (length(across) + 0.1) + 0.04 * noises.broad;
  int best = 0;
  float second = -1.0;
  for (int i = 1; i < 4; ++i) {
    second = max(second, min(fit[i], fit[best]));
    best = fit[i] > fit[best] ? i : best;
  }
  // The pen lifts between two groups, and presses unevenly within one.
  float pressure = smoothstep(0.0, 0.02 + 0.15 * lay.edge, fit[best] - second) *
                   clamp(1.0 + 0.35 * noises.middle.z + 0.12 * noises.fine.z, 0.0, 1.5);
  pressure *= smoothstep(0.0, 0.06 + 0.5 * lay.edge, abs(noises.broad.y + 0.35 * noises.middle.w) - 0.03);
  float first =
      lines_across(lay, kFacings[best],
                   pressure * (0.32 * smoothstep(0.0, 0.05 + 90.0 * view.pixel, darkness) + 0.25 * max(darkness, 0.0)));
  // On level ground, crossed lines would be a net.
  return max(first, lines_across(lay, ivec3(1, -1, 3),
                                 0.8 * smoothstep(0.25, 0.5, length(across)) *
                                     max(darkness - 0.5 + 0.1 * noises.middle.x, 0.0)));
}

#endif
