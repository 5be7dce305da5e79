// Where a mark of a figure lies on the picture, and how far it is there. The numbers are taste, unless they say
// otherwise.
#ifndef NATURE_MARKS_GLSL
#define NATURE_MARKS_GLSL

#include "paint/look.glsl"
#include "subjects/nature/plant.glsl"

layout(std430) readonly buffer MarkStorage { Mark marks[]; };

struct Laid {
  vec3 position;
  Seen seen;
  // In the world; 0 if it always faces the eye.
  vec3 normal;
  // In metres.
  vec2 size;
  float presence;
  uint identity;
};

bool is_shadow(Mark mark) { return mark.shows >= kContactShadow; }

// By the plant's size on the picture, and by the season.
float wanted_share(Standing plant, Mark mark, uint identity, float detail) {
  float by_detail = smoothstep(0.0, kMarkFade, min(detail - mark.comes, mark.goes - detail));
  float leaves = nature.kinds[plant.kind].leaves;
  float amount = mark.shows == kFoliage ? leaves : mark.shows == kBloom ? nature.kinds[plant.kind].blooms : 1.0;
  if (mark.shows == kSkirt) amount = nature.skirts;
  // Washes cannot be piled up, so a few blades stand for many.
  if (nature.kinds[plant.kind].is_tuft != 0 && mark.shows == kFoliage)
    amount *= 1.0 - 0.72 * look.medium.wash * plant.crowding;
  if (mark.shows == kTwigs) amount = 1.0 - leaves / kTwigsShowBelow;
  // A mark that stands for a whole crown is among the last to go.
  float lot = dice(identity, kMarkThrow).x *
              (mark.comes < -0.9 && mark.shows == kFoliage && nature.kinds[plant.kind].is_tuft == 0 ? 0.5 : 1.0);
  return by_detail * smoothstep(0.0, 0.1, 1.1 * amount - lot) * plant.presence;
}

// A shadow's mark lies away from the sun. That of a whole tree is for where the shade maps end.
void cast_on_ground(inout Laid laid, Standing plant, Mark mark) {
  vec2 away = mark.sunward * look.light.sun.xy / max(look.light.sun.z, 0.35) * 0.45 * plant.height * look.light.shadows;
  laid.position += vec3(away, dot(away, slope_under(plant)));
  // Guard: the plan drops a plant soon after it has left the picture.
  Seen foot = project(plant.foot);
  vec2 outside = abs(foot.point) - view.half_extent;
  float in_sight = smoothstep(0.0, 0.1 * plant.height, foot.depth - kNear) *
                   (1.0 - smoothstep(0.0, 0.02 + 0.25 * size_of(plant), max(outside.x, outside.y)));
  laid.presence *= foot_share(plant) * (mark.sunward < 0.0 ? in_sight : 1.0);
  if (mark.shows == kFarShadow)
    laid.presence *= look.light.shadows * look.light.direct *
                     smoothstep(0.7, 1.0, length(laid.position) / shade_radius(kShadeMaps - 1));
}

Laid lay_mark(Seated plant, Mark mark, uint index, bool behind) {
  // Guard, in frame heights: a mark that shows has its anchor where the land and its shadow are known.
  const vec2 kTooLarge = vec2(0.42, 0.62);
  Laid laid;
  laid.identity = scramble(plant.standing.identity + index * 0x9e3779b9u);
  laid.presence =
      wanted_share(plant.standing, mark, laid.identity, plant.standing.detail - (behind ? kBehindCoarser : 0.0));
  laid.position = on_plant(plant, mark.position);
  laid.normal = is_shadow(mark) ? ground_normal(plant.standing) : turned_with(plant, mark.normal);
  vec2 units = vec2(plant.standing.width, plant.standing.height);
  laid.size = vec2(mark.extent, mark.width) * units.x;
  if (mark.lie == kAlongLine) laid.size.x = mark.extent * length(mark.along * units.xxy);
  if (mark.lie == kLevel) laid.size.y = mark.width * units.y;
  if (mark.shows == kSkirt) laid.size = vec2(mark.extent, mark.width) * units.y;
  if (is_shadow(mark)) cast_on_ground(laid, plant.standing, mark);
  laid.seen = project(laid.position);

  float facing = dot(laid.normal, toward_eye(laid.position));
  if (behind)
    laid.presence *= float(mark.normal != vec3(0.0)) * (1.0 - smoothstep(-0.25, -0.05, facing)) *
                     smoothstep(0.0, 0.6, plant.standing.detail - kBehindComes);
  else if (mark.normal != vec3(0.0) && !is_shadow(mark))
    laid.presence *= mark.shows == kWood || mark.shows == kCrack || mark.lie == kOnPlane
                         ? smoothstep(0.0, 0.2, facing)
                         : smoothstep(-0.45, -0.25, facing);
  laid.presence *= 1.0 - ramp(kTooLarge, max(laid.size.x, laid.size.y) / span_at(max(laid.seen.depth, kNear)));
  if (laid.seen.depth <= kNear) laid.presence = 0.0;
  return laid;
}

// The metres within which a body is the one that a mark lies on.
float slack_of(Standing plant, Mark mark, Laid laid) {
  float own = mark.lie == kOnPlane  ? laid.size.x
              : mark.shows == kWood ? 0.6 * laid.size.y + 0.1 * laid.size.x
                                    : 0.4 * max(laid.size.x, laid.size.y);
  // A mark on the stem stands for what is all round it.
  if (mark.normal == vec3(0.0) && mark.shows == kFoliage) own = max(own, 0.5 * laid.size.y);
  return own + 0.006 * span_at(laid.seen.depth);
}

#endif
