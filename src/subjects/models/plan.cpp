#include "subjects/models/plan.hpp"

#include "core/limits.hpp"
#include "paint/stroke_layers.hpp"
#include "shared/hash.h"
#include "subjects/land_shadow.hpp"
#include "subjects/models/shadows.hpp"

namespace pleinair {
namespace {

static_assert(offsetof(glsl::Copy, land_shadow) == glsl::kLandShadowTexel * sizeof(glm::vec4) &&
              offsetof(glsl::Copy, lots) == glsl::kLotsTexel * sizeof(glm::vec4) &&
              offsetof(glsl::Copy, sun_spot) == glsl::kSunSpotTexel * sizeof(glm::vec4) &&
              offsetof(glsl::Copy, stand) == glsl::kStandTexel * sizeof(glm::vec4));
static_assert(sizeof(glsl::Copy) == glsl::kCopyTexels * sizeof(glm::vec4) && sizeof(glsl::MeshVertex) == 32 &&
              sizeof(glsl::ModelAnchor) == 48 && sizeof(glsl::MeshEdge) == 32);

glsl::ModelBlock read_model_style(const Moment& moment, const Setting& item, const ModelShape& shape, Role role) {
  const Setting keys = moment.scene["style"]["models"];
  const float spacing =
      keys["size"].real() * item["stroke_size"].real() * moment.scene["style"]["strokes"]["size"].real();
  glsl::ModelBlock block{};
  int kind = 0;
  for (const char* name : {"edge", "filling", "feature"}) {
    const Setting own = keys[name];
    glsl::Layer& layer = block.layers[kind] = plain_layer(spacing, own["opacity"].real());
    // Only the thinnest reach past its outline, so that walls stay straight.
    layer.overhang = kind == glsl::kEdgeStroke ? 1 : 0;
    layer.darker_than = own["darker_than"].real();
    if (own.has("color")) {
      layer.color = own["color"].linear_color();
      layer.own_color = 1;
    }
    glsl::Handling& handling = block.handling[kind++] =
        plain_handling(item["brushes"].items().empty() ? own : item, moment.brushes);
    handling.half_size = glm::vec2(own["length"].real(), own["width"].real()) * spacing / 2.0F;
  }
  block.variety = keys["variety"].real();
  block.weathering = keys["weathering"].real();
  block.lowest = static_cast<float>(shape.box.low.z);
  block.extent = static_cast<float>(shape.extent());
  block.snow_height = glsl::kEmptyDepth;
  block.snow_fade = 1;
  block.is_hole = role == Role::Holdout ? 1 : 0;
  return block;
}

/// As the view's pose has them.
std::vector<glm::dmat4x3> placed_copies(const Scenery& scenery, const SceneryItem& item, double time,
                                        const View& view) {
  std::vector<glm::dmat4x3> copies = scenery.transforms(item, time);
  if (!view.station) return copies;
  for (glm::dmat4x3& copy : copies) {
    const glm::dmat3 axes = view.axes_at(copy[3]) * glm::dmat3(copy);
    copy = {axes[0], axes[1], axes[2], view.placed(copy[3])};
  }
  return copies;
}

/// Plans the copies of one item.
class BatchPlanner {
 public:
  BatchPlanner(ModelsPlan& plan, const Moment& moment, const Scenery& scenery, const SceneryItem& item)
      : plan_(plan),
        moment_(moment),
        pose_(moment.view.pose),
        tree_(item.model->anchors),
        shape_(item.model->shape),
        batch_{&shape_, item.role,
               read_model_style(moment, Setting(moment.scene["models"].node().items.at(item.index), moment.time),
                                shape_, item.role)},
        frustum_(moment.view, 6 * batch_.block.layers[0].spacing + 0.02),
        now_(placed_copies(scenery, item, moment.time, moment.view)),
        next_(item.moves ? placed_copies(scenery, item, moment.next_time, moment.view) : now_),
        previous_(item.moves ? placed_copies(scenery, item, moment.previous_time, moment.view) : now_),
        resizes_(Setting(moment.scene["models"].node().items.at(item.index))["scale"].has_keyframes()),
        box_(shape_.box),
        by_part_(shape_.model.parts.size()) {
    batch_.block.first_label = static_cast<unsigned>(item.first_label);
    if (const std::optional<Changeover>& changeover = moment.view.changeover) {
      for (int end = 0; end < 2; ++end)
        about_.at(static_cast<std::size_t>(end)) =
            item.moves ? placed_copies(scenery, item, changeover->times[end], moment.view) : now_;
    }
    batch_.moves = item.moves || item.clip != nullptr;
    if (item.clip == nullptr) return;
    posed_ = scenery.pose(item, moment.time);
    box_ = box_of(*posed_);
    batch_.posed = mesh_vertices(shape_.model, *posed_);
    const Posed next = scenery.pose(item, moment.next_time);
    const Posed previous = scenery.pose(item, moment.previous_time);
    for (std::size_t i = 0; i < next.positions.size(); ++i)
      batch_.moved.insert(batch_.moved.end(),
                          {{next.positions[i], 1}, {previous.positions[i], 1}, {shape_.rest.positions[i], 1}});
  }

