// What grows by itself in one cell of a stand's lattice.
#pragma once

#include "subjects/nature/habitat.hpp"
#include "subjects/nature/sowing.hpp"

namespace pleinair {

/// No crown is wider than this many cells, so only trees within two cells of each other can meet.
constexpr float kWidestCrown = 1.1F;

/// For one thread.
class Wild {
 public:
  Wild(const Sowing& sowing, const Kinds& kinds, HabitatReader habitats, Stand stand);

  /// A cell of a coarser level has the site of one of its four children. This is the finest such cell.
  [[nodiscard]] glm::ivec2 heir_of(glm::ivec2 cell, int level) const;

  /// A tree has given way to its neighbours, but no plant has yet to a gap or to a taller stand.
  std::optional<Plant> plant_in(glm::ivec2 cell);

 private:
  struct Site {
    glm::ivec2 cell;
    glm::dvec2 spot;
    std::uint32_t identity;
    /// For its being there, its group, its kind and its height.
    glm::vec4 lots;
  };

  /// What a place offers to one group.
  struct Offer {
    Group group;
    float chance;
    /// Multiplies the height.
    float vigour;
    /// Of the patches in which one kind prevails.
    double patch_m;
  };

  [[nodiscard]] glm::ivec2 chosen_child(glm::ivec2 cell, int level) const;
  [[nodiscard]] int rank_of(glm::ivec2 cell) const;
  [[nodiscard]] Site site_in(glm::ivec2 cell) const;
  [[nodiscard]] glm::vec4 noise(glm::dvec2 spot, double metres, std::uint32_t salt) const;
  [[nodiscard]] Offer offer_to_trees(const Site& site, const Habitat& habitat) const;
  [[nodiscard]] Offer offer_to_bushes(const Site& site, const Habitat& habitat) const;
  [[nodiscard]] Offer offer_to_cover(const Site& site, const Habitat& habitat) const;
  /// The index of a kind, and how far the lot is from choosing another.
  [[nodiscard]] std::pair<int, float> pick_kind(const Site& site, const Offer& offer, float height_share) const;
  [[nodiscard]] float crowding_of(const Offer& offer, const Habitat& habitat) const;
  std::optional<Plant> sprout(const Site& site);
  void give_way(Plant& tree, glm::ivec2 cell);

  const Sowing& sowing_;
  const Kinds& kinds_;
  const Terrain& terrain_;
  HabitatReader habitats_;
  Stand stand_;
  double cell_m_;
  FootingReader footings_;
  std::uint32_t salt_;
  float filled_;
};

}  // namespace pleinair
