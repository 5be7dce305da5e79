// Whether and where a stroke stands on the land. Culling and placing both ask here, so they cannot disagree.
#ifndef LAND_STROKES_GLSL
#define LAND_STROKES_GLSL

#include "lib/depth_code.glsl"
#include "lib/lattice.glsl"
#include "lib/maps.glsl"

struct Anchor {
  vec3 position;
  // On the picture, and the depth.
  vec3 point;
  vec4 form;
  // The cosine between the ground's normal and the way to the eye.
  float facing;
  float presence;
  // The ramp over which nearer ground hides the anchor.
  vec2 hidden;
};

Anchor anchor_of(Site site, Layer layer) {
  Anchor anchor;
  float finest = finest_map_level(site.spot);
  anchor.position = on_ground(site.spot, read_map(form_map, look_up(site.spot, finest)).x);
  anchor.point = project(anchor.position);
  float footprint = log2(layer.spacing * span_at(mesh_distance(site.spot)) / view.cell_m);
  anchor.form = read_map(form_map, look_up(site.spot, max(finest + kMapLevelBias, footprint - 0.5)));

  // The area of a cell on the picture, as a share of one that faces the camera.
  float area = dot(vec3(-anchor.form.yz, 1.0), toward_eye(anchor.position));
  anchor.facing = area * normal_of(anchor.form).z;
  float counted =
      max(min(length(anchor.position), anchor.point.z / kEvenCosine), kNearestShare * mesh_distance(site.spot));
  float wanted = layer.spacing * span_at(counted) / view.cell_m * inversesqrt(clamp(area, kLeastFacing, kMostFacing));
  anchor.presence = presence_of(site, log2(wanted) - layer.lead) * smoothstep(-0.12, 0.0, anchor.facing) *
                    smoothstep(kNear, 10.0 * kNear, anchor.point.z);

  bool on_land = site.spot == clamp(site.spot, view.painted.xy, view.painted.zw);
  if (!on_land || any(greaterThan(abs(anchor.point.xy), view.half_extent + layer.reach))) anchor.presence = 0.0;

  // The ground around the anchor is itself nearer, the more so the more it is tilted away.
  float slack = (kProbeRadius + view.camera.pixel) * span_at(anchor.point.z) * (2.0 + 1.0 / max(anchor.facing, 0.04));
  anchor.hidden = code_ramp(anchor.point.z - 2.5 * slack, anchor.point.z - slack);
  return anchor;
}

// Whether ground lies in the picture, going by the finest block that holds it. The plan gives such ground all its
// blocks.
bool seems_in_picture(vec2 spot) {
  if (spot != clamp(spot, view.painted.xy, view.painted.zw)) return false;
  for (int level = max(int(floor(finest_map_level(spot))), kFinestLevel); level <= view.top_level; ++level) {
    block_missing = false;
    vec3 place = locate(spot, level);
    if (block_missing) continue;
    vec3 point = project(on_ground(spot, textureLod(form_map, place, 0.0).x));
    return point.z > kNear && all(lessThan(abs(point.xy), view.half_extent));
  }
  return true;
}

bool worth_placing(Site site, Layer layer) {
  block_missing = false;
  Anchor anchor = anchor_of(site, layer);
  if (block_missing) {
    // A tile of the lattice may reach far outside the picture, where the ground rightly has no blocks.
    block_missing = seems_in_picture(site.spot);
    report_missing_block(kCullingLookups);
    return false;
  }
  if (anchor.presence <= 0.0) return false;
  // Depth tiles are wider than the probe, so the four around the anchor hold all that it can meet.
  vec2 corner = floor(pixel_of_point(anchor.point.xy) / float(view.depth_tile) + 0.5);
  vec4 farthest = textureGather(depth_tiles, corner / vec2(textureSize(depth_tiles, 0)));
  return any(greaterThan(farthest, vec4(anchor.hidden.x)));
}

#endif
