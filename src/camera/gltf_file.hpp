#pragma once

#include <filesystem>
#include <glm/glm.hpp>
#include <map>
#include <nlohmann/json.hpp>

namespace pleinair {

/// A .gltf or .glb file. Only the data that is asked for is read, so whatever its meshes need is no matter.
/// Damage is thrown as nlohmann::json::exception or std::out_of_range.
class GltfFile {
 public:
  explicit GltfFile(const std::filesystem::path& file);

  /// One of the top-level lists, such as "nodes"; empty if the file has none.
  [[nodiscard]] const nlohmann::json& list(const char* name) const { return member(root_, name); }

  /// Null where there is no such member.
  static const nlohmann::json& member(const nlohmann::json& object, const char* name);

  /// Scalars or vectors, with normalised integers scaled.
  std::vector<glm::dvec4> read_accessor(std::size_t index);

 private:
  /// `place` is an accessor, or the indices or the values of a sparse one.
  std::vector<glm::dvec4> read_elements(const nlohmann::json& place, std::size_t count, int components, int type,
                                        bool normalised);
  const std::string& buffer(std::size_t index);

  std::filesystem::path file_;
  nlohmann::json root_;
  std::map<std::size_t, std::string> buffers_;
};

}  // namespace pleinair
