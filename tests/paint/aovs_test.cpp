#include "compare/difference.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

const std::string kKnownGround = "terrain: {dem: a.tif}\nsky: none\noutput: {size: [480, 270], aovs: all}\n";

glm::dvec3 ray_through(const Pose& pose, glm::ivec2 size, int x, int y) {
  const glm::dvec2 point =
      (glm::dvec2(x + 0.5, y + 0.5) - glm::dvec2(size) / 2.0) / static_cast<double>(size.y) / pose.focal();
  return pose.forward + pose.right() * point.x - pose.up * point.y;
}

double degrees_between(glm::dvec3 a, glm::dvec3 b) {
  return glm::degrees(std::acos(std::min(1.0, glm::dot(glm::normalize(a), glm::normalize(b)))));
}

struct Worst {
  double depth = 0;
  double position = 0;
  double normal = 0;
  double motion = 0;
  int pixels = 0;
};

/// Against a surface known in closed form. `hit` gives a ray's depth, or 0 to leave the pixel out.
Worst measure(const Shot& shot, const std::function<double(glm::dvec3, glm::dvec3)>& hit,
              const std::function<glm::dvec3(glm::dvec3)>& normal_at) {
  const Image frame = render(shot, {2}).front();
  const Pose pose = shot.pose(2);
  Worst worst;
  for_each_cell(frame.size(), [&](int x, int y) {
    const glm::dvec3 ray = ray_through(pose, frame.size(), x, y);
    const double depth = hit(pose.position, ray);
    if (depth <= 0) return;
    const glm::dvec3 point = pose.position + ray * depth;
    worst.depth = std::max(worst.depth, std::abs(value_at(frame, "Z", x, y) / depth - 1));
    worst.position =
        std::max(worst.position, glm::distance(glm::dvec3(vector_at(frame, "position", x, y)), point) / depth);
    worst.normal = std::max(worst.normal, degrees_between(vector_at(frame, "normal", x, y), normal_at(point)));
    for (const auto& [layer, other] : {std::pair{"forward", 3}, std::pair{"backward", 1}}) {
      const glm::dvec2 moved = glm::dvec2(shot.pose(other).project(point) - pose.project(point)) * 270.0;
      worst.motion = std::max(worst.motion, glm::distance(moved, {value_at(frame, layer + std::string(".u"), x, y),
                                                                  value_at(frame, layer + std::string(".v"), x, y)}));
    }
    ++worst.pixels;
  });
  return worst;
}

void check_limits(const Worst& worst) {
  CHECK(worst.pixels > 20'000);
  CHECK(worst.depth < 0.005);
  CHECK(worst.position < 0.005);
  CHECK(worst.normal < 2);
  CHECK(worst.motion < 0.1);
}

}  // namespace

TEST_CASE("on a plane, the AOVs are the plane's") {
  const Folder folder;
  write_dem(folder / "a.tif", 300, 30, [](double x, double y) { return 2000.3 + 0.2 * x + 0.1 * y; });
  const glm::dvec3 normal(-0.2, -0.1, 1);
  check_limits(measure(
      *load_shot(folder, kKnownGround,
                 "keys: [{frame: 1, position: [-300, -2000, 3500], heading: 5, pitch: -40}, {frame: 3, position: "
                 "[-200, -1900, 3520], heading: 9, roll: 4}]"),
      [&](glm::dvec3 eye, glm::dvec3 ray) { return (2000.3 - glm::dot(normal, eye)) / glm::dot(normal, ray); },
      [&](glm::dvec3) { return normal; }));
}

TEST_CASE("on a cone, the AOVs are the cone's") {
  const Folder folder;
  write_dem(folder / "a.tif", 400, 30,
            [](double x, double y) { return std::max(0.0, 3000 - 0.55 * std::hypot(x, y)); });
  const auto hit = [](glm::dvec3 eye, glm::dvec3 ray) {
    const glm::dvec3 weights(0.55 * 0.55, 0.55 * 0.55, -1);
    const glm::dvec3 from = eye - glm::dvec3(0, 0, 3000);
    const double a = glm::dot(ray * ray, weights);
    const double b = glm::dot(ray * from, weights);
    const double depth = (-b - std::sqrt(b * b - a * glm::dot(from * from, weights))) / a;
    const glm::dvec3 point = eye + ray * depth;
    // A stroke carries one normal over its whole length, so near the tip it cannot follow the cone.
    return point.z > 300 && point.z < 1500 && point.y < 0 ? depth : 0;
  };
  check_limits(measure(*load_shot(folder, kKnownGround,
                                  "keys: [{frame: 1, position: [0, -6200, 2600], look_at: [0, -3700, 900]}, {frame: 3, "
                                  "position: [90, -6150, 2600]}]"),
                       hit, [](glm::dvec3 point) { return glm::dvec3(0.55 * glm::normalize(glm::dvec2(point)), 1); }));
}

