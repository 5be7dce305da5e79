#version 450 core
#extension GL_GOOGLE_include_directive : require
// Lights a baked block, when it enters the cache or the light changes. It reads only the block and its parent's
// ceilings, so the result does not depend on what else the cache holds.
#include "subjects/land/bake_job.glsl"
#include "subjects/land/ceilings.glsl"
#include "subjects/land/ground_light.glsl"
#ifdef ROUND
#include "shared/hours.h"
#endif

uniform sampler2DArray parents_ceilings;
uniform sampler2DArray baked_form;
uniform sampler2DArray baked_matter;
uniform sampler2DArray baked_albedo;
uniform sampler2DArray baked_bumps;
layout(rgba16f) writeonly uniform image2DArray new_lit;
layout(r8) writeonly uniform image2DArray new_unshadowed;
layout(rg32f) writeonly uniform image2DArray new_ceilings;

// Walks toward the sun as far as the heights' apron reaches. Raises `far` by the far half of the walk, and returns the
// ceilings of all ground.
vec2 survey(BakeJob job, SunWalk walk, vec2 texel, inout vec2 far) {
  vec2 drop = walk.drops * exp2(float(job.level));
  vec2 all_ground = far;
  // On level ground, only the first step and the first far one can raise a ceiling, while the sun is above it.
  bool level = job.is_level != 0 && drop.x >= 0.0;
  for (int t = 1; t <= (level ? kFarTexels : 2 * kFarTexels - 1); t += level ? kFarTexels - 1 : 1) {
    vec2 at = (texel + walk.texels * float(t) + float(kHeightApron)) / float(kHeightSide);
    vec2 ceilings = textureLod(height_map, vec3(at, job.slot), 0.0).x - drop * float(t);
    all_ground = max(all_ground, ceilings);
    if (t >= kFarTexels) far = max(far, ceilings);
  }
  return all_ground;
}

// Variant: with ROUND, it first takes the texel's own light.
SunWalk walk_from(BakeJob job, ivec3 target) {
  SunWalk walk = sun_walk;
#ifdef ROUND
  vec3 place = place_on_chart(job, target);
  daylight = light_under(way_on_chart(look.day.sun, place), way_on_chart(look.day.moon, place),
                         way_on_chart(look.day.pole, place));
  vec2 sunward = toward_sun(daylight.sun) / walk.spacing_m;
  walk.metres = 1.0 / max(abs(sunward.x), abs(sunward.y));
  walk.texels = sunward * walk.metres;
  walk.drops = walk.metres * scale_of(job, target) * ceiling_slopes();
#endif
  return walk;
}

void main() {
  const float kFarBelow = 1e5;  // guard, in steps: lower than any ceiling
  BakeJob job;
  ivec3 target;
  take_texel(job, target);
  Form form = unpack_form(texelFetch(baked_form, target, 0));
  SunWalk walk = walk_from(job, target);
  vec2 far = job.parent_slot < 0 ? vec2(form.height - kFarBelow * walk.metres * exp2(float(job.level)))
                                 : textureLod(parents_ceilings, in_parent(job, target), 0.0).xy;
  float unshadowed = sun_over(survey(job, walk, texel_of(target), far), form.height);

  form.gradient *= boldness_at(walk.spacing_m.x * scale_of(job, target) * exp2(float(job.level)));
  vec4 albedo = from_roots(texelFetch(baked_albedo, target, 0));
  vec3 lit = lit_ground(albedo.rgb, form, texelFetch(baked_bumps, target, 0).xy, texelFetch(baked_matter, target, 0),
                        unshadowed);
  imageStore(new_lit, target, vec4(lit, albedo.a));
  imageStore(new_unshadowed, target, vec4(unshadowed));
  imageStore(new_ceilings, target, far.xyxy);
}
