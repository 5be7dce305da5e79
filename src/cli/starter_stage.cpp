// The lengths here are taste, in metres.
#include "cli/starter_stage.hpp"

#include "core/math.hpp"

namespace pleinair {
namespace {

struct Prop {
  /// Of the biome's plants, whose first kind it is.
  std::string_view group;
  double ahead;
  /// Away from the subject's side of the picture.
  double aside;
  double height;
};

/// A large tree with smaller ones behind it, answered by stones and a bush in the other corner and by far trees.
constexpr std::array<Prop, 11> kProps = {{{"trees", 38, 15, 15},
                                          {"trees", 52, 24, 17},
                                          {"trees", 66, 19, 9},
                                          {"scrub", 33, 10.5, 1.3},
                                          {"boulders", 31, 8.6, 0.7},
                                          {"boulders", 10.5, -4.7, 0.85},
                                          {"boulders", 11.3, -3.5, 0.35},
                                          {"scrub", 13.5, -6.6, 1.3},
                                          {"trees", 120, -56, 13},
                                          {"trees", 150, -62, 10},
                                          {"scrub", 70, -24, 1.8}}};

}  // namespace

std::string on_ground(glm::dvec3 place) { return fmt::format("{{x: {:.1f}, y: {:.1f}}}", place.x, place.y); }

Staging stage_before(const Survey& land, const Composition& view, const Country& country, const ClimateLines& lines) {
  const glm::dvec3 ahead = direction_from(view.heading, 0);
  const glm::dvec3 right = direction_from(view.heading + 90, 0);
  const glm::dvec3 to_subject = glm::normalize((view.subject - view.eye) * glm::dvec3(1, 1, 0) + 1e-6 * ahead);
  const glm::dvec3 away = right * (glm::dot(to_subject, right) > 0 ? -1.0 : 1.0);
  Staging staging{
      .nature =
          "  # trees, grass and rocks; or none\n  wind: {speed: 0}\n  clearings:  # the stage, and the view from it\n"};
  for (const auto& [metres, radius] : {std::pair(14.0, 17.0), {46.0, 20.0}, {98.0, 34.0}, {175.0, 50.0}, {280.0, 66.0}})
    staging.nature +=
        fmt::format("    - {{center: {}, radius: {}}}\n", on_ground(view.eye + to_subject * metres), radius);

  const double tree_line = lines.trees * land.terrain().shape().exaggeration;
  std::string placed;
  for (std::size_t i = 0; i < kProps.size(); ++i) {
    const Prop& prop = kProps.at(i);
    const glm::dvec3 foot = view.eye + prop.ahead * ahead + prop.aside * away;
    const std::vector<Setting> mix = country.biome()["plants"][prop.group]["mix"].items();
    if (mix.empty() || mix.front()["kind"].node().is_path || land.is_wet(foot) ||
        (prop.group == "trees" && foot.z > tree_line))
      continue;
    // Where trees are few, they are low as well.
    const double height =
        prop.height *
        (prop.group == "trees" ? std::clamp(1.5 * country.biome()["plants"]["trees"]["amount"].number(), 0.3, 1.0) : 1);
    placed += fmt::format("    - {{kind: {}, position: {}, height: {:.3g}, seed: {}}}\n", mix.front()["kind"].text(),
                          on_ground(foot), height, i);
  }
  if (!placed.empty()) staging.nature += "  placed:\n" + placed;

  const std::string mark = on_ground(view.eye + kToStage * ahead + 2.0 * away);
  staging.gap = fmt::format("      - {{center: {}, radius: 150}}\n", mark);
  staging.output = fmt::format(
      "  tracks: [{{name: character, position: {0}}}]  # where a character stands\n"
      "# drawings: [{{file: character.####.png, position: {0}, height: 1.7}}]\n",
      mark);
  return staging;
}

}  // namespace pleinair
