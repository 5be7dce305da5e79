// Where the ground lies, and how fine it is there. A spot is a position's x and y.
#ifndef LAND_GROUND_GLSL
#define LAND_GROUND_GLSL

#include "paint/view.glsl"
#include "shared/land.h"

layout(std140) uniform GroundUniforms { GroundBlock ground; };

vec2 nearest_on_land(vec2 spot) { return clamp(spot, ground.painted_low, ground.painted_high); }

bool is_on_land(vec2 spot) { return spot == nearest_on_land(spot); }

vec3 on_ground(vec2 spot, float height) { return vec3(spot, height - view.camera.position.z); }

// Not yet clamped to the levels that exist.
float wanted_mesh_level(vec2 spot) {
  return log2(mesh_cell(ground.mesh_base, ground.mesh_rate, mesh_distance(spot, ground.clearance)));
}

// The finest level of the maps that the plan has made resident here.
float finest_map_level(vec2 spot) { return min(wanted_mesh_level(spot), float(ground.top_level)) - kMapLevelBias; }

float existing_level(float level) { return clamp(level, float(kFinestLevel), float(ground.top_level)); }

float texel_m(float level) { return exp2(existing_level(level)) * min(ground.spacing_m.x, ground.spacing_m.y); }

#endif
