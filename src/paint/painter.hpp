#pragma once

#include <list>

#include "paint/aov_pass.hpp"
#include "paint/matte_pass.hpp"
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
  /// Whether each plate is painted as if the nearer ones were not there.
  bool complete = false;

  /// Of a RenderedFrame's pixels.
  [[nodiscard]] std::size_t bytes() const;
};

/// Paints subjects in a GL context, which must be current. A frame depends on its request alone, never on those before
/// it.
class Painter {
 public:
  /// Later subjects' strokes go over earlier ones'. With `timed`, each pass is timed for the frame's stats. The context
  /// and the brushes must outlive it.
  Painter(const Context& context, const Subjects& subjects, const BrushAtlas& brushes, const FrameLayout& layout,
          bool timed);

  /// Sets the driver compiling all the programs of a frame side by side, where it would otherwise meet them one by one.
  static void rehearse(const Context& context, const Subjects& subjects, const BrushAtlas& brushes, FrameLayout layout,
                       const FrameRequest& request);

  /// Issues a frame's commands and returns without waiting for them.
  void submit(const FrameRequest& request);

  /// The oldest submitted frame. Its pixels lie where the GPU wrote them, so any thread may read them for as long as
  /// the painter lives, and no longer.
  RenderedFrame collect();

  [[nodiscard]] std::size_t in_flight() const { return in_flight_.size(); }

  void prefetch(const FrameRequest& coming, const FrameRequest& current);

 private:
  /// What one of a frame's exposures is painted for.
  struct Duty {
    bool aovs;
    /// Its weight in the mattes, or 0, and whether it is their first.
    float mattes;
    bool first;
    bool plates;
  };

  void paint_frame(const FrameRequest& request);
  void paint_exposure(const Exposure& exposure, const FrameRequest& request, const Duty& duty);
  /// With a plate for each of its first cuts.
  void paint_picture(const Exposure& exposure, const FrameRequest& request, const Canvas& target,
                     std::span<const Canvas> plates, BodyPass::ForAovs wanted);
  void insert_cards(const Exposure& exposure, const Canvas& target, std::span<const Canvas> plates);
  void paint_aovs(const Exposure& exposure, const Duty& duty);
  void paint_blurred(const FrameRequest& request);
  void start_readback(const FrameRequest& request, std::size_t pictures);

  bool timed_;
  bool software_;
  FrameLayout layout_;
  GpuState gpu_;
  AllPasses subjects_;
  /// Colour and relief.
  Canvas canvas_;
  Canvas picture_;
  /// As in a RenderedFrame.
  std::vector<Canvas> nearer_;
  std::vector<Canvas> beyond_;
  BodyPass bodies_;
  PaintPass paint_;
  InkPass ink_;
  FinishPass finish_;
  CutPass cuts_;
  CardPass cards_;
  std::optional<MirrorPass> mirrors_;
  std::optional<AovPass> aovs_;
  std::optional<MattePass> mattes_;
  Buffer tally_{"tally"};
  std::list<Readback> in_flight_;
  std::list<Readback> collected_;

  // Of the picture being drawn.
  PassTimer timer_{false, false};
  PlacedStrokes strokes_;
  const Texture* inked_ = nullptr;
};

}  // namespace pleinair
