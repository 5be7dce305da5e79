#include "image/color.hpp"

#include <OpenColorIO/OpenColorIO.h>

#include <cstdlib>
#include <optional>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "image/image.hpp"

namespace pleinair {
namespace {

namespace ocio = OCIO_NAMESPACE;
using Primaries = std::array<float, 8>;

constexpr Primaries kRec709 = {0.64F, 0.33F, 0.3F, 0.6F, 0.15F, 0.06F, 0.3127F, 0.329F};
constexpr Primaries kAp1 = {0.713F, 0.293F, 0.165F, 0.83F, 0.128F, 0.044F, 0.32168F, 0.33767F};
constexpr Primaries kAp0 = {0.7347F, 0.2653F, 0.0F, 1.0F, 0.0001F, -0.077F, 0.32168F, 0.33767F};

glm::dmat3 xyz_from(const Primaries& xy) {
  const auto xyz = [&](std::size_t i) {
    return glm::dvec3(xy.at(2 * i), xy.at(2 * i + 1), 1 - xy.at(2 * i) - xy.at(2 * i + 1));
  };
  const glm::dmat3 columns(xyz(0), xyz(1), xyz(2));
  const glm::dvec3 scale = glm::inverse(columns) * (xyz(3) / xyz(3).y);
  return {columns[0] * scale.x, columns[1] * scale.y, columns[2] * scale.z};
}

/// With Bradford's adaptation between the two whites.
glm::mat3 from_rec709(const Primaries& target) {
  const glm::dmat3 cones(0.8951, -0.7502, 0.0389, 0.2664, 1.7135, -0.0685, -0.1614, 0.0367, 1.0296);
  const glm::dvec3 gain = (cones * xyz_from(target) * glm::dvec3(1)) / (cones * xyz_from(kRec709) * glm::dvec3(1));
  const glm::dmat3 adapt = glm::inverse(cones) * glm::dmat3(gain.x, 0, 0, 0, gain.y, 0, 0, 0, gain.z) * cones;
  return glm::mat3(glm::inverse(xyz_from(target)) * adapt * xyz_from(kRec709));
}

std::optional<glm::mat3> built_in_linear_space(const std::string& name) {
  const std::string word = lower_case(name);
  if (word == "linear" || word == "lin_rec709") return glm::mat3(1);
  if (word == "acescg") return from_rec709(kAp1);
  if (word == "aces2065-1") return from_rec709(kAp0);
  return std::nullopt;
}

bool close(const glm::mat3& a, const glm::mat3& b) {
  return glm::length(a[0] - b[0]) + glm::length(a[1] - b[1]) + glm::length(a[2] - b[2]) < 0.02F;
}

glm::mat3 matrix_of(const ColorTransform& transform, float level) {
  std::array<glm::vec4, 3> axes = {{{level, 0, 0, 1}, {0, level, 0, 1}, {0, 0, level, 1}}};
  transform(axes);
  return glm::mat3(glm::vec3(axes[0]), glm::vec3(axes[1]), glm::vec3(axes[2])) / level;
}

ColorTransform transform_of(const ocio::ConstProcessorRcPtr& processor) {
  return [cpu = processor->getDefaultCPUProcessor()](std::span<glm::vec4> pixels) {
    ocio::PackedImageDesc image(pixels.data(), std::ssize(pixels), 1, 4);
    cpu->apply(image);
  };
}

}  // namespace

class ColorPipeline::Config {
 public:
  explicit Config(const Setting& output) : file_(output.text_if("ocio")), linear_(output.text_if("ocio_linear")) {
    if (const char* variable = std::getenv("OCIO"); file_.empty() && variable != nullptr) file_ = variable;
    if (output.has("ocio")) open(output["ocio"]);
  }

  ColorTransform convert(const Setting& space, bool to_linear) {
    open(space);
    const char* name = space.text().c_str();
    if (!config_->getColorSpace(name)) {
      space.location().fail("{} has no color space '{}'{}", file_, space.text(),
                            suggestion(space.text(), space_names()));
    }
    return guarded(space, [&] {
      return to_linear ? config_->getProcessor(name, linear_.c_str()) : config_->getProcessor(linear_.c_str(), name);
    });
  }

  /// Fills in the config's default for an empty name.
  ColorTransform display(const Setting& asker, std::string& display, std::string& view) {
    open(asker);
    if (display.empty()) display = config_->getDefaultDisplay();
    if (view.empty()) view = config_->getDefaultView(display.c_str());
    return guarded(asker, [&] {
      return config_->getProcessor(linear_.c_str(), display.c_str(), view.c_str(), ocio::TRANSFORM_DIR_FORWARD);
    });
  }

 private:
  template <class Make>
  ColorTransform guarded(const Setting& asker, Make make) {
    try {
      return transform_of(make());
    } catch (const ocio::Exception& error) {
      asker.location().fail("{}: {}; `ociocheck` lists the config's names", file_, error.what());
    }
  }

  [[nodiscard]] std::vector<std::string> space_names() const {
    std::vector<std::string> names;
    names.reserve(static_cast<std::size_t>(config_->getNumColorSpaces()));
    for (int i = 0; i < config_->getNumColorSpaces(); ++i) names.emplace_back(config_->getColorSpaceNameByIndex(i));
    return names;
  }

