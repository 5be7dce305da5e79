#include "render/ground_pass.hpp"

namespace pleinair {
namespace {

constexpr std::size_t kTileIndices = std::size_t{6} * kTileCells * kTileCells;

/// All diagonals run the same way, so that a settled tile has the next level's triangles.
std::vector<std::uint32_t> indices_for(std::size_t tiles) {
  constexpr int kRow = kTileCells + 1;
  std::vector<std::uint32_t> indices;
  indices.reserve(tiles * kTileIndices);
  for (std::size_t tile = 0; tile < tiles; ++tile) {
    for_each_cell({kTileCells, kTileCells}, [&](int x, int y) {
      for (const int corner : {0, 1, kRow + 1, 0, kRow + 1, kRow}) {
        indices.push_back(static_cast<std::uint32_t>(tile * kTileVertices) +
                          static_cast<std::uint32_t>(y * kRow + x + corner));
      }
    });
  }
  return indices;
}

}  // namespace

GroundPass::GroundPass(GpuState& gpu, glm::ivec2 pixels, const Texture& color, const Texture& relief)
    : gpu_(gpu),
      pixels_(pixels),
      mesh_(vertices_, sizeof(glsl::GroundVertex) / sizeof(glm::uvec4), indices_),
      depth_samples_(sampled("ground's depth", GL_DEPTH_COMPONENT32F)),
      color_samples_(sampled("underpainting", GL_RGBA8)),
      depth_codes_("depth codes", {.format = GL_R32UI, .size = pixels}),
      samples_("underpainting", {&color_samples_}, &depth_samples_),
      canvas_("primed canvas", {&color, &relief, &depth_codes_}) {}

Texture GroundPass::sampled(std::string_view label, GLenum format) const {
  return {label, {.format = format, .size = pixels_, .samples = 4}};
}

void GroundPass::upload_tiles(const std::vector<Tile>& tiles) {
  std::vector<glm::ivec4> records;
  records.reserve(tiles.size());
  for (const Tile& tile : tiles) records.emplace_back(tile.corner() / pow2(kFinestLevel), tile.level, 0);
  tiles_.upload(records);
  tile_count_ = tiles.size();
  vertices_.reserve(tile_count_ * kTileVertices * sizeof(glsl::GroundVertex));
  if (tile_count_ <= indexed_tiles_) return;
  indexed_tiles_ = tile_count_ + tile_count_ / 4;
  indices_.upload(indices_for(indexed_tiles_));
}

void GroundPass::make_mesh(const std::string& variant) {
  tiles_.bind_storage(glsl::kTileBuffer);
  vertices_.bind_storage(glsl::kVertexBuffer);
  gpu_.use({"ground_mesh.comp"}, {variant});
  gpu_.dispatch(tile_count_);
}

void GroundPass::draw_mesh(const std::string& variant) {
  GpuState::set_blend(Blend::Replace);
  gpu_.use({"ground.vert", "ground.frag"}, {variant});
  gpu_.draw_mesh(mesh_, tile_count_ * kTileIndices);
}

void GroundPass::resolve(const std::string& variant) {
  depth_samples_.bind(glsl::kInputUnit);
  color_samples_.bind(glsl::kInputUnit + 1);
  GpuState::set_blend(Blend::Replace);
  gpu_.use({"screen.vert", "resolve.frag"}, {variant});
  gpu_.fill_screen();
}

void GroundPass::draw(const FramePlan& plan, int depth_tile) {
  if (plan.ground.size() * kTileVertices > gpu_.most_records(sizeof(glsl::GroundVertex))) {
    throw DeviceError(
        "frame {}: its {} tiles of ground are more than this device can hold; use a wider lens, or lower "
        "style.underpainting.detail",
        plan.time, plan.ground.size());
  }
  upload_tiles(plan.ground);
  make_mesh("");
  samples_.bind();
  samples_.clear_depth(0);
  draw_mesh("");
  canvas_.bind();
  resolve("");
  Framebuffer::unbind();

  const glm::ivec2 tiles = (pixels_ + depth_tile - 1) / depth_tile;
  if (!depth_tiles_) depth_tiles_ = Texture("depth tiles", {.format = GL_RG32F, .size = tiles});
  depth_codes_.bind(glsl::kDepthCodeUnit);
  depth_tiles_.bind_for_writing(0);
  gpu_.use({"depth_tiles.comp"});
  gpu_.dispatch(groups_for(static_cast<std::size_t>(tiles.x)), static_cast<std::size_t>(tiles.y));
  depth_tiles_.bind(glsl::kDepthTilesUnit);
}

void GroundPass::draw_cut() { resolve("CUT"); }

void GroundPass::prepare_aovs() { make_mesh("CARRY"); }

void GroundPass::draw_carried(const Framebuffer& target) {
  if (!normal_samples_) {
    normal_samples_ = sampled("ground's normals and mist", GL_RGBA16F);
    carried_samples_ = Framebuffer("ground's AOVs", {&color_samples_, &normal_samples_}, &depth_samples_);
  }
  carried_samples_.bind();
  carried_samples_.clear_depth(0);
  draw_mesh("CARRY");
  target.bind();
  normal_samples_.bind(glsl::kInputUnit + 2);
  resolve("CARRY");
}

void GroundPass::draw_depth() { draw_mesh("DEPTH"); }

}  // namespace pleinair
