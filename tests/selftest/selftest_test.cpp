#include "selftest/selftest.hpp"

#include <cstdlib>
#include <nlohmann/json.hpp>

#include "core/atomic_file.hpp"
#include "support/altered_driver.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

Finding find_with(const std::string& name, const AlteredDriver::Edits& edits) {
  const AlteredDriver driver(edits);
  const std::vector<SelfCheck> checks = self_checks(0);
  Finding finding = run_check(*std::ranges::find(checks, name, &SelfCheck::name), {driver.opened.contexts, 2});
  REQUIRE(AlteredDriver::made_every_edit());
  return finding;
}

}  // namespace

TEST_CASE("the built-in references are today's pictures", "[goldens]") {
  for (const std::string& preset : reference_presets()) {
    const std::string file = repository_file("src/selftest/references/" + preset + ".png");
    const std::string painted = paint_reference({test_devices(), 2}, preset);
    if (std::getenv("PLEINAIR_UPDATE_GOLDENS") != nullptr) write_file(file, painted);
    INFO(preset << ": scripts/update-goldens accepts a change");
    CHECK(jumped_percent(decode_frame(file, contents(file)), decode_frame(file, painted)) == 0);
  }
}

TEST_CASE("a sound node passes, and only its speed fails a floor that is out of reach") {
  const Folder folder;
  const Outcome outcome = pleinair_in(folder, "selftest --device cpu --json --min-fps 1000000");
  const auto report = nlohmann::json::parse(outcome.out);
  INFO(outcome.out);
  std::vector<std::string> passed;
  for (const auto& check : report["checks"]) {
    if (check["passed"]) passed.push_back(check["name"]);
  }
  CHECK(passed == std::vector<std::string>{"order", "pops", "depth", "normals", "plants", "clouds", "water", "models",
                                           "drawings", "edits", "particles", "planet", "picture", "references"});
  CHECK(report["checks"].back()["frames_per_second"] > 0);
  CHECK(report["passed"] == false);
  CHECK_MENTIONS(report["device"].get<std::string>(), "llvmpipe");
  CHECK(outcome.status == 3);
  CHECK(fs::is_empty(folder.path()));

  const Outcome refused = pleinair_in(folder, "selftest --device cpu --require-gpu --json");
  CHECK(refused.status == 3);
  CHECK(nlohmann::json::parse(refused.out)["checks"][0]["passed"] == false);
}

TEST_CASE("each check fails when its subject is broken") {
  const auto [name, from, to] = GENERATE(table<std::string, std::string, std::string>({
      {"pops", "return smoothstep(0.0, 1.0, x / max(width, 1e-9));", "return step(0.0, x);"},
      {"depth", "position_in_world(position), depth)", "position_in_world(position), depth * 1.01)"},
      {"depth", "vec3(0.0) : position_in_world(position)", "vec3(0.0) : position"},
      {"normals", "way_in_world(normalize(normal))", "normalize(normal) * vec3(-1.0, 1.0, 1.0)"},
      {"plants", "return 1.0 - kDeepest * shaded;", "return 1.0;"},
      {"clouds", "position.xy - cloud_shade.slope * height", "position.xy + 2000.0 - cloud_shade.slope * height"},
      {"water", "vec2(0.5, -0.5) * point / mirrors.half_extent",
       "vec2(0.5, -0.5) * (point + vec2(0.0, 0.02)) / mirrors.half_extent"},
      {"models", "if (model_shade.has_casters == 0) return 1.0;", "if (model_shade.has_casters != 2) return 1.0;"},
      {"drawings", "return alpha * smoothstep(-kUnderFeet", "return 0.5 * alpha * smoothstep(-kUnderFeet"},
      {"edits", "vec4(heights.edited, heights.base, 0.0, 0.0)", "vec4(heights.base, heights.base, 0.0, 0.0)"},
      {"particles", "velocity.z -= kGravity * seconds;", "velocity.z -= 0.5 * kGravity * seconds;"},
      {"planet", "turned * (2.0 * (view.globe.radius", "turned * (2.05 * (view.globe.radius"},
      {"picture", "backdrop = spread.clear_share * alpha", "backdrop = 0.0"},
      {"references", "!shows(stroke)) return;", "fract(stroke.center.x * 997.0) < 0.005 || !shows(stroke)) return;"},
      {"references", "textureLod(canvas, pixel_uv(), 0.0);", "textureLodOffset(canvas, pixel_uv(), 0.0, ivec2(1, 0));"},
      {"references", "bits = (bits ^ (bits >> 15U))", "this does not compile"},
  }));
  const Finding finding = find_with(name, {{from, to}});
  INFO(to << ": " << finding.detail);
  CHECK_FALSE(finding.passed);
}

TEST_CASE("the check of order fails when a frame leaves something behind") {
  test_devices();
  static const auto kRealClear = glad_glClearNamedFramebufferfv;
  glad_glClearNamedFramebufferfv = [](GLuint target, GLenum kind, GLint layer, const GLfloat* value) {
    if (kind == GL_DEPTH) kRealClear(target, kind, layer, value);
  };
  const Finding finding = check_order({test_devices(), 2});
  glad_glClearNamedFramebufferfv = kRealClear;
  CHECK_FALSE(finding.passed);
}

TEST_CASE("a driver that filters with 8-bit weights passes") {
  const AlteredDriver::Edits edits = coarse_filtering();
  for (const char* name :
       {"references", "pops", "depth", "normals", "plants", "clouds", "water", "models", "edits", "particles"}) {
    const Finding finding = find_with(name, edits);
    INFO(finding.detail);
    CHECK(finding.passed);
  }
}

}  // namespace pleinair::testing
