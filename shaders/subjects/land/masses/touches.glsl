// What a painter invents for each material, where the DEM has nothing to say. The numbers are taste, unless they say
// otherwise.
#ifndef LAND_MASSES_TOUCHES_GLSL
#define LAND_MASSES_TOUCHES_GLSL

#include "subjects/land/masses/lay.glsl"

float cliff_in(Lay lay) { return smoothstep(0.8, 1.5, length(lay.broad.gradient)); }

// Ribs and gullies that run down a slope.
struct Ribs {
  // 1 on a rib and -1 in a gully.
  float height;
  vec2 tilt;
  // 0 on level ground.
  float strength;
};

Ribs ribs_in(Lay lay) {
  const float kBroadest = 0.13;  // in frame heights
  float slope = length(lay.broad.gradient), top = octave_of(kBroadest * lay.span) + 0.8;
  Ribs ribs = Ribs(0.0, vec2(0.0), smoothstep(0.1, 0.55, slope));
  int i = 0;
  do {
    int octave = int(floor(top)) - i;
    float below = fract(top) + float(i), weight = min(below / 0.8, (3.0 - below) / 2.2);
    // Smaller ones branch off down the sides of the larger.
    vec2 downhill = 0.7 * ribs.tilt * slope - lay.broad.gradient;
    vec2 across = left_of(downhill) * inversesqrt(dot(downhill, downhill) + 1e-4);
    vec2 wave = waves_at(lay.steps, octave, across);
    ribs.height += weight * wave.x;
    ribs.tilt += weight * across * (2.0 * past(wave.y + 0.15 * lay.noises.fine.w, 0.1 + 3.0 * lay.edge) - 1.0);
  } while (++i < 3);
  // The DEM has its own, down to a few samples across.
  float invented = mix(1.0, 0.45, smoothstep(3.0, 14.0, kBroadest * lay.span / cell_metres()));
  ribs.tilt *= look.light.roughness * invented * ribs.strength * min(slope, 1.5) * mix(0.8, 0.45, cliff_in(lay));
  return ribs;
}

struct Stone {
  // The square root of its colour.
  vec3 roots;
  // Is added to the normal.
  vec3 turn;
  float openness;
  float crack;
};

// The shares of four planes, of which the one with the greatest noise has all.
vec4 planes_of(vec4 noise, float edge) {
  vec4 shares = max(1.0 - (max(max(noise.x, noise.y), max(noise.z, noise.w)) - noise) / edge, 0.0);
  return shares / dot(shares, vec4(1.0));
}

Stone stone_in(Lay lay, vec2 gradient) {
  Noises noises = lay.noises;
  vec4 large = noises.broad + 0.3 * noises.middle + 0.05 * noises.fine, small = noises.middle.yzwx + 0.18 * noises.fine;
  vec4 broad = planes_of(large, 0.8 * lay.edge), fine = planes_of(small, 1.6 * lay.edge);
  // Some of the large planes are broken up, and the others are left calm.
  float broken = (0.2 + lay.fineness) * dot(broad, vec4(0.9, 0.25, 1.0, 0.1));
  vec4 planes = land.masses.planes * (broad + broken * fine);
  vec3 side = vec3(left_of(gradient) * inversesqrt(dot(gradient, gradient) + 0.02), 0.0);
  Stone stone;
  stone.turn = 0.5 * side * (planes.x - planes.y) + vec3(0.0, 0.0, 0.3) * (planes.z - 0.7 * planes.w);
  stone.openness = exp2(dot(planes, vec4(0.32, -0.55, 0.42, -0.34)));

  Steps bedded = lay.steps;
  bedded.rest.z +=
      64.0 * lay.span *
      (0.0025 * noises.broad.y + 0.001 * noises.middle.y + (0.003 + 0.009 * cliff_in(lay)) * (broad.x - broad.w));
  float bed = beds_at(bedded, 0.022 * lay.span), steep = smoothstep(0.25, 0.7, length(gradient));
  float pale = 0.6 * past(bed, 2.5 * lay.edge) + 0.4 * past(bed - 0.45, 2.5 * lay.edge) - 0.4;
  // A cliff steps back in ledges, each of which takes the sky's light.
  float stepped = land.masses.planes * cliff_in(lay) * (past(bed + 0.3 * noises.middle.z - 0.3, 2.0 * lay.edge) - 0.25);
  stone.turn.z += 0.3 * stepped;
  stone.openness *= exp2(0.4 * stepped);
  float second = 0.4 + 0.25 * noises.broad.x + 0.2 * dot(planes, vec4(0.5, -0.7, 1.0, -0.4)) +
                 0.6 * land.masses.strata * pale * steep;
  stone.roots =
      mix(perceived(land.masses.rock_color), perceived(land.masses.rock_second_color), clamp(second, -0.15, 1.15));

  // A crack runs where two planes meet, and tapers to nothing.
  float top = max(max(large.x, large.y), max(large.z, large.w));
  float joint = top - max(min(large.x, large.y), min(large.y, large.w));
  float width = 0.085 * land.masses.cracks * smoothstep(-0.3, 0.7, noises.middle.w);
  float ledge =
      0.04 * land.masses.strata * land.masses.strata * steep * smoothstep(-0.1, 0.6, noises.middle.z + noises.broad.z);
  stone.crack =
      max(clamp((width - joint) / lay.edge + 1.0, 0.0, 1.0) * min(width / lay.edge, 1.0),
          clamp((ledge - abs(bed + 0.05)) / (2.0 * lay.edge) + 1.0, 0.0, 1.0) * min(0.5 * ledge / lay.edge, 1.0));
  return stone;
}

// In stops of each colour. Perspective draws the patches out into level bands.
vec3 sweeps_in(Lay lay) {
  Noises noises = lay.noises;
  float lush = past(noises.broad.y + 0.55 * noises.middle.w + 0.3 * noises.fine.y - 0.35, 2.0 * lay.edge);
  float dry = past(noises.broad.z + 0.6 * noises.middle.z + 0.3 * noises.fine.z - 0.55, 2.0 * lay.edge);
  return land.masses.sweeps * (lush * vec3(-0.36, -0.2, -0.05) + dry * vec3(0.3, 0.17, 0.05));
}

// The tilt of dunes and ripples: a long back to the wind, and a short, steep face.
vec2 sand_in(Lay lay) {
  const vec2 kWind = vec2(0.8, 0.6);
  float top = octave_of(0.3 * lay.span) + 1.0;
  vec2 across = normalize(kWind + 0.5 * lay.broad.gradient / (1.0 + length(lay.broad.gradient))), tilt = vec2(0.0);
  for (int i = 0; i < 2; ++i) {
    vec2 wave = waves_at(lay.steps, int(floor(top)) - i, across);
    float face = past(wave.x + 0.4 * lay.noises.middle.y, 3.0 * lay.edge) * smoothstep(-1.0, 0.6, wave.y);
    tilt += (1.0 - abs(fract(top) + float(i) - 1.0)) * across * (face - 0.25);
  }
  return 0.24 * land.masses.sand * tilt;
}

#endif
