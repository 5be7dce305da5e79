// What kind of country the terrain is: its biome, its tree and snow lines, and its season.
#pragma once

#include <array>

#include "scene/scene.hpp"
#include "shared/land.h"
#include "terrain/climate.hpp"
#include "terrain/terrain.hpp"

namespace pleinair {

/// As `season` counts them.
constexpr std::array<std::string_view, 4> kSeasons = {"blossom", "summer", "autumn", "snow"};

/// A value between those of the two seasons around a moment. `read` takes a season's name.
template <class Read>
auto in_season(const Setting& scene, Read read) {
  const double season = scene["season"].number();
  const auto before = static_cast<std::size_t>(season);
  return glm::mix(read(kSeasons.at(before % kSeasons.size())), read(kSeasons.at((before + 1) % kSeasons.size())),
                  static_cast<float>(season - std::floor(season)));
}

/// The scene and the terrain must outlive it.
class Country {
 public:
  Country(const Scene& scene, const Terrain& terrain);

  [[nodiscard]] const Terrain& terrain() const { return terrain_; }
  /// A built-in biome's, the path of a file, or "none".
  [[nodiscard]] const std::string& biome_name() const { return name_; }
  /// With `biome: none`, the alpine one, which changes no colour.
  [[nodiscard]] Setting biome() const { return Setting(biome_); }
  /// Where the forest and the snow begin, at a moment.
  [[nodiscard]] ClimateLines lines(const Setting& scene) const;

  /// On a planet, the exaggerated metres by which they are lower at a spot, for its latitude. 0 on flat land.
  [[nodiscard]] double colder_at(glm::dvec2 spot) const;

  /// The level of the terrain whose materials decide where plants stand.
  [[nodiscard]] int planted_level() const;
  /// The style's palette and materials with the biome's under them, in the season of a moment.
  [[nodiscard]] glsl::PaletteBlock palette(double time) const;
  /// The forest's floor at a moment, unlit.
  [[nodiscard]] glm::vec3 floor_color(double time) const;

  /// Tells what `biome: auto` chose, and why.
  void note_choice() const;

  /// The style's `palette` and `materials`, with what the biome fills in.
  [[nodiscard]] Setting ground(double time) const { return Setting(ground_, time); }

 private:
  [[nodiscard]] std::string automatic_biome() const;
  [[nodiscard]] std::optional<ClimateLines> lines_by_latitude() const;
  [[nodiscard]] glm::dvec2 palette_heights(double time) const;
  void move_lines(glsl::PaletteBlock& block, double time) const;
  void add_season(glsl::PaletteBlock& block, double time) const;

  const Scene& scene_;
  const Terrain& terrain_;
  std::optional<double> latitude_;
  std::string name_;
  Node biome_;
  /// The style's `palette` and `materials`, with the biome's values where the user gave none.
  Node ground_;
};

/// A round place where no tree stands, in the world.
struct Clearing {
  glm::dvec2 center;
  double radius;
};

/// The scene's own, at a moment.
std::vector<Clearing> read_clearings(const Setting& scene, const Terrain& terrain);

}  // namespace pleinair
