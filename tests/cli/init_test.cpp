#include <nlohmann/json.hpp>

#include "camera/place.hpp"
#include "subjects/country/trails.hpp"
#include "support/small_world.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

constexpr glm::dvec3 kSummit(2500, 1500, 1500);

double peak_among_hills(double x, double y) {
  return 200 + 70 * std::sin(x / 700) * std::cos(y / 900) +
         1300 * std::exp(-std::hypot(x - kSummit.x, y - kSummit.y) / 1500);
}

/// What `init` makes of a DEM called a.tif.
std::unique_ptr<Shot> first_shot(const Folder& folder, const std::string& flags = "--shot flyover") {
  const Outcome made = pleinair_in(folder, "init a.tif -o shot --force " + flags);
  INFO(made.err);
  REQUIRE(made.status == 0);
  const CapturedLog log;
  auto shot = std::make_unique<Shot>(load_scene(folder / "shot/scene.yaml", {}));
  CHECK(log.text.find("warning") == std::string::npos);
  return shot;
}

bool is_in_frame(glm::dvec3 seen) { return seen.z > 0 && std::abs(seen.x) < 0.85 && std::abs(seen.y) < 0.47; }

}  // namespace

TEST_CASE("each move of init shows the summit whole and off centre, lit from the side, from above the ground") {
  const Folder folder;
  write_dem(folder / "a.tif", 320, 50, peak_among_hills);
  for (const std::string move : {"flyover", "reveal", "orbit", "stage"}) {
    INFO(move);
    const auto shot = first_shot(folder, "--set terrain.exaggeration=1 --shot " + move);
    const CameraPath& camera = shot->camera();
    const glm::dvec3 summit(kSummit.x, kSummit.y, shot->terrain().height_at(kSummit));
    for (int frame = camera.first_frame; frame <= camera.last_frame; ++frame) {
      const Pose pose = camera.at(frame);
      CHECK(pose.position.z > shot->terrain().height_at(pose.position) + 1);
      CHECK((is_in_frame(pose.project(summit)) || (move == "reveal" && frame < camera.last_frame)));
    }
    const Pose first = camera.at(camera.first_frame), last = camera.at(camera.last_frame);
    CHECK(std::abs(last.project(summit).x) > 0.08);
    CHECK(last.project(summit).y < 0.36);
    const double travel = glm::distance(first.position, last.position) / glm::distance(last.position, summit);
    CHECK(travel > (move == "stage" ? 0 : 0.1));
    if (move == "reveal")
      CHECK((!is_in_frame(first.project(summit)) || shot->subjects().front()->hides(summit, first, 1)));
    const glm::dvec3 sun = shot->request(1).now.look.light.sun;
    const Pose middle = camera.at(move == "reveal" ? camera.last_frame : 72);
    const glm::dvec3 cloud = resolve_place(shot->scene()["sky"]["clouds"]["placed"].items().at(0)["position"], nullptr);
    CHECK(glm::distance(cloud, middle.position) > glm::distance(summit, middle.position));
    if (move != "orbit") CHECK(is_in_frame(middle.project(cloud)));
    CHECK(std::abs(glm::dot(sun, camera.at(72).forward)) < 0.8);
  }
}

TEST_CASE("a stage is at eye level, with a character's place in sight on a path over level ground") {
  const Folder folder;
  write_dem(folder / "a.tif", 320, 50, peak_among_hills);
  const auto shot = first_shot(folder, "--shot stage");
  const glm::dvec3 mark = resolve_place(shot->scene()["output"]["tracks"].items().at(0)["position"], &shot->terrain());
  for (const int frame : {1, 144}) {
    const Pose pose = shot->camera().at(frame);
    CHECK(pose.position.z - mark.z == Approx(1.7).margin(1.3));
    CHECK(is_in_frame(pose.project(mark)));
    for (const auto& subject : shot->subjects()) CHECK_FALSE(subject->hides(mark + glm::dvec3(0, 0, 1), pose, frame));
  }
  CHECK(read_trails(shot->scene().at(1), shot->terrain()).at(0).metres_from(mark) < 0);
}

