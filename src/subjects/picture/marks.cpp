// Everything here is a continuous function of the picture, so that a small change to it makes no stroke jump.
#include "subjects/picture/marks.hpp"

#include "core/thread_pool.hpp"
#include "shared/hash.h"

namespace pleinair {
namespace {

glm::vec2 turned_by(glm::vec2 way, float angle) {
  return way * std::cos(angle) + glm::vec2(-way.y, way.x) * std::sin(angle);
}

/// The painter's own throws use other numbers.
glm::vec4 mark_dice(std::uint32_t identity, std::uint32_t number) {
  return glsl::random4(glsl::scramble(identity ^ (number * 0x632be5abU)));
}

class LayerHand {
 public:
  LayerHand(const Study& study, const StrokeLayer& layer, const Touch& touch)
      : study_(study),
        layer_(layer),
        touch_(touch),
        index_(study.level_for(layer.spacing / 2.8F)),
        level_(study.levels[index_]),
        is_broad_(layer.spacing > 0.011F),
        walls_(is_broad_ ? study.masses : study.levels.front().tones) {}

  [[nodiscard]] std::optional<glsl::PictureMark> mark_for(const Rider& rider) const {
    glsl::PictureMark mark{.center = rider.spot,
                           .direction = {1, 0},
                           .half_size = layer_.plain.half_size,
                           .sag = 0,
                           .presence = rider.presence * wanted(rider),
                           .color = {},
                           .identity = rider.identity,
                           .layer = 0,
                           .calm = 0};
    if (mark.presence <= 0) return std::nullopt;
    const glm::vec4 tone = is_broad_ ? mean_tone(mark.center) : sharpened_tone(mark);
    mark.color = color_of(tone);
    calm_down(mark);
    const glm::vec4 form = mark_dice(rider.identity, 2) * 2.0F - 1.0F;
    mark.half_size *= 1.0F + touch_.strokes.size_jitter * glm::vec2(form.x, glm::mix(form.x, form.y, 0.6F));
    const float curvature = aim(mark, form);
    if (mark.presence > 0) fit_between_edges(mark, curvature);
    if (is_broad_)
      mark.presence *= off_outline(rider.spot);
    else
      brush_outline(mark, rider.spot);
    return mark.presence > 0 ? std::optional(mark) : std::nullopt;
  }

 private:
  [[nodiscard]] float change_under_brush(glm::vec2 spot) const {
    const Tones& tones = study_.levels[std::max<std::size_t>(index_, 1) - 1].tones;
    const glm::vec4 own = tones.at(spot);
    const float reach = std::max(0.55F * layer_.spacing, 0.0035F);
    float change = 0;
    for (const glm::vec2 way : {glm::vec2(0, 1), glm::vec2(0, -1), glm::vec2(1, 0), glm::vec2(-1, 0)})
      change = std::hypot(change, unlikeness(own, tones.at(spot + way * reach)));
    return change;
  }

  /// A detail layer goes where the picture is unlike what a broader brush would have left.
  [[nodiscard]] float wanted(const Rider& rider) const {
    // Taste.
    constexpr float kContrastPerDetail = 0.056F;
    constexpr float kStopsOfAttention = 2.5F;
    const glm::vec4 own = level_.tones.at(rider.spot);
    const glm::vec4 broader = study_.levels[index_ + 2].tones.at(rider.spot);
    const float anything = glm::smoothstep(0.0F, 0.02F, lightness_of(broader) + broader.a);
    if (layer_.detail == 0) return anything;
    const float attention = study_.attention.at(rider.spot);
    // The calm side of an edge is unlike its mean too, but small strokes would make a fringe there.
    const float own_contrast = std::min(unlikeness(own, broader), 1.8F * change_under_brush(rider.spot));
    // A pen would draw the mask itself.
    const float contrast = (own_contrast + 0.004F * std::max(attention, 0.0F) * (1 - layer_.own_color)) *
                           touch_.detail * std::exp2(kStopsOfAttention * attention);
    const float needed = layer_.detail * kContrastPerDetail * (0.35F + 1.5F * mark_dice(rider.identity, 1).x);
    return anything * glm::smoothstep(0.45F * needed, 1.55F * needed + 0.008F, contrast);
  }

  /// The mean under the brush, unless an edge has muddied that.
  [[nodiscard]] glm::vec4 mean_tone(glm::vec2 spot) const {
    const glm::vec4 own = walls_.at(spot);
    const glm::vec4 mean = level_.tones.at(spot);
    // Guard: the least trace of a wrong alpha would show in a comp.
    const float muddied = unlikeness(own, mean) + 100 * std::abs(own.a - mean.a);
    return glm::mix(mean, own, glm::smoothstep(0.0F, 0.08F, muddied));
  }

