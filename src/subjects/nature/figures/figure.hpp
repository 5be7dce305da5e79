// A figure is one plant, drawn once at every size that it will be seen at. Each plant of a kind takes one of the kind's
// figures, and turns, stretches and bends it in its own way.
#pragma once

#include "core/noise.hpp"
#include "subjects/nature/kinds.hpp"

namespace pleinair {

/// In the order that they are painted.
enum class FigurePart : std::uint8_t { Foot, Wood, Twigs, Crown, Blooms, Skirt };
constexpr std::size_t kFigureParts = 6;

struct Figure {
  /// Each in the order that they are painted.
  std::array<std::vector<glsl::Mark>, kFigureParts> marks;
  std::vector<glsl::Mass> masses;
  /// The first stands for all the others.
  std::vector<glsl::Blot> blots;

  void add(FigurePart part, const glsl::Mark& mark) { marks.at(static_cast<std::size_t>(part)).push_back(mark); }
};

Figure draw_figure(const Kind& kind, std::uint32_t seed);

void draw_conifer(Figure& figure, const Kind& kind, Dice& dice);
void draw_lobed(Figure& figure, const Kind& kind, Dice& dice);
void draw_palm(Figure& figure, const Kind& kind, Dice& dice);
void draw_tuft(Figure& figure, const Kind& kind, Dice& dice);
void draw_stone(Figure& figure, const Kind& kind, Dice& dice);

constexpr float kTurn = 6.2831853F;
constexpr float kGoldenTurn = 2.3999632F;
constexpr glm::vec3 kUp(0, 0, 1);

inline glm::vec3 outward_at(float turn) { return {std::cos(turn), std::sin(turn), 0}; }

/// Within a cube.
inline glm::vec3 scatter(Dice& dice, float reach) {
  return {dice.within(reach), dice.within(reach), dice.within(reach)};
}

/// One of `count` directions that are spread evenly, from the lowest up.
glm::vec3 spread_over_sphere(int index, int count, float lowest, float turn);

/// Marks of one size, which together cover a crown. Each is half the area of those before it. Two or three are there at
/// a time.
struct Pass {
  float size;
  bool lasts;
  /// The detail by which they come early.
  float lead = 0;

  /// With its span of detail, and plain values for all else.
  [[nodiscard]] glsl::Mark mark(Dice& dice, int touch) const;
};

std::vector<Pass> passes_between(float largest, float smallest);

/// One that is there at every detail.
glsl::Mark plain_mark(int touch, int shows);

/// The whole crown as one dark mark with a lit one on it, until passes from `first_size` on take over.
void add_gist(Figure& figure, glsl::Mark whole, float first_size);

/// Tapering wood through some points, with its body and its shadow.
void add_limb(Figure& figure, const std::vector<glm::vec3>& points, glm::vec2 radii, Dice& dice);

/// The dark on the ground under it, and for a tree its shadow from afar.
void add_foot(Figure& figure, float radius, bool casts_far);

/// Grass round a trunk or a stone, which roots it. `tall` is the grass's height.
void add_skirt(Figure& figure, float radius, float tall, Dice& dice);

glsl::Blot blot_between(glm::vec3 from, float from_radius, glm::vec3 to, float to_radius, int shows = glsl::kFoliage);

}  // namespace pleinair
