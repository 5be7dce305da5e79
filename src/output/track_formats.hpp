// Tracks as the text of each kind of file.
#pragma once

#include <glm/glm.hpp>
#include <string>
#include <vector>

namespace pleinair {

struct Glimpse {
  int frame = 0;
  /// From the picture's top left corner, so that the first pixel's centre is (0.5, 0.5).
  glm::dvec2 pixel{0};
  double pixels_per_metre = 0;
  double depth = 0;
  bool in_frame = false;
  bool visible = false;
  /// Of a card: the file that it shows, from the tracks' folder, and the plate that holds it, from 1.
  std::string file{};
  double opacity = 1;
  int plate = 1;
};

struct PointTrack {
  std::string name;
  /// In the world, on the shot's first frame.
  glm::dvec3 position{0};
  std::vector<Glimpse> glimpses;
  /// Of a layer that is pinned to it: the pixel of its own that goes there, from its top left corner, its height in
  /// pixels, and how many of those stand for a metre.
  glm::dvec2 anchor{0};
  double rows = 0;
  std::string role = {};
  double own_pixels_per_metre = 1;
};

struct TrackSheet {
  glm::ivec2 size;
  double fps;
  int first_frame;
  std::vector<PointTrack> tracks;
};

std::string tracks_as_csv(const TrackSheet& sheet);
std::string tracks_as_json(const TrackSheet& sheet);
/// A Transform node for each.
std::string tracks_for_nuke(const TrackSheet& sheet);
/// Keyframes for one layer.
std::string track_for_after_effects(const TrackSheet& sheet, const PointTrack& track);

/// Fit for a file's name or a node's.
std::vector<std::string> plain_track_names(const TrackSheet& sheet);

}  // namespace pleinair
