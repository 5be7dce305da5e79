#include "camera/fly_through.hpp"

#include <limits>

namespace pleinair {
namespace {

constexpr int kSurveySide = 64;
constexpr int kLastFrame = 96;
constexpr double kSweep = 16;
constexpr double kCloseIn = 0.16;

/// The terrain at a level coarse enough to search quickly.
struct Survey {
  const Terrain& terrain;
  glm::dvec2 extent = terrain.grid().extent_m();
  double size = std::min(std::sqrt(extent.x * extent.y), 2 * std::min(extent.x, extent.y));
  double level = std::max(0.0, std::floor(std::log2(size / terrain.cell_m() / 256)));

  [[nodiscard]] double height(glm::dvec2 at) const { return terrain.height_at(at, level); }

  /// 0 at the centre and 1 on the edge.
  [[nodiscard]] double outwardness(glm::dvec2 at) const {
    return 2 * std::max(std::abs(at.x) / extent.x, std::abs(at.y) / extent.y);
  }
};

glm::dvec2 toward(double bearing) { return glm::dvec2(direction_from(bearing, 0)); }

struct Subject {
  glm::dvec3 top{0};
  /// Over the ground around it.
  double rise = 0;
};

Subject find_subject(const Survey& land) {
  Subject best{{0, 0, land.height({0, 0})}};
  double best_score = 0;
  for_each_cell({kSurveySide, kSurveySide}, [&](int x, int y) {
    const glm::dvec2 at = ((glm::dvec2(x, y) + 0.5) / static_cast<double>(kSurveySide) - 0.5) * land.extent;
    double around = 0;
    for (int bearing = 0; bearing < 360; bearing += 45)
      around += land.height(at + 0.14 * land.size * toward(bearing)) / 8;
    const double rise = land.height(at) - around;
    const double score =
        (rise + 0.35 * (land.height(at) - land.terrain.shape().lowest)) * (1 - 0.7 * std::pow(land.outwardness(at), 3));
    if (score <= best_score) return;
    best = {{at, land.height(at)}, std::max(rise, 0.0)};
    best_score = score;
  });
  // A mountain that fills the DEM rises over more than the ring around its top.
  const double mean = land.terrain.relief().summary().mean * land.terrain.shape().exaggeration;
  best.rise = std::clamp(0.7 * (best.top.z - mean), best.rise, 1.6 * best.rise);
  return best;
}

struct Approach {
  double bearing = 0;
  double distance = 0;
  double altitude = 0;
  double score = std::numeric_limits<double>::lowest();

  /// `share` runs from 0 to 1 over the shot.
  [[nodiscard]] glm::dvec2 spot(const Subject& subject, double share) const {
    return glm::dvec2(subject.top) + distance * (1 - kCloseIn * share) * toward(bearing + kSweep * (share - 0.5));
  }
};

Approach judge(const Survey& land, const Subject& subject, Approach approach, std::optional<double> sun_azimuth) {
  const double clearance = 0.05 * approach.distance;
  double foreground = 0;
  double outside = 0;
  // Gentle land needs a higher eye, or it is all horizon.
  approach.altitude = subject.top.z - subject.rise + std::max(0.62 * subject.rise, 0.1 * approach.distance);
  for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
    const glm::dvec2 eye = approach.spot(subject, share);
    outside = std::max(outside, land.outwardness(eye) - 0.95);
    for (int step = 0; step <= 12; ++step) {
      const double along = step / 20.0;
      const double ground = land.height(glm::mix(eye, glm::dvec2(subject.top), along));
      const double sight_line = std::lerp(0.0, subject.top.z - 0.5 * subject.rise, along);
      approach.altitude = std::max(approach.altitude, (ground + clearance * (1 - along) - sight_line) / (1 - along));
      foreground += ground / 65;
    }
  }
  const double scale = std::max(subject.rise, 0.01 * approach.distance);
  const double behind = land.outwardness(glm::dvec2(subject.top) - 0.6 * approach.distance * toward(approach.bearing));
  approach.score =
      (2 * subject.top.z - foreground - approach.altitude) / scale - 12 * outside - 1.5 * std::max(0.0, behind - 0.8);
  if (sun_azimuth)
    approach.score -= std::abs(std::abs(std::remainder(*sun_azimuth - approach.bearing, 360.0)) - 70) / 50;
  return approach;
}

}  // namespace

FlyThrough suggest_fly_through(const Terrain& terrain, std::optional<double> sun_azimuth) {
  const Survey land{terrain};
  const Subject subject = find_subject(land);
  const double distance = std::clamp(7.5 * subject.rise, 0.14 * land.size, 0.62 * land.size);
  Approach best;
  for (int bearing = 0; bearing < 360; bearing += 10) {
    const Approach candidate = judge(land, subject, {static_cast<double>(bearing), distance}, sun_azimuth);
    if (candidate.score > best.score) best = candidate;
  }

  // The subject's top stands a little above the middle, and to one side.
  const glm::dvec3 target(glm::dvec2(subject.top) + 0.07 * distance * toward(best.bearing + 90),
                          subject.top.z - 0.105 * distance);
  const auto rounded = [&](double metres) {
    return distance > 2000 ? fmt::format("{:.0f}", metres) : fmt::format("{:.2f}", metres);
  };
  const auto point = [&](glm::dvec3 at) {
    return fmt::format("[{}, {}, {}]", rounded(at.x), rounded(at.y), rounded(at.z));
  };
  std::string yaml = fmt::format(
      "# Metres: x east and y north of the DEM's centre, z elevation. `pleinair schema camera --markdown` lists every "
      "key.\n"
      "version: 1\nfps: 24\nclearance: {}  # lifts the camera wherever it would come closer to the ground\nkeys:\n",
      rounded(0.02 * distance));
  for (const int frame : {1, 32, 64, kLastFrame}) {
    yaml += fmt::format("  - {{frame: {}, position: {}, look_at: {}{}}}\n", frame,
                        point({best.spot(subject, (frame - 1.0) / (kLastFrame - 1)), best.altitude}), point(target),
                        frame == 1 ? ", vfov: 32" : "");
  }
  // Of the two sides, the one nearer to where the sun really stands.
  const auto center = terrain.grid().center_lon_lat();
  const double noon = center && center->y < 0 ? 0 : 180;
  const double side = std::remainder(noon - best.bearing, 360.0) > 0 ? 72 : -72;
  return {yaml, sun_azimuth.value_or(std::fmod(best.bearing + side + 360, 360.0))};
}

}  // namespace pleinair
