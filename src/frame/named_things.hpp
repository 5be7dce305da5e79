#pragma once

#include "subjects/drawings/drawings.hpp"
#include "subjects/models/scenery.hpp"

namespace pleinair {

/// A card or a model that a slice or a track follows.
struct Followed {
  /// At a time: its pivot or its origin on the map, and the metres of it that may lie before that.
  std::function<glm::dvec4(double)> at;
  /// Null for a model.
  const Drawing* drawing;
};

/// A name that fits none of them, or several, is an InputError.
Followed find_named(const Setting& name, const Drawings& drawings, const Scenery& scenery);

}  // namespace pleinair
