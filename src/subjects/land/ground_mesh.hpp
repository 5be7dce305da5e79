#pragma once

#include "subjects/land/plan.hpp"

namespace pleinair {

/// The land's body: a geomorphed mesh, and the ink that is traced on it.
class GroundMesh {
 public:
  explicit GroundMesh(GpuState& gpu);

  void make(const LandPlan& plan);
  /// Adds the values that AOVs need.
  void add_aovs();
  void draw(const Variant& variant);
  void draw_motion(const Variant& variant);
  const InkLines& trace_ink();

 private:
  void upload_tiles(const std::vector<Tile>& tiles);
  void make_vertices(const Variant& variant);

  GpuState& gpu_;
  Buffer tiles_{"ground tiles"};
  Buffer vertices_{"ground vertices"};
  Buffer indices_{"ground indices", GL_STATIC_DRAW};
  VertexArray mesh_;
  std::size_t tile_count_ = 0;
  std::size_t indexed_tiles_ = 0;
  Inputs painting_;
  InkLines ink_;
};

}  // namespace pleinair
