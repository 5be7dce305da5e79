#ifndef SKY_GLSL
#define SKY_GLSL

#include "lib/air.glsl"
#include "lib/hash.glsl"

// Where a direction meets the cloud deck, which curves down toward the horizon.
vec2 cloud_spot(vec3 direction) {
  return direction.xy / (max(direction.z, 0.0) + 0.3) * 2.1 / look.sky.cloud_size - vec2(look.sky.cloud_drift, 0.0);
}

// Above 0 inside a cloud. `octaves` may be fractional.
float cloud_density(vec2 spot, float octaves) {
  const mat2 kTurn = mat2(1.7, 1.2, -1.2, 1.7);
  float sum = 0.0;
  float mass = 0.0;
  float weight = 0.55;
  for (int i = 0; float(i) < min(octaves, 5.0); ++i) {
    vec2 noise = noise4(spot, look.strokes.seed * 8u + uint(i)).xy - 0.5;
    // Past the first octave the noise is creased, which makes rounded heaps.
    sum += weight * min(octaves - float(i), 1.0) * (i == 0 ? noise.x : 1.15 * length(noise) - 0.35);
    mass = i < 2 ? sum : mass;
    spot = kTurn * spot + 3.7;
    weight *= 0.52;
  }
  float bias = (look.sky.cloud_cover - 0.5) * 0.8 - 0.3 * smoothstep(-0.1, 0.0, -look.sky.cloud_cover);
  // Small heaps only grow on a large cloud, or they would speckle the blue.
  return sum + bias + 2.0 * min(mass + bias, 0.0);
}

// `erosion` shrinks the clouds, so that a blurred copy stays inside the painted ones.
vec3 painted_sky(vec3 direction, float octaves, float erosion) {
  vec3 clear = clear_sky(direction);
  vec2 spot = cloud_spot(direction);
  float density = cloud_density(spot, octaves);
  // A cloud is lit where there is less of it above and toward the sun.
  vec2 to_light = cloud_spot(normalize(direction + vec3(0.0, 0.0, 0.016) + 0.018 * look.sky.sun)) - spot;
  float shaded = cloud_density(spot + to_light * look.sky.cloud_size, octaves) - 0.7 * density;
  vec3 cloud = mix_paint(look.sky.cloud_color, look.sky.cloud_shade, smoothstep(-0.03, 0.11, shaded));
  float cover = smoothstep(0.0, 0.045, density - erosion) * smoothstep(0.0, 0.12, direction.z);
  return mix_paint(clear, cloud, 0.94 * cover);
}

// As many as marks this far apart can show.
float cloud_octaves(float spacing) { return log2(0.2 * look.sky.cloud_size * view.camera.focal / spacing); }

// The backdrop lies under the sky's strokes, or stands in for them.
float backdrop_octaves() { return cloud_octaves(look.sky.stroked > 0.0 ? 0.05 : 0.016); }
float backdrop_erosion() { return 0.07 * look.sky.stroked; }

// How far the backdrop is bare canvas in this direction.
float bare_canvas(vec3 direction) { return look.sky.bare_below * smoothstep(-0.03, 0.04, -direction.z); }

#endif
