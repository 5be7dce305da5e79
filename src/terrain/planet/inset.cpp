#include "terrain/planet/inset.hpp"

#include "core/limits.hpp"
#include "core/noise.hpp"
#include "core/precondition.hpp"
#include "terrain/planet/regrid.hpp"

namespace pleinair {
namespace {

/// In radii. Guards: the inset and its rim keep off the seam.
constexpr double kFarthestInset = 1.2;
constexpr double kFarthestRim = 1.9;
/// Guard: the mesh counts its finest steps across a chart in 31 bits.
constexpr double kMostCellsToRadius = 0x1p25;
constexpr int kRimPlaces = 65;

/// Half the sides of the chart's rectangle that holds the DEM.
glm::dvec2 half_extent_on(const Globe& body, const Georeference& grid) {
  constexpr int kSteps = 32;
  glm::dvec2 half(0);
  for_each_cell(glm::ivec2(kSteps + 1), [&](int x, int y) {
    if (x % kSteps != 0 && y % kSteps != 0) return;
    const glm::dvec2 share = glm::dvec2(x, y) / double{kSteps};
    if (const auto lon_lat = grid.lon_lat_at(grid.south_west + share * grid.cell * glm::dvec2(grid.size)))
      half = glm::max(half, glm::abs(body.spot_on(0, body.compass_at(*lon_lat)[2])));
  });
  return half;
}

Georeference chart_grid(const Globe& body, glm::ivec2 size, double cell) {
  return {.size = size,
          .spacing_m = glm::dvec2(cell),
          .placed = true,
          .south_west = -0.5 * cell * glm::dvec2(size),
          .cell = glm::dvec2(cell),
          .crs_wkt = stereographic_wkt(body.radius, body.home)};
}

void check_fit(const Globe& globe, const HeightSource& dem, glm::dvec2 half_m, double cell_m, const Setting& planet) {
  if (glm::length(half_m) > kFarthestInset * globe.radius) {
    planet.location().fail("{} would cover too much of a planet of {:g} m; crop it, or raise planet.radius to {:.0f}",
                           dem.name, globe.radius, std::ceil(glm::length(half_m) / kFarthestInset));
  }
  if (globe.radius > kMostCellsToRadius * cell_m) {
    planet.location().fail(
        "the cells of {} are {:.3g} m, and the limit on this planet is {:.3g} m; resample it with gdalwarp -tr",
        dem.name, cell_m, globe.radius / kMostCellsToRadius);
  }
}

}  // namespace

HeightSource inset_on(const Globe& globe, const HeightSource& dem, double scale, const Setting& planet) {
  const Georeference& own = dem.grid;
  if (goes_round(own))
    planet.location().fail("{} goes round the globe; give it as planet.dem, not as terrain.dem", dem.name);
  HeightSource inset = dem;
  if (own.center_lon_lat()) {
    const Globe body{own.body_radius(), globe.home};
    const glm::dvec2 half = half_extent_on(body, own);
    const glm::dvec2 true_spacing = ground_spacing(own).value_or(own.spacing_m);
    // A spacing that the scene gives holds.
    scale *= std::sqrt(own.spacing_m.x * own.spacing_m.y / (true_spacing.x * true_spacing.y));
    if (std::abs(scale - 1) < 0.01) scale = 1;
    const double cell =
        std::max(std::sqrt(true_spacing.x * true_spacing.y), 2 * std::max(half.x, half.y) / (limits::kDemSide - 2));
    check_fit(globe, dem, half * scale, cell * scale, planet);
    const Georeference grid = chart_grid(body, 2 * glm::ivec2(glm::ceil(half / cell)), cell);
    inset = regridded(dem, grid, [body, grid](glm::dvec2 sample) {
      return body.lon_lat_of(body.up_at(grid.south_west + sample * grid.cell));
    });
    inset.grid.file_grid = std::make_shared<const Georeference>(own);
  } else {
    check_fit(globe, dem, own.extent_m() / 2.0, std::min(own.spacing_m.x, own.spacing_m.y), planet);
    scale = 1;
  }
  inset.grid.spacing_m *= scale;
  inset.grid.globe = globe;
  return inset;
}

HeightSource blank_inset(const Globe& globe, double body_radius) {
  // Taste: about 48 m on the Earth, so that edits and plants have ground as fine as on a usual DEM.
  constexpr double kCellsToRadius = 0x1p17;
  constexpr int kSide = 512;
  Georeference grid = chart_grid({body_radius, globe.home}, glm::ivec2(kSide), body_radius / kCellsToRadius);
  grid.spacing_m = glm::dvec2(globe.radius / kCellsToRadius);
  grid.globe = globe;
  return {.name = "the planet", .grid = grid, .read = [](glm::ivec2 /*corner*/, glm::ivec2 size) {
            return Grid<float>(size);
          }};
}

InsetRim::InsetRim(const Georeference& grid, double step_m) : places_(glm::ivec2(kRimPlaces)) {
  // Taste: the mirrored land is gone before it repeats the DEM's middle, and the way down to the planet is gentle.
  constexpr double kWidthInSides = 0.42;
  constexpr double kRunToRise = 16;
  const Globe& globe = present(grid.globe);
  const Georeference& own = grid.file_grid ? *grid.file_grid : grid;
  const glm::dvec2 half = grid.extent_m() / 2.0;
  const double scale = grid.file_grid ? grid.spacing_m.x / grid.cell.x : 1;
  const glm::dvec2 sample_m = scale * (grid.file_grid ? ground_spacing(own).value_or(own.spacing_m) : own.spacing_m);
  half_m_ = sample_m * glm::dvec2(own.size) / 2.0;
  side_m_ = 2 * std::min(half_m_.x, half_m_.y);
  width_m_ = std::min(std::max(kWidthInSides * side_m_, kRunToRise * step_m),
                      0.4 * (kFarthestRim * globe.radius - glm::length(half)));
  reach_ = half + 1.7 * width_m_;
  const Globe body{grid.body_radius(), globe.home};
  for_each_cell(places_.size(), [&](int x, int y) {
    const glm::dvec2 spot = (2.0 * glm::dvec2(x, y) / (kRimPlaces - 1.0) - 1.0) * reach_;
    places_(x, y) = spot;
    if (!grid.file_grid) return;
    if (const auto sample = sample_at(own, body.lon_lat_of(body.up_at(spot / scale))))
      places_(x, y) = (*sample - glm::dvec2(own.size) / 2.0) * sample_m;
  });
}

double InsetRim::outside(glm::dvec2 spot) const {
  const glm::dvec2 held = glm::clamp(spot, -reach_, reach_);
  if (held != spot) return width_m_ + glm::distance(spot, held);
  const glm::dvec2 place = glm::abs(glm::dvec2(places_.sample((held / reach_ + 1.0) * (kRimPlaces - 1.0) / 2.0)));
  const glm::dvec2 past = place - half_m_;
  const glm::dvec2 share = place / half_m_ + 1e-9;
  const double to_corner = std::min(share.x, share.y) / std::max(share.x, share.y);
  const double metres = std::max(past.x, past.y) < 0 ? std::max(past.x, past.y) : glm::length(glm::max(past, 0.0));
  // Guard: a stretched projection may not have left the rim by the end of its reach.
  const double at_least = width_m_ - 4 * std::min(reach_.x - std::abs(held.x), reach_.y - std::abs(held.y));
  // Taste: by which no straight edge or corner is left. Guard: at least 1 / 1.7.
  const double ragged = 0.6 + 0.7 * to_corner * to_corner +
                        0.8 * value_noise(11, glm::dmat2(0.8, 0.6, -0.6, 0.8) * held / (0.8 * width_m_));
  return std::max(metres * ragged, at_least);
}

}  // namespace pleinair