  void list_seen(const Ground* ground) {
    batch_.seen.first = static_cast<int>(plan_.copies.size());
    std::vector<std::size_t> in_view;
    for (std::size_t copy = 0; batch_.role != Role::Shadow && copy < now_.size(); ++copy) {
      const glm::dvec4 sphere = sphere_of(copy);
      const std::optional<glsl::Cut>& cut = moment_.view.near_cut;
      if (cut && glsl::thing_beyond(*cut, stand_of(copy)) <= 0) continue;
      if (sphere.w > 0 && frustum_.touches(glm::dvec3(sphere), sphere.w)) in_view.push_back(copy);
    }
    for (std::size_t i = 0; !in_view.empty() && i < shape_.model.materials.size(); ++i)
      plan_.labels.push_back(static_cast<int>(batch_.block.first_label + i));
    batch_.far = static_cast<int>(
        std::ranges::stable_partition(in_view, [&](std::size_t copy) { return nearness_of(copy) > 0; }).size());
    for (const std::size_t copy : in_view) {
      const glm::dvec4 sphere = sphere_of(copy);
      glsl::Copy& added = add_copy(copy, batch_.seen, shape_.model.triangle_count());
      added.land_shadow = land_shadow_on(ground, glm::dvec3(sphere), sphere.w, moment_.look.light.sun, moment_.view);
      added.sun_spot = {glm::dvec3(sphere) + sphere.w * glm::dvec3(moment_.look.light.sun), nearness_of(copy)};
      added.stand = stand_of(copy);
      if (batch_.role != Role::Paint) continue;
      // A mirror shows it small, and through the water's own strokes.
      if (!moment_.is_mirrored()) list_anchors(tree_.root(), copy);
      const double least = glsl::kLeastInkedEdge * span_near(sphere) / glm::length(now_[copy][0]);
      const auto end =
          std::ranges::partition_point(shape_.edges, [&](const glsl::MeshEdge& edge) { return edge.reach > least; });
      batch_.inked_edges = std::max(batch_.inked_edges, static_cast<int>(end - shape_.edges.begin()));
      plan_.inked_edges += static_cast<std::size_t>(end - shape_.edges.begin());
    }
    for (const std::vector<glsl::ModelAnchor>& anchors : by_part_) {
      batch_.anchors.push_back({static_cast<int>(plan_.anchors.size()), static_cast<int>(anchors.size())});
      plan_.anchors.insert(plan_.anchors.end(), anchors.begin(), anchors.end());
    }
  }

