// The edges near an anchor: those that a Sobel filter finds in the texture, and the mesh's creases. The numbers are
// taste, unless they say otherwise.
#ifndef MODELS_FEATURES_GLSL
#define MODELS_FEATURES_GLSL

#include "subjects/models/surface.glsl"

struct Feature {
  // From 0 to 1: how far it is on an edge, and how far within a stroke's reach of one.
  float on;
  float near;
  // Along the edge, with its angle doubled so that opposite ways agree. Its length is the edge's strength.
  vec2 doubled;
};

vec2 doubled_angle(vec2 way) { return vec2(way.x * way.x - way.y * way.y, 2.0 * way.x * way.y); }

// `steps` holds a stroke's spacing along each axis of the face, in the texture.
vec3 sobel_tensor(vec4 color, vec2 uv, mat2 steps) {
  vec4 along = vec4(0.0), across = vec4(0.0);
  int i = 0;
  do {
    // The eight around the middle.
    int place = i + int(i > 3);
    vec2 offset = vec2(place % 3 - 1, place / 3 - 1);
    vec4 tap = own_color(color, uv + steps * offset, steps[0], steps[1]);
    tap = vec4(tap.rgb * tap.a, tap.a) * 0.5 / dot(offset, offset);
    along += offset.x * tap;
    across += offset.y * tap;
  } while (++i < 8);
  return vec3(dot(along, along), dot(across, across), dot(along, across));
}

// `crease` is the way along the nearest one, and `to_crease` is in spacings.
Feature feature_at(vec4 color, vec2 uv, mat2 steps, vec2 crease, float to_crease) {
  Feature feature = Feature(1.0 - smoothstep(0.08, 0.24, to_crease), 1.0 - smoothstep(0.5, 1.0, to_crease), vec2(0.0));
  feature.doubled = doubled_angle(crease) * (1.0 - smoothstep(0.5, 1.3, to_crease));
#ifdef TEXTURED
  vec3 wide = sobel_tensor(color, uv, 0.55 * steps), tight = sobel_tensor(color, uv, 0.16 * steps);
  feature.on = max(feature.on, smoothstep(0.14, 0.3, sqrt(tight.x + tight.y)));
  feature.near = max(max(feature.near, feature.on), smoothstep(0.07, 0.22, sqrt(wide.x + wide.y)));
  vec3 both = wide + tight;
  feature.doubled -= 1.5 * vec2(both.x - both.y, 2.0 * both.z) / (both.x + both.y + 0.01);
#endif
  return feature;
}

#endif
