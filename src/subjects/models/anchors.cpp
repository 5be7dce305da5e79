#include "subjects/models/anchors.hpp"

#include <glm/gtc/packing.hpp>

#include "shared/hash.h"

namespace pleinair {
namespace {

/// Guard, in a tile's cells: as far as place.comp looks for each, in strokes that are at most 1.8 cells apart.
constexpr double kCreaseReach = 2.6;
constexpr double kCoverReach = 4.4;

bool overlaps(const Box& box, glm::dvec3 center, double half_side) {
  return glm::all(glm::lessThanEqual(box.low, center + half_side)) &&
         glm::all(glm::greaterThanEqual(box.high, center - half_side));
}

bool reaches_into(const glm::dmat3& corners, const AnchorTile& tile, double margin_cells) {
  const double half_side = (0.501 + margin_cells / AnchorTile::kCells) * tile.side;
  const glm::dvec3 normal = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
  return overlaps({glm::min(glm::min(corners[0], corners[1]), corners[2]),
                   glm::max(glm::max(corners[0], corners[1]), corners[2])},
                  tile.center, half_side) &&
         std::abs(glm::dot(normal, tile.center - corners[0])) < half_side * glm::dot(glm::abs(normal), glm::dvec3(1));
}

/// Along a triangle's two sides from its first corner.
glm::dvec2 shares_of(const glm::dmat3& corners, glm::dvec3 way) {
  const glm::dvec3 first = corners[1] - corners[0];
  const glm::dvec3 second = corners[2] - corners[0];
  const glm::dvec3 normal = glm::cross(first, second);
  return glm::dvec2(glm::dot(way, glm::cross(second, normal)), glm::dot(way, glm::cross(normal, first))) /
         std::max(glm::dot(normal, normal), 1e-300);
}

void find_crease(glsl::ModelAnchor& anchor, glm::dvec3 position, const AnchorTile& tile, const ModelShape& shape) {
  // The coarsest anchors show at any distance.
  double nearest = tile.level == 0 ? tile.side : kCreaseReach * tile.side / AnchorTile::kCells;
  glm::dvec3 way(0);
  for (const glm::uvec2 ends : tile.creases) {
    const glm::dvec3 from = shape.rest.positions[ends.x];
    const glm::dvec3 along = glm::dvec3(shape.rest.positions[ends.y]) - from;
    const double share = std::clamp(glm::dot(position - from, along) / glm::dot(along, along), 0.0, 1.0);
    const double apart = glm::distance(position, from + along * share);
    if (apart >= nearest) continue;
    nearest = apart;
    way = along;
  }
  const glm::dvec2 shares = shares_of(shape.corners_of(anchor.first_index, shape.rest), way);
  anchor.to_crease = static_cast<float>(nearest);
  anchor.crease_way = glm::packHalf2x16(glm::vec2(shares / std::max(glm::length(shares), 1e-300)));
}

/// Where the line through one site of a tile's grid meets a triangle.
struct Meeting {
  int axis;
  glm::ivec2 cell;
  /// Along the axis, in cells.
  double height;
  std::uint32_t first_index;
  std::uint32_t site;
  glm::dvec2 shares;
  /// 1 or -1 if the triangle faces that way along this axis more than along any other, and otherwise 0.
  int faces;

