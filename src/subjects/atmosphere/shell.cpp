#include "subjects/atmosphere/shell.hpp"

#include "paint/lattice/lattice_pass.hpp"
#include "paint/lattice/stroke_order.hpp"
#include "paint/readback.hpp"

namespace pleinair {
namespace {

/// A quadtree walk over one chart, for one layer. Every bound errs wide.
struct ShellWalk {
  ShellPlan& plan;
  const Globe& globe;
  Frustum frustum;
  /// Between strokes on the picture, as early as they come in.
  double spacing;
  double lift_m;

  void visit(const Tile& tile) const {
    const glsl::ShellBlock& shell = plan.block;
    const glm::dvec2 middle = globe.middle_of(tile.chart);
    const glm::dvec2 low = tile.corner();
    if (glm::distance(glm::clamp(middle, low, low + tile.side()), middle) > globe.seam()) return;
    const SightedBox sighted = plan.view.sight({{low, shell.height}, {low + tile.side(), shell.height}});
    const Box& box = sighted.box;
    const Pose& pose = plan.view.pose;
    const double nearest = pose.orthographic() ? -box.reach(-pose.forward) : glm::length(box.nearest());
    const double farthest = pose.orthographic() ? box.reach(pose.forward) : glm::length(box.farthest());
    if (nearest > shell.distances.y || farthest < shell.distances.x ||
        !frustum.touches({box.low - lift_m, box.high + lift_m}))
      return;
    const auto spacing_at = [&](double metres, double scale, double facing) {
      const double span = pose.span_at(std::clamp<double>(metres, shell.distances.x, shell.distances.y));
      return glsl::shell_spacing(spacing, span, scale, facing, shell.least_facing);
    };
    const double cell = pow2(tile.level);
    const double densest =
        spacing_at(nearest, sighted.scales.y, pose.orthographic() ? 1 : sighted.below / (nearest + 1e-9));
    if (densest >= 2 * cell) return;
    if (spacing_at(farthest, sighted.scales.x, 0) * pow2(glsl::kStrokeLife) > cell)
      plan.strokes.tiles.emplace_back(tile).densest = static_cast<float>(densest / cell);
    for (int i = 0; i < 4 && densest < cell; ++i) visit(tile.child(i));
  }
};

class ShellPasses : public SubjectPasses {
 public:
  ShellPasses(GpuState& gpu, std::string place, StrokeList::Manner manner)
      : gpu_(gpu), place_(std::move(place)), manner_(manner) {}

  void load(const std::any& plan) override { plan_ = &std::any_cast<const ShellPlan&>(plan); }

  const StrokeList* place_strokes() override {
    // A camera that has come down has no more use for its buffers.
    if (plan_->strokes.tiles.empty()) {
      lattice_.reset();
      return nullptr;
    }
    if (!lattice_) lattice_.emplace(gpu_);
    return &lattice_->place(plan_->strokes, plan_->view,
                            {"subjects/atmosphere/cull.comp", place_, {uniforms("ShellUniforms", plan_->block)}},
                            manner_);
  }

  void report(const std::any& plan, Readback& readback) override {
    readback.count("stroke_tiles", std::any_cast<const ShellPlan&>(plan).strokes.tiles.size());
  }

 private:
  GpuState& gpu_;
  std::optional<LatticePass> lattice_;
  std::string place_;
  StrokeList::Manner manner_;
  const ShellPlan* plan_ = nullptr;
};

}  // namespace

void ShellPlan::add_layer(const Moment& moment, double spacing, glm::dvec2 size, float opacity, BrushRange brushes) {
  const glsl::StrokeLook& hand = moment.look.strokes;
  StrokeLayer layer{plain_layer(static_cast<float>(spacing), opacity),
                    {.first_brush = brushes.first,
                     .brush_count = brushes.count,
                     .direction = glsl::kFixedAngle,
                     .angle = 0,
                     .half_size = size * spacing / 2.0}};
  layer.reach =
      static_cast<float>(spacing * (glm::length(size * glm::dvec2(0.5, 1)) * (1 + hand.size_jitter) + hand.boil));
  layer.lead = hand.fade / 2;
  block.handling[strokes.layers.size()] = layer.plain;
  strokes.layers.push_back(layer);
}

SubjectPlan finish_shell(ShellPlan plan, double lift_m) {
  if (plan.block.strength <= 0 || !plan.view.station) return {std::move(plan)};
  const Globe globe = plan.view.station->globe;
  LatticePlan& strokes = plan.strokes;
  strokes.origins = {plan.view.origin_of(0), plan.view.origin_of(1)};
  for (int index = 0; index < std::ssize(strokes.layers); ++index) {
    const StrokeLayer& layer = strokes.layers[static_cast<std::size_t>(index)];
    const ShellWalk walk{plan, globe, Frustum(plan.view, layer.reach), layer.spacing * std::exp2(-layer.lead), lift_m};
    const double sparsest = glsl::shell_spacing(walk.spacing, plan.view.pose.span_at(plan.block.distances.y), 0.5, 0,
                                                plan.block.least_facing);
    const int top =
        static_cast<int>(std::ceil(std::log2(std::max(sparsest * pow2(glsl::kStrokeLife), globe.seam() / kTileCells))));
    for (int chart = 0; chart < kCharts; ++chart) {
      const double side = Tile{top}.side();
      const glm::ivec2 first(glm::floor((globe.middle_of(chart) - globe.seam()) / side));
      for_each_cell({3, 3}, [&](int x, int y) { walk.visit({top, first.x + x, first.y + y, index, 0, chart}); });
    }
  }
  strokes.sequences.push_back(layered_sequence(strokes.tiles));
  const double count = strokes_to_cover(strokes.layers, plan.view.area());
  return {std::move(plan), count};
}

std::unique_ptr<SubjectPasses> open_shell(GpuState& gpu, const std::string& place, StrokeList::Manner manner) {
  return std::make_unique<ShellPasses>(gpu, place, manner);
}

}  // namespace pleinair
