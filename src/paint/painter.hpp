#pragma once

#include <deque>

#include "paint/aov_pass.hpp"
#include "paint/easel.hpp"
#include "paint/finish_pass.hpp"
#include "paint/ink_pass.hpp"
#include "paint/mirror_pass.hpp"
#include "paint/readback.hpp"

namespace pleinair {

/// What every frame of a shot is made of.
struct FrameLayout {
  /// With overscan.
  glm::ivec2 pixels;
  std::vector<Aov> aovs;
  /// Between plates.
  std::size_t cuts;
};

/// Paints subjects in a GL context, which must be current. A frame depends on its request alone, never on those before
/// it.
class Painter {
 public:
  /// Later subjects' strokes go over earlier ones'. With `timed`, each pass is timed for the frame's stats. The context
  /// and the brushes must outlive it.
  Painter(const Context& context, const Subjects& subjects, const BrushAtlas& brushes, const FrameLayout& layout,
          bool timed);

  /// Issues a frame's commands and returns without waiting for them.
  void submit(const FrameRequest& request);

  /// The oldest submitted frame. Given one that has served, it spares this thread the cost of fresh memory.
  void collect(RenderedFrame& frame);

  [[nodiscard]] std::size_t in_flight() const { return in_flight_.size(); }

  void prefetch(const FrameRequest& coming, const FrameRequest& current);

 private:
  void paint_picture(const Exposure& exposure, const FrameRequest& request);
  void paint_strokes();
  void paint_nearer_than(double depth, const Look& look, const Canvas& target);
  void cut_holes(double nearer_than, const Canvas& target);
  void paint_cards(const Exposure& exposure);
  void insert_cards(const Exposure& exposure);
  void paint_blurred(const FrameRequest& request);
  void start_readback(const FrameRequest& request, std::size_t pictures);

  Easel easel_;
  bool timed_;
  bool software_;
  bool has_holes_;
  glm::ivec2 pixels_;
  GpuState gpu_;
  AllPasses subjects_;
  /// Colour and relief.
  Canvas canvas_;
  Canvas picture_;
  std::vector<Canvas> nearer_;
  std::optional<Canvas> cut_paint_;
  std::optional<Canvas> before_card_;
  BodyPass bodies_;
  PaintPass paint_;
  InkPass ink_;
  FinishPass finish_;
  std::optional<MirrorPass> mirrors_;
  std::optional<AovPass> aovs_;
  Buffer tally_{"tally"};
  std::deque<Readback> in_flight_;
  std::vector<Readback> spare_;

  // Of the picture being drawn.
  PassTimer timer_{false, false};
  /// All but a backdrop's.
  StrokeLists strokes_;
  const Texture* inked_ = nullptr;
};

}  // namespace pleinair
