// The shadows of clouds, on all that lies below them.
#ifndef CLOUDS_SHADOW_GLSL
#define CLOUDS_SHADOW_GLSL

#include "paint/look.glsl"
#include "paint/view.glsl"
#include "shared/clouds.h"

layout(std140) uniform CloudShadeUniforms { CloudShadeBlock cloud_shade; };
uniform sampler2D cloud_shade_map;

float cloud_sunlight(vec3 position) {
  // Taste, in texels. Guard: the two together stay within the reach of the map's edges.
  const float kRagged = 0.45, kSoft = 0.6;
  const float kSunUnderOvercast = 0.12;  // taste: enough to model the forms
  // Guard: whole turns over the period at which `drift` wraps.
  const mat2 kWaves = mat2(131.0, 57.0, -83.0, 167.0) * (6.2831853 / 1024.0);
  float height = position.z + view.camera.position.z;
  vec2 texel = (position.xy - cloud_shade.slope * height - cloud_shade.corner) / cloud_shade.texel;
  vec2 found = textureLod(cloud_shade_map, texel / float(kCloudShadeTexels), 0.0).xy;
  vec2 waves = sin(kWaves * (texel + cloud_shade.drift));
  float shaded = smoothstep(-kSoft, kSoft, found.x + kRagged * (waves.x + waves.y)) *
                 (1.0 - smoothstep(0.0, 2.0 * cloud_shade.texel, height - found.y)) *
                 (1.0 - smoothstep(0.38, 0.48, length(texel / float(kCloudShadeTexels) - 0.5)));
  float under_deck = 1.0 - smoothstep(0.0, 3.0 * cloud_shade.texel, height - cloud_shade.deck_height);
  // Guard: the map is not filled while it has no strength.
  return (cloud_shade.strength > 0.0 ? 1.0 - cloud_shade.strength * shaded : 1.0) *
         (1.0 - (1.0 - kSunUnderOvercast) * look.air.gloom * under_deck);
}

#endif
