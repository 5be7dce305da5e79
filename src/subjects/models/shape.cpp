#include "subjects/models/shape.hpp"

#include <glm/gtc/packing.hpp>

namespace pleinair {
namespace {

/// One side of a triangle.
struct Side {
  /// Its ends, as the first vertices that are at those places.
  std::uint64_t places;
  glm::uvec2 ends;
  std::uint32_t wing;
};

/// For each vertex, the first that lies at its place.
std::vector<std::uint32_t> welded(const ModelShape& shape) {
  constexpr double kSteps = 1e5;
  std::vector<std::pair<std::array<int, 3>, std::uint32_t>> places;
  for (const glm::vec3 position : shape.rest.positions) {
    const glm::ivec3 place(glm::round((glm::dvec3(position) - shape.box.low) * kSteps / shape.extent()));
    places.push_back({{place.x, place.y, place.z}, static_cast<std::uint32_t>(places.size())});
  }
  std::ranges::sort(places);
  std::vector<std::uint32_t> firsts(places.size());
  for (std::size_t i = 0; i < places.size(); ++i) {
    const bool again = i > 0 && places[i].first == places[i - 1].first;
    firsts[places[i].second] = again ? firsts[places[i - 1].second] : places[i].second;
  }
  return firsts;
}

/// Whether a triangle's alpha cuts it near its sides, which then are no edges of what shows, as on a leaf's card.
bool is_card(const Model& model, const ModelPart& part, std::uint32_t first) {
  if (part.cutoff <= 0 || part.texture < 0) return false;
  const Grid<glm::u8vec4>& texels = model.textures[static_cast<std::size_t>(part.texture)].texels;
  const auto uv_of = [&](std::uint32_t corner) { return model.vertices[model.indices[first + corner % 3]].uv; };
  for (std::uint32_t corner = 0; corner < 3; ++corner) {
    for (const glm::vec3 shares : {glm::vec3(0.9F, 0.05F, 0.05F), glm::vec3(0.47F, 0.47F, 0.06F)}) {
      const glm::ivec2 at(glm::fract(glm::mat3x2(uv_of(corner), uv_of(corner + 1), uv_of(corner + 2)) * shares) *
                          glm::vec2(texels.size()));
      if (static_cast<float>(texels.clamped(at.x, at.y).a) < 255 * part.cutoff) return true;
    }
  }
  return false;
}

std::vector<Side> sides_of(const ModelShape& shape) {
  const std::vector<std::uint32_t> firsts = welded(shape);
  const std::vector<std::uint32_t>& indices = shape.model.indices;
  std::vector<Side> sides;
  for (const ModelPart& part : shape.model.parts) {
    for (std::uint32_t i = part.first_index; i < part.first_index + part.index_count; ++i) {
      const std::uint32_t first = i - i % 3;
      if (is_card(shape.model, part, first)) continue;
      glm::uvec2 ends(indices[i], indices[first + (i + 1) % 3]);
      const std::uint32_t wing = indices[first + (i + 2) % 3];
      if (firsts[ends.x] == firsts[ends.y] || firsts[wing] == firsts[ends.x] || firsts[wing] == firsts[ends.y])
        continue;
      if (firsts[ends.x] > firsts[ends.y]) std::swap(ends.x, ends.y);
      sides.push_back({std::uint64_t{firsts[ends.x]} << 32U | firsts[ends.y], ends, wing});
    }
  }
  std::ranges::stable_sort(sides, {}, &Side::places);
  return sides;
}

/// 1 where two triangles lie flat, and -1 where they are folded shut.
float flatness_of(const ModelShape& shape, const Side& one, const Side& other) {
  const std::vector<glm::vec3>& at = shape.rest.positions;
  const glm::dvec3 along = at[one.ends.y] - at[one.ends.x];
  const glm::dvec3 first = glm::cross(along, glm::dvec3(at[one.wing] - at[one.ends.x]));
  const glm::dvec3 second = glm::cross(glm::dvec3(at[other.wing] - at[one.ends.x]), along);
  return static_cast<float>(glm::dot(first, second) / std::max(glm::length(first) * glm::length(second), 1e-300));
}

void add_edge(ModelShape& shape, const Side& one, const Side& other) {
  // Taste: the cosine from which on it is a crease, and the share of the model over which the pen's pressure changes.
  constexpr float kCreased = 0.8F;
  constexpr double kPiece = 1.0 / 12;
  const std::vector<ModelVertex>& vertices = shape.model.vertices;
  const float flatness = flatness_of(shape, one, other);
  const bool creased =
      flatness < kCreased || glm::distance(vertices[one.ends.x].color, vertices[other.ends.x].color) > 0.05F;
  if (creased) shape.creases.push_back(one.ends);
  if (!creased && flatness > 0.9999F && shape.model.rig.clips.empty()) return;
  const float reach = glm::distance(shape.rest.positions[one.ends.x], shape.rest.positions[one.ends.y]);
  const int pieces = 1 + static_cast<int>(reach / (kPiece * shape.extent()));
  for (int i = 0; i < pieces; ++i) {
    shape.edges.push_back({.ends = one.ends,
                           .wings = {one.wing, other.wing},
                           .span = glm::vec2(i, i + 1) / static_cast<float>(pieces),
                           .reach = reach,
                           .creased = creased ? 1.0F : 0.0F});
  }
}

}  // namespace

ModelShape::ModelShape(Model read)
    : model(std::move(read)),
      rest(pose_model(model)),
      box(box_of(rest)),
      silhouettes(simplify_for_shadows(model, rest, extent())) {
  const std::vector<Side> sides = sides_of(*this);
  for (std::size_t i = 0, end = 0; i < sides.size(); i = end) {
    while (end < sides.size() && sides[end].places == sides[i].places) ++end;
    add_edge(*this, sides[i], sides[end - 1]);
  }
  std::ranges::stable_sort(edges, std::greater(), &glsl::MeshEdge::reach);
}

Box box_of(const Posed& posed) {
  Box box{posed.positions.front(), posed.positions.front()};
  for (const glm::dvec3 position : posed.positions) box = {glm::min(box.low, position), glm::max(box.high, position)};
  return box;
}

std::vector<glsl::MeshVertex> mesh_vertices(const Model& model, const Posed& posed) {
  std::vector<glsl::MeshVertex> vertices;
  vertices.reserve(model.vertices.size());
  for (std::size_t i = 0; i < model.vertices.size(); ++i) {
    const glm::vec4 color = glm::clamp(model.vertices[i].color, 0.0F, 1.0F);
    vertices.push_back(
        {.position = posed.positions[i],
         .color = glm::packUnorm4x8({glm::sqrt(glm::vec3(color)), color.a}),
         .uv = model.vertices[i].uv,
         .normal = {glm::packSnorm2x16(glm::vec2(posed.normals[i])),
                    glm::packSnorm2x16({posed.normals[i].z, 0}) | std::uint32_t{model.vertices[i].material} << 16U}});
  }
  return vertices;
}

}  // namespace pleinair
