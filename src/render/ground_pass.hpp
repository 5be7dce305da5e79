#pragma once

#include "plan/frame_plan.hpp"
#include "render/gpu_state.hpp"

namespace pleinair {

/// The underpainting: a geomorphed mesh, drawn with four samples a pixel, and the depth that hides strokes.
class GroundPass {
 public:
  GroundPass(GpuState& gpu, glm::ivec2 pixels, const Texture& color, const Texture& relief);

  /// Makes the mesh, draws it, and fills the canvas and the depth that strokes read.
  void draw(const FramePlan& plan, int depth_tile);

  /// Into the bound target: the part of the underpainting that is nearer than the pass's cut_depth.
  void draw_cut();

  /// Adds to the mesh the values that AOVs need. The calls below need it.
  void prepare_aovs();
  /// Into a target of three: albedo, normal and mist.
  void draw_carried(const Framebuffer& target);
  /// Into the bound target, which has a depth buffer: the depth at each pixel's centre.
  void draw_depth();

  [[nodiscard]] const Buffer& vertices() const { return vertices_; }
  [[nodiscard]] std::size_t tile_count() const { return tile_count_; }

 private:
  void upload_tiles(const std::vector<Tile>& tiles);
  void make_mesh(const std::string& variant);
  void draw_mesh(const std::string& variant);
  void resolve(const std::string& variant);
  [[nodiscard]] Texture sampled(std::string_view label, GLenum format) const;

  GpuState& gpu_;
  glm::ivec2 pixels_;
  Buffer tiles_{"ground tiles"};
  Buffer vertices_{"ground vertices"};
  Buffer indices_{"ground indices", GL_STATIC_DRAW};
  VertexArray mesh_;
  std::size_t tile_count_ = 0;
  std::size_t indexed_tiles_ = 0;
  Texture depth_samples_;
  Texture color_samples_;
  Texture normal_samples_;
  Texture depth_codes_;
  Texture depth_tiles_;
  Framebuffer samples_;
  Framebuffer carried_samples_;
  Framebuffer canvas_;
};

}  // namespace pleinair
