#ifndef COLOR_GLSL
#define COLOR_GLSL

float luminance(vec3 color) { return dot(color, vec3(0.2126, 0.7152, 0.0722)); }

// Close enough to what the eye sees for mixing paint and judging contrast.
vec3 perceived(vec3 color) { return sqrt(max(color, 0.0)); }

vec3 mix_paint(vec3 from, vec3 to, float share) {
  vec3 mixed = mix(perceived(from), perceived(to), share);
  return mixed * mixed;
}

#endif
