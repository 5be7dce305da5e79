// Filling in a Tag, and what plates make of one.
#ifndef PAINT_TAGS_GLSL
#define PAINT_TAGS_GLSL

#include "paint/view.glsl"

Tag loose_tag(uint label, float shadow) { return Tag(vec2(kLoose), label, shadow); }

// For a part of a thing that goes whole into one plate.
Tag tag_of_thing(vec3 foot, uint label, float shadow) {
  return Tag(vec4(foot, 1.0) * mat2x4(view.stand_planes[0], view.stand_planes[1]), label, shadow);
}

// Each share has six bits.
uint mixed_label(vec4 first_four, float fifth) {
  uvec4 steps = uvec4(clamp(first_four, 0.0, 1.0) * 63.0 + 0.5) << uvec4(0u, 6u, 12u, 18u);
  return kMixedLabel | steps.x | steps.y | steps.z | steps.w | uint(clamp(fifth, 0.0, 1.0) * 63.0 + 0.5) << 24u;
}

vec4 first_four_of(uint mixed) { return vec4(uvec4(mixed) >> uvec4(0u, 6u, 12u, 18u) & 63u) / 63.0; }
float fifth_of(uint mixed) { return float(mixed >> 24u & 63u) / 63.0; }

bool goes_whole(Cut cut, vec2 stand) { return cut.band > 0.0 && stand.x < 0.5 * kLoose; }

// Loose paint changes plates softly, over about a stroke's length.
float half_band_at(float depth) { return 0.01 * span_at(depth); }  // taste: in frame heights

// How far paint is in this picture. A complete plate's keeps all loose paint that the plate before it lacks any of.
float share_kept(vec2 stand, float depth) {
  Cut cut = view.near_cut;
  if (cut.band <= 0.0) return 1.0;
  float band = half_band_at(max(depth, kNear));
  // Taste: strokes lie several deep, so each falls quickly to a fifth, and their thing then fades evenly.
  float thing = thing_beyond(cut, stand), cubed = thing * thing * thing;
  float kept = mix(cubed * cubed, thing, 0.2);
  return goes_whole(cut, stand) ? kept : smoothstep(-2.0 * band, -band, depth - cut.depth);
}

#endif
