// The lengths here are taste, in metres.
#include "cli/starter_stage.hpp"

#include "core/math.hpp"
#include "core/noise.hpp"
#include "subjects/country/trails.hpp"

namespace pleinair {
namespace {

struct Prop {
  /// Of the biome's plants.
  std::string_view group;
  double ahead;
  /// Away from the subject's side of the picture.
  double aside;
  double height;
};

using Set = std::array<Prop, 9>;

/// One large thing at a side, with smaller ones behind it, and an answer in the other corner.
constexpr std::array<Set, 3> kSets = {
    // A near tree, which the frame cuts.
    {{{{"trees", 26, 12, 18},
       {"trees", 44, 22, 15},
       {"scrub", 19, 7.4, 0.9},
       {"boulders", 17, 7.6, 0.5},
       {"boulders", 24, -9.5, 1.1},
       {"boulders", 23, -7.9, 0.45},
       {"trees", 115, -50, 13},
       {"trees", 135, -66, 16},
       {"trees", 160, -61, 9}}},
     // A grove in the middle distance.
     {{{"trees", 46, 20, 16},
       {"trees", 60, 30, 19},
       {"trees", 78, 24, 10},
       {"trees", 110, 27, 8},
       {"scrub", 39, 13, 1.4},
       {"boulders", 9.6, -4.4, 0.7},
       {"boulders", 10.4, -3.4, 0.28},
       {"scrub", 12.5, -6.3, 1.2},
       {"trees", 130, -60, 12}}},
     // An outcrop.
     {{{"boulders", 20, 7.8, 1.35},
       {"boulders", 18, 5.6, 0.6},
       {"boulders", 16, 5, 0.35},
       {"scrub", 23, 6.4, 1.3},
       {"trees", 33, 14.5, 13},
       {"trees", 62, -31, 15},
       {"trees", 80, -35, 9},
       {"scrub", 52, -22, 1.5},
       {"trees", 140, 45, 12}}}}};

/// Writes the items of `nature.placed`.
class Dresser {
 public:
  Dresser(const Survey& land, const Composition& view, const Country& country, double tree_line,
          const WorldTrail& trail)
      : land_(land), view_(view), country_(country), tree_line_(tree_line), trail_(trail), dice_(view.lot()) {}

  std::string lines;

  void place(const Prop& prop) {
    put(prop.group,
        view_.eye + prop.ahead * direction_from(view_.heading, 0) +
            prop.aside * direction_from(view_.heading + 90 * view_.open_side(), 0),
        prop.height * dice_.between(0.9F, 1.1F));
  }

  /// A tree outside the frame, whose shadow lies across the nearest ground and ends before the character.
  void shade_foreground(const SunChoice& sun) {
    constexpr double kHeight = 11;
    const glm::dvec3 ahead = direction_from(view_.heading, 0);
    const glm::dvec3 sunward = direction_from(sun.azimuth, 0);
    const double crown = 0.66 * kHeight / std::tan(glm::radians(sun.elevation));
    const std::vector<Setting> mix = country_.biome()["plants"]["trees"]["mix"].items();
    const bool slender = !mix.empty() && mix.front()["kind"].text() == "fir";
    put("trees", view_.eye + (slender ? 8.5 : 6) * ahead + std::max(crown + (slender ? -1 : 2), 10.0) * sunward,
        kHeight);
  }

  /// Where the near ground drops out of sight it would end in a ruled line, so bushes stand there.
  void break_brow() {
    for (const double aside : {-19.0, 17.0, dice_.within(1) < 0 ? -6.0 : 5.0}) {
      const glm::dvec3 way = direction_from(view_.heading + aside + dice_.within(3), 0);
      const double metres = distance_to_brow(way);
      if (metres < 30) continue;
      const int count = std::abs(aside) < 10 ? 1 : static_cast<int>(dice_.between(4, 9));
      const double tallest = std::min(0.028 * metres, 3.5) * (count == 1 ? 0.45 : 1);
      glm::dvec3 foot = view_.eye + way * 0.93 * metres;
      // A thicket that dwindles toward the middle of the picture.
      for (int i = 0; i < count; ++i) {
        const double height = tallest * std::pow(0.86, i) * dice_.between(0.6F, 1.1F);
        put("scrub", foot + way * height * double{dice_.within(2)}, height);
        foot += glm::dvec3(way.y, -way.x, 0) * std::copysign(height * dice_.between(1.1F, 1.7F), -aside);
      }
    }
  }

