#include "camera/follow.hpp"

#include "camera/smooth_path.hpp"
#include "terrain/planet/planet.hpp"

namespace pleinair {
namespace {

class Follower {
 public:
  Follower(const Setting& keys, const Terrain* terrain, const Pose& lens)
      : keys_(keys.node()), terrain_(terrain), lens_(lens), frames_(keys["frames"].pair()) {
    if (frames_.y < frames_.x)
      keys["frames"].location().fail("these frames run backward; write [first, last], and key 'progress' to go back");
    const SmoothPath path(keys["path"], terrain,
                          keys.number_if("smooth").value_or(Setting(keys_, frames_.x)["behind"].number()));
    spots_ = path.spots;
    // Smoothed as an angle, so that the camera swings round where the path turns back.
    for (std::size_t i = 0; i < spots_.size(); ++i) {
      const double heading =
          azimuth_of(spots_[std::min(i + 1, spots_.size() - 1)] - spots_[std::max<std::size_t>(i, 1) - 1]);
      headings_.push_back(i == 0 ? heading : headings_.back() + std::remainder(heading - headings_.back(), 360.0));
    }
    headings_ = blurred_row(headings_, 2 * path.width);
  }

  Pose operator()(double frame, double lift) const {
    const Setting keys(keys_, std::clamp(frame, frames_.x, frames_.y));
    const double share =
        keys.number_if("progress").value_or((keys.frame() - frames_.x) / std::max(frames_.y - frames_.x, 1.0));
    const double behind = std::max(keys["behind"].number(), 0.1);
    const double height = std::max(keys["height"].number(), 0.1);
    const double heading = value_along(headings_, share) + keys["turn"].number();
    const glm::dvec2 spot = value_along(spots_, share);
    const glm::dvec2 eye =
        spot - behind / (terrain_ != nullptr ? terrain_->scale_at(spot) : 1) * glm::dvec2(direction_from(heading, 0));
    const double aim = ground_near(spot, height, keys.frame());
    const double under = ground_near(eye, height, keys.frame());
    // The higher of the two, without a kink where they change places.
    const double ground = (aim + under + std::hypot(aim - under, 0.2 * height) - 0.2 * height) / 2;
    Pose pose = lens_;
    pose.position = {eye, ground + height + lift};
    pose.orient(heading, glm::degrees(std::atan2(aim + keys["aim_above"].number() - pose.position.z, behind)), 0);
    return pose;
  }

 private:
  /// The smoother the higher the camera is.
  [[nodiscard]] double ground_near(glm::dvec2 spot, double height, double frame) const {
    if (terrain_ == nullptr) return 0;
    const auto ground = terrain_->at(frame);
    const double level = std::log2(0.4 * height / terrain_->cell_m());
    double sum = 0;
    for (int i = 0; i < 7; ++i)
      sum += ground->height_at(spot + 0.4 * height * glm::dvec2(direction_from(i * 360.0 / 7, 0)), level);
    return sum / 7;
  }

  Node keys_;
  const Terrain* terrain_;
  Pose lens_;
  glm::dvec2 frames_;
  Polyline spots_;
  std::vector<double> headings_;
};

}  // namespace

CameraPath following_path(const Setting& follow, const Terrain* terrain, const Pose& lens) {
  const auto follower = std::make_shared<const Follower>(follow, terrain, lens);
  const glm::ivec2 frames(follow["frames"].pair());
  return {.first_frame = frames.x, .last_frame = frames.y, .pose = [follower](double frame, double lift) {
            return (*follower)(frame, lift);
          }};
}

}  // namespace pleinair
