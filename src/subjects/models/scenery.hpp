// All models of a shot.
#pragma once

#include "subjects/models/anchors.hpp"
#include "subjects/models/copies.hpp"

namespace pleinair {

/// One file, which any number of the scene's items share.
struct LoadedModel {
  LoadedModel(Model model, LruCache& cache) : shape(std::move(model)), anchors(shape, cache) {}

  ModelShape shape;
  AnchorTree anchors;
  /// Names the contents of its files.
  std::string digest;
};

enum class Role : std::uint8_t { Paint, Holdout, Shadow };

/// One item of `models`.
struct SceneryItem {
  std::size_t index;
  std::string name;
  /// Among the labels of all items, which have one for each material.
  int first_label;
  const LoadedModel* model;
  Role role;
  /// Null if it plays none.
  const Clip* clip;
  /// Whether any key that places it has keyframes, or the ground may move.
  bool moves;
  std::vector<Stance> copies;
  /// Of each copy on frame 0, if it has no keyframes.
  std::vector<glm::dmat4x3> standing = {};
};

/// The ground that a model covers: a strip with round ends.
struct Footprint {
  glm::dvec2 from;
  glm::dvec2 to;
  double radius;
  /// Of its lowest point, before edits lift it.
  double elevation;
};

/// The scene and the terrain, which may be null, must outlive it. Thread-safe.
class Scenery {
 public:
  Scenery(const Scene& scene, const Terrain* terrain, double fps);

  [[nodiscard]] const std::vector<SceneryItem>& items() const { return items_; }
  /// Names the contents of all their files.
  [[nodiscard]] const std::string& digest() const { return digest_; }

  /// Of each copy, from the model's own units to the world.
  [[nodiscard]] std::vector<glm::dmat4x3> transforms(const SceneryItem& item, double time) const;
  /// Of the copy at its `position`, or else of its first: its origin on the map, and the metres that it reaches from
  /// there.
  [[nodiscard]] glm::dvec4 origin_of(const SceneryItem& item, double time) const;
  /// Into its clip.
  [[nodiscard]] double seconds(const SceneryItem& item, double time) const;
  [[nodiscard]] Posed pose(const SceneryItem& item, double time) const {
    return pose_model(item.model->shape.model, item.clip, seconds(item, time));
  }
  /// Of those that stay where they are.
  [[nodiscard]] std::vector<Footprint> footprints() const;

 private:
  [[nodiscard]] Setting keys_of(const SceneryItem& item, double time) const;
  const LoadedModel& load(const Setting& keys);

  const Scene& scene_;
  const Terrain* terrain_;
  double fps_;
  LruCache cache_;
  std::map<std::pair<std::string, UpAxis>, std::unique_ptr<LoadedModel>> models_;
  std::vector<SceneryItem> items_;
  std::string digest_;
};

}  // namespace pleinair
