// The edits that reach one block, cell by cell, as the CPU and the GPU both read them.
#pragma once

#include <cstring>

#include "terrain/edits/ground_edit.hpp"

namespace pleinair {

/// A spot among the blocks and cells of one level.
struct EditSpot {
  EditSpot(const Terrain& terrain, glm::dvec2 world, int level);

  BlockId block;
  int cell;
  /// In metres from the cell's corner.
  glm::vec2 within;
  glm::vec2 reference;
};

class EditedBlock {
 public:
  struct Cell {
    /// Among the records.
    std::size_t first = 0;
    std::size_t count = 0;
    int edits = 0;
    /// Of its records; 0 if it has none.
    std::uint64_t hash = 0;
    EditRange range;
  };

  EditedBlock(std::span<const GroundEdit* const> edits, const Terrain& terrain, BlockId id);

  /// The part of the map that its heights cover.
  static Rect rect_of(const Terrain& terrain, BlockId id);
  /// The longer side of a texel.
  static float texel_m(const Terrain& terrain, int level);

  /// Row by row.
  [[nodiscard]] const Cell& cell(int index) const { return cells_.at(static_cast<std::size_t>(index)); }
  /// Each edit, followed by its segments.
  [[nodiscard]] std::span<const glm::vec4> records_of(const Cell& cell) const {
    return std::span(records_).subspan(cell.first, cell.count);
  }
  [[nodiscard]] TileBounds widened(TileBounds bounds, glm::ivec2 tile) const;
  [[nodiscard]] std::size_t bytes() const { return sizeof *this + records_.size() * sizeof(glm::vec4); }

  /// Calls `visit` with each glsl::Edit of a spot's cell, and its glsl::Nearest.
  template <class Visit>
  void for_each_at(const EditSpot& spot, Visit visit) const {
    const glm::vec4* record = records_of(cell(spot.cell)).data();
    for (int left = cell(spot.cell).edits; left > 0; --left) {
      const auto edit = take<glsl::Edit>(record);
      glsl::Nearest nearest = glsl::nothing_near(edit);
      for (int i = 0; i < static_cast<int>(edit.segments); ++i)
        nearest = glsl::with_segment(nearest, edit, take<glsl::EditSegment>(record), spot.within, spot.reference);
      visit(edit, nearest);
    }
  }

 private:
  template <class Value>
  static Value take(const glm::vec4*& record) {
    Value value{};
    std::memcpy(static_cast<void*>(&value), record, sizeof value);
    record += sizeof value / sizeof *record;
    return value;
  }

  std::array<Cell, glsl::kEditCells> cells_;
  std::vector<glm::vec4> records_;
};

}  // namespace pleinair
