#include "camera/rig.hpp"

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "core/curve.hpp"
#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/log.hpp"
#include "core/text.hpp"

namespace pleinair {
namespace {

glm::dquat quaternion_of(glm::dvec4 xyzw) { return glm::normalize(glm::dquat(xyzw.w, xyzw.x, xyzw.y, xyzw.z)); }

}  // namespace

glm::dmat3 turn_about(int axis, double degrees) {
  return glm::mat3_cast(glm::angleAxis(glm::radians(degrees), glm::dmat3(1)[axis]));
}

glm::dmat3 rotation_from(glm::dvec3 degrees, std::string_view order) {
  glm::dmat3 rotation(1);
  for (const char letter : order) rotation = turn_about(letter - 'x', degrees[letter - 'x']) * rotation;
  return rotation;
}

glm::dvec4 Track::at(double time, bool rotation) const {
  const bool cubic = interpolation == "CUBICSPLINE";
  const auto value = [&](std::size_t key) { return values.at(cubic ? 3 * key + 1 : key); };
  // Times are stored as floats, so a key meant for this very frame may lie a hair from it.
  const double hair = 2e-7 * std::abs(time);
  const auto next = static_cast<std::size_t>(std::ranges::upper_bound(times, time + hair) - times.begin());
  if (next == 0) return value(0);
  if (next == times.size() || interpolation == "STEP" || time - times[next - 1] <= hair) return value(next - 1);
  const double span = times[next] - times[next - 1];
  const double t = (time - times[next - 1]) / span;
  if (cubic) {
    glm::dvec4 result(0);
    for (int c = 0; c < 4; ++c)
      result[c] = hermite(value(next - 1)[c], values.at(3 * next - 1)[c] * span, value(next)[c],
                          values.at(3 * next)[c] * span, t);
    return result;
  }
  if (!rotation) return glm::mix(value(next - 1), value(next), t);
  const glm::dquat turn = glm::slerp(quaternion_of(value(next - 1)), quaternion_of(value(next)), t);
  return {turn.x, turn.y, turn.z, turn.w};
}

glm::dmat4 transform_at(const std::vector<Joint>& chain, double time) {
  glm::dmat4 result(1);
  for (const auto& [matrix, tracks] : chain) {
    result = matrix * glm::translate(glm::dmat4(1), glm::dvec3(tracks.at("translation").at(time, false))) *
             glm::mat4_cast(quaternion_of(tracks.at("rotation").at(time, true))) *
             glm::scale(glm::dmat4(1), glm::dvec3(tracks.at("scale").at(time, false))) * result;
  }
  return result;
}

glm::ivec2 frame_span(const std::vector<double>& key_frames, double fps, const std::filesystem::path& file) {
  if (key_frames.empty()) return {1, 1};
  const auto [first, last] = std::ranges::minmax(key_frames);
  if (!(last - first < limits::kFrameCount && std::abs(last) <= limits::kFrameNumber)) {
    throw InputError("{}: its animation runs past the limit of {} frames; export only the shot", file.string(),
                     limits::kFrameCount);
  }
  if (std::max(std::abs(first - std::round(first)), std::abs(last - std::round(last))) > 0.02)
    note(fmt::format("{}: its first or last key falls between frames at {} fps; check camera.fps", file.string(), fps));
  return {std::lround(first), std::lround(last)};
}

Pose pose_from(const glm::dmat4& world_from_camera) {
  Pose pose{.position = glm::dvec3(world_from_camera[3])};
  pose.orient(glm::dmat3(world_from_camera));
  return pose;
}

void fail_to_choose_camera(const std::filesystem::path& file, const std::string& wanted,
                           const std::vector<std::string>& names, std::size_t matches) {
  if (names.empty()) throw InputError("{}: it holds no camera; turn on 'Cameras' when you export it", file.string());
  throw InputError("{}: {}; set camera.name to one of: {}", file.string(),
                   matches == 0 ? "no camera is named '" + wanted + "'" : "it holds several cameras",
                   join(names, ", "));
}

}  // namespace pleinair
