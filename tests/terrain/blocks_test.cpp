#include <fstream>

#include "core/noise.hpp"
#include "support/rasters.hpp"

namespace pleinair::testing {

namespace {

void write_rough_dem(const std::string& file) {
  RasterFile{.size = {700, 531}, .type = "Int16", .nodata = -1}.write(file, [](int x, int y, int) {
    return value_noise(9, glm::vec2(x, y) / 50.0F) > 0.8F ? -1 : 900 * fractal_noise(1, glm::vec2(x, y) / 60.0F, 5);
  });
}

fs::path pyramid_in(const Folder& folder) {
  for (const auto& entry : fs::directory_iterator(folder / "cache")) {
    if (entry.path().extension() == ".pyramid") return entry.path();
  }
  return {};
}

}  // namespace

TEST_CASE("neighbouring blocks agree, and bound all finer ground") {
  const Folder folder;
  write_rough_dem(folder / "a.tif");
  const auto shot = load_shot(folder, "terrain: {dem: a.tif, edge: " +
                                          GENERATE(as<std::string>(), "haze", "mirror",
                                                   "mirror, exaggeration: 3, detail: {swells: 3, crags: 3}") +
                                          "}");
  const Terrain& terrain = shot->terrain();
  for (const BlockId id :
       {BlockId{0, 1, 1}, BlockId{0, -1, 0}, BlockId{1, 2, 1}, BlockId{-3, 15, 9}, BlockId{3, -1, -1}}) {
    const auto west = terrain.block(id);
    const auto east = terrain.block({id.level, id.x + 1, id.y});
    int disagreements = 0;
    for_each_cell({2 * kHeightApron, west->heights.height()},
                  [&](int x, int y) { disagreements += west->heights(x + kBlockTexels, y) != east->heights(x, y); });
    CHECK(disagreements == 0);
  }
  int escapes = 0;
  for (int i = 0; i < 300; ++i) {
    const glm::dvec2 samples = glm::dvec2(random_unit(1, i), random_unit(2, i)) * 500.0;
    const int level = i % 5;
    const glm::ivec2 tile(samples / (kTileCells * pow2(level)));
    const TileBounds bounds = terrain.block({level, tile.x / 8, tile.y / 8})->bounds(tile.x % 8, tile.y % 8);
    const double height = terrain.height_at(terrain.world_from_samples(samples), -1);
    escapes += height < bounds.low - 1 || height > bounds.high + 1;
  }
  CHECK(escapes == 0);
}

TEST_CASE("the land goes on mirrored") {
  const Folder folder;
  write_rough_dem(folder / "a.tif");
  const auto shot = load_shot(folder, "terrain: {dem: a.tif, edge: mirror, mirror_size: 1048576}");
  const double width = shot->terrain().grid().extent_m().x;
  CHECK(shot->terrain().height_at({width - 1234, 567}) == Approx(shot->terrain().height_at({1234, 567})).margin(0.01));
  CHECK(shot->terrain().height_at({1234 - 700 * width, 567}) ==
        Approx(shot->terrain().height_at({1234, 567})).margin(0.01));
}

TEST_CASE("the disk cache gives the same ground as memory, and mends itself") {
  const Folder folder;
  write_rough_dem(folder / "a.tif");
  const auto ground = [&](const std::string& budget) {
    const auto shot = load_shot(folder, "terrain: {dem: a.tif}", "", {"cache.cpu_memory=" + budget});
    std::vector<float> heights;
    for (const BlockId id : {BlockId{0, 0, 3}, BlockId{0, 4, 1}, BlockId{2, 0, 0}})
      std::ranges::copy(shot->terrain().block(id)->heights.cells(), std::back_inserter(heights));
    return heights;
  };
  const auto in_memory = ground("1GiB");
  CHECK_FALSE(fs::exists(folder / "cache"));
  CHECK((ground("16MiB") == in_memory));
  const fs::path file = pyramid_in(folder);
  const std::string whole = contents(file);
  const auto built = fs::last_write_time(file);
  CHECK((ground("16MiB") == in_memory));
  CHECK(fs::last_write_time(file) == built);

  const CapturedLog log;
  SECTION("a changed tile") { std::fstream(file, std::ios::in | std::ios::out).seekp(5000) << "damage"; }
  SECTION("a short file") { fs::resize_file(file, whole.size() / 2); }
  CHECK(load_shot(folder, "terrain: {dem: a.tif}", "", {"cache.cpu_memory=16MiB"})->terrain().check_disk_cache() == 1);
  CHECK_MENTIONS(log.text, "rebuilding");
  CHECK((contents(file) == whole));
}

TEST_CASE("tasks that start together share one cache, which is keyed by content") {
  const Folder folder;
  write_rough_dem(folder / "a.tif");
  fs::copy_file(folder / "a.tif", folder / "b.tif");
  const std::string script =
      R"(for n in a b a b; do "$0" prepare $n.tif --set cache.cpu_memory=8MiB --set cache.folder=cache || echo failed & done; wait)";
  const Outcome outcome = run_in(folder, {"sh", "-c", script, program()});
  CHECK(outcome.err.empty());
  CHECK(outcome.out.find("failed") == std::string::npos);
  CHECK(outcome.out.find("Progress: 100%") != std::string::npos);
  CHECK(outcome.out.find("Progress: 100%") == outcome.out.rfind("Progress: 100%"));
  CHECK(std::distance(fs::directory_iterator(folder / "cache"), {}) == 2);  // the pyramid and its lock
}

TEST_CASE("generated land is repeatable and drains") {
  const Folder folder;
  const auto heights = [&](int seed) {
    const auto shot = load_shot(folder, fmt::format("terrain: {{generate: {{size: 128, seed: {}}}}}", seed));
    Grid<float> grid({128, 128});
    std::ranges::transform(shot->terrain().relief().read(0, {0, 0}, grid.size()).cells(), grid.cells().begin(),
                           &HeightTexel::mean);
    return grid;
  };
  const Grid<float> land = heights(1);
  CHECK((land.cells() == heights(1).cells()));
  CHECK((land.cells() != heights(2).cells()));
  // Noise has about as many pits as peaks; eroded land has few.
  int pits = 0;
  int peaks = 0;
  for_each_cell({126, 126}, [&](int x, int y) {
    int lower = 0;
    for_each_cell({3, 3}, [&](int i, int j) { lower += land(x + i, y + j) < land(x + 1, y + 1); });
    pits += lower == 0;
    peaks += lower == 8;
  });
  CHECK(pits * 3 < peaks);
}

}  // namespace pleinair::testing