  /// A soft edge is painted in the colours of its two sides, and the strokes that could take either have faded.
  [[nodiscard]] glm::vec4 sharpened_tone(glsl::PictureMark& mark) const {
    constexpr float kAside = 0.0032F;
    const glm::vec2 way = way_of(study_.levels.front().flow.at(mark.center));
    const glm::vec2 aside = glm::vec2(-way.y, way.x) * kAside;
    const glm::vec4 own = mean_tone(mark.center);
    const glm::vec4 left = walls_.at(mark.center + aside);
    const glm::vec4 right = walls_.at(mark.center - aside);
    const float to_left = unlikeness(own, left);
    const float to_right = unlikeness(own, right);
    const float across = unlikeness(left, right);
    const float on_edge =
        glm::smoothstep(0.6F, 0.9F, across / (to_left + to_right + 0.01F)) * glm::smoothstep(0.03F, 0.1F, across);
    const float lean = (to_left - to_right) / (to_left + to_right + 1e-4F);
    mark.presence *= 1 - on_edge * (1 - glm::smoothstep(0.1F, 0.6F, std::abs(lean)));
    return glm::mix(own, glm::mix(left, right, glm::smoothstep(-0.3F, 0.3F, lean)), on_edge);
  }

  /// Taste: where nothing happens, as in a clear sky, long strokes get longer.
  void calm_down(glsl::PictureMark& mark) const {
    if (layer_.detail > 0) return;
    const std::size_t near = std::min(index_, study_.level_for(0.008F));
    const float busy =
        unlikeness(study_.levels[near].tones.at(mark.center), study_.levels[near + 1].tones.at(mark.center));
    mark.calm = 1 - glm::smoothstep(0.002F, 0.025F, busy);
    if (mark.half_size.x > 1.5F * mark.half_size.y) mark.half_size *= 1.0F + mark.calm * glm::vec2(0.9F, 0.15F);
  }

  /// Returns how fast the flow turns left.
  float aim(glsl::PictureMark& mark, glm::vec4 form) const {
    const float turn = layer_.plain.angle + touch_.strokes.angle_jitter * form.z;
    if (layer_.plain.direction == glsl::kFixedAngle) {
      mark.direction = turned_by({1, 0}, turn);
      return 0;
    }
    // Taste: calm paint is laid in level, and does not steer round what stands far off in it.
    const glm::vec2 level = glm::vec2(0.99F, 0.14F) * (1.5e-3F * mark.calm * mark.calm);
    const glm::vec2 flow = level_.flow.at(mark.center) + level;
    glm::vec2 way = way_of(flow);
    // A flow has no head and no tail, but a brush has. Each stroke has a side that it starts from, and has faded where
    // the flow runs square to that.
    const float onward = glm::dot(way, turned_by({1, 0}, glm::pi<float>() * form.w));
    way *= onward < 0 ? -1.0F : 1.0F;
    mark.presence *= glm::smoothstep(0.0F, 0.2F, std::abs(onward));
    // Taste: beside a clear edge the hand is steadier.
    const float clearness = glm::smoothstep(0.0F, 0.1F, std::sqrt(glm::length(flow)));
    mark.direction = turned_by(way, turn - 0.7F * clearness * touch_.strokes.angle_jitter * form.z);

    const float reach = 0.7F * mark.half_size.x;
    const auto twice_turned = [&](float along) {
      const glm::vec2 there = level_.flow.at(mark.center + way * along) + level;
      return (flow.x * there.y - flow.y * there.x) / (glm::length(flow) * glm::length(there) + 1e-12F);
    };
    const float most = 1.4F * mark.half_size.y / (mark.half_size.x * mark.half_size.x);
    return std::clamp((twice_turned(reach) - twice_turned(-reach)) / (4 * reach), -most, most);
  }

  /// How far a brush gets before `unlike(distance)` stops it.
  template <class Unlike>
  [[nodiscard]] float room(float most, float nominal, Unlike unlike) const {
    constexpr float kLongestStep = 0.004F;
    const int steps = std::clamp(static_cast<int>(std::ceil(nominal / kLongestStep)), 2, 24);
    float going = 1;
    float gone = 0;
    for (int step = 1; step <= steps && going > 0; ++step) {
      const float distance = most * static_cast<float>(step) / static_cast<float>(steps);
      going = std::min(going, 1 - glm::smoothstep(0.4F * touch_.edge, 1.6F * touch_.edge, unlike(distance)));
      gone += going;
    }
    return most * gone / static_cast<float>(steps);
  }

