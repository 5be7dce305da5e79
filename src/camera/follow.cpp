#include "camera/follow.hpp"

#include "core/log.hpp"
#include "terrain/planet/charted_edits.hpp"
#include "terrain/vectors.hpp"

namespace pleinair {
namespace {

/// With a bell that is this many steps wide to each side. Past its ends a row goes on as its own image turned half
/// round, so that the ends stay where they are.
template <class Value>
std::vector<Value> blurred(const std::vector<Value>& row, double steps) {
  const auto last = std::ssize(row) - 1;
  const auto reach = std::min(static_cast<std::ptrdiff_t>(std::ceil(3 * steps)), last);
  const auto at = [&](std::ptrdiff_t i) {
    const std::ptrdiff_t end = std::clamp<std::ptrdiff_t>(i, 0, last);
    return 2.0 * row[static_cast<std::size_t>(end)] - row[static_cast<std::size_t>(2 * end - i)];
  };
  std::vector<Value> result;
  for (std::ptrdiff_t i = 0; i <= last; ++i) {
    Value sum(0);
    double total = 0;
    for (std::ptrdiff_t offset = -reach; offset <= reach; ++offset) {
      const double weight = std::exp(-0.5 * std::pow(static_cast<double>(offset) / steps, 2));
      sum += at(i + offset) * weight;
      total += weight;
    }
    result.push_back(sum / total);
  }
  return result;
}

/// Smoothly, at a share of the row's length.
template <class Value>
Value value_along(const std::vector<Value>& row, double share) {
  const double place = std::clamp(share, 0.0, 1.0) * static_cast<double>(row.size() - 1);
  const std::size_t i = std::min(static_cast<std::size_t>(place), row.size() - 2);
  const Value before = i > 0 ? row[i - 1] : 2.0 * row[i] - row[i + 1];
  const Value after = i + 2 < row.size() ? row[i + 2] : 2.0 * row[i + 1] - row[i];
  const double t = place - static_cast<double>(i);
  const double s = 1 - t;
  return (before * s * s * s + row[i] * (4 - 3 * t * t * (2 - t)) + row[i + 1] * (4 - 3 * s * s * (2 - s)) +
          after * t * t * t) /
         6.0;
}

/// At even steps of their length, in which the gaps between lines do not count, as they do not for an edit.
Polyline evenly_along(const std::vector<Polyline>& lines, double step) {
  Polyline spots;
  double due = 0;
  for (const Polyline& line : lines) {
    for (std::size_t i = 1; i < line.size(); ++i) {
      const double metres = glm::distance(line[i - 1], line[i]);
      while (due < metres) {
        spots.push_back(glm::mix(line[i - 1], line[i], due / metres));
        due += step;
      }
      due -= metres;
    }
  }
  if (due < step / 2) spots.push_back(lines.back().back());
  return spots;
}

class Follower {
 public:
  Follower(const Setting& keys, const Terrain* terrain, const Pose& lens)
      : keys_(keys.node()), terrain_(terrain), lens_(lens), frames_(keys["frames"].pair()) {
    if (frames_.y < frames_.x)
      keys["frames"].location().fail("these frames run backward; write [first, last], and key 'progress' to go back");
    std::vector<Polyline> lines = read_path(keys["path"], terrain != nullptr ? &terrain->grid() : nullptr);
    if (const Globe* globe = globe_of(terrain); globe != nullptr && !lines.empty())
      lines = on_chart({.lines = lines}, *globe, globe->chart_of(lines.front().front())).lines;
    const double metres = metres_of(lines);
    if (metres < 0.01) keys["path"].location().fail("this path has no length; move its places apart");
    constexpr double kStepsToBell = 8;
    const double bell = keys.number_if("smooth").value_or(Setting(keys_, frames_.x)["behind"].number()) / 2;
    const double steps = std::ceil(std::clamp(kStepsToBell * metres / bell, 8.0, 100'000.0));
    const double width = std::min(bell * steps / metres, steps);
    spots_ = blurred(evenly_along(lines, metres / steps), width);
    // Smoothed as an angle, so that the camera swings round where the path turns back.
    for (std::size_t i = 0; i < spots_.size(); ++i) {
      const double heading =
          azimuth_of(spots_[std::min(i + 1, spots_.size() - 1)] - spots_[std::max<std::size_t>(i, 1) - 1]);
      headings_.push_back(i == 0 ? heading : headings_.back() + std::remainder(heading - headings_.back(), 360.0));
    }
    headings_ = blurred(headings_, 2 * width);
    if (terrain != nullptr && std::ranges::none_of(spots_, [&](glm::dvec2 spot) { return terrain->is_painted(spot); }))
      warn(keys["path"].location().text() + ": this `path` misses the DEM; check its coordinates and their order");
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
