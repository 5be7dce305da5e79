#pragma once

#include "gpu/inputs.hpp"

namespace pleinair {

/// The indices of the strokes that show, in the order that they are painted, with the command that paints them.
struct StrokeOrder {
  Buffer indices{"stroke order"};
  /// Starts with a glsl::Counts.
  Buffer counts{"stroke counts"};
  /// Its share of the picture, below 1 while two orders cross-fade.
  float weight = 1;
};

/// One subject's strokes on the GPU. Its shaders fill them in through shaders/paint/strokes/store.glsl.
class StrokeList {
 public:
  struct Manner {
    /// Infinitely far: painted from front to back under all else, and left out of plates and most AOVs.
    bool backdrop = false;
    /// For an order that knows nothing of depth: what overhangs goes on after all the rest.
    bool two_coats = false;
    /// Whether any stroke has a motion of its own.
    bool moves = false;
    /// Whether its strokes have a size in the world, and so any size on the picture.
    bool resizes = false;
    /// Whether its strokes reach so far past its body that they must hide the ink behind them.
    bool covers_ink = false;
    /// Whether any stroke keeps to one side of the reserve.
    bool minds_reserve = false;
    /// Whether some were thinned by thin_to_glaze.
    bool glazes = false;
    /// Whether some were thinned by thin_to_clear.
    bool clears = false;
  };

  /// Is painted after it, for a subject with more strokes than one buffer holds.
  const StrokeList* next = nullptr;

  /// Makes room for one picture's strokes and orders. Returns what store.glsl needs.
  Inputs begin(std::size_t capacity, std::size_t order_count, Manner manner);

  /// The same for exactly `count` strokes, all of which must be stored. They are painted by their indices.
  Inputs begin_in_stored_order(std::size_t count, Manner manner);

  [[nodiscard]] const Buffer& strokes() const { return strokes_; }
  [[nodiscard]] std::size_t capacity() const { return capacity_; }
  [[nodiscard]] const Manner& manner() const { return manner_; }
  [[nodiscard]] std::span<StrokeOrder> orders() { return std::span(order_pool_).first(order_count_); }
  [[nodiscard]] std::span<const StrokeOrder> orders() const { return std::span(order_pool_).first(order_count_); }

 private:
  Buffer strokes_{"strokes"};
  std::size_t capacity_ = 0;
  Manner manner_;
  /// Those past the count are kept for later frames.
  std::vector<StrokeOrder> order_pool_;
  std::size_t order_count_ = 0;
};

}  // namespace pleinair