  [[nodiscard]] bool shares_line(const Meeting& other) const { return axis == other.axis && cell == other.cell; }
};

void meet(std::vector<Meeting>& meetings, const AnchorTile& tile, const ModelShape& shape, std::uint32_t first_index) {
  const glm::dvec3 low = tile.center - tile.side / 2;
  const glm::dmat3 corners = (glm::dmat3(shape.corners_of(first_index, shape.rest)) - glm::dmat3(low, low, low)) *
                             (AnchorTile::kCells / tile.side);
  const glm::dvec3 normal = glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
  // Weighted, so that rounding does not decide for a roof of 45 degrees.
  const glm::dvec3 leans = glm::abs(normal) * glm::dvec3(1, 1.01, 1.02);
  const int own_axis = leans.z >= std::max(leans.x, leans.y) ? 2 : static_cast<int>(leans.y > leans.x);
  for (int axis = 0; axis < 3; ++axis) {
    if (leans[axis] <= 1e-3 * leans[own_axis]) continue;
    const auto flat = [&](auto point) { return glm::dvec2(point[(axis + 1) % 3], point[(axis + 2) % 3]); };
    const glm::dmat2 to_shares = glm::inverse(glm::dmat2(flat(corners[1] - corners[0]), flat(corners[2] - corners[0])));
    const auto cell_of = [&](glm::dvec3 point) {
      return glm::ivec2(glm::clamp(flat(point), 0.0, AnchorTile::kCells - 0.5));
    };
    const glm::ivec2 first = cell_of(glm::min(glm::min(corners[0], corners[1]), corners[2]));
    const glm::ivec2 last = cell_of(glm::max(glm::max(corners[0], corners[1]), corners[2]));
    for_each_cell(last - first + 1, [&](int x, int y) {
      const glm::ivec2 cell = first + glm::ivec2(x, y);
      const std::uint32_t site = glsl::hash_cell(glm::uvec2(glm::ivec2(flat(tile.index)) * AnchorTile::kCells + cell),
                                                 static_cast<std::uint32_t>(3 * tile.level + axis));
      const glm::dvec2 shares = to_shares * (glm::dvec2(cell) + glm::dvec2(glsl::random4(site)) - flat(corners[0]));
      if (std::min(shares.x, shares.y) < 0 || shares.x + shares.y > 1) return;
      meetings.push_back({axis, cell, (corners * glm::dvec3(1 - shares.x - shares.y, shares))[axis], first_index, site,
                          shares, axis == own_axis ? static_cast<int>(glm::sign(normal[axis])) : 0});
    });
  }
}

/// In cells, from one of the sorted meetings to the next on its line, up or down. A face that is there twice, once for
/// each side, does not cover itself. A leaf's card covers nothing.
double gap_from(const std::vector<Meeting>& meetings, std::ptrdiff_t own, int way, const Model& model) {
  constexpr double kOpen = 1e9;
  const Meeting& from = meetings[static_cast<std::size_t>(own)];
  for (std::ptrdiff_t i = own + way; i >= 0 && i < std::ssize(meetings); i += way) {
    const Meeting& next = meetings[static_cast<std::size_t>(i)];
    const double gap = std::abs(next.height - from.height);
    if (!next.shares_line(from) || gap > kCoverReach) break;
    if (model.parts[model.part_of(next.first_index)].cutoff <= 0 && (gap > 1e-4 || next.faces == from.faces))
      return gap;
  }
  return kOpen;
}

}  // namespace

AnchorTree::AnchorTree(const ModelShape& shape, LruCache& cache)
    : shape_(shape),
      cache_(cache),
      owner_(cache.new_owner()),
      // Off its middle, so that a symmetric model has no face on the border of two tiles.
      root_{0, {0, 0, 0}, (shape.box.low + shape.box.high) / 2.0 + 0.0137 * shape.extent(), 1.0618 * shape.extent()} {
  for (std::uint32_t i = 0; i < shape.model.indices.size(); i += 3) root_.triangles.push_back(i);
  root_.near = root_.triangles;
  root_.creases = shape.creases;
  sow(root_);
}

void AnchorTree::sow(AnchorTile& tile) const {
  std::vector<Meeting> meetings;
  for (const std::uint32_t triangle : tile.near) meet(meetings, tile, shape_, triangle);
  std::ranges::stable_sort(meetings, {},
                           [](const Meeting& at) { return std::tuple(at.axis, at.cell.x, at.cell.y, at.height); });
  for (std::ptrdiff_t i = 0; i < std::ssize(meetings); ++i) {
    const Meeting& at = meetings[static_cast<std::size_t>(i)];
    if (at.faces == 0 || at.height < 0 || at.height >= AnchorTile::kCells) continue;
    const glm::dvec2 gaps(gap_from(meetings, i, at.faces, shape_.model),
                          gap_from(meetings, i, -at.faces, shape_.model));
    glsl::ModelAnchor anchor{.first_index = at.first_index,
                             .identity = glsl::scramble(at.site + at.first_index),
                             .copy = 0,
                             .crease_way = 0,
                             .shares = at.shares,
                             .spacing = tile.spacing(),
                             .to_crease = 0,
                             .gaps = gaps * tile.side / double{AnchorTile::kCells},
                             .unused = {}};
    find_crease(anchor,
                glm::dmat3(shape_.corners_of(at.first_index, shape_.rest)) *
                    glm::dvec3(1 - at.shares.x - at.shares.y, at.shares),
                tile, shape_);
    tile.anchors.push_back(anchor);
  }
  std::ranges::stable_sort(tile.anchors, {}, &glsl::ModelAnchor::identity);
}

AnchorTile AnchorTree::make_child(const AnchorTile& parent, glm::ivec3 index) const {
  AnchorTile tile{parent.level + 1, index, parent.center + (glm::dvec3(index & 1) - 0.5) * parent.side / 2.0,
                  parent.side / 2};
  std::ranges::copy_if(parent.triangles, std::back_inserter(tile.triangles), [&](std::uint32_t first) {
    return reaches_into(shape_.corners_of(first, shape_.rest), tile, 0);
  });
  if (tile.triangles.empty()) return tile;
  std::ranges::copy_if(parent.near, std::back_inserter(tile.near), [&](std::uint32_t first) {
    return reaches_into(shape_.corners_of(first, shape_.rest), tile, kCoverReach);
  });
  std::ranges::copy_if(parent.creases, std::back_inserter(tile.creases), [&](glm::uvec2 ends) {
    const glm::dvec3 from = shape_.rest.positions[ends.x];
    const glm::dvec3 to = shape_.rest.positions[ends.y];
    return overlaps({glm::min(from, to), glm::max(from, to)}, tile.center,
                    tile.side * (0.5 + kCreaseReach / AnchorTile::kCells));
  });
  sow(tile);
  return tile;
}

std::shared_ptr<const AnchorTile> AnchorTree::child(const AnchorTile& parent, int corner) const {
  const glm::ivec3 index = 2 * parent.index + glm::ivec3(corner % 2, corner / 2 % 2, corner / 4);
  return cache_.get<AnchorTile>(
      {owner_, parent.level + 1, index.x * (1 << AnchorTile::kFinestLevel) + index.y, index.z},
      [&] { return make_child(parent, index); });
}

glm::dvec4 AnchorTree::sphere_of(const AnchorTile& tile, const Posed* posed) const {
  const double radius = 0.87 * tile.side;
  if (posed == nullptr) return {tile.center, radius};
  Box box{glm::dvec3(1e300), glm::dvec3(-1e300)};
  for (const std::uint32_t first : tile.triangles) {
    const glm::dmat3 rest = shape_.corners_of(first, shape_.rest);
    const glm::dmat3 moved = shape_.corners_of(first, *posed);
    // A large triangle carries the tile's middle along. A small one stands for itself.
    const bool large = glm::distance(rest[0], rest[1]) + glm::distance(rest[0], rest[2]) > 2 * tile.side;
    const glm::dvec2 shares = large ? shares_of(rest, tile.center - rest[0]) : glm::dvec2(1.0 / 3);
    const glm::dvec3 point = moved * glm::dvec3(1 - shares.x - shares.y, shares);
    box = {glm::min(box.low, point), glm::max(box.high, point)};
  }
  // Guard: a skin stretches.
  return {(box.low + box.high) / 2.0, glm::distance(box.low, box.high) / 2 + 2 * radius};
}

}  // namespace pleinair
