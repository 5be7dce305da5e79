#include "subjects/land/plan.hpp"

#include "paint/lattice/stroke_order.hpp"
#include "subjects/land/masses.hpp"
#include "subjects/stage.hpp"

namespace pleinair {
namespace {

/// With a level's reach at least this many of its cells, neighbouring tiles differ by one level at most,
/// and a tile has not begun to morph where it meets a finer one.
constexpr double kLeastCellsOfReach = 100;

/// On a globe the cells' own scale changes too, which takes up some of that room: the more, the more of the globe is in
/// sight.
constexpr double kLeastCellsOfReachOnGlobe = 150;
constexpr int kGlobeLevels = 3;

/// Over ground that is the smoother the higher the camera is, so that the mesh does not pump as hills pass.
double smooth_clearance(const Ground& ground, glm::dvec3 eye) {
  const Terrain& terrain = ground.terrain();
  double level = terrain.top_level();
  double clearance = 0;
  for (int round = 0; round < 5; ++round) {
    clearance = std::max(std::abs(eye.z - ground.height_at(glm::dvec2(eye), level)), 0.5);
    level = std::clamp(std::log2(0.2 * clearance / terrain.cell_m()), -2.0, level);
  }
  return 0.7 * clearance;
}

/// From 0 on flat land to 1 where the farthest ground that may show is two thirds of the globe's radius away.
double roundness_in_sight(const Ground& ground, const View& view) {
  if (!view.station) return 0;
  const double radius = view.station->globe.radius;
  const double sight = glsl::sight_from(view.pose.position.z - ground.lowest(), radius) +
                       glsl::sight_from(ground.highest() - ground.lowest(), radius);
  return std::min(1.5 * sight / radius, 1.0);
}

MeshDetail mesh_detail(const Ground& ground, const View& view, double detail) {
  const Terrain& terrain = ground.terrain();
  const Pose& pose = view.pose;
  // A mirror's cells are twice as wide, and ground_mesh.comp settles them later for it.
  const double coarser = view.mirror_height ? 2 : 1;
  detail /= coarser;
  MeshDetail mesh{.top_level = terrain.top_level(),
                  .coarsest = std::max(terrain.top_level() - (view.station ? kGlobeLevels : 0), kFinestLevel)};
  if (pose.orthographic()) {
    mesh.base = pose.view_height / detail / terrain.cell_m() / std::pow(pose.forward.z * pose.forward.z + 0.01, 0.125);
    return mesh;
  }
  const double longer_spacing = std::max(terrain.grid().spacing_m.x, terrain.grid().spacing_m.y);
  const double least_cells = std::lerp(kLeastCellsOfReach, kLeastCellsOfReachOnGlobe, roundness_in_sight(ground, view));
  mesh.rate = std::min(pose.span_at(1) / detail / terrain.cell_m(), coarser / (least_cells * longer_spacing));
  mesh.clearance = smooth_clearance(ground, pose.position);
  // Taste: past the scene's own DEM, and where the ground is seen at under 4 degrees.
  if (view.station)
    mesh.far_m = std::hypot(20 * mesh.clearance, 0.4 * glm::length(terrain.grid().extent_m())) * pose.focal() / 1.6;
  return mesh;
}

/// With the slopes of shaders/subjects/land/ceilings.glsl.
glsl::SunWalk walk_to_sun(const Moment& moment, const glsl::PaletteBlock& palette, const Terrain& terrain) {
  constexpr double kSteepest = 1.55;
  const glsl::LightLook& light = moment.look.light;
  const glm::dvec2 sunward =
      glm::normalize(glm::dvec2(light.sun) + glm::dvec2(1e-9, 0)) / glm::dvec2(palette.spacing_m);
  const double metres = 1 / std::max(std::abs(sunward.x), std::abs(sunward.y));
  const glm::dvec2 rims =
      std::asin(std::clamp<double>(light.sun.z, -1, 1)) + glm::dvec2(-light.softness, light.softness);
  // Trees must stay where they are as the sun moves. Released scenes, which have neither them nor hours, measure
  // hollows along the walk.
  const bool as_released =
      palette.planted_level < kFinestLevel && moment.scene["hours"].is_none() && !moment.view.station;
  return {.texels = sunward * metres,
          .drops = metres * glm::tan(glm::clamp(rims, -kSteepest, kSteepest)),
          .metres = static_cast<float>(metres),
          .hollow_metres = as_released ? static_cast<float>(metres) : glm::length(palette.spacing_m) * std::sqrt(0.5F),
          .map_corner = terrain.world_from_samples({0, 0}),
          .spacing_m = palette.spacing_m};
}

std::string digest_of_light(const Moment& moment) {
  glsl::LightLook light = moment.look.light;
  Digest digest;
  // On a round world each place has its own hour, so the camera's is left out.
  if (moment.view.station) {
    light.sun = light.sunlight = light.shade = {};
    light.direct = light.nightfall = light.sunlit_above = light.colorless = 0;
    digest.add_bytes(&moment.look.day, sizeof moment.look.day);
  }
  return digest.add_bytes(&light, sizeof light).hex();
}

void list_edits(EditedBlocks& edited, const BlockSet& blocks) {
  for (const auto& [id, block] : blocks) {
    if (auto edits = edited.ground->edits_in(id)) edited.edits[id] = std::move(edits);
  }
}

}  // namespace

LandPlan plan_land(const Moment& moment, const Country& country) {
  const Terrain& terrain = country.terrain();
  LandSettings settings = read_land(moment, country);
  reject_too_many_strokes(strokes_to_cover(settings.layers, moment.view.area()), moment.scene["style"]);
  // Its underpainting is all that a mirror needs.
  if (moment.is_mirrored()) settings.layers.clear();
  LandPlan plan{.time = moment.time,
                .view = moment.view,
                .light = digest_of_light(moment),
                .sun_walk = walk_to_sun(moment, settings.palette, terrain),
                .palette = settings.palette,
                .lay_in = settings.lay_in,
                .painting = settings.painting,
                .mirroring = !moment.is_mirrored() && has_mirroring_water(moment.scene, terrain),
                .massed = has_masses(moment.scene),
                .mesh = mesh_detail(*terrain.at(moment.time), moment.view, settings.detail),
                .strokes = {.layers = std::move(settings.layers),
                            .origins = {terrain.samples_from_world(moment.view.origin_of(0)),
                                        terrain.samples_from_world(moment.view.origin_of(1))},
                            .scale = terrain.grid().spacing_m},
                .now = {terrain.at(moment.time)}};
  select_land_tiles(plan, moment.others);
  list_edits(plan.now, plan.blocks);
  plan.beside = {{terrain.at(moment.next_time)}, {terrain.at(moment.previous_time)}};
  if (std::ranges::all_of(
          plan.beside, [&](const EditedBlocks& other) { return other.ground->digest() == plan.now.ground->digest(); }))
    plan.beside.clear();
  for (EditedBlocks& other : plan.beside) list_edits(other, plan.blocks);
  plan.strokes.sequences = sequences_for(plan.strokes.tiles, moment.look, moment.view);
  return plan;
}

}  // namespace pleinair
