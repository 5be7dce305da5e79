// All that decides where plants stand at one moment.
#pragma once

#include "subjects/country/trails.hpp"
#include "subjects/nature/kinds.hpp"
#include "terrain/edits/ground.hpp"

namespace pleinair {

/// Groups that share a lattice, from the tallest down.
enum class Stand : std::uint8_t { Trees, Bushes, Cover };
constexpr std::array kStands = {Stand::Trees, Stand::Bushes, Stand::Cover};

struct Plant {
  glm::dvec3 foot;
  float height;
  /// Of its crown.
  float radius;
  glm::vec2 slope;
  /// The coarsest level of its lattice on which it is still painted.
  float rank;
  /// As in glsl::Standing.
  float crowding;
  std::uint32_t identity;
  int kind;
};

/// A strip of ground with round ends, which wild plants keep out of.
struct Gap {
  glm::dvec2 from;
  glm::dvec2 to;
  double radius;
  /// Added to the radius for a tree, and in part for a lower plant.
  double margin;
  /// Plants that stay below this elevation, before edits lift them, may stand there.
  double ceiling;
  /// Whether grass and the like may.
  bool spares_cover;
  /// The most by which bays reach out past its radius.
  double bays = 0;

  void add_to(Digest& digest) const {
    for (const double value : {from.x, from.y, to.x, to.y, radius, margin, ceiling, bays}) digest.add(value);
    digest.add(spares_cover);
  }
};

struct StandLayout {
  double cell_m;
  /// Of the terrain, on which its plants find their footing.
  int level;
  /// 0 if nothing is sown.
  float tallest;
  float widest;
};

struct Sowing {
  struct Amounts {
    std::uint32_t seed;
    float outliers;
    std::array<float, kGroups> density;
    std::array<float, kGroups> height;
    std::array<StandLayout, kStands.size()> layouts;
  };

  std::shared_ptr<const Ground> ground;
  Amounts amounts;
  /// Without its colours, which no plant's place depends on.
  glsl::PaletteBlock palette;
  std::vector<Plant> placed;
  std::vector<WorldTrail> trails;
  /// The clearings, the trails, and the room of the placed plants.
  std::vector<Gap> gaps;

  [[nodiscard]] const StandLayout& layout(Stand stand) const {
    return amounts.layouts.at(static_cast<std::size_t>(stand));
  }
  [[nodiscard]] float density(Group group) const { return amounts.density.at(static_cast<std::size_t>(group)); }
  [[nodiscard]] float height(Group group) const { return amounts.height.at(static_cast<std::size_t>(group)); }
  /// Of all plants, wild or placed.
  [[nodiscard]] float tallest() const;
};

Sowing read_sowing(const Scene& scene, double time, const Country& country, const Kinds& kinds);

/// The radius that is left to a crown beside another, so that the two do not overlap. The larger one gives less way.
float room_beside(float radius, float other_radius, float apart);

}  // namespace pleinair
