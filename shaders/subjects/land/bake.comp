#version 450 core
#extension GL_GOOGLE_include_directive : require
// Shapes and colours a block once, when it enters the cache or the palette changes. It reads only the block and its
// parent's form, so the result does not depend on what else the cache holds. Variant: MASSED also keeps the colour of
// open ground apart.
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

float height_of(ivec3 target, ivec2 offset) {
  return texelFetch(height_map, target + ivec3(offset + kHeightApron - kMapApron, 0), 0).x;
}

vec2 gradient_of(ivec3 target, int level) {
  vec2 rise = vec2(height_of(target, ivec2(1, 0)) - height_of(target, ivec2(-1, 0)),
                   height_of(target, ivec2(0, 1)) - height_of(target, ivec2(0, -1)));
  return rise / (2.0 * palette.spacing_m * exp2(float(level)));
}

Spot bake_shape(BakeJob job, ivec3 target) {
  float height = height_of(target, ivec2(0));
  Form above = Form(height, vec2(0.0), 0.0);
  if (job.parent_slot >= 0) above = unpack_form(textureLod(parents_form, in_parent(job, target), 0.0));
  float texel_metres = sun_walk.hollow_metres * exp2(float(job.level));
  Form form = Form(height, gradient_of(target, job.level), hollow_under(above, height, texel_metres));
  imageStore(new_form, target, pack_form(form));
  return spot_at(job.level, job.block * kBlockTexels + target.xy - kMapApron, form);
}

void bake_color(Spot spot, ivec3 target) {
  vec3 in_map = vec3((vec2(target.xy) + 0.5) / float(kMapSide), target.z);
  uvec2 words = textureLod(state_map, in_map, 0.0).xy;
  vec4 state = unpackUnorm4x8(words.x);
  float wetness = state.x, absence = state.y, depth = unpackUnorm4x8(words.y).x;
  uvec2 overlay = textureLod(overlay_map, in_map, 0.0).xy;
  vec4 photo = unpackUnorm4x8(overlay.x), cover = unpackUnorm4x8(overlay.y);

  vec4 matter = matter_of(spot, Cover(cover.xyz, cover.w, state.z, state.w, wetness));
  matter[kForest] *= uncleared(spot);
  float snow = fresh_snow(spot);
  vec3 albedo = snowed_on(with_photo(albedo_of(spot, matter, depth), photo), matter, snow);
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
  if (take_texel(job, target)) bake_color(bake_shape(job, target), target);
}
