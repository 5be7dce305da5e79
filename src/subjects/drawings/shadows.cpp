#include "subjects/drawings/shadows.hpp"

namespace pleinair {
namespace {

static_assert(sizeof(glsl::ShadowCaster) == glsl::kCasterTexels * sizeof(glm::vec4));

/// A copy of a card's alpha that stands upright.
struct Upright {
  glm::dvec3 foot;
  glm::dvec3 side;
  glm::dvec3 up;
  glm::dvec2 size;
  glm::dvec2 pivot;

  /// Returns its strength, which is 0 where it is edge on to the sun.
  float fill(std::span<glm::vec4, 3> rows, glm::dvec3 sun) const {
    constexpr double kBorder = double{glsl::kSilhouetteBorder} / glsl::kSilhouetteTexels;
    const glm::dvec3 normal = glm::cross(side, up);
    const double facing = glm::dot(normal, sun);
    if (std::abs(facing) < 1e-3 || size.x < 1e-4 * size.y) return 0;
    const glm::dvec3 to_meet = -normal / facing;
    const auto row = [&](glm::dvec3 rate, double at_foot) { return glm::vec4(rate, at_foot - glm::dot(rate, foot)); };
    const auto along = [&](glm::dvec3 axis) { return (axis + to_meet * glm::dot(axis, sun)) * (1 - 2 * kBorder); };
    const glm::dvec2 start = kBorder + glm::dvec2(pivot.x, 1 - pivot.y) * (1 - 2 * kBorder);
    rows[0] = row(along(side) / size.x, start.x);
    rows[1] = row(-along(up) / size.y, start.y);
    rows[2] = row(to_meet / size.y, 0);
    return static_cast<float>(glm::smoothstep(1e-3, 0.03, std::abs(facing)));
  }
};

glsl::ShadowCaster caster_of(const Drawing& drawing, glm::dvec2 pixels, const Moment& moment) {
  // Taste: a figure is about this deep for its width. A card alone would cast a mere line under a sun from the side.
  constexpr double kDepth = 0.75;
  const Setting keys = drawing.keys_at(moment.frame);
  const glm::dvec3 point = drawing.foot_at(moment.time);
  const glm::dvec3 up = moment.view.axes_at(point)[2];
  // Level, also where the camera is rolled or looks straight down.
  const Pose& pose = moment.view.pose;
  const glm::dvec3 right = pose.right() - up * glm::dot(pose.right(), up);
  const glm::dvec3 side = glm::normalize(glm::cross(pose.forward, up) + 0.05 * right + glm::dvec3(1e-9, 0, 0));
  const glm::dvec3 sun(moment.look.light.sun);
  const double from_side = std::pow(glm::dot(sun, side), 2) / (1.0001 - std::pow(glm::dot(sun, up), 2));

  Upright copy{moment.view.from_eye(point), side, up, glm::dvec2(pixels.x / pixels.y, 1) * keys["height"].number(),
               keys["pivot"].pair()};
  glsl::ShadowCaster caster{};
  caster.strengths.x = copy.fill(caster.rows[0], sun);
  copy.side = glm::cross(up, side);
  copy.size.x *= kDepth * from_side;
  caster.strengths.y = copy.fill(caster.rows[1], sun) * static_cast<float>(glm::smoothstep(0.1, 0.4, from_side));
  caster.strengths *= drawing.shadow_on(moment.frame) * keys["opacity"].number() * moment.look.light.shadows;
  return caster;
}

class DrawnShadowPasses : public SubjectPasses {
 public:
  DrawnShadowPasses(GpuState& gpu, std::size_t drawings)
      : gpu_(gpu),
        silhouettes_("drawings' silhouettes", {.format = GL_R8,
                                               .size = glm::ivec2(glsl::kSilhouetteTexels),
                                               .layers = static_cast<int>(drawings),
                                               .mipmapped = true,
                                               .filter = GL_LINEAR,
                                               .wrap = GL_CLAMP_TO_BORDER}) {}

  void load(const std::any& plan) override {
    const auto& shadows = std::any_cast<const DrawnShadows&>(plan);
    casters_.upload(shadows.casters);
    caster_texels_.show(casters_);
    int layer = 0;
    for (const auto& cel : shadows.cels)
      silhouettes_.upload(GL_RED, GL_UNSIGNED_BYTE, cel->silhouette.cells().data(), layer++);
  }

  void prepare_shadow() override {
    gpu_.share({{"drawing_casters", &caster_texels_}, {"drawing_silhouettes", &silhouettes_}});
  }
  const StrokeList* place_strokes() override { return nullptr; }

 private:
  GpuState& gpu_;
  Texture silhouettes_;
  Buffer casters_{"drawings' casters"};
  BufferTexture caster_texels_{GL_RGBA32F};
};

}  // namespace

DrawnShadows plan_drawn_shadows(const Moment& moment, const std::deque<Drawing>& drawings) {
  DrawnShadows plan;
  for (const Drawing& drawing : drawings) {
    std::shared_ptr<const Cel> cel = drawing.casts() ? drawing.cel_on(moment.frame) : nullptr;
    if (!cel) continue;
    plan.casters.emplace_back(caster_of(drawing, cel->picture.size(), moment)).strengths.z =
        static_cast<float>(plan.cels.size());
    plan.cels.push_back(std::move(cel));
  }
  if (plan.casters.empty()) plan.casters.emplace_back();
  plan.casters.front().strengths.w = static_cast<float>(plan.casters.size() * glsl::kCasterTexels);
  return plan;
}

std::unique_ptr<SubjectPasses> open_drawn_shadows(GpuState& gpu, std::size_t drawings) {
  return std::make_unique<DrawnShadowPasses>(gpu, drawings);
}

}  // namespace pleinair
