#pragma once

#include <string>
#include <vector>

#include "scene/scene.hpp"

namespace pleinair {

struct Aov {
  std::string name;
  std::vector<std::string> channels;
  /// Where shaders/aovs.frag puts it.
  std::size_t sheet = 0;
  std::size_t first_component = 0;
  /// The passes that it needs besides the picture's.
  bool carried = false;
  bool geometric = false;
};

/// Those that the scene asks for, each once, in a fixed order.
std::vector<Aov> requested_aovs(const Scene& scene);

}  // namespace pleinair
