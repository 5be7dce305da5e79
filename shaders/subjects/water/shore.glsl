// What becomes of the land's strokes along a shore. The numbers are taste, unless they say otherwise.
#ifndef WATER_SHORE_GLSL
#define WATER_SHORE_GLSL

#include "paint/strokes/sketch.glsl"
#include "subjects/land/anchor.glsl"
#include "subjects/water/surface.glsl"

// The nearest point of the shoreline to an anchor.
struct Shore {
  // The share of water at the anchor. The shoreline is where that is a half.
  float wet;
  vec3 position;
  // Level, and toward the water.
  vec2 across;
  // From 0 on the shoreline to 1 where the stroke is surely on its own side.
  float clear;
  // Above 0 if the stroke draws the shoreline, and below 0 if it is an ordinary one. Either fades in by 1.
  float drawn;
  // From 1 where it runs straight for a stroke's length, to 0 where it turns away.
  float straight;
};

Shore shore_near(Site site, Layer layer, Anchor anchor) {
  const float kLeastSlope = 1e-4;  // guard: open water and dry land have no way to a shore
  vec2 spot = anchor.spot;
  float level = finest_map_level(spot), stride = 0.5 * texel_m(level);
  float spacing_m = layer.spacing * span_at(anchor.seen.depth);
  vec3 wet;
  for (int i = 0; i < 3; ++i) wet[i] = matter_at(look_up(spot + stride * vec2(i == 1, i == 2), level))[kWater];
  vec2 slope = wet.yz - wet.x;
  float steep = max(length(slope), kLeastSlope), beyond = (wet.x - 0.5) / steep * stride;
  Shore shore;
  shore.wet = wet.x;
  shore.across = slope / steep;
  shore.position = anchor.position - from_ground(vec3(shore.across * beyond, 0.0)) * ground_scale;
  shore.clear = smoothstep(0.0, 1.0, max(abs(wet.x - 0.5) / 0.12, abs(beyond) / (0.5 * spacing_m)));
  // Guard: it moves less than a spacing on the picture, so it stays within its layer's reach.
  float between = spacing_m * inversesqrt(clamp(anchor.facing, 0.05, 1.0));
  float apart =
      max(abs(beyond) / (1.4 * between), distance(project(shore.position).point, anchor.seen.point) / layer.spacing);
  apart = max(apart, max(abs(wet.x - 0.5) / 0.47, 0.002 / steep));
  // At the camera's feet it would be a thread across the ground, and the wet margin draws the shore.
  apart = max(apart, 1.2 - 0.4 * smoothstep(20.0, 70.0, span_at(length(anchor.position))));
  shore.drawn = site.layer == water.shore_layer && water.shoreline > 0.0 ? clamp((1.0 - apart) / 0.2, -1.0, 1.0) : -1.0;

  // The water's share changes along a tangent as the shore bends away from it.
  float strayed = 0.0;
  for (int end = -1; end <= 1 && shore.drawn > 0.0; end += 2) {
    // Guard: within kLookupReach.
    vec2 to_tip = clamp(left_of(shore.across) * float(end) * 1.6 * spacing_m - shore.across * beyond, -8.0 * stride,
                        8.0 * stride);
    strayed = max(strayed, abs(matter_at(look_up(spot + to_tip, level))[kWater] - 0.5));
  }
  shore.straight = 1.0 - smoothstep(0.08, 0.4, strayed);
  return shore;
}

// Where the maps blend water and land, a stroke takes its colour from this much farther into its own side.
vec2 away_from(Shore shore, vec2 spot) {
  float side = 2.0 * shore.wet - 1.0;
  return shore.across * (side > 0.0 ? 1.0 - side : -1.0 - side) * 0.8 * texel_m(finest_map_level(spot));
}

// The bank is dark where it is wet.
float wet_margin(Shore shore) { return 1.0 - 0.55 * min(water.shoreline, 1.0) * smoothstep(0.28, 0.46, shore.wet); }

// A dark line on the land's side, and here and there a pale one where the water laps. `bank` is the ground's colour
// there, before the air.
void draw_shore(inout Sketch sketch, Shore shore, Layer layer, vec3 bank) {
  const float kPaleShare = 0.35;
  vec2 along = project_on_ground(shore.position, vec3(-left_of(shore.across), 0.0));
  bool pale = dice(sketch.identity, kFirstSubjectThrow + 2u).x < kPaleShare;
  vec3 color = pale ? mix_paint(bank, 0.9 * mix_paint(look.air.far_horizon, look.air.cloud_light, 0.3), 0.6)
                    : bank * vec3(0.42, 0.4, 0.45);
  sketch.color = through_air(color, shore.position, sketch.mist);
  sketch.presence *= smoothstep(0.01, 0.06, length(along));
  sketch.direction = normalize(along + 1e-9);
  sketch.seen.point = project(shore.position).point + left_of(sketch.direction) * (pale ? 0.3 : 0.0) * layer.spacing;
  sketch.scale = vec2(mix(0.3, 0.85, shore.straight), (pale ? 0.3 : 0.55) * min(water.shoreline, 2.0));
  sketch.steadiness = 0.9;
  sketch.sag = 0.0;
}

#endif
