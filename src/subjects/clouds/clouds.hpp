#pragma once

#include "subjects/stage.hpp"

namespace pleinair {

/// Clouds and fog that stand in the world. Null unless a painted sky has some.
std::unique_ptr<Subject> make_clouds(const Stage& stage);

/// Whether `sky.clouds` has its heaps painted on the sky's dome instead.
inline bool has_dome_clouds(const Setting& clouds) {
  return clouds["form"].choice<bool>({{"world", false}, {"dome", true}});
}

}  // namespace pleinair
