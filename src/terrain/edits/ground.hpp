#pragma once

#include "terrain/edits/edited_block.hpp"

namespace pleinair {

/// What edits do to a wild plant.
struct PlantFate {
  /// The metres by which its foot is raised.
  double lift = 0;
  /// The share of its size that is left.
  float kept = 1;
};

/// The terrain at one moment, with the edits that have begun by then. Thread-safe.
class Ground {
 public:
  /// `targets` are the other DEMs of all morphs. They and the cache must outlive it.
  Ground(const Terrain& terrain, std::vector<GroundEdit> edits, std::vector<const Terrain*> targets, LruCache& cache);

  [[nodiscard]] const Terrain& terrain() const { return terrain_; }
  [[nodiscard]] bool is_edited() const { return !edits_.empty(); }
  [[nodiscard]] bool is_coated() const { return std::ranges::any_of(edits_, &GroundEdit::has_color); }
  [[nodiscard]] bool holds_water() const { return std::ranges::any_of(edits_, &GroundEdit::is_water); }
  /// Of all its ground.
  [[nodiscard]] double lowest() const { return lowest_; }
  [[nodiscard]] double highest() const { return highest_; }

  /// Each is empty where there is nothing to name. The first names all its edits, the second its morphs, and the third
  /// whatever changes where plants are sown.
  [[nodiscard]] const std::string& digest() const { return digest_; }
  [[nodiscard]] const std::string& base_digest() const { return base_digest_; }
  [[nodiscard]] const std::string& sowing_digest() const { return sowing_digest_; }

  /// Null if no edit reaches it.
  [[nodiscard]] std::shared_ptr<const EditedBlock> edits_in(BlockId id) const;
  /// With its morphs, and no other edit.
  [[nodiscard]] std::shared_ptr<const Block> base_block(BlockId id) const;

  /// As Terrain's own. The second has no edit widened or lowered for the sake of a level.
  [[nodiscard]] double height_at(glm::dvec2 world, double level = kFinestLevel) const;
  [[nodiscard]] std::optional<double> measured_height_at(glm::dvec2 world) const;
  /// By how much it lies above its base.
  [[nodiscard]] double lift_at(glm::dvec2 world, int level = kFinestLevel) const;

  /// The water of its edits that lies level.
  [[nodiscard]] std::vector<WaterReach> ponds() const;

  /// The share of a spot that edits have made forest.
  [[nodiscard]] float woods_at(glm::dvec2 world) const;

  /// Asks about plants of one size. It keeps the last block that it used, so each thread needs its own.
  class PlantJudge {
   public:
    /// `is_low` for grass and flowers.
    PlantJudge(const Ground& ground, bool is_low);
    PlantFate fate_of(glm::dvec2 foot, float radius);

   private:
    const Ground& ground_;
    bool is_low_;
    int level_;
    std::optional<BlockId> id_;
    std::shared_ptr<const EditedBlock> block_;
  };

 private:
  [[nodiscard]] glsl::Heights heights_in(const EditedBlock& block, const EditSpot& spot,
                                         const std::function<double(const Terrain&)>& unedited) const;
  [[nodiscard]] glsl::Heights heights_at(glm::dvec2 world, int level) const;
  [[nodiscard]] int level_of(double texel_m) const;

  const Terrain& terrain_;
  std::vector<GroundEdit> edits_;
  std::vector<const Terrain*> targets_;
  LruCache& cache_;
  double lowest_;
  double highest_;
  std::string digest_;
  std::string base_digest_;
  std::string sowing_digest_;
};

}  // namespace pleinair
