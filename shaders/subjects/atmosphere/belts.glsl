// A planet's weather from above: belts by latitude, storms that wind them up, and ever smaller tatters. The numbers are
// taste.
#ifndef ATMOSPHERE_BELTS_GLSL
#define ATMOSPHERE_BELTS_GLSL

#include "subjects/atmosphere/anchor.glsl"

vec3 turned_about(vec3 way, vec3 axis, float angle) {
  return mix(axis * dot(axis, way), way, cos(angle)) + cross(axis, way) * sin(angle);
}

// From the world's axes to those of the pattern, which has z at the north pole.
vec3 in_pattern(vec3 up) {
  vec3 pole = look.day.pole;
  return turned_about(vec3(up.x, dot(up, cross(pole, vec3(1.0, 0.0, 0.0))), dot(up, pole)), vec3(0.0, 0.0, 1.0),
                      -shell.turn);
}

// The place whose cloud the storms have brought here.
vec3 unwound(vec3 place) {
  const int kStorms = 14;
  for (int i = 0; i < kStorms; ++i) {
    vec4 lots = random4(scramble(look.strokes.seed * 64u + uint(i) + 1u));
    float side = (i & 1) == 0 ? 1.0 : -1.0, rise = side * mix(0.45, 0.9, lots.x);
    float around = 6.2832 * (float(i / 2) + 0.7 * lots.y) / float(kStorms / 2);
    vec3 eye = vec3(sqrt(1.0 - rise * rise) * vec2(cos(around), sin(around)), rise);
    float apart = distance(place, eye) / mix(0.14, 0.24, lots.z);
    place = turned_about(place, eye, -side * mix(2.2, 4.2, lots.w) * exp(-apart * (1.0 + 0.5 * apart)));
  }
  return place;
}

// Above 0 in cloud. It has no tatters smaller than `grain`, in radians.
float cloud_at(vec3 up, float grain) {
  const int kOctaves = 11;
  const mat3 kTurn = mat3(0.0, 0.8, 0.6, -0.8, 0.36, -0.48, -0.6, -0.48, 0.64);
  vec3 place = unwound(in_pattern(up));
  // There is most on the equator and in the westerlies, which draw it out.
  float sum = 0.075 * cos(7.8 * place.z) * (1.0 - 0.3 * place.z * place.z), weight = 0.37;
  float size = 0.3 * sqrt(shell.size);
  place *= vec3(1.0, 1.0, 1.9) / size;
  int octave = 0;
  do {
    vec4 noise = solid_noise4(place, look.strokes.seed + uint(octave)) - 0.5;
    sum += weight * noise.w * smoothstep(1.0, 2.5, size / grain);
    place = kTurn * (2.1 * place + 0.9 * noise.xyz);
    size /= 2.1;
    weight *= 0.85;
  } while (++octave < kOctaves && size > grain);
  // The scene's own DEM lies in a gap.
  float from_home = distance(up, vec3(0.0, 0.0, 1.0)) * view.globe.radius / max(shell.clear_m, 1e-3);
  sum -= 0.36 * (1.0 - shell.cover) * (1.0 - smoothstep(0.0, 7.0, from_home));
  return sum + 0.62 * (shell.cover - 0.56) - 0.4 * (1.0 - smoothstep(0.0, 0.12, shell.cover));
}

#endif
