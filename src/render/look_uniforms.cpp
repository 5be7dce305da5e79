#include "render/uniforms.hpp"

namespace pleinair {
namespace {

void aim_sky_image(glsl::SkyLook& look, const Setting& sky, glm::vec2 size) {
  const auto hfov = static_cast<float>(sky.number_if("hfov").value_or(size.x == 2 * size.y ? 360 : 100));
  const bool panorama = hfov >= 180;
  Pose pose;
  pose.orient(sky["heading"].number(), sky["pitch"].number(), 0);
  look.kind = glsl::kImageSky;
  look.image = camera_uniforms(pose, pose.position);
  look.image.focal = panorama ? 0 : 1;
  look.image_span = size / size.x * (panorama ? glm::radians(hfov) : 2 * std::tan(glm::radians(hfov) / 2));
}

glsl::SkyLook sky_look(const Setting& scene, const Terrain& terrain, glm::ivec2 image_size) {
  // Haze and water take their colours from the sky, even from one that is not drawn.
  const Setting sky = scene["sky"].is("none") ? default_sky() : scene["sky"];
  const Setting clouds = sky["clouds"];
  glsl::SkyLook look{.zenith = sky["zenith"].linear_color(),
                     .glow = sky["glow"].real(),
                     .horizon = sky["horizon"].linear_color(),
                     .cloud_cover = clouds["cover"].real(),
                     .glow_color = sky["glow_color"].linear_color(),
                     .cloud_size = clouds["size"].real(),
                     .cloud_color = clouds["color"].linear_color(),
                     .cloud_drift = clouds["drift"].real(),
                     .cloud_shade = clouds["shade_color"].linear_color(),
                     .kind = scene["sky"].is("none") ? glsl::kNoSky : glsl::kPaintedSky,
                     .sun = direction_from(scene["sun"]["azimuth"].number(), scene["sun"]["elevation"].number()),
                     .bare_below = terrain.shape().edge == EdgeMode::Canvas ? 1.0F : 0.0F};
  if (sky.has("image")) aim_sky_image(look, sky, image_size);
  return look;
}

glsl::HazeLook haze_look(const Setting& scene, const Terrain& terrain, const glsl::SkyLook& sky) {
  glsl::HazeLook look{.color = sky.horizon,
                      .water_reflection = scene["style"]["materials"]["water"]["reflection"].real()};
  const Setting haze = scene["haze"];
  if (haze.is("none")) return look;
  const auto given_or = [&](std::string_view key, double automatic) {
    return haze[key].is("auto") ? automatic : haze[key].number();
  };
  look.color = haze["color"].linear_color();
  look.density = static_cast<float>(1 / given_or("distance", automatic_haze(terrain).x));
  look.falloff = static_cast<float>(1 / given_or("height", automatic_haze(terrain).y));
  look.floor_height = static_cast<float>(terrain.shape().lowest);
  return look;
}

glsl::StrokeLook stroke_look(const Setting& style, int frame) {
  const Setting strokes = style["strokes"];
  const Setting jitter = strokes["jitter"];
  return {.curve = strokes["curve"].real(),
          .foreshortening = strokes["foreshortening"].real(),
          .streaks = strokes["streaks"].real(),
          .fade = strokes["fade"].real(),
          .position_jitter = jitter["position"].real(),
          .size_jitter = std::min(jitter["size"].real(), 0.95F),
          .angle_jitter = glm::radians(jitter["angle"].real()),
          .value_jitter = jitter["value"].real(),
          .hue_jitter = jitter["hue"].real(),
          .boil = style["boil"]["amount"].real(),
          .boil_step = floor_div(frame, style["boil"]["every"].integer()),
          .seed = static_cast<glm::uint>(style["seed"].integer()),
          .ragged = strokes["ragged"].real()};
}

glsl::MediumLook medium_look(const Setting& style) {
  const Setting medium = style["medium"];
  const Setting palette = style["palette"];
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
                        .granulation = medium["granulation"].real()};
  for (const Setting& pigment : palette["pigments"].items())
    look.pigments[look.pigment_count++] = {pigment.linear_color(), 0};
  return look;
}

glsl::ReliefLook relief_look(const Setting& relief) {
  const bool spot = relief["light"].is("spot");
  const glm::dvec3 toward_lamp = direction_from(90 - relief["angle"].number(), relief["elevation"].number());
  const glm::dvec3 target(relief["target"].pair(), 0);
  return {.lamp = spot ? target + toward_lamp * relief["distance"].number() : toward_lamp,
          .strength = relief["strength"].real(),
          .target = target,
          .cone_cosine = spot ? std::cos(glm::radians(relief["cone"].real()) / 2) : 0,
          .specular = relief["specular"].real(),
          .shininess = relief["shininess"].real()};
}

glsl::InkLook ink_look(const Setting& ink) {
  return {.color = ink["color"].linear_color(),
          .opacity = ink["opacity"].real(),
          .width = ink["width"].real(),
          .taper = ink["taper"].real(),
          .broken = ink["broken"].real(),
          .silhouettes = ink["silhouettes"].real(),
          .ridges = ink["ridges"].real()};
}

glsl::Layer layer_look(const Setting& layer, const StrokeLayer& planned) {
  return {.spacing = static_cast<float>(planned.spacing),
          .reach = static_cast<float>(planned.reach),
          .lead = static_cast<float>(planned.lead),
          .opacity = layer["opacity"].real(),
          .color = layer.has("color") ? layer["color"].linear_color() : glm::vec3(0),
          .own_color = layer.has("color") ? 1.0F : 0.0F,
          .detail = layer["detail"].real(),
          .overhang = static_cast<float>(layer.number_if("overhang").value_or(1)),
          .darker_than = layer["darker_than"].real()};
}

int direction_code(const Setting& direction) {
  if (direction.is("fixed")) return glsl::kFixedAngle;
  return direction.is("contour") ? glsl::kAlongContour : glsl::kAlongSlope;
}

/// The layer's own way, before the style and the materials have their say.
glsl::Handling plain_handling(const Setting& layer, const StrokeLayer& planned, const BrushAtlas& atlas) {
  const glm::ivec2 brushes = atlas.range_of(layer["brushes"]);
  return {.first_brush = brushes.x,
          .brush_count = brushes.y,
          .angle = glm::radians(layer["angle"].real()),
          .half_size = glm::dvec2(layer["length"].number(), layer["width"].number()) * planned.spacing / 2.0};
}

/// `material` is null for open ground.
glsl::Handling land_handling(glsl::Handling handling, const Setting& style, const Setting& layer,
                             const Setting* material, const BrushAtlas& atlas) {
  const auto take_brushes = [&](const Setting& owner) {
    if (const glm::ivec2 range = atlas.range_of(owner["brushes"]); range.y > 0)
      std::tie(handling.first_brush, handling.brush_count) = std::pair(range.x, range.y);
  };
  int direction = direction_code(style["strokes"]["direction"]);
  double angle = style["strokes"]["angle"].number();
  if (material != nullptr) {
    take_brushes(*material);
    const float stretch = std::sqrt((*material)["stretch"].real());
    handling.half_size *= (*material)["size"].real() * glm::vec2(stretch, 1 / stretch);
    if (material->node().key == "water") std::tie(direction, angle) = std::pair(glsl::kFixedAngle, 0.0);
    if (material->has("direction")) direction = direction_code((*material)["direction"]);
    angle = material->number_if("angle").value_or(angle);
  }
  take_brushes(style);
  handling.direction = layer.has("direction") ? direction_code(layer["direction"]) : direction;
  if (!layer.has("direction")) handling.angle += static_cast<float>(glm::radians(angle));
  return handling;
}

void read_layers(glsl::LookBlock& look, const Setting& style, const FramePlan& plan, const BrushAtlas& atlas) {
  const std::vector<Setting> materials = style["materials"].items();
  std::size_t index = 0;
  for (const Setting& layer : style["layers"].items()) {
    const StrokeLayer& planned = plan.land.layers[index];
    const glsl::Handling plain = plain_handling(layer, planned, atlas);
    for (std::size_t m = 0; m < kMaterials; ++m) {
      look.handling[index * kMaterials + m] =
          land_handling(plain, style, layer, m == 0 ? nullptr : &materials[m - 1], atlas);
    }
    look.layers[index++] = layer_look(layer, planned);
  }
  for (const StrokeLayer& planned : plan.sky.layers) {
    const Setting layer = style["sky_layers"].items()[index - plan.land.layers.size()];
    look.handling[index * kMaterials] = plain_handling(layer, planned, atlas);
    look.layers[index++] = layer_look(layer, planned);
  }
}

}  // namespace

glm::dvec2 automatic_haze(const Terrain& terrain) {
  const double diagonal = glm::length(terrain.grid().extent_m());
  const double relief = terrain.shape().highest - terrain.shape().lowest;
  return {std::max(0.55 * diagonal, 7 * relief), std::max(0.6 * relief, 0.01 * diagonal)};
}

glsl::LookBlock look_uniforms(const Setting& scene, const Terrain& terrain, const FramePlan& plan,
                              const BrushAtlas& atlas, glm::ivec2 sky_image_size, int frame) {
  const Setting style = scene["style"];
  glsl::LookBlock look{.sky = sky_look(scene, terrain, sky_image_size),
                       .strokes = stroke_look(style, frame),
                       .medium = medium_look(style),
                       .relief = relief_look(style["relief"]),
                       .ink = ink_look(style["ink"])};
  look.haze = haze_look(scene, terrain, look.sky);
  look.sky.stroked = plan.sky.layers.empty() ? 0 : 1;
  read_layers(look, style, plan, atlas);
  return look;
}

}  // namespace pleinair
