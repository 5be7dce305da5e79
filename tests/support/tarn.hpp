#pragma once

#include "support/studio.hpp"

namespace pleinair::testing {

/// A lake at 100 m, with a bare, conical island in its middle, on land 8 km square. It has no clouds or plants.
struct Tarn {
  static constexpr double kLevel = 100;
  static constexpr double kPeak = 900;
  /// Over the water south of the island, and facing it.
  static constexpr const char* kAfloat =
      "keys: [{frame: 1, position: [0, -3200, 130], pitch: 4, vfov: 50}, {frame: 48}]";

  Folder folder;

  Tarn();

  [[nodiscard]] std::unique_ptr<Shot> shot(const std::vector<std::string>& assignments = {},
                                           const std::string& camera = kAfloat) const;
  /// Frame 1 as an EXR holds it.
  [[nodiscard]] Image picture(const std::vector<std::string>& assignments = {},
                              const std::string& camera = kAfloat) const;
  void check_changes(const std::vector<std::string>& base, const std::vector<std::string>& changes,
                     const std::string& camera = kAfloat) const;
};

/// An assignment's value that goes evenly from one number on frame 1 to another on the last frame.
std::string keyed(double first, double last, int frames);

}  // namespace pleinair::testing
