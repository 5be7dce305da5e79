// From a shape to one cloud in the world, and the light on it. The numbers are taste, unless they say otherwise.
#ifndef CLOUDS_CLOUD_GLSL
#define CLOUDS_CLOUD_GLSL

#include "paint/air.glsl"
#include "shared/clouds.h"
#include "shared/hash.h"

layout(local_size_x = kGroupSize) in;
layout(std140) uniform CloudsUniforms { CloudsBlock all_clouds; };
layout(std430) readonly buffer PuffStorage { Puff puffs[]; };
// The same again. Software drivers read texels several times as fast.
uniform samplerBuffer puff_texels;
layout(std430) readonly buffer CloudStorage { Cloud clouds[]; };
layout(std430) readonly buffer ListedPuffStorage { ListedPuff listed[]; };

vec3 turned_by(vec2 turn, vec3 way) { return vec3(turn * way.x + left_of(turn) * way.y, way.z); }

vec3 on_cloud(Cloud cloud, vec3 point) {
  return cloud.foot + turned_by(cloud.turn, point * vec3(1.0, 1.0, cloud.stretch)) * cloud.width;
}

vec3 way_in_shape(Cloud cloud, vec3 way) { return turned_by(cloud.turn * vec2(1.0, -1.0), way); }

// The length of cloud that the lamp's light has come through, as a share of the cloud's width.
float thickness_toward(Cloud cloud, vec3 point, vec3 lamp) {
  lamp = normalize(lamp / vec3(1.0, 1.0, cloud.stretch));
  float thickness = 0.0;
  for (int i = 0; i < cloud.lobe_count; ++i) {
    int texel = 3 * (cloud.first_lobe + i);
    vec4 center_and_radius = texelFetch(puff_texels, texel);
    vec3 radii = center_and_radius.w * vec3(1.0, 1.0, texelFetch(puff_texels, texel + 1).w);
    vec3 start = (point - center_and_radius.xyz) / radii, way = lamp / radii;
    float middle = -dot(start, way) / dot(way, way);
    vec3 nearest = start + way * middle;
    float half_chord = max(1.0 - dot(nearest, nearest), 0.0) * inversesqrt(dot(way, way));
    thickness += clamp(middle + half_chord, 0.0, 2.0 * half_chord);
  }
  return thickness;
}

// The way that the lobes face near a point, with the creases between them rounded over.
vec3 normal_of_lobes(Cloud cloud, vec3 point) {
  vec3 sum = vec3(0.0, 0.0, 1e-9);
  for (int i = 0; i < cloud.lobe_count; ++i) {
    int texel = 3 * (cloud.first_lobe + i);
    vec4 center_and_radius = texelFetch(puff_texels, texel);
    vec3 offset =
        (point - center_and_radius.xyz) / (center_and_radius.w * vec3(1.0, 1.0, texelFetch(puff_texels, texel + 1).w));
    float radii = length(offset) + 1e-4;
    sum += exp2(-7.0 * radii) * offset / radii;
  }
  return normalize(sum);
}

// Three tones: the shade, a half light, and the lit crown, which keeps a little of its roundness.
float in_tones(float light) {
  float stepped =
      0.3 * smoothstep(0.14, 0.24, light) + 0.36 * smoothstep(0.38, 0.46, light) + 0.34 * smoothstep(0.55, 0.72, light);
  return mix(smoothstep(0.0, 0.85, light), stepped, all_clouds.grouping);
}

