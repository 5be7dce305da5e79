#include "subjects/nature/passes.hpp"

#include "paint/readback.hpp"
#include "shared/passes.h"

namespace pleinair {
namespace {

static_assert(sizeof(glsl::Mark) == 80 && sizeof(glsl::Standing) == 64 && sizeof(glsl::Seated) == 128 &&
              sizeof(glsl::CastBlot) == 48);

constexpr std::size_t kMassIndices = std::size_t{3} * 6 * glsl::kMassSides;

/// Three rings, then the two ends.
std::vector<std::uint32_t> indices_for_masses(std::size_t masses) {
  constexpr int kSides = glsl::kMassSides;
  std::vector<int> one;
  for (int side = 0; side < kSides; ++side) {
    const int next = (side + 1) % kSides;
    for (const int ring : {0, kSides})
      one.insert(one.end(), {ring + side, ring + next, ring + kSides + next, ring + side, ring + kSides + next,
                             ring + kSides + side});
    one.insert(one.end(), {3 * kSides, next, side, 3 * kSides + 1, 2 * kSides + side, 2 * kSides + next});
  }
  std::vector<std::uint32_t> indices;
  indices.reserve(masses * one.size());
  for (std::uint32_t mass = 0; mass < masses; ++mass) {
    for (const int corner : one) indices.push_back(mass * glsl::kMassVertices + static_cast<std::uint32_t>(corner));
  }
  return indices;
}

}  // namespace

NaturePasses::NaturePasses(GpuState& gpu, const FigureBook& book)
    : gpu_(gpu),
      shade_maps_("plants' shadows",
                  {.format = GL_RG32F, .size = {glsl::kShadeMaps * glsl::kShadeTexels, glsl::kShadeTexels}}),
      shade_target_("plants' shadows", {&shade_maps_}),
      mesh_(vertices_, sizeof(glsl::SolidVertex) / sizeof(glm::uvec4), indices_) {
  marks_.upload(book.marks());
  masses_.upload(book.masses());
  blots_.upload(book.blots());
}

void NaturePasses::load(const std::any& plan) {
  plan_ = &std::any_cast<const NaturePlan&>(plan);
  standings_.upload(plan_->plants);
  seated_.reserve(plan_->plants.size() * sizeof(glsl::Seated));
  // Culling leaves few of the slots. An overflow is reported, never drawn.
  capacity_ = std::min(plan_->slots, gpu_.most_dispatched(sizeof(glsl::Stroke)));
  glsl::NatureBlock nature = plan_->nature;
  nature.capacity = static_cast<int>(capacity_);
  plants_ = {{"SeatedStorage", &seated_}, uniforms("NatureUniforms", nature)};
}

void NaturePasses::draw_shade_maps() {
  std::vector<glm::uvec4> casters;
  for (std::uint32_t map = 0; map < glsl::kShadeMaps; ++map) {
    for (const glm::uvec2 blot : plan_->blots.at(map)) casters.emplace_back(blot, map, 0);
  }
  casters_.upload(casters);
  cast_.reserve(casters.size() * sizeof(glsl::CastBlot));
  gpu_.use(
      {"subjects/nature/cast.comp"},
      plants_ + Inputs{{"CasterStorage", &casters_},
                       {"BlotStorage", &blots_},
                       {"CastStorage", &cast_},
                       uniforms("CastingUniforms", glsl::CastingBlock{.count = static_cast<int>(casters.size())})});
  gpu_.dispatch(groups_for(casters.size()));

  gpu_.clear(shade_target_, {0, -glsl::kEmptyDepth, 0, 0});
  GpuState::set_blend(Blend::Max);
  cast_texels_.show(cast_);
  gpu_.use({"subjects/nature/blot.vert", "subjects/nature/blot.frag"}, {{"cast_blots", &cast_texels_}});
  std::size_t first = 0;
  for (int map = 0; map < glsl::kShadeMaps; ++map) {
    const Viewport square({map * glsl::kShadeTexels, 0}, glm::ivec2(glsl::kShadeTexels));
    const std::size_t vertices = plan_->blots.at(static_cast<std::size_t>(map)).size() * glsl::kStrokeVertices;
    gpu_.draw_triangles(first, vertices);
    first += vertices;
  }
  Framebuffer::unbind();
}

std::optional<std::string> NaturePasses::idle_shadow() const {
  return plan_->shade.has_casters == 0 ? std::optional(kPlantsShadow) : std::nullopt;
}

void NaturePasses::prepare_shadow() {
  gpu_.share({{"shade_maps", &shade_maps_}, uniforms("ShadeUniforms", plan_->shade)});
  if (plan_->plants.empty()) return;
  gpu_.use({"subjects/nature/seat.comp"}, plants_ + Inputs{{"StandingStorage", &standings_}});
  gpu_.dispatch(groups_for(plan_->plants.size()));
  if (plan_->shade.has_casters != 0) draw_shade_maps();
}

void NaturePasses::shape_body(bool /*for_aovs*/) {
  const std::size_t count = plan_->masses.size();
  if (count == 0) return;
  bodies_.upload(plan_->masses);
  vertices_.reserve(count * glsl::kMassVertices * sizeof(glsl::SolidVertex));
  if (count > indexed_masses_) {
    indexed_masses_ = count + count / 4;
    indices_.upload(indices_for_masses(indexed_masses_));
  }
  gpu_.use({"subjects/nature/bodies.comp"},
           plants_ + Inputs{{"BodyStorage", &bodies_}, {"MassStorage", &masses_}, {"VertexStorage", &vertices_}});
  gpu_.dispatch(groups_for(count * glsl::kMassVertices));
}

void NaturePasses::draw_body(const Variant& variant) {
  if (plan_->masses.empty()) return;
  gpu_.use({"paint/body/solid.vert", "paint/body/body.frag"}, variant.inputs, variant.defines);
  gpu_.draw_mesh(mesh_, plan_->masses.size() * kMassIndices);
}

const StrokeList* NaturePasses::place_strokes() {
  if (plan_->runs.empty()) return nullptr;
  const auto blows = [](const glsl::Wind& wind) { return wind.push != glm::vec2(0); };
  const glsl::NatureBlock& nature = plan_->nature;
  const Inputs list = strokes_.begin(
      capacity_, 1,
      {.moves = plan_->rises || blows(nature.wind) || blows(nature.next_wind) || blows(nature.previous_wind),
       .resizes = true,
       .covers_ink = true});
  StrokeOrder& order = strokes_.orders().front();
  order.counts.reserve(sizeof(glsl::Counts));
  runs_.upload(plan_->runs);
  kept_.reserve(plan_->runs.size() * sizeof(glm::uvec2));
  listed_.reserve(capacity_ * sizeof(glm::uvec2));
  const Inputs all = plants_ + list + Inputs{{"MarkStorage", &marks_},         {"RunStorage", &runs_},
                                             {"KeptStorage", &kept_},          {"ListedStorage", &listed_},
                                             {"OrderStorage", &order.indices}, {"CountStorage", &order.counts}};
  gpu_.use({"subjects/nature/cull.comp"}, all);
  gpu_.dispatch(groups_for(plan_->runs.size()));
  gpu_.use({"subjects/nature/count.comp"}, all);
  gpu_.dispatch(1);
  gpu_.use({"subjects/nature/list.comp"}, all);
  gpu_.dispatch(groups_for(plan_->runs.size()));
  gpu_.use({"subjects/nature/place.comp"}, all);
  gpu_.dispatch_counted(order.counts);
  return &strokes_;
}

void NaturePasses::report(const std::any& plan, Readback& readback) {
  const auto& nature = std::any_cast<const NaturePlan&>(plan);
  readback.count("plants", nature.plants.size());
  readback.count("plant_marks", nature.slots);
  readback.count("plant_masses", nature.masses.size());
}

}  // namespace pleinair
