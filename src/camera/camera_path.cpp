#include "camera/camera_path.hpp"

#include <memory>
#include <mutex>
#include <utility>

#include "camera/place.hpp"

namespace pleinair {
namespace {

/// Widens the shortfall, then averages it over no more than that width, so the lift is never too little.
class Lift {
 public:
  Lift(CameraPath path, const Terrain& terrain, double metres, Canopy canopy)
      : path_(std::move(path)),
        terrain_(terrain),
        metres_(metres),
        canopy_(std::move(canopy)),
        reach_(std::clamp(static_cast<int>(path_.fps * 0.75), 2, 48)) {}

  double at(double frame) {
    const std::scoped_lock lock(mutex_);
    const int whole = static_cast<int>(std::floor(frame));
    return frame == whole ? smoothed(whole) : std::lerp(smoothed(whole), smoothed(whole + 1), frame - whole);
  }

 private:
  double shortfall(int frame) {
    const auto [entry, fresh] = shortfalls_.try_emplace(std::clamp(frame, path_.first_frame, path_.last_frame));
    if (fresh) {
      const glm::dvec3 position = on_map(path_.at(entry->first).position, terrain_.globe());
      const double above_canopy = canopy_ ? canopy_(position, entry->first, metres_) : metres_;
      entry->second = std::max(
          0.0, metres_ - std::min(height_above_ground(*terrain_.at(entry->first), position, metres_), above_canopy));
    }
    return entry->second;
  }

  double smoothed(int frame) {
    std::vector<double> around;
    for (int offset = -2 * reach_; offset <= 2 * reach_; ++offset) around.push_back(shortfall(frame + offset));
    double sum = 0;
    double total = 0;
    const std::ptrdiff_t width = 2 * reach_ + 1;
    for (std::ptrdiff_t start = 0; start < width; ++start) {
      const double weight = 1 + std::cos(glm::pi<double>() * static_cast<double>(start - reach_) / (reach_ + 1));
      sum += weight * *std::max_element(around.begin() + start, around.begin() + start + width);
      total += weight;
    }
    return sum / total;
  }

  CameraPath path_;
  const Terrain& terrain_;
  double metres_;
  Canopy canopy_;
  int reach_;
  std::mutex mutex_;
  std::map<int, double> shortfalls_;
};

}  // namespace

double height_above_ground(const Ground& ground, glm::dvec3 position, double enough) {
  const Terrain& terrain = ground.terrain();
  if (!terrain.is_painted(glm::dvec2(position)) || position.z - ground.highest() > enough) return enough;
  const double rough = position.z - ground.height_at(glm::dvec2(position), 0);
  const double edits_doubt = ground.highest() - terrain.shape().ceiling + terrain.shape().floor - ground.lowest();
  if (std::abs(rough - enough) > terrain.cell_m() * terrain.shape().exaggeration + edits_doubt &&
      (rough > enough || enough == 0))
    return rough;
  return position.z - ground.height_at(glm::dvec2(position));
}

CameraPath path_through(std::map<int, Pose> poses, double fps) {
  CameraPath path{.fps = fps, .first_frame = poses.begin()->first, .last_frame = poses.rbegin()->first};
  path.pose = [shared = std::make_shared<const std::map<int, Pose>>(std::move(poses))](double frame, double lift) {
    const auto next = shared->upper_bound(static_cast<int>(std::floor(frame)));
    const auto previous = next == shared->begin() ? next : std::prev(next);
    const bool on_key = next == shared->end() || next == previous || frame == previous->first;
    Pose pose = on_key
                    ? previous->second
                    : mix(previous->second, next->second, (frame - previous->first) / (next->first - previous->first));
    pose.position.z += lift;
    return pose;
  };
  return path;
}

CameraPath bent_round(CameraPath path, const Globe* globe) {
  if (globe == nullptr) return path;
  path.pose = [inner = path.pose, globe = *globe](double frame, double lift) {
    Pose pose = inner(frame, lift);
    pose = pose.turned(globe.axes_at(pose.position));
    pose.position = globe.world_from_map(pose.position);
    return pose;
  };
  return path;
}

CameraPath with_clearance(CameraPath path, const Terrain& terrain, double metres, Canopy canopy) {
  path.pose = [inner = path.pose, needed = std::make_shared<Lift>(path, terrain, metres, std::move(canopy)),
               first = path.first_frame, last = path.last_frame](double frame, double lift) {
    return inner(frame, lift + needed->at(std::clamp<double>(frame, first, last)));
  };
  return path;
}

std::vector<int> frames_under_ground(const CameraPath& path, const Terrain& terrain, const std::vector<int>& frames) {
  std::vector<int> buried;
  std::ranges::copy_if(frames, std::back_inserter(buried), [&](int frame) {
    return height_above_ground(*terrain.at(frame), on_map(path.at(frame).position, terrain.globe()), 0) < -1e-6;
  });
  return buried;
}

}  // namespace pleinair
