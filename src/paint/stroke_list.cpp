#include "paint/stroke_list.hpp"

#include <numeric>

#include "core/precondition.hpp"
#include "shared/paint.h"

namespace pleinair {

static_assert(sizeof(glsl::Stroke) == glsl::kStrokeVectors * sizeof(glm::vec4));

Inputs StrokeList::begin(std::size_t capacity, std::size_t order_count, Manner manner) {
  precondition(order_count > 0, "an order");
  precondition(!manner.backdrop || (order_count == 1 && !manner.two_coats && !manner.moves),
               "a backdrop that stands still, with one order and one coat");
  capacity_ = capacity;
  manner_ = manner;
  order_count_ = order_count;
  if (order_pool_.size() < order_count) order_pool_.resize(order_count);
  strokes_.reserve(capacity * sizeof(glsl::Stroke));
  for (StrokeOrder& order : orders()) order.indices.reserve(capacity * sizeof(std::uint32_t));
  return {{"StrokeStorage", &strokes_},
          uniforms("StrokeListUniforms", glsl::StrokeListBlock{.two_coats = manner.two_coats ? 1 : 0})};
}

Inputs StrokeList::begin_in_stored_order(std::size_t count, Manner manner) {
  Inputs inputs = begin(count, 1, manner);
  std::vector<std::uint32_t> indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  StrokeOrder& order = orders().front();
  order.weight = 1;
  order.indices.upload(indices);
  order.counts.upload_value(glsl::Counts{.dispatch = {}, .draw = {count * glsl::kStrokeVertices, 1, 0, 0}});
  return inputs;
}

}  // namespace pleinair
