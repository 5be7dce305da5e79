// The weights and the ranges here are taste.
#include "camera/scout/composition.hpp"

#include "core/math.hpp"
#include "shared/hash.h"

namespace pleinair {
namespace {

using glm::smoothstep;

/// Columns on each side of the frame's middle.
constexpr int kHalfFrame = 9;

/// 1 within the two middle values, and 0 past the outer ones.
double between(double value, glm::dvec4 range) {
  return smoothstep(range.x, range.y, value) * (1 - smoothstep(range.z, range.w, value));
}

/// Calls `visit` with each column's place in the frame, each of its sights within the frame, and the sight below that.
template <class Visit>
void for_each_sight(const Panorama& panorama, int middle, double pitch, const Visit& visit) {
  const int first =
      std::clamp(static_cast<int>(pitch - Composition::kVfov / 2) - Panorama::kLowestDegrees, 1, Panorama::kRows);
  for (int i = -kHalfFrame; i <= kHalfFrame; ++i) {
    const auto& rows = panorama.column(middle + i).rows;
    for (auto row = static_cast<std::size_t>(first); row < rows.size() && rows[row].distance > 0; ++row)
      visit(i, rows[row], rows[row - 1]);
  }
}

struct Skyline {
  /// The column of the summit that stands out most.
  int summit = 0;
  double score = -1e9;
  double highest = -90;
  double cut_off = 0;
};

/// A good subject stands off centre, falls away on both sides within the frame, and is among the DEM's highest ground.
Skyline judge_skyline(const Survey& land, const Panorama& panorama, int middle) {
  const GroundShape& shape = land.terrain().shape();
  Skyline skyline;
  for (int i = -kHalfFrame; i <= kHalfFrame; ++i) {
    const Panorama::Column& column = panorama.column(middle + i);
    skyline.highest = std::max(skyline.highest, column.skyline);
    skyline.cut_off += column.cut_off / (2 * kHalfFrame + 1);
    if (std::abs(i) < 2 || std::abs(i) > 4) continue;
    glm::dvec2 lowest(90);
    double overtopped = 0;
    for (int j = -kHalfFrame; j <= kHalfFrame; ++j) {
      const double beside = panorama.column(middle + j).skyline;
      lowest[j < i ? 0 : 1] = std::min(lowest[j < i ? 0 : 1], beside);
      if (std::abs(j - i) <= 2) overtopped = std::max(overtopped, beside - column.skyline);
    }
    const double stands = column.skyline - std::max(lowest.x, lowest.y);
    const double rank = (column.top.z - shape.lowest) / std::max(shape.highest - shape.lowest, 1e-6);
    const double samples_away = glm::distance(column.top, panorama.eye) / land.terrain().cell_m();
    // Too near, a summit is only a few samples wide, and has no form.
    const double score =
        (2.6 * std::sqrt(std::clamp(stands / 7, 0.0, 1.0)) * (0.45 + 0.55 * rank) + 0.9 * std::pow(rank, 4)) *
            smoothstep(15.0, 120.0, samples_away) *
            (1 - 0.5 * smoothstep(0.5, 1.2, samples_away * land.terrain().cell_m() / land.size())) -
        2 * overtopped;
    if (score <= skyline.score) continue;
    skyline.summit = i;
    skyline.score = score;
  }
  return skyline;
}

/// Sums over a frame, in sights.
struct Contents {
  double ground = 0;
  double water = 0;
  double steepness = 0;
  double cliffs = 0;
  /// Steep, and so near that the DEM has no detail for it.
  double wall = 0;
  /// Where one ridge stands before another.
  double overlaps = 0;
  /// Foreground, middle and distance.
  glm::dvec3 planes{0};
};

Contents contents_of(const Survey& land, const Panorama& panorama, int middle, double pitch, double distance) {
  const auto near = static_cast<float>(0.2 * distance);
  const auto far = static_cast<float>(0.55 * distance);
  const auto too_near = static_cast<float>(35 * land.terrain().cell_m());
  const auto steep = static_cast<float>(std::max(land.steep(), 1e-6));
  Contents sums;
  for_each_sight(panorama, middle, pitch, [&](int, const Panorama::Sight& sight, const Panorama::Sight& below) {
    ++sums.ground;
    sums.water += sight.wet ? 1 : 0;
    sums.steepness += sight.distance > too_near ? std::min(sight.slope / steep, 1.5F) : 0;
    sums.cliffs += sight.distance > too_near && sight.slope > 1.1F ? 1 : 0;
    sums.wall += sight.distance < too_near ? std::min(sight.slope / 0.4F, 1.0F) : 0;
    sums.overlaps += sight.distance > 1.4F * below.distance && below.slope > 0.3F * steep ? 1 : 0;
    ++sums.planes[sight.distance < near ? 0 : sight.distance < far ? 1 : 2];
  });
  return sums;
}

/// Dry and nearly level for some way around.
bool is_open_ground(const Survey& land, glm::dvec2 at) {
  const double level = std::min(0.06, 0.5 * land.steep() + 1e-3) + 0.02 * land.terrain().shape().detail.swells;
  const double here = land.terrain().height_at(at, 0);
  for (int bearing = 0; bearing < 360; bearing += 60) {
    const glm::dvec2 beside = at + 30.0 * glm::dvec2(direction_from(bearing, 0));
    if (land.is_wet(beside) || std::abs(land.terrain().height_at(beside, 0) - here) > 30 * level) return false;
  }
  return !land.is_wet(at);
}

Composition best_from(const Survey& land, glm::dvec3 eye) {
  const Panorama panorama(land, eye);
  Composition best;
  for (int column = 0; column < Panorama::kColumns; column += 2) {
    if (const Composition view = compose(land, panorama, column); view.score > best.score) best = view;
  }
  return best;
}

/// Of a grid of `count` by `count` cells, the place in each from which to look.
std::vector<glm::dvec3> eyes_to_try(const Survey& land, Vantage vantage, glm::dvec2 center, glm::dvec2 extent,
                                    int count) {
  std::vector<glm::dvec3> eyes;
  for_each_cell({count, count}, [&](int x, int y) {
    const glm::dvec2 middle = center + ((glm::dvec2(x, y) + 0.5) / static_cast<double>(count) - 0.5) * extent;
    // Mirrored land has a crease along the DEM's border.
    if (!land.holds(middle * (land.is_endless() ? 1.6 : 1.03))) return;
    if (vantage == Vantage::Air) {
      for (const double times : {1.0, 2.5, 6.0}) {
        if (const double height = times * flying_height(land); times == 1 || height < 0.05 * land.size())
          eyes.emplace_back(middle, land.height(middle) + height);
      }
      return;
    }
    constexpr int kTries = 5;
    for (int i = 0; i < kTries * kTries; ++i) {
      const int row = i / kTries;
      const glm::dvec2 at = middle + (glm::dvec2(i % kTries, row) - 2.0) * extent / static_cast<double>(count * kTries);
      if (glm::length(land.gradient(at)) > 0.12 || !is_open_ground(land, at)) continue;
      eyes.emplace_back(at, std::max(land.height(at), land.terrain().height_at(at, 0)) + kEyeHeight);
      return;
    }
  });
  return eyes;
}

/// In degrees above level, so mostly below 0.
double dip_to_stage(const Terrain& terrain, const Composition& view) {
  const double rise =
      terrain.height_at(view.eye + kToStage * direction_from(view.heading, 0)) - terrain.height_at(view.eye);
  return glm::degrees(std::atan((rise - kEyeHeight) / kToStage));
}

/// How well the ground before an eye would do as a stage: much of it in sight, in overlapping rises that hide nothing
/// above `ceiling` degrees.
double judge_stage(const Survey& land, glm::dvec3 eye, double heading, double ceiling) {
  double score = 0;
  for (const double aside : {-16.0, 0.0, 16.0}) {
    double horizon = -90;
    double near = 0;
    bool hidden = false;
    for (int step = 0; step < 31; ++step) {
      const double metres = 8 * std::pow(1.12, step);
      const glm::dvec2 at = eye + metres * direction_from(heading + aside, 0);
      const double angle = glm::degrees(std::atan((land.terrain().height_at(at) - eye.z) / metres));
      if (metres < 1.5 * kToStage) {
        near = angle;
        score -= (angle < horizon + 0.15 || land.is_wet(at) ? 2 : 0) +
                 0.12 * std::abs(angle + glm::degrees(kEyeHeight / metres) + 1);
      }
      score += hidden && angle > horizon + 0.1 ? 0.8 : 0;
      hidden = angle < horizon + (hidden ? 0.1 : 0);
      horizon = std::max(horizon, angle);
    }
    score += 0.5 * std::min(horizon - near, 6.0) - 1.2 * std::max(horizon - ceiling, 0.0);
  }
  return score;
}

/// A few steps make no difference to the distance, and all the difference to the ground at one's feet.
glm::dvec3 best_footing(const Survey& land, const Composition& view) {
  constexpr int kSteps = 5;
  const double step = std::min(13.0, 0.004 * view.distance());
  // Any water is to stay in sight.
  double ceiling = 0.5;
  const Panorama panorama(land, view.eye);
  const auto& rows = panorama.column(static_cast<int>(std::lround(view.heading / Panorama::kColumnDegrees))).rows;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    if (rows.at(row).wet) ceiling = static_cast<double>(row) + Panorama::kLowestDegrees - 2.5;
  }
  glm::dvec3 best = view.eye;
  double best_score = -1e9;
  for_each_cell(glm::ivec2(2 * kSteps + 1), [&](int x, int y) {
    const glm::dvec2 at = glm::dvec2(view.eye) + glm::dvec2(x - kSteps, y - kSteps) * step;
    if (!land.holds(at) || land.is_wet(at)) return;
    const glm::dvec3 eye(at, land.terrain().height_at(at) + kEyeHeight);
    const double score = judge_stage(land, eye, view.heading, ceiling);
    if (score <= best_score) return;
    best = eye;
    best_score = score;
  });
  return best;
}

}  // namespace

