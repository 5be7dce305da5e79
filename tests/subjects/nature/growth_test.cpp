// Where plants stand, and how a scene directs them.
#include <set>

#include "core/noise.hpp"
#include "subjects/nature/plan.hpp"
#include "support/glade.hpp"

namespace pleinair::testing {

namespace {

constexpr glm::dvec2 kWoodsFrom(-150, 50);
constexpr glm::dvec2 kWoodsTo(150, 350);

std::vector<Plant> trees_of(const Shot& shot) { return plants_in(shot, Stand::Trees, kWoodsFrom, kWoodsTo); }

std::vector<glm::dvec4> feet_and_heights(const std::vector<Plant>& plants) {
  std::vector<glm::dvec4> all;
  all.reserve(plants.size());
  for (const Plant& plant : plants) all.emplace_back(plant.foot, plant.height);
  return all;
}

double mean_height(const std::vector<Plant>& plants) {
  double sum = 0;
  for (const Plant& plant : plants) sum += plant.height;
  return sum / static_cast<double>(plants.size());
}

/// Between a spot and the nearest crown.
double room_around(const std::vector<Plant>& plants, glm::dvec2 spot) {
  double least = 1e9;
  for (const Plant& plant : plants) least = std::min(least, glm::distance(glm::dvec2(plant.foot), spot) - plant.radius);
  return least;
}

std::string walk_along(double x, double height = 1.7) {
  return fmt::format("keys: [{{frame: 1, position: [{0}, 100, {1}]}}, {{frame: 48, position: [{0}, 300, {1}]}}]", x,
                     Glade::kElevation + height);
}

}  // namespace

TEST_CASE("trees stand on the ground where the mask is bright, and no two are alike") {
  const Glade glade;
  const auto shot = glade.shot();
  const std::vector<Plant> trees = trees_of(*shot);
  CHECK(trees.size() > 400);
  CHECK(plants_in(*shot, Stand::Trees, {-600, -600}, {600, -30}).empty());
  std::set<float> heights;
  std::set<int> kinds;
  for (const Plant& tree : trees) {
    REQUIRE(tree.foot.z == Approx(Glade::kElevation).margin(0.01));
    heights.insert(tree.height);
    kinds.insert(tree.kind);
  }
  CHECK(heights.size() > trees.size() * 99 / 100);
  CHECK(kinds.size() >= 4);
}

TEST_CASE("land cover decides where the woods are") {
  const Glade glade;
  write_png(glade.folder / "cover.png", {128, 128}, [](int x, int) { return glm::vec4(glm::vec3(x < 64 ? 1 : 0), 1); });
  const auto shot = load_shot(glade.folder, R"(version: 2
terrain: {dem: level.tif, classes: {file: cover.png, legend: [{values: 255, material: forest}, {values: 0, material: rock}]}}
)",
                              Glade::kStanding);
  CHECK(plants_in(*shot, Stand::Trees, {-350, 0}, {-50, 300}).size() > 400);
  CHECK(plants_in(*shot, Stand::Trees, {50, 0}, {350, 300}).empty());
}

TEST_CASE("crowns never overlap, which the order of painting relies on") {
  const Glade glade;
  Dice dice(13);
  for (int round = 0; round < 6; ++round) {
    const std::vector<std::string> keys = {fmt::format("nature.seed={}", round),
                                           fmt::format("nature.trees.density={}", dice.between(0.3F, 4)),
                                           fmt::format("nature.trees.height={}", dice.between(0.4F, 2)),
                                           round % 2 == 0 ? "terrain.biome=tropical" : "terrain.biome=alpine"};
    INFO(fmt::format("{} {} {}", keys[0], keys[1], keys[2]));
    const std::vector<Plant> trees = plants_in(*glade.shot(keys), Stand::Trees, {-90, 20}, {90, 200});
    REQUIRE(trees.size() > 10);
    double worst = 0;
    for (std::size_t i = 0; i < trees.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j)
        worst = std::max(worst, trees[i].radius + trees[j].radius - glm::distance(trees[i].foot, trees[j].foot));
    }
    CHECK(worst < 1e-3);
  }
}

TEST_CASE("density, height, mix and seed direct the woods") {
  const Glade glade;
  const std::vector<Plant> usual = trees_of(*glade.shot());
  CHECK(trees_of(*glade.shot({"nature.trees.density=0"})).empty());
  CHECK(trees_of(*glade.shot({"nature.trees.density=0.3"})).size() < usual.size() * 6 / 10);
  CHECK(trees_of(*glade.shot({"nature.trees.density=3"})).size() > usual.size() * 12 / 10);
  CHECK(mean_height(trees_of(*glade.shot({"nature.trees.height=2"}))) == Approx(2 * mean_height(usual)).epsilon(0.15));
  CHECK(std::ranges::all_of(trees_of(*glade.shot({"nature.trees.mix=[palm]"})),
                            [](const Plant& tree) { return tree.kind == 0; }));
  CHECK(feet_and_heights(trees_of(*glade.shot({"nature.seed=1"}))) != feet_and_heights(usual));
  CHECK(feet_and_heights(trees_of(*glade.shot({"style.preset=ink", "season=snow"}))).size() == usual.size());
}

