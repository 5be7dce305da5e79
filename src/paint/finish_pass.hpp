#pragma once

#include "paint/canvas.hpp"
#include "paint/request.hpp"

namespace pleinair {

/// What a picture or a plate is finished from.
struct Unfinished {
  const Texture& paint;
  /// These two are the whole picture's, also for a plate.
  const Texture& whole;
  const Texture& relief;
  /// Null where there is none.
  const Texture* ink;
};

/// The last steps of a picture: backdrop, relief and ink, then the drawings.
class FinishPass {
 public:
  explicit FinishPass(GpuState& gpu) : gpu_(gpu) {}

  /// Over the first backdrop that one of the subjects has. A plate is given no subjects.
  void finish(const Unfinished& layers, const Look& look, const AllPasses& subjects, const Canvas& target);

  /// `nearer` is the part of the picture in front of the card; null for one that is laid over the frame.
  void insert(const Card& card, const Texture* nearer, const Canvas& target);

 private:
  const Texture& texture_of(const std::shared_ptr<const Picture>& picture);

  GpuState& gpu_;
  std::map<std::weak_ptr<const Picture>, Texture, std::owner_less<>> drawings_;
};

Texture filtered_texture(std::string_view label, const Picture& picture, GLint wrap);

}  // namespace pleinair
