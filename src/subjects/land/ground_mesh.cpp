#include "subjects/land/ground_mesh.hpp"

namespace pleinair {
namespace {

static_assert(sizeof(glsl::GroundVertex) == 2 * sizeof(glm::uvec4) && sizeof(glsl::GroundTile) == 16);

constexpr std::size_t kTileTriangles = std::size_t{2} * kTileCells * kTileCells;

/// All diagonals run the same way, so that a settled tile has the next level's triangles.
std::vector<std::uint32_t> indices_for(std::size_t tiles) {
  constexpr int kRow = kTileCells + 1;
  std::vector<std::uint32_t> indices;
  indices.reserve(tiles * kTileTriangles * 3);
  for (std::size_t tile = 0; tile < tiles; ++tile) {
    for_each_cell({kTileCells, kTileCells}, [&](int x, int y) {
      for (const int corner : {0, 1, kRow + 1, 0, kRow + 1, kRow}) {
        indices.push_back(static_cast<std::uint32_t>(tile * glsl::kTileVertices) +
                          static_cast<std::uint32_t>(y * kRow + x + corner));
      }
    });
  }
  return indices;
}

}  // namespace

GroundMesh::GroundMesh(GpuState& gpu)
    : gpu_(gpu), mesh_(vertices_, sizeof(glsl::GroundVertex) / sizeof(glm::uvec4), indices_) {}

void GroundMesh::upload_tiles(const std::vector<Tile>& tiles) {
  std::vector<glsl::GroundTile> records;
  records.reserve(tiles.size());
  for (const Tile& tile : tiles)
    records.push_back(
        {.first_vertex = glm::i64vec2(tile.corner() / pow2(kFinestLevel)), .level = tile.level, .chart = tile.chart});
  tiles_.upload(records);
  tile_count_ = tiles.size();
  vertices_.reserve(tile_count_ * glsl::kTileVertices * sizeof(glsl::GroundVertex));
  if (tile_count_ <= indexed_tiles_) return;
  indexed_tiles_ = tile_count_ + tile_count_ / 4;
  indices_.upload(indices_for(indexed_tiles_));
}

void GroundMesh::make_vertices(const Variant& variant) {
  gpu_.use({"subjects/land/ground_mesh.comp"},
           Inputs{{"GroundTileStorage", &tiles_}, {"VertexStorage", &vertices_}} + variant.inputs, variant.defines);
  gpu_.dispatch(tile_count_);
}

void GroundMesh::make(const LandPlan& plan) {
  if (plan.ground.size() * glsl::kTileVertices > gpu_.most_records(sizeof(glsl::GroundVertex))) {
    throw DeviceError(
        "frame {}: its {} tiles of ground are more than this device can hold; use a wider lens, or lower "
        "style.underpainting.detail",
        plan.time, plan.ground.size());
  }
  upload_tiles(plan.ground);
  painting_ = {uniforms("LandUniforms", plan.painting)};
  // A mirror's picture has no masses.
  const bool all_massed = plan.massed && !plan.mirroring && !plan.view.mirror_height;
  make_vertices({{plan.mirroring ? "WATER" : "", all_massed ? "UNLIT" : ""}, painting_});
}

void GroundMesh::add_aovs() { make_vertices({{"CARRY"}, painting_}); }

void GroundMesh::draw(const Variant& variant) {
  gpu_.use({"subjects/land/ground.vert", "paint/body/body.frag"}, variant.inputs, variant.defines);
  gpu_.draw_mesh(mesh_, tile_count_ * kTileTriangles * 3);
}

void GroundMesh::draw_motion(const Variant& variant) {
  gpu_.use({"subjects/land/ground.vert", "subjects/land/edits/motion.frag"}, variant.inputs, {"DEPTH"});
  gpu_.draw_mesh(mesh_, tile_count_ * kTileTriangles * 3);
}

const InkLines& GroundMesh::trace_ink() {
  // One segment a triangle is more than pure noise needs. An overflow is reported, never drawn.
  const std::size_t capacity =
      std::min(tile_count_ * kTileTriangles + 16384, gpu_.most_dispatched(sizeof(glsl::InkSegment)));
  const Inputs lines = ink_.begin(capacity);
  const glsl::TracingBlock tracing{.capacity = static_cast<int>(capacity)};
  gpu_.use({"subjects/land/ink_lines.comp"}, lines + Inputs{{"GroundTileStorage", &tiles_},
                                                            {"VertexStorage", &vertices_},
                                                            uniforms("TracingUniforms", tracing)});
  gpu_.dispatch(tile_count_);
  gpu_.use({"subjects/land/ink_pen.comp"}, lines);
  gpu_.dispatch_counted(ink_.counts);
  return ink_;
}

}  // namespace pleinair
