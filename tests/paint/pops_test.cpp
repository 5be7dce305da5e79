#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

const std::string kInkedRange =
    kRange + "style: {ink: {opacity: 0.8}}\noutput: {size: [640, 360], exr_compression: none}\n";

/// The most pixels that jump between two poses 0.001 degrees apart, on either side of each heading.
double worst_turn(const std::vector<std::string>& assignments, const std::vector<double>& offsets) {
  std::vector<std::string> keys;
  for (int border = 0; border < 360; border += 45) {
    for (const double offset : offsets) {
      for (const double hair : {-0.0005, 0.0005})
        keys.push_back(fmt::format("position: [0, -1500, 3600], pitch: -16, heading: {}", border + offset + hair));
    }
  }
  const Folder folder;
  const std::vector<Image> frames = render(*load_shot(folder, kInkedRange, camera_of(keys), assignments));
  double worst = 0;
  for (std::size_t i = 0; i < frames.size(); i += 2) worst = std::max(worst, jumped_percent(frames[i], frames[i + 1]));
  return worst;
}

/// The most by which a frame's share of jumping pixels stands above its neighbours', on a slow straight move.
double worst_spike(const std::vector<std::string>& assignments, glm::dvec3 start, glm::dvec3 step, int frames) {
  const glm::dvec3 end = start + step * (frames - 1.0);
  const Folder folder;
  const auto shot = load_shot(folder, kInkedRange,
                              fmt::format("keys: [{{frame: 1, position: [{}, {}, {}], heading: 20, pitch: -14}}, "
                                          "{{frame: {}, position: [{}, {}, {}]}}]",
                                          start.x, start.y, start.z, frames, end.x, end.y, end.z),
                              assignments);
  return worst_spike_in(render(*shot));
}

constexpr glm::dvec3 kStart(-2500, -8000, 2300);
constexpr glm::dvec3 kDolly(0.2, 0.55, -0.1);
constexpr glm::dvec3 kClimb(0, 0, 0.4);

}  // namespace

TEST_CASE("these moves are as slow as the limits assume, and no slower than they need be") {
  const Folder folder;
  for (const glm::dvec3 end : {kStart + kDolly, kStart + kClimb}) {
    const Image frame = render(*load_shot(folder, kInkedRange,
                                          camera_of({fmt::format("position: [{}, {}, {}], heading: 20, pitch: -14",
                                                                 kStart.x, kStart.y, kStart.z),
                                                     fmt::format("position: [{}, {}, {}]", end.x, end.y, end.z)}),
                                          {"output.aovs=motion"}),
                               {1})
                            .front();
    float fastest = 0;
    for_each_cell(frame.size(), [&](int x, int y) {
      fastest = std::max(fastest, std::hypot(value_at(frame, "forward.u", x, y), value_at(frame, "forward.v", x, y)));
    });
    CHECK(fastest < 0.1F);
    CHECK(fastest > 0.04F);
  }
}

TEST_CASE("no preset pops, in either order, on a turn or a slow move") {
  const std::string preset = GENERATE(from_range(preset_names()));
  const std::string order = GENERATE("scan", "layered");
  INFO(preset << " " << order);
  const std::vector<std::string> style = {"style.preset=" + preset, "style.order=" + order};
  // The layered order has no cross-fade, so it has no band edges.
  CHECK(worst_turn(style, order == "scan" ? std::vector{-2.0, 0.0, 2.0} : std::vector{0.0}) <= 0.05);
  CHECK(worst_spike(style, kStart, order == "scan" ? kDolly : kClimb, 12) <= 0.02);
}

TEST_CASE("the default style does not pop on longer moves, or in the far corner of a million samples") {
  CHECK(worst_spike({}, kStart, kDolly, 40) <= 0.02);
  CHECK(worst_spike({}, kStart, kClimb, 40) <= 0.02);
  const glm::dvec3 far_corner(2 * 1364 * 20000.0, 2 * 1364 * 20000.0, 0);
  CHECK(worst_spike({"terrain.edge=mirror", "terrain.mirror_size=1048576"}, kStart + far_corner, kDolly, 16) <= 0.02);
}

TEST_CASE("both tests fail with their fade turned off") {
  CHECK(worst_turn({"style.strokes.zone_blend=0"}, {0.0}) > 0.05);
  CHECK(worst_spike({"style.strokes.fade=0"}, kStart, kDolly, 40) > 0.02);
}

}  // namespace pleinair::testing