double Composition::open_side() const { return glm::dot(subject - eye, direction_from(heading + 90, 0)) > 0 ? -1 : 1; }

std::uint32_t Composition::lot() const { return glsl::hash_cell(glm::ivec2(glm::floor(glm::dvec2(eye))), 0); }

double flying_height(const Survey& land) { return std::max(0.0045 * land.size(), std::min(36.0, 0.08 * land.size())); }

Composition compose(const Survey& land, const Panorama& panorama, int column) {
  const Skyline skyline = judge_skyline(land, panorama, column);
  const Panorama::Column& summit = panorama.column(column + skyline.summit);
  const bool on_foot = panorama.eye.z - land.height(panorama.eye) < 0.5 * flying_height(land);
  // Room for sky above the summit, and on foot for ground before the eye.
  const double pitch = std::clamp(skyline.highest - 5.0, on_foot ? 2.0 : -12.0, on_foot ? 5.0 : 7.0);
  Composition view{panorama.eye, column * Panorama::kColumnDegrees, pitch, summit.top};
  const Contents sums = contents_of(land, panorama, column, pitch, view.distance());
  const double columns = 2 * kHalfFrame + 1;
  const double frame = columns * Composition::kVfov;
  const double ground = std::max(sums.ground, 1.0);
  const glm::dvec3 planes = glm::min(sums.planes / (0.2 * ground), 1.0);
  view.score = skyline.score - 2.5 * skyline.cut_off - 0.5 * std::max(skyline.highest - pitch - 10.5, 0.0) +
               0.45 * (planes.x + planes.y + planes.z) + 0.4 * std::min(sums.overlaps / columns, 2.5) +
               1.6 * std::min(sums.steepness / ground, 0.7) + 6 * std::min(sums.cliffs / frame, 0.2) -
               3.5 * sums.wall / frame +
               (1.5 + 1.2 * smoothstep(0.02, 0.2, land.wet_share())) *
                   between(sums.water / frame, {0, on_foot ? 0.05 : 0.12, 0.36, 0.6}) -
               3 * std::max(0.4 - sums.ground / frame, 0.0);
  return view;
}

