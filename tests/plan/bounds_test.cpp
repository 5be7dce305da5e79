// The plan lists tiles by bounds of the rules that the shaders apply to each stroke. If those bounds hold, listing more
// tiles and promising less about them adds no stroke.
#include <random>
#include <set>

#include "plan/stroke_order.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

/// Adds every tile beside, above or below a listed one.
void widen(StrokePlan& plan) {
  std::set<std::tuple<int, int, std::int64_t, std::int64_t>> wider;
  for (const Tile& tile : plan.tiles) {
    for_each_cell({3, 3}, [&](int x, int y) { wider.emplace(tile.layer, tile.level, tile.x + x - 1, tile.y + y - 1); });
    for (int i = 0; i < 4; ++i) wider.emplace(tile.layer, tile.level - 1, tile.child(i).x, tile.child(i).y);
    wider.emplace(tile.layer, tile.level + 1, tile.x >> 1, tile.y >> 1);
  }
  plan.tiles.clear();
  for (const auto& [layer, level, x, y] : wider) plan.tiles.push_back({level, x, y, layer});
}

double strokes_of(const Shot& shot, FrameRequest request) {
  for (StrokePlan* plan : {&request.now.plan.land, &request.now.plan.sky})
    plan->sequences = {layered_sequence(plan->tiles)};
  return render_request(shot, request).stats.counts.at("strokes");
}

std::string random_key(std::mt19937& random) {
  const auto between = [&](double low, double high) {
    return std::lerp(low, high, static_cast<double>(random()) / std::mt19937::max());
  };
  const double height = 2 * std::pow(10.0, between(0, 4));
  return fmt::format("position: {{x: {}, y: {}, above_ground: {}}}, heading: {}, pitch: {}, roll: {}, vfov: {}",
                     between(-9e3, 9e3), between(-9e3, 9e3), height, between(0, 360),
                     between(height > 3000 ? -90 : -40, height > 3000 ? -20 : 15), between(-30, 30), between(12, 90));
}

}  // namespace

TEST_CASE("no stroke that the shaders want lies outside the plan's tiles") {
  const Folder folder;
  write_dem(folder / "cliffs.tif", 300, 60, [](double x, double y) {
    return 300 * std::sin(x / 500) * std::cos(y / 700) + (y > 900 * std::sin(x / 800) ? 1500 : 400);
  });
  const std::string scene =
      GENERATE(as<std::string>(), kRange + "style: oil",
               "terrain: {dem: cliffs.tif, edge: mirror}\nstyle: {preset: gouache, boil: {amount: 1}}");
  std::mt19937 random(13);
  std::vector<std::string> keys(8);
  for (std::string& key : keys) key = random_key(random);
  const auto shot = load_shot(folder, scene + "\noutput: {size: [160, 90]}", camera_of(keys), {"style.strokes.size=2"});
  for (int frame = 1; frame <= std::ssize(keys); ++frame) {
    INFO(keys[static_cast<std::size_t>(frame - 1)]);
    const FrameRequest planned = shot->request(frame);
    FrameRequest wider = planned;
    widen(wider.now.plan.land);
    widen(wider.now.plan.sky);
    const double strokes = strokes_of(*shot, planned);
    CHECK(strokes > 200);
    CHECK(strokes_of(*shot, wider) == strokes);
  }
}

TEST_CASE("a bound that is too tight does lose strokes") {
  const Folder folder;
  const auto shot = load_shot(
      folder, kRange + "output: {size: [160, 90]}",
      "projection: orthographic\nkeys: [{frame: 1, position: [0, -9000, 9000], pitch: -50, view_height: 5000}]");
  const FrameRequest planned = shot->request(1);
  FrameRequest other = planned;
  widen(other.now.plan.land);
  CHECK(strokes_of(*shot, other) == strokes_of(*shot, planned));
  other = planned;
  for (Tile& tile : other.now.plan.land.tiles) tile.densest *= 2;
  CHECK(strokes_of(*shot, other) < strokes_of(*shot, planned));
}

TEST_CASE("every shader that looks up a block reports one that the plan left out") {
  const Folder folder;
  const auto shot = load_shot(folder, kRange + "style: {ink: {opacity: 1}}\noutput: {size: [160, 90]}", kFlight);
  const auto complaint_without = [&](int level) {
    FrameRequest request = shot->request(1);
    std::erase_if(request.now.plan.blocks, [&](const auto& entry) { return entry.first.level == level; });
    return error_of([&] { render_request(*shot, request); }, ExitCode::Device);
  };
  const std::string complaints = complaint_without(-1) + complaint_without(2);
  for (const char* shader : {"the ground", "culling", "placing", "tracing ink", "the pen"})
    CHECK_MENTIONS(complaints, std::string(" for ") + shader);
}

}  // namespace pleinair::testing
