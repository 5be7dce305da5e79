#include "cli/starter.hpp"

#include "camera/globe_moves.hpp"
#include "cli/starter_sky.hpp"
#include "cli/starter_stage.hpp"
#include "cli/starter_terrain.hpp"
#include "core/log.hpp"
#include "core/text.hpp"
#include "scene/yaml.hpp"
#include "subjects/country/country.hpp"
#include "terrain/planet/regrid.hpp"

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

std::string terrain_key_of(const std::string& assignment) {
  return split(split(canonical_key(assignment), '=').front(), '.').at(1);
}

bool sets_terrain_key(const std::vector<Override>& overrides, std::string_view key) {
  return std::ranges::any_of(overrides,
                             [&](const Override& change) { return terrain_key_of(change.assignment) == key; });
}

Node without_defaults(Node node) {
  if (node.is_map()) std::erase_if(node.items, [](const Node& item) { return item.is_scalar() && !item.given(); });
  for (Node& item : node.items) item = without_defaults(item);
  return node;
}

/// Those of a section of the scene.
std::string given_lines(const Setting& section, const std::vector<Override>& overrides, const fs::path& folder) {
  const auto scalar_text = [&](const Node& node) {
    return node.is_path ? path_from(folder, node.text) : yaml_text(node.text);
  };
  std::string lines;
  for (const Node& key : section.node().items) {
    if (sets_terrain_key(overrides, key.key) || key.key == "dem")
      lines += fmt::format("  {}: {}{}\n", key.key, flow_yaml(without_defaults(key), scalar_text),
                           key.key == "detail" ? "  # invented relief; remove it for the DEM's own heights" : "");
  }
  return lines;
}

double two_digits(double value) {
  const double unit = std::pow(10.0, std::floor(std::log10(std::max(value, 10.0))) - 1);
  return std::max(1.0, std::round(value / unit) * unit);
}

/// A DEM with the terrain keys that suit it.
class Setup {
 public:
  Setup(fs::path dem, std::vector<Override> given) : overrides(std::move(given)), dem_(std::move(dem)) {
    load();
    const bool may_find_lakes = !sets_terrain_key(overrides, "water") && terrain->grid().on_earth();
    for (const Suggestion& suggestion : suggest_terrain_keys(*terrain)) {
      if (sets_terrain_key(overrides, terrain_key_of(suggestion.assignment))) continue;
      note(dem_.string() + ": " + suggestion.why);
      overrides.push_back({suggestion.assignment, "init"});
    }
    if (!sets_terrain_key(overrides, "detail")) overrides.push_back({"terrain.detail={swells: 1, crags: 1}", "init"});
    if (may_find_lakes) overrides.push_back({"terrain.water.find=true", "init"});
    reload();
    if (!may_find_lakes) return;
    if (terrain->waters() != nullptr && terrain->waters()->found_count() > 0) {
      note(dem_.string() + ": flat patches are taken for lakes; remove terrain.water.find if they are dry");
    } else {
      overrides.pop_back();
      reload();
    }
  }

  std::vector<Override> overrides;
  std::unique_ptr<Scene> scene;
  std::unique_ptr<Terrain> terrain;

 private:
  void load() {
    terrain.reset();  // it reads from the scene
    scene = std::make_unique<Scene>(load_scene(dem_, overrides));
    terrain = load_terrain(*scene, ColorPipeline((*scene)["output"]));
  }

  void reload() {
    const QuietLog told_once;
    load();
  }

  fs::path dem_;
};

std::string preset_among(const std::vector<Override>& overrides) {
  constexpr std::string_view kPreset = "style.preset=";
  std::string preset = "oil";
  for (const Override& change : overrides) {
    if (change.assignment.starts_with(kPreset))
      preset = change.assignment.substr(kPreset.size());
    else if (!change.assignment.starts_with("terrain."))
      throw InputError("{}: init takes terrain keys and style.preset; put others in the scene that it writes",
                       change.flag);
  }
  return preset;
}

bool covers_globe(const fs::path& dem, const std::vector<Override>& overrides) {
  const QuietLog told_when_it_is_read_again;
  const Scene scene = load_scene(dem, overrides);
  return is_global(heights_of(scene).grid);
}

std::string preset_line(const std::string& preset, const fs::path& folder) {
  return fmt::format("  preset: {}  # {}", is_yaml_file(preset) ? path_from(folder, preset) : yaml_text(preset),
                     join(preset_names(), ", "));
}

