// From 0 to 1, smoothly, as a value crosses a range.
#ifndef PAINT_COLOR_GLSL
#define PAINT_COLOR_GLSL

float ramp(vec2 range, float value) { return smoothstep(range.x, range.y, value); }

// Of Rec. 709.
float luminance(vec3 color) { return dot(color, vec3(0.2126, 0.7152, 0.0722)); }

float brightest(vec3 color) { return max(color.r, max(color.g, color.b)); }

// Close enough to what the eye sees for mixing paint and judging contrast.
vec3 perceived(vec3 color) { return sqrt(max(color, 0.0)); }

// Eight bits a channel are enough for a colour's square root.
uint pack_color(vec4 color) { return packUnorm4x8(vec4(perceived(color.rgb), color.a)); }
vec4 from_roots(vec4 roots) { return vec4(roots.rgb * roots.rgb, roots.a); }

vec3 mix_paint(vec3 from, vec3 to, float share) {
  vec3 mixed = mix(perceived(from), perceived(to), share);
  return mixed * mixed;
}

// As IEC 61966-2-1 has it.
vec3 linear_from_srgb(vec3 encoded) {
  return mix(encoded / 12.92, pow((encoded + 0.055) / 1.055, vec3(2.4)), step(0.04045, encoded));
}

#endif
