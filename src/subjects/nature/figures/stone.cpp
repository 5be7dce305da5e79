// A block cut by flat planes, each of which takes one tone. The numbers are taste.
#include "subjects/nature/figures/figure.hpp"

namespace pleinair {

namespace {

struct Face {
  glm::vec3 normal;
  float offset;
  float openness;
};

/// To the nearest face that is not `own`, or to the ground; below 0 outside the block.
float room_on_face(const std::vector<Face>& faces, const Face& own, glm::vec3 point) {
  float room = point.z + 0.12F;
  for (const Face& face : faces) {
    const float sine = glm::length(glm::cross(face.normal, own.normal));
    if (&face != &own) room = std::min(room, (face.offset - glm::dot(face.normal, point)) / std::max(sine, 0.05F));
  }
  return room;
}

void paint_face(Figure& figure, const Kind& kind, const std::vector<Face>& faces, const Face& face, const Pass& pass,
                Dice& dice) {
  const glm::vec3 side = glm::normalize(glm::cross(face.normal, glm::vec3(0.01F, 0.02F, 1)));
  const float step = 0.62F * pass.size;
  const int reach = static_cast<int>(std::max(kind.spread, 1.0F) / step) + 1;
  for_each_cell(glm::ivec2(2 * reach + 1), [&](int x, int y) {
    const glm::vec2 at = (glm::vec2(x - reach, y - reach) + glm::vec2{dice.within(0.4F), dice.within(0.4F)}) * step;
    const glm::vec3 point = face.normal * face.offset + side * at.x + glm::cross(face.normal, side) * at.y;
    const float room = room_on_face(faces, face, point);
    if (room < 0.14F * pass.size || glm::length(glm::vec2(point)) > 1.1F * kind.spread) return;
    glsl::Mark mark = pass.mark(dice, kind.touch);
    mark.position = point;
    mark.lie = glsl::kOnPlane;
    mark.normal = face.normal;
    mark.width = std::min(1.1F * pass.size, 2 * room + 0.35F * pass.size);
    mark.extent = glm::clamp(2.4F * room, 1.3F * mark.width, 1.6F * mark.width);
    mark.openness = face.openness * glm::mix(0.55F, 1.0F, glm::smoothstep(0.0F, 0.45F, point.z));
    mark.steadiness = 0.5F;
    figure.add(FigurePart::Crown, mark);
  });
}

/// Dark seams that wander down a face.
void add_cracks(Figure& figure, const std::vector<Face>& faces, const Face& face, Dice& dice) {
  const glm::vec3 side = glm::normalize(glm::cross(face.normal, glm::vec3(0.01F, 0.02F, 1)));
  const float grain = dice.between(0.5F, 2.6F);
  for (int crack = 0; crack < 2; ++crack) {
    glm::vec3 point = face.normal * face.offset + side * dice.within(0.4F);
    point += glm::cross(face.normal, side) * dice.within(0.3F);
    float turn = dice.within(0.3F) + grain;
    for (int i = 0; i < 3 && room_on_face(faces, face, point) > 0.02F; ++i) {
      glsl::Mark mark = plain_mark(glsl::kWoodTouch, glsl::kCrack);
      mark.along = side * std::cos(turn) + glm::cross(face.normal, side) * std::sin(turn);
      mark.extent = std::min(dice.between(0.16F, 0.3F), 2.5F * room_on_face(faces, face, point));
      mark.width = dice.between(0.012F, 0.03F);
      mark.position = point;
      mark.normal = face.normal;
      mark.comes = 2 + 0.4F * static_cast<float>(crack);
      mark.steadiness = 1;
      figure.add(FigurePart::Crown, mark);
      point += 0.8F * mark.extent * mark.along;
      turn += dice.within(0.6F);
    }
  }
}

}  // namespace

void draw_stone(Figure& figure, const Kind& kind, Dice& dice) {
  const glm::vec3 radii(kind.spread, kind.spread * dice.between(0.65F, 0.95F), 1);
  std::vector<Face> faces;
  const int count = std::max(kind.parts, 6);
  const float turn = dice.between(0, kTurn);
  for (int i = 0; i < count; ++i) {
    // The top slopes, or it would be a table.
    const glm::vec3 way = i + 1 == count ? kUp + 0.35F * outward_at(turn) : spread_over_sphere(i, count, -0.12F, turn);
    const glm::vec3 normal = glm::normalize(way + scatter(dice, 0.2F));
    faces.push_back({normal, glm::length(normal * radii) * dice.between(0.66F, 0.92F), dice.between(0.45F, 1)});
  }
  figure.blots.push_back(
      blot_between(0.25F * kUp, 0.7F * kind.spread, 0.4F * kUp, 0.5F * std::min(kind.spread, 1.0F), glsl::kWood));
  figure.blots.push_back(figure.blots.front());
  add_foot(figure, 1.3F * kind.spread, false);
  if (kind.heights.y > 0.5F) add_skirt(figure, 0.8F * kind.spread, 0.4F / kind.heights.y, dice);

  constexpr float kFirstSize = 0.62F;
  glsl::Mark gist = plain_mark(glsl::kCrownsTouch, glsl::kFoliage);
  gist.position = 0.33F * kUp;
  gist.lie = glsl::kLevel;
  gist.extent = 1.6F * kind.spread;
  gist.width = 0.9F;
  add_gist(figure, gist, kFirstSize);
  for (const Pass& pass : passes_between(kFirstSize, std::max(0.11F, 0.09F / kind.heights.y))) {
    for (const Face& face : faces) paint_face(figure, kind, faces, face, pass, dice);
  }
  for (const Face& face : faces) add_cracks(figure, faces, face, dice);
  figure.masses.push_back(
      {-0.3F * kUp, 1.2F, 0.56F * kUp, glsl::kFoliage, radii.y * glm::vec3(0.66F, 0.62F, 0.42F), 0.08F, 0});
}

}  // namespace pleinair
