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
  vec2 spot = position.xy;
  Seen seen = project(position);
  if (!is_on_land(spot) || seen.depth < 0.0 || is_outside(seen.point, kShadowMargin)) return 1.0;

  bool missed_before = block_missing;
  block_missing = false;
  float level = finest_map_level(spot);
  vec2 ceilings = read_map(ceiling_map, look_up(spot, level)).xy;
  for (float texels = kNearStep; texels < float(kFarTexels); texels += kNearStep) {
    float metres = texels * texel_m(level);
    ceilings = max(ceilings, form_at(spot + toward_sun() * metres, level).height - ceiling_slopes() * metres);
  }
  report_missing_block(kShadowLookups);
  block_missing = missed_before;

  vec2 inside = min(spot - ground.painted_low, ground.painted_high - spot);
  float inland = smoothstep(0.0, kRimTexels * texel_m(level), min(inside.x, inside.y));
  return mix(1.0, sun_over(ceilings, position.z + view.camera.position.z), inland);
}

#endif
