#pragma once

#include "paint/lattice/lattice_pass.hpp"
#include "subjects/land/gpu_cache.hpp"
#include "subjects/land/ground_mesh.hpp"

namespace pleinair {

/// Its plans are LandPlans.
class LandPasses : public SubjectPasses {
 public:
  LandPasses(GpuState& gpu, const Terrain& terrain, std::size_t budget_bytes);

  void load(const std::any& plan) override;
  void prepare_shadow() override;
  void shape_body(bool for_aovs) override;
  void draw_body(const Variant& variant) override;
  [[nodiscard]] bool body_moves() const override { return !plan_->beside.empty(); }
  void draw_motion(const Variant& variant, const Framebuffer& target) override;
  [[nodiscard]] std::optional<PixelShader> masses_shader() const override;
  [[nodiscard]] std::optional<PixelShader> survey_shader() const override;
  const StrokeList* place_strokes() override;
  const InkLines* trace_ink() override { return &mesh_.trace_ink(); }
  void report(const std::any& plan, Readback& readback) override;
  void prefetch(const std::any& coming, const std::any& current) override;

 private:
  GpuState& gpu_;
  const Terrain& terrain_;
  GpuCache cache_;
  GroundMesh mesh_;
  LatticePass lattice_;
  Buffer missing_blocks_{"missing blocks"};
  const LandPlan* plan_ = nullptr;
};

}  // namespace pleinair
