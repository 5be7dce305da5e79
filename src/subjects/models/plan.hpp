#pragma once

#include "paint/subject.hpp"
#include "subjects/country/country.hpp"
#include "subjects/models/scenery.hpp"

namespace pleinair {

/// A run of one of the plan's lists.
struct ModelRun {
  int first = 0;
  int count = 0;
};

/// The copies of one item of the scene, in one picture.
struct ModelBatch {
  const ModelShape* shape;
  Role role;
  glsl::ModelBlock block;
  /// Both are empty unless it plays a clip. The second has three for each vertex, as model.glsl reads them.
  std::vector<glsl::MeshVertex> posed = {};
  std::vector<glm::vec4> moved = {};
  bool moves = false;
  ModelRun seen = {};
  /// The last of those, which are so small that they are lit by their vertices alone.
  int far = 0;
  std::array<ModelRun, glsl::kModelShadowMaps> casting = {};
  /// What is drawn on each map in place of the model's parts, if anything.
  std::array<const ModelPart*, glsl::kModelShadowMaps> silhouettes = {};
  /// For each part of the model.
  std::vector<ModelRun> anchors = {};
  /// How many of its edges are long enough for ink, on its nearest copy.
  int inked_edges = 0;
};

struct ModelsPlan {
  std::vector<ModelBatch> batches;
  std::vector<glsl::Copy> copies;
  std::vector<glsl::ModelAnchor> anchors;
  glsl::ModelShadowBlock shadows;
  std::size_t triangles = 0;
  /// Of all copies together.
  std::size_t inked_edges = 0;
  /// Those of the items that are in view.
  std::vector<int> labels = {};
};

/// The country may be null.
ModelsPlan plan_models(const Moment& moment, const Scenery& scenery, const Country* country);

}  // namespace pleinair
