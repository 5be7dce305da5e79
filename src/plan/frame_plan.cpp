#include "plan/frame_plan.hpp"

#include "core/limits.hpp"
#include "plan/stroke_order.hpp"
#include "plan/tile_selection.hpp"

namespace pleinair {

FramePlan plan_frame(const Scene& scene, const Terrain& terrain, const Pose& pose, double time) {
  const Setting settings = scene.at(time);
  const Setting style = settings["style"];
  FramePlan plan{.time = time,
                 .view = make_view(scene, terrain, pose, time),
                 .land = {land_layers(settings)},
                 .sky = {sky_layers(settings)}};

  const double area = 4 * plan.view.half_extent.x * plan.view.half_extent.y;
  if (const double count = strokes_to_cover(plan.land.layers, area) + strokes_to_cover(plan.sky.layers, area);
      count > limits::kStrokesPerFrame) {
    style.location().fail(
        "these layers need {:.0f} strokes a frame, past the limit of {:.0f}; raise their spacing or style.strokes.size",
        count, limits::kStrokesPerFrame);
  }
  select_land_tiles(plan, terrain);
  select_sky_tiles(plan);

  if (style["order"].is("layered")) {
    plan.land.sequences.push_back(layered_sequence(plan.land.tiles));
  } else {
    int zone = 0;
    for (const double weight : zone_weights(pose, style["strokes"]["zone_blend"].number())) {
      if (weight > 0)
        plan.land.sequences.emplace_back(scan_sequence(plan.land.tiles, scan_order_of_zone(zone))).weight = weight;
      ++zone;
    }
  }
  std::ranges::reverse(plan.sky.sequences.emplace_back(layered_sequence(plan.sky.tiles)).runs);
  return plan;
}

}  // namespace pleinair
