#include "subjects/clouds/passes.hpp"

#include <map>

#include "paint/readback.hpp"
#include "shared/passes.h"

namespace pleinair {
namespace {

/// An icosahedron with each face cut into four.
struct Sphere {
  std::vector<glm::vec4> points;
  std::vector<std::uint32_t> indices;

  Sphere() {
    constexpr std::uint32_t kAround = 5;
    for (std::uint32_t i = 0; i < 2 * kAround; ++i)
      points.emplace_back(direction_from(-36.0 * i, (i % 2 == 0 ? 1 : -1) * glm::degrees(std::atan(0.5))), 0);
    points.insert(points.end(), {{0, 0, 1, 0}, {0, 0, -1, 0}});
    for (std::uint32_t i = 0; i < 2 * kAround; i += 2) {
      const auto at = [&](std::uint32_t step) { return (i + step) % (2 * kAround); };
      add_face(at(0), at(2), 2 * kAround);
      add_face(at(0), at(1), at(2));
      add_face(at(1), at(3), at(2));
      add_face(at(1), 2 * kAround + 1, at(3));
    }
    precondition(points.size() == glsl::kSphereVertices, "as many vertices as the shader takes");
  }

 private:
  std::uint32_t between(std::uint32_t a, std::uint32_t b) {
    const auto [known, fresh] = middles_.try_emplace(std::minmax(a, b), static_cast<std::uint32_t>(points.size()));
    if (fresh) points.push_back(glm::normalize(points[a] + points[b]));
    return known->second;
  }

  void add_face(std::uint32_t a, std::uint32_t b, std::uint32_t c) {
    const std::uint32_t ab = between(a, b);
    const std::uint32_t bc = between(b, c);
    const std::uint32_t ca = between(c, a);
    indices.insert(indices.end(), {a, ab, ca, ab, b, bc, ca, bc, c, ab, bc, ca});
  }

  std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> middles_;
};

const Sphere& sphere() {
  static const Sphere kSphere;
  return kSphere;
}

}  // namespace

CloudPasses::CloudPasses(GpuState& gpu)
    : gpu_(gpu),
      shade_map_("clouds' shadows",
                 {.format = GL_RG32F, .size = glm::ivec2(glsl::kCloudShadeTexels), .filter = GL_LINEAR}),
      mesh_(vertices_, sizeof(glsl::SolidVertex) / sizeof(glm::uvec4), indices_) {
  puffs_.upload(ShapeBook::get().puffs());
  puff_texels_.show(puffs_);
  sphere_.upload(sphere().points);
}

void CloudPasses::load(const std::any& plan) {
  plan_ = &std::any_cast<const CloudsPlan&>(plan);
  clouds_.upload(plan_->clouds);
  if (!plan_->shade.texels || plan_->shade.texels == uploaded_shade_) return;
  uploaded_shade_ = plan_->shade.texels;
  shade_map_.upload(GL_RG, GL_FLOAT, uploaded_shade_->cells().data());
}

void CloudPasses::prepare_shadow() {
  gpu_.share({{"cloud_shade_map", &shade_map_}, uniforms("CloudShadeUniforms", plan_->shade.block)});
}

Inputs CloudPasses::inputs_for(const std::vector<glsl::ListedPuff>& list, Buffer& buffer) {
  buffer.upload(list);
  glsl::CloudsBlock block = plan_->block;
  block.count = static_cast<int>(list.size());
  return {{"PuffStorage", &puffs_},
          {"puff_texels", &puff_texels_},
          {"CloudStorage", &clouds_},
          {"ListedPuffStorage", &buffer},
          uniforms("CloudsUniforms", block)};
}

void CloudPasses::shape_body(bool /*for_aovs*/) {
  const std::size_t count = plan_->bodies.size();
  if (count == 0) return;
  vertices_.reserve(count * glsl::kSphereVertices * sizeof(glsl::SolidVertex));
  if (count > indexed_bodies_) {
    indexed_bodies_ = count + count / 4;
    std::vector<std::uint32_t> indices;
    indices.reserve(indexed_bodies_ * sphere().indices.size());
    for (std::uint32_t body = 0; body < indexed_bodies_; ++body) {
      for (const std::uint32_t corner : sphere().indices) indices.push_back(body * glsl::kSphereVertices + corner);
    }
    indices_.upload(indices);
  }
  gpu_.use({"subjects/clouds/bodies.comp"},
           inputs_for(plan_->bodies, bodies_) + Inputs{{"SphereStorage", &sphere_}, {"VertexStorage", &vertices_}});
  gpu_.dispatch(groups_for(count * glsl::kSphereVertices));
}

void CloudPasses::draw_body(const Variant& variant) {
  if (plan_->bodies.empty()) return;
  gpu_.use({"paint/body/solid.vert", "paint/body/body.frag"}, variant.inputs, variant.defines);
  gpu_.draw_mesh(mesh_, plan_->bodies.size() * sphere().indices.size());
}

const StrokeList* CloudPasses::place_strokes() {
  if (plan_->strokes.empty()) return nullptr;
  if (plan_->strokes.size() > gpu_.most_dispatched(sizeof(glsl::Stroke)))
    throw DeviceError("the clouds have more strokes than this device can hold; raise style.clouds.size");
  const bool moves = std::ranges::any_of(plan_->clouds, [](const glsl::Cloud& cloud) {
    return cloud.to_next != glm::vec3(0) || cloud.to_previous != glm::vec3(0);
  });
  gpu_.use(
      {"subjects/clouds/place.comp"},
      inputs_for(plan_->strokes, listed_) +
          strokes_.begin_in_stored_order(plan_->strokes.size(), {.moves = moves, .resizes = true, .covers_ink = true}));
  gpu_.dispatch(groups_for(plan_->strokes.size()));
  return &strokes_;
}

void CloudPasses::report(const std::any& plan, Readback& readback) {
  readback.count("clouds", std::any_cast<const CloudsPlan&>(plan).clouds.size());
}

}  // namespace pleinair