Composition best_composition(const Survey& land, Vantage vantage) {
  const int count = vantage == Vantage::Air ? 18 : 34;
  Composition best;
  const auto search = [&](glm::dvec2 center, glm::dvec2 extent, int across) {
    for (const glm::dvec3 eye : eyes_to_try(land, vantage, center, extent, across)) {
      if (const Composition view = best_from(land, eye); view.score > best.score) best = view;
    }
  };
  search({0, 0}, land.extent(), count);
  if (best.score > Composition().score)
    search(best.eye, 2.0 * land.extent() / static_cast<double>(count), 6);
  else  // it has no level ground at all
    best = best_from(land, {0, 0, land.terrain().height_at({0, 0}) + kEyeHeight});
  if (vantage == Vantage::Air) return best;
  best.eye = best_footing(land, best);
  best.pitch = std::min(best.pitch, dip_to_stage(land.terrain(), best) + 0.36 * Composition::kVfov);
  return best;
}

SunChoice choose_sun(const Survey& land, const Composition& view) {
  const Panorama panorama(land, view.eye);
  const auto lon_lat = land.terrain().grid().center_lon_lat();
  const double noon = lon_lat && lon_lat->y < 0 ? 0 : 180;
  SunChoice best{};
  double best_score = -1e9;
  for (const double aside : {-130.0, -112.0, -95.0, 95.0, 112.0, 130.0}) {
    for (const double elevation : {21.0, 28.0, 36.0, 46.0}) {
      const glm::dvec3 sun = direction_from(view.heading + aside, elevation);
      // The shares in light of all the ground, and of the subject.
      glm::dvec2 lit(0);
      glm::dvec2 all(1e-9);
      const auto middle = static_cast<int>(std::lround(view.heading / Panorama::kColumnDegrees));
      for_each_sight(
          panorama, middle, view.pitch, [&](int column, const Panorama::Sight& sight, const Panorama::Sight&) {
            const glm::dvec2 at =
                view.eye + direction_from((middle + column) * Panorama::kColumnDegrees, 0) * double{sight.distance};
            const glm::dvec3 point(at, land.height(at) + 0.2 * land.cell_m());
            const glm::dvec2 weight(1, glm::distance(point, view.subject) < 0.25 * view.distance() ? 1 : 0);
            all += weight;
            const bool faces = glm::dot(glm::normalize(glm::dvec3(-1.3 * land.gradient(at), 1)), sun) > 0.5 * sun.z;
            if (faces && land.in_sight(point, point + sun * 0.2 * land.size())) lit += weight;
          });
      const double azimuth = std::fmod(view.heading + aside + 360, 360.0);
      const double score = -std::abs(lit.x / all.x - 0.74) - std::abs(lit.y / all.y - 0.64) -
                           0.003 * std::abs(elevation - 28) - 0.0004 * std::abs(std::remainder(azimuth - noon, 360.0));
      if (score <= best_score) continue;
      best = {azimuth, elevation};
      best_score = score;
    }
  }
  return best;
}

}  // namespace pleinair
