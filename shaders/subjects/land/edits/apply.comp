#version 450 core
#extension GL_GOOGLE_include_directive : require
// Applies a cell's edits to its unedited heights, a cell to a group. Variant: PAINTS also writes what they paint.
#include "shared/edits.h"

layout(local_size_x = kEditCellTexels, local_size_y = kEditCellTexels) in;
layout(std140) uniform EditingUniforms { EditingBlock editing; };
// A slot and its cell, the level, the first record, and the number of edits.
uniform isamplerBuffer edit_jobs;
uniform samplerBuffer edit_records;
uniform sampler2DArray unedited_map;
uniform sampler2DArray target_map;
layout(rg32f) writeonly uniform image2DArray new_heights;

#ifdef PAINTS
#include "subjects/land/edits/coat.glsl"
layout(rgba8) writeonly uniform image2DArray new_coat_color;
layout(rgba16f) writeonly uniform image2DArray new_coat_edge;
layout(rg32ui) writeonly uniform uimage2DArray new_coat_matter;
#endif

Edit take_edit(inout int record) {
  vec4 own[kEditTexels];
  for (int i = 0; i < kEditTexels; ++i) own[i] = texelFetch(edit_records, record + i);
  record += kEditTexels;
  return Edit(own[0].x, own[0].y, own[0].z, own[0].w, own[1].x, own[1].y, own[1].z, own[1].w, own[2].x, own[2].y,
              own[2].z, own[2].w, own[3].x, own[3].y, own[3].z, own[3].w, own[4], own[5].x, own[5].y, own[5].z,
              own[5].w);
}

EditSegment take_segment(inout int record) {
  vec4 ends = texelFetch(edit_records, record), rest = texelFetch(edit_records, record + 1);
  record += 2;
  return EditSegment(ends.xy, ends.zw, rest.xy, rest.z, 0.0);
}

void main() {
  ivec4 job = texelFetch(edit_jobs, int(gl_WorkGroupID.x));
  int cell = job.x % kEditCells, record = job.z;
  ivec3 texel =
      ivec3(ivec2(cell % kEditCellsAcross, cell / kEditCellsAcross) * kEditCellTexels + ivec2(gl_LocalInvocationID.xy),
            job.x / kEditCells);
  vec2 texel_m = editing.spacing_m * exp2(float(job.y)), spot = (vec2(gl_LocalInvocationID.xy) + 0.5) * texel_m;
  float unedited = texelFetch(unedited_map, texel, 0).x;
  vec4 targets = textureLod(target_map, vec3((vec2(texel.xy) + 0.5) / float(kHeightSide), texel.z), 0.0);
  Heights heights = Heights(unedited, unedited);
#ifdef PAINTS
  Coat coat = kNoCoat;
#endif
  for (int left = job.w; left > 0; --left) {
    Edit edit = take_edit(record);
    Nearest nearest = nothing_near(edit);
    for (int i = 0; i < int(edit.segments); ++i)
      nearest = with_segment(nearest, edit, take_segment(record), spot, reference_spot(texel_m));
    heights = with_edit(heights, edit, nearest, targets);
#ifdef PAINTS
    coat = with_edit(coat, edit, nearest, sqrt(texel_m.x * texel_m.y));
#endif
  }
  imageStore(new_heights, texel, vec4(heights.edited, heights.base, 0.0, 0.0));
#ifdef PAINTS
  texel.xy -= kHeightApron - kMapApron;
  if (texel.xy != clamp(texel.xy, 0, kMapSide - 1)) return;
  imageStore(new_coat_color, texel, coat.color);
  imageStore(new_coat_edge, texel, coat.edge);
  imageStore(new_coat_matter, texel,
             uvec4(packUnorm4x8(coat.matter), packUnorm4x8(vec4(coat.known, coat.covered, 0.0, 0.0)), 0u, 0u));
#endif
}
