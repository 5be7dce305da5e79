#version 450 core
#extension GL_GOOGLE_include_directive : require
// Lists the lattice's cells whose strokes may show on the land.
#include "paint/lattice/cull.glsl"
#include "subjects/land/anchor.glsl"

// Whether ground lies in the picture, going by the finest block that holds it. The plan gives such ground all its
// blocks.
bool seems_in_picture(vec2 spot) {
  if (!is_on_land(spot)) return false;
#ifdef ROUND
  if (past_horizon(over_spot(spot, view.globe.floor_height), view.globe.floor_height) > 0.0) return false;
#endif
  for (int level = max(int(floor(finest_map_level(spot))), kFinestLevel); level <= ground.top_level; ++level) {
    block_missing = false;
    vec3 place = locate(spot, level);
    if (block_missing) continue;
    Seen seen = project(over_spot(spot, unpack_form(textureLod(form_map, place, 0.0)).height));
    return seen.depth > kNear && !is_outside(seen.point, 0.0);
  }
  return true;
}

// The last of the row's spots that had no block.
bool row_missed = false;
vec2 missed_spot = vec2(0.0);

bool worth_placing(Site site, Layer layer) {
  block_missing = false;
  Anchor anchor = anchor_of(site, layer);
  row_missed = row_missed || block_missing;
  missed_spot = block_missing ? site.spot : missed_spot;
  return !block_missing && anchor.presence > 0.0 && anchor_may_show(anchor.seen.point, anchor.hidden);
}

// A tile of the lattice may reach far outside the picture, where the ground rightly has no blocks.
void after_row() {
  block_missing = row_missed && seems_in_picture(missed_spot);
  report_missing_block(kCullingLookups);
}