  void list_casting() {
    const Frustum shadowed(moment_.view, glsl::kShadowMargin);
    const glm::dvec3 away = -1e5 * glm::dvec3(moment_.look.light.sun);
    for (int map = 0; map < glsl::kModelShadowMaps; ++map) {
      ModelRun& run = batch_.casting.at(static_cast<std::size_t>(map));
      run.first = static_cast<int>(plan_.copies.size());
      const ModelPart* simpler = batch_.silhouettes.at(static_cast<std::size_t>(map)) = silhouette_on(map);
      for (std::size_t copy = 0; copy < now_.size(); ++copy) {
        const glm::dvec4 sphere = sphere_of(copy);
        if (sphere.w > 0 && casts_on_map(plan_.shadows, map, glm::dvec3(sphere), sphere.w) &&
            shadowed.touches(glm::dvec3(sphere), 1.5 * sphere.w, away))
          add_copy(copy, run, simpler != nullptr ? simpler->index_count / 3 : shape_.model.triangle_count());
      }
      if (run.count > 0) plan_.shadows.has_casters = 1;
    }
  }

  ModelBatch take() { return std::move(batch_); }

 private:
  /// From the eye.
  [[nodiscard]] glm::dvec4 in_world(std::size_t copy, glm::dvec4 sphere) const {
    return {now_[copy] * glm::dvec4(glm::dvec3(sphere), 1) - pose_.position, sphere.w * glm::length(now_[copy][0])};
  }
  [[nodiscard]] glm::dvec4 sphere_of(std::size_t copy) const {
    return in_world(copy, {(box_.low + box_.high) / 2.0, glm::distance(box_.low, box_.high) / 2});
  }
  [[nodiscard]] double span_near(glm::dvec4 sphere) const {
    return pose_.span_at(std::max(glm::length(glm::dvec3(sphere)) - sphere.w, double{glsl::kNearestStrokes}));
  }

  /// By its origin, so that a slice through its place has it just behind.
  [[nodiscard]] glm::vec2 stand_of(std::size_t copy) const {
    const std::optional<Changeover>& changeover = moment_.view.changeover;
    return changeover ? changeover->stand_of(about_[0][copy][3] - pose_.position, about_[1][copy][3] - pose_.position)
                      : glm::vec2(glsl::kLoose);
  }

  /// How far it is lit pixel by pixel. The numbers are taste, in frame heights.
  [[nodiscard]] double nearness_of(std::size_t copy) const {
    const glm::dvec4 sphere = sphere_of(copy);
    return glm::smoothstep(0.07, 0.12, 2 * sphere.w / span_near(sphere));
  }

  /// Not for a model whose size is keyed, since its shadow would jump from one to the next.
  [[nodiscard]] const ModelPart* silhouette_on(int map) const {
    constexpr double kMostTexels = 0.7;  // guard: within the lift that keeps a model from shading itself
    const ModelPart* simplest = nullptr;
    if (resizes_) return simplest;
    double scale = 0;
    for (const glm::dmat4x3& transform : now_) scale = std::max(scale, glm::length(transform[0]));
    for (const Silhouettes::Level& level : shape_.silhouettes.levels) {
      if (level.cube * scale <= kMostTexels * glsl::model_shadow_texel(map)) simplest = &level.part;
    }
    return simplest;
  }

  glsl::Copy& add_copy(std::size_t copy, ModelRun& run, std::size_t triangles) {
    plan_.triangles += triangles;
    if (plan_.triangles > limits::kTrianglesPerFrame)
      moment_.scene["models"].location().fail(
          "the models in view and their shadows are past the limit of {} triangles; simplify them, or use fewer copies",
          limits::kTrianglesPerFrame);
    ++run.count;
    glsl::Copy& added = plan_.copies.emplace_back();
    added.lots = glsl::random4(glsl::scramble(static_cast<std::uint32_t>(copy) + 1));
    for (int row = 0; row < 3; ++row) {
      const auto row_of = [&](const glm::dmat4x3& matrix) {
        return glm::vec4(matrix[0][row], matrix[1][row], matrix[2][row], matrix[3][row] - pose_.position[row]);
      };
      added.now[row] = row_of(now_[copy]);
      added.next[row] = row_of(next_[copy]);
      added.previous[row] = row_of(previous_[copy]);
    }
    return added;
  }

