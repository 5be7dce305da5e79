// Voids are filled by pull and push (Gortler and others, "The Lumigraph", 1996): a level starts from the filled
// level above it, and a few rounds of averaging join it to the valid samples. The same rounds, held within half
// a height step of each sample, melt terraces. A tile reads a margin as wide as the rounds reach, so tiles agree.
#include "terrain/relief.hpp"

#include <limits>

#include "core/limits.hpp"

namespace pleinair {
namespace {

constexpr int kRounds = 24;
constexpr int kMargin = kRounds + 1;
/// Steps that tilt the ground by less than this do not show.
constexpr double kVisibleSlope = 0.004;

Pyramid<HeightTexel>::Source texels_of(const HeightSource& source) {
  return [source](glm::ivec2 corner, glm::ivec2 size) {
    const Grid<float> heights = source.read(corner, size);
    Grid<HeightTexel> texels(size);
    for_each_cell(size, [&](int x, int y) {
      const float height = heights(x, y);
      if (std::abs(height) > limits::kCoordinateM) {
        throw InputError(
            "{}: a height of {:g} m cannot be right; set terrain.nodata or terrain.height_scale, or for a raw file "
            "sample_type and size",
            source.name, height);
      }
      if (!std::isnan(height)) texels(x, y) = {height, height, height, 1};
    });
    return texels;
  };
}

/// The range within which each height may move, and how firmly it is held there.
struct Anchors {
  Grid<float> low;
  Grid<float> high;
  Grid<float> hold;

