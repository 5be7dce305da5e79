// From Assimp's nodes and animations to a Rig.
#pragma once

#include <assimp/scene.h>

#include <map>

#include "model/rig.hpp"

namespace pleinair {

glm::mat4 matrix_of(const aiMatrix4x4& matrix);
inline glm::vec3 vector_of(const aiVector3D& vector) { return {vector.x, vector.y, vector.z}; }

struct NodeTree {
  /// Without joints. Its first node is above the file's own.
  Rig rig;
  /// For each node of the rig, and null for the first.
  std::vector<const aiNode*> sources;
  std::map<std::string, std::size_t> named;
};

NodeTree read_nodes(const aiScene& scene, const glm::mat4& model_from_file);

}  // namespace pleinair
