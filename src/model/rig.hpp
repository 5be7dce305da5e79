// A model's tree of nodes, and the animations that move them.
#pragma once

#include <glm/glm.hpp>
#include <glm/gtc/quaternion.hpp>
#include <string>
#include <vector>

namespace pleinair {

/// In order of their seconds.
template <class Value>
using TimedValues = std::vector<std::pair<double, Value>>;

/// One animation.
struct Clip {
  struct Channel {
    std::size_t node;
    TimedValues<glm::vec3> positions;
    TimedValues<glm::quat> turns;
    TimedValues<glm::vec3> scales;
  };

  std::string name;
  double seconds = 0;
  std::vector<Channel> channels;
};

struct Rig {
  struct Link {
    /// Comes before it. The first has none.
    std::size_t parent;
    glm::mat4 rest;
  };

  /// A mesh without a skin has one, for its node.
  struct Joint {
    std::size_t node;
    glm::mat4 node_from_mesh;
  };

  std::vector<Link> nodes;
  std::vector<Joint> joints;
  std::vector<Clip> clips;
};

}  // namespace pleinair
