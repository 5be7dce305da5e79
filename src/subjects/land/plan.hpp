#pragma once

#include "paint/lattice/lattice_plan.hpp"
#include "subjects/land/block_parts.hpp"
#include "subjects/land/settings.hpp"
#include "terrain/edits/edits.hpp"

namespace pleinair {

/// How fine the ground is, by its distance from the camera.
struct MeshDetail {
  /// Of glsl::mesh_cell and glsl::mesh_distance.
  double base = 0;
  double rate = 0;
  double clearance = 0;
  int top_level = 0;
  /// That of the mesh itself. A globe keeps finer cells than its maps do, so that it stays round.
  int coarsest = 0;
  /// As glsl::far_coarsening takes it.
  double far_m = glsl::kEmptyDepth;

  [[nodiscard]] double distance_to(const SightedBox& box) const {
    return glsl::mesh_distance({box.aside, 0}, clearance);
  }
  /// The smallest that any ground in the box needs, in samples.
  [[nodiscard]] double cell_in(const SightedBox& box) const {
    return glsl::mesh_cell(base, rate, distance_to(box)) / box.scales.y;
  }
  [[nodiscard]] double level_in(const SightedBox& box) const {
    return std::clamp<double>(std::log2(cell_in(box)), kFinestLevel, coarsest);
  }
};

using BlockSet = std::map<BlockId, std::shared_ptr<const Block>>;

/// The ground at one moment, and its edits in those of a plan's blocks that have any.
struct EditedBlocks {
  std::shared_ptr<const Ground> ground;
  std::map<BlockId, std::shared_ptr<const EditedBlock>> edits = {};
};

/// All that the CPU decides about the land in one picture. Its tiles are in the terrain's samples.
struct LandPlan {
  double time;
  View view;
  /// Names the light that is baked.
  std::string light;
  glsl::SunWalk sun_walk;
  glsl::PaletteBlock palette;
  LayIn lay_in;
  glsl::LandBlock painting;
  /// Whether the water subject colours its water.
  bool mirroring;
  /// Whether it is laid in as masses, pixel by pixel.
  bool massed;
  MeshDetail mesh;
  LatticePlan strokes;
  EditedBlocks now;
  /// The next picture's and the previous one's, if either differs.
  std::vector<EditedBlocks> beside = {};
  std::vector<Tile> ground = {};
  /// The metres to the nearest of it, at least.
  double nearest = glsl::kEmptyDepth;
  /// Every block that the picture reads, and all their ancestors.
  BlockSet blocks = {};
  /// What it reads of each.
  std::map<BlockId, BlockParts> parts = {};
  /// The centre of the frustum's footprint, in samples. The GPU cache keeps what lies near it.
  glm::dvec2 reference_point{0};
};

/// It loads the blocks that it needs.
LandPlan plan_land(const Moment& moment, const Country& country);

/// Fills the plan's ground, its strokes' tiles, its blocks and its reference point. The blocks also hold the land's
/// shadow within what is `shaded`.
void select_land_tiles(LandPlan& plan, std::span<const Reach> shaded);

}  // namespace pleinair
