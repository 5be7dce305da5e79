#include "subjects/picture/study.hpp"

#include <bit>
#include <ranges>

#include "core/thread_pool.hpp"

namespace pleinair {
namespace {

/// Smooths tones everywhere but across the guide's edges: Gastal and Oliveira, Domain Transform for Edge-Aware Image
/// and Video Processing (2011). `reach` is in cells, and a change of `edge` is as far as that.
Tones smoothed_within(Tones tones, const Tones& guide, float reach, float edge) {
  const glm::ivec2 size = tones.grid.size();
  Grid<glm::vec4>& cells = tones.grid;
  // How much a cell takes from the one before it.
  Grid<float> links(size);
  // The diagonals keep shapes from coming out square. The later sweeps reach half as far, and clean up after them.
  for (const glm::ivec2 way : {glm::ivec2(1, 1), glm::ivec2(-1, 1), glm::ivec2(1, 0), glm::ivec2(0, 1)}) {
    const float length = glm::length(glm::vec2(way));
    const float strictness = length > 1 ? 1.6F : 2.8F;
    const glm::ivec2 first(std::max(way.x, 0), way.y);
    const glm::ivec2 end(size.x + std::min(way.x, 0), size.y);
    for (int y = first.y; y < end.y; ++y) {
      for (int x = first.x; x < end.x; ++x) {
        const glm::vec4 own = guide.grid(x, y);
        const glm::vec4 before = guide.grid(x - way.x, y - way.y);
        // Guards: no alpha seeps over an outline, and no link gets so weak that it makes a denormal.
        const float apart = unlikeness(own, before) + 20 * std::abs(cells(x, y).a - cells(x - way.x, y - way.y).a);
        links(x, y) = std::exp(-std::min(strictness * (length / reach + apart / edge), 16.0F));
      }
    }
    const auto take = [](glm::vec4& cell, glm::vec4 from, float share) { cell += (from - cell) * share; };
    for (int y = first.y; y < end.y; ++y) {
      for (int x = first.x; x < end.x; ++x) take(cells(x, y), cells(x - way.x, y - way.y), links(x, y));
    }
    for (int y = end.y - 1; y >= first.y; --y) {
      for (int x = end.x - 1; x >= first.x; --x) take(cells(x - way.x, y - way.y), cells(x, y), links(x, y));
    }
  }
  return tones;
}

/// Small things are blurred out of the guide, and the edges of large ones then come back: Zhang and others, Rolling
/// Guidance Filter (2014).
Tones masses_of(const Tones& tones, float simplicity) {
  // Taste, in picture heights.
  const float smallest = 0.005F * simplicity / tones.step();
  const float reach = (0.002F + 0.03F * simplicity) / tones.step();
  const Tones rough = smoothed_within(tones, blurred(tones, std::max(smallest, 0.3F)), reach, 0.1F);
  return smoothed_within(tones, rough, reach, 0.06F);
}

/// The structure tensor, less its trace, smoothed onto a grid of half the rows.
Field<glm::vec2> own_flow(const Tones& tones) {
  const Grid<glm::vec4>& cells = tones.grid;
  const auto tensors = field_like(tones, [&](int x, int y) {
    const float scale = 0.5F / std::max(lightness_of(cells(x, y)), 1.0F);
    const glm::vec4 right = (cells.clamped(x + 1, y) - cells.clamped(x - 1, y)) * scale;
    const glm::vec4 up = (cells.clamped(x, y - 1) - cells.clamped(x, y + 1)) * scale;
    return glm::vec2(glm::dot(up, up) - glm::dot(right, right), -2 * glm::dot(right, up));
  });
  return blurred(halved(tensors, 0.6F), 1.4F);
}

std::vector<Study::Level> levels_of(const Tones& tones) {
  // Taste. Where a scale has no clear way of its own it takes a coarser one's, and at last a slight slant.
  constexpr float kFromCoarser = 0.06F;
  const glm::vec2 slant = glm::vec2(0.94F, 0.34F) * 3e-5F;
  std::vector<Study::Level> levels;
  levels.push_back({blurred(tones, 0.52F), {}});
  while (levels.back().tones.grid.height() > 2) levels.push_back({halved(levels.back().tones, 0.9F), {}});
  const Field<glm::vec2>* coarser = nullptr;
  for (Study::Level& level : std::views::reverse(levels)) {
    Field<glm::vec2>& flow = level.flow = own_flow(level.tones);
    for_each_cell(flow.grid.size(), [&](int x, int y) {
      flow.grid(x, y) += slant + (coarser != nullptr ? coarser->at(flow.spot_of(x, y)) * kFromCoarser : glm::vec2(0));
    });
    coarser = &flow;
  }
  return levels;
}

}  // namespace

int study_rows(int rows) {
  const auto nearest = static_cast<int>(std::bit_floor(static_cast<unsigned>(rows * 3 / 2)));
  return std::clamp(nearest, 8, rows < 1500 ? 512 : 1024);
}

Study study_of(const Tones& tones, Field<float> attention, float simplicity, int threads) {
  Study study{.levels = {}, .masses = {}, .attention = std::move(attention)};
  parallel_for(2, threads, [&](int part) {
    if (part == 0)
      study.masses = masses_of(tones, simplicity);
    else
      study.levels = levels_of(tones);
  });
  if (std::ranges::max(study.attention.grid.cells()) <= 0) return study;
  for_each_cell(tones.grid.size(), [&](int x, int y) {
    const float more = study.attention.at(tones.spot_of(x, y));
    if (more > 0) study.masses.grid(x, y) += (tones.grid(x, y) - study.masses.grid(x, y)) * more;
  });
  return study;
}

std::size_t Study::level_for(float step) const {
  const long level = std::lround(std::log2(step / levels.front().tones.step()));
  return static_cast<std::size_t>(std::clamp(level, 0L, std::ssize(levels) - 3));
}

glm::vec2 way_of(glm::vec2 flow) {
  const float length = glm::length(flow);
  const glm::vec2 halfway = flow.x >= 0 ? glm::vec2(length + flow.x, flow.y) : glm::vec2(flow.y, length - flow.x);
  return length > 1e-12F ? glm::normalize(halfway) : glm::vec2(1, 0);
}

}  // namespace pleinair
