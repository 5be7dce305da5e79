// The numbers are taste, unless they say otherwise. Sizes on the picture are radii, in frame heights.
#include "subjects/clouds/plan.hpp"

#include <ranges>

#include "paint/stroke_layers.hpp"

namespace pleinair {
namespace {

using glm::smoothstep;

static_assert(sizeof(glsl::Puff) == 48 && sizeof(glsl::Cloud) == 80 && sizeof(glsl::ListedPuff) == 16);

/// A puff's stroke gives way to the body under it over the first of these sizes. One with no body lasts to the second.
constexpr glm::dvec2 kSolidGoes(0.07, 0.13);
constexpr glm::dvec2 kLooseGoes(0.16, 0.3);
constexpr glm::dvec2 kFibreGoes(0.9, 1.6);
/// A puff of level 1 grows into the body over these.
constexpr glm::dvec2 kBodyComes(0.022, 0.034);
/// And so does a lobe in a mirror, while its stroke is still whole.
constexpr glm::dvec2 kBodyComesInMirror(0.05, 0.07);
constexpr int kMostDabs = 40;

glsl::CloudsBlock read_cloud_style(const Moment& moment) {
  const Setting keys = moment.scene["style"]["clouds"];
  const float scale = moment.scene["style"]["strokes"]["size"].real();
  const glsl::InkLook& ink = moment.look.ink;
  glsl::CloudsBlock block{
      .handling = {plain_handling(keys["billows"], moment.brushes), plain_handling(keys["wisps"], moment.brushes), {}},
      .marks = plain_layer(keys["size"].real() * scale, keys["opacity"].real()),
      .dabs = {},
      .variety = keys["variety"].real(),
      .outline = ink.opacity > 0 ? keys["outline"].real() * ink.width : 0,
      .grouping = keys["grouping"].real(),
      .count = 0};
  if (moment.is_mirrored()) {
    block.marks = plain_layer(3 * block.marks.spacing, 1);
  } else if (keys.has("dabs")) {
    const StrokeLayer dabs = read_dabs(keys["dabs"], moment.brushes, scale);
    block.dabs = static_cast<const glsl::Layer&>(dabs);
    block.handling[glsl::kCloudDabsTouch] = dabs.plain;
  }
  return block;
}

class CloudLister {
 public:
  CloudLister(CloudsPlan& plan, const View& view)
      : plan_(plan),
        body_comes_(view.mirror_height ? kBodyComesInMirror : kBodyComes),
        mirrored_(view.mirror_height.has_value()),
        pose_(view.pose),
        focal_(pose_.focal()),
        frustum_(view, 2 * plan.block.dabs.spacing + 0.02) {}

  void add_deck(const Weather& weather, const Deck& deck, glm::dvec2 to_previous, glm::dvec2 to_next) {
    std::vector<WorldCloud> clouds = weather.around(deck, pose_.position, deck.range);
    if (deck.kind == glsl::kHeap)
      std::ranges::stable_sort(clouds, std::greater(), [&](const WorldCloud& cloud) { return order_of(cloud); });
    for (const WorldCloud& cloud : clouds) add(deck.as_seen(cloud, pose_.position), {to_previous, 0}, {to_next, 0});
  }

  void add(const WorldCloud& cloud, glm::dvec3 to_previous, glm::dvec3 to_next) {
    const CloudShape& shape = *cloud.shape;
    const double reach = cloud.width * std::hypot(shape.reach, shape.top * cloud.stretch);
    if (cloud.presence <= 0 || !frustum_.touches(cloud.foot - pose_.position, 1.3 * reach)) return;
    plan_.clouds.push_back({.foot = cloud.foot - pose_.position,
                            .width = static_cast<float>(cloud.width),
                            .turn = cloud.turn,
                            .stretch = static_cast<float>(cloud.stretch),
                            .presence = static_cast<float>(cloud.presence),
                            .to_next = to_next,
                            .identity = cloud.identity,
                            .to_previous = to_previous,
                            .kind = cloud.kind,
                            .first_lobe = static_cast<int>(shape.levels.front().first),
                            .lobe_count = cloud.has_body() ? static_cast<int>(shape.levels.front().count) : 0});
    own_.clear();
    const double least_span = span_at(glm::distance(cloud.foot, pose_.position) - reach);
    for (const CloudShape::Level& level : shape.levels) {
      const double least_radius = &level == shape.levels.data() ? 0 : least_size() * least_span / cloud.width;
      if (level.largest_radius < least_radius) break;
      for (std::uint32_t puff = level.first; puff < level.first + level.count; ++puff) {
        if (puffs_[puff].radius >= least_radius) consider(cloud, puff);
      }
    }
    list_strokes(cloud);
  }

 private:
  struct Shown {
    glsl::ListedPuff listed;
    double size;
  };

  [[nodiscard]] double span_at(double distance) const {
    return glsl::span_of_lens(focal_, pose_.view_height, std::max(distance, 1.0));
  }
  [[nodiscard]] double least_size() const { return std::min<double>(plan_.block.marks.spacing / 2, body_comes_.x); }

