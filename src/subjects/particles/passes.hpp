#pragma once

#include "shared/passes.h"
#include "subjects/particles/plan.hpp"
#include "subjects/particles/rockfall.hpp"

namespace pleinair {

/// Its plans are ParticlesPlans.
class ParticlePasses : public SubjectPasses {
 public:
  /// `terrain` may be null.
  ParticlePasses(GpuState& gpu, const Terrain* terrain, std::span<const ParticleItem> items)
      : gpu_(gpu), terrain_(terrain), items_(items) {}

  void load(const std::any& plan) override { plan_ = &std::any_cast<const ParticlesPlan&>(plan); }
  void shape_body(bool for_aovs) override;
  void draw_body(const Variant& variant) override;
  [[nodiscard]] bool body_moves() const override { return plan_->bodies > 0; }
  void draw_motion(const Variant& variant, const Framebuffer& target) override;
  const StrokeList* place_strokes() override;
  void report(const std::any& plan, Readback& readback) override;

 private:
  void run_on_stones(const std::string& shader, const SwarmPlan& swarm, Inputs inputs);

  GpuState& gpu_;
  const Terrain* terrain_;
  std::span<const ParticleItem> items_;
  std::map<std::size_t, Rockfall> rockfalls_;
  Buffer vertices_{"stones' vertices"};
  Buffer indices_{"stones' indices"};
  VertexArray mesh_{vertices_, sizeof(glsl::SolidVertex) / sizeof(glm::uvec4), indices_};
  std::size_t indexed_ = 0;
  Buffer motions_{"stones' motions"};
  BufferTexture motion_texels_{GL_RGBA32F};
  std::deque<StrokeList> lists_;
  const ParticlesPlan* plan_ = nullptr;
};

}  // namespace pleinair
