// Which clouds there are at a moment, and where.
#pragma once

#include "subjects/clouds/shapes.hpp"
#include "subjects/stage.hpp"

namespace pleinair {

/// One cloud in the world.
struct WorldCloud {
  const CloudShape* shape;
  int kind;
  std::uint32_t identity;
  /// The middle of its base.
  glm::dvec3 foot;
  double width;
  /// Multiplies its heights.
  double stretch;
  /// The cosine and the sine of its turn about the upright.
  glm::dvec2 turn;
  /// How far it has formed, from 0 to 1.
  double presence;

  [[nodiscard]] glm::dvec3 turned(glm::dvec3 way) const {
    return {turn.x * way.x - turn.y * way.y, turn.y * way.x + turn.x * way.y, way.z};
  }
  [[nodiscard]] glm::dvec3 to_world(glm::dvec3 point) const {
    return foot + turned(point * glm::dvec3(1, 1, stretch)) * width;
  }
  [[nodiscard]] glm::dvec3 to_shape(glm::dvec3 world) const {
    const glm::dvec3 offset = (world - foot) / width;
    return {turn.x * offset.x + turn.y * offset.y, turn.x * offset.y - turn.y * offset.x, offset.z / stretch};
  }
  /// How near the line between two points in the world comes to the middle of a lobe, in its radii, and how high
  /// above the base it is there, in widths.
  [[nodiscard]] glm::dvec2 passing(const glsl::Puff& lobe, glm::dvec3 from, glm::dvec3 to) const;
  [[nodiscard]] bool has_body() const { return kind <= glsl::kSheet; }
};

/// An endless layer of one kind, with at most one cloud in each cell of a grid that drifts.
struct Deck {
  int kind;
  double cover;
  double base;
  double cell;
  /// Its clouds are painted out to this many metres from the camera.
  double range;
  /// How far it has drifted.
  glm::dvec2 drift;

  /// Toward the end of its range a cloud flattens, and then melts away.
  [[nodiscard]] WorldCloud as_seen(WorldCloud cloud, glm::dvec3 eye) const {
    const double far = glm::distance(cloud.foot, eye) / range;
    cloud.presence *= 1 - glm::smoothstep(0.75, 1.0, far);
    cloud.stretch *= 1 - 0.5 * glm::smoothstep(0.2, 0.85, far);
    return cloud;
  }
};

class Weather {
 public:
  /// The stage's sky is a painted one. Over a round world, all places are as a view from `eye` on the map has them.
  /// Without it they stay on the map.
  Weather(const Stage& stage, double time, std::optional<glm::dvec3> eye = std::nullopt);

  /// In the order that they are painted. Those with no cover are there too.
  [[nodiscard]] const std::array<Deck, glsl::kCloudKinds>& decks() const { return decks_; }
  [[nodiscard]] const Deck& deck(int kind) const { return *std::ranges::find(decks_, kind, &Deck::kind); }
  [[nodiscard]] const std::vector<WorldCloud>& placed() const { return placed_; }

  /// At least all of the deck's clouds that reach within a distance of a spot, in an order that never changes.
  [[nodiscard]] std::vector<WorldCloud> around(const Deck& deck, glm::dvec2 spot, double metres) const;
  /// The same for all clouds that have bodies.
  [[nodiscard]] std::vector<WorldCloud> solid_around(glm::dvec2 spot, double metres) const;

  /// From a drift on the map to one of its clouds.
  [[nodiscard]] glm::dvec2 off_map(glm::dvec2 way) const;

  /// The height of the land's middle.
  [[nodiscard]] double ground() const { return ground_; }

 private:
  [[nodiscard]] std::optional<WorldCloud> in_cell(const Deck& deck, glm::ivec2 cell) const;
  void place(const Setting& item, const Terrain* terrain);
  [[nodiscard]] std::vector<WorldCloud> on_map_around(const Deck& deck, glm::dvec2 spot, double metres) const;
  [[nodiscard]] WorldCloud bent(WorldCloud cloud) const;

  std::array<Deck, glsl::kCloudKinds> decks_{};
  std::optional<View> view_;
  std::vector<WorldCloud> placed_;
  std::vector<WorldCloud> placed_on_map_;
  std::uint32_t seed_;
  double size_;
  double stretch_;
  double ground_ = 0;
};

}  // namespace pleinair