  /// A stroke steps aside from an edge, and narrows and shortens where there is no room for that.
  void fit_between_edges(glsl::PictureMark& mark, float curvature) const {
    constexpr float kStepAside = 1.3F;
    const glm::vec4 own = walls_.at(mark.center);
    const glm::vec2 left(-mark.direction.y, mark.direction.x);
    const glm::vec2 nominal = layer_.plain.half_size * (layer_.detail > 0 ? 1.0F : 1.5F);
    const glm::vec2 wanted = mark.half_size;
    // Its middle and half its extent, between two stops.
    const auto between = [](float before, float after, float half) {
      half = std::min(half, (before + after) / 2);
      return glm::vec2(std::min(std::max(0.0F, half - before), after - half), half);
    };
    const auto room_aside = [&](float side) {
      return room(kStepAside * wanted.y, nominal.y,
                  [&](float distance) { return unlikeness(own, walls_.at(mark.center + left * (side * distance))); });
    };
    const glm::vec2 across = between(room_aside(-1), room_aside(1), wanted.y);

    const float bend = curvature * touch_.strokes.curve / 2;
    const auto on_spine = [&](float along) {
      return mark.center + mark.direction * along + left * (across.x + bend * along * along);
    };
    const glm::vec2 rail = left * (0.75F * across.y);
    const auto room_along = [&](float side) {
      return room(kStepAside * wanted.x, nominal.x, [&](float distance) {
        const glm::vec2 spine = on_spine(side * distance);
        return std::max(unlikeness(own, walls_.at(spine - rail)), unlikeness(own, walls_.at(spine + rail)));
      });
    };
    const glm::vec2 along = between(room_along(-1), room_along(1), wanted.x);

    mark.center = on_spine(along.x) + left * (bend * along.y * along.y / 2);
    mark.direction = glm::normalize(mark.direction + left * (2 * bend * along.x));
    mark.sag = -curvature * along.y / 2;
    // Taste: the finest brush still leaves a dab where nothing fits. A broad one leaves that to the finer ones.
    const glm::vec2 fitted(along.y, across.y);
    mark.half_size = glm::max(fitted, glm::min(wanted, glm::vec2(0.0022F, 0.0011F)));
    if (is_broad_) mark.presence *= glm::smoothstep(0.1F, 0.3F, std::min(fitted.x / wanted.x, fitted.y / wanted.y));
  }

  /// A broad stroke from the half-clear rim of an element would carry that alpha into it.
  [[nodiscard]] float off_outline(glm::vec2 spot) const {
    const float step = 1.5F * walls_.step();
    const auto change = [&](glm::vec2 way) { return walls_.at(spot + way).a - walls_.at(spot - way).a; };
    return 1 - glm::smoothstep(0.03F, 0.09F, std::hypot(change({step, 0}), change({0, step})));
  }

  /// Along the outline of an element, strokes overshoot, and a few clear ones nick it. A thin thing has no such
  /// outline.
  void brush_outline(glsl::PictureMark& mark, glm::vec2 spot) const {
    // Taste.
    constexpr float kLook = 0.012F;
    constexpr float kOvershoot = 0.009F;
    constexpr float kNicks = 0.2F;
    constexpr float kMostTurn = 0.16F;
    const glm::vec2 left(-mark.direction.y, mark.direction.x);
    const float to_left = study_.masses.at(spot + left * kLook).a;
    const float to_right = study_.masses.at(spot - left * kLook).a;
    const float outline = glm::smoothstep(0.3F, 0.8F, std::abs(to_left - to_right));
    if (outline <= 0) return;
    const glm::vec4 dice = mark_dice(mark.identity, 3);
    const float own = study_.masses.at(spot).a;
    const float toward_left = std::abs(to_left - own) - std::abs(to_right - own);
    // Clear ones would trim the others back.
    if (dice.z > kNicks) mark.presence *= 1 - outline * glm::smoothstep(-0.2F, 0.2F, (to_left + to_right) / 2 - own);
    const float growth = outline * kOvershoot / 2 * dice.x * dice.x * dice.x;
    mark.center += left * (toward_left * growth);
    mark.half_size += growth * glm::vec2(3.5F, 1);
    mark.direction = turned_by(mark.direction, outline * kMostTurn * (2 * dice.y - 1));
  }

  const Study& study_;
  const StrokeLayer& layer_;
  const Touch& touch_;
  std::size_t index_;
  const Study::Level& level_;
  bool is_broad_;
  /// Whose edges stop it. A broad brush goes over small things.
  const Tones& walls_;
};

}  // namespace

std::vector<glsl::PictureMark> marks_of(const Study& study, const std::vector<std::vector<Rider>>& riders,
                                        const std::vector<StrokeLayer>& layers, const Touch& touch, int threads) {
  constexpr std::size_t kRidersInShare = 2048;
  struct Share {
    std::size_t layer;
    std::span<const Rider> riders;
    std::vector<glsl::PictureMark> marks = {};
  };
  std::vector<Share> shares;
  for (std::size_t layer = 0; layer < layers.size(); ++layer) {
    const std::span all(riders[layer]);
    for (std::size_t first = 0; first < all.size(); first += kRidersInShare)
      shares.push_back({layer, all.subspan(first, std::min(kRidersInShare, all.size() - first))});
  }
  parallel_for(static_cast<int>(shares.size()), threads, [&](int index) {
    Share& share = shares[static_cast<std::size_t>(index)];
    const LayerHand hand(study, layers[share.layer], touch);
    for (const Rider& rider : share.riders) {
      if (const auto mark = hand.mark_for(rider)) share.marks.emplace_back(*mark).layer = static_cast<int>(share.layer);
    }
  });
  std::vector<glsl::PictureMark> marks;
  for (const Share& share : shares) marks.insert(marks.end(), share.marks.begin(), share.marks.end());
  return marks;
}

}  // namespace pleinair
