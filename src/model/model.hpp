// A 3D model as its file has it, but with z up.
#pragma once

#include <algorithm>
#include <filesystem>

#include "model/rig.hpp"
#include "model/texture.hpp"

namespace pleinair {

struct ModelVertex {
  /// In the space of its mesh, which its joints take to the model's.
  glm::vec3 position;
  glm::vec3 normal;
  /// With v down, and the material's transform applied.
  glm::vec2 uv;
  /// Linear, and multiplied by the material's.
  glm::vec4 color;
  glm::uvec4 joints;
  glm::vec4 weights;
  /// Among the model's.
  std::uint16_t material = 0;
};

/// A run of triangles that differ in no more than their vertices.
struct ModelPart {
  std::uint32_t first_index = 0;
  std::uint32_t index_count = 0;
  /// -1 for none.
  int texture = -1;
  /// What has less alpha than this is cut away. 0 keeps all.
  float cutoff = 0;
};

struct Model {
  std::vector<ModelVertex> vertices;
  std::vector<std::uint32_t> indices;
  std::vector<ModelPart> parts;
  std::vector<ModelTexture> textures;
  /// Their names, each once. It is empty for those that have none.
  std::vector<std::string> materials;
  Rig rig;
  /// All that was read for it.
  std::vector<std::filesystem::path> files;

  [[nodiscard]] std::size_t triangle_count() const { return indices.size() / 3; }
  [[nodiscard]] std::size_t part_of(std::uint32_t index) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(parts, index, {}, &ModelPart::first_index) -
                                    parts.begin() - 1);
  }
};

/// A model's vertices at one moment.
struct Posed {
  std::vector<glm::vec3> positions;
  std::vector<glm::vec3> normals;
};

/// With a null clip, at rest.
Posed pose_model(const Model& model, const Clip* clip = nullptr, double seconds = 0);

enum class UpAxis : std::uint8_t { Usual, Y, Z };

bool is_model_file(const std::filesystem::path& file);

/// A file that is damaged or past the limits is an InputError. A missing texture is a warning.
Model read_model(const std::filesystem::path& file, UpAxis up = UpAxis::Usual);

}  // namespace pleinair
