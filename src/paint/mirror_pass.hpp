#pragma once

#include "paint/body_pass.hpp"
#include "paint/card_pass.hpp"
#include "paint/finish_pass.hpp"
#include "paint/paint_pass.hpp"

namespace pleinair {

/// The camera's image in a level mirror, turned so that it is an ordinary camera. Its picture is the mirror's, upside
/// down, and a little wider.
View mirrored_view(const View& view, double height);

/// The scene's own colours, with no medium over them.
Look look_in_mirror(Look look);

/// Paints all subjects as each mirror shows them, small, before the picture itself.
class MirrorPass {
 public:
  MirrorPass(GpuState& gpu, const AllPasses& subjects, PaintPass& paint, FinishPass& finish, CardPass& cards,
             glm::ivec2 pixels);

  /// Shares what shaders/paint/mirror.glsl reads.
  void paint(const Exposure& exposure, const FrameRequest& request);

 private:
  void paint_one(const Exposure& mirrored, const FrameRequest& request, const Canvas& target);

  GpuState& gpu_;
  const AllPasses& subjects_;
  PaintPass& paint_;
  FinishPass& finish_;
  CardPass& cards_;
  glm::ivec2 pixels_;
  Canvas canvas_;
  BodyPass bodies_;
  std::vector<Canvas> pictures_;
};

}  // namespace pleinair
