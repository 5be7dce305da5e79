// A walk down each stand's lattice. What becomes of a plant depends on that plant and the camera's position alone, and
// every bound on a bed errs wide, so no plant comes or goes with its bed.
#include "subjects/nature/sight.hpp"

#include <glm/gtc/packing.hpp>

#include "core/limits.hpp"

namespace pleinair {
namespace {

using glm::smoothstep;

/// Taste, in frame heights: the least room that plants have on the picture, and their least size.
constexpr std::array kSpacings = {0.012, 0.009, 0.0105};
constexpr std::array kLeastSizes = {0.0048, 0.006, 0.007};
/// Taste: seen edge on, plants stand closer together on the picture, but not without end.
constexpr std::array kLeastFacings = {0.3F, 0.1F, 0.06F};
/// In levels of the lattice.
constexpr float kThinningFade = 0.35F;
/// Guard: between these sizes on the picture, a plant leaves the drawn ground for the planned one. The foot of a larger
/// one may be so far outside the picture that the land has not loaded it.
constexpr float kSmallEnough = 0.05F;
constexpr float kTooLarge = 0.1F;
/// Guards: for marks that reach past a crown, and for the wind.
constexpr double kMarkMargin = 0.03;
constexpr float kSwing = 1.25F;
constexpr double kLongestShadow = 7;

/// A far wood or drift is thinned, and its plants spread by this share to close it again. Near crowns must not overlap.
float spreading(Stand stand, float level, float size) {
  if (stand == Stand::Cover) return 1.5F * smoothstep(-1.5F, 1.8F, level);
  return 0.4F * (1 - smoothstep(0.05F, 0.25F, size)) + 0.5F * smoothstep(-1.5F, 0.9F, level);
}

class Search {
 public:
  Search(const Moment& moment, const Flora::Growth& growth, const Terrain& terrain, const Kinds& kinds, float mark_size)
      : view_(moment.view),
        pose_(moment.view.pose),
        growth_(growth),
        ground_(*growth.sowing().ground),
        terrain_(terrain),
        kinds_(kinds),
        time_(moment.time),
        focal_(pose_.focal()),
        mark_size_(mark_size),
        frustum_(moment.view, kMarkMargin),
        shadow_(-glm::dvec3(moment.look.light.sun) / std::max<double>(moment.look.light.sun.z, 1 / kLongestShadow)),
        shadows_(moment.look.light.shadows > 0 && !moment.is_mirrored()),
        low_spacing_(moment.is_mirrored() ? 2.5 : 1) {}

  std::vector<Sighting> found;

  void add_stand(Stand stand) {
    const StandLayout& layout = growth_.sowing().layout(stand);
    if (layout.tallest <= 0) return;
    const glm::dvec2 half = terrain_.world_from_samples(terrain_.painted_max());
    const int top =
        std::max(static_cast<int>(std::ceil(std::log2(std::max(half.x, half.y) / growth_.side_of({stand, 0, {}})))), 0);
    for_each_cell({2, 2}, [&](int x, int y) { visit({stand, top, {x - 1, y - 1}}); });
  }

  void add_placed(const Plant& plant) {
    const bool on_land =
        terrain_.is_painted(plant.foot) && std::abs(plant.foot.z - ground_.height_at(plant.foot)) < 0.01;
    consider(plant, Stand::Trees, on_land);
  }

 private:
  [[nodiscard]] double span_at(double distance) const {
    constexpr double kNearest = 0.3;
    return glsl::span_of_lens(focal_, pose_.view_height, std::max(distance, kNearest));
  }

  /// The level of the lattice whose sites have the stand's spacing, on ground that faces the camera.
  [[nodiscard]] float level_for(Stand stand, double span) const {
    return std::log2(static_cast<float>(kSpacings.at(static_cast<std::size_t>(stand)) * span *
                                        (stand == Stand::Cover ? low_spacing_ : 1) /
                                        growth_.sowing().layout(stand).cell_m));
  }

