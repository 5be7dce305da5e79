// The smallest whole subject. docs/architecture.md points here as the example to copy.
#include "support/kites.hpp"

#include "core/text.hpp"
#include "paint/stroke_layers.hpp"
#include "scene/yaml.hpp"

namespace pleinair::testing {
namespace {

const std::string kKiteKeys = R"(
optional: true
animated: true
keys:
  points:
    type: list
    required: true
    min_items: 1
    item:
      keys:
        x: &metres {type: number, min: -1e6, max: 1e6, required: true}
        y: *metres
        z: *metres
        color: {type: color, default: "#e02010"}
  brushes: {type: list, default: [dot], min_items: 1, item: {any: [{type: choice, of: [dot, flat]}, {type: path}]}}
)";

/// As the shader below has it. Positions are measured from the camera.
struct Kite {
  glm::vec4 position;
  glm::vec4 next;
  glm::vec4 previous;
  glm::vec4 albedo;
};

struct KiteBlock {
  glsl::Layer layer;
  glsl::Handling handling;
  int count;
  float radius;
  PADDING(2)
};

/// A subject that takes its layers from the style reads them with read_layer instead.
constexpr glsl::Layer kKiteLayer{.spacing = 0.05F,
                                 .reach = 0.15F,
                                 .lead = 0,
                                 .opacity = 1,
                                 .color = {},
                                 .own_color = 0,
                                 .detail = 0,
                                 .overhang = 1,
                                 .darker_than = 1};

const std::string kKiteShadow = R"(#ifndef KITES_SHADOW_GLSL
#define KITES_SHADOW_GLSL
#include "paint/look.glsl"
#include "shared/paint.h"

struct Kite { vec4 position; vec4 next; vec4 previous; vec4 albedo; };
layout(std140) uniform KiteUniforms { Layer kite_layer; Handling kite_handling; int kite_count; float kite_radius; };
layout(std430) readonly buffer KiteStorage { Kite kites[]; };

float kite_sunlight(vec3 position) {
  float share = 1.0;
  for (int i = 0; i < kite_count; ++i) {
    vec3 to_kite = kites[i].position.xyz - position;
    float sunward = dot(to_kite, look.light.sun);
    float aside = length(to_kite - look.light.sun * sunward) / kite_radius;
    share *= 1.0 - (1.0 - smoothstep(0.8, 1.0, aside)) * smoothstep(0.0, kite_radius, sunward);
  }
  return share;
}
#endif
)";

const std::string kKitePlacing = R"(#version 450 core
#include "kites/shadow.glsl"
#include "paint/air.glsl"
#include "paint/light.glsl"
#include "paint/strokes/hiding.glsl"
#include "paint/strokes/sketch.glsl"
#include "paint/strokes/store.glsl"
#include "paint/sun.glsl"

layout(local_size_x = 1) in;

void main() {
  uint index = gl_GlobalInvocationID.x;
  Kite kite = kites[index];
  vec3 position = kite.position.xyz;
  Sketch sketch = plain_sketch(index, project(position));
  sketch.presence = anchor_visibility(sketch.seen.point, anchor_ramp(sketch.seen.depth, 1.0)) *
                    smoothstep(kNear, 1.0, sketch.seen.depth);
  sketch.albedo = kite.albedo.rgb;
  sketch.normal = look.light.sun;
  sketch.mist = mist_at(position);
  sketch.color = through_air(lit_surface(sketch.albedo, sketch.normal, sun_visibility(position), 1.0), position, sketch.mist);
  set_motion(sketch, position, kite.next.xyz, kite.previous.xyz);
  Stroke stroke = load_brush(sketch, kite_layer, kite_handling);
  set_among_bodies(stroke, 10.0);
  store(index, stroke);
}
)";

struct KitePlan {
  KiteBlock block;
  std::vector<Kite> kites;
};

class KitePasses : public SubjectPasses {
 public:
  explicit KitePasses(GpuState& gpu) : gpu_(gpu) {
    gpu.add_source("kites/shadow.glsl", kKiteShadow);
    gpu.add_source("kites/place.comp", kKitePlacing);
  }

