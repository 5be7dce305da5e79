// The painted sky: clear air, and a deck of clouds on the dome. Variant: CLEAR has none. The numbers are taste, unless
// they say otherwise.
#ifndef SKY_CLOUDS_GLSL
#define SKY_CLOUDS_GLSL

#include "paint/air.glsl"
#include "shared/hash.h"
#include "shared/sky.h"

layout(std140) uniform SkyUniforms { SkyBlock sky; };

// Where a direction meets the cloud deck, which curves down toward the horizon.
vec2 cloud_spot(vec3 direction) {
  const float kCurve = 0.3, kCloudsToDeckHeight = 2.1;
  return direction.xy / (max(direction.z, 0.0) + kCurve) * kCloudsToDeckHeight / sky.cloud_size -
         vec2(sky.cloud_drift, 0.0);
}

// What the cover adds to the noise.
float cover_bias() {
  const float kRange = 0.8;
  // Guard: a cover of 0 must leave no cloud at all.
  const float kClearing = 0.3, kClearingCover = 0.1;
  return (sky.cloud_cover - 0.5) * kRange - kClearing * smoothstep(-kClearingCover, 0.0, -sky.cloud_cover);
}

// Above 0 inside a cloud. `octaves` may be fractional.
float cloud_density(vec2 spot, float octaves) {
  const float kMostOctaves = 5.0, kFirstWeight = 0.55, kPersistence = 0.52;
  const mat2 kToNextOctave = mat2(1.7, 1.2, -1.2, 1.7);
  const float kOctaveShift = 3.7;
  // Past the first octave the noise is creased, which makes rounded heaps.
  const float kHeapGain = 1.15, kHeapMean = 0.35;
  // Small heaps only grow on a large cloud, or they would speckle the blue.
  const int kOctavesOfMass = 2;
  const float kLostOutsideMass = 2.0;
  const uint kSeedStride = 8u;  // guard: more than there are octaves
  float sum = 0.0;
  float mass = 0.0;
  float weight = kFirstWeight;
  for (int i = 0; float(i) < min(octaves, kMostOctaves); ++i) {
    vec2 noise = noise4(spot, look.strokes.seed * kSeedStride + uint(i)).xy - 0.5;
    sum += weight * min(octaves - float(i), 1.0) * (i == 0 ? noise.x : kHeapGain * length(noise) - kHeapMean);
    mass = i < kOctavesOfMass ? sum : mass;
    spot = kToNextOctave * spot + kOctaveShift;
    weight *= kPersistence;
  }
  return sum + cover_bias() + kLostOutsideMass * min(mass + cover_bias(), 0.0);
}

// A cloud is lit where there is less of it above and toward the sun.
vec3 cloud_color(vec3 direction, vec2 spot, float density, float octaves) {
  const float kLightFromAbove = 0.016, kLightFromSun = 0.018, kOwnDensity = 0.7;
  const vec2 kIntoShade = vec2(-0.03, 0.11);
  vec2 to_light =
      cloud_spot(normalize(direction + vec3(0.0, 0.0, kLightFromAbove) + kLightFromSun * look.air.cloud_lamp)) - spot;
  float shaded = cloud_density(spot + to_light * sky.cloud_size, octaves) - kOwnDensity * density;
  return mix_paint(look.air.cloud_light, look.air.cloud_shade, ramp(kIntoShade, shaded));
}

// `erosion` shrinks the clouds, so that a blurred copy stays inside the painted ones.
vec3 painted_sky(vec3 direction, float octaves, float erosion) {
#ifdef CLEAR
  return open_sky(direction);
#else
  const vec2 kCloudEdge = vec2(0.0, 0.045), kAboveHorizon = vec2(0.0, 0.12);
  const float kMostOpaque = 0.94;
  vec2 spot = cloud_spot(direction);
  float density = cloud_density(spot, octaves);
  float cover = ramp(kCloudEdge, density - erosion) * ramp(kAboveHorizon, direction.z) * (1.0 - look.rim.aloft);
  vec3 color = mix_paint(clear_sky(direction), cloud_color(direction, spot, density, octaves), kMostOpaque * cover);
  return in_fog(color, direction * kSkyMetres);
#endif
}

// As many as marks this far apart can show.
float cloud_octaves(float spacing) {
  const float kCloudRadians = 0.2;
  return log2(kCloudRadians * sky.cloud_size * view.camera.focal / spacing);
}

// The backdrop lies under the sky's strokes, or stands in for them.
float backdrop_octaves() {
  const float kSpacingUnderStrokes = 0.05, kSpacingAlone = 0.016;
  return cloud_octaves(sky.stroked > 0.0 ? kSpacingUnderStrokes : kSpacingAlone);
}

float backdrop_erosion() {
  const float kUnderStrokes = 0.07;
  return kUnderStrokes * sky.stroked;
}

// How far the backdrop is bare canvas in this direction.
float bare_canvas(vec3 direction) {
  const vec2 kBelowHorizon = vec2(-0.03, 0.04);
  return sky.bare_below * ramp(kBelowHorizon, -direction.z);
}

#endif