 private:
  /// 0 where the ground goes on rising in the picture.
  [[nodiscard]] double distance_to_brow(glm::dvec3 way) const {
    double brow = 0;
    double steepest = -1e9;
    for (int metres = 10; metres < 400; metres += 5) {
      const double rise = (land_.terrain().height_at(view_.eye + way * double(metres)) - view_.eye.z) / metres;
      if (rise > steepest) brow = metres;
      steepest = std::max(steepest, rise);
      if (metres > 1.5 * brow + 20) return brow;
    }
    return 0;
  }

  void put(std::string_view group, glm::dvec3 foot, double height) {
    const Setting plants = country_.biome()["plants"][group];
    const std::vector<Setting> mix = plants["mix"].items();
    if (mix.empty() || mix.front()["kind"].node().is_path || land_.is_wet(foot) ||
        trail_.metres_from(foot) < 0.5 + std::min(height, 2.0))
      return;
    if (group == "trees") {
      if (foot.z > tree_line_ * land_.terrain().shape().exaggeration) return;
      // Where trees are few, they are low as well.
      height *= std::clamp(1.5 * plants["amount"].number(), 0.3, 1.0);
    }
    lines += fmt::format("    - {{kind: {}, position: {}, height: {:.3g}, seed: {}}}\n", mix.front()["kind"].text(),
                         on_ground(foot), height, static_cast<int>(dice_.between(0, 100)));
  }

  const Survey& land_;
  const Composition& view_;
  const Country& country_;
  double tree_line_;
  const WorldTrail& trail_;
  Dice dice_;
};

}  // namespace

std::string on_ground(glm::dvec3 place) { return fmt::format("{{x: {:.1f}, y: {:.1f}}}", place.x, place.y); }

Staging stage_before(const Survey& land, const Composition& view, const SunChoice& sun, const Country& country,
                     const ClimateLines& lines) {
  const glm::dvec3 to_subject =
      glm::normalize((view.subject - view.eye) * glm::dvec3(1, 1, 0) + 1e-6 * direction_from(view.heading, 0));
  Staging staging{
      .nature =
          "  # trees, grass and rocks; or none\n  wind: {speed: 0}\n  clearings:  # the stage, and the view from it\n"};
  for (const auto& [metres, radius] : {std::pair(14.0, 17.0), {46.0, 20.0}, {98.0, 34.0}, {175.0, 50.0}, {280.0, 66.0}})
    staging.nature +=
        fmt::format("    - {{center: {}, radius: {}}}\n", on_ground(view.eye + to_subject * metres), radius);
  staging.nature += fmt::format("    - {{center: {}, radius: 24}}  # lets the sun in\n",
                                on_ground(view.eye + to_subject * 25.0 + direction_from(sun.azimuth, 0) * 32.0));

  // It enters under the frame's foot, and leads toward the subject.
  const glm::dvec3 from = view.eye - 3.0 * to_subject + direction_from(view.heading + 90 * view.open_side(), 0) * 2.0 +
                          direction_from(view.heading + 90, 0) * 0.8;
  glm::dvec3 to = view.eye + to_subject * 600.0;
  for (int i = 0; i < 20 && !land.terrain().is_painted(to); ++i) to = glm::mix(from, to, 0.85);
  const WorldTrail trail = trail_between(from, to, 1, 1);
  if (land.terrain().is_painted(from) && land.terrain().is_painted(to))
    staging.nature += fmt::format("  trails: [{{from: {}, to: {}}}]\n", on_ground(from), on_ground(to));

  Dresser dresser(land, view, country, lines.trees, trail);
  for (const Prop& prop : kSets.at(view.lot() % kSets.size())) dresser.place(prop);
  dresser.shade_foreground(sun);
  dresser.break_brow();
  if (!dresser.lines.empty()) staging.nature += "  placed:\n" + dresser.lines;

  const std::string mark = on_ground({trail.at(kToStage + 3), 0});
  staging.gap = fmt::format("      - {{center: {}, radius: 150}}\n", mark);
  staging.output = fmt::format(
      "  tracks: [{{name: character, position: {0}}}]  # where a character stands\n"
      "# drawings: [{{file: character.####.png, position: {0}, height: 1.7}}]\n",
      mark);
  return staging;
}

}  // namespace pleinair
