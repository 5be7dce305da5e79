#include "subjects/land/masses.hpp"

#include "camera/place.hpp"
#include "subjects/country/trails.hpp"

namespace pleinair {

glsl::MassesBlock read_masses(const Moment& moment, const Country& country, const glsl::PaletteBlock& palette) {
  constexpr double kStepsToMetre = 64;
  const Pose& pose = moment.view.pose;
  glsl::MassesBlock block{};
  block.recession = moment.scene["style"]["strokes"]["recession"].real();
  if (const Setting scene = moment.scene; scene.has("focus")) {
    block.focus = moment.view.from_eye(resolve_place(scene["focus"]["position"], &country.terrain()));
    block.focus_radius =
        static_cast<float>(scene["focus"]["size"].number() * pose.span_at(glm::length(block.focus) + 1));
  }
  if (!has_masses(moment.scene)) return block;

  const auto steps_of = [&](int chart) {
    const glm::dvec2 middle = moment.view.station ? moment.view.station->globe.middle_of(chart) : glm::dvec2(0);
    return glm::dvec3(moment.view.origin_of(chart) - middle, pose.position.z) * kStepsToMetre;
  };
  block.eye_steps = glm::i64vec3(glm::floor(steps_of(0)));
  block.eye_remainder = glm::fract(steps_of(0));
  block.abroad_steps = glm::i64vec4(glm::floor(steps_of(1)), 0);
  block.abroad_remainder = {glm::fract(steps_of(1)), 0};
  const Setting keys = moment.scene["style"]["masses"];
  block.simplicity = keys["simplicity"].real();
  block.lost_edges = keys["lost_edges"].real();
  block.mottle = keys["mottle"].real();
  block.restraint = keys["restraint"].real();
  block.whites = keys["whites"].real();
  if (keys.has("darks")) {
    block.darks_color = keys["darks"]["color"].linear_color();
    block.darker_than = keys["darks"]["darker_than"].real();
    block.hatched_below = keys["darks"]["hatched_below"].real();
    block.hatch_spacing = keys["darks"]["spacing"].real();
  }

  const Setting materials = country.ground(moment.time)["materials"];
  block.planes = materials["rock"]["planes"].real();
  block.strata = materials["rock"]["strata"].real();
  block.cracks = materials["rock"]["cracks"].real();
  block.gullies = materials["snow"]["gullies"].real();
  const glsl::MaterialRule& snow = palette.rules[glsl::kSnow];
  block.snow_line =
      static_cast<float>(snow.amount > 0 ? glm::mix(palette.heights.x, palette.heights.y, snow.heights.x) -
                                               pose.position.z - country.colder_at(pose.position)
                                         : 1e9);
  block.sweeps = materials["ground"]["sweeps"].real();
  block.fields = materials["ground"]["fields"].real();
  block.sand = materials["ground"]["sand"].real();
  block.rock_color = palette.rules[glsl::kRock].color;
  block.rock_second_color = palette.rules[glsl::kRock].second_color;
  block.forest_color = palette.rules[glsl::kForest].color;
  block.forest_second_color = palette.rules[glsl::kForest].second_color;
  for (WorldTrail trail : read_trails(moment.scene, country.terrain())) {
    precondition(block.trail_count < glsl::kMaxTrails, "a key table that allows no more trails than shaders do");
    trail.shape.start = trail.start - glm::dvec2(pose.position);
    block.trails[block.trail_count++] = trail.shape;
  }
  return block;
}

}  // namespace pleinair