TEST_CASE("woods thin and shrink toward the tree line, and end near it") {
  const Folder folder;
  write_dem(folder / "slope.tif", 200, 30, [](double, double y) { return 1500 + 0.3 * y; });
  write_png(folder / "all.png", {4, 4}, [](int, int) { return glm::vec4(1); });
  const auto shot = load_shot(
      folder, "version: 2\nterrain: {dem: slope.tif, biome: alpine, tree_line: 1800}\nnature: {trees: {mask: all.png}}",
      camera_of({"position: [0, 0, 9000]"}));
  const auto between = [&](double low, double high) {
    return plants_in(*shot, Stand::Trees, {-500, (low - 1500) / 0.3}, {500, (high - 1500) / 0.3});
  };
  const std::vector<Plant> below = between(1200, 1260);
  const std::vector<Plant> near = between(1770, 1830);
  REQUIRE(near.size() > 20);
  CHECK(near.size() < below.size() * 7 / 10);
  CHECK(mean_height(near) < 0.75 * mean_height(below));
  CHECK(between(2100, 2300).empty());
}

TEST_CASE("nothing stands in a lake, and reeds line its shore") {
  const Glade glade;
  write_dem(glade.folder / "level.tif", 128, 16, [](double x, double) { return Glade::kElevation + 0.05 * x; });
  const auto shot =
      glade.shot({"terrain.water.level=500", "nature.grass.mix=[fern]", "nature.grass.flowers=0", "nature.rocks=none"});
  for (const Stand stand : kStands) CHECK(plants_in(*shot, stand, {-60, 100}, {-20, 140}).empty());
  const auto tall = [&](double from, double to) {
    return std::ranges::count_if(plants_in(*shot, Stand::Cover, {from, -200}, {to, -160}),
                                 [](const Plant& plant) { return plant.height > 1.1F; });
  };
  CHECK(tall(-10, 15) > 30);
  CHECK(tall(60, 85) == 0);
}

TEST_CASE("no crown reaches into a clearing, or over a placed tree or a drawing") {
  const Glade glade;
  write_png(glade.folder / "card.png", {4, 4}, [](int, int) { return glm::vec4(1); });
  const std::string card = "drawings=[{file: " + glade.folder / "card.png" + ", position: {x: 0, y: 200}, height: 2}]";
  const auto room = [&](const std::vector<std::string>& keys) {
    std::vector<std::string> all = {"nature.trees.density=4"};
    all.insert(all.end(), keys.begin(), keys.end());
    return room_around(trees_of(*glade.shot(all)), {0, 200});
  };
  REQUIRE(room({}) < 2);
  CHECK(room({"nature.clearings=[{center: {x: 0, y: 200}, radius: 60}]"}) == Approx(64).margin(4.01));
  CHECK(room({"nature.placed=[{kind: oak, position: {x: 0, y: 200}, height: 25}]"}) >= 11.9);
  CHECK(room({card}) > 3);
  for (const Plant& tree : trees_of(*glade.shot({card, "nature.keep_clear.margin=20"})))
    REQUIRE(room_around({tree}, {0, 200}) >= 1 + 2 * std::min(tree.height, 10.0F) - 1e-3);
  CHECK(room({card, "nature.keep_clear.drawings=false"}) == room({}));
}

TEST_CASE("the whole of a low path is clear on every frame, and a high one clears nothing") {
  const Glade glade;
  const auto least_room = [&](const Shot& shot) {
    const std::vector<Plant> trees = trees_of(shot);
    double least = 1e9;
    for (int y = 100; y <= 300; ++y) least = std::min(least, room_around(trees, {0, y}));
    return least;
  };
  CHECK(least_room(*glade.shot({}, walk_along(0))) > 0.45);
  const auto untouched = glade.shot({"nature.keep_clear.cameras=none"}, walk_along(0));
  CHECK(least_room(*untouched) < 0);
  CHECK(feet_and_heights(trees_of(*glade.shot({}, walk_along(0, 60)))) == feet_and_heights(trees_of(*untouched)));
}

TEST_CASE("a flight over a slope clears nothing") {
  const Glade glade;
  write_dem(glade.folder / "level.tif", 128, 16,
            [](double x, double) { return Glade::kElevation + std::max(0.9 * (x - 80), 0.0); });
  const auto first_frame = [&](double y) {
    return glade
        .shot({}, fmt::format("interpolation: linear\nkeys: [{{frame: 1, position: [20, 100, 545]}}, {{frame: 9}}, "
                              "{{frame: 48, position: [20, {}, 545]}}]",
                              y))
        ->picture_digest(1);
  };
  CHECK(first_frame(200) == first_frame(300));
}