// `point` and `normal` are the shape's own.
vec3 lit_cloud(Cloud cloud, vec3 point, vec3 normal, vec3 position) {
  vec3 lamp = way_in_shape(cloud, look.air.cloud_lamp), to_eye = way_in_shape(cloud, toward_eye(position));
  // A painter takes the light from higher than it is, until the sun is so low that it lights their bellies. And light
  // from behind the painter, which shows no form, is moved to one side.
  float behind = max(dot(lamp, to_eye), 0.0);
  lamp =
      normalize(lamp - (0.9 * behind + 0.12) * to_eye + vec3(0.0, 0.0, mix(-0.22, 0.3, smoothstep(0.0, 0.25, lamp.z))));
  // A puff that is half sunk in a lobe, or that faces away from the lamp, would be a dark blot on a lit side. So it
  // takes the light of the surface before it, and is hardly darker than the whole form there.
  vec3 before = point + to_eye * min(thickness_toward(cloud, point, to_eye), 0.07);
  float through = exp(-4.5 * thickness_toward(cloud, before, lamp));
  vec3 of_whole = normalize((point - vec3(0.0, 0.0, 0.04)) * vec3(1.0, 1.6, 1.1) + 1e-6);
  vec3 of_lobes = normal_of_lobes(cloud, before);
  float broad = dot(mix(of_lobes, of_whole, 0.35), lamp);
  float light =
      clamp(0.33 + 0.7 * mix(broad, max(dot(normal, lamp), broad - 0.1), 0.3), 0.0, 1.0) * mix(0.35, 1.0, through);
  // Each lobe is darker toward its foot, where the next one stands before it.
  light *= mix(0.55, 1.0, smoothstep(-0.35, 0.75, of_lobes.z));
  // Against the light, the edge of the whole form shines on the lamp's side.
  vec3 form = normalize(mix(of_whole, normal, 0.33));
  float rim = 1.0 - clamp(dot(form, to_eye), 0.0, 1.0);
  float sunward = smoothstep(-0.12, 0.12, dot(form, lamp - to_eye * dot(lamp, to_eye)) + 0.1 * form.z);
  light = max(light, smoothstep(0.2, 0.95, -dot(lamp, to_eye)) * rim * sqrt(rim) * mix(0.35, 1.0, sunward) *
                         mix(0.45, 0.95, through));
  float low = 1.0 - smoothstep(0.0, cloud.kind == kHeap ? 0.075 : 0.06, point.z);
  light *= 1.0 - low * smoothstep(-0.15, 0.15, lamp.z) * (cloud.kind == kHeap ? 0.72 : 0.9);
  light *= look.air.cloud_direct * (1.0 - 0.75 * look.air.overcast);

  // The sky lights the shade from above, and the base is the darkest part.
  vec3 shade = mix_paint(look.air.cloud_shade, look.air.cloud_light, 0.16 * smoothstep(-0.2, 0.9, normal.z));
  float belly = low * smoothstep(-0.3, 0.7, -normal.z);
  // From below, it is darkest under its crown, and light seeps through toward its rim and between its rolls.
  float rolls = noise4(point.xy * 9.0, cloud.identity).x;
  float thin =
      smoothstep(0.05, 0.95, exp(-5.0 * thickness_toward(cloud, point, vec3(0.0, 0.0, 1.0))) + 0.9 * (rolls - 0.5));
  thin = mix(0.3, thin, smoothstep(0.12, 0.4, abs(to_eye.z)));
  shade *= 1.0 - (0.26 + 0.24 * look.air.overcast) * belly * (1.0 - thin);
  shade = mix_paint(shade, look.air.cloud_light,
                    0.2 * belly * thin * look.air.cloud_direct * (1.0 - 0.6 * look.air.overcast));
  // Right beside the lamp, light comes through it.
  float beside = 1.0 / (1.0 + 160.0 * (1.0 + dot(look.air.cloud_lamp, toward_eye(position))));
  shade = mix_paint(shade, look.air.cloud_light, 0.6 * beside * look.air.cloud_direct * (1.0 - look.air.overcast));
  // Its shaded edge is lost in the sky, and its lit one stays crisp.
  shade = mix_paint(shade, clear_sky(-toward_eye(position)), (0.12 + 0.38 * rim * rim) * (1.0 - 0.8 * look.air.night));
  return mix_paint(shade, look.air.cloud_light, in_tones(light));
}

// Thin cloud is lit right through.
vec3 lit_fibre(Cloud cloud) {
  if (cloud.kind == kWisp) return mix_paint(look.air.fog_color, look.air.cloud_light, 0.45 * look.air.cloud_direct);
  return mix_paint(look.air.cloud_shade, look.air.cloud_light,
                   mix(0.3, 1.0, look.air.cloud_direct) - 0.5 * look.air.night);
}

// Clouds stand above most of the haze, so they keep their form much farther off than the land does.
float cloud_mist(Cloud cloud, vec3 position) {
  const float kHalfWayWidths = 15.0;
  float widths = distance(ray_start(position), position) /
                 (kHalfWayWidths * max(mix(3000.0, cloud.width, 0.25), 0.7 * cloud.width));
  return 1.0 - (1.0 - mist_at(position) * 0.22) / (1.0 + widths * sqrt(widths));
}

// One that is forming or melting takes the colour of the sky.
vec3 cloud_in_air(vec3 color, Cloud cloud, vec3 position, float mist) {
  vec3 away = -toward_eye(position);
  vec3 air = mix_paint(clear_sky(away), look.air.horizon, 0.2 * cloud.presence);
  color = mix_paint(color, air, 1.0 - (1.0 - mist) * sqrt(cloud.presence));
  // From within, even the lobe that the eye is passing is lost.
  return in_fog(mix_paint(color, look.air.fog_color, look.air.inside_cloud), position);
}

#endif
