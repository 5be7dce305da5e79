#include "compare/difference.hpp"
#include "core/embedded.hpp"
#include "image/png.hpp"
#include "output/pack.hpp"
#include "selftest/selftest.hpp"

namespace pleinair {

// Between them: both stroke orders, relief, washes, grain and ink.
std::vector<std::string> reference_presets() { return {"oil", "watercolor"}; }

std::string paint_reference(const Bench& bench, const std::string& preset) {
  const auto shot =
      built_in_shot("output: {size: [480, 270]}\nstyle: " + preset, {pose_at({-2500, -8000, 2300}, 20, -8)});
  std::string png;
  render_sequence(*shot, {1}, bench.device, {bench.threads}, [&](int frame, RenderedFrame& rendered, int /*threads*/) {
    reject_non_finite(rendered.picture, frame);
    png = encode_png(pack_png(rendered.size, rendered.picture, *shot), true);
  });
  return png;
}

Finding check_references(const Bench& bench) {
  const Tolerance tolerance = Tolerance::across_devices();
  Finding finding{true};
  for (const std::string& preset : reference_presets()) {
    const std::string name = fmt::format("src/selftest/references/{}.png", preset);
    const Difference difference = compare_images(decode_frame(name, embedded_files().at(name)),
                                                 decode_frame(name, paint_reference(bench, preset)), tolerance);
    finding.passed = finding.passed && difference.passed;
    finding.detail += fmt::format("{}: {:.3f} % of pixels off, by up to {:.3f}, delta E {:.2f}; ", preset,
                                  difference.failing_percent, difference.max_error, difference.delta_e);
  }
  finding.detail += "limits as in diff --across-devices";
  return finding;
}

}  // namespace pleinair