TEST_CASE("init finds a sea that is stored as 0 or as voids, and looks at it") {
  const Folder folder;
  for (const double sea : {0.0, std::nan("")}) {
    INFO(sea);
    write_dem(folder / "a.tif", 240, 50, [&](double x, double y) {
      const double height = 900 - 0.3 * std::hypot(x, y);
      return height > 0 ? height : sea;
    });
    const auto shot = first_shot(folder);
    REQUIRE(shot->terrain().waters() != nullptr);
    CHECK_FALSE(shot->request(72).now.mirrors.empty());
  }
}

TEST_CASE("init takes no hole in a mountain for sea, and finds a lake") {
  const Folder folder;
  write_dem(folder / "a.tif", 160, 50, [](double x, double y) {
    return std::hypot(x - 2500, y - 1500) < 1200 ? std::nan("")
                                                 : 400 + 0.4 * std::max(std::hypot(x + 1500, y + 1500), 600.0);
  });
  const auto shot = first_shot(folder);
  CHECK(shot->terrain().shape().voids == VoidMode::Fill);
  REQUIRE(shot->terrain().waters() != nullptr);
  CHECK(shot->terrain().waters()->found_count() == 1);
}

TEST_CASE("init raises gentle land and repeats small land, unless it is told otherwise") {
  const Folder folder;
  write_dem(folder / "a.tif", 100, 4, [](double x, double y) { return 300 + 3 * std::sin(x / 40) * std::cos(y / 50); });
  const auto shot = first_shot(folder);
  CHECK(shot->terrain().shape().exaggeration == 3);
  CHECK(shot->terrain().shape().edge == EdgeMode::Mirror);
  const auto told = first_shot(folder, "--set terrain.exaggeration=1 --set terrain.edge=haze");
  CHECK(told->terrain().shape().exaggeration == 1);
  CHECK(told->terrain().shape().edge == EdgeMode::Haze);
}

TEST_CASE("init gives a camera even for a plain, a slope and a DEM of four samples") {
  const Folder folder;
  for (const auto& [side, slope] : {std::pair(40, 0.0), {40, 1.0}, {2, 0.1}}) {
    write_dem(folder / "a.tif", side, 300, [rise = slope](double x, double) { return 7000 + rise * x; });
    for (const std::string move : {"flyover", "stage"}) {
      INFO(side << " " << slope << " " << move);
      const auto shot = first_shot(folder, "--shot " + move);
      const Pose pose = shot->camera().at(72);
      CHECK(pose.position.z > shot->terrain().height_at(pose.position));
    }
  }
}

TEST_CASE("init and info know a global DEM") {
  const Folder folder;
  write_world(folder / "world.tif", world_height, {360, 180}, 0);
  write_inset(folder / "inset.tif");
  const auto info = [&](const std::string& file) {
    return nlohmann::json::parse(pleinair_in(folder, "info --json " + file).out);
  };
  CHECK(info("world.tif")["terrain"]["global"] == true);
  CHECK(info("inset.tif")["terrain"]["global"] == false);
  for (const std::string move : {"flyover", "reveal", "orbit", "stage"}) {
    INFO(move);
    REQUIRE(
        pleinair_in(
            folder,
            "init world.tif --force -o shot --set terrain.height_scale=2 --set terrain.exaggeration=3 --shot " + move)
            .status == 0);
    const Shot shot(load_scene(folder / "shot/scene.yaml", {}));
    CHECK(shot.terrain().shape().exaggeration == 3);
    const glm::dvec3 end = shot.view(shot.camera().last_frame).pose.position;
    CHECK((end.z - shot.terrain().height_at(end) < 3) == (move == "stage"));
  }
  const auto planet = info("shot/scene.yaml")["planet"];
  CHECK(planet["radius"] == 6371000);
  CHECK(planet["max"] > 5000);
}

}  // namespace pleinair::testing
