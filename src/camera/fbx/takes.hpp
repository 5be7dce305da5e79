#pragma once

#include "camera/fbx/motion.hpp"

namespace pleinair::fbx {

/// How each of these objects moves in the shot, in the same order. `wanted` is the scene's `camera.take`.
/// A choice that the file leaves open is told; an unknown name is an InputError.
std::vector<Motion> choose_motions(const Document& document, const std::vector<const Object*>& objects,
                                   const std::vector<std::string>& wanted, double fps, const std::string& file);

}  // namespace pleinair::fbx
