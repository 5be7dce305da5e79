#include "support/tarn.hpp"

namespace pleinair::testing {

Tarn::Tarn() {
  write_dem(folder / "island.tif", 128, 64,
            [](double x, double y) { return std::max(kPeak - 0.7 * std::hypot(x, y), 60.0); });
}

std::unique_ptr<Shot> Tarn::shot(const std::vector<std::string>& assignments, const std::string& camera) const {
  return load_shot(folder, R"(version: 2
terrain: {dem: island.tif, biome: temperate, water: {level: 100}}
nature: {trees: none, grass: none, rocks: none}
sky: {clouds: {cover: 0}}
output: {size: [192, 108], exr_compression: none}
)",
                   camera, assignments);
}

Image Tarn::picture(const std::vector<std::string>& assignments, const std::string& camera) const {
  return render(*shot(assignments, camera), {1}).front();
}

void Tarn::check_changes(const std::vector<std::string>& base, const std::vector<std::string>& changes,
                         const std::string& camera) const {
  check_each_shows([&](const auto& keys) { return shot(keys, camera); }, base, changes);
}

std::string keyed(double first, double last, int frames) {
  return fmt::format("{{interpolation: linear, keys: [{{frame: 1, value: {}}}, {{frame: {}, value: {}}}]}}", first,
                     frames, last);
}

}  // namespace pleinair::testing
