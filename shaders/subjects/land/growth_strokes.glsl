// Strokes of the land that stand for what grows on it: the lay-in, rows of short grass on it, and bands of far woods.
// The numbers are taste, unless they say otherwise.
#ifndef LAND_GROWTH_STROKES_GLSL
#define LAND_GROWTH_STROKES_GLSL

#include "paint/strokes/sketch.glsl"
#include "subjects/land/surface.glsl"

// A row of things that stand upright is seen only from the side.
float seen_from_side(vec3 position) { return 1.0 - smoothstep(0.5, 0.85, abs(eye_from_ground(position).z)); }

float woods_share(vec3 position, vec4 matter) {
  const vec2 kStartsAt = vec2(300.0, 900.0), kEndsAt = vec2(6000.0, 22000.0);
  if (land.woods_brushes.y == 0) return 0.0;
  return ground.floor_share * smoothstep(0.2, 0.7, matter[kForest]) * seen_from_side(position) *
         (nearness(position, kEndsAt) - nearness(position, kStartsAt));
}

// A share of the strokes take these brushes, by lot. A stroke fades as the share nears its lot.
bool takes_brushes(inout Sketch sketch, inout Handling handling, ivec2 brushes, float share, float lot) {
  const float kLeastLot = 0.12, kFade = 0.07;  // guard: a share of 0 or 1 is certain
  if (brushes.y == 0) return false;
  float past = share - mix(kLeastLot, 1.0 - kLeastLot, lot);
  sketch.presence *= smoothstep(0.0, kFade, abs(past));
  if (past <= 0.0) return false;
  handling.first_brush = brushes.x;
  handling.brush_count = brushes.y;
  return true;
}

void lay_right_way_up(inout Sketch sketch) {
  const vec2 kHasUp = vec2(0.0, 0.2);  // guard: it turns over as it passes upright
  sketch.presence *= ramp(kHasUp, abs(sketch.direction.x));
  if (sketch.direction.x < 0.0) sketch.direction = -sketch.direction;
}

// Returns how far it is blades or treetops, which must cover what they stand before.
float take_growth_brushes(inout Sketch sketch, inout Handling handling, vec3 position, vec4 matter, float calm,
                          float woods) {
  const vec2 kTurfSpans = vec2(6.0, 42.0), kWoodsSize = vec2(1.0, 0.85);
  const vec3 kTurfStops = vec3(0.34, 0.24, 0.1);
  const float kTurfVariety = 1.3;
  vec4 lots = dice(sketch.identity, kFirstSubjectThrow);
  takes_brushes(sketch, handling, land.lay_in_brushes, calm, lots.y);
  float turf =
      land.turf * calm * nearness(position, kTurfSpans) * grown_share(position, matter) * seen_from_side(position);
  bool is_turf = takes_brushes(sketch, handling, land.turf_brushes, turf, lots.z);
  if (is_turf) {
    lay_right_way_up(sketch);
    sketch.scale.y = mix(sketch.scale.y, 1.0, 0.8 * nearness(position, 0.6 * kTurfSpans));
    sketch.variety *= kTurfVariety;
    sketch.color *= exp2(kTurfStops * (lots.x - 0.5 + 0.5 * sketch.mottle.x));
  }
  if (takes_brushes(sketch, handling, land.woods_brushes, woods, lots.w)) {
    lay_right_way_up(sketch);
    sketch.direction = normalize(sketch.direction + vec2(1.0, 0.0));
    sketch.scale = kWoodsSize;
    return 0.75 * woods;
  }
  return is_turf ? turf : 0.0;
}

#endif
