#version 450 core
#extension GL_GOOGLE_include_directive : require
// The land's underpainting, where the style lays it in as masses. Variants: WATER leaves the water to its own subject;
// DARKS adds solid darks and hatching.
#include "paint/body/masses.glsl"
#include "paint/medium.glsl"
#include "subjects/land/masses/hatching.glsl"
#include "subjects/land/masses/masses.glsl"

float darks_on(Lay lay, vec3 color) {
  MassesBlock keys = land.masses;
  float lightness = sqrt(luminance(color));
  // Guard: its edge is about a pixel wide.
  float solid = past(keys.darker_than - lightness + 0.02 * lay.noises.fine.x, 0.003 + 10.0 * view.pixel) *
                min(10.0 * keys.darker_than, 1.0);
  return max(
      solid,
      hatching_in(lay, min((keys.hatched_below - lightness) / max(keys.hatched_below - keys.darker_than, 0.05), 1.0)));
}

// A broken line along the edges of a trail.
float verge_on(Lay lay, float trodden) {
  return smoothstep(0.55, 0.95, 4.0 * trodden * (1.0 - trodden) - 0.5 * smoothstep(0.0, 0.9, lay.noises.broad.w));
}

vec3 paint_on_spot(vec3 position, vec2 spot) {
  stand_on(spot);
  block_missing = false;
#ifdef DARKS
  // Guard: the darks sharpen every edge once more, which would make it alias.
  Lay lay = lay_at(position, spot, 0.05 + 50.0 * view.pixel);
#else
  Lay lay = lay_at(position, spot, 0.0);
#endif
  Massed mass = mass_in(lay);
  float mist = mist_at(position);
  vec3 color = through_air(mix_paint(mass.color, look.medium.tint, look.medium.tint_amount), position,
                           mist_on(mass.color, mist));
  vec3 paint = mix_paint(as_paint(color), look.medium.paper, mass.white * (1.0 - mist));
#ifdef DARKS
  paint = mix_paint(paint, land.masses.darks_color, max(darks_on(lay, color), verge_on(lay, mass.trodden)));
#endif
  // Guard: where three surfaces share a pixel, a position may lie in the air, over ground that was not planned.
  return block_missing ? as_paint(look.air.haze_color) : paint;
}

#ifdef ROUND
// Patterns are fixed to a chart, so along the seam both charts are painted, and one fades into the other.
vec3 mass_paint(vec3 position) {
  int own = chart_under(position), turn = 0;
  vec3 paint = vec3(0.0);
  float other = 0.0;
  do {
    use_chart(own ^ turn);
    vec2 spot = spot_under(position);
    vec3 color = paint_on_spot(position, spot);
    paint = turn == 0 ? color : mix(paint, color, block_missing ? 0.0 : other);
    other = smoothstep(-kSeamCells, kSeamCells, cells_past_seam(spot));
  } while (++turn < 2 && other > 0.0);
  return paint;
}
#else
vec3 mass_paint(vec3 position) { return paint_on_spot(position, position.xy); }
#endif
