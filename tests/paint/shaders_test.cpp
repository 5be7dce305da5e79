#include "paint/gpu_state.hpp"
#include "paint/view_uniforms.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

namespace {

/// Runs the shipped GLSL: `body` sets `result` from `i`, which counts up to `count`.
std::vector<glm::vec4> run_glsl(const std::string& include, const std::string& body, std::size_t count,
                                const glsl::LookBlock& look, const glsl::ViewBlock& view = {},
                                const std::vector<std::string>& defines = {}) {
  test_devices().front()->make_current();
  std::vector<glm::vec4> results(count);
  {
    GpuState gpu(*test_devices().front());
    gpu.add_source(
        "test.comp",
        fmt::format("#version 450 core\n#include \"{}\"\n#include \"paint/look.glsl\"\nlayout(local_size_x = 1) in;\n"
                    "layout(std430) buffer Results {{ vec4 results[]; }};\n"
                    "void main() {{ uint i = gl_GlobalInvocationID.x; vec4 result; {} results[i] = result; }}\n",
                    include, body));
    Buffer output("results");
    const Buffer unread("tiles");
    output.upload(results);
    gpu.use({"test.comp"},
            {{"Results", &output},
             {"TileStorage", &unread},
             uniforms("LookUniforms", look),
             uniforms("ViewUniforms", view)},
            defines);
    gpu.dispatch(count);
    output.read(std::as_writable_bytes(std::span(results)));
  }
  test_devices().front()->release();
  return results;
}

}  // namespace

TEST_CASE("the lattice's levels together put one stroke in nearly every cell, and density follows the level") {
  // Levels 0 to 3 over 64 by 64 cells of level 0: 16 tiles, then 4, 1 and a quarter of one.
  const auto sites = run_glsl("paint/lattice/sites.glsl", R"(
    int level = int(i >> 12);
    uvec2 tile = uvec2(i >> 8 & 3u, i >> 10 & 3u);
    Site site = site_at(StrokeTile(vec2(tile * 16u << level), vec2(1 << level), tile * 16u, level, 0, 0, 0.0, 0), i & 255u);
    bool wanted = site.exists && all(lessThan(site.spot, vec2(64.0)));
    result = vec4(site.spot, float(wanted), wanted ? presence_of(site, 0.5) : 0.0);)",
                              std::size_t{4} * 4096, {.strokes = {.position_jitter = 1}});
  Grid<int> cells({64, 64});
  double present = 0;
  for (const glm::vec4& site : sites) {
    if (site.z > 0) ++cells(static_cast<int>(site.x), static_cast<int>(site.y));
    present += site.w;
  }
  CHECK(std::ranges::max(cells.cells()) == 1);
  CHECK(std::ranges::count(cells.cells(), 0) == 16);  // these belong to coarser levels
  CHECK(present == Approx(4096 / 2.0).epsilon(0.03));
}

TEST_CASE("shaders put a spot of either chart where the plan does, to a millimetre beside the camera") {
  const Globe globe;
  const glm::dvec2 lon_lat =
      GENERATE(glm::dvec2(0, 0), glm::dvec2(89.9, 20), glm::dvec2(-140, -35), glm::dvec2(180, 0));
  const View view = view_from({.position = globe.center() + globe.compass_at(lon_lat)[2] * (globe.radius + 1502)},
                              {1, 0.5}, &globe, 0);
  const glsl::ViewBlock block = view_uniforms({.view = view, .look = {}, .farthest_m = 1}, {}, {64, 32});
  for (int chart = 0; chart < kCharts; ++chart) {
    const std::string spot = fmt::format("use_chart({}); vec2 spot = vec2(3.0, -2.0) * pow(10.0, float(i));", chart);
    const auto there =
        run_glsl("paint/charts.glsl", spot + "result.xyz = over_spot(spot, 1500.0); result.w = height_of(result.xyz);",
                 7, {}, block, {"ROUND"});
    const auto back = run_glsl("paint/charts.glsl",
                               spot + "result = vec4(spot_under(over_spot(spot, 1500.0)), axes_over(spot)[0].xy);", 7,
                               {}, block, {"ROUND"});
    for (std::size_t i = 0; i < there.size(); ++i) {
      const glm::dvec2 offset = glm::dvec2(3, -2) * std::pow(10.0, i);
      const glm::dvec3 position = view.from_eye({view.origin_of(chart) + offset, 1500});
      const double slack = 1e-3 + 5e-6 * glm::length(position);
      CHECK(glm::distance(glm::dvec3(there[i]), position) < slack);
      CHECK(there[i].w == Approx(1500).margin(slack));
      // Nothing looks up the point opposite the camera.
      if (position.z > -globe.radius) CHECK(glm::distance(glm::dvec2(back[i]), offset) < 4 * slack);
      CHECK(glm::distance(glm::dvec2(back[i].z, back[i].w),
                          glm::dvec2(view.axes_at(view.origin_of(chart) + offset)[0])) < 1e-4);
    }
  }
}

