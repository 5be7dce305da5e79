#include "subjects/country/country.hpp"

#include "camera/place.hpp"
#include "core/log.hpp"
#include "scene/named_file.hpp"
#include "subjects/country/palette.hpp"
#include "terrain/planet/planet_reader.hpp"

namespace pleinair {

namespace {

/// Where the default rules put the tree line, and the metres that `heights` spans around a true one.
constexpr double kTreeLineShare = 0.42;
constexpr double kClimateSpan = 3200;

void fill_from_biome(Node& style, const Node& biome) {
  for (const Node& item : biome.items) {
    Node* own = style.find(item.key);
    if (item.is_map())
      fill_from_biome(*own, item);
    else if (own == nullptr || !own->given())
      style.set(item.key, item);
  }
}

}  // namespace

Country::Country(const Scene& scene, const Terrain& terrain) : scene_(scene), terrain_(terrain) {
  if (const auto center = terrain.grid().center_lon_lat(); center && terrain.grid().on_earth()) latitude_ = center->y;
  if (latitude_ && terrain.globe() != nullptr) latitude_ = palette_latitude(terrain.grid(), terrain.has_own_dem());
  const Setting key = scene["terrain"]["biome"];
  name_ = key.is_auto() ? automatic_biome() : key.text();
  biome_ = key.node().is_path ? read_named_file(key, "biomes", "biome")
                              : built_in_file("biomes", key.is_none() ? "alpine" : name_, "biome");
  for (const char* section : {"palette", "materials"}) {
    Node& own = ground_.set(section, scene["style"][section].node());
    fill_from_biome(own, biome_.at(section));
  }
}

std::optional<ClimateLines> Country::lines_by_latitude() const {
  const std::optional<double> latitude = latitude_ ? latitude_ : biome().number_if("latitude");
  const Setting heights = scene_["style"]["palette"]["heights"];
  if (!latitude || name_ == "none" || !heights.is_auto()) return std::nullopt;
  return lines_at_latitude(*latitude);
}

std::string Country::automatic_biome() const {
  constexpr double kTropics = 23.5;
  constexpr double kThinBelowTreeLine = 300;
  constexpr double kFirsBelowTreeLine = 900;
  if (!terrain_.grid().on_earth() || (terrain_.planet() && !terrain_.planet()->is_earth())) return "barren";
  if (!terrain_.has_own_dem()) return "alpine";
  if (!latitude_) return "alpine";
  const double tree_line = scene_["terrain"].number_if("tree_line").value_or(lines_at_latitude(*latitude_).trees);
  const HeightTexel heights = terrain_.relief().summary();
  if (tree_line < 150) return "tundra";
  if (heights.high > tree_line - kThinBelowTreeLine || heights.mean > tree_line - kFirsBelowTreeLine) return "alpine";
  return std::abs(*latitude_) < kTropics ? "tropical" : "temperate";
}

void Country::note_choice() const {
  const Setting key = scene_["terrain"]["biome"];
  if (!key.is_auto() || !scene_["terrain"].has("dem")) return;
  const ClimateLines own = lines(scene_.at(0));
  std::string why = "the DEM is not of the Earth";
  if (terrain_.grid().on_earth()) {
    std::string cause = latitude_ ? fmt::format("it lies at latitude {:.1f}", *latitude_) : "the DEM has no latitude";
    if (!scene_["style"]["palette"]["heights"].is_auto()) cause = "the style sets palette.heights";
    why = fmt::format("{}, so woods end at {:.0f} m and snow starts at {:.0f} m", cause, own.trees, own.snow);
  }
  note(
      fmt::format("{}: the land is painted as {}: {}. Heights cannot tell a desert from a forest; to choose, set "
                  "terrain.biome, terrain.tree_line or terrain.snow_line",
                  key.location().text(), name_, why));
}

ClimateLines Country::lines(const Setting& scene) const {
  const glsl::PaletteBlock block = palette(scene.frame());
  const auto metres = [&](float share) {
    return static_cast<double>(glm::mix(block.heights.x, block.heights.y, share)) / terrain_.shape().exaggeration;
  };
  return {metres(block.rules[glsl::kForest].heights.y), metres(block.rules[glsl::kSnow].heights.x)};
}

double Country::colder_at(glm::dvec2 spot) const {
  const Globe* globe = terrain_.globe();
  if (globe == nullptr || !terrain_.planet()->is_earth()) return 0;
  const double own = palette_latitude(terrain_.grid(), terrain_.has_own_dem());
  // Guard: a DEM with no CRS lies on the equator, and has lines of its own.
  const double abroad = terrain_.has_own_dem() ? glm::smoothstep(0.0, 0.1, glm::length(spot) / globe->radius) : 1;
  return abroad * terrain_.shape().exaggeration *
         (lines_at_latitude(own).snow - lines_at_latitude(globe->lon_lat_of(globe->up_at(spot)).y).snow);
}

int Country::planted_level() const {
  // About a crown or three across, but finer on small land, where that costs little.
  constexpr double kTexelMetres = 24;
  constexpr double kTexelsOnSmallLand = 1024;
  const auto by_size = static_cast<int>(std::lround(std::log2(kTexelMetres / terrain_.cell_m())));
  const glm::ivec2 size = terrain_.grid().size;
  const auto by_count = static_cast<int>(std::ceil(std::log2(std::max(size.x, size.y) / kTexelsOnSmallLand)));
  return std::clamp(std::min(by_size, std::max(by_count, 0)), kFinestLevel, terrain_.top_level());
}

glm::dvec2 Country::palette_heights(double time) const {
  const Setting heights = ground(time)["palette"]["heights"];
  if (heights.node().is_list()) return rising_pair(heights);
  const std::optional<ClimateLines> usual = lines_by_latitude();
  if (!usual || !heights.is_auto()) return heights_of_relief(terrain_);
  const double low =
      scene_.at(time)["terrain"].number_if("tree_line").value_or(usual->trees) - kTreeLineShare * kClimateSpan;
  return glm::dvec2(low, low + kClimateSpan) * terrain_.shape().exaggeration;
}

void Country::move_lines(glsl::PaletteBlock& block, double time) const {
  constexpr float kOutOfReach = 1e3F;
  const Setting materials = ground(time)["materials"];
  const std::optional<ClimateLines> usual = lines_by_latitude();
  const auto share_of = [&](std::string_view key, std::string_view material, double ClimateLines::* line) {
    std::optional<double> metres = scene_.at(time)["terrain"].number_if(key);
    if (!metres && usual && !materials[material]["heights"].node().given()) metres = (*usual).*line;
    if (!metres) return std::optional<float>();
    return std::optional((static_cast<float>(*metres * terrain_.shape().exaggeration) - block.heights.x) /
                         (block.heights.y - block.heights.x));
  };
  if (const auto share = share_of("tree_line", "forest", &ClimateLines::trees))
    block.rules[glsl::kForest].heights = {-kOutOfReach, *share};
  if (const auto share = share_of("snow_line", "snow", &ClimateLines::snow))
    block.rules[glsl::kSnow].heights = {*share, kOutOfReach};
  if (usual && !materials["rock"]["heights"].node().given())
    block.rules[glsl::kRock].heights = {-kOutOfReach, kOutOfReach};
}

void Country::add_season(glsl::PaletteBlock& block, double time) const {
  const Setting scene = scene_.at(time);
  const auto tinted = [&](glm::vec3 color, std::string_view key) {
    return in_season(scene, [&](std::string_view name) {
      const Setting season = biome()["seasons"][name];
      const float amount = season.has(key) ? season["amount"].real() : 0;
      return amount > 0 ? mix_paint(color, season[key].linear_color(), amount) : color;
    });
  };
  for (glsl::RampStop& stop : block.ramp) stop.color = tinted(stop.color, "ground");
  glsl::MaterialRule& forest = block.rules[glsl::kForest];
  forest.second_color = tinted(forest.second_color, "woods");

  // It comes down from above all ground, so that a season which has none leaves no trace.
  const float snow = in_season(scene, [&](std::string_view name) { return biome()["seasons"][name]["snow"].real(); });
  const GroundShape& shape = terrain_.shape();
  block.snow_fade = static_cast<float>(std::max(0.03 * (shape.highest - shape.lowest), 1.0));
  const float beyond = 8 * block.snow_fade;
  block.snow_height =
      glm::mix(static_cast<float>(shape.highest) + beyond, static_cast<float>(shape.lowest) - beyond, snow);
  // A planet has higher ground than the DEM's.
  block.snow_height += static_cast<float>(shape.ceiling - shape.highest) * (1 - glm::smoothstep(0.0F, 0.1F, snow));
}

glsl::PaletteBlock Country::palette(double time) const {
  const Setting scene = scene_.at(time);
  glsl::PaletteBlock block = read_palette(ground(time), palette_heights(time), terrain_);
  block.seed = static_cast<glm::uint>(scene["style"]["seed"].integer());
  if (mirrors_world(scene)) block.water_depth = scene["style"]["materials"]["water"]["depth"].real();
  move_lines(block, time);
  add_season(block, time);
  if (!has_nature(scene)) return block;
  block.planted_level = planted_level();
  for (const Clearing& clearing : read_clearings(scene, terrain_)) {
    precondition(block.clearing_count < glsl::kMaxClearings,
                 "a key table that allows no more clearings than shaders do");
    block.clearings[block.clearing_count++] =
        glm::vec4(clearing.center + terrain_.grid().extent_m() / 2.0, clearing.radius, 0);
  }
  return block;
}

glm::vec3 Country::floor_color(double time) const {
  constexpr float kUndergrowth = 0.3F;  // taste
  const glsl::PaletteBlock block = palette(time);
  return mix_paint(block.ramp[0].color, block.rules[glsl::kForest].second_color, kUndergrowth);
}

std::vector<Clearing> read_clearings(const Setting& scene, const Terrain& terrain) {
  std::vector<Clearing> clearings;
  for (const Setting& item : scene["nature"]["clearings"].items())
    clearings.push_back({glm::dvec2(resolve_place(item["center"], &terrain)), item["radius"].number()});
  return clearings;
}

}  // namespace pleinair
