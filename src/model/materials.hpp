// From Assimp's materials to colours and textures.
#pragma once

#include <assimp/scene.h>

#include <map>
#include <optional>

#include "model/model.hpp"

namespace pleinair {

struct ModelMaterial {
  glm::vec4 color{1};
  /// As in a ModelPart.
  int texture = -1;
  float cutoff = 0;
  unsigned uv_set = 0;
  /// Among the model's.
  std::uint16_t name = 0;
  /// From Assimp's coordinates, whose v is up.
  glm::mat3x2 uv_transform{1};
};

/// Adds the textures to a model as they are asked for, each once.
class MaterialReader {
 public:
  MaterialReader(const aiScene& scene, std::filesystem::path file, Model& model);

  const ModelMaterial& material(unsigned index);

 private:
  ModelMaterial read(const aiMaterial& source);
  std::uint16_t name_of(const aiMaterial& source);
  /// -1 if it is missing.
  int texture_named(const std::string& name, bool with_alpha, Wrap across, Wrap down);
  std::optional<ModelTexture> load(const std::string& name, bool with_alpha);

  const aiScene& scene_;
  std::filesystem::path file_;
  bool is_gltf_;
  Model& model_;
  std::map<unsigned, ModelMaterial> materials_;
  std::map<std::tuple<std::string, bool, Wrap, Wrap>, int> textures_;
  std::size_t texels_ = 0;
};

bool is_gltf_file(const std::filesystem::path& file);

}  // namespace pleinair
