// The shares and the angles here are taste.
#include "camera/scout/moves.hpp"

#include "core/math.hpp"

namespace pleinair {
namespace {

constexpr int kMoveFrames = 144;

struct MoveKey {
  glm::dvec3 eye;
  double heading;
  double pitch;
};

double elevation_of(glm::dvec3 way) { return glm::degrees(std::atan2(way.z, std::hypot(way.x, way.y))); }

/// The subject stays about where the composition has it.
MoveKey key_from(const Composition& view, glm::dvec3 eye) {
  const glm::dvec3 before = view.subject - view.eye;
  const glm::dvec3 now = view.subject - eye;
  return {eye, view.heading + std::remainder(azimuth_of(now) - azimuth_of(before), 360.0),
          view.pitch + 0.8 * (elevation_of(now) - elevation_of(before))};
}

/// Raises a whole path by as little as clears the ground along it, most where the ground asks for it.
void clear_ground(const Survey& land, std::vector<glm::dvec3>& eyes) {
  for (std::size_t i = 1; i < eyes.size(); ++i) {
    double lacking = 0;
    for (int step = 0; step <= 16; ++step) {
      const glm::dvec3 at = glm::mix(eyes[i - 1], eyes[i], step / 16.0);
      lacking = std::max(lacking, land.height(at) + 0.8 * flying_height(land) - at.z);
    }
    eyes[i - 1].z += lacking;
    eyes[i].z += lacking;
  }
}

/// The mean score of its pictures, less for each in which the subject is lost.
double judge_path(const Survey& land, const Composition& view, const std::vector<glm::dvec3>& eyes) {
  double score = 0;
  for (const glm::dvec3 eye : eyes) {
    const auto column = static_cast<int>(std::lround(key_from(view, eye).heading / Panorama::kColumnDegrees));
    const bool seen = land.in_sight(eye, view.subject + glm::dvec3(0, 0, 0.01 * view.distance()));
    score += land.holds(eye) ? compose(land, Panorama(land, eye), column).score - (seen ? 0 : 2) : -3;
  }
  return score / static_cast<double>(eyes.size());
}

std::vector<glm::dvec3> best_path(const Survey& land, const Composition& view,
                                  std::vector<std::vector<glm::dvec3>> paths) {
  std::vector<double> scores;
  for (std::vector<glm::dvec3>& path : paths) {
    clear_ground(land, path);
    scores.push_back(judge_path(land, view, path));
  }
  return paths[static_cast<std::size_t>(std::ranges::max_element(scores) - scores.begin())];
}

/// Toward the subject and past it to one side, on a curve, so that near ground slides over the distance.
std::vector<glm::dvec3> flyover_path(const Survey& land, const Composition& view) {
  const double length = std::min(0.36 * view.distance(), 40 * (view.eye.z - land.height(view.eye)));
  std::vector<std::vector<glm::dvec3>> paths;
  for (const double aside : {-55.0, -32.0, 32.0, 55.0}) {
    for (const double first : {-0.7, -0.35, 0.0}) {
      std::vector<glm::dvec3>& path = paths.emplace_back();
      for (int key = 0; key < 4; ++key) {
        const double along = first + key / 3.0;
        path.push_back(view.eye + direction_from(view.heading + aside * (1 + 0.35 * along), 0) * length * along);
      }
    }
  }
  return best_path(land, view, std::move(paths));
}

std::vector<glm::dvec3> orbit_path(const Survey& land, const Composition& view) {
  constexpr double kSweep = 60;
  const glm::dvec3 out = view.eye - view.subject;
  std::vector<std::vector<glm::dvec3>> paths;
  for (const double first : {-1.0, -0.75, -0.5, -0.25, 0.0}) {
    std::vector<glm::dvec3>& path = paths.emplace_back();
    for (int key = 0; key <= 4; ++key) {
      const glm::dvec3 way = direction_from(azimuth_of(out) + kSweep * (first + key / 4.0), 0);
      path.push_back(view.subject + way * std::hypot(out.x, out.y) + glm::dvec3(0, 0, out.z));
    }
    // It is level, or the subject would bob.
    clear_ground(land, path);
    const double altitude = std::ranges::max(path, {}, [](glm::dvec3 eye) { return eye.z; }).z;
    for (glm::dvec3& eye : path) eye.z = altitude;
  }
  return best_path(land, view, std::move(paths));
}

/// From low behind the nearest ground that hides the subject. Where none does, it starts by looking down.
std::vector<MoveKey> reveal_keys(const Survey& land, const Composition& view) {
  const auto low_over = [&](glm::dvec3 at) {
    return glm::dvec3(at.x, at.y, land.height(at) + 0.8 * flying_height(land));
  };
  const glm::dvec3 ahead = direction_from(view.heading, 0);
  glm::dvec3 start = low_over(view.eye - ahead * 0.12 * view.distance());
  bool hidden = false;
  for (int step = 2; step <= 8 && !hidden; ++step) {
    for (const double aside : {0.0, -30.0, 30.0, -60.0, 60.0}) {
      const glm::dvec3 eye =
          low_over(view.eye - direction_from(view.heading + aside, 0) * (0.04 * step * view.distance()));
      if (hidden || !land.holds(eye) || land.in_sight(eye, view.subject)) continue;
      start = eye;
      hidden = true;
    }
  }
  std::vector<glm::dvec3> eyes = {start, glm::mix(start, view.eye, glm::dvec3(0.4, 0.4, 0.6)), view.eye};
  clear_ground(land, eyes);
  std::vector<MoveKey> keys = {key_from(view, start), key_from(view, eyes[1]), key_from(view, eyes[2])};
  const double lowered = hidden ? 6 : 26;
  keys[0].pitch -= lowered;
  keys[1].pitch -= 0.4 * lowered;
  return keys;
}

std::vector<MoveKey> keys_of(const Survey& land, const Composition& view, Move move) {
  if (move == Move::Reveal) return reveal_keys(land, view);
  if (move == Move::Stage) {
    const glm::dvec3 right = direction_from(view.heading + 90, 0);
    return {{view.eye - 1.5 * right, view.heading + 1, view.pitch},
            {view.eye + 1.5 * right, view.heading - 1, view.pitch}};
  }
  std::vector<MoveKey> keys;
  for (const glm::dvec3 eye : move == Move::Orbit ? orbit_path(land, view) : flyover_path(land, view))
    keys.push_back(key_from(view, eye));
  return keys;
}

}  // namespace

std::string camera_for(const Survey& land, const Composition& view, Move move) {
  std::string yaml =
      "# Metres: x east and y north of the DEM's centre, z elevation. `pleinair schema camera --markdown` lists every "
      "key.\nversion: 1\nfps: 24\n";
  if (move != Move::Stage) {
    yaml += fmt::format("clearance: {:.3g}  # lifts the camera wherever it would come closer to the ground\n",
                        std::min(0.2 * flying_height(land), 999.0));
  }
  yaml += "keys:\n";
  const std::vector<MoveKey> keys = keys_of(land, view, move);
  for (std::size_t i = 0; i < keys.size(); ++i) {
    const MoveKey& key = keys[i];
    const std::string position =
        move == Move::Stage
            ? fmt::format("{{x: {:.2f}, y: {:.2f}, above_ground: {}}}", key.eye.x, key.eye.y, kEyeHeight)
            : fmt::format("[{:.1f}, {:.1f}, {:.1f}]", key.eye.x, key.eye.y, key.eye.z);
    const bool settles = move == Move::Reveal && i + 1 == keys.size();
    yaml += fmt::format("  - {{frame: {}, position: {}, heading: {:.1f}, pitch: {:.1f}{}{}}}\n",
                        1 + (kMoveFrames - 1) * i / (keys.size() - 1), position, key.heading, key.pitch,
                        i == 0 ? fmt::format(", vfov: {}", Composition::kVfov) : "", settles ? ", ease: in" : "");
  }
  return yaml;
}

}  // namespace pleinair
