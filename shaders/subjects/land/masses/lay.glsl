// What all touches know about a spot of the land. The numbers are taste, unless they say otherwise.
#ifndef LAND_MASSES_LAY_GLSL
#define LAND_MASSES_LAY_GLSL

#include "subjects/land/focus.glsl"
#include "subjects/land/masses/anchored.glsl"

struct Lay {
  vec3 position;
  vec2 spot;
  Steps steps;
  // The metres to a frame's height, or more where the ground is seen at a grazing angle.
  float span;
  float fine_level;
  Lookup around;
  Form broad;
  Noises noises;
  // The share of the fine level against the broad one.
  float fineness;
  // Half the width of an edge, in the noises' own units.
  float edge;
};

// From 0 to 1 as a value passes 0.
float past(float value, float edge) { return smoothstep(-edge, edge, value); }

// `blur` widens every edge, for a caller that must not flicker as one passes.
Lay lay_at(vec3 position, vec2 spot, float blur) {
  const float kFinestTexel = 0.005, kBroadestNoise = 0.1;  // in frame heights
  Lay lay;
  lay.position = position;
  lay.spot = spot;
  lay.steps = steps_of(position, spot);
  float focused = focus_at(position);
  lay.fineness = mix(0.8, 0.2, clamp(land.masses.simplicity - 0.35 * focused, 0.0, 1.0));
  lay.span = span_at(length(position));
  float level = max(finest_map_level(spot) + 0.1, log2(max(kFinestTexel, 1.5 * view.pixel) * lay.span / cell_metres()));
  lay.around = look_up(spot, level + 1.3 + 1.2 * land.masses.simplicity);
  lay.broad = form_at(lay.around);
  // Guard: foreshortened, the finest shapes would be thinner than a pixel.
  float facing = dot(normal_of(lay.broad), eye_from_ground(position));
  float grazing = inversesqrt(clamp(2.2 * facing, 0.08, 1.0));
  lay.fine_level = level + 0.7 * log2(grazing);
  lay.span *= grazing;
  lay.noises = noises_at(lay.steps, kBroadestNoise * lay.span);
  float lost = land.masses.lost_edges * (1.0 - 0.35 * focused);
  lay.edge = max(0.02 + blur, 24.0 * view.pixel * grazing) +
             0.45 * smoothstep(0.0, 1.0, lay.noises.broad.w + 2.0 * lost - 0.9) * min(4.0 * lost, 1.0);
  return lay;
}

#endif
