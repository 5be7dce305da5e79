// The AOVs of a cone, whose depth and normals are known in closed form.
#include "selftest/selftest.hpp"

namespace pleinair {
namespace {

constexpr double kConeHeight = 3000;
constexpr double kConeSlope = 0.55;

/// The ray has a length of 1 along the view axis. NaN if it misses.
double depth_to_cone(glm::dvec3 eye, glm::dvec3 ray) {
  const glm::dvec3 weights(kConeSlope * kConeSlope, kConeSlope * kConeSlope, -1);
  const glm::dvec3 from = eye - glm::dvec3(0, 0, kConeHeight);
  const double a = glm::dot(ray * ray, weights);
  const double b = glm::dot(ray * from, weights);
  return (-b - std::sqrt(b * b - a * glm::dot(from * from, weights))) / a;
}

using ConeError = std::function<double(const Image& frame, glm::ivec2 pixel, glm::dvec3 point, double depth)>;

/// The greatest error over the cone's flank. An error that is NaN is the greatest of all.
double worst_on_cone(const Bench& bench, const ConeError& error_at) {
  const HeightSource heights = heights_by_formula(
      400, 30, [](glm::dvec2 spot) { return std::max(0.0, kConeHeight - kConeSlope * glm::length(spot)); });
  const Pose pose = pose_at({0, -6200, 2600}, 0, -34);
  const Image frame =
      bench.render(*built_in_shot("sky: none\nnature: none\noutput: {size: [480, 270], aovs: all}", {pose}, &heights))
          .front();
  double worst = 0;
  for_each_cell(frame.size(), [&](int x, int y) {
    const glm::dvec2 place =
        (glm::dvec2(x, y) + 0.5 - glm::dvec2(frame.size()) / 2.0) / (frame.size().y * pose.focal());
    const glm::dvec3 ray = pose.forward + pose.right() * place.x - pose.up * place.y;
    const double depth = depth_to_cone(pose.position, ray);
    const glm::dvec3 point = pose.position + ray * depth;
    // A stroke carries one normal over its whole length, so near the tip and the foot it cannot follow the cone.
    if (!(point.z > 300 && point.z < 1500 && point.y < 0)) return;
    const double error = error_at(frame, {x, y}, point, depth);
    if (std::isnan(error) || error > worst) worst = error;
  });
  return worst;
}

glm::dvec3 layer_at(const Image& frame, const std::string& layer, glm::ivec2 pixel) {
  const auto part = [&](const char* axis) { return (*frame.plane(layer + axis))(pixel.x, pixel.y); };
  return {part(".X"), part(".Y"), part(".Z")};
}

}  // namespace

Finding check_depth(const Bench& bench) {
  constexpr double kLimitPercent = 0.5;
  const double worst = worst_on_cone(bench, [](const Image& frame, glm::ivec2 pixel, glm::dvec3 point, double depth) {
    const double apart = glm::distance(layer_at(frame, "position", pixel), point);
    return 100 * std::max(std::abs((*frame.plane("Z"))(pixel.x, pixel.y) - depth), apart) / depth;
  });
  return {worst < kLimitPercent,
          fmt::format("on a cone, depth and position are off by at most {:.3f} % of the depth (limit {})", worst,
                      kLimitPercent)};
}

Finding check_normals(const Bench& bench) {
  constexpr double kLimitDegrees = 2;
  const double worst =
      worst_on_cone(bench, [](const Image& frame, glm::ivec2 pixel, glm::dvec3 point, double /*depth*/) {
        const glm::dvec3 normal = glm::normalize(glm::dvec3(kConeSlope * glm::normalize(glm::dvec2(point)), 1));
        const glm::dvec3 found = glm::normalize(layer_at(frame, "normal", pixel));
        return glm::degrees(std::atan2(glm::length(glm::cross(found, normal)), glm::dot(found, normal)));
      });
  return {worst < kLimitDegrees,
          fmt::format("on a cone, normals are off by at most {:.2f} degrees (limit {})", worst, kLimitDegrees)};
}

}  // namespace pleinair
