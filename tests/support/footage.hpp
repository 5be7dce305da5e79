// Made-up footage, whose motion is known everywhere.
#pragma once

#include "shared/hash.h"
#include "support/studio.hpp"

namespace pleinair::testing {

/// Hills under a sky, with patches of several sizes. `at` is in picture heights, with y down.
inline glm::vec4 made_up_view(glm::dvec2 at, unsigned salt = 0) {
  const glm::vec4 broad = glsl::noise4(at * 4.0, salt);
  const glm::vec4 small = glsl::noise4(at * 22.0, salt + 1);
  const glm::vec3 sky = glm::vec3(0.5F, 0.65F, 0.85F) + 0.2F * broad.x + 0.08F * small.x;
  const glm::vec3 land =
      glm::vec3(0.15F, 0.3F, 0.1F) + 0.25F * glm::vec3(broad) + 0.2F * glm::smoothstep(0.4F, 0.6F, small.y);
  return {glm::mix(sky, land, glm::smoothstep(-0.006F, 0.006F, static_cast<float>(at.y) + 0.4F * broad.w - 0.12F)), 1};
}

/// Frames 1 to `count` as NAME.#.png. `color` is given a point in picture heights from the middle.
inline std::string write_footage(const Folder& folder, const std::string& name, glm::ivec2 size, int count,
                                 const std::function<glm::vec4(glm::dvec2, int)>& color) {
  for (int frame = 1; frame <= count; ++frame) {
    write_png(folder / fmt::format("{}.{}.png", name, frame), size, [&](int x, int y) {
      return color((glm::dvec2(x, y) + 0.5 - glm::dvec2(size) / 2.0) / static_cast<double>(size.y), frame);
    });
  }
  return folder / (name + ".#.png");
}

inline std::unique_ptr<Shot> repainting_of(const std::string& file, const std::vector<std::string>& assignments = {}) {
  std::vector<Override> overrides = {{"output.exr_compression=none", "test"}};
  for (const std::string& assignment : assignments) overrides.push_back({assignment, "--set " + assignment});
  return std::make_unique<Shot>(picture_scene(file, overrides));
}

}  // namespace pleinair::testing
