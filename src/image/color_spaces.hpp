#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <glm/glm.hpp>
#include <span>

namespace pleinair {

/// Changes the colour of straight (not premultiplied) pixels in place. It may be called from any thread.
using ColorTransform = std::function<void(std::span<glm::vec4>)>;

/// Red, green, blue and white, as CIE x and y.
using Primaries = std::array<float, 8>;

constexpr Primaries kRec709 = {0.64F, 0.33F, 0.3F, 0.6F, 0.15F, 0.06F, 0.3127F, 0.329F};
constexpr Primaries kAp1 = {0.713F, 0.293F, 0.165F, 0.83F, 0.128F, 0.044F, 0.32168F, 0.33767F};
constexpr Primaries kAp0 = {0.7347F, 0.2653F, 0.0F, 1.0F, 0.0001F, -0.077F, 0.32168F, 0.33767F};

glm::dmat3 xyz_from(const Primaries& xy);

/// With Bradford's adaptation between the two whites.
glm::mat3 from_rec709(const Primaries& target);

bool nearly_equal(const glm::mat3& a, const glm::mat3& b);

/// These give linear light with Rec. 709 primaries.
ColorTransform srgb_decoder();
ColorTransform matrix_decoder(const glm::mat3& rec709_from_stored);
ColorTransform gamma_decoder(float gamma);
/// Empty for primaries that describe no space.
ColorTransform primaries_decoder(const Primaries& stored);
/// Empty for a profile that is damaged, or neither RGB nor grey.
ColorTransform icc_decoder(std::span<const std::byte> profile);

}  // namespace pleinair