  [[nodiscard]] bool may_cast(Stand stand, double distance, double height) const {
    const int map = stand == Stand::Trees ? glsl::kShadeMaps - 1 : glsl::kShadeMaps - 2;
    return shadows_ && stand != Stand::Cover && distance < glsl::shade_radius(map) + (kLongestShadow + 2) * height;
  }

  void visit(const BedId& id) {
    const StandLayout& layout = growth_.sowing().layout(id.stand);
    const double side = growth_.side_of(id);
    const glm::dvec2 low = glm::dvec2(id.index) * side;
    if (!terrain_.has_land_in(low, low + side)) return;
    const double reach = 2 * layout.widest + 0.5 * layout.tallest;
    double span = 0;
    const auto in_sight = [&](glm::dvec2 heights) {
      const double top = heights.y + layout.tallest + doubt(layout);
      const Box box = view_.sight({{low - reach, heights.x - doubt(layout)}, {low + side + reach, top}}).box;
      const double distance = glm::length(box.nearest());
      span = span_at(distance);
      return layout.tallest > least_size(id.stand) * span && !view_.is_past_horizon(box, top) &&
             frustum_.touches(
                 box, may_cast(id.stand, distance, layout.tallest) ? 2.0 * layout.tallest * shadow_ : glm::dvec3(0));
    };
    if (!in_sight({ground_.lowest(), ground_.highest()}) ||
        !in_sight(heights_around(ground_, low + side / 2, side, layout.level)))
      return;
    if (++beds_ > limits::kBedsPerFrame) refuse();
    if (id.level > 0 && level_for(id.stand, span) < static_cast<float>(id.level) + kThinningFade) {
      for_each_cell({2, 2}, [&](int x, int y) { visit({id.stand, id.level - 1, 2 * id.index + glm::ivec2(x, y)}); });
      return;
    }
    const auto bed = growth_.bed(id);
    const auto fates = growth_.lasting_fates(id);
    Ground::PlantJudge judge(ground_, id.stand == Stand::Cover);
    // Most of a far bed is too small or thinned out even at its nearest point.
    const auto least_height = static_cast<float>(least_size(id.stand) * span);
    const float least_rank = level_for(id.stand, span) - kThinningFade;
    for (std::size_t i = 0; i < bed->plants.size(); ++i) {
      const Plant& sown = bed->plants[i];
      if (sown.height < least_height || sown.rank < least_rank) continue;
      const PlantFate fate = fates ? fates->of_plants[i] : judge.fate_of(sown.foot, sown.radius);
      if (const std::optional<Plant> plant = as_edited(sown, fate)) consider(*plant, id.stand, true);
    }
    if (found.size() > limits::kPlantsPerFrame) refuse();
  }

  [[noreturn]] void refuse() const {
    throw InputError(
        "frame {}: the view takes in more than the limit of {} plants; use a wider lens, a steeper pitch or a lower "
        "density in `nature`",
        time_, limits::kPlantsPerFrame);
  }

  /// By how much the drawn ground may differ from that on which a stand found its footing.
  [[nodiscard]] double doubt(const StandLayout& layout) const { return 0.25 * pow2(layout.level) * terrain_.cell_m(); }

  /// In levels, by which plants are sparser where the ground is seen edge on.
  [[nodiscard]] float slant_of(glm::vec2 slope, Stand stand, glm::vec3 from_eye, float size) const {
    const glm::vec3 away =
        pose_.orthographic() ? glm::vec3(pose_.forward) : from_eye / std::max(glm::length(from_eye), 1e-3F);
    const float facing = glm::dot(glm::clamp(slope, -0.5F, 0.5F), glm::vec2(away)) - away.z;
    const float least = kLeastFacings.at(static_cast<std::size_t>(stand));
    return -0.5F * std::log2(std::clamp(facing, least, 1.0F)) * (1 - smoothstep(0.03F, 0.12F, size));
  }

