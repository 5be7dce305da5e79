#pragma once

#include "subjects/nature/plan.hpp"

namespace pleinair {

constexpr const char* kPlantsShadow = "nature_sunlight";

class NaturePasses : public SubjectPasses {
 public:
  NaturePasses(GpuState& gpu, const FigureBook& book);

  void load(const std::any& plan) override;
  void prepare_shadow() override;
  [[nodiscard]] std::optional<std::string> idle_shadow() const override;
  void shape_body(bool for_aovs) override;
  void draw_body(const Variant& variant) override;
  const StrokeList* place_strokes() override;
  void report(const std::any& plan, Readback& readback) override;

 private:
  void draw_shade_maps();

  GpuState& gpu_;
  const NaturePlan* plan_ = nullptr;
  Buffer marks_{"figures' marks"};
  Buffer masses_{"figures' masses"};
  Buffer blots_{"figures' blots"};
  Buffer standings_{"plants"};
  Buffer seated_{"seated plants"};
  /// What most of its shaders read.
  Inputs plants_;

  Buffer casters_{"casters"};
  Buffer cast_{"cast blots"};
  BufferTexture cast_texels_{GL_RGBA32F};
  Texture shade_maps_;
  Framebuffer shade_target_;

  Buffer bodies_{"plants' bodies"};
  Buffer vertices_{"plants' vertices"};
  Buffer indices_{"plants' indices"};
  VertexArray mesh_;
  std::size_t indexed_masses_ = 0;

  Buffer runs_{"runs of marks"};
  Buffer kept_{"marks kept"};
  Buffer listed_{"marks listed"};
  std::size_t capacity_ = 0;
  StrokeList strokes_;
};

}  // namespace pleinair
