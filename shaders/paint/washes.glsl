// What water does to the whole picture as it dries: like colours run together, and pigment gathers along the edges of
// the shapes that are left (after Bousseau and others, 2006). The numbers are taste, unless they say otherwise.
#ifndef PAINT_WASHES_GLSL
#define PAINT_WASHES_GLSL

#include "paint/color.glsl"
#include "paint/look.glsl"
#include "paint/view.glsl"

// Every plate reads the whole picture's paint, so that they still stack up to it.
uniform sampler2D whole_canvas;

// The sky's own underpainting is not known here, and is pale.
vec3 roots_at(vec2 uv) {
  vec4 paint = textureLod(whole_canvas, uv, 0.0);
  return perceived(paint.rgb + mix(look.air.horizon, look.air.zenith, 0.3) * max(1.0 - paint.a, 0.0) + 1e-4);
}

struct Neighbours {
  // The mean of those that are like the pixel itself.
  vec3 run;
  // The lightness of the nearest, and its change over a frame's height.
  float near;
  vec2 slope;
};

Neighbours neighbours_of(vec2 uv, vec3 own) {
  const int kInRing = 6;
  const vec2 kRadii = vec2(0.0026, 0.0075);
  const mat2 kTurn = mat2(0.5, 0.866, -0.866, 0.5);
  float likeness = 1.0 / (0.022 * look.medium.flow + 1e-4);
  vec2 uv_per_height = 0.5 / view.half_extent, way = vec2(0.966, 0.259);
  vec4 sum = vec4(own, 1.0);
  Neighbours around = Neighbours(own, 0.0, vec2(0.0));
  for (int i = 0; i < kInRing; ++i, way = kTurn * way) {
    vec3 near = roots_at(uv + way * kRadii.x * uv_per_height),
         far = roots_at(uv + left_of(way) * kRadii.y * uv_per_height);
    vec2 weights = 1.0 / (1.0 + likeness * vec2(dot(near - own, near - own), dot(far - own, far - own)));
    weights *= weights * weights;
    sum += weights.x * vec4(near, 1.0) + weights.y * vec4(far, 1.0);
    around.near += luminance(near) / float(kInRing);
    around.slope += left_of(way) * luminance(far) * 2.0 / (float(kInRing) * kRadii.y);
  }
  around.run = sum.rgb / sum.a;
  return around;
}

// Multiplies the paint. `tooth` is a slope of the paper, in whose pits pigment settles.
vec3 gain_of_washes(vec2 uv, float tooth) {
  const float kWashes = 7.0, kStepped = 0.2;
  vec3 own = roots_at(uv);
  Neighbours around = neighbours_of(uv, own);
  vec3 roots = mix(own, around.run, min(4.0 * look.medium.flow, 1.0));
  float lightness = luminance(roots);

  // A gradation is laid as one wash over another, each with its own edge. Guard: that stays a pixel wide, and is lost
  // where the gradation is too slow to hold it still.
  float change = kWashes * length(around.slope);
  float past_edge = fract(kWashes * lightness) - 0.5, edge = clamp(change * view.pixel, 0.06, 0.5);
  float stepped = smoothstep(-edge, edge, past_edge) - 0.5 - past_edge;
  float held = smoothstep(3.0, 9.0, change) * min(look.medium.dried_edge, 1.0);
  float density = -held * kStepped * stepped * (1.0 - 2.0 * abs(past_edge)) * 1.5;

  density += look.medium.dried_edge * 0.4 * smoothstep(0.004, 0.05, around.near - lightness);
  density += look.medium.granulation * tooth;
  vec3 film = clamp(0.9 * roots / perceived(look.medium.paper + 1e-4), 0.35, 1.0);
  vec3 gain = roots / own * pow(film, vec3(density));
  return gain * gain;
}

#endif
