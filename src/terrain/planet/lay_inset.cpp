#include "terrain/planet/lay_inset.hpp"

namespace pleinair {
namespace {

glm::u8vec4 mixed_bytes(glm::u8vec4 from, glm::u8vec4 to, glm::vec4 shares) {
  return glm::u8vec4(glm::mix(glm::vec4(from), glm::vec4(to), shares) + 0.5F);
}

/// Premultiplied, with `alpha` as the share that `top` covers.
glm::u8vec4 laid_over(glm::u8vec4 under, glm::u8vec4 top, float alpha, float share) {
  return glm::u8vec4(glm::min(glm::vec4(top) * share + glm::vec4(under) * (1 - share * alpha / 255) + 0.5F, 255.0F));
}

}  // namespace

InsetLayer::InsetLayer(const Terrain& terrain, const InsetRim* rim, int level)
    : terrain_(terrain),
      rim_(rim),
      texel_m_(terrain.cell_m() * pow2(level)),
      planet_(*terrain.planet(), rim != nullptr ? glm::length(rim->reach()) : 0,
              palette_latitude(terrain.grid(), rim != nullptr)),
      silent_(planet_.is_silent_at_home(texel_m_)) {}

InsetLayer::Laid InsetLayer::lay(glm::dvec2 spot, RawTexel texel) {
  // Guard: in texels, by which the ragged distance may change within one.
  constexpr double kTexelReach = 3;
  const double outside = rim_ != nullptr ? rim_->outside(spot) : 0;
  const auto share_at = [&](double texels) { return rim_ != nullptr ? rim_->share(outside + texels * texel_m_) : 0; };
  const float share = share_at(0);
  const glm::vec2 shares(share_at(kTexelReach), share_at(-kTexelReach));
  const float shown = rim_ != nullptr ? rim_->picture_share(outside) : 0;
  if (shares.x >= 1 && silent_ && shown >= 1) return {1, 0, 0};
  PlanetTexel world = shares.x >= 1 && silent_ ? PlanetTexel() : planet_.at(spot, texel_m_, share);

  // A mask says where the DEM's own water is, so the planet brings its sea along.
  const GroundShape& shape = terrain_.shape();
  if (const auto sea = terrain_.planet()->sea(); sea && shape.water_masked) {
    const auto level = static_cast<float>(*sea / shape.exaggeration);
    world.surface.state.x = world.height.mean <= level ? 255 : 0;
    world.height = {std::max(world.height.mean, level), std::max(world.height.low, level),
                    std::max(world.height.high, level), 1};
  }
  const glm::vec2 lows = glm::mix(glm::vec2(world.height.low), glm::vec2(texel.height.low), shares);
  const glm::vec2 highs = glm::mix(glm::vec2(world.height.high), glm::vec2(texel.height.high), shares);
  texel.height = {glm::mix(world.height.mean, texel.height.mean, share), std::min(lows.x, lows.y),
                  std::max(highs.x, highs.y), glm::mix(1.0F, texel.height.valid, share)};

  const SurfaceTexel own = texel.surface;
  // Lakes lie level, which they cannot where the ground tilts away to the planet's.
  const float kept = glm::smoothstep(0.9F, 1.0F, share);
  const glm::u8vec4 water = mixed_bytes(world.surface.state, own.state, glm::vec4(kept));
  const glm::u8vec4 woods = laid_over(world.surface.state, own.state, own.state.w, shown);
  texel.surface = {laid_over(world.surface.color, own.color, own.color.a, shown),
                   laid_over(world.surface.cover, own.cover, own.cover.w, shown),
                   {water.x, water.y, woods.z, woods.w}};
  const glm::u8vec4 lake =
      mixed_bytes({0, 255 * world.depth, 0, 0}, {texel.lake.found, texel.lake.depth, 0, 0}, {kept, share, 0, 0});
  texel.lake = {kept > 0 ? texel.lake.lake : std::uint16_t{0}, lake.x, lake.y};
  return {share, world.seam, world.colder_m};
}

}  // namespace pleinair
