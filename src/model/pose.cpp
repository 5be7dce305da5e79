#include <glm/gtc/matrix_transform.hpp>

#include "model/model.hpp"

namespace pleinair {
namespace {

glm::vec3 blended(glm::vec3 from, glm::vec3 to, float share) { return glm::mix(from, to, share); }
glm::quat blended(glm::quat from, glm::quat to, float share) { return glm::normalize(glm::slerp(from, to, share)); }

template <class Value>
Value value_among(const TimedValues<Value>& keys, double seconds) {
  const auto after = std::ranges::upper_bound(keys, seconds, {}, &std::pair<double, Value>::first);
  if (after == keys.begin()) return after->second;
  const auto& [start, value] = *std::prev(after);
  if (after == keys.end()) return value;
  return blended(value, after->second, static_cast<float>((seconds - start) / (after->first - start)));
}

std::vector<glm::mat4> joints_at(const Rig& rig, const Clip* clip, double seconds) {
  std::vector<glm::mat4> nodes;
  nodes.reserve(rig.nodes.size());
  for (const Rig::Link& node : rig.nodes) nodes.push_back(node.rest);
  for (std::size_t i = 0; clip != nullptr && i < clip->channels.size(); ++i) {
    const Clip::Channel& channel = clip->channels[i];
    nodes[channel.node] = glm::scale(glm::translate(glm::mat4(1), value_among(channel.positions, seconds)) *
                                         glm::mat4_cast(value_among(channel.turns, seconds)),
                                     value_among(channel.scales, seconds));
  }
  for (std::size_t i = 1; i < nodes.size(); ++i) nodes[i] = nodes[rig.nodes[i].parent] * nodes[i];
  std::vector<glm::mat4> joints;
  joints.reserve(rig.joints.size());
  for (const Rig::Joint& joint : rig.joints) joints.push_back(nodes[joint.node] * joint.node_from_mesh);
  return joints;
}

}  // namespace

Posed pose_model(const Model& model, const Clip* clip, double seconds) {
  const std::vector<glm::mat4> joints = joints_at(model.rig, clip, seconds);
  Posed posed;
  posed.positions.reserve(model.vertices.size());
  posed.normals.reserve(model.vertices.size());
  for (const ModelVertex& vertex : model.vertices) {
    glm::mat4 moved = joints[vertex.joints.x] * vertex.weights.x;
    for (int i = 1; i < 4; ++i) {
      if (vertex.weights[i] > 0) moved += joints[vertex.joints[i]] * vertex.weights[i];
    }
    posed.positions.emplace_back(moved * glm::vec4(vertex.position, 1));
    // By the cofactors, which hold for a node that is stretched, mirrored or flattened.
    const glm::dmat3 axes{glm::mat3(moved)};
    const glm::dvec3 normal =
        glm::dmat3(glm::cross(axes[1], axes[2]), glm::cross(axes[2], axes[0]), glm::cross(axes[0], axes[1])) *
        glm::dvec3(vertex.normal) * (glm::determinant(axes) < 0 ? -1.0 : 1.0);
    posed.normals.emplace_back(glm::length(normal) > 0 ? glm::normalize(normal) : normal);
  }
  return posed;
}

}  // namespace pleinair
