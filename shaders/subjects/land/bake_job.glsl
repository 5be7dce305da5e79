// Which texel of which block a thread bakes or lights.
#ifndef LAND_BAKE_JOB_GLSL
#define LAND_BAKE_JOB_GLSL

#include "shared/land.h"

layout(local_size_x = kGroupSize) in;
// BakeJobs, which software drivers read faster as texels.
uniform isamplerBuffer job_texels;
layout(std140) uniform SunWalkUniforms { SunWalk sun_walk; };
uniform sampler2DArray height_map;

// False past the end of the job.
bool take_texel(out BakeJob job, out ivec3 target) {
  int first = 3 * int(gl_WorkGroupID.y);
  ivec4 which = texelFetch(job_texels, first), range = texelFetch(job_texels, first + 1);
  ivec4 rest = texelFetch(job_texels, first + 2);
  job = BakeJob(which.xy, which.z, which.w, range.xy, range.zw, rest.x, rest.y, rest.z);
  int index = job.first_texel + int(gl_GlobalInvocationID.x);
  int row = int((float(index) + 0.5) / float(job.size.x));
  target = ivec3(job.corner + ivec2(index - row * job.size.x, row), job.slot);
  return index < job.size.x * job.size.y;
}

// Its middle, from the block's corner.
vec2 texel_of(ivec3 target) { return vec2(target.xy - kMapApron) + 0.5; }

vec3 in_parent(BakeJob job, ivec3 target) {
  vec2 texel = 0.5 * (vec2(job.block & 1) * float(kBlockTexels) + texel_of(target)) + float(kMapApron);
  return vec3(texel / float(kMapSide), job.parent_slot);
}

#endif
