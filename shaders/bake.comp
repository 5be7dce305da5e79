#version 450 core
#extension GL_GOOGLE_include_directive : require
// Colours and lights a block once, when it enters the cache or the light changes. It reads only the block and
// what its parent's bake has left, so the result does not depend on what else the cache holds.
#include "lib/ground_color.glsl"
#include "lib/ground_light.glsl"

layout(local_size_x = kGroupSize) in;
layout(std430, binding = kTileBuffer) readonly buffer JobStorage { BakeJob jobs[]; };
layout(binding = kInputUnit) uniform sampler2DArray height_map;
// A GroundState and an OverlayTexel.
layout(binding = kInputUnit + 1) uniform sampler2DArray state_map;
layout(binding = kInputUnit + 2) uniform usampler2DArray overlay_map;
// The heights below which ground at least kFarTexels away hides the sun's lower and upper rim. Each level adds an
// octave of distance to its parent's.
layout(binding = kInputUnit + 3) uniform sampler2DArray parents_ceilings;
layout(binding = kInputUnit + 4) uniform sampler2DArray parents_form;
layout(binding = 0, rgba32f) writeonly uniform image2DArray form_map;
layout(binding = 1, rgba16f) writeonly uniform image2DArray lit_map;
layout(binding = 2, rgba8) writeonly uniform image2DArray matter_map;
layout(binding = 3, rgba8) writeonly uniform image2DArray albedo_map;
layout(binding = 4, rg32f) writeonly uniform image2DArray ceiling_map;

const int kFarTexels = kHeightApron / 2 - 1;

// Walks toward the sun as far as the heights' apron reaches. Returns the texel's ceilings.
vec2 survey(BakeJob job, vec2 texel, inout Spot spot) {
  vec2 sunward = normalize(palette.sun.xy + vec2(1e-9, 0.0)) / palette.spacing_m;
  float step_m = 1.0 / max(abs(sunward.x), abs(sunward.y));
  float stride = step_m * exp2(float(job.level));
  vec2 drop = stride * tan(min(asin(min(palette.sun.z, 1.0)) + vec2(-palette.softness, palette.softness), 1.55));

  vec2 far = vec2(spot.height - 1e5 * stride);
  vec4 coarser = vec4(spot.height, 0.0, 0.0, 0.0);
  if (job.parent_slot >= 0) {
    vec2 in_parent = 0.5 * (vec2(job.block & 1) * float(kBlockTexels) + texel) + float(kMapApron);
    far = textureLod(parents_ceilings, vec3(in_parent / float(kMapSide), job.parent_slot), 0.0).xy;
    coarser = textureLod(parents_form, vec3(in_parent / float(kMapSide), job.parent_slot), 0.0);
  }
  vec2 near = far;
  for (int t = 1; t < 2 * kFarTexels; ++t) {
    vec2 at = (texel + sunward * step_m * float(t) + float(kHeightApron)) / float(kHeightSide);
    vec2 ceiling = textureLod(height_map, vec3(at, job.slot), 0.0).x - drop * float(t);
    near = max(near, ceiling);
    if (t >= kFarTexels) far = max(far, ceiling);
  }
  spot.unshadowed = smoothstep(0.0, 1.0, (spot.height - near.y) / max(near.x - near.y, 1e-3));
  spot.hollow = (coarser.x - spot.height) / stride + 0.87 * coarser.w;
  return far;
}

void main() {
  BakeJob job = jobs[gl_WorkGroupID.y];
  int index = job.first_texel + int(gl_GlobalInvocationID.x);
  if (index >= job.size.x * job.size.y) return;
  int row = int((float(index) + 0.5) / float(job.size.x));
  ivec3 target = ivec3(job.corner + ivec2(index - row * job.size.x, row), job.slot);
  ivec3 source = target + ivec3(ivec2(kHeightApron - kMapApron), 0);

  Spot spot;
  spot.level = job.level;
  spot.texel = job.block * kBlockTexels + target.xy - kMapApron;
  spot.height = texelFetch(height_map, source, 0).x;
  vec2 rise =
      vec2(texelFetch(height_map, source + ivec3(1, 0, 0), 0).x - texelFetch(height_map, source - ivec3(1, 0, 0), 0).x,
           texelFetch(height_map, source + ivec3(0, 1, 0), 0).x - texelFetch(height_map, source - ivec3(0, 1, 0), 0).x);
  spot.gradient = rise / (2.0 * palette.spacing_m * exp2(float(job.level)));
  imageStore(ceiling_map, target, survey(job, vec2(target.xy - kMapApron) + 0.5, spot).xyxy);
  roughen(spot);

  vec3 in_map = vec3((vec2(target.xy) + 0.5) / float(kMapSide), job.slot);
  vec2 state = textureLod(state_map, in_map, 0.0).xy;
  uvec2 overlay = textureLod(overlay_map, in_map, 0.0).xy;
  vec4 matter = matter_of(spot, unpackUnorm4x8(overlay.y), state.x);
  vec3 albedo = albedo_of(spot, matter, unpackUnorm4x8(overlay.x));
  imageStore(form_map, target, vec4(spot.height, spot.gradient, spot.hollow));
  imageStore(lit_map, target, vec4(lit_color(spot, albedo, matter), 1.0 - state.y));
  imageStore(matter_map, target, matter);
  imageStore(albedo_map, target, vec4(perceived(albedo), 1.0));
}
