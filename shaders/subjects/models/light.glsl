// A model under the painter's light. The numbers are taste, unless they say otherwise.
#ifndef MODELS_LIGHT_GLSL
#define MODELS_LIGHT_GLSL

// The plan finds that, since the land is not loaded for all that a model covers.
#define WITHOUT_land_sunlight
#include "paint/air.glsl"
#include "paint/light.glsl"
#include "paint/sun.glsl"
#include "shared/hash.h"
#include "subjects/models/model.glsl"
#include "subjects/models/shadow.glsl"

// No painter leaves a wall one flat colour, or uses one straight from the tube. No two copies are alike.
vec3 weathered(vec3 albedo, vec3 at_rest, vec4 lots) {
  vec3 place = at_rest / model.extent + 16.0 * lots.xyz;
  vec2 flat_place = place.xy + place.z * vec2(0.43, 0.61);
  vec4 broad = noise4(4.0 * flat_place, 0u) + noise4(vec2(5.0 * place.z, 3.0 * (place.x - place.y)), 1u) - 1.0;
  vec4 fine = noise4(17.0 * flat_place, 2u) + noise4(vec2(19.0 * place.z, 13.0 * (place.x - place.y)), 3u) - 1.0;
  vec2 patches = broad.xy + 0.4 * fine.xy;
  patches = mix(patches, 0.4 * smoothstep(-0.05, 0.05, patches) - 0.2, 0.5);
  patches += 0.9 * (lots.zw - 0.5);
  albedo = mix(albedo, vec3(luminance(albedo)), 0.12 * min(model.weathering, 2.0));
  vec3 stops = patches.x * vec3(0.9) + patches.y * vec3(0.45, 0.1, -0.6);
  // It takes the green of the ground at its foot, and is bleached toward its top.
  float risen = (at_rest.z - model.lowest) / model.extent + 0.12 * broad.z + 0.08 * fine.z;
  stops += (1.0 - smoothstep(0.03, 0.2, risen)) * vec3(-0.45, -0.2, -0.6) +
           smoothstep(0.3, 0.7, risen) * vec3(0.2, 0.3, 0.3);
  return min(albedo * exp2(model.weathering * (stops * (1.0 - 0.6 * luminance(albedo)) - 0.12)), 1.0);
}

// It lies on what faces up, and has slid off in patches where that is steep.
vec3 under_snow(vec3 albedo, vec3 position, vec3 normal, vec3 at_rest) {
  float season = smoothstep(-1.0, 1.0, (height_above_eye(position) - model.snow_height) / model.snow_fade);
  float patches = noise4(9.0 * (at_rest.xy + 0.5 * at_rest.z) / model.extent, 4u).x - 0.5;
  return mix_paint(albedo, model.snow_color, season * smoothstep(0.36, 0.42, normal.z * season + 0.45 * patches));
}

vec4 sun_spot_of(int copy) { return texelFetch(copy_texels, copy * kCopyTexels + kSunSpotTexel); }

// Guard: off its own surface, which would otherwise shade itself.
vec3 lifted_off(vec3 position, vec3 normal) {
  return position + normal * 1.6 * model_shadow_texel(0) *
                        pow(kModelShadowRatio, min(model_shadow_map_at(facing_the_sun(position)), 3.0));
}

// Other things' shadows are taken at `sun_spot`.
float sunlight_on(vec3 position, vec3 sun_spot, int copy) {
  return sun_visibility(sun_spot) *
         sun_over_ceiling(texelFetch(copy_texels, copy * kCopyTexels + kLandShadowTexel), position);
}

float shadow_on(vec3 position, vec3 normal, int copy) {
  return (1.0 - sunlight_on(position, lifted_off(position, normal), copy)) * look.light.shadows;
}

// `at_rest` is its place on the model, before any clip moves it.
vec3 lit_model(vec3 albedo, vec3 position, vec3 normal, vec3 sun_spot, int copy, vec3 at_rest, float mist) {
  albedo = weathered(albedo, at_rest, texelFetch(copy_texels, copy * kCopyTexels + kLotsTexel));
  albedo = under_snow(albedo, position, normal, at_rest);
  float sunlight = sunlight_on(position, sun_spot, copy);
  float risen = smoothstep(0.0, 0.16 * model.extent, at_rest.z - model.lowest);
  // The feet of walls are darker.
  vec3 color = lit_surface(albedo, normal, sunlight, mix(0.8, 1.15, risen));
  color = with_light_from_ground(color, albedo, 1.0 - normal.z);
  return through_air(with_darks_lifted(color, position, 0.6), position, mist);
}

#endif
