#version 450 core
#extension GL_GOOGLE_include_directive : require
// The land's materials and shadow in each pixel, as its underpainting shows them. Variants as in masses/paint.comp, and
// MASSED where there are masses.
#include "paint/mattes/survey.glsl"
#include "subjects/land/surface.glsl"
#ifdef MASSED
#include "subjects/land/masses/masses.glsl"
#endif

Survey survey_at(vec3 position, float reserved) {
  vec2 spot = find_spot(position);
  stand_on(spot);
  block_missing = false;
#ifdef MASSED
  Massed mass = mass_in(lay_at(position, spot, 0.0));
  Survey survey = Survey(mass.matter * (1.0 - mass.trodden), mass.trodden, 1.0 - mass.in_sun);
#else
  Lookup at = look_up(spot, finest_map_level(spot) + kMapLevelBias);
  Survey survey = Survey(matter_at(at), 0.0, shadow_at(position, at));
#endif
#ifdef WATER
  survey.first_four =
      vec4(survey.first_four.xyz * (1.0 - reserved) / max(1.0 - survey.first_four[kWater], 0.2), reserved);
  survey.fifth *= 1.0 - reserved;
#endif
  // As for the masses, a position may lie over ground that was not planned.
  if (block_missing) survey = Survey(vec4(0.0), 0.0, 0.0);
  return survey;
}
