#version 450 core
#extension GL_GOOGLE_include_directive : require
// Colours and lights a block once, when it enters the cache or the light changes. It reads only the block and
// its ancestors, so the result does not depend on what else the cache holds.
#include "lib/ground_color.glsl"
#include "lib/ground_light.glsl"

layout(local_size_x = kGroupSize) in;
layout(std430, binding = kTileBuffer) readonly buffer JobStorage { BakeJob jobs[]; };
layout(binding = kInputUnit) uniform sampler2DArray height_map;
layout(binding = kInputUnit + 1) uniform usampler2DArray surface_map;
layout(binding = 0, rgba32f) writeonly uniform image2DArray form_map;
layout(binding = 1, rgba16f) writeonly uniform image2DArray lit_map;
layout(binding = 2, rgba8) writeonly uniform image2DArray matter_map;
layout(binding = 3, rgba8) writeonly uniform image2DArray albedo_map;

const int kMapSide = kBlockTexels + 2 * kMapApron;

// A point of the block, as texels and layer of its n-th ancestor's heights.
vec3 in_ancestor(ivec2 block, vec2 texel, int n) {
  vec2 corner = vec2(block & ((1 << n) - 1)) * float(kBlockTexels);
  return vec3((corner + texel) * exp2(float(-n)) + float(kHeightApron), jobs[gl_WorkGroupID.y].slots[n].x);
}

float height_near(vec3 at, vec2 offset) {
  return textureLod(height_map, vec3((at.xy + offset) / float(kBlockTexels + 2 * kHeightApron), at.z), 0.0).x;
}

// Walks toward the sun, a few texels on each ever coarser level, for the highest ground. The same walk finds
// how far the point lies below its surroundings.
void survey(ivec4 block, vec2 texel, inout Spot spot) {
  vec2 sunward = normalize(palette.sun.xy + 1e-9) / palette.spacing_m;
  float step_m = 1.0 / max(abs(sunward.x), abs(sunward.y));
  float finer = spot.height;
  spot.horizon = -1.0;
  spot.hollow = 0.0;
  for (int n = 0; block.z + n <= palette.top_level; ++n) {
    vec3 at = in_ancestor(block.xy, texel, n);
    float stride = step_m * exp2(float(block.z + n));
    for (float t = n == 0 ? 1.3 : 4.0; t < 7.0; t += 1.35) {
      spot.horizon = max(spot.horizon, (height_near(at, sunward * step_m * t) - spot.height) / (stride * t));
    }
    float smoothed = height_near(at, vec2(0.0));
    spot.hollow += n <= 5 ? (smoothed - finer) / stride : 0.0;
    finer = smoothed;
    // Past here even the highest peak would stand below the sun.
    float lowest_sun = palette.sun.z / max(length(palette.sun.xy), 1e-3) - 2.0 * palette.softness;
    if (n >= 5 && palette.highest - spot.height < 8.0 * stride * lowest_sun) break;
  }
}

void main() {
  int index = int(gl_GlobalInvocationID.x);
  if (index >= kMapSide * kMapSide) return;
  ivec4 block = jobs[gl_WorkGroupID.y].block;
  ivec3 target = ivec3(index % kMapSide, index / kMapSide, jobs[gl_WorkGroupID.y].slots[0].x);
  ivec3 source = target + ivec3(ivec2(kHeightApron - kMapApron), 0);

  Spot spot;
  spot.level = block.z;
  spot.texel = block.xy * kBlockTexels + target.xy - kMapApron;
  spot.height = texelFetch(height_map, source, 0).x;
  vec2 rise = vec2(texelFetch(height_map, source + ivec3(1, 0, 0), 0).x - texelFetch(height_map, source - ivec3(1, 0, 0), 0).x,
                   texelFetch(height_map, source + ivec3(0, 1, 0), 0).x - texelFetch(height_map, source - ivec3(0, 1, 0), 0).x);
  spot.gradient = rise / (2.0 * palette.spacing_m * exp2(float(block.z)));
  survey(block, vec2(target.xy - kMapApron) + 0.5, spot);
  roughen(spot);

  uvec3 surface = texelFetch(surface_map, target, 0).xyz;
  vec4 state = unpackUnorm4x8(surface.z);
  vec4 matter = matter_of(spot, unpackUnorm4x8(surface.y), state.x);
  vec3 albedo = albedo_of(spot, matter, unpackUnorm4x8(surface.x));
  imageStore(form_map, target, vec4(spot.height, spot.gradient, matter.w));
  imageStore(lit_map, target, vec4(lit_color(spot, albedo, matter), 1.0 - state.z));
  imageStore(matter_map, target, matter);
  imageStore(albedo_map, target, vec4(perceived(albedo), 1.0));
}
