#ifndef COLOR_GLSL
#define COLOR_GLSL

float luminance(vec3 color) { return dot(color, vec3(0.2126, 0.7152, 0.0722)); }

// Close enough to what the eye sees for mixing paint and judging contrast.
vec3 perceived(vec3 color) { return sqrt(max(color, 0.0)); }

// Eight bits a channel are enough for a colour's square root.
uint pack_color(vec4 color) { return packUnorm4x8(vec4(perceived(color.rgb), color.a)); }
vec4 from_roots(vec4 roots) { return vec4(roots.rgb * roots.rgb, roots.a); }

vec3 mix_paint(vec3 from, vec3 to, float share) {
  vec3 mixed = mix(perceived(from), perceived(to), share);
  return mixed * mixed;
}

#endif
