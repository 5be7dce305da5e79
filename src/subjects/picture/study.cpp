#include "subjects/picture/study.hpp"

#include <bit>

namespace pleinair {
namespace {

/// Smooths tones everywhere but across the guide's edges: Gastal and Oliveira, Domain Transform for Edge-Aware Image
/// and Video Processing (2011). `reach` is in cells, and a change of `edge` is as far as that.
Tones smoothed_within(Tones tones, const Tones& guide, float reach, float edge) {
  constexpr int kRounds = 2;
  const glm::ivec2 size = tones.grid.size();
  // How much a cell takes from the one to its left, and from the one above it.
  Field<glm::vec2> links = field_like(guide, [&](int x, int y) {
    // Guard: no alpha seeps over an outline.
    const auto apart_from = [&](int column, int row) {
      return unlikeness(guide.grid(x, y), guide.grid(column, row)) +
             20 * std::abs(tones.grid(x, y).a - tones.grid(column, row).a);
    };
    const glm::vec2 apart(apart_from(std::max(x - 1, 0), y), apart_from(x, std::max(y - 1, 0)));
    // Guard: no link gets so weak that its square is a denormal.
    return glm::exp(-glm::min(1.6F * (1 / reach + apart / edge), 12.0F));
  });
  Grid<glm::vec4>& cells = tones.grid;
  const auto take = [](glm::vec4& cell, glm::vec4 from, float share) { cell += (from - cell) * share; };
  for (int round = 0; round < kRounds; ++round) {
    for (int y = 0; y < size.y; ++y) {
      for (int x = 1; x < size.x; ++x) take(cells(x, y), cells(x - 1, y), links.grid(x, y).x);
      for (int x = size.x - 1; x > 0; --x) take(cells(x - 1, y), cells(x, y), links.grid(x, y).x);
      for (int x = 0; y > 0 && x < size.x; ++x) take(cells(x, y), cells(x, y - 1), links.grid(x, y).y);
    }
    for (int y = size.y - 1; y > 0; --y) {
      for (int x = 0; x < size.x; ++x) take(cells(x, y - 1), cells(x, y), links.grid(x, y).y);
    }
    for (glm::vec2& link : links.grid.cells()) link *= link;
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

}  // namespace

int study_rows(int rows) {
  const auto nearest = static_cast<int>(std::bit_floor(static_cast<unsigned>(rows * 3 / 2)));
  return std::clamp(nearest, 8, rows < 1500 ? 512 : 1024);
}

Study study_of(Tones tones, Field<float> attention, float simplicity) {
  // Taste. Where a scale has no clear way of its own it takes a coarser one's, and at last a slight slant.
  constexpr float kFromCoarser = 0.06F;
  const glm::vec2 slant = glm::vec2(0.94F, 0.34F) * 3e-5F;

  Study study{.levels = {}, .masses = masses_of(tones, simplicity), .attention = std::move(attention)};
  for_each_cell(tones.grid.size(), [&](int x, int y) {
    const float more = study.attention.at(tones.spot_of(x, y));
    if (more > 0) study.masses.grid(x, y) += (tones.grid(x, y) - study.masses.grid(x, y)) * more;
  });
  study.levels.push_back({blurred(tones, 0.52F), {}});
  while (study.levels.back().tones.grid.height() > 2)
    study.levels.push_back({halved(study.levels.back().tones, 0.9F), {}});
  const Field<glm::vec2>* coarser = nullptr;
  for (auto level = study.levels.rbegin(); level != study.levels.rend(); ++level) {
    Field<glm::vec2>& flow = level->flow = own_flow(level->tones);
    for_each_cell(flow.grid.size(), [&](int x, int y) {
      flow.grid(x, y) += slant + (coarser != nullptr ? coarser->at(flow.spot_of(x, y)) * kFromCoarser : glm::vec2(0));
    });
    coarser = &flow;
  }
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
