#pragma once

#include "subjects/clouds/plan.hpp"

namespace pleinair {

/// Its plans are CloudsPlans.
class CloudPasses : public SubjectPasses {
 public:
  explicit CloudPasses(GpuState& gpu);

  void load(const std::any& plan) override;
  void prepare_shadow() override;
  void shape_body(bool for_aovs) override;
  void draw_body(const Variant& variant) override;
  const StrokeList* place_strokes() override;
  void report(const std::any& plan, Readback& readback) override;

 private:
  /// What a shader needs to go through a list.
  Inputs inputs_for(const std::vector<glsl::ListedPuff>& list, Buffer& buffer);

  GpuState& gpu_;
  const CloudsPlan* plan_ = nullptr;
  Buffer puffs_{"clouds' puffs", GL_STATIC_DRAW};
  BufferTexture puff_texels_{GL_RGBA32F};
  Buffer clouds_{"clouds"};
  Texture shade_map_;
  std::shared_ptr<const CloudShadeTexels> uploaded_shade_;

  Buffer sphere_{"sphere", GL_STATIC_DRAW};
  Buffer bodies_{"clouds' bodies"};
  Buffer vertices_{"clouds' vertices"};
  Buffer indices_{"clouds' indices"};
  VertexArray mesh_;
  std::size_t indexed_bodies_ = 0;

  Buffer listed_{"clouds' strokes"};
  StrokeList strokes_;
};

}  // namespace pleinair
