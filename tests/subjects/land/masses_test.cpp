#include "compare/difference.hpp"
#include "support/key_changes.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

/// Farmland before a snowy peak with cliffs, with no plants, strokes or clouds to hide its masses.
struct Foothills {
  Folder folder;

  Foothills() {
    write_dem(folder / "peak.tif", 128, 60, [](double x, double y) {
      return 300 + 2600 * std::exp(-(x * x + (y - 1500) * (y - 1500)) / 2.2e6) * (1 + 0.08 * std::sin(x / 170));
    });
  }

  [[nodiscard]] std::unique_ptr<Shot> shot(const std::vector<std::string>& keys,
                                           const std::string& camera = kView) const {
    return load_shot(folder, R"(version: 2
terrain: {dem: peak.tif, biome: temperate, tree_line: 900, snow_line: 1500}
nature: none
sky: none
haze: none
sun: {azimuth: 255, elevation: 30}
style: {preset: gouache, layers: []}
output: {size: [256, 144], exr_compression: none}
)",
                     camera, keys);
  }

  [[nodiscard]] Image picture(const std::vector<std::string>& keys, const std::string& camera = kView) const {
    return render(*shot(keys, camera), {1}).front();
  }

  static constexpr const char* kView = "keys: [{frame: 1, position: [0, -3700, 1300], pitch: -6, vfov: 56}]";
};

/// Of the pixels whose right-hand neighbour is also on the land, the share that differ from it by more than 8 %.
double share_on_edges(const Image& image, int first_column = 0, int columns = 255) {
  const Grid<glm::vec4> pixels = image.rgba();
  double edges = 0;
  double all = 0;
  for_each_cell({columns, pixels.height()}, [&](int x, int y) {
    const glm::vec4 a = pixels(first_column + x, y), b = pixels(first_column + x + 1, y);
    if (std::min(a.a, b.a) < 0.99F) return;
    ++all;
    edges += std::abs(std::sqrt(a.g) - std::sqrt(b.g)) > 0.08F ? 1 : 0;
  });
  return edges / all;
}

}  // namespace

TEST_CASE(
    "every key of the masses, the touches, invented detail and the focus changes the picture and its fingerprint") {
  const Foothills hills;
  const std::vector<std::string> base = {
      "style.masses={darks: {color: '#000', darker_than: 0.3, hatched_below: 0.45, spacing: 0.03}}",
      "style.layers=[{spacing: 0.06}]", "focus={position: {x: 0, y: 1000}}"};
  const Node& keys = spec_of("scene").at("keys").at("style").at("keys").at("masses").at("any").items.back();
  std::vector<std::string> changes =
      changes_of_keys(keys, hills.shot(base)->scene()["style"]["masses"].node(), "style.masses.");
  REQUIRE(changes.size() >= 9);
  for (const char* touch :
       {"ground.sweeps", "ground.sand", "ground.fields", "rock.planes", "rock.strata", "rock.cracks", "snow.gullies"})
    changes.push_back(fmt::format("style.materials.{}=0.1", touch));
  changes.insert(changes.end(), {"terrain.detail.swells=3", "terrain.detail.crags=1", "style.masses=none",
                                 "focus.size=0.05", "focus.position={x: 900, y: -2000}"});
  check_each_shows([&](const auto& assignments) { return hills.shot(assignments); }, base, changes);
}

TEST_CASE("masses have drawn edges, and keep the outline and the mean color of the smooth underpainting") {
  const Foothills hills;
  const Image smooth = hills.picture({"style.masses=none"});
  const Image massed = hills.picture({"style.masses.lost_edges=0"});
  CHECK(share_on_edges(massed) > 1.3 * share_on_edges(smooth));
  CHECK(share_on_edges(hills.picture({"style.masses.lost_edges=1"})) < share_on_edges(massed));
  CHECK((smooth.plane("A")->cells() == massed.plane("A")->cells()));
  CHECK(mean_color(massed, {0, 0}, {256, 144}).g == Approx(mean_color(smooth, {0, 0}, {256, 144}).g).epsilon(0.2));
}