TEST_CASE("AOVs line up with the paint, are never averaged, and leave the picture alone") {
  const Folder folder;
  const std::string scene = kRange + "sky: none\noutput: {size: [480, 270]}\nstyle: {order: " +
                            GENERATE(as<std::string>(), "scan", "layered") + "}";
  const auto shot = load_shot(folder, scene, kFlight, {"output.aovs=all"});
  const Image frame = render(*shot, {5}).front();
  const Image plain = render(*load_shot(folder, scene, kFlight), {5}).front();
  CHECK((frame.rgba().cells() == plain.rgba().cells()));
  CHECK(frame.channels.size() == 24);

  const glm::dmat4 ndc_from_world = shot->pose(5).exr_ndc_from_world(16.0 / 9);
  std::map<std::string, int> faults;
  int bumpy = 0;
  for_each_cell(frame.size(), [&](int x, int y) {
    const float alpha = value_at(frame, "A", x, y);
    const float depth = value_at(frame, "Z", x, y);
    faults["paint without depth"] += alpha > 0.55F && depth == 1e10F;
    faults["depth without paint"] += alpha == 0 && depth < 1e10F;
    faults["averaged depth"] += depth > 60'000 && depth != 1e10F;
    faults["sky matte"] += std::abs(value_at(frame, "sky.A", x, y) + alpha - 1) > 0.005F;
    faults["paint normal"] += std::abs(glm::length(vector_at(frame, "paint_normal", x, y)) - 1) > 0.002F;
    faults["normal"] += alpha > 0.01F && std::abs(glm::length(vector_at(frame, "normal", x, y)) - 1) > 0.002F;
    faults["not premultiplied"] += value_at(frame, "G", x, y) > 1.8F * alpha + 1e-3F;
    bumpy += vector_at(frame, "paint_normal", x, y).z < 0.999F;
    const glm::dvec4 ndc = ndc_from_world * glm::dvec4(vector_at(frame, "position", x, y), 1);
    faults["reprojection"] +=
        depth < 1e10F && glm::distance(glm::dvec2(ndc) / ndc.w * glm::dvec2(480, 270), {x + 0.5, y + 0.5}) > 0.01;
  });
  for (const auto& [fault, count] : faults) {
    INFO(fault);
    CHECK(count == 0);
  }
  CHECK(bumpy > 5000);
  CHECK(value_at(frame, "mist.A", 240, 130) > value_at(frame, "mist.A", 240, 265));
}

TEST_CASE("an AOV that is asked for alone is the same, though the others are not drawn") {
  const Folder folder;
  const std::string scene =
      kRange + "sky: none\noutput: {size: [160, 90]}\nstyle: {order: scan, strokes: {zone_blend: 22}}";
  const auto stats = render_files(*load_shot(folder, scene, kFlight, {"output.aovs=all"}), {5}, folder / "all.exr");
  REQUIRE(stats.at(5).counts.at("orders") == 2);
  const Image all = read_frame(folder / "all.exr");
  for (const auto& [aov, channel] : {std::pair{"albedo", "albedo.G"}, {"normal", "normal.Z"}, {"mist", "mist.A"}}) {
    const Image alone = render(*load_shot(folder, scene, kFlight, {std::string("output.aovs=") + aov}), {5}).front();
    INFO(aov);
    CHECK(std::ranges::max(alone.plane(channel)->cells()) > 0.05F);
    CHECK((alone.plane(channel)->cells() == all.plane(channel)->cells()));
  }
}

TEST_CASE("overscan adds pixels around the same picture, and the shutter blurs only what moves") {
  const Folder folder;
  const std::string scene = kRange + "output: {size: [320, 180]}";
  const Image plain = render(*load_shot(folder, scene, kFlight), {20}).front();
  const Image wide = render(*load_shot(folder, scene, kFlight, {"output.overscan=16"}), {20}).front();
  CHECK(wide.origin == glm::ivec2(-16));
  CHECK(wide.display_size == glm::ivec2(320, 180));
  int moved = 0;
  for_each_cell({280, 140}, [&](int x, int y) {
    moved += std::abs(value_at(plain, "G", x + 20, y + 20) - value_at(wide, "G", x + 36, y + 36)) > 0.01F;
  });
  CHECK(moved < 40);

  const auto sharpness = [](const Image& frame) {
    double sum = 0;
    for_each_cell(frame.size() - 1,
                  [&](int x, int y) { sum += std::abs(value_at(frame, "G", x + 1, y) - value_at(frame, "G", x, y)); });
    return sum;
  };
  const auto blurred = render(*load_shot(folder, scene, kFlight, {"output.shutter=360"}), {20, 60});
  CHECK(sharpness(blurred[0]) < 0.7 * sharpness(plain));
  CHECK(compare_images(blurred[1], render(*load_shot(folder, scene, kFlight), {60}).front(), {}).passed);
}

}  // namespace pleinair::testing
