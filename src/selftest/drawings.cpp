// A square card on level land, whose matte and shadow are known.
#include <bit>

#include "image/png.hpp"
#include "output/mattes.hpp"
#include "selftest/selftest.hpp"

namespace pleinair {
namespace {

/// In pixels.
double area_of_object(const Image& frame, const std::string& name) {
  double area = 0;
  for (const auto& [id, coverage] : {std::pair("R", "G"), std::pair("B", "A")}) {
    const Grid<float>& ids = *frame.plane(fmt::format("CryptoObject00.{}", id));
    const Grid<float>& shares = *frame.plane(fmt::format("CryptoObject00.{}", coverage));
    for_each_cell(ids.size(), [&](int x, int y) {
      if (std::bit_cast<std::uint32_t>(ids(x, y)) == cryptomatte_id(name)) area += shares(x, y);
    });
  }
  return area;
}

}  // namespace

Finding check_drawings(const Bench& bench) {
  constexpr double kSide = 20;
  // The sun is in the north at 30 degrees, so the shadow ends 35 m south.
  constexpr glm::dvec3 kShadow(0, -20, 0);
  constexpr double kLeastShadow = 0.7;
  constexpr double kMostErrorPercent = 6;
  constexpr int kTexels = 64;
  const PropFile square(".png", encode_png({.size = glm::ivec2(kTexels),
                                            .channels = {{"Y", SampleType::Byte}},
                                            .bytes = std::vector(std::size_t{kTexels} * kTexels, std::byte{200})},
                                           true));
  const HeightSource level = heights_by_formula(64, 16, [](glm::dvec2 /*spot*/) { return 0; });
  const Pose pose = pose_at({0, -100, 60}, 0, -31);
  const auto shot = built_in_shot(fmt::format(R"(sun: {{azimuth: 0, elevation: 30}}
sky: {{clouds: {{cover: 0}}}}
nature: none
drawings: [{{file: {}, name: card, position: [0, 0, 2], height: {}}}]
output: {{size: [320, 180], aovs: [shadow, cryptomatte]}})",
                                              square.quoted(), kSide),
                                  {pose}, &level);
  const Image frame = bench.render(*shot).front();
  const double side = frame.size().y * kSide / pose.span_at(pose.project({0, 0, 2}).z);
  const double error = 100 * std::abs(area_of_object(frame, "card") / (side * side) - 1);
  const double shadow = mean_around(frame, "shadow.A", pose, kShadow) -
                        mean_around(frame, "shadow.A", pose, kShadow + glm::dvec3(1.5 * kSide, 0, 0));
  return {error <= kMostErrorPercent && shadow >= kLeastShadow,
          fmt::format("a card's Cryptomatte is {:.1f} % off its area (limit {}); its shadow cuts off {:.2f} of the sun "
                      "(at least {})",
                      error, kMostErrorPercent, shadow, kLeastShadow)};
}

}  // namespace pleinair
