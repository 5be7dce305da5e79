// Which texel of which block a thread bakes or lights.
#ifndef LAND_BAKE_JOB_GLSL
#define LAND_BAKE_JOB_GLSL

#include "paint/view.glsl"
#include "shared/land.h"

layout(local_size_x = kGroupSize) in;
// BakeJobs, which software drivers read faster as texels.
uniform isamplerBuffer job_texels;
layout(std140) uniform SunWalkUniforms { SunWalk sun_walk; };
uniform sampler2DArray height_map;

// Past the end of the job it is the last one again, for the reason in paint/items.glsl. Those threads store the same
// values as its own.
void take_texel(out BakeJob job, out ivec3 target) {
  int first = 3 * int(gl_WorkGroupID.y);
  ivec4 which = texelFetch(job_texels, first), range = texelFetch(job_texels, first + 1);
  ivec4 rest = texelFetch(job_texels, first + 2);
  job = BakeJob(which.xy, which.z, which.w, range.xy, range.zw, rest.x, rest.y, rest.z, rest.w);
  int index = min(job.first_texel + int(gl_GlobalInvocationID.x), job.size.x * job.size.y - 1);
  int row = int((float(index) + 0.5) / float(job.size.x));
  target = ivec3(job.corner + ivec2(index - row * job.size.x, row), job.slot);
}

// Its middle, from the block's corner.
vec2 texel_of(ivec3 target) { return vec2(target.xy - kMapApron) + 0.5; }

#ifdef ROUND
// Where it lies on its own chart, in seams from the middle; and then 1 on chart 0, and -1 on chart 1.
vec3 place_on_chart(BakeJob job, ivec3 target) {
  vec2 samples = (vec2(job.block * kBlockTexels) + texel_of(target)) * exp2(float(job.level));
  vec2 seams = (samples * sun_walk.spacing_m + sun_walk.map_corner) / (2.0 * view.globe.radius);
  return seams.x > 2.0 ? vec3(seams.x - 4.0, seams.y, -1.0) : vec3(seams, 1.0);
}

// From the world's axes to the chart's there.
vec3 way_on_chart(vec3 way, vec3 place) {
  way.xz *= place.z;
  float lean = 2.0 * dot(vec3(place.xy, 1.0), way) / (1.0 + dot(place.xy, place.xy));
  return vec3(way.xy - place.xy * lean, lean - way.z);
}

// The metres on the ground to one on the map.
float scale_of(BakeJob job, ivec3 target) {
  vec2 seams = place_on_chart(job, target).xy;
  return 1.0 / (1.0 + dot(seams, seams));
}
#else
float scale_of(BakeJob job, ivec3 target) { return 1.0; }
#endif

vec3 in_parent(BakeJob job, ivec3 target) {
  vec2 texel = 0.5 * (vec2(job.block & 1) * float(kBlockTexels) + texel_of(target)) + float(kMapApron);
  return vec3(texel / float(kMapSide), job.parent_slot);
}

#endif