  void consider(const Plant& plant, Stand stand, bool on_land) {
    glm::dvec3 foot = view_.from_eye(plant.foot);
    const glm::dvec3 half_up(0, 0, plant.height / 2);
    const double distance = glm::length(foot + half_up);
    const double span = span_at(distance);
    const auto size = static_cast<float>(plant.height / span);
    const auto least = static_cast<float>(least_size(stand));
    if (size <= least || view_.is_past_horizon({foot, foot}, plant.foot.z + plant.height)) return;
    const glm::vec2 slope =
        view_.station ? glm::vec2(glm::dmat2(view_.axes_at(plant.foot)) * glm::dvec2(plant.slope)) : plant.slope;
    const float level = level_for(stand, span) + slant_of(slope, stand, foot, size);
    const float presence =
        smoothstep(0.0F, kThinningFade, plant.rank + kThinningFade - level) * smoothstep(least, 1.7F * least, size);
    if (presence <= 0) return;

    // Bushes close into thickets.
    const float closing = stand == Stand::Bushes && kinds_[plant.kind].form != PlantForm::Stone ? 0.6F : plant.crowding;
    const float radius = plant.radius * (1 + closing * spreading(stand, level, size));
    const double bound = kSwing * std::hypot(radius, plant.height / 2);
    const glm::dvec3 leeway(0, 0, doubt(growth_.sowing().layout(stand)));
    const bool casts = may_cast(stand, distance, plant.height) &&
                       frustum_.touches(foot + half_up, bound + leeway.z, 2.0 * plant.height * shadow_);
    const float planned = on_land ? smoothstep(kSmallEnough, kTooLarge, size) : 1;
    const bool near = frustum_.touches(foot + half_up - leeway, bound, 2.0 * leeway);
    if (!near && !casts) return;
    if (on_land && planned > 0) {
      const double drawn_level = std::log2(0.004 * span / terrain_.cell_m());
      foot.z += planned * (ground_.height_at(plant.foot, drawn_level) - plant.foot.z);
    }
    // Taste: nearer plants get larger marks, and so do trees that are part of a wood.
    const float in_wood = stand == Stand::Trees ? plant.crowding * (1 - smoothstep(0.06F, 0.45F, size)) : 0;
    const float grain = mark_size_ * std::pow(1 + size / 0.05F, 0.42F) * (1 + 0.7F * in_wood);
    // A painter shows a far wood by fewer and larger trees than it has. Guard: this adds less than kMarkMargin.
    const float taller = 1 + (kinds_[plant.kind].form == PlantForm::Conifer ? 0.5F : 0.15F) * in_wood *
                                 (1 - smoothstep(0.008F, 0.06F, size));
    found.push_back({{.foot = foot,
                      .height = plant.height * taller,
                      .width = radius / kinds_[plant.kind].spread,
                      .detail = std::log2(size * taller / grain),
                      .presence = presence,
                      .on_drawn_ground = near ? 1 - planned : 0,
                      .identity = plant.identity,
                      .kind = plant.kind,
                      .crowding = plant.crowding,
                      .slope = glm::packHalf2x16(slope),
                      .rise = {},
                      .unused = {}},
                     near,
                     casts,
                     radius,
                     view_.share_kept(foot)});
  }

  const View& view_;
  const Pose& pose_;
  const Flora::Growth& growth_;
  const Ground& ground_;
  const Terrain& terrain_;
  const Kinds& kinds_;
  double time_;
  double focal_;
  float mark_size_;
  Frustum frustum_;
  /// Of something a metre high.
  glm::dvec3 shadow_;
  bool shadows_;
  /// Multiplies the room that grass and flowers have.
  double low_spacing_;
  std::size_t beds_ = 0;
};

}  // namespace

double least_size(Stand stand) { return kLeastSizes.at(static_cast<std::size_t>(stand)); }

std::vector<Sighting> sight_plants(const Moment& moment, const Flora::Growth& growth, const Terrain& terrain,
                                   const Kinds& kinds, float mark_size) {
  Search search(moment, growth, terrain, kinds, mark_size);
  for (const Stand stand : kStands) search.add_stand(stand);
  for (const Plant& plant : growth.sowing().placed) search.add_placed(plant);
  return std::move(search.found);
}

}  // namespace pleinair
