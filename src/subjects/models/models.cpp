#include "subjects/models/models.hpp"

#include "subjects/models/passes.hpp"

namespace pleinair {
namespace {

/// Whether a line crosses a triangle before its end.
bool crosses(glm::dvec3 from, glm::dvec3 way, const glm::dmat3& corners) {
  const glm::dmat3 axes(corners[1] - corners[0], corners[2] - corners[0], -way);
  if (glm::determinant(axes) == 0) return false;
  const glm::dvec3 shares = glm::inverse(axes) * (from - corners[0]);
  return std::min({shares.x, shares.y, shares.z}) >= 0 && shares.x + shares.y <= 1 && shares.z < 0.999;
}

class Models : public Subject {
 public:
  Models(const Scenery& scenery, const Country* country) : scenery_(scenery), country_(country) {}

  [[nodiscard]] std::vector<Label> labels() const override {
    std::vector<Label> labels;
    for (const SceneryItem& item : scenery_.items()) {
      for (const std::string& material : item.model->shape.model.materials)
        labels.push_back({item.name, material.empty() ? item.name : material});
    }
    return labels;
  }

  [[nodiscard]] std::optional<Box> bounds(double time) const override {
    std::optional<Box> all;
    for (const SceneryItem& item : scenery_.items()) {
      const Box own = item.clip != nullptr ? box_of(scenery_.pose(item, time)) : item.model->shape.box;
      for (const glm::dmat4x3& transform : scenery_.transforms(item, time)) {
        const glm::dvec3 middle = transform * glm::dvec4((own.low + own.high) / 2.0, 1);
        const double reach = glm::length(transform[0]) * glm::distance(own.low, own.high) / 2 /
                             (country_ != nullptr ? country_->terrain().scale_at(middle) : 1);
        const Box around{middle - reach, middle + reach};
        all = all ? all->with(around) : around;
      }
    }
    return all;
  }

  [[nodiscard]] SubjectPlan plan(const Moment& moment) const override {
    ModelsPlan plan = plan_models(moment, scenery_, country_);
    const auto strokes = static_cast<double>(plan.anchors.size());
    std::vector<int> labels = plan.labels;
    return {.details = std::move(plan), .strokes = strokes, .labels = std::move(labels)};
  }

  [[nodiscard]] std::unique_ptr<SubjectPasses> open(GpuState& gpu) const override {
    return std::make_unique<ModelPasses>(gpu);
  }

  [[nodiscard]] bool has_holes() const override {
    return std::ranges::count(scenery_.items(), Role::Holdout, &SceneryItem::role) > 0;
  }

  [[nodiscard]] std::optional<Shadow> shadow() const override {
    return Shadow{"subjects/models/shadow.glsl", "model_sunlight"};
  }

  /// By its triangles, whatever their alpha.
  [[nodiscard]] bool hides(glm::dvec3 point, const Pose& pose, double time) const override {
    const glm::dvec3 eye = pose.eye_for(point);
    for (const SceneryItem& item : scenery_.items()) {
      if (item.role != Role::Paint) continue;
      const ModelShape& shape = item.model->shape;
      const Posed moved = item.clip != nullptr ? scenery_.pose(item, time) : Posed();
      const Posed& posed = item.clip != nullptr ? moved : shape.rest;
      const Box box = box_of(posed);
      for (const glm::dmat4x3& transform : scenery_.transforms(item, time)) {
        if (glm::length(transform[0]) <= 0) continue;
        const glm::dmat3 to_own = glm::inverse(glm::dmat3(transform));
        const glm::dvec3 from = to_own * (eye - transform[3]);
        const glm::dvec3 way = to_own * (point - eye);
        const glm::dvec3 to_middle = (box.low + box.high) / 2.0 - from;
        if (glm::length(glm::cross(to_middle, way)) > glm::distance(box.low, box.high) / 2 * glm::length(way)) continue;
        for (std::uint32_t i = 0; i < shape.model.indices.size(); i += 3) {
          if (crosses(from, way, shape.corners_of(i, posed))) return true;
        }
      }
    }
    return false;
  }

  void add_to(Digest& fingerprint, double time) const override {
    fingerprint.add(scenery_.digest());
    for (const SceneryItem& item : scenery_.items()) fingerprint.add(scenery_.seconds(item, time));
  }

 private:
  const Scenery& scenery_;
  const Country* country_;
};

}  // namespace

std::unique_ptr<Subject> make_models(const Stage& stage) {
  return stage.scenery.items().empty() ? nullptr : std::make_unique<Models>(stage.scenery, stage.country);
}

}  // namespace pleinair
