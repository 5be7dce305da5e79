#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include "core/grid.hpp"
#include "image/color_spaces.hpp"
#include "scene/setting.hpp"

namespace pleinair {

/// Takes images into the space that paint is lit in (linear, Rec. 709 primaries), and frames out of it.
class ColorPipeline {
 public:
  /// From the scene's `output`. The OpenColorIO config is opened only if a name needs it.
  explicit ColorPipeline(const Setting& output);

  /// `space` is a `color_space` key, and `automatic` what its `auto` stands for.
  [[nodiscard]] ColorTransform decoder(const Setting& space, const ColorTransform& automatic = {}) const;

  /// An image file as linear, premultiplied pixels over its display window, top row first. `keys` holds its
  /// `color_space` and the keys of PictureKeys; messages put `keys_name` before those.
  [[nodiscard]] Grid<glm::vec4> read_picture(const std::filesystem::path& file, const Setting& keys,
                                             const std::string& keys_name) const;

  [[nodiscard]] const glm::mat3& exr_from_linear() const { return exr_from_linear_; }
  [[nodiscard]] const std::string& exr_space() const { return exr_space_; }
  [[nodiscard]] Primaries exr_chromaticities() const;

  /// Empty for plain sRGB.
  [[nodiscard]] const ColorTransform& png_encoder() const { return png_encoder_; }
  [[nodiscard]] const std::string& png_space() const { return png_space_; }

  /// Names what a transform does, for fingerprints: a config's files may change under the same names.
  [[nodiscard]] static std::string digest_of(const ColorTransform& transform);

 private:
  class Config;
  std::shared_ptr<Config> config_;
  glm::mat3 exr_from_linear_{1};
  std::string exr_space_ = "lin_rec709";
  ColorTransform png_encoder_;
  std::string png_space_ = "sRGB";
};

}  // namespace pleinair
