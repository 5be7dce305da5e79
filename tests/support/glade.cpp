#include "support/glade.hpp"

#include "subjects/nature/flora.hpp"
#include "subjects/nature/keep_clear.hpp"

namespace pleinair::testing {

Glade::Glade() {
  write_dem(folder / "level.tif", 128, 16, [](double, double) { return kElevation; });
  write_png(folder / "woods.png", {128, 128}, [](int, int y) { return glm::vec4(glm::vec3(y < 64 ? 1 : 0), 1); });
}

std::unique_ptr<Shot> Glade::shot(const std::vector<std::string>& assignments, const std::string& camera) const {
  return load_shot(folder, R"(version: 2
terrain: {dem: level.tif, biome: temperate}
nature: {trees: {mask: woods.png}}
sun: {azimuth: 250, elevation: 35}
output: {size: [320, 180], exr_compression: none}
)",
                   camera, assignments);
}

Image Glade::picture(const std::vector<std::string>& assignments, const std::string& camera) const {
  return render(*shot(assignments, camera), {1}).front();
}

std::vector<std::string> only_placed(const std::string& items, std::vector<std::string> others) {
  others.insert(others.begin(),
                {"nature.trees=none", "nature.grass=none", "nature.rocks=none", "nature.placed=[" + items + "]"});
  return others;
}

std::vector<Plant> plants_in(const Shot& shot, Stand stand, glm::dvec2 low, glm::dvec2 high, double time) {
  const Country country(shot.scene(), shot.terrain());
  const Kinds kinds(shot.scene(), country);
  const Flora flora(shot.scene(), country, kinds,
                    gaps_kept_clear(shot.scene(), country, kinds, shot.camera(), shot.stage().drawings));
  std::vector<Plant> plants;
  flora.at(time).for_each_standing(stand, low, high, [&](const Plant& plant) {
    if (glm::clamp(glm::dvec2(plant.foot), low, high) == glm::dvec2(plant.foot)) plants.push_back(plant);
  });
  return plants;
}

}  // namespace pleinair::testing
