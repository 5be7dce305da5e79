// The numbers are taste, unless they say otherwise.
#include "subjects/particles/plan.hpp"

#include "camera/place.hpp"
#include "core/limits.hpp"
#include "paint/stroke_layers.hpp"
#include "scene/integral.hpp"
#include "subjects/country/country.hpp"
#include "subjects/stage.hpp"
#include "subjects/wind.hpp"

namespace pleinair {
namespace {

struct WeatherWays {
  /// In metres a second.
  double fall;
  /// The metres of its swing, and its swings a second.
  double flutter;
  double swings;
  /// Of the smallest box, in metres.
  double side;
};

WeatherWays ways_of(ParticleKind kind) {
  if (kind == ParticleKind::Rain) return {8, 0, 0, 9};
  return kind == ParticleKind::Snow ? WeatherWays{1, 0.16, 0.25, 8} : WeatherWays{1.1, 0.5, 0.4, 9};
}

/// It goes by the shot's first lens, since a box that changed would move every flake.
double smallest_box(const ParticleItem& item, const CameraPath& camera) {
  const Pose first = camera.at(camera.first_frame);
  return first.orthographic() ? first.view_height / 2 : ways_of(item.kind).side;
}

/// With more stones, each has fewer marks.
int marks_of(const ParticleItem& item) {
  if (item.kind != ParticleKind::Stones || item.swarm.count > 100'000) return 1;
  return item.swarm.count > 5'000 ? 2 : 1 + glsl::kStoneFaces;
}

/// On a planet, the camera's way over the ground from where its shot ends, and its height.
glm::dvec3 way_come(const CameraPath& camera, const View& view, const Globe& globe) {
  const glm::dvec2 end = globe.map_from_world(camera.at(camera.last_frame).position);
  return {-glm::dvec2(view.from_eye({end, view.pose.position.z})), view.pose.position.z};
}

void plan_weather(glsl::ParticleBlock& block, const Moment& moment, const ParticleItem& item, const Stage& stage) {
  const WeatherWays ways = ways_of(item.kind);
  const double fps = stage.camera.fps;
  const Pose& pose = moment.view.pose;
  const double side = smallest_box(item, stage.camera);
  const Globe* globe = globe_of(stage.terrain);
  const glm::dvec3 eye = globe != nullptr ? way_come(stage.camera, moment.view, *globe) : pose.position;
  block.box_side = static_cast<float>(side);
  block.flutter = static_cast<float>(ways.flutter);
  for (int index = 0; index < glsl::kWeatherPaces; ++index) {
    const double pace = 0.79 + 0.14 * index;
    const auto at = [&](double time) {
      const glm::dvec3 own = drift_of(item, time) - glm::dvec3(0, 0, ways.fall * pace * time);
      return glm::dvec4(weather_run(stage, time) * (1.3 - 0.3 * pace) + own / fps,
                        glm::two_pi<double>() * ways.swings * pace * time / fps);
    };
    const glm::dvec4 now = at(moment.time);
    glsl::Pace& own = block.paces[index];
    own.velocity = (at(moment.time + 0.5) - at(moment.time - 0.5)) * fps;
    own.phase = static_cast<float>(std::fmod(now.w, glm::two_pi<double>()));
    own.to_next = at(moment.next_time) - now;
    own.to_previous = at(moment.previous_time) - now;
    for (int box = 0; box < glsl::kWeatherBoxes; ++box) {
      const double metres = side * std::pow(glsl::kBoxRatio, box);
      own.shifts[box] = {glm::fract((glm::dvec3(now) - eye) / metres - double{glsl::kBoxAhead} * pose.forward), 0};
    }
  }
}

glsl::Handling handling_of(const Moment& moment, const ParticleItem& item) {
  const Setting keys(*item.keys, moment.time);
  return plain_handling(
      keys["brushes"].items().empty() ? moment.scene["style"]["particles"][keys["type"].text()] : keys, moment.brushes);
}

}  // namespace

glm::dvec3 weather_run(const Stage& stage, double time) { return {wind_run(stage.scene, time, stage.camera.fps), 0}; }

glm::dvec3 drift_of(const ParticleItem& item, double time) {
  const std::vector<Setting> speeds = Setting(*item.keys)["velocity"].items();
  return {area_under(speeds[0], 0, time), area_under(speeds[1], 0, time), area_under(speeds[2], 0, time)};
}

glm::vec3 particle_color(const ParticleItem& item, const Stage& stage, double time) {
  const Setting keys(*item.keys, time);
  if (keys.has("color")) return glm::max(keys["color"].linear_color(), 0.0F);
  if (item.kind == ParticleKind::Stones)
    return stage.country != nullptr ? 1.2F * stage.country->palette(time).rules[glsl::kRock].color
                                    : glm::vec3(0.36F, 0.33F, 0.3F);
  if (item.kind == ParticleKind::Leaves) return {0.72F, 0.27F, 0.04F};
  return item.kind == ParticleKind::Snow ? glm::vec3(0.95F) : glm::vec3(0.7F, 0.78F, 0.86F);
}

Box particle_bounds(const ParticleItem& item, const Stage& stage, double time) {
  if (item.kind != ParticleKind::Stones) {
    const Pose pose = stage.camera.at(time);
    const double side = smallest_box(item, stage.camera) * std::pow(glsl::kBoxRatio, glsl::kWeatherBoxes - 1);
    const Globe* globe = globe_of(stage.terrain);
    const glm::dvec3 middle = on_map(pose.position + pose.forward * side * double{glsl::kBoxAhead}, globe);
    // Guard: on a planet's map the box may be turned.
    const double reach = side * (globe != nullptr ? 0.8 / globe->scale_at(middle) : 0.55);
    return {middle - reach, middle + reach};
  }
  const double seconds = (std::max(time - item.start, 0.0) + 1) / stage.camera.fps;
  const double speed = glm::length(item.swarm.velocity) + item.fall.spread;
  const double size = item.fall.source_radius + 8 * item.swarm.radius;
  if (stage.terrain == nullptr) {
    const double reach = size + speed * seconds;
    return {item.source - reach - glm::dvec3(0, 0, glsl::kGravity * seconds * seconds / 2), item.source + reach};
  }
  // Moving ground can throw them any way. Above this they do not show.
  constexpr double kHighestThrow = 1000;
  Box box = painted_box(*stage.terrain->at(time));
  // Guard: the land's shadow would be made ready over all that is in sight.
  constexpr double kFarthestOnGlobe = 3e4;
  if (stage.terrain->globe() != nullptr) {
    const glm::dvec2 reach(2 * size + kFarthestOnGlobe);
    box = {{glm::dvec2(item.source) - reach, box.low.z}, {glm::dvec2(item.source) + reach, box.high.z}};
  }
  box.low.z -= size + 0.1 * (box.high.z - box.low.z);
  box.high.z = std::max(box.high.z, item.source.z) + size + speed * speed / (2 * glsl::kGravity) + kHighestThrow;
  return box;
}

ParticlesPlan plan_particles(const Moment& moment, std::span<const ParticleItem> items, const Stage& stage) {
  ParticlesPlan plan;
  for (std::size_t index = 0; index < items.size(); ++index) {
    const ParticleItem& item = items[index];
    const bool stones = item.kind == ParticleKind::Stones;
    // Weather is too fine for a reflection.
    if (!item.is_alive(moment.time) || (!stones && moment.is_mirrored())) continue;
    if (stones && moment.time - item.start > limits::kStoneFrames) {
      item.keys->location.fail(
          "frame {} is past the limit of {} frames from these stones' `start`; start them later, or give them an `end`",
          moment.time, limits::kStoneFrames);
    }
    const Box box = moment.view.sight(particle_bounds(item, stage, moment.time)).box;
    const double earlier = std::floor(moment.time);
    glsl::ParticleBlock block{
        .layer = plain_layer(0.002F, 1),
        .handling = handling_of(moment, item),
        .shadow_handling = plain_handling(moment.scene["style"]["particles"]["shadows"], moment.brushes),
        .swarm = item.swarm,
        .color = particle_color(item, stage, moment.time),
        .amount = Setting(*item.keys, moment.time)["amount"].real(),
        .source = stones ? moment.view.from_eye(item.source) : glm::dvec3(0),
        .age = static_cast<float>(moment.time - item.start),
        .low = box.low,
        .fade = static_cast<float>(item.fade),
        .high = box.high,
        .life_left = static_cast<float>(item.end - moment.time),
        .first = 0,
        .marks = marks_of(item),
        .between = static_cast<float>(moment.time - earlier),
        .shown_since = static_cast<float>(stage.camera.first_frame - item.start),
        .box_side = 0,
        .flutter = 0,
        .first_body = static_cast<int>(plan.bodies),
        .last = item.swarm.count,
        .source_axis =
            moment.view.axes_at(item.source)[0] * (stage.terrain != nullptr ? stage.terrain->scale_at(item.source) : 1),
        .label = static_cast<unsigned>(index),
        .paces = {}};
    block.layer.color = moment.scene["style"]["ink"]["color"].linear_color();
    if (!stones) plan_weather(block, moment, item, stage);
    plan.strokes += static_cast<std::size_t>(item.swarm.count) * static_cast<std::size_t>(block.marks);
    if (block.marks > glsl::kStoneFaces) plan.bodies += static_cast<std::size_t>(item.swarm.count);
    const auto whole = [](double frame) { return static_cast<int>(std::ceil(frame)); };
    plan.swarms.push_back(
        {index, block, {whole(moment.previous_time), whole(earlier), whole(moment.time), whole(moment.next_time)}});
  }
  return plan;
}

}  // namespace pleinair
