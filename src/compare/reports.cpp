#include "compare/reports.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "core/embedded.hpp"
#include "core/error.hpp"
#include "core/text.hpp"
#include "image/png.hpp"

namespace pleinair {
namespace {

using Json = nlohmann::ordered_json;

constexpr std::size_t kPicturedFrames = 8;
constexpr int kPictureSide = 1280;

Json to_json(const Comparison& comparison) {
  const Tolerance& limits = comparison.tolerance;
  Json root = {{"passed", comparison.failures() == 0},
               {"summary", summary_line(comparison)},
               {"reference", comparison.reference},
               {"candidate", comparison.candidate},
               {"compared", comparison.frames.size()},
               {"failed", comparison.failures()},
               {"worst", comparison.worst_first().front()->name},
               {"tolerance",
                {{"exact", limits.exact},
                 {"threshold", limits.threshold},
                 {"failing_percent", limits.failing_percent},
                 {"hard_maximum", limits.hard_maximum},
                 {"delta_e", limits.delta_e},
                 {"forgives_specks", limits.forgives_specks}}},
               {"frames", Json::array()}};
  for (const auto& [name, reference, candidate, d] : comparison.frames) {
    root["frames"].push_back({{"name", name},
                              {"passed", d.passed},
                              {"fault", d.fault},
                              {"max_error", d.max_error},
                              {"mean_error", d.mean_error},
                              {"failing_percent", d.failing_percent},
                              {"delta_e", d.delta_e},
                              {"worst_channel", d.worst_channel}});
  }
  return root;
}

/// Names that are not UTF-8 are mended, not refused.
std::string dump(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

/// A heat map keeps each group's brightest pixel, so that one wrong pixel still shows.
std::string data_uri(const Grid<glm::vec3>& colors, bool keep_peaks) {
  const int step = ceil_div(std::max(colors.width(), colors.height()), kPictureSide);
  Grid<glm::vec3> small((colors.size() + step - 1) / step, glm::vec3(0));
  for_each_cell(small.size() * step, [&](int x, int y) {
    const glm::vec3 color = glm::any(glm::isnan(colors.clamped(x, y))) ? glm::vec3(1, 0, 1) : colors.clamped(x, y);
    glm::vec3& sum = small(x / step, y / step);
    sum = keep_peaks ? glm::max(sum, color) : sum + color / static_cast<float>(step * step);
  });
  return "data:image/png;base64," + base64(encode_png(pack_rgb(small), true));
}

/// Blue within the threshold; then red, and yellow at the hard maximum.
Grid<glm::vec3> heat_map(const Grid<float>& errors, const Grid<glm::vec3>& picture, const Tolerance& tolerance) {
  Grid<glm::vec3> heat(errors.size());
  for_each_cell(heat.size(), [&](int x, int y) {
    const float error = errors(x, y);
    heat(x, y) =
        glm::vec3(0.25F * std::clamp(picture(x, y).g, 0.0F, 1.0F)) + glm::vec3(0, 0.05F, error > 0 ? 0.3F : 0.05F);
    if (error > (tolerance.exact ? 0 : tolerance.threshold))
      heat(x, y) = {1, std::min(1.0, error / std::max(tolerance.hard_maximum, 1e-6)), 0.1F};
  });
  return heat;
}

Json pictures_of(const FramePair& pair, const Tolerance& tolerance) {
  Json pictures = Json::object();
  std::vector<Image> images;
  for (const auto& [key, file] : {std::pair{"reference", pair.reference}, std::pair{"candidate", pair.candidate}}) {
    try {
      pictures[key] = data_uri(displayed(images.emplace_back(read_frame(file))), false);
    } catch (const InputError&) {
      continue;  // the frame's fault already says so
    }
  }
  if (pair.difference.fault.empty() && images.size() == 2) {
    pictures["heat"] = data_uri(
        heat_map(compare_images(images[0], images[1], tolerance).errors, displayed(images[0]), tolerance), true);
  }
  return pictures;
}

}  // namespace

std::string describe(const Difference& difference) {
  if (!difference.fault.empty()) return difference.fault;
  if (difference.max_error == 0) return "identical";
  return fmt::format("{:.4g} % of pixels off, greatest error {:.4g} in {}, delta E {:.2f}", difference.failing_percent,
                     difference.max_error, difference.worst_channel, difference.delta_e);
}

std::string summary_line(const Comparison& comparison) {
  const FramePair& worst = *comparison.worst_first().front();
  const std::size_t count = comparison.frames.size();
  const std::string frames = fmt::format("{} frame{}", count, count == 1 ? "" : "s");
  const std::string detail =
      replace_all(fmt::format("worst is {}: {}", worst.name, describe(worst.difference)), "\n", " ");
  if (comparison.failures() > 0) return fmt::format("FAIL: {} of {} failed; {}", comparison.failures(), frames, detail);
  return worst.difference.max_error == 0 ? fmt::format("PASS: {} identical", frames)
                                         : fmt::format("PASS: {} within tolerance; {}", frames, detail);
}

std::string json_report(const Comparison& comparison) { return dump(to_json(comparison)) + '\n'; }

std::string junit_report(const Comparison& comparison) {
  const auto text = [](const std::string& raw) { return markup_escaped(Json::parse(dump(raw)).get<std::string>()); };
  std::string xml = fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite name=\"pleinair diff\" tests=\"{}\" failures=\"{}\">\n",
      comparison.frames.size(), comparison.failures());
  for (const FramePair& pair : comparison.frames) {
    xml += fmt::format(R"(  <testcase classname="{}" name="{}">)", text(comparison.candidate), text(pair.name));
    if (!pair.difference.passed) xml += fmt::format(R"(<failure message="{}"/>)", text(describe(pair.difference)));
    xml += "</testcase>\n";
  }
  return xml + "</testsuite>\n";
}

std::string html_report(const Comparison& comparison) {
  Json root = to_json(comparison);
  auto order = comparison.worst_first();
  order.resize(std::clamp<std::size_t>(comparison.failures(), 1, kPicturedFrames));
  for (const FramePair* pair : order) {
    root["frames"][static_cast<std::size_t>(pair - comparison.frames.data())]["pictures"] =
        pictures_of(*pair, comparison.tolerance);
  }
  // With no '<' in it, no name can end the script element that holds the data.
  return replace_all(std::string(embedded_files().at("src/compare/report.html")), "@DATA@",
                     replace_all(dump(root), "<", "\\u003c"));
}

}  // namespace pleinair
