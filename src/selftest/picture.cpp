// Three bands: a dark one, one far past white, and a see-through one.
#include "paint/easel.hpp"
#include "scene/yaml.hpp"
#include "selftest/selftest.hpp"

namespace pleinair {

Finding check_picture(const Bench& bench) {
  constexpr int kBand = 96;
  constexpr int kMargin = 4;
  constexpr float kLimitPercent = 20;
  const std::array<glm::vec4, 3> bands = {{{0.02F, 0.05F, 0.2F, 1}, {12, 8, 2, 1}, {0.1F, 0.25F, 0.05F, 0.5F}}};
  Picture original({3 * kBand, 2 * kBand});
  for_each_cell(original.size(), [&](int x, int y) { original(x, y) = bands.at(static_cast<std::size_t>(x / kBand)); });

  const Scene scene(parse_yaml("version: 2\ndrawings: [{file: '#.png', repaint: true}]\n"
                               "style: {picture: {lift: 0}}\noutput: {size: [288, 192]}",
                               {.name = "the self-test's scene", .built_in = true}),
                    {});
  const ColorPipeline colors(scene["output"]);
  const BrushSet brushes(scene.at(0));
  const BrushAtlas atlas(brushes, bench.threads);
  const RepaintedDrawing drawing(
      {std::make_shared<const Reel>(std::vector<std::filesystem::path>(1)), scene["drawings"].items().front(), "",
       colors, original.size(), std::make_shared<const Picture>(original)},
      1, scene, brushes);
  const Context& context = *bench.device.front();
  context.make_current();
  const Picture painted = Easel(context, atlas).paint(*drawing.painting(0, 1, 0));
  context.release();

  // The mean of each column, and how far single pixels stray from their band.
  float worst = 0;
  float brushwork = 0;
  for (int x = 0; x < painted.width(); ++x) {
    if (x % kBand < kMargin || x % kBand >= kBand - kMargin) continue;
    const glm::vec4 right = original(x, 0);
    glm::vec4 mean(0);
    for (int y = 0; y < painted.height(); ++y) {
      mean += painted(x, y) / static_cast<float>(painted.height());
      brushwork = std::max(brushwork, 100 * std::abs(painted(x, y).g / right.g - 1));
    }
    worst = std::max({worst, 100 * std::abs(mean.g / right.g - 1), 100 * std::abs(mean.a / right.a - 1)});
  }
  return {worst <= kLimitPercent && brushwork > 2,
          fmt::format("a repainted picture's columns keep their light and alpha within {:.1f} % (limit {}), and its "
                      "strokes vary by {:.0f} %",
                      worst, kLimitPercent, brushwork)};
}

}  // namespace pleinair
