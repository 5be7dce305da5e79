// After Rossignac and Borrel (1993): the vertices in each cube of a grid become one.
#include "subjects/models/silhouettes.hpp"

#include <unordered_map>

#include "core/math.hpp"

namespace pleinair {

Silhouettes simplify_for_shadows(const Model& model, const Posed& rest, double extent) {
  Silhouettes all;
  if (!model.rig.clips.empty() ||
      std::ranges::any_of(model.parts, [](const ModelPart& part) { return part.cutoff > 0; }))
    return all;
  std::vector<std::uint32_t> finer = model.indices;
  for (int level = -7; level <= -2; ++level) {
    const double cube = extent * pow2(level);
    std::unordered_map<std::int64_t, std::uint32_t> first_in_cube;
    std::vector<std::array<std::uint32_t, 3>> triangles;
    for (std::size_t i = 0; i < finer.size(); i += 3) {
      std::array<std::uint32_t, 3> corners{};
      for (std::size_t corner = 0; corner < 3; ++corner) {
        const std::uint32_t vertex = finer[i + corner];
        const glm::i64vec3 at(glm::floor(glm::dvec3(rest.positions[vertex] - rest.positions.front()) / cube));
        corners.at(corner) = first_in_cube.try_emplace(at.x + 1024 * (at.y + 1024 * at.z), vertex).first->second;
      }
      std::ranges::sort(corners);
      if (corners[0] != corners[1] && corners[1] != corners[2]) triangles.push_back(corners);
    }
    std::ranges::sort(triangles);
    triangles.erase(std::ranges::unique(triangles).begin(), triangles.end());
    finer.clear();
    for (const auto& corners : triangles) finer.insert(finer.end(), corners.begin(), corners.end());
    all.levels.push_back({cube,
                          {.first_index = static_cast<std::uint32_t>(model.indices.size() + all.indices.size()),
                           .index_count = static_cast<std::uint32_t>(finer.size())}});
    all.indices.insert(all.indices.end(), finer.begin(), finer.end());
  }
  return all;
}

}  // namespace pleinair
