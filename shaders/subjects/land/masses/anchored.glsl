// Patterns that are fixed to the world, and yet keep about one size on the picture: each is a sum of octaves, of which
// the coarsest fades out and a finer one in as the camera nears. Loops test at their end, or llvmpipe would go
// through them once more.
#ifndef LAND_MASSES_ANCHORED_GLSL
#define LAND_MASSES_ANCHORED_GLSL

#include "shared/hash.h"
#include "subjects/land/surface.glsl"

// A position in steps of 1/64 m, as the camera's whole steps and the rest. Apart, they stay exact in a large world.
struct Steps {
  uvec3 eye;
  vec3 rest;
};

// A place on a lattice whose cells are 2^octave steps wide.
struct InCell {
  uvec3 cell;
  vec3 share;
};

#ifdef ROUND
const int kCoarsestOctave = 31;

// Octaves above 23 do not divide the range at which whole steps wrap. They show only from so far that floats will do.
Steps steps_of(vec3 position, vec2 spot) {
  const float kFarSpan = 2.5e4;
  if (span_at(length(position)) / ground_scale > kFarSpan)
    return Steps(uvec3(0u), 64.0 * vec3(chart.origin + spot, height_of(position)));
  bool home = chart.index == 0;
  return Steps(home ? land.masses.eye_steps : land.masses.abroad_steps.xyz,
               (home ? land.masses.eye_remainder : land.masses.abroad_remainder.xyz) +
                   64.0 * vec3(spot, height_above_eye(position)));
}
#else
const int kCoarsestOctave = 23;

Steps steps_of(vec3 position, vec2 spot) {
  return Steps(land.masses.eye_steps, land.masses.eye_remainder + 64.0 * position);
}
#endif

// Not rounded.
float octave_of(float metres) { return log2(64.0 * metres / ground_scale); }

InCell in_cell(Steps steps, int octave, vec3 shift) {
  uint bits = uint(clamp(octave, 0, kCoarsestOctave));
  float cells_to_step = uintBitsToFloat((127u - bits) << 23);  // exp2(-bits), in fewer steps
  vec3 place = (vec3(steps.eye & ((1u << bits) - 1u)) + steps.rest) * cells_to_step + shift;
  return InCell((steps.eye >> bits) + uvec3(ivec3(floor(place))), fract(place));
}

// Shifted, so that the octaves' lattices do not line up.
InCell in_cell(Steps steps, int octave) {
  return in_cell(steps, octave, fract(vec3(0.37, 0.61, 0.29) * float(octave)));
}

uint hash_corner(uvec3 corner, int octave) {
  corner &= 0x1FFu;  // guard: no more bits than the coarsest octave has left, or the pattern would jump where they wrap
  return scramble(corner.x + (corner.y << 9) + (corner.z << 18) +
                  (uint(octave) + 32u * look.strokes.seed) * 0x9e3779b9u);
}

// Four noises about 0 that are linear within each tetrahedron of a cell, so that their outlines are straight pieces.
vec4 angular_noise(InCell at, int octave) {
  vec3 f = at.share, ahead = step(f.yzx, f), behind = 1.0 - ahead;
  float most = max(f.x, max(f.y, f.z)), least = min(f.x, min(f.y, f.z)), middle = f.x + f.y + f.z - most - least;
  vec4 bytes = four_bytes(hash_corner(at.cell, octave)) * (1.0 - most) +
               four_bytes(hash_corner(at.cell + uvec3(min(ahead, behind.zxy)), octave)) * (most - middle) +
               four_bytes(hash_corner(at.cell + uvec3(max(ahead, behind.zxy)), octave)) * (middle - least) +
               four_bytes(hash_corner(at.cell + 1u, octave)) * least;
  return (bytes - 127.5) / 256.0;
}

// Noises of three sizes, each of which mostly lies within -1 and 1.
struct Noises {
  vec4 broad;
  vec4 middle;
  vec4 fine;
};

// The broad ones are about `metres` across. All are three times as tall as wide, and lean a little, as joints in rock.
Noises noises_at(Steps steps, float metres) {
  const int kOctaves = 6;
  // Taste, in octaves below the coarsest. Guard: each band fades out within the octaves that there are.
  const vec3 kPeaks = vec3(1.35, 2.9, 4.6), kReaches = vec3(1.35, 1.7, 1.4);
  uvec3 eye = steps.eye;
  vec3 rest = steps.rest;
  Steps leaning = Steps(uvec3(3u * eye.x + eye.y, 3u * eye.y - eye.x + eye.z, eye.x + eye.z),
                        vec3(3.0 * rest.x + rest.y, 3.0 * rest.y - rest.x + rest.z, rest.x + rest.z));
  float top = octave_of(3.2 * metres) + kPeaks.x;
  Noises sums = Noises(vec4(0.0), vec4(0.0), vec4(0.0));
  vec3 squares = vec3(0.0);
  int i = 0;
  do {
    int octave = int(floor(top)) - i;
    vec3 weights = max(1.0 - abs(fract(top) + float(i) - kPeaks) / kReaches, 0.0);
    vec4 noise = angular_noise(in_cell(leaning, octave), octave);
    sums = Noises(sums.broad + weights.x * noise, sums.middle + weights.y * noise, sums.fine + weights.z * noise);
    squares += weights * weights;
  } while (++i < kOctaves);
  vec3 scales = 2.8 * inversesqrt(squares);
  return Noises(sums.broad * scales.x, sums.middle * scales.y, sums.fine * scales.z);
}

// Waves whose crests run square to `across`, and fork and end here and there (after Tricard and others, "Procedural
// Phasor Noise", 2019). Gives their height, and then their fall along `across`.
vec2 waves_at(Steps steps, int octave, vec2 across) {
  const float kWavesToCell = 1.7;  // taste
  InCell at = in_cell(steps, octave);
  vec2 ease = at.share.xy * at.share.xy * (3.0 - 2.0 * at.share.xy), sum = vec2(0.0);
  uint i = 0u;
  do {
    uvec2 corner = uvec2(i & 1u, i >> 1);
    vec2 weights = mix(1.0 - ease, ease, vec2(corner));
    float turns = kWavesToCell * dot(at.share.xy - vec2(corner), across) +
                  random4(hash_corner(uvec3(at.cell.xy + corner, 0u), octave + 24)).x;
    // Parabolas, which are near enough to a cosine and a sine.
    vec2 phase = 2.0 * fract(turns + vec2(0.75, 0.5)) - 1.0;
    sum += weights.x * weights.y * 4.0 * phase * (1.0 - abs(phase));
  } while (++i < 4u);
  return sum / max(length(sum), 0.5);
}

// A noise about 0 that depends on height alone, in beds about `metres` thick.
float beds_at(Steps steps, float metres) {
  float top = octave_of(metres) + 1.5, sum = 0.0;
  for (int i = 0; i < 3; ++i) {
    int octave = int(floor(top)) - i;
    InCell at = in_cell(steps, octave);
    sum += (1.0 - abs(fract(top) + float(i) - 1.5) / 1.5) *
           (mix(random4(hash_corner(uvec3(0u, 0u, at.cell.z), octave + 48)).x,
                random4(hash_corner(uvec3(0u, 0u, at.cell.z + 1u), octave + 48)).x, at.share.z) -
            0.5);
  }
  return 2.5 * sum;
}

#endif
