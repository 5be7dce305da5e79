#version 450 core
#extension GL_GOOGLE_include_directive : require
// Sketches each stroke of the cloud belts: a thin veil, and on it the thick of the cloud. The numbers are taste, unless
// they say otherwise.
#include "subjects/atmosphere/belts.glsl"
// These must come second.
#include "paint/air.glsl"
#include "paint/lattice/place.glsl"
#include "paint/strokes/hiding.glsl"

struct Glimpse {
  float cloud;
  // How that grows along the shell, on a broader scale.
  vec3 growth;
};

Glimpse glimpse_at(Anchor anchor, vec2 spot, float grain) {
  const float kBroader = 7.0;
  mat3 axes = axes_over(spot);
  vec4 found;
  // One loop keeps the shader quick to compile.
  for (int i = 0; i < 4; ++i) {
    vec3 up = normalize(anchor.up + axes * vec3(i == 2, i == 3, 0.0) * grain);
    found[i] = cloud_at(way_in_world(up), i == 0 ? grain : kBroader * grain);
  }
  return Glimpse(found.x, axes * vec3(found.zw - found.y, 0.0) * kBroader);
}

vec3 lit_belt(Anchor anchor, Glimpse glimpse, float thick) {
  HourLook hour = hour_toward(anchor.up);
  vec3 sun = way_from_world(look.day.sun);
  float height = mix(1.0, dot(sun, anchor.up), look.day.has_night);
  // It is lit on the side that thins toward the sun, and the more so the lower that stands.
  float light = mix(0.56, 0.7, thick) + 0.2 * max(height, 0.0) + 0.5 * glimpse.cloud - 3.2 * dot(glimpse.growth, sun);
  light = clamp(light, 0.0, 1.0);
  light = mix(light, 0.35 + 0.3 * smoothstep(0.4, 0.5, light) + 0.35 * smoothstep(0.68, 0.78, light), shell.grouping);
  vec3 roots = mix(hour.cloud_shade.rgb, hour.cloud_light.rgb, light * mix(0.22, 1.0, smoothstep(-0.14, 0.0, height)));
  return roots * roots;
}

Stroke stroke_at(Site site, Layer layer) {
  const vec2 kTurningToward = vec2(-0.02, 0.06);
  const vec2 kHasWay = vec2(0.02, 0.12);  // guard: it would spin as the way passes through 0
  Anchor anchor = anchor_of(site, layer);
  float span = span_at(anchor.metres), thick = float(site.layer);
  float grain = layer.spacing * span / (view.globe.radius * sqrt(clamp(anchor.facing, 0.25, 1.0)));
  Glimpse glimpse = glimpse_at(anchor, site.spot, grain);
  Sketch sketch = plain_sketch(site.identity, project(anchor.position));
  float needed = mix(-0.06, 0.02, thick) + mix(0.03, 0.04, thick) * lots_of(site.identity).edge;
  float within = smoothstep(needed, needed + mix(0.2, 0.07, thick), glimpse.cloud);
  // Small marks go to the edges of a bank, and leave its middle calm.
  within *= 1.0 - 0.8 * thick * smoothstep(0.1, 0.18, glimpse.cloud);

  // Along the edge of its bank, or else with the wind.
  vec3 wind = cross(way_from_world(look.day.pole), anchor.up), edge = cross(anchor.up, glimpse.growth);
  vec2 way = project_step(anchor.position, edge * inversesqrt(dot(edge, edge) + 2e-5) + 0.15 * wind);
  sketch.direction = normalize(way + 1e-9) * either_way(site.identity);
  sketch.steadiness = 0.7;
  vec2 tilt = project_step(anchor.position, anchor.up);
  tilt *= inversesqrt(max(dot(tilt, tilt), 1.0));
  vec2 leaning = vec2(dot(tilt, sketch.direction), dot(tilt, left_of(sketch.direction)));
  sketch.scale = 1.0 - 0.68 * (1.0 - clamp(anchor.facing, 0.0, 1.0)) * leaning * leaning;

  float near = is_orthographic() ? 1.0 : smoothstep(1.0, 2.6, anchor.metres / shell.distances.x);
  sketch.presence = anchor.presence * min(4.0 * within, 1.0) * sqrt(shell.strength * near) *
                    ramp(kTurningToward, anchor.facing) * ramp(kHasWay, length(way));
  sketch.mist = mist_at(anchor.position);
  sketch.color = through_air(lit_belt(anchor, glimpse, thick), anchor.position, 0.8 * sketch.mist);
  sketch.variety = shell.variety;
  sketch.albedo = vec3(1.0);
  sketch.normal = anchor.up;

  Stroke stroke = load_brush(sketch, layer, shell.handling[site.layer]);
  stroke.streak *= 0.35 * min(shell.variety, 1.0);
  stroke.opacity *= within * shell.strength * near;
  // Guard: with less, the ground that it lies along would cut into it.
  set_among_bodies(stroke, layer.reach * span / max(anchor.facing, 0.1));
  return stroke;
}
