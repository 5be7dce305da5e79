#pragma once

#include "subjects/drawings/drawing.hpp"

namespace pleinair {

/// The scene's drawn sequences. Thread-safe.
class Drawings {
 public:
  explicit Drawings(const Drawing::Setup& setup);

  [[nodiscard]] const std::deque<Drawing>& all() const { return drawings_; }

  /// Those that show in a picture, from far to near. `shown` is the frame whose world it shows.
  [[nodiscard]] std::vector<Card> cards(int frame, double time, int shown, const View& view, const Look& look) const;

 private:
  /// False if it is not in front of the camera.
  bool stand(Card& card, const Drawing& drawing, const Setting& keys, double time, const View& view,
             const Look& look) const;

  const Terrain* terrain_;
  double aspect_;
  /// Room for a walk cycle, and for cels that are held while frames are planned side by side.
  LruCache cels_{std::size_t{96} << 20U};
  std::deque<Drawing> drawings_;
};

/// The painter lays in the cards themselves. This subject has their shadows and their labels.
std::unique_ptr<Subject> make_drawings(const Stage& stage);

}  // namespace pleinair
