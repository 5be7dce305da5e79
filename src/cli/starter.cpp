#include "cli/starter.hpp"

#include "camera/fly_through.hpp"
#include "core/log.hpp"
#include "core/text.hpp"
#include "scene/yaml.hpp"
#include "subjects/land/country.hpp"

namespace pleinair {
namespace {

namespace fs = std::filesystem;

std::string yaml_text(const std::string& text) {
  constexpr std::string_view kPlain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_./+";
  if (text.find_first_not_of(kPlain) == std::string::npos && lower_case(text) != "null") return text;
  return '"' + replace_all(replace_all(replace_all(text, "\\", "\\\\"), "\"", "\\\""), "\n", "\\n") + '"';
}

/// Relative where the two are near each other, so that the project can move as a whole.
std::string path_from(const fs::path& folder, const fs::path& file) {
  const fs::path whole = fs::weakly_canonical(fs::absolute(file).parent_path()) / file.filename();
  const fs::path relative = whole.lexically_relative(fs::weakly_canonical(fs::absolute(folder)));
  return yaml_text((relative.empty() || relative.string().starts_with("../../../") ? whole : relative).string());
}

/// Whether much of the DEM lies at sea level, or well below it beside real land.
bool has_sea(const Terrain& terrain) {
  const auto& pyramid = terrain.relief().measured();
  const int level = std::max(0, pyramid.top_level() - 8);
  const Grid<HeightTexel> sample = pyramid.read(level, {0, 0}, pyramid.size_at(level));
  const auto wet = std::ranges::count_if(sample.cells(),
                                         [](const HeightTexel& texel) { return texel.valid > 0 && texel.mean <= 1; });
  return wet * 50 > std::ssize(sample.cells()) && terrain.shape().highest > 30;
}

bool sets_terrain_key(const std::vector<Override>& overrides, std::string_view key) {
  return std::ranges::any_of(overrides, [&](const Override& change) {
    return split(split(canonical_key(change.assignment), '=').front(), '.').at(1) == key;
  });
}

std::string terrain_lines(const Scene& scene, const std::vector<Override>& overrides, const fs::path& folder) {
  const auto scalar_text = [&](const Node& node) {
    return node.is_path ? path_from(folder, node.text) : yaml_text(node.text);
  };
  std::string lines;
  for (const Node& key : scene["terrain"].node().items) {
    if (sets_terrain_key(overrides, key.key) || key.key == "dem")
      lines += fmt::format("  {}: {}\n", key.key, flow_yaml(key, scalar_text));
  }
  return lines;
}

double two_digits(double value) {
  const double unit = std::pow(10.0, std::floor(std::log10(std::max(value, 10.0))) - 1);
  return std::max(1.0, std::round(value / unit) * unit);
}

}  // namespace

StarterFiles starter_files(const fs::path& dem, std::vector<Override> overrides, const fs::path& folder) {
  constexpr std::string_view kPreset = "style.preset=";
  std::string preset = "oil";
  for (const Override& change : overrides) {
    if (change.assignment.starts_with(kPreset))
      preset = change.assignment.substr(kPreset.size());
    else if (!change.assignment.starts_with("terrain."))
      throw InputError("{}: init takes terrain keys and style.preset; put others in the scene that it writes",
                       change.flag);
  }
  if (is_yaml_file(dem))
    throw InputError("{}: init takes a DEM, such as a GeoTIFF; give this file to render", dem.string());

  Scene scene = load_scene(dem, overrides);
  const ColorPipeline colors(scene["output"]);
  auto terrain = load_terrain(scene, colors);
  if (scene["terrain"]["water"].node().items.empty() && has_sea(*terrain)) {
    note(dem.string() + ": ground at or below 0 m is taken for sea; remove terrain.water if it is dry");
    overrides.push_back({"terrain.water.level=0", "init"});
    const QuietLog told_once;
    terrain.reset();  // it reads from the scene
    scene = load_scene(dem, overrides);
    terrain = load_terrain(scene, colors);
  }

  const FlyThrough flight = suggest_fly_through(*terrain, std::nullopt);
  const glm::dvec2 extent = terrain->grid().extent_m();
  const Country country(scene, *terrain);
  country.note_choice();
  const ClimateLines lines = country.lines(scene.at(0));
  const std::string biome_line =
      sets_terrain_key(overrides, "biome")
          ? ""
          : fmt::format("  biome: {}  # or alpine, temperate, desert, tropical, tundra, barren\n",
                        country.biome_name());
  const double relief = terrain->shape().highest - terrain->shape().lowest;
  // Gentle land needs a lower sun and bolder modelling to read.
  const double gentleness = glm::smoothstep(0.15, 0.9, 1 - std::min(1.0, 4 * relief / flight.distance_m));
  return {
      fmt::format(R"(# {:.2f} x {:.2f} km, from {:.0f} to {:.0f} m. `pleinair schema scene --markdown` lists every key.
# Look first:  pleinair preview scene.yaml -o preview.png
# Then:        pleinair render scene.yaml -o out/shot.####.png
version: {}
terrain:
{}{}  # tree_line: {:.0f}  # metres
  # snow_line: {:.0f}
  # edge: mirror  # the land goes on, instead of dissolving into haze
camera: camera.yaml
style:
  preset: {}  # {}
season: summer  # or blossom, autumn, snow
nature: {{wind: {{speed: 0}}}}  # trees, grass and rocks; or none
sun: {{azimuth: {:.0f}, elevation: {:.0f}}}  # from the side, so that the forms read; below 0 is dusk, then night
sky: painted  # or none, an image, or such as {{clouds: {{cover: 0.3, streaks: 0.5}}}}
haze:
  distance: {:.0f}  # metres; more is clearer air
output:
  size: [1920, 1080]
  aovs: []  # such as [paint_normal, depth]
)",
                  extent.x / 1000, extent.y / 1000, terrain->shape().lowest, terrain->shape().highest, kNewestVersion,
                  terrain_lines(scene, overrides, folder), biome_line, lines.trees, lines.snow,
                  is_yaml_file(preset) ? path_from(folder, preset) : yaml_text(preset), join(preset_names(), ", "),
                  flight.sun_azimuth, std::lerp(24.0, 15.0, gentleness), two_digits(1.8 * flight.distance_m)),
      flight.yaml};
}

}  // namespace pleinair