TEST_CASE("the relief is Phong lit, and a spot falls off outside its cone") {
  const glm::vec3 lamp = glm::normalize(glm::vec3(1, 0, 1));
  const std::string body =
      "vec3 normal = paint_normal(Relief(vec2(float(i) * -0.2, 0.0), 0.0, 1.0));"
      "Sheen sheen = relief_light(normal, vec2(0.0, float(i / 4u)), look.relief);"
      "result.xy = vec2(sheen.gain, sheen.gloss);";
  const auto lit = run_glsl("paint/relief.glsl", body, 4,
                            {.relief = {.lamp = lamp, .strength = 1, .specular = 0.5F, .shininess = 10}});
  for (std::size_t i = 0; i < 4; ++i) {
    const glm::vec3 normal = glm::normalize(glm::vec3(0.2F * static_cast<float>(i), 0, 1));
    CHECK(lit[i].x == Approx(glm::dot(normal, lamp) / lamp.z).margin(1e-4));
    CHECK(lit[i].y == Approx(0.5 * (std::pow(glm::reflect(-lamp, normal).z, 10) - std::pow(lamp.z, 10))).margin(1e-3));
  }
  const auto spot = run_glsl("paint/relief.glsl", body, 5,
                             {.relief = {.lamp = {0, 0, 1}, .cone_cosine = 0.9F, .shininess = 1}}, {}, {"SPOT"});
  CHECK(spot[0].x == Approx(1));
  CHECK(spot[4].x == Approx(0.25));
}

TEST_CASE("the sky is finite opposite the sun, where rounding passes -1") {
  const auto colors =
      run_glsl("paint/air.glsl", "result.rgb = clear_sky(vec3(0.0, 0.0, -1.000001));", 1,
               {.air = {.glow = 1, .horizon = glm::vec3(1), .far_horizon = glm::vec3(1), .sun = {0, 0, 1}}});
  CHECK(colors[0].g == Approx(0.45 * 0.45).margin(1e-3));
}

TEST_CASE("the haze's closed form matches its integral along the ray") {
  const glsl::ViewBlock view{.camera = {.position = {0, 0, 3000}}};
  const auto mist = run_glsl("paint/air.glsl", "result.x = mist_at(vec3(8000.0, 0.0, float(i) * -1000.0));", 4,
                             {.air = {.density = 1e-4F, .falloff = 1e-3F, .fog_soft = 1}}, view);
  for (std::size_t i = 0; i < 4; ++i) {
    double thickness = 0;
    for (int step = 0; step < 1000; ++step) {
      const double kilometres = 3 - static_cast<double>(i) * (step + 0.5) / 1000;
      thickness += std::hypot(8000.0, 1000.0 * static_cast<double>(i)) / 1000 * 1e-4 *
                   (1.4 * std::exp(-kilometres) + 0.65 * std::exp(-kilometres / 5));
    }
    CHECK(mist[i].x == Approx(1 - std::exp(-std::pow(thickness, 1.5))).margin(2e-3));
  }
}

}  // namespace pleinair::testing