TEST_CASE("masses reach each pixel once, whatever the picture's size") {
  const Foothills hills;
  const std::string down = "keys: [{frame: 1, position: [0, -900, 4500], pitch: -70, vfov: 30}]";
  const Grid<glm::vec4> plain = hills.picture({"output.size=[253, 141]"}, down).rgba();
  // This moves the pixels against the scraps in which they are listed.
  const Grid<glm::vec4> wider = hills.picture({"output.size=[253, 141]", "output.overscan=3"}, down).rgba();
  float darkest = 1;
  float most_apart = 0;
  for_each_cell(plain.size(), [&](int x, int y) {
    darkest = std::min(darkest, plain(x, y).g);
    most_apart = std::max(most_apart, std::abs(plain(x, y).g / wider(x + 3, y + 3).g - 1));
  });
  CHECK(darkest > 0.005F);
  CHECK(most_apart < 0.25F);
}

TEST_CASE("the masses' patterns are fixed to the ground, however far from its middle") {
  const Foothills hills;
  // A step of exactly eight pixels, over level ground.
  for (const double far : {0.0, 3072000.0}) {
    const auto from = [&](double x) {
      return hills.picture({"terrain.edge=mirror", "terrain.mirror_size=262144", "style.materials.ground.sand=1"},
                           fmt::format("projection: orthographic\nkeys: [{{frame: 1, position: [{}, -2900, 4000], "
                                       "pitch: -90, view_height: 1152}}]",
                                       far + x));
    };
    const Image before = from(0), after = from(64);
    float moved = 0, unmoved = 0;
    for_each_cell({240, 144}, [&](int x, int y) {
      moved += std::abs(value_at(after, "G", x, y) - value_at(before, "G", x + 8, y));
      unmoved += std::abs(value_at(after, "G", x, y) - value_at(before, "G", x, y));
    });
    INFO(far);
    CHECK(moved < 0.1 * unmoved);
  }
}

TEST_CASE("a glaze lets the masses show, and covering strokes do not") {
  const Foothills hills;
  const Image bare = hills.picture({});
  const auto changed_by = [&](const std::string& restraint) {
    return jumped_percent(bare,
                          hills.picture({"style.layers=[{spacing: 0.05}]", "style.masses.restraint=" + restraint}));
  };
  CHECK(changed_by("1") < 0.5 * changed_by("0"));
}

TEST_CASE("small marks gather at the focus") {
  const Foothills hills;
  const auto strokes_with = [&](const std::string& size) {
    const auto shot = hills.shot(
        {"style.layers=[{spacing: 0.015, detail: 1}]", "focus={position: {x: 0, y: 900}, size: " + size + "}"});
    return render_request(*shot, shot->request(1)).counts.at("strokes");
  };
  CHECK(strokes_with("2") > 1.5 * strokes_with("0.02"));
}

TEST_CASE("a dried edge darkens the rims of shapes, and leaves an even wash alone") {
  const Foothills hills;
  const std::vector<std::string> keys = {"output.size=[640, 360]", "style.masses.mottle=0",
                                         "style.materials.ground.sweeps=0"};
  const Image plain = hills.picture(keys);
  std::vector<std::string> wet = keys;
  wet.emplace_back("style.medium.dried_edge=1");
  const Image dried = hills.picture(wet);
  int darker = 0, same = 0, land = 0;
  for_each_cell(plain.size(), [&](int x, int y) {
    if (value_at(plain, "A", x, y) < 1) return;
    const float ratio = value_at(dried, "G", x, y) / value_at(plain, "G", x, y);
    ++land;
    darker += ratio < 0.8F ? 1 : 0;
    same += std::abs(ratio - 1) < 0.05F ? 1 : 0;
  });
  CHECK(darker > land / 50);
  CHECK(same > land / 2);
}

}  // namespace pleinair::testing
