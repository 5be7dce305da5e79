// The angles here are taste, in degrees.
#include "cli/starter_sky.hpp"

#include "core/math.hpp"

namespace pleinair {
namespace {

struct Heap {
  /// From the frame's middle, away from the subject.
  double aside;
  double width;
  /// As a share of the sky between the horizon and the frame's top.
  double height;
  /// Times as far as the first.
  double distance;
};

using Sky = std::array<Heap, 3>;

/// A tower, a long bank, and a pair that steps down toward the subject.
constexpr std::array<Sky, 3> kSkies = {{{{{7, 29, 0.84, 1}, {26, 24, 0.42, 1.5}, {-25, 22, 0.36, 1.9}}},
                                        {{{8, 36, 0.72, 1}, {-3, 26, 0.3, 1.9}, {-27, 20, 0.5, 1.4}}},
                                        {{{13, 30, 0.95, 1}, {2, 22, 0.5, 1.5}, {-24, 26, 0.3, 2}}}}};

std::string heap_line(glm::dvec3 foot, double width, double height, double heading, std::uint32_t seed) {
  return fmt::format(
      "      - {{position: [{:.0f}, {:.0f}, {:.0f}], width: {:.0f}, height: {:.0f}, heading: {:.0f}, seed: {}}}",
      foot.x, foot.y, foot.z, width, height, heading, seed);
}

std::string heaps_behind(const Panorama& panorama, const Composition& view) {
  const double nearest = std::clamp(1.9 * view.distance(), 12000.0, 60000.0);
  std::string lines;
  std::uint32_t seed = view.lot() % 1000;
  for (const Heap& heap : kSkies.at(view.lot() / 1000 % kSkies.size())) {
    const double bearing = view.heading + heap.aside * view.open_side();
    const double metres = nearest * heap.distance;
    const double skyline = panorama.column(static_cast<int>(std::lround(bearing / Panorama::kColumnDegrees))).skyline;
    const double base = std::clamp(skyline - 1.5, 0.6, 4.0);
    const double top = glm::mix(base, std::max(view.pitch + Composition::kVfov / 2, base + 4), heap.height);
    const auto rise = [&](double degrees) { return metres * std::tan(glm::radians(degrees)); };
    const glm::dvec3 foot = view.eye + direction_from(bearing, 0) * metres;
    // Far from its usual shape, it would be a stack of plates or a column.
    const double height = std::min(rise(top) - rise(base), 0.48 * rise(heap.width));
    lines += heap_line({foot.x, foot.y, view.eye.z + rise(base)}, std::min(rise(heap.width), 2.9 * height), height,
                       view.heading, seed++) +
             "\n";
  }
  return lines;
}

/// Above the frame, between the sun and the nearest ground. Seen from low down, that is too near for a cloud's shadow.
std::string heap_over_foreground(const Survey& land, const Panorama& panorama, const Composition& view,
                                 const SunChoice& sun) {
  constexpr double kLeastMetres = 500;
  const double bearing = view.heading + 7 * view.open_side();
  const auto& rows = panorama.column(static_cast<int>(std::lround(bearing / Panorama::kColumnDegrees))).rows;
  const auto row = static_cast<std::size_t>(std::max(view.pitch - 13 - Panorama::kLowestDegrees, 0.0));
  const double metres = std::min(double{rows.at(row).distance}, 0.45 * view.distance());
  // A cliff is worth its light.
  const auto cliffs = std::ranges::count_if(rows, [](const Panorama::Sight& sight) { return sight.slope > 1.1F; });
  if (metres < kLeastMetres || cliffs > 5) return "";
  glm::dvec3 ground = view.eye + direction_from(bearing, 0) * 0.92 * metres;
  ground.z = land.height(ground);
  const double width = std::min(1.25 * metres, 5e4);
  const double base = std::max(view.eye.z + 0.5 * metres, land.terrain().shape().highest + 250);
  const glm::dvec3 sunward = direction_from(sun.azimuth, sun.elevation);
  return heap_line(ground + sunward * (base - ground.z) / sunward.z, width, 0.15 * width, view.heading, 0) +
         "  # shades the foreground\n";
}

}  // namespace

std::string placed_clouds(const Survey& land, const Composition& view, const SunChoice& sun) {
  const Panorama panorama(land, view.eye);
  return heaps_behind(panorama, view) + heap_over_foreground(land, panorama, view, sun);
}

}  // namespace pleinair
