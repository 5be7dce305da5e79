#pragma once

#include <functional>

#include "subjects/nature/wild.hpp"

namespace pleinair {

/// A tile of a stand's lattice, with the plants whose sites are on its level.
struct BedId {
  Stand stand;
  int level;
  glm::ivec2 index;
};

struct Bed {
  static constexpr std::size_t kBookkeeping = 320;

  std::vector<Plant> plants;
  /// For each cell, 0 or the number of its plant.
  Grid<std::uint16_t> numbers{glm::ivec2(kTileCells)};

  [[nodiscard]] std::size_t bytes() const { return plants.capacity() * sizeof(Plant) + numbers.bytes() + kBookkeeping; }
};

/// What edits do to each plant of a bed.
struct BedFates {
  std::vector<PlantFate> of_plants;

  [[nodiscard]] std::size_t bytes() const { return of_plants.capacity() * sizeof(PlantFate) + Bed::kBookkeeping; }
};

/// A wild plant as the ground's edits leave it; empty if they clear it away.
std::optional<Plant> as_edited(Plant plant, const PlantFate& fate);

/// All the plants of a scene. Beds are grown on demand and kept under a budget, so that the land's size does not
/// matter. Thread-safe.
class Flora {
 public:
  /// `lasting` gaps are there on every frame.
  Flora(const Scene& scene, const Country& country, const Kinds& kinds, std::vector<Gap> lasting);

  /// The plants at one moment.
  class Growth {
   public:
    [[nodiscard]] const Sowing& sowing() const { return sowing_; }
    [[nodiscard]] double side_of(const BedId& id) const {
      return sowing_.layout(id.stand).cell_m * kTileCells * pow2(id.level);
    }
    [[nodiscard]] std::shared_ptr<const Bed> bed(const BedId& id) const;
    /// Null where there are no edits, or where they move and so must be asked anew on each frame.
    [[nodiscard]] std::shared_ptr<const BedFates> lasting_fates(const BedId& id) const;
    /// Visits at least all wild plants of a stand whose crowns reach into a rectangle, as they are sown.
    void for_each_in(Stand stand, glm::dvec2 low, glm::dvec2 high,
                     const std::function<void(const Plant&)>& visit) const;
    /// The same, as the ground's edits leave them.
    void for_each_standing(Stand stand, glm::dvec2 low, glm::dvec2 high,
                           const std::function<void(const Plant&)>& visit) const;

   private:
    friend class Flora;
    Growth(const Flora& flora, Sowing sowing);

    [[nodiscard]] std::vector<Gap> gaps_near(const BedId& id) const;
    [[nodiscard]] float room_under_taller(const Plant& plant, Stand stand) const;
    [[nodiscard]] Bed grow(const BedId& id) const;

    const Flora& flora_;
    Sowing sowing_;
    int habitats_owner_;
    int beds_owner_;
    std::optional<int> fates_owner_;
  };

  [[nodiscard]] Growth at(double time) const { return {*this, read_sowing(scene_, time, country_, kinds_)}; }
  [[nodiscard]] const std::vector<Gap>& lasting_gaps() const { return lasting_; }

 private:
  int owner_for(const Digest& settings) const;

  const Scene& scene_;
  const Country& country_;
  const Kinds& kinds_;
  std::vector<Gap> lasting_;
  mutable LruCache cache_;
  mutable std::mutex mutex_;
  mutable std::map<std::string, int> owners_;
};

}  // namespace pleinair
