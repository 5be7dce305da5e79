#include "subjects/land/block_parts.hpp"

#include <random>

#include "subjects/land/plan.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

bool holds(BlockParts parts, glm::ivec2 texel) { return (parts & parts_holding({texel, texel + 1})) != 0; }

}  // namespace

TEST_CASE("the ranges of some parts hold each of their texels once, and their parent's parts all that those read") {
  std::mt19937_64 random(5);
  for (int round = 0; round < 60; ++round) {
    BlockParts parts = round == 0 ? kWholeBlock : random();
    for (int thinning = 0; thinning < round % 5; ++thinning) parts &= random();
    const BlockId id{0, round % 2 - 2, round / 2 % 2};
    const BlockParts of_parent = parts_of_parent(id, parts);
    Grid<int> visits(glm::ivec2(kMapSide), 0);
    for (const TexelRange& range : ranges_of(parts))
      for_each_cell(range.high - range.low, [&](int x, int y) { ++visits(range.low.x + x, range.low.y + y); });
    int faults = 0;
    for_each_cell(visits.size(), [&](int x, int y) {
      faults += visits(x, y) != (holds(parts, {x, y}) ? 1 : 0) ? 1 : 0;
      const glm::dvec2 middle = glm::dvec2(id.x & 1, id.y & 1) * 128.0 + glm::dvec2(x, y) - 0.5;
      const glm::ivec2 first_read(glm::floor(middle / 2.0 + 0.5));
      for_each_cell(glm::ivec2(2 * visits(x, y)),
                    [&](int dx, int dy) { faults += holds(of_parent, first_read + glm::ivec2(dx, dy)) ? 0 : 1; });
    });
    INFO(round);
    CHECK(faults == 0);
  }
}

TEST_CASE("a plan reads only some of its blocks' parts, and a shader that reads another is caught") {
  const Folder folder;
  const auto shot = load_shot(folder, kRange + "output: {size: [160, 90]}", kFlight);
  FrameRequest request = shot->request(1);
  auto& planned = plan_in<LandPlan>(request).parts;
  CHECK(std::ranges::count(planned, kWholeBlock, [](const auto& entry) { return entry.second; }) <
        std::ssize(planned) / 2);
  for (auto& [id, parts] : planned) parts &= 0xFFFFFFFFU;
  CHECK_MENTIONS(error_of([&] { render_request(*shot, request); }, ExitCode::Device), "not planned");
}

TEST_CASE("under a moving sun that comes to rest, a turning camera sees what it sees in a frame alone") {
  const Folder folder;
  const auto shot =
      load_shot(folder,
                kRange +
                    "version: 2\noutput: {size: [160, 90]}\n"
                    "sun: {elevation: {keys: [{frame: 1, value: 25}, {frame: 5, value: 6}]}}",
                "keys: [{frame: 1, position: [0, -1500, 3000], pitch: -16, heading: 0}, {frame: 10, heading: 100}]");
  const std::vector<Image> frames = render(*shot);
  for (const int frame : {4, 8, 10}) {
    INFO(frame);
    CHECK((frames.at(static_cast<std::size_t>(frame - 1)).rgba().cells() ==
           render(*shot, {frame}).front().rgba().cells()));
  }
}

}  // namespace pleinair::testing
