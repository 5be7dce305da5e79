#include "image/color_spaces.hpp"

#include <lcms2.h>

#include <memory>
#include <vector>

#include "core/math.hpp"

namespace pleinair {
namespace {

using IccProfile = std::shared_ptr<void>;

IccProfile owned(cmsHPROFILE profile) { return profile == nullptr ? nullptr : IccProfile(profile, cmsCloseProfile); }

template <class Curve>
ColorTransform curve_decoder(const Curve& curve) {
  return [curve](std::span<glm::vec4> pixels) {
    for (glm::vec4& pixel : pixels) pixel = {curve(pixel.r), curve(pixel.g), curve(pixel.b), pixel.a};
  };
}

IccProfile linear_rec709_profile() {
  const auto xy = [](std::size_t i) { return cmsCIExyY{kRec709.at(2 * i), kRec709.at(2 * i + 1), 1}; };
  const cmsCIExyYTRIPLE primaries{xy(0), xy(1), xy(2)};
  const cmsCIExyY white = xy(3);
  const std::shared_ptr<cmsToneCurve> line(cmsBuildGamma(nullptr, 1), cmsFreeToneCurve);
  const std::array curves = {line.get(), line.get(), line.get()};
  return owned(cmsCreateRGBProfile(&white, &primaries, curves.data()));
}

ColorTransform exact_icc_decoder(const IccProfile& profile) {
  if (cmsGetColorSpace(profile.get()) == cmsSigGrayData) {
    const auto* curve = static_cast<const cmsToneCurve*>(cmsReadTag(profile.get(), cmsSigGrayTRCTag));
    if (curve == nullptr) return {};
    return curve_decoder([profile, curve](float value) { return cmsEvalToneCurveFloat(curve, value); });
  }
  cmsHTRANSFORM made = cmsCreateTransform(profile.get(), TYPE_RGBA_FLT, linear_rec709_profile().get(), TYPE_RGBA_FLT,
                                          INTENT_RELATIVE_COLORIMETRIC, cmsFLAGS_NOCACHE);
  if (made == nullptr) return {};
  return [transform = std::shared_ptr<void>(made, cmsDeleteTransform)](std::span<glm::vec4> pixels) {
    cmsDoTransform(transform.get(), pixels.data(), pixels.data(), static_cast<cmsUInt32Number>(pixels.size()));
  };
}

bool decodes_as_srgb(const ColorTransform& decode) {
  std::vector<glm::vec4> own = {{1, 0, 0, 1}, {0, 1, 0, 1}, {0, 0, 1, 1}, {0.2F, 0.5F, 0.8F, 1}};
  std::vector<glm::vec4> usual = own;
  decode(own);
  srgb_decoder()(usual);
  return std::ranges::equal(own, usual, [](glm::vec4 a, glm::vec4 b) { return glm::distance(a, b) < 0.003F; });
}

}  // namespace

glm::dmat3 xyz_from(const Primaries& xy) {
  const auto xyz = [&](std::size_t i) {
    return glm::dvec3(xy.at(2 * i), xy.at(2 * i + 1), 1 - xy.at(2 * i) - xy.at(2 * i + 1));
  };
  const glm::dmat3 columns(xyz(0), xyz(1), xyz(2));
  const glm::dvec3 scale = glm::inverse(columns) * (xyz(3) / xyz(3).y);
  return {columns[0] * scale.x, columns[1] * scale.y, columns[2] * scale.z};
}

glm::mat3 from_rec709(const Primaries& target) {
  const glm::dmat3 cones(0.8951, -0.7502, 0.0389, 0.2664, 1.7135, -0.0685, -0.1614, 0.0367, 1.0296);
  const glm::dvec3 gain = (cones * xyz_from(target) * glm::dvec3(1)) / (cones * xyz_from(kRec709) * glm::dvec3(1));
  const glm::dmat3 adapt = glm::inverse(cones) * glm::dmat3(gain.x, 0, 0, 0, gain.y, 0, 0, 0, gain.z) * cones;
  return glm::mat3(glm::inverse(xyz_from(target)) * adapt * xyz_from(kRec709));
}

bool nearly_equal(const glm::mat3& a, const glm::mat3& b) {
  return glm::length(a[0] - b[0]) + glm::length(a[1] - b[1]) + glm::length(a[2] - b[2]) < 0.02F;
}

ColorTransform srgb_decoder() {
  // Most files have only 256 values.
  return [](std::span<glm::vec4> pixels) {
    std::array<glm::vec2, 256> known{};
    curve_decoder([&known](float encoded) {
      glm::vec2& last = known.at(encoded > 0 && encoded <= 1 ? static_cast<std::size_t>(encoded * 255.5F) : 0);
      if (last.x != encoded) last = {encoded, linear_from_srgb(encoded)};
      return last.y;
    })(pixels);
  };
}

ColorTransform matrix_decoder(const glm::mat3& rec709_from_stored) {
  return [rec709_from_stored](std::span<glm::vec4> pixels) {
    for (glm::vec4& pixel : pixels) pixel = {rec709_from_stored * glm::vec3(pixel), pixel.a};
  };
}

ColorTransform gamma_decoder(float gamma) {
  // Writers tag sRGB with this gamma.
  if (std::abs(gamma - 2.2F) < 0.03F) return srgb_decoder();
  return curve_decoder([gamma](float value) { return std::pow(std::max(value, 0.0F), gamma); });
}

ColorTransform primaries_decoder(const Primaries& stored) {
  const glm::mat3 matrix = glm::inverse(from_rec709(stored));
  if (!std::isnormal(glm::determinant(matrix))) return {};
  return matrix_decoder(nearly_equal(matrix, glm::mat3(1)) ? glm::mat3(1) : matrix);
}

ColorTransform icc_decoder(std::span<const std::byte> profile) {
  const IccProfile opened = owned(cmsOpenProfileFromMem(profile.data(), static_cast<cmsUInt32Number>(profile.size())));
  const ColorTransform decode = opened ? exact_icc_decoder(opened) : ColorTransform();
  // The many sRGB profiles differ in their rounding, which should not show.
  return decode && decodes_as_srgb(decode) ? srgb_decoder() : decode;
}

}  // namespace pleinair
