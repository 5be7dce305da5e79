#include "paint/look.hpp"

#include "core/math.hpp"

namespace pleinair {
namespace {

glsl::LightLook read_light(const Setting& light, glm::vec3 sun) {
  return {.sun = sun,
          .softness = glm::radians(light["softness"].real()),
          .sunlight = light["color"].linear_color() * light["intensity"].real(),
          .shadows = light["shadows"].real(),
          .shade = light["shade_color"].linear_color() * light["shade_intensity"].real(),
          .occlusion = light["occlusion"].real(),
          .modelling = light["modelling"].real(),
          .roughness = light["roughness"].real(),
          .value_groups = light["value_groups"].real(),
          .grouping = light["grouping"].real(),
          .direct = 1,
          .nightfall = 0,
          .sunlit_above = 0,
          .sunlit_fade = 1,
          .colorless = 0};
}

glsl::StrokeLook read_strokes(const Setting& style, int frame) {
  constexpr float kMostSizeJitter = 0.95F;  // so that no stroke has a size of 0
  const Setting strokes = style["strokes"];
  const Setting jitter = strokes["jitter"];
  return {.curve = strokes["curve"].real(),
          .foreshortening = strokes["foreshortening"].real(),
          .streaks = strokes["streaks"].real(),
          .fade = strokes["fade"].real(),
          .position_jitter = jitter["position"].real(),
          .size_jitter = std::min(jitter["size"].real(), kMostSizeJitter),
          .angle_jitter = glm::radians(jitter["angle"].real()),
          .value_jitter = jitter["value"].real(),
          .hue_jitter = jitter["hue"].real(),
          .boil = style["boil"]["amount"].real(),
          .boil_step = floor_div(frame, style["boil"]["every"].integer()),
          .seed = static_cast<glm::uint>(style["seed"].integer()),
          .ragged = strokes["ragged"].real()};
}

glsl::MediumLook read_medium(const Setting& style) {
  const Setting medium = style["medium"];
  const Setting palette = style["palette"];
  const std::vector<Setting> pigments = palette["pigments"].items();
  precondition(pigments.size() <= glsl::kMaxPigments, "a key table that allows no more pigments than the shaders do");
  glsl::MediumLook look{.paper = medium["paper"].linear_color(),
                        .bare = medium["bare"].real(),
                        .tint = style["underpainting"]["tint"].linear_color(),
                        .tint_amount = style["underpainting"]["tint_amount"].real(),
                        .underpainting = style["underpainting"]["opacity"].real(),
                        .wash = medium["wash"].real(),
                        .saturation = palette["saturation"].real(),
                        .pigment_amount = palette["pigment_amount"].real(),
                        .grain_size = medium["grain_size"].real(),
                        .grain_amount = medium["grain_amount"].real(),
                        .granulation = medium["granulation"].real(),
                        .pigment_count = static_cast<int>(pigments.size()),
                        .flow = medium["flow"].real(),
                        .dried_edge = medium["dried_edge"].real(),
                        .pigments = {}};
  for (std::size_t i = 0; i < pigments.size(); ++i) look.pigments[i] = {pigments[i].linear_color(), 0};
  return look;
}

glsl::ReliefLook read_relief(const Setting& relief) {
  const bool spot = relief["light"].choice<bool>({{"directional", false}, {"spot", true}});
  const glm::dvec3 toward_lamp = direction_from(90 - relief["angle"].number(), relief["elevation"].number());
  const glm::dvec3 target(relief["target"].pair(), 0);
  return {.lamp = spot ? target + toward_lamp * relief["distance"].number() : toward_lamp,
          .strength = relief["strength"].real(),
          .target = target,
          .cone_cosine = spot ? std::cos(glm::radians(relief["cone"].real()) / 2) : 0,
          .specular = relief["specular"].real(),
          .shininess = relief["shininess"].real()};
}

glsl::InkLook read_ink(const Setting& ink) {
  return {.color = ink["color"].linear_color(),
          .opacity = ink["opacity"].real(),
          .width = ink["width"].real(),
          .taper = ink["taper"].real(),
          .broken = ink["broken"].real(),
          .silhouettes = ink["silhouettes"].real(),
          .ridges = ink["ridges"].real()};
}

}  // namespace

Look read_look(const Setting& scene, const glsl::AirLook& air, int frame) {
  const Setting style = scene["style"];
  return {{.light = read_light(style["light"], air.sun),
           .air = air,
           .strokes = read_strokes(style, frame),
           .medium = read_medium(style),
           .relief = read_relief(style["relief"]),
           .ink = read_ink(style["ink"]),
           .day = {},
           .rim = {}},
          style["order"].choice<PaintOrder>({{"scan", PaintOrder::Scan}, {"layered", PaintOrder::Layered}}),
          style["strokes"]["zone_blend"].number(),
          style["medium"]["grain"].choice<Grain>({{"canvas", Grain::Canvas}, {"paper", Grain::Paper}})};
}

}  // namespace pleinair
