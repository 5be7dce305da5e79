#pragma once

#include <deque>

#include "render/aov_pass.hpp"
#include "render/finish_pass.hpp"
#include "render/gpu_cache.hpp"
#include "render/ink_pass.hpp"
#include "render/readback.hpp"

namespace pleinair {

/// What a renderer paints with. All of it must outlive the renderer.
struct Materials {
  const Scene& scene;
  const Terrain& terrain;
  const BrushAtlas& brushes;
  /// The user's sky, or null.
  const Picture* sky = nullptr;
};

/// Draws frames in a GL context, which must be current. A frame depends on its request alone, never on those before it.
class Renderer {
 public:
  /// With `timed`, each pass is timed for the frame's stats.
  Renderer(const Context& context, const Materials& materials, bool timed);

  /// Issues a frame's commands and returns without waiting for them.
  void submit(const FrameRequest& request);

  /// The oldest submitted frame. Given one that has served, it spares this thread the cost of fresh memory.
  void collect(RenderedFrame& frame);

  [[nodiscard]] std::size_t in_flight() const { return in_flight_.size(); }

  void prefetch(const FrameRequest& coming, const FrameRequest& current) {
    cache_.prefetch(coming.now.plan, current.now.plan);
  }

 private:
  void set_up(const FramePlan& plan, int frame);
  void paint_picture(const Exposure& exposure, int frame);
  void paint_nearer_than(double depth, const Canvas& target);
  void insert_cards(const Exposure& exposure);
  void paint_blurred(const FrameRequest& request);

  Materials materials_;
  bool timed_;
  bool software_;
  glm::ivec2 pixels_;
  GpuState gpu_;
  GpuCache cache_;
  /// Colour and relief.
  Canvas canvas_;
  Canvas picture_;
  std::vector<Canvas> nearer_;
  std::optional<Canvas> cut_paint_;
  std::optional<Canvas> before_card_;
  GroundPass ground_;
  PlacePass place_;
  PaintPass paint_;
  InkPass ink_;
  FinishPass finish_;
  std::optional<AovPass> aovs_;
  Buffer view_{"view uniforms"};
  Buffer look_{"look uniforms"};
  Buffer tally_{"tally"};
  std::deque<Readback> in_flight_;
  std::vector<Readback> spare_;

  // Of the picture being drawn.
  PassTimer timer_{false, false};
  int depth_tile_ = 1;
  const PlacedStrokes* strokes_ = nullptr;
  const Texture* inked_ = nullptr;
};

}  // namespace pleinair
