// Whether and where a stroke stands on a shell. Culling and placing both ask here, so they cannot disagree.
#ifndef ATMOSPHERE_ANCHOR_GLSL
#define ATMOSPHERE_ANCHOR_GLSL

// There is no shell over flat land.
#ifndef ROUND
#define ROUND
#endif

#include "paint/charts.glsl"
#include "paint/lattice/sites.glsl"
#include "shared/atmosphere.h"

layout(std140) uniform ShellUniforms { ShellBlock shell; };

struct Anchor {
  vec3 position;
  vec3 up;
  // As the shell's `distances` count it.
  float metres;
  // The cosine between `up` and the way to the eye.
  float facing;
  float presence;
};

Anchor anchor_of(Site site, Layer layer) {
  use_chart(site.chart);
  Anchor anchor;
  anchor.position = over_spot(site.spot, shell.height);
  anchor.up = up_at(anchor.position);
  anchor.metres = is_orthographic() ? dot(anchor.position, view.camera.forward) : length(anchor.position);
  anchor.facing = dot(anchor.up, toward_eye(anchor.position));
  float wanted =
      shell_spacing(layer.spacing, span_at(anchor.metres), scale_at(site.spot), anchor.facing, shell.least_facing);
  Seen seen = project(anchor.position);
  bool absent = past_seam(site.spot) > 0.0 ||
                anchor.metres != clamp(anchor.metres, shell.distances.x, shell.distances.y) || seen.depth < kNear ||
                is_outside(seen.point, layer.reach + 2.0 * shell.rim_m / span_at(seen.depth));
  anchor.presence = absent ? 0.0 : presence_of(site, log2(wanted) - layer.lead);
  return anchor;
}

#endif
