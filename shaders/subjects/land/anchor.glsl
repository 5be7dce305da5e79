// Whether and where a stroke stands on the land. Culling and placing both ask here, so they cannot disagree.
#ifndef LAND_ANCHOR_GLSL
#define LAND_ANCHOR_GLSL

#include "paint/lattice/sites.glsl"
#include "paint/strokes/hiding.glsl"
#include "subjects/land/maps.glsl"

struct Anchor {
  vec2 spot;
  vec3 position;
  Seen seen;
  Form form;
  // The cosine between the ground's normal and the way to the eye.
  float facing;
  float presence;
  // The ramp over which a nearer body hides it.
  vec2 hidden;
};

// The ground's shape under a stroke, without what is smaller than it.
Form form_under(vec2 spot, Layer layer) {
  const float kFinerThanStroke = 0.5;  // taste: in levels
  float footprint = log2(layer.spacing * span_at(distance_for_mesh(spot)) / cell_metres());
  return form_at(spot, max(finest_map_level(spot) + kMapLevelBias, footprint - kFinerThanStroke));
}

// Guard: the depth by which an anchor may lie under the mesh, whose finest cells are metres wide on a coarse DEM.
float sunken_by(Anchor anchor) {
  const float kSagInCells = 0.05, kLeastFacing = 0.15;
  float at_finest = 1.0 - smoothstep(0.0, 1.5, wanted_mesh_level(anchor.spot) - float(kFinestLevel));
  return min(at_finest * kSagInCells * texel_m(float(kFinestLevel)) / max(anchor.facing, kLeastFacing),
             0.4 * anchor.seen.depth);
}

// The shader then stands on it.
Anchor anchor_of(Site site, Layer layer) {
  // Guards against pops: strokes fade as the ground turns away or sinks behind a globe, and before the near plane.
  const vec2 kTurningToward = vec2(-0.12, 0.0);
  const vec2 kPastNearPlane = vec2(1.0, 10.0) * kNear;
  const vec2 kPastHorizon = vec2(0.1, 0.8);
  use_chart(site.chart);
  stand_on(site.spot);
  Anchor anchor;
  anchor.spot = site.spot;
  float height = form_at(site.spot, finest_map_level(site.spot)).height;
  anchor.position = over_spot(site.spot, height);
  anchor.seen = project(anchor.position);
  anchor.form = form_under(site.spot, layer);
  // The area of a cell on the picture, as a share of one that faces the camera.
  float area = dot(vec3(-anchor.form.gradient, 1.0), eye_from_ground(anchor.position));
  anchor.facing = area * normal_of(anchor.form).z;
  anchor.hidden = anchor_ramp(anchor.seen.depth - sunken_by(anchor), anchor.facing);

  float counted = counted_distance(length(anchor.position), anchor.seen.depth, distance_for_mesh(site.spot));
  float wanted = land_spacing(layer.spacing, span_at(counted), cell_metres(), area);
  anchor.presence = presence_of(site, log2(wanted) - layer.lead) * ramp(kTurningToward, anchor.facing) *
                    ramp(kPastNearPlane, anchor.seen.depth) *
                    (1.0 - ramp(kPastHorizon, past_horizon(anchor.position, height)));
  if (!is_on_land(site.spot) || is_outside(anchor.seen.point, layer.reach)) anchor.presence = 0.0;
  return anchor;
}

#endif
