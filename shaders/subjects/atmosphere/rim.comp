#version 450 core
#extension GL_GOOGLE_include_directive : require
// Sketches each stroke of the rim. It is anchored on the ground near the horizon, and drawn above that, along the limb.
// The numbers are taste.
#include "subjects/atmosphere/anchor.glsl"
// These must come second.
#include "paint/air.glsl"
#include "paint/lattice/place.glsl"

Stroke stroke_at(Site site, Layer layer) {
  Anchor anchor = anchor_of(site, layer);
  vec4 lots = dice(site.identity, kFirstSubjectThrow + 1u);
  float lift = 1.15 * lots.x * lots.x;
  vec3 position = anchor.position + anchor.up * (lift * shell.rim_m);
  Sketch sketch = plain_sketch(site.identity, Seen(project(position).point, kEmptyDepth));
  vec2 along = project_step(position, cross(anchor.up, toward_eye(position)));
  sketch.direction = normalize(along + 1e-9) * either_way(site.identity);
  sketch.steadiness = 0.92;

  // It has the colour of the rim a little below or above its own place.
  vec2 tasted = project(position + anchor.up * ((lots.y - 0.62) * 0.26 * shell.rim_m)).point;
  sketch.color = open_sky(ray_through(tasted));
  sketch.variety = 0.6;
  float within = (anchor.metres - shell.distances.x) / (shell.distances.y - shell.distances.x);
  sketch.presence = anchor.presence * shell.strength * smoothstep(0.0, 0.35, min(within, 1.0 - within)) *
                    wanted_for_value(site.identity, layer, sketch.color);

  Handling handling = shell.handling[site.layer];
  float rim = shell.rim_m / span_at(anchor.metres), disc = view.globe.radius / span_at(anchor.metres);
  sketch.scale = min(vec2(0.2 * disc, rim * mix(0.13, 0.24, lift)) / handling.half_size, 1.0);
  Stroke stroke = load_brush(sketch, layer, handling);
  // It bends with the limb.
  float outward = sign(dot(left_of(stroke.to_tip), project_step(position, anchor.up)));
  stroke.bend = outward * min(0.5 * dot(stroke.to_tip, stroke.to_tip) / (disc * stroke.half_width), 1.0);
  blend_halvings(stroke);
  return stroke;
}
