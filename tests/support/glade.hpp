#pragma once

#include "subjects/nature/sowing.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

/// Level land 500 m up and 2 km square, with woods in its northern half and a meadow in its southern.
struct Glade {
  static constexpr double kElevation = 500;
  /// In the meadow, 60 m from the woods and facing them.
  static constexpr const char* kStanding = "keys: [{frame: 1, position: [0, -60, 501.7], pitch: 6}, {frame: 48}]";

  Folder folder;

  Glade();

  [[nodiscard]] std::unique_ptr<Shot> shot(const std::vector<std::string>& assignments = {},
                                           const std::string& camera = kStanding) const;
  /// Frame 1 as an EXR holds it.
  [[nodiscard]] Image picture(const std::vector<std::string>& assignments = {},
                              const std::string& camera = kStanding) const;
};

/// Assignments that leave nothing growing but these items of `nature.placed`.
std::vector<std::string> only_placed(const std::string& items, std::vector<std::string> others = {});

/// The wild plants of a stand whose feet lie in a rectangle.
std::vector<Plant> plants_in(const Shot& shot, Stand stand, glm::dvec2 low, glm::dvec2 high, double time = 1);

}  // namespace pleinair::testing
