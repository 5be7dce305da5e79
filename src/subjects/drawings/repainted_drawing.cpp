#include "subjects/drawings/repainted_drawing.hpp"

#include "subjects/picture/repainting.hpp"

namespace pleinair {
namespace {

/// Enough for the brush's marks, however coarse the drawing is.
glm::ivec2 easel_pixels(glm::ivec2 drawing, double rows_on_frame) {
  constexpr double kLongestSide = 4096;
  const double scale =
      std::min(std::max(rows_on_frame / drawing.y, 1.0), kLongestSide / std::max(drawing.x, drawing.y));
  return glm::max(glm::ivec2(glm::round(glm::dvec2(drawing) * scale)), 1);
}

}  // namespace

RepaintedDrawing::RepaintedDrawing(const Footage& footage, double share, const Scene& scene, const BrushSet& brushes)
    : scene_(scene), brushes_(brushes), pixels_(easel_pixels(footage.size, share * scene.image_size().y)) {
  // Guard: with larger strokes than this, nothing of a figure would be left.
  constexpr double kLargestStrokes = 3;
  const Setting size = footage.keys["repaint_size"];
  const double scale = size.is_auto() ? std::clamp(1 / share, 0.5, kLargestStrokes) : size.number();
  subjects_.push_back(
      make_repainting({footage, MotionSource(), nullptr, pixels_, static_cast<float>(scale)}, scene, brushes));
}

std::shared_ptr<const Painting> RepaintedDrawing::painting(int drawing, int frame, int elapsed) const {
  const Setting keys = scene_.at(frame);
  Look look = read_look(keys, {}, elapsed);
  Digest name;
  name.add(drawing)
      .add(look.strokes.boil > 0 ? look.strokes.boil_step : 0)
      .add(keys["style"].has_keyframes() ? frame : 0);
  const std::scoped_lock lock(mutex_);
  std::erase_if(paintings_, [](const auto& entry) { return entry.second.expired(); });
  if (auto known = paintings_[name.hex()].lock()) return known;

  const View view = view_from(Pose(), glm::dvec2(pixels_) / (2.0 * pixels_.y), nullptr, 0);
  const double time = drawing;
  subjects_.front()->temper(look, view.pose, time);
  Exposure exposure{.view = view, .look = look, .farthest_m = 1, .plans = {}, .cuts = {}, .cards = {}};
  exposure.plans.push_back(subjects_.front()->plan({time, time, time, keys, view, look, brushes_, {}}));
  last_ =
      std::make_shared<const Painting>(Painting{subjects_, pixels_, {std::move(exposure), {}, view.pose, view.pose}});
  paintings_[name.hex()] = last_;
  return last_;
}

}  // namespace pleinair
