#version 450 core
#extension GL_GOOGLE_include_directive : require
// Shapes and shades each surviving stroke of the sky.
#include "lib/placing.glsl"
#include "lib/sky.glsl"
#include "lib/sky_strokes.glsl"

layout(local_size_x = kGroupSize) in;

void main() {
  uint index = gl_GlobalInvocationID.x;
  if (!is_listed(index)) return;
  Site site = listed_site(index);
  Layer layer = look.layers[site.layer];
  Handling handling = look.handling[site.layer * kMaterials];
  Anchor anchor = anchor_of(site, layer);
  vec3 direction = anchor.direction;

  float octaves = cloud_octaves(layer.spacing);
  vec3 east = normalize(vec3(-direction.y, direction.x, 0.0) + 1e-9);
  vec3 up = cross(direction, east);
  float stride = 1.2 * layer.spacing / view.camera.focal;
  // The sky here, then beside and above it, then the backdrop. One loop keeps the shader quick to compile.
  vec3 seen[4];
  float contrast = 0.0;
  for (int i = 0; i < (layer.detail > 0.0 ? 4 : 3); ++i) {
    vec3 toward = normalize(direction + (i == 1 ? east : up) * (i == 1 || i == 2 ? stride : 0.0));
    seen[i] = perceived(
        painted_sky(toward, i == 3 ? backdrop_octaves() : octaves - float(i > 0), i == 3 ? backdrop_erosion() : 0.0));
    contrast = max(contrast, distance(seen[0], seen[i]));
  }
  Sketch sketch;
  sketch.point = anchor.point;
  sketch.color = seen[0] * seen[0];
  sketch.presence = anchor.presence * wanted_for_detail(site, layer, contrast) *
                    wanted_for_value(site, layer, sketch.color) *
                    smoothstep(0.0, 0.25, 1.0 - bare_canvas(direction) - 0.7 * dice(site, 1u).w);

  // Strokes lie level at the horizon, sweep in slow waves above it, and lean along the edges of clouds.
  vec2 change = vec2(luminance(seen[1]), luminance(seen[2])) - luminance(seen[0]);
  float lean = -1.2 * change.x * change.y / (dot(change, change) + 0.002);
  float wave = (noise4(site.spot * 9.0, look.strokes.seed + 77u).x - 0.42) * 1.3;
  float slant = (wave + lean) * smoothstep(0.0, 0.2, abs(direction.z));
  vec3 along = (east * cos(slant) + up * sin(slant)) * (dice(site, 5u).x < 0.5 ? -1.0 : 1.0);
  vec3 local = in_view_axes(view.camera, direction);
  vec3 step = in_view_axes(view.camera, along);
  sketch.direction = normalize(step.xy * local.z - local.xy * step.z);
  sketch.scale = vec2(1.0 - 0.3 * smoothstep(0.03, 0.2, contrast));
  sketch.sag = 0.0;
  sketch.variety = 0.55;
  sketch.mottling = 0.6;

  Stroke stroke = load_brush(site, layer, handling, sketch);
  if (stroke.shape.z > 0.0 &&
      farthest_under(stroke.frame.xy - half_bounds(stroke), stroke.frame.xy + half_bounds(stroke)).y == 0.0) {
    stroke.shape.z = 0.0;  // solid ground covers all of it
  }
  stroke.limits = stroke.normal = stroke.albedo = vec4(0.0);
  store(index, stroke);
}
