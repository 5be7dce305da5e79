#include "subjects/sky/painted_sky.hpp"

#include "paint/lattice/lattice_pass.hpp"
#include "paint/readback.hpp"
#include "subjects/sky/plan.hpp"

namespace pleinair {
namespace {

class PaintedSkyPasses : public SubjectPasses {
 public:
  explicit PaintedSkyPasses(GpuState& gpu) : gpu_(gpu), lattice_(gpu) {}

  void load(const std::any& plan) override { plan_ = &std::any_cast<const SkyPlan&>(plan); }

  const StrokeList* place_strokes() override {
    if (plan_->strokes.tiles.empty()) return nullptr;
    const Inputs inputs = {uniforms("SkyUniforms", plan_->clouds), uniforms("SkyStrokeUniforms", plan_->handling)};
    return &lattice_.place(plan_->strokes, plan_->view,
                           {"subjects/sky/cull.comp", "subjects/sky/place.comp", inputs, {clearness()}},
                           {.backdrop = true});
  }

  bool finish_over_backdrop(const Variant& variant, const Framebuffer& target) override {
    // In frame heights, so that overscan leaves the cells where they are. A sky with no strokes over it needs finer
    // ones.
    constexpr float kCellUnderStrokes = 0.03F;
    constexpr float kCellAlone = 0.006F;
    constexpr float kCellWhenClear = 0.015F;
    constexpr float kMostCellsToEdge = 512;
    const glm::vec2 half_extent = plan_->view.half_extent;
    const float cloudy = plan_->clouds.stroked > 0 ? kCellUnderStrokes : kCellAlone;
    const glm::vec2 cell = glm::max(glm::vec2(plan_->clear ? kCellWhenClear : cloudy), half_extent / kMostCellsToEdge);
    const glm::ivec2 corners = 2 * glm::ivec2(glm::ceil(half_extent / cell)) + 1;
    const Input grid =
        uniforms("BackdropUniforms",
                 glsl::BackdropBlock{.cell = cell, .in_picture = 2.0F * half_extent / (cell * glm::vec2(corners))});
    const std::string aloft = plan_->aloft ? "ALOFT" : "";
    Texture& map = backdrops_[{corners.x, corners.y}];
    if (!map) map = Texture("sky's underpainting", {.format = GL_RGBA32F, .size = corners, .filter = GL_LINEAR});
    gpu_.use({"subjects/sky/backdrop.comp"}, {uniforms("SkyUniforms", plan_->clouds), grid, {"new_backdrop", &map}},
             {clearness(), aloft});
    gpu_.dispatch(groups_for(static_cast<std::size_t>(corners.x)), static_cast<std::size_t>(corners.y));
    gpu_.fill({target}, "subjects/sky/backdrop.frag",
              variant + Variant{{aloft}, {uniforms("SkyUniforms", plan_->clouds), grid, {"backdrop_map", &map}}});
    return true;
  }

  void report(const std::any& plan, Readback& readback) override {
    readback.count("stroke_tiles", std::any_cast<const SkyPlan&>(plan).strokes.tiles.size());
  }

 private:
  [[nodiscard]] std::string clearness() const { return plan_->clear ? "CLEAR" : ""; }

  GpuState& gpu_;
  LatticePass lattice_;
  /// By their size, since a mirror has another.
  std::map<std::pair<int, int>, Texture> backdrops_;
  const SkyPlan* plan_ = nullptr;
};

class PaintedSky : public Subject {
 public:
  explicit PaintedSky(bool bare_below) : bare_below_(bare_below) {}

  [[nodiscard]] std::vector<Label> labels() const override { return {{"sky", "sky", Label::Use::Backdrop}}; }

  [[nodiscard]] SubjectPlan plan(const Moment& moment) const override {
    SkyPlan sky = plan_sky(moment, bare_below_);
    const double strokes = strokes_to_cover(sky.strokes.layers, moment.view.area());
    return {std::move(sky), strokes};
  }

  [[nodiscard]] std::unique_ptr<SubjectPasses> open(GpuState& gpu) const override {
    return std::make_unique<PaintedSkyPasses>(gpu);
  }

 private:
  bool bare_below_;
};

}  // namespace

std::unique_ptr<Subject> make_painted_sky(const Stage& stage) {
  return std::make_unique<PaintedSky>(stage.terrain != nullptr && stage.terrain->shape().edge == EdgeMode::Canvas);
}

}  // namespace pleinair
