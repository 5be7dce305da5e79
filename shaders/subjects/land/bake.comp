#version 450 core
#extension GL_GOOGLE_include_directive : require
// Shapes and colours a block once, when it enters the cache or the palette changes. It reads only the block and its
// parent's form, so the result does not depend on what else the cache holds. Variant: MASSED also keeps the colour of
// open ground apart; EDITED reads heights and a Coat from edits/apply.comp.
#include "shared/edits.h"
#include "subjects/land/bake_job.glsl"
#include "subjects/land/form.glsl"
#include "subjects/land/ground_color.glsl"

// A GroundState and an OverlayTexel.
uniform usampler2DArray state_map;
uniform usampler2DArray overlay_map;
uniform sampler2DArray parents_form;
layout(rgba32f) writeonly uniform image2DArray new_form;
layout(rgba8) writeonly uniform image2DArray new_matter;
layout(rgba8) writeonly uniform image2DArray new_albedo;
layout(rg16f) writeonly uniform image2DArray new_bumps;
#ifdef MASSED
layout(rgba8) writeonly uniform image2DArray new_open_ground;
#endif
#ifdef EDITED
uniform sampler2DArray coat_colors;
uniform usampler2DArray coat_matters;
#endif

// With all edits, and with morphs alone.
vec2 heights_of(ivec3 target, ivec2 offset) {
  vec4 texel = texelFetch(height_map, target + ivec3(offset + kHeightApron - kMapApron, 0), 0);
#ifdef EDITED
  return texel.xy;
#else
  return texel.xx;
#endif
}

mat2 gradients_of(ivec3 target, int level) {
  mat2 rises = transpose(mat2(heights_of(target, ivec2(1, 0)) - heights_of(target, ivec2(-1, 0)),
                              heights_of(target, ivec2(0, 1)) - heights_of(target, ivec2(0, -1))));
  vec2 run = 2.0 * palette.spacing_m * exp2(float(level));
  return mat2(rises[0] / run, rises[1] / run);
}

// Hollows and materials go by the base, so an edit changes no texel that it does not reach.
Spot bake_shape(BakeJob job, ivec3 target, out float scarp) {
  vec2 heights = heights_of(target, ivec2(0));
  mat2 gradients = gradients_of(target, job.level) / scale_of(job, target);
  Form above = Form(heights.y, vec2(0.0), 0.0);
  if (job.parent_slot >= 0) {
    vec3 at = in_parent(job, target);
    above = unpack_form(textureLod(parents_form, at, 0.0));
#ifdef EDITED
    at.xy = (at.xy * float(kMapSide) + float(kHeightApron - kMapApron)) / float(kHeightSide);
    above.height = textureLod(height_map, at, 0.0).y;
#endif
  }
  float hollow = hollow_under(above, heights.y, sun_walk.hollow_metres * exp2(float(job.level)));
  imageStore(new_form, target, pack_form(Form(heights.x, gradients[0], hollow)));
  scarp = scarp_share(gradients[0], gradients[1]);
  return spot_at(job.level, job.block * kBlockTexels + target.xy - kMapApron, Form(heights.y, gradients[1], hollow));
}

void bake_color(Spot spot, ivec3 target, int source, float scarp) {
  vec3 in_map = vec3((vec2(target.xy) + 0.5) / float(kMapSide), source);
  uvec2 words = textureLod(state_map, in_map, 0.0).xy;
  vec4 state = unpackUnorm4x8(words.x);
  float wetness = state.x, absence = state.y, depth = unpackUnorm4x8(words.y).x;
#ifdef ROUND
  spot = in_climate(spot, float(int(words.y) >> 16), unpackUnorm4x8(words.y).y);
#endif
  uvec2 overlay = textureLod(overlay_map, in_map, 0.0).xy;
  vec4 photo = unpackUnorm4x8(overlay.x), cover = unpackUnorm4x8(overlay.y);

  vec4 matter = matter_of(spot, Cover(cover.xyz, cover.w, state.z, state.w, wetness));
  matter[kForest] *= uncleared(spot);
  float snow = fresh_snow(spot);
#ifdef EDITED
  uvec2 coat = texelFetch(coat_matters, target, 0).xy;
  vec4 made_of = unpackUnorm4x8(coat.x);
  vec2 shares = unpackUnorm4x8(coat.y).xy;
  scarp *= 1.0 - matter[kWater];
  matter = mix(matter, vec4(0.0, 1.0, 0.0, 0.0), scarp) * (1.0 - shares.x) + made_of;
  depth = mix(depth, 0.45, made_of[kWater]);  // taste
  photo *= (1.0 - shares.x) * (1.0 - scarp);
#endif
  vec3 albedo = snowed_on(with_photo(albedo_of(spot, matter, depth), photo), matter, snow);
#ifdef EDITED
  vec3 roots = texelFetch(coat_colors, target, 0).rgb;
  albedo = mix_paint(albedo, roots * roots, shares.y * (1.0 - matter[kWater]));
#endif
  imageStore(new_matter, target, under_snow(matter, snow));
  imageStore(new_albedo, target, vec4(perceived(albedo), 1.0 - absence));
  imageStore(new_bumps, target, spot.bumps.xyxy);
#ifdef MASSED
  imageStore(new_open_ground, target, vec4(perceived(bare_ground(spot)), photo.a * palette.photo));
#endif
}

void main() {
  BakeJob job;
  ivec3 target;
  take_texel(job, target);
  float scarp;
  Spot spot = bake_shape(job, target, scarp);
  bake_color(spot, target, job.source, scarp);
}
