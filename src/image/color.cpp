#include "image/color.hpp"

#include <OpenColorIO/OpenColorIO.h>

#include <cstdlib>
#include <optional>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "image/picture_file.hpp"

namespace pleinair {
namespace {

namespace ocio = OCIO_NAMESPACE;

std::optional<glm::mat3> built_in_linear_space(const std::string& name) {
  const std::string word = lower_case(name);
  if (word == "linear" || word == "lin_rec709") return glm::mat3(1);
  if (word == "acescg") return from_rec709(kAp1);
  if (word == "aces2065-1") return from_rec709(kAp0);
  return std::nullopt;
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
    if (!nearly_equal(exr_from_linear_, matrix_of(transform, 0.2F))) {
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

ColorTransform ColorPipeline::decoder(const Setting& space, const ColorTransform& automatic) const {
  const std::string name = lower_case(space.text());
  if (name == "auto") return automatic;
  if (name == "srgb") return srgb_decoder();
  const auto matrix = built_in_linear_space(name);
  return matrix ? matrix_decoder(glm::inverse(*matrix)) : config_->convert(space, true);
}

Grid<glm::vec4> ColorPipeline::read_picture(const std::filesystem::path& file, const Setting& keys,
                                            const std::string& keys_name) const {
  StoredPicture picture = read_stored_picture(file, picture_keys(keys, keys_name), limits::kImageSide);
  for_each_cell(picture.pixels.size(), [&](int x, int y) {
    if (const glm::vec4 pixel = picture.pixels(x, y); glm::any(glm::isnan(pixel)) || glm::any(glm::isinf(pixel))) {
      throw InputError(
          "{}: it holds a NaN or an infinite value, at {}, {} from the top left; clamp it and export it again, or mend "
          "it with `oiiotool --fixnan box3`",
          file.string(), picture.origin.x + x, picture.origin.y + y);
    }
  });
  decoder(keys["color_space"], picture.encoding.decoder)(picture.pixels.cells());
  for (glm::vec4& pixel : picture.pixels.cells()) {
    const bool glows = picture.encoding.premultiplied && pixel.a == 0;
    if (!glows) pixel = {glm::vec3(pixel) * pixel.a, pixel.a};
  }
  return std::move(picture).framed();
}

Primaries ColorPipeline::exr_chromaticities() const {
  for (const Primaries& known : {kRec709, kAp1, kAp0}) {
    if (nearly_equal(exr_from_linear_, from_rec709(known))) return known;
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
