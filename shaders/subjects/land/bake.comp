#version 450 core
#extension GL_GOOGLE_include_directive : require
// Colours and lights a block once, when it enters the cache or the light changes. It reads only the block and
// what its parent's bake has left, so the result does not depend on what else the cache holds.
#include "subjects/land/ceilings.glsl"
#include "subjects/land/ground_color.glsl"
#include "subjects/land/ground_light.glsl"

layout(local_size_x = kGroupSize) in;
layout(std430) readonly buffer JobStorage { BakeJob jobs[]; };
uniform sampler2DArray height_map;
// A GroundState and an OverlayTexel.
uniform sampler2DArray state_map;
uniform usampler2DArray overlay_map;
uniform sampler2DArray parents_ceilings;
uniform sampler2DArray parents_form;
layout(rgba32f) writeonly uniform image2DArray new_form;
layout(rgba16f) writeonly uniform image2DArray new_lit;
layout(rgba8) writeonly uniform image2DArray new_matter;
layout(rgba8) writeonly uniform image2DArray new_albedo;
layout(rg32f) writeonly uniform image2DArray new_ceilings;

// One step toward the sun, which crosses a texel along one axis.
struct SunStep {
  vec2 texels;
  float metres;
};

// What a texel takes from the level above it.
struct Inherited {
  Form form;
  vec2 ceilings;
};

SunStep sun_step(int level) {
  vec2 sunward = toward_sun() / palette.spacing_m;
  float step_m = 1.0 / max(abs(sunward.x), abs(sunward.y));
  return SunStep(sunward * step_m, step_m * exp2(float(level)));
}

Inherited inherit(BakeJob job, vec2 texel, float height, SunStep step) {
  const float kFarBelow = 1e5;  // guard, in steps: lower than any ceiling
  if (job.parent_slot < 0) return Inherited(Form(height, vec2(0.0), 0.0), vec2(height - kFarBelow * step.metres));
  vec2 in_parent = 0.5 * (vec2(job.block & 1) * float(kBlockTexels) + texel) + float(kMapApron);
  vec3 at = vec3(in_parent / float(kMapSide), job.parent_slot);
  return Inherited(unpack_form(textureLod(parents_form, at, 0.0)), textureLod(parents_ceilings, at, 0.0).xy);
}

// Walks toward the sun as far as the heights' apron reaches. Raises `far` by the far half of the walk, and returns the
// ceilings of all ground.
vec2 survey(BakeJob job, vec2 texel, SunStep step, inout vec2 far) {
  vec2 drop = step.metres * ceiling_slopes();
  vec2 all_ground = far;
  for (int t = 1; t < 2 * kFarTexels; ++t) {
    vec2 at = (texel + step.texels * float(t) + float(kHeightApron)) / float(kHeightSide);
    vec2 ceilings = textureLod(height_map, vec3(at, job.slot), 0.0).x - drop * float(t);
    all_ground = max(all_ground, ceilings);
    if (t >= kFarTexels) far = max(far, ceilings);
  }
  return all_ground;
}

float height_of(ivec3 target, ivec2 offset) {
  return texelFetch(height_map, target + ivec3(offset + kHeightApron - kMapApron, 0), 0).x;
}

vec2 gradient_of(ivec3 target, int level) {
  vec2 rise = vec2(height_of(target, ivec2(1, 0)) - height_of(target, ivec2(-1, 0)),
                   height_of(target, ivec2(0, 1)) - height_of(target, ivec2(0, -1)));
  return rise / (2.0 * palette.spacing_m * exp2(float(level)));
}

// `unshadowed` gets the share of the sun that the land leaves in sight.
Spot bake_shape(BakeJob job, ivec3 target, out float unshadowed) {
  vec2 texel = vec2(target.xy - kMapApron) + 0.5;
  float height = height_of(target, ivec2(0));
  SunStep step = sun_step(job.level);
  Inherited above = inherit(job, texel, height, step);
  // Trees must stay where they are as the sun moves.
  float texel_metres =
      palette.planted_level < kFinestLevel ? step.metres : length(palette.spacing_m) * exp2(float(job.level) - 0.5);
  Form form = Form(height, gradient_of(target, job.level), hollow_under(above.form, height, texel_metres));
  vec2 far = above.ceilings;
  unshadowed = sun_over(survey(job, texel, step, far), height);
  imageStore(new_form, target, pack_form(form));
  imageStore(new_ceilings, target, far.xyxy);
  return spot_at(job.level, job.block * kBlockTexels + target.xy - kMapApron, form);
}

void bake_color(Spot spot, ivec3 target, float unshadowed) {
  vec3 in_map = vec3((vec2(target.xy) + 0.5) / float(kMapSide), target.z);
  vec4 state = textureLod(state_map, in_map, 0.0);
  float wetness = state.x, absence = state.y;
  uvec2 overlay = textureLod(overlay_map, in_map, 0.0).xy;
  vec4 photo = unpackUnorm4x8(overlay.x), cover = unpackUnorm4x8(overlay.y);

  vec4 matter = matter_of(spot, Cover(cover.xyz, cover.w, state.z, state.w, wetness));
  matter[kForest] *= uncleared(spot);
  float snow = fresh_snow(spot);
  vec3 albedo = snowed_on(with_photo(albedo_of(spot, matter), photo), matter, snow);
  matter = under_snow(matter, snow);
  imageStore(new_lit, target, vec4(lit_ground(albedo, spot.form, spot.bumps, matter, unshadowed), 1.0 - absence));
  imageStore(new_matter, target, matter);
  imageStore(new_albedo, target, vec4(perceived(albedo), unshadowed));
}

void main() {
  BakeJob job = jobs[gl_WorkGroupID.y];
  int index = job.first_texel + int(gl_GlobalInvocationID.x);
  if (index >= job.size.x * job.size.y) return;
  int row = int((float(index) + 0.5) / float(job.size.x));
  ivec3 target = ivec3(job.corner + ivec2(index - row * job.size.x, row), job.slot);
  float unshadowed;
  Spot spot = bake_shape(job, target, unshadowed);
  bake_color(spot, target, unshadowed);
}