  void load(const std::any& plan) override {
    plan_ = &std::any_cast<const KitePlan&>(plan);
    kites_.upload(plan_->kites);
  }

  void prepare_shadow() override { gpu_.share({{"KiteStorage", &kites_}, uniforms("KiteUniforms", plan_->block)}); }

  const StrokeList* place_strokes() override {
    gpu_.use({"kites/place.comp"}, strokes_.begin_in_stored_order(plan_->kites.size(), {.moves = true}));
    gpu_.dispatch(plan_->kites.size());
    return &strokes_;
  }

 private:
  GpuState& gpu_;
  const KitePlan* plan_ = nullptr;
  Buffer kites_{"kites"};
  StrokeList strokes_;
};

class Kites : public Subject {
 public:
  explicit Kites(const Scene& scene) : scene_(scene) {}

  [[nodiscard]] std::vector<Label> labels() const override { return {{"kites", "silk"}}; }

  [[nodiscard]] std::optional<Box> bounds(double time) const override {
    const std::vector<glm::dvec3> points = points_at(time);
    Box box{points.front(), points.front()};
    for (const glm::dvec3& point : points) box = {glm::min(box.low, point), glm::max(box.high, point)};
    return box;
  }

  [[nodiscard]] SubjectPlan plan(const Moment& moment) const override {
    const Setting keys = moment.scene["kites"];
    const BrushRange brushes = moment.brushes.range_of(keys["brushes"]);
    const std::vector<Setting> points = keys["points"].items();
    KitePlan plan{.block = {.layer = kKiteLayer,
                            .handling = {.first_brush = brushes.first,
                                         .brush_count = brushes.count,
                                         .direction = glsl::kFixedAngle,
                                         .angle = 0,
                                         .half_size = glm::vec2(kKiteLayer.spacing)},
                            .count = static_cast<int>(points.size()),
                            .radius = kKiteRadius},
                  .kites = {}};
    for (std::size_t i = 0; i < points.size(); ++i) {
      const auto at = [&](double time) { return glm::vec4(points_at(time)[i] - moment.view.pose.position, 0); };
      plan.kites.push_back(
          {at(moment.time), at(moment.next_time), at(moment.previous_time), {points[i]["color"].linear_color(), 0}});
    }
    return {plan, static_cast<double>(points.size())};
  }

  [[nodiscard]] std::unique_ptr<SubjectPasses> open(GpuState& gpu) const override {
    return std::make_unique<KitePasses>(gpu);
  }

  [[nodiscard]] std::optional<Shadow> shadow() const override { return Shadow{"kites/shadow.glsl", "kite_sunlight"}; }

 private:
  [[nodiscard]] std::vector<glm::dvec3> points_at(double time) const {
    std::vector<glm::dvec3> points;
    for (const Setting& point : scene_.at(time)["kites"]["points"].items())
      points.emplace_back(point["x"].number(), point["y"].number(), point["z"].number());
    return points;
  }

  const Scene& scene_;
};

std::unique_ptr<Subject> make_kites(const Stage& stage) {
  return stage.scene.at(0).has("kites") ? std::make_unique<Kites>(stage.scene) : nullptr;
}

}  // namespace

std::unique_ptr<Shot> load_shot_with_kites(const Folder& folder, const std::string& scene, const std::string& camera,
                                           const std::vector<std::string>& assignments) {
  Node table = spec_of("scene");
  table.find("keys")->set("kites", parse_yaml(kKiteKeys, {.name = "the kites' table", .folder = {}, .built_in = true}));
  std::vector<SubjectMaker> makers = known_subjects();
  makers.emplace_back(make_kites);

  std::vector<Override> overrides = {{"camera.file=" + folder.write("camera.yaml", camera), "test"}};
  for (const std::string& assignment : assignments) overrides.push_back({assignment, "--set " + assignment});
  return std::make_unique<Shot>(Scene(read_yaml_file(folder.write("scene.yaml", scene)), overrides, table), nullptr,
                                makers);
}

}  // namespace pleinair::testing
