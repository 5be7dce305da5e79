// Where the ground lies, and how fine it is there. Variant: with ROUND, a shader first stands on the spot that it
// paints, which gives it the ground's axes, scale and light there.
#ifndef LAND_GROUND_GLSL
#define LAND_GROUND_GLSL

#include "paint/charts.glsl"
#include "paint/look.glsl"
#include "shared/land.h"

layout(std140) uniform GroundUniforms { GroundBlock ground; };

#ifdef ROUND
#include "paint/hours.glsl"

mat3 ground_axes = mat3(1.0);
float ground_scale = 1.0;

void stand_on(vec2 spot) {
  ground_axes = axes_over(spot);
  ground_scale = scale_at(spot);
  daylight = light_in(ground_axes);
}

// Between the axes of positions and those of the ground, in which its normals and gradients are.
vec3 from_ground(vec3 way) { return ground_axes * way; }
vec3 to_ground(vec3 way) { return way * ground_axes; }

vec2 nearest_on_land(vec2 spot) { return spot; }

bool is_on_land(vec2 spot) { return past_seam(spot) <= 0.0; }

float distance_for_mesh(vec2 spot) { return mesh_distance(vec2(aside_of(spot), 0.0), ground.clearance); }

float wanted_mesh_level(vec2 spot) {
  return min(log2(mesh_cell(ground.mesh_base, ground.mesh_rate, distance_for_mesh(spot)) / scale_at(spot)),
             ground.mesh_top);
}

float coarsening_at(vec2 spot) { return far_coarsening(aside_of(spot), ground.far_m); }

ivec2 eye_lattice() { return chart.index == 0 ? ground.eye_lattice : ground.abroad_lattice; }
vec2 eye_remainder() { return chart.index == 0 ? ground.eye_remainder : ground.abroad_remainder; }
#else
const float ground_scale = 1.0;

void stand_on(vec2 spot) {}
vec3 from_ground(vec3 way) { return way; }
vec3 to_ground(vec3 way) { return way; }

vec2 nearest_on_land(vec2 spot) { return clamp(spot, ground.painted_low, ground.painted_high); }

bool is_on_land(vec2 spot) { return spot == nearest_on_land(spot); }

float distance_for_mesh(vec2 spot) { return mesh_distance(spot, ground.clearance); }

// Not yet clamped to the levels that exist.
float wanted_mesh_level(vec2 spot) {
  return log2(mesh_cell(ground.mesh_base, ground.mesh_rate, distance_for_mesh(spot)));
}

float coarsening_at(vec2 spot) { return 0.0; }

ivec2 eye_lattice() { return ground.eye_lattice; }
vec2 eye_remainder() { return ground.eye_remainder; }
#endif

// The way to the eye, in the ground's axes.
vec3 eye_from_ground(vec3 position) { return to_ground(toward_eye(position)); }

// A way in those axes as the sky takes it: with the same rise, and its bearing in the axes of positions.
vec3 sky_way(vec3 way) { return vec3(from_ground(vec3(way.xy, 0.0)).xy, way.z); }

// How a step in those axes moves a point across the picture.
vec2 project_on_ground(vec3 position, vec3 step) { return project_step(position, from_ground(step)); }

// The side of a level-0 cell where the shader stands.
float cell_metres() { return ground.cell_m * ground_scale; }

// The finest level of the maps that the plan has made resident here.
float finest_map_level(vec2 spot) {
  return min(wanted_mesh_level(spot), float(ground.top_level)) - kMapLevelBias + coarsening_at(spot);
}

float existing_level(float level) { return clamp(level, float(kFinestLevel), float(ground.top_level)); }

// On the map.
float texel_m(float level) { return exp2(existing_level(level)) * min(ground.spacing_m.x, ground.spacing_m.y); }

#ifdef ROUND
// In the mesh's cells.
float cells_past_seam(vec2 spot) { return past_seam(spot) / texel_m(wanted_mesh_level(spot)); }
#endif

#endif
