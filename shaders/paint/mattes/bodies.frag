#version 450 core
#extension GL_GOOGLE_include_directive : require
// Averages the labels of the bodies that are nearer than a cut. Variant: SHADOW averages their shadow instead.
#ifdef SHADOW
#define LAYERS 1
#else
#define LAYERS kMatteSheets
#endif
#include "paint/body/samples.glsl"

uniform sampler2D surveyed_four;
uniform sampler2D surveyed_rest;

float coverage_of(vec4 stored, int i) {
  return stored[i] > 0.0 ? texelFetch(color_samples, ivec2(pixel_middle()), i).a / float(kSamples) : 0.0;
}

#ifdef SHADOW
void main() {
  vec4 stored = stored_depths();
  float surveyed = textureLod(surveyed_rest, pixel_middle() / view.pixels, 0.0).y;
  float shadow = 0.0;
  for (int i = 0; i < kSamples; ++i) {
    vec2 tag = stored_tag(stored, i);
    shadow += coverage_of(stored, i) * (tag.x < 0.0 ? surveyed : tag.y);
  }
  put(0, vec4(shadow, 0.0, 0.0, 0.0));
}
#else
#include "paint/cut.glsl"
#include "paint/mattes/batch.glsl"

void main() {
  vec4 stored = stored_depths();
  vec2 uv = pixel_middle() / view.pixels;
  float surveyed = 0.0, covered = 0.0;
  clear_coverages();
  for (int i = 0; i < kSamples; ++i) {
    float label = stored_tag(stored, i).x, coverage = coverage_of(stored, i);
    covered += coverage;
    coverage *= share_before_cut(depth_from_buffer(stored[i]), max(cut.depth, kNear));
    surveyed += label < 0.0 ? coverage : 0.0;
    add_label(int(max(label, 0.0)), label < 0.0 ? 0.0 : coverage);
  }
  add_mixture(textureLod(surveyed_four, uv, 0.0), textureLod(surveyed_rest, uv, 0.0).x, surveyed);
  write_mattes(covered);
}
#endif
