// The land's shadow on other subjects. Its shadow on itself is baked.
#ifndef LAND_SHADOW_GLSL
#define LAND_SHADOW_GLSL

#include "subjects/land/ceilings.glsl"
#include "subjects/land/maps.glsl"

uniform sampler2DArray ceiling_map;

float land_sunlight(vec3 position) {
  // Guard: the ground between these and kFarTexels is skipped, and they must stay within kLookupReach.
  const float kNearStep = 2.0;
  const float kRimTexels = 4.0;  // taste: over which the shadow fades where the land ends
  Seen seen = project(position);
  float height = height_of(position);
  if (seen.depth < 0.0 || is_outside(seen.point, kShadowMargin) || past_horizon(position, height) > 0.9) return 1.0;
#ifdef ROUND
  int chart_before = chart_in_use();
  vec2 spot = find_spot(position);
  vec2 sunward = toward_sun(daylight.sun * axes_over(spot));
#else
  vec2 spot = position.xy, sunward = toward_sun(daylight.sun);
  if (!is_on_land(spot)) return 1.0;
#endif

  bool missed_before = block_missing;
  block_missing = false;
  float level = finest_map_level(spot);
  vec2 ceilings = read_map(ceiling_map, look_up(spot, level)).xy;
  for (float texels = kNearStep; texels < float(kFarTexels); texels += kNearStep) {
    float metres = texels * texel_m(level);
    ceilings =
        max(ceilings, form_at(spot + sunward * metres, level).height - ceiling_slopes() * (metres * scale_at(spot)));
  }
  report_missing_block(kShadowLookups);
  block_missing = missed_before;

#ifdef ROUND
  use_chart(chart_before);
  return sun_over(ceilings, height);
#else
  vec2 inside = min(spot - ground.painted_low, ground.painted_high - spot);
  float inland = smoothstep(0.0, kRimTexels * texel_m(level), min(inside.x, inside.y));
  return mix(1.0, sun_over(ceilings, height), inland);
#endif
}

#endif