StarterFiles planet_files(const fs::path& dem, std::vector<Override> overrides, const fs::path& folder, Move move) {
  constexpr glm::dvec2 kSun(285, 52);  // taste
  const std::string preset = preset_among(overrides);
  std::vector<Override> of_terrain;
  for (Override& change : overrides) {
    const std::string key = terrain_key_of(change.assignment);
    if (std::ranges::count(std::array{"height_scale", "height_offset", "variable", "nodata", "color"}, key) > 0)
      change.assignment.replace(0, change.assignment.find('.'), "planet");
    else
      of_terrain.push_back(change);
  }
  Node tree = parse_yaml(fmt::format("version: {}\nplanet: {{dem: {}}}", kNewestVersion, yaml_text(dem.string())),
                         {dem.string(), {}});
  tree.find("planet")->find("dem")->location.line = 0;  // a DEM has no lines
  const Scene scene(std::move(tree), overrides);
  const auto terrain = load_terrain(scene, ColorPipeline(scene["output"]));
  note(dem.string() + ": it covers the whole globe, so it is painted as a planet");
  const std::string terrain_lines = given_lines(scene["terrain"], of_terrain, folder);
  return {fmt::format(R"(# A planet with a radius of {:.0f} km. `pleinair schema scene --markdown` lists every key.
# Look first:  pleinair preview scene.yaml -o preview.png
# Then:        pleinair render scene.yaml -o out/shot.####.png
version: {}
planet:
{}{}{}terrain:
{}  # dem: valley.tif  # a finer inset, to come down to
  # exaggeration: 10
camera: camera.yaml
style:
{}
sun: {{azimuth: {:.0f}, elevation: {:.0f}}}  # as it stands at latitude and longitude 0, or over the inset
output:
  size: [1920, 1080]
  aovs: []  # such as [paint_normal, depth]
)",
                      terrain->globe()->radius / 1000, kNewestVersion, given_lines(scene["planet"], overrides, folder),
                      scene["planet"].has("color") ? "" : "  # color: globe.jpg  # a picture of the whole globe\n",
                      terrain_lines.empty() ? "# " : "", terrain_lines, preset_line(preset, folder), kSun.x, kSun.y),
          globe_camera(*terrain, direction_from(kSun.x, kSun.y), move)};
}

}  // namespace

StarterFiles starter_files(const fs::path& dem, std::vector<Override> overrides, const fs::path& folder, Move move) {
  const std::string preset = preset_among(overrides);
  if (is_yaml_file(dem))
    throw InputError("{}: init takes a DEM, such as a GeoTIFF; give this file to render", dem.string());
  if (covers_globe(dem, overrides)) return planet_files(dem, std::move(overrides), folder, move);
  const Setup setup(dem, std::move(overrides));
  const Scene& scene = *setup.scene;
  const Terrain& terrain = *setup.terrain;

  const Survey land(terrain);
  const Composition view = best_composition(land, move == Move::Stage ? Vantage::EyeLevel : Vantage::Air);
  const SunChoice sun = choose_sun(land, view);
  const Country country(scene, terrain);
  country.note_choice();
  const ClimateLines lines = country.lines(scene.at(0));
  const Staging staging = move == Move::Stage ? stage_before(land, view, sun, country, lines) : Staging();
  const std::string biome_line =
      sets_terrain_key(setup.overrides, "biome")
          ? ""
          : fmt::format("  biome: {}  # or alpine, temperate, desert, tropical, tundra, barren\n",
                        country.biome_name());
  const glm::dvec2 extent = terrain.grid().extent_m();
  const GroundShape& shape = terrain.shape();
  return {
      fmt::format(
          R"(# {:.2f} x {:.2f} km, from {:.0f} to {:.0f} m. `pleinair schema scene --markdown` lists every key.
# Look first:  pleinair preview scene.yaml -o preview.png
# Then:        pleinair render scene.yaml -o out/shot.####.png
version: {}
terrain:
{}{}  # tree_line: {:.0f}  # metres
  # snow_line: {:.0f}
{}camera: camera.yaml
style:
{}
focus: {{position: {}}}  # gets the smallest marks
season: summer  # or blossom, autumn, snow
nature:{}sun: {{azimuth: {:.0f}, elevation: {:.0f}}}  # from the side, so that the forms read; below 0 is dusk, then night
sky:  # or none, or an image
  clouds:
    cover: {}  # of the heaps that are not placed
    placed:
{}    gaps:  # places that stay in the sun
      - {{center: {}, radius: {:.0f}}}
{}haze:
  distance: {:.0f}  # metres; more is clearer air
output:
  size: [1920, 1080]
  aovs: []  # such as [paint_normal, depth]
{})",
          extent.x / 1000, extent.y / 1000, shape.lowest / shape.exaggeration, shape.highest / shape.exaggeration,
          kNewestVersion, given_lines(scene["terrain"], setup.overrides, folder), biome_line, lines.trees, lines.snow,
          sets_terrain_key(setup.overrides, "edge")
              ? ""
              : "  # edge: mirror  # the land goes on, instead of dissolving into haze\n",
          preset_line(preset, folder), on_ground(view.subject), staging.nature, sun.azimuth, sun.elevation,
          move == Move::Stage ? 0 : 0.14, placed_clouds(land, view, sun), on_ground(view.subject),
          two_digits(0.24 * view.distance()), staging.gap,
          two_digits(std::max({(move == Move::Stage ? 1.2 : 0.8) * view.distance(), 0.12 * land.size(),
                               land.is_endless() ? 2500.0 : 0})),
          staging.output),
      camera_for(land, view, move)};
}

}  // namespace pleinair
