// Writes the coverage of a batch of labels, which is blended as paint is. The shader first defines `put`, with
// kMatteSheets layers.
#ifndef PAINT_MATTES_BATCH_GLSL
#define PAINT_MATTES_BATCH_GLSL

#include "paint/tags.glsl"

layout(std140) uniform MatteUniforms { MatteBlock batch; };

vec3 coverages[kMatteSheets];

void clear_coverages() {
  for (int i = 0; i < kMatteSheets; ++i) coverages[i] = vec3(0.0);
}

void add_label(int label, float coverage) {
  for (int i = 0; i < kMatteSheets; ++i) coverages[i] += vec3(equal(batch.labels[i].xyz, ivec3(label))) * coverage;
  coverages[kMatteSheets - 1].z += coverage;
}

// As mixed_label takes them.
void add_mixture(vec4 first_four, float fifth, float coverage) {
  float sum = dot(first_four, vec4(1.0)) + fifth, each = coverage / max(sum, 1.0);
  add_label(batch.first, coverage - sum * each);
  for (int i = 0; i < 4; ++i) add_label(batch.first + 1 + i, first_four[i] * each);
  add_label(batch.first + 5, fifth * each);
}

// `covered` is the share of what lies under it that is lost.
void write_mattes(float covered) {
  for (int i = 0; i < kMatteSheets; ++i) put(i, vec4(coverages[i], covered));
}

#endif
