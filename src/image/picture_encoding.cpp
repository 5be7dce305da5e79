#include <algorithm>

#include "core/log.hpp"
#include "image/picture_rules.hpp"

namespace pleinair {
namespace {

constexpr double kByteWhite = 255;
/// As Sentinel-2, MODIS and Landsat store it.
constexpr double kReflectanceWhite = 10'000;
constexpr double kShortWhite = 65'535;

float brightest_of(glm::vec4 pixel) { return std::max({pixel.r, pixel.g, pixel.b}); }

/// Where the header leaves it open, by how bright the picture is.
double guess_white(const std::string& file, const PictureTags& tags, std::span<const glm::vec4> sample,
                   const PictureKeys& keys) {
  // Linear light passes 1 in its highlights, but not by this much over a quarter of a picture.
  constexpr double kBrightestUsualLight = 4;
  // Bytes that stay below this would be all but black.
  constexpr double kBrightestLight = 24;
  // Resampling overshoots 255, and snow and cloud overshoot 10,000.
  constexpr double kHighestByte = 300;
  constexpr double kHighestReflectance = 16'384;

  std::vector<float> lit;
  for (const glm::vec4& pixel : sample) {
    if (brightest_of(pixel) > 0) lit.push_back(brightest_of(pixel));
  }
  if (lit.empty() || (!tags.floating_point && !keys.aerial)) return tags.full_scale;
  std::ranges::sort(lit);
  if (tags.floating_point && lit[lit.size() * 3 / 4] <= kBrightestUsualLight) return 1;

  const double top = lit[lit.size() * 99 / 100];
  if (tags.floating_point && top <= kBrightestLight) return 1;
  if (top > kHighestReflectance && !tags.floating_point) return std::min(tags.full_scale, kShortWhite);
  const double white =
      top <= kHighestByte ? kByteWhite : (top <= kHighestReflectance ? kReflectanceWhite : kShortWhite);
  const std::string told =
      fmt::format("{}: its values reach about {:.0f}, so {} is taken for white{}; if not, set {}white", file, top,
                  white, white == kReflectanceWhite ? ", as in satellite reflectance" : "", keys.prefix);
  // Sensors of 11 to 14 bits give the same numbers, so this guess is the weakest.
  (white == kReflectanceWhite ? warn : note)(told);
  return white;
}

/// Tools that change a picture's type often leave its alpha at the old scale.
double guess_opaque(const PictureTags& tags, std::span<const glm::vec4> sample, double white) {
  float most = 0;
  for (const glm::vec4& pixel : sample) most = std::max(most, pixel.a);
  if (most == 0) return tags.full_scale;
  for (const double scale : {1.0, kByteWhite, white}) {
    if (most <= 1.2 * scale && (scale > 1 || tags.floating_point)) return std::min(scale, std::max(white, kByteWhite));
  }
  return tags.floating_point ? kShortWhite : tags.full_scale;
}

void doubt_alpha(const std::string& file, const PictureTags& tags, const PictureEncoding& encoding,
                 std::span<const glm::vec4> sample, const PictureKeys& keys) {
  std::size_t shown = 0;
  std::size_t opaque = 0;
  std::size_t overbright = 0;
  for (const glm::vec4& pixel : sample) {
    const double alpha = pixel.a / encoding.opaque;
    shown += static_cast<std::size_t>(alpha > 0);
    opaque += static_cast<std::size_t>(alpha > 0.99);
    overbright += static_cast<std::size_t>(brightest_of(pixel) / encoding.white > alpha + 0.02);
  }
  // Infrared saturates on a few roofs and snowfields.
  if (keys.aerial && opaque * 100 < shown) {
    warn(
        fmt::format("{0}: its alpha is nowhere opaque, so that band is probably infrared; set {1}alpha to none, or "
                    "to straight if the picture is meant to be see-through",
                    file, keys.prefix));
  } else if (encoding.premultiplied && !tags.floating_point && overbright * 100 > sample.size()) {
    warn(
        fmt::format("{}: it is tagged as premultiplied, but its colors pass its alpha; if it glows where it should "
                    "be clear, set {}alpha to straight",
                    file, keys.prefix));
  }
}

}  // namespace

glm::vec4 PictureEncoding::straight(glm::vec4 stored) const {
  const glm::vec3 color((glm::dvec3(stored) - black) / (white - black));
  const auto alpha = static_cast<float>(std::clamp(stored.a / opaque, 0.0, 1.0));
  return {premultiplied && alpha > 0 ? color / alpha : color, alpha};
}

PictureEncoding settle_encoding(const std::string& file, const PictureTags& tags, const PictureChannels& channels,
                                std::span<const glm::vec4> sample, const PictureKeys& keys) {
  PictureEncoding encoding{
      .opaque = tags.full_scale,
      .premultiplied = channels.alpha && keys.alpha.value_or(tags.alpha) == AlphaKind::Premultiplied};
  if (keys.white) {
    encoding.white = *keys.white;
  } else if (tags.range) {
    encoding.black = tags.range->x;
    encoding.white = tags.range->y;
  } else {
    encoding.white = guess_white(file, tags, sample, keys);
  }
  const bool linear = (tags.floating_point && encoding.white <= 1) || encoding.white == kReflectanceWhite;
  encoding.decoder = tags.decoder ? tags.decoder : (linear ? matrix_decoder(glm::mat3(1)) : srgb_decoder());
  if (!channels.alpha) return encoding;

  const bool rescaled = encoding.white != tags.full_scale;
  if (rescaled || (keys.aerial && !tags.range)) encoding.opaque = guess_opaque(tags, sample, encoding.white);
  if (!keys.alpha) doubt_alpha(file, tags, encoding, sample, keys);
  return encoding;
}

glm::dvec2 upright_point(int orientation, glm::dvec2 stored) {
  const glm::dvec2 point = swaps_sides(orientation) ? glm::dvec2(stored.y, stored.x) : stored;
  const int flips = (orientation - 1) % 4;
  return {flips == 1 || flips == 2 ? 1 - point.x : point.x, flips >= 2 ? 1 - point.y : point.y};
}

}  // namespace pleinair