  void list_anchors(const AnchorTile& tile, std::size_t copy) {
    if (tile.triangles.empty()) return;
    const glm::dvec4 sphere = in_world(copy, tree_.sphere_of(tile, posed_ ? &*posed_ : nullptr));
    if (!frustum_.touches(glm::dvec3(sphere), sphere.w)) return;
    const auto wanted =
        static_cast<float>(batch_.block.layers[0].spacing * span_near(sphere) / glm::length(now_[copy][0]));
    const float kept = glsl::kept_share(wanted, tile.spacing());
    for (glsl::ModelAnchor anchor : tile.anchors) {
      if (glsl::anchor_lot(anchor.identity) >= kept) break;
      // Each copy has strokes of its own, with the same lots.
      anchor.identity ^= glsl::scramble(static_cast<std::uint32_t>(copy)) >> 16U;
      ++listed_;
      anchor.copy = static_cast<std::uint32_t>(plan_.copies.size() - 1);
      by_part_[shape_.model.part_of(anchor.first_index)].push_back(anchor);
    }
    reject_too_many_strokes(static_cast<double>(listed_ + plan_.anchors.size()), moment_.scene["style"]);
    if (tile.level == AnchorTile::kFinestLevel || glsl::kept_share(wanted, std::abs(tile.spacing()) / 2) <= 0) return;
    for (int corner = 0; corner < 8; ++corner) list_anchors(*tree_.child(tile, corner), copy);
  }

  ModelsPlan& plan_;
  const Moment& moment_;
  const Pose& pose_;
  const AnchorTree& tree_;
  const ModelShape& shape_;
  ModelBatch batch_;
  Frustum frustum_;
  std::vector<glm::dmat4x3> now_;
  std::vector<glm::dmat4x3> next_;
  std::vector<glm::dmat4x3> previous_;
  /// At the start and the end of the changeover, if there is one.
  std::array<std::vector<glm::dmat4x3>, 2> about_;
  std::optional<Posed> posed_;
  bool resizes_;
  Box box_;
  std::vector<std::vector<glsl::ModelAnchor>> by_part_;
  std::size_t listed_ = 0;
};

/// An orthographic camera may stand any way off, so its shadows are sharpest at the depth of the first model.
glm::dvec3 middle_of_shadows(const Moment& moment, const Scenery& scenery) {
  const Pose& pose = moment.view.pose;
  if (!pose.orthographic()) return glm::dvec3(0);
  const std::vector<glm::dmat4x3> first = placed_copies(scenery, scenery.items().front(), moment.time, moment.view);
  return pose.forward * (first.empty() ? 0 : pose.project(first.front()[3]).z);
}

}  // namespace

ModelsPlan plan_models(const Moment& moment, const Scenery& scenery, const Country* country) {
  ModelsPlan plan{.batches = {},
                  .copies = {},
                  .anchors = {},
                  .shadows = aim_model_shadows(SunPlane(moment.look, moment.view), middle_of_shadows(moment, scenery))};
  const auto ground = country != nullptr ? country->terrain().at(moment.time) : nullptr;
  const glsl::PaletteBlock palette = country != nullptr ? country->palette(moment.time) : glsl::PaletteBlock{};
  for (const SceneryItem& item : scenery.items()) {
    BatchPlanner planner(plan, moment, scenery, item);
    planner.list_seen(ground.get());
    if (!moment.is_mirrored() && moment.look.light.shadows > 0) planner.list_casting();
    glsl::ModelBlock& block = plan.batches.emplace_back(planner.take()).block;
    // What moves shakes it off.
    if (country == nullptr || item.clip != nullptr || item.standing.empty()) continue;
    block.snow_color = palette.rules[glsl::kSnow].color;
    block.snow_height = static_cast<float>(palette.snow_height - moment.view.pose.position.z);
    block.snow_fade = palette.snow_fade;
  }
  return plan;
}

}  // namespace pleinair
