// The plan lists tiles by bounds of the rules that the shaders apply to each stroke. If those bounds hold, listing more
// tiles and promising less about them adds no stroke.
#include <random>
#include <set>

#include "paint/lattice/stroke_order.hpp"
#include "subjects/land/plan.hpp"
#include "subjects/sky/plan.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

/// Adds every tile beside, above or below a listed one.
void widen(LatticePlan& plan) {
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
  for (LatticePlan* plan : {&plan_in<LandPlan>(request).strokes, &plan_in<SkyPlan>(request).strokes})
    plan->sequences = {layered_sequence(plan->tiles)};
  return render_request(shot, request).counts.at("strokes");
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
    widen(plan_in<LandPlan>(wider).strokes);
    widen(plan_in<SkyPlan>(wider).strokes);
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
  widen(plan_in<LandPlan>(other).strokes);
  CHECK(strokes_of(*shot, other) == strokes_of(*shot, planned));
  other = planned;
  for (Tile& tile : plan_in<LandPlan>(other).strokes.tiles) tile.densest *= 2;
  CHECK(strokes_of(*shot, other) < strokes_of(*shot, planned));
}

TEST_CASE("every shader that looks up a block reports one that the plan left out") {
  const Folder folder;
  const auto shot = load_shot(folder, kRange + "style: {ink: {opacity: 1}}\noutput: {size: [160, 90]}", kFlight);
  const auto complaint_without = [&](int level) {
    FrameRequest request = shot->request(1);
    std::erase_if(plan_in<LandPlan>(request).blocks, [&](const auto& entry) { return entry.first.level == level; });
    return error_of([&] { render_request(*shot, request); }, ExitCode::Device);
  };
  const std::string complaints = complaint_without(-1) + complaint_without(2);
  for (const char* shader : {"the ground", "culling", "placing", "tracing ink", "the pen"})
    CHECK_MENTIONS(complaints, std::string(" for ") + shader);
}

TEST_CASE("a plan culls to the frustum, coarsens with altitude, and ignores the number of pixels") {
  const Folder folder;
  const auto plan_at = [&](double altitude, const std::string& size) {
    FrameRequest request =
        load_shot(folder, kRange, camera_of({fmt::format("position: [0, 0, {}], heading: 20, pitch: -40", altitude)}),
                  {"output.size=" + size})
            ->request(1);
    return plan_in<LandPlan>(request);
  };
  const LandPlan low = plan_at(3000, "[960, 540]");
  CHECK(low.strokes.sequences.front().runs == plan_at(3000, "[3840, 2160]").strokes.sequences.front().runs);
  CHECK(low.blocks.begin()->first.level < plan_at(12000, "[960, 540]").blocks.begin()->first.level);
  for (const Tile& tile : low.ground) CHECK(tile.corner().y + 2 * tile.side() > 90);
  CHECK(low.reference_point.y > 96);
  for (const auto& [id, block] : low.blocks)
    CHECK((id.level == low.mesh.top_level || low.blocks.contains(id.parent())));
  CHECK_MENTIONS(
      error_of([&] { static_cast<void>(load_shot(folder, kRange + "style: {strokes: {size: 0.05}}")->request(1)); }),
      "past the limit");
}

}  // namespace pleinair::testing