TEST_CASE("plants that cannot be seen get a warning, and others none") {
  const Glade glade;
  const auto [change, expected] = GENERATE(table<std::string, std::string>({
      {"placed=[{kind: oak, position: {x: 99999, y: 0}}]", "outside the land"},
      {"clearings=[{center: {x: 99999, y: 0}, radius: 50}]", "outside the land"},
      {"placed=[{kind: oak, position: [0, 0, 0]}]", "500 m under the ground"},
      {"trees.mix=[{kind: fir, share: 0}]", "nothing in this mix grows"},
      {"trees.mix=[]", "nothing in this mix grows"},
      {"trees.mix=[{kind: oak, heights: [800, 1800]}]", "not metres"},
      {"placed=[{kind: boulder, position: {x: 0, y: 0, above_ground: -0.5}, height: 2}]", ""},
      {"trees.mix=[{kind: fir, share: 0}, oak]", ""},
  }));
  const CapturedLog log;
  const auto shot = glade.shot({"nature." + change});
  INFO(change);
  CHECK_MENTIONS(log.text, expected);
  CHECK(log.text.empty() == expected.empty());
}

TEST_CASE("a key with no effect in a plant or biome file gets one warning") {
  const Glade glade;
  const std::string plant = glade.folder.write("p.yaml", "{form: stone, height: [1, 2], color: '#888', droop: 1}");
  const std::string biome = glade.folder.write("b.yaml", "plants: {trees: {amount: 2}}");
  const CapturedLog log;
  const auto shot = glade.shot({"nature.rocks.mix=[" + plant + "]", "terrain.biome=" + biome});
  CHECK_MENTIONS(log.text, "droop");
  CHECK_MENTIONS(log.text, "amount");
  CHECK(std::ranges::count(log.text, '\n') == 2);
}

TEST_CASE("one camera to keep clear needs no brackets") {
  const Glade glade;
  const std::string file = glade.folder.write("a.yaml", walk_along(0));
  CHECK(glade.shot({"nature.keep_clear.cameras=" + file})->picture_digest(1) ==
        glade.shot({"nature.keep_clear.cameras=[" + file + "]"})->picture_digest(1));
}

TEST_CASE("moving a low key stales every frame, unless the cameras that clear are fixed") {
  const Glade glade;
  const auto path_ending_at = [](double x, double height) {
    return fmt::format(
        "interpolation: linear\nkeys: [{{frame: 1, position: [0, 100, {1}]}}, {{frame: 9, position: "
        "[0, 120, {1}]}}, {{frame: 48, position: [{0}, 300, {1}]}}]",
        x, Glade::kElevation + height);
  };
  const auto first_frame = [&](const std::vector<std::string>& keys, double x, double height) {
    return glade.shot(keys, path_ending_at(x, height))->picture_digest(1);
  };
  CHECK(first_frame({}, 0, 2) != first_frame({}, 40, 2));
  CHECK(first_frame({}, 0, 80) == first_frame({}, 40, 80));

  const std::string fixed =
      fmt::format("nature.keep_clear.cameras=[{}, {}]", glade.folder.write("a.yaml", walk_along(0)),
                  glade.folder.write("b.yaml", walk_along(50)));
  const std::string before = first_frame({fixed}, 0, 2);
  CHECK(first_frame({fixed}, 40, 2) == before);
  const std::vector<Plant> seen_by_one = trees_of(*glade.shot({fixed}, walk_along(0)));
  CHECK(feet_and_heights(seen_by_one) == feet_and_heights(trees_of(*glade.shot({fixed}, walk_along(50)))));
  CHECK(room_around(seen_by_one, {50, 200}) > 0.45);
  glade.folder.write("b.yaml", walk_along(70));
  CHECK(first_frame({fixed}, 0, 2) != before);
}

TEST_CASE("clearance counts the canopy") {
  const Glade glade;
  const std::string camera = "clearance: 5\n" + walk_along(0, 3);
  const auto shot = glade.shot({}, camera);
  const std::vector<Plant> trees = trees_of(*shot);
  CHECK(feet_and_heights(trees) == feet_and_heights(trees_of(*glade.shot())));
  int passed_over = 0;
  for (int frame = 1; frame <= 48; ++frame) {
    const glm::dvec3 eye = shot->pose(frame).position;
    for (const Plant& tree : trees) {
      if (glm::distance(glm::dvec2(tree.foot), glm::dvec2(eye)) > tree.radius) continue;
      ++passed_over;
      CHECK(eye.z - tree.foot.z - tree.height > 4.99);
    }
  }
  CHECK(passed_over > 5);
  CHECK(glade.shot({"nature=none"}, camera)->pose(24).position.z == Approx(505).margin(0.5));
}

TEST_CASE("a frame plans no more plants in an endless forest than in a large one") {
  const Glade glade;
  write_png(glade.folder / "woods.png", {4, 4}, [](int, int) { return glm::vec4(1); });
  const auto planned = [&](int samples) {
    FrameRequest request = glade
                               .shot({"terrain.edge=mirror", fmt::format("terrain.mirror_size={}", samples)},
                                     camera_of({"position: [0, 0, 700], pitch: -10"}))
                               ->request(1);
    return plan_in<NaturePlan>(request).plants.size();
  };
  const std::size_t large = planned(4096);
  CHECK(large > 5000);
  CHECK(planned(1048576) <= large * 101 / 100);
}

}  // namespace pleinair::testing
