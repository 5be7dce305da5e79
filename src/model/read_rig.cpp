#include "model/read_rig.hpp"

#include <span>

namespace pleinair {
namespace {

glm::vec3 value_of(const aiVector3D& vector) { return vector_of(vector); }
glm::quat value_of(const aiQuaternion& turn) { return {turn.w, turn.x, turn.y, turn.z}; }

template <class Key, class Value>
auto timed_values(std::span<Key> keys, double ticks_a_second, const Value& at_rest) {
  TimedValues<decltype(value_of(at_rest))> values;
  for (const Key& key : keys) {
    if (const double seconds = key.mTime / ticks_a_second; values.empty() || seconds > values.back().first)
      values.emplace_back(seconds, value_of(key.mValue));
  }
  if (values.empty()) values.emplace_back(0, value_of(at_rest));
  return values;
}

Clip read_clip(const aiAnimation& animation, const NodeTree& tree) {
  const double rate = animation.mTicksPerSecond > 0 ? animation.mTicksPerSecond : 25;
  Clip clip{animation.mName.C_Str(), animation.mDuration / rate, {}};
  for (const aiNodeAnim* channel : std::span(animation.mChannels, animation.mNumChannels)) {
    const auto node = tree.named.find(channel->mNodeName.C_Str());
    if (node == tree.named.end()) continue;
    aiVector3D scale;
    aiQuaternion turn;
    aiVector3D position;
    tree.sources[node->second]->mTransformation.Decompose(scale, turn, position);
    clip.channels.push_back({node->second,
                             timed_values(std::span(channel->mPositionKeys, channel->mNumPositionKeys), rate, position),
                             timed_values(std::span(channel->mRotationKeys, channel->mNumRotationKeys), rate, turn),
                             timed_values(std::span(channel->mScalingKeys, channel->mNumScalingKeys), rate, scale)});
  }
  return clip;
}

}  // namespace

glm::mat4 matrix_of(const aiMatrix4x4& matrix) {
  const aiMatrix4x4& m = matrix;
  return {m.a1, m.b1, m.c1, m.d1, m.a2, m.b2, m.c2, m.d2, m.a3, m.b3, m.c3, m.d3, m.a4, m.b4, m.c4, m.d4};
}

NodeTree read_nodes(const aiScene& scene, const glm::mat4& model_from_file) {
  NodeTree tree;
  tree.rig.nodes = {{0, model_from_file}, {0, matrix_of(scene.mRootNode->mTransformation)}};
  tree.sources = {nullptr, scene.mRootNode};
  for (std::size_t i = 1; i < tree.sources.size(); ++i) {
    const aiNode& node = *tree.sources[i];
    tree.named.emplace(node.mName.C_Str(), i);
    for (const aiNode* child : std::span(node.mChildren, node.mNumChildren)) {
      tree.rig.nodes.push_back({i, matrix_of(child->mTransformation)});
      tree.sources.push_back(child);
    }
  }
  for (const aiAnimation* animation : std::span(scene.mAnimations, scene.mNumAnimations))
    tree.rig.clips.push_back(read_clip(*animation, tree));
  return tree;
}

}  // namespace pleinair
