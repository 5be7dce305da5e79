#include "terrain/planet/regrid.hpp"

#include "terrain/dem_tile.hpp"
#include "terrain/edits/outline.hpp"

namespace pleinair {
namespace {

/// Places are found exactly at the corners of squares this wide, and within one only where it is bent.
constexpr int kRegridSquare = 32;
constexpr double kMostRegridError = 0.02;

double samples_round(const Georeference& grid) { return grid.turn / grid.cell.x; }

class Regridder {
 public:
  Regridder(HeightSource source, LonLatOfSample lon_lat_of)
      : source_(std::move(source)),
        lon_lat_of_(std::move(lon_lat_of)),
        size_(source_.grid.size),
        period_(goes_round(source_.grid)
                    ? std::min<int>(size_.x, static_cast<int>(std::lround(samples_round(source_.grid))))
                    : 0) {}

  Grid<float> operator()(glm::ivec2 corner, glm::ivec2 size) const {
    Grid<float> heights(size);
    for_each_cell((size + kRegridSquare - 1) / kRegridSquare, [&](int column, int row) {
      const glm::ivec2 first = glm::ivec2(column, row) * kRegridSquare;
      const Grid<glm::dvec2> places = places_in(corner + first, glm::min(size - first, kRegridSquare));
      const Grid<float> square = heights_at(places);
      for_each_cell(square.size(), [&](int x, int y) { heights(first.x + x, first.y + y) = square(x, y); });
    });
    return heights;
  }

 private:
  /// With the source's samples at whole numbers.
  [[nodiscard]] glm::dvec2 place_of(glm::dvec2 sample, std::optional<double> beside = std::nullopt) const {
    glm::dvec2 place = sample_at(source_.grid, lon_lat_of_(sample + 0.5)).value_or(glm::dvec2(0)) - 0.5;
    if (period_ > 0 && beside) place.x = *beside + std::remainder(place.x - *beside, samples_round(source_.grid));
    // Guard: a projection may fling far places out of any integer's range.
    return glm::clamp(place, -2.0 * glm::dvec2(size_), 3.0 * glm::dvec2(size_));
  }

  [[nodiscard]] Grid<glm::dvec2> places_in(glm::ivec2 corner, glm::ivec2 size) const {
    const glm::dvec2 span = glm::max(size - 1, 1);
    const glm::dvec2 first = place_of(corner);
    const auto exact = [&](glm::dvec2 share) { return place_of(glm::dvec2(corner) + share * span, first.x); };
    const std::array corners = {first, exact({1, 0}), exact({0, 1}), exact({1, 1})};
    const auto between = [&](glm::dvec2 share) {
      return glm::mix(glm::mix(corners[0], corners[1], share.x), glm::mix(corners[2], corners[3], share.x), share.y);
    };
    const bool straight = std::ranges::all_of(std::array{glm::dvec2(0.5), glm::dvec2(0.5, 0)}, [&](glm::dvec2 share) {
      return glm::distance(exact(share), between(share)) < kMostRegridError;
    });
    Grid<glm::dvec2> places(size);
    for_each_cell(size, [&](int x, int y) {
      const glm::dvec2 share = glm::dvec2(x, y) / span;
      places(x, y) = straight ? between(share) : exact(share);
    });
    return places;
  }

  [[nodiscard]] int folded(int index, int axis) const {
    const int period = axis == 0 && period_ > 0 ? period_ : 2 * size_[axis];
    const int within = index - floor_div(index, period) * period;
    return within < size_[axis] ? within : period - 1 - within;
  }

  /// It may reach past the source.
  [[nodiscard]] Grid<float> read_folded(glm::ivec2 corner, glm::ivec2 size) const {
    // Where the rows start again, the two ends are read apart.
    if (const int left = period_ > 0 ? period_ - folded(corner.x, 0) : size.x; left < size.x) {
      const std::array parts = {read_folded(corner, {left, size.y}),
                                read_folded(corner + glm::ivec2(left, 0), {size.x - left, size.y})};
      Grid<float> both(size);
      for_each_cell(size, [&](int x, int y) { both(x, y) = x < left ? parts[0](x, y) : parts[1](x - left, y); });
      return both;
    }
    glm::ivec2 low = size_;
    glm::ivec2 high(0);
    std::array<std::vector<int>, 2> indices;
    for (int axis = 0; axis < 2; ++axis) {
      for (int i = 0; i < size[axis]; ++i) {
        const int index = indices.at(static_cast<std::size_t>(axis)).emplace_back(folded(corner[axis] + i, axis));
        low[axis] = std::min(low[axis], index);
        high[axis] = std::max(high[axis], index);
      }
    }
    const Grid<float> stored = source_.read(low, high - low + 1);
    Grid<float> window(size);
    for_each_cell(size, [&](int x, int y) {
      window(x, y) =
          stored(indices[0][static_cast<std::size_t>(x)] - low.x, indices[1][static_cast<std::size_t>(y)] - low.y);
    });
    return window;
  }

  [[nodiscard]] Grid<float> heights_at(const Grid<glm::dvec2>& places) const {
    Rect needed;
    for (const glm::dvec2& place : places.cells()) needed.add(place);
    const glm::ivec2 corner = glm::ivec2(glm::floor(needed.low)) - 1;
    const Grid<float> window = read_folded(corner, glm::ivec2(glm::floor(needed.high)) + 3 - corner);
    Grid<float> heights(places.size());
    for_each_cell(places.size(),
                  [&](int x, int y) { heights(x, y) = cubic_sample(window, places(x, y) - glm::dvec2(corner)); });
    return heights;
  }

  HeightSource source_;
  LonLatOfSample lon_lat_of_;
  glm::ivec2 size_;
  /// The samples after which a row starts again; 0 if it ends.
  int period_;
};

}  // namespace

std::optional<glm::dvec2> sample_at(const Georeference& grid, glm::dvec2 lon_lat) {
  const auto world = grid.world_from_lon_lat(lon_lat);
  return world ? std::optional(*world / grid.spacing_m + glm::dvec2(grid.size) / 2.0) : std::nullopt;
}

bool goes_round(const Georeference& grid) { return grid.turn > 0 && grid.size.x > samples_round(grid) - 1.5; }

bool is_global(const Georeference& grid) {
  constexpr double kLeastLatitude = 55;
  return goes_round(grid) && std::ranges::all_of(std::array{-kLeastLatitude, kLeastLatitude}, [&](double latitude) {
           const auto sample = sample_at(grid, {0, latitude});
           return sample && sample->y >= 0 && sample->y <= grid.size.y;
         });
}

HeightSource regridded(const HeightSource& source, const Georeference& grid, const LonLatOfSample& lon_lat_of) {
  HeightSource result{source.name, grid, source.quantum_m, source.sources, Regridder(source, lon_lat_of)};
  result.sources.facts.add(crs_summary(grid.crs_wkt)).add(grid.cell.x).add(grid.size.x).add(grid.size.y);
  return result;
}

}  // namespace pleinair