  [[nodiscard]] float settle(int x, int y, float wanted) const {
    return glm::mix(wanted, std::min(std::max(wanted, low(x, y)), high(x, y)), hold(x, y));
  }
};

/// Where neighbours are several steps apart there are no terraces, and a height stays.
Anchors anchors_of(const Grid<HeightTexel>& known, float quantum) {
  Anchors anchors{Grid<float>(known.size()), Grid<float>(known.size()), Grid<float>(known.size())};
  for_each_cell(known.size(), [&](int x, int y) {
    float rise = 0;
    for (const HeightTexel* other :
         {&known.clamped(x - 1, y), &known.clamped(x + 1, y), &known.clamped(x, y - 1), &known.clamped(x, y + 1)}) {
      if (other->valid > 0) rise = std::max(rise, std::abs(other->mean - known(x, y).mean));
    }
    const float slack = quantum == 0 ? 0 : 0.499F * quantum * (1 - glm::smoothstep(2.0F, 5.0F, rise / quantum));
    anchors.low(x, y) = known(x, y).mean - slack;
    anchors.high(x, y) = known(x, y).mean + slack;
    anchors.hold(x, y) = known(x, y).valid;
  });
  return anchors;
}

void smooth_row(const Grid<float>& before, const Anchors& anchors, int y, float* __restrict after) {
  const int last = before.width() - 1;
  const float* row = &before(0, y);
  const float* below = &before.clamped(0, y - 1);
  const float* above = &before.clamped(0, y + 1);
  const auto smooth = [&](int x, int left, int right) {
    after[x] = anchors.settle(x, y, 0.2F * (row[left] + row[right] + below[x] + above[x] + row[x]));
  };
  // The ends stand apart, so that the loop is vectorised.
  smooth(0, 0, std::min(1, last));
  for (int x = 1; x < last; ++x) smooth(x, x - 1, x + 1);
  smooth(last, std::max(last - 1, 0), last);
}

}  // namespace

HeightTexel HeightTexel::merged(const std::array<HeightTexel, 4>& parts) {
  HeightTexel whole{0, std::numeric_limits<float>::max(), std::numeric_limits<float>::lowest(), 0};
  for (const HeightTexel& part : parts) {
    if (part.valid == 0) continue;
    whole = {whole.mean + part.mean * part.valid, std::min(whole.low, part.low), std::max(whole.high, part.high),
             whole.valid + part.valid};
  }
  if (whole.valid == 0) return {};
  return {whole.mean / whole.valid, whole.low, whole.high, whole.valid / 4};
}

Relief::Relief(const HeightSource& source, PyramidStorage storage, LruCache& cache)
    : measured_(source.grid.size, texels_of(source), std::move(storage), cache),
      summary_(measured_.read(measured_.top_level(), {0, 0}, {1, 1})(0, 0)),
      quantum_m_(source.quantum_m),
      spacing_m_(std::min(source.grid.spacing_m.x, source.grid.spacing_m.y)),
      cache_(cache),
      owner_(cache.new_owner()) {
  if (summary_.valid == 0)
    throw InputError("{}: every sample is a void; check its nodata value, or the area that was exported", source.name);
}

double Relief::void_fraction() const {
  // A texel on the border of an odd-sized level counts its last samples twice, so there it is opened up.
  const glm::ivec2 samples = measured_.size_at(0);
  const std::function<double(int, glm::ivec2, glm::ivec2)> count = [&](int level, glm::ivec2 first, glm::ivec2 end) {
    const glm::ivec2 whole = glm::max(glm::min(end, samples >> level), first);
    double valid = 0;
    if (glm::all(glm::greaterThan(whole, first))) {
      const Grid<HeightTexel> texels = measured_.read(level, first, whole - first);
      for (const HeightTexel& texel : texels.cells()) valid += texel.valid * pow2(2 * level);
    }
    const glm::ivec2 limit = level == 0 ? whole : glm::min(end * 2, measured_.size_at(level - 1));
    if (level > 0 && whole.x < end.x) valid += count(level - 1, {whole.x * 2, first.y * 2}, limit);
    if (level > 0 && whole.y < end.y && whole.x > first.x)
      valid += count(level - 1, {first.x * 2, whole.y * 2}, {whole.x * 2, limit.y});
    return valid;
  };
  if (summary_.valid == 1) return 0;
  return std::max(0.0, 1 - count(measured_.top_level(), {0, 0}, {1, 1}) / samples.x / samples.y);
}

Grid<HeightTexel> Relief::read(int level, glm::ivec2 corner, glm::ivec2 size) const {
  return read_window<HeightTexel>(measured_.size_at(level), corner, size, [&](glm::ivec2 tile) {
    return cache_.get<Grid<HeightTexel>>({owner_, level, tile.x, tile.y}, [&] { return fill_tile(level, tile); });
  });
}

Grid<HeightTexel> Relief::fill_tile(int level, glm::ivec2 tile) const {
  const glm::ivec2 size = measured_.tile_size(level, tile);
  const bool terraced = quantum_m_ > kVisibleSlope * spacing_m_ * pow2(level);
  if (level == measured_.top_level() || (!terraced && summary_.valid == 1))
    return measured_.read(level, tile * kPyramidTile, size);

  const glm::ivec2 corner = glm::max(tile * kPyramidTile - kMargin, 0);
  const glm::ivec2 span = glm::min(tile * kPyramidTile + size + kMargin, measured_.size_at(level)) - corner;
  const Grid<HeightTexel> known = measured_.read(level, corner, span);
  const glm::ivec2 coarse_corner = corner / 2 - 1;
  const Grid<HeightTexel> coarse = read(level + 1, coarse_corner, span / 2 + 3);
  Grid<float> coarse_heights(coarse.size());
  for_each_cell(coarse.size(), [&](int x, int y) { coarse_heights(x, y) = coarse(x, y).mean; });

  const Anchors anchors = anchors_of(known, terraced ? static_cast<float>(quantum_m_) : 0);
  Grid<float> heights(span);
  for_each_cell(span, [&](int x, int y) {
    const glm::dvec2 above = (glm::dvec2(corner + glm::ivec2(x, y)) - 0.5) / 2.0 - glm::dvec2(coarse_corner);
    heights(x, y) = anchors.settle(x, y, coarse_heights.sample(above));
  });
  Grid<float> before(span);
  for (int round = 0; round < kRounds; ++round) {
    std::swap(before, heights);
    for (int y = 0; y < span.y; ++y) smooth_row(before, anchors, y, &heights(0, y));
  }

  Grid<HeightTexel> filled(size);
  const glm::ivec2 inset = tile * kPyramidTile - corner;
  for_each_cell(size, [&](int x, int y) {
    const HeightTexel& texel = known(x + inset.x, y + inset.y);
    const float height = heights(x + inset.x, y + inset.y);
    filled(x, y) = texel.valid == 0
                       ? HeightTexel{height, height, height, 0}
                       : HeightTexel{height, std::min(texel.low, height), std::max(texel.high, height), texel.valid};
  });
  return filled;
}

}  // namespace pleinair
