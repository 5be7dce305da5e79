// The whole of the shader that finds a body's labels and shadow pixel by pixel, but for survey_at. Variant:
// RESERVE, where there is one.
#ifndef PAINT_MATTES_SURVEY_GLSL
#define PAINT_MATTES_SURVEY_GLSL

#define LAYERS 2
#include "paint/body/samples.glsl"
#include "paint/pixels/screen.glsl"

#ifdef RESERVE
uniform sampler2D reserve_map;
#endif

// The shares are as mixed_label takes them.
struct Survey {
  vec4 first_four;
  float fifth;
  float shadow;
};

// `reserved` is the share of the body in this pixel that is.
Survey survey_at(vec3 position, float reserved);

void main() {
  vec4 stored = stored_depths(), surveyed = weights_of(stored);
  for (int i = 0; i < kSamples; ++i) surveyed[i] *= float(stored_tag(stored, i).x < 0.0);
  vec4 surfaces = surfaces_of(stored, surveyed);
  float total = max(surfaces.y + surfaces.w, 1e-9), reserved = 0.0;
#ifdef RESERVE
  reserved = min(textureLod(reserve_map, pixel_middle() / view.pixels, 0.0).x / total, 1.0);
#endif
  vec4 first_four = vec4(0.0);
  vec2 fifth_and_shadow = vec2(0.0);
  do {
    if (surfaces.y > 0.0) {
      Survey survey = survey_at(unproject(point_of_pixel(pixel_middle()), depth_from_buffer(surfaces.x)), reserved);
      first_four += survey.first_four * (surfaces.y / total);
      fifth_and_shadow += vec2(survey.fifth, survey.shadow) * (surfaces.y / total);
    }
    surfaces = vec4(surfaces.zw, 0.0, 0.0);
  } while (surfaces.y > 0.0);
  put(0, first_four);
  put(1, vec4(fifth_and_shadow, 0.0, 0.0));
}

#endif