  /// The squared length of the tangent from the eye to the disc that it covers. Two change places only when the eye is
  /// on a line that runs between them.
  [[nodiscard]] double order_of(const WorldCloud& cloud) const {
    constexpr double kFarBehind = 1e6;
    const glm::dvec2 away(cloud.foot - pose_.position + pose_.forward * (pose_.orthographic() ? kFarBehind : 0));
    return glm::dot(away, away) - std::pow(cloud.width * cloud.shape->reach, 2);
  }

  void consider(const WorldCloud& cloud, std::uint32_t index) {
    const glsl::Puff& puff = puffs_[index];
    const glm::dvec3 position = cloud.to_world(puff.center) - pose_.position;
    const double radius = puff.radius * cloud.width;
    if (!frustum_.touches(position, 1.8 * radius * std::max(cloud.stretch, 1.0))) return;
    const double distance = glm::length(position);
    const double size = radius / span_at(distance);
    glsl::ListedPuff listed{static_cast<std::uint32_t>(plan_.clouds.size() - 1), index, 0, 1};
    const bool solid = cloud.has_body() && puff.level <= 1;
    const double nearness = pose_.orthographic() ? 0 : radius / (distance + 1) * kUsualFocal;
    if (puff.level > 0 || mirrored_) {
      listed.presence =
          static_cast<float>(smoothstep(body_comes_.x, body_comes_.y, std::max(size, puff.level > 0 ? 0 : nearness)));
    }
    if (solid && listed.presence > 0) plan_.bodies.push_back(listed);

    const double smallest = plan_.block.marks.spacing / 2;
    const glm::dvec2 loose = cloud.has_body() ? kLooseGoes : kFibreGoes;
    const glm::dvec2 goes = solid ? kSolidGoes : loose;
    double presence = 1 - smoothstep(goes.x, goes.y, nearness);
    if (puff.level > 0) presence *= smoothstep(smallest, 1.5 * smallest, size);
    if (puff.level > 0 && cloud.has_body()) {
      const glm::dvec3 to_eye = pose_.orthographic() ? -pose_.forward : -position / (distance + 1);
      const double facing = glm::dot(cloud.turned(puff.outward), to_eye);
      // Small marks go to the edges of the forms, and leave their middles calm.
      const double in_middle = puff.level > 1 ? 1 - smoothstep(2 * smallest, 3.5 * smallest, size) : 0;
      presence *= smoothstep(-0.45, -0.25, facing) * (1 - in_middle * smoothstep(0.45, 0.6, facing));
    }
    listed.presence = static_cast<float>(presence);
    if (presence > 0) own_.push_back({listed, size * std::sqrt(puff.squash)});
  }

  /// A cloud's strokes are first painted in ink, a little larger. What its paint then leaves of them is its outline.
  void list_strokes(const WorldCloud& cloud) {
    for (const Shown& shown : own_) {
      if (plan_.block.outline > 0 && cloud.kind == glsl::kHeap)
        plan_.strokes.emplace_back(shown.listed).copy = glsl::kOutlineCopy;
    }
    const double spacing = plan_.block.dabs.spacing;
    for (const Shown& shown : own_) {
      plan_.strokes.push_back(shown.listed);
      const double room = spacing > 0 ? std::min<double>(1.6 * std::pow(shown.size / spacing, 2), kMostDabs) : 0;
      for (int dab = 0; dab < room; ++dab) {
        glsl::ListedPuff& copy = plan_.strokes.emplace_back(shown.listed);
        copy.copy = static_cast<std::uint32_t>(dab + 1);
        copy.presence *= static_cast<float>(std::min(room - dab, 1.0));
      }
    }
  }

  /// A stroke goes as the camera nears it, and not as a lens magnifies it.
  static constexpr double kUsualFocal = 1.6;

  CloudsPlan& plan_;
  glm::dvec2 body_comes_;
  bool mirrored_;
  const Pose& pose_;
  double focal_;
  Frustum frustum_;
  std::span<const glsl::Puff> puffs_ = ShapeBook::get().puffs();
  std::vector<Shown> own_;
};

}  // namespace

CloudsPlan plan_clouds(const Moment& moment, const Weather& weather, const Weather& previous, const Weather& next,
                       CloudShadeMaps& shades) {
  CloudsPlan plan{.block = read_cloud_style(moment), .shade = shades.at(moment, weather)};
  CloudLister lister(plan, moment.view);
  for (const Deck& deck : weather.decks())
    lister.add_deck(weather, deck, weather.off_map(previous.deck(deck.kind).drift - deck.drift),
                    weather.off_map(next.deck(deck.kind).drift - deck.drift));
  for (std::size_t i = 0; i < weather.placed().size(); ++i) {
    const WorldCloud& cloud = weather.placed()[i];
    lister.add(cloud, previous.placed()[i].foot - cloud.foot, next.placed()[i].foot - cloud.foot);
  }
  // Near to far, so that the depth test spares the hidden fragments.
  std::ranges::reverse(plan.bodies);
  return plan;
}

}  // namespace pleinair