  void open(const Setting& asker) {
    if (config_) return;
    if (file_.empty())
      asker.location().fail("'{}' needs an OpenColorIO config; set output.ocio or $OCIO", asker.text());
    try {
      config_ = ocio::Config::CreateFromFile(file_.c_str());
    } catch (const ocio::Exception& error) {
      asker.location().fail("cannot read the OpenColorIO config {}: {}", file_, error.what());
    }
    for (const char* usual :
         {"lin_rec709", "lin_srgb", "Linear Rec.709 (sRGB)", "Utility - Linear - sRGB", "Linear Rec.709", "Linear"}) {
      if (linear_.empty() && config_->getColorSpace(usual)) linear_ = usual;
    }
    if (linear_.empty() || !config_->getColorSpace(linear_.c_str())) {
      asker.location().fail(
          "cannot tell which space of {} is linear with Rec. 709 primaries; name it in output.ocio_linear", file_);
    }
  }

  std::string file_;
  std::string linear_;
  ocio::ConstConfigRcPtr config_;
};

ColorPipeline::ColorPipeline(const Setting& output) : config_(std::make_shared<Config>(output)) {
  const Setting space = output["color_space"];
  if (lower_case(space.text()) != "linear") exr_space_ = space.text();
  if (const auto matrix = built_in_linear_space(space.text())) {
    exr_from_linear_ = *matrix;
  } else {
    const ColorTransform transform = config_->convert(space, false);
    exr_from_linear_ = matrix_of(transform, 1);
    if (!close(exr_from_linear_, matrix_of(transform, 0.2F))) {
      space.location().fail("'{}' is not a linear space, as EXR colors must be; use one such as ACEScg", space.text());
    }
  }
  if (output.has("display") || output.has("view")) {
    std::string display = output.text_if("display");
    std::string view = output.text_if("view");
    png_encoder_ = config_->display(output[output.has("view") ? "view" : "display"], display, view);
    png_space_ = display + " / " + view;
  }
}

ColorTransform ColorPipeline::decoder(const Setting& space, bool floating_point) const {
  std::string name = lower_case(space.text());
  if (name == "auto") name = floating_point ? "linear" : "srgb";
  if (name == "srgb") {
    return [](std::span<glm::vec4> pixels) {
      for (glm::vec4& pixel : pixels)
        pixel = {linear_from_srgb(pixel.r), linear_from_srgb(pixel.g), linear_from_srgb(pixel.b), pixel.a};
    };
  }
  const auto matrix = built_in_linear_space(name);
  if (!matrix) return config_->convert(space, true);
  return [inverse = glm::inverse(*matrix)](std::span<glm::vec4> pixels) {
    for (glm::vec4& pixel : pixels) pixel = {inverse * glm::vec3(pixel), pixel.a};
  };
}

Grid<glm::vec4> ColorPipeline::read_picture(const std::filesystem::path& file, const Setting& space) const {
  const Image image = read_image(file, limits::kImageSide);
  if (std::max(image.display_size.x, image.display_size.y) > limits::kImageSide) {
    throw InputError("{}: its display window is past the limit of {} pixels a side; crop it", file.string(),
                     limits::kImageSide);
  }
  Grid<glm::vec4> pixels = image.rgba();
  for (glm::vec4& pixel : pixels.cells()) {
    if (glm::any(glm::isnan(pixel)) || glm::any(glm::isinf(pixel))) {
      throw InputError("{}: it holds a NaN or an infinite value; clamp it and export it again", file.string());
    }
    if (image.floating_point && pixel.a > 0) pixel = {glm::vec3(pixel) / pixel.a, pixel.a};
  }
  decoder(space, image.floating_point)(pixels.cells());

  Grid<glm::vec4> picture(image.display_size, glm::vec4(0));
  for_each_cell(pixels.size(), [&](int x, int y) {
    const glm::ivec2 at = image.origin + glm::ivec2(x, y);
    if (at != glm::clamp(at, glm::ivec2(0), picture.size() - 1)) return;
    picture(at.x, at.y) = {glm::vec3(pixels(x, y)) * pixels(x, y).a, pixels(x, y).a};
  });
  return picture;
}

std::array<float, 8> ColorPipeline::exr_chromaticities() const {
  for (const Primaries& known : {kRec709, kAp1, kAp0}) {
    if (close(exr_from_linear_, from_rec709(known))) return known;
  }
  const glm::dmat3 xyz = xyz_from(kRec709) * glm::inverse(glm::dmat3(exr_from_linear_));
  Primaries result{};
  std::size_t at = 0;
  for (const glm::dvec3& color : {xyz[0], xyz[1], xyz[2], xyz * glm::dvec3(1)}) {
    result.at(at++) = static_cast<float>(color.x / (color.x + color.y + color.z));
    result.at(at++) = static_cast<float>(color.y / (color.x + color.y + color.z));
  }
  return result;
}

std::string ColorPipeline::digest_of(const ColorTransform& transform) {
  if (!transform) return {};
  constexpr int kSteps = 12;
  std::vector<glm::vec4> samples;
  for (int i = 0; i < kSteps * kSteps * kSteps; ++i) {
    const glm::vec3 share =
        glm::vec3(glm::ivec3(i, i / kSteps, i / (kSteps * kSteps)) % kSteps) / static_cast<float>(kSteps - 1);
    samples.emplace_back(share * share, 1);
  }
  transform(samples);
  Digest digest;
  for (const glm::vec4& sample : samples) {
    for (int channel = 0; channel < 3; ++channel) digest.add(std::round(sample[channel] * 1024));
  }
  return digest.hex();
}

}  // namespace pleinair
