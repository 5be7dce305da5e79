#include "subjects/sky/image_sky.hpp"

#include <mutex>

#include "paint/view_uniforms.hpp"
#include "shared/sky.h"

namespace pleinair {
namespace {

bool wraps_around(const Picture& image) { return image.width() == 2 * image.height(); }

glsl::SkyImageBlock read_aim(const Setting& sky, const Picture& image) {
  const auto hfov = static_cast<float>(sky.number_if("hfov").value_or(wraps_around(image) ? 360 : 100));
  const bool panorama = hfov >= 180;
  const glm::vec2 size(image.size());
  Pose pose;
  pose.orient(sky["heading"].number(), sky["pitch"].number(), 0);
  glsl::SkyImageBlock aim{
      .camera = camera_uniforms(pose, pose.position),
      .span = size / size.x * (panorama ? glm::radians(hfov) : 2 * std::tan(glm::radians(hfov) / 2))};
  aim.camera.focal = panorama ? 0 : 1;
  return aim;
}

class ImageSkyPasses : public SubjectPasses {
 public:
  ImageSkyPasses(GpuState& gpu, const Picture& image)
      : gpu_(gpu), image_("sky image", {.size = image.size(), .mipmapped = true, .filter = GL_LINEAR}) {
    image_.upload(GL_RGBA, GL_FLOAT, image.cells().data());
    if (wraps_around(image)) image_.wrap(GL_REPEAT, GL_CLAMP_TO_EDGE);
  }

  void load(const std::any& plan) override { aim_ = &std::any_cast<const glsl::SkyImageBlock&>(plan); }
  const StrokeList* place_strokes() override { return nullptr; }

  bool finish_over_backdrop(const Variant& variant, const Framebuffer& target) override {
    gpu_.fill({target}, "subjects/sky/image.frag",
              variant + Variant{{}, {{"sky_image", &image_}, uniforms("SkyImageUniforms", *aim_)}});
    return true;
  }

 private:
  GpuState& gpu_;
  Texture image_;
  const glsl::SkyImageBlock* aim_ = nullptr;
};

class ImageSky : public Subject {
 public:
  explicit ImageSky(const Stage& stage)
      : keys_(stage.scene["sky"]),
        colors_(stage.colors),
        decoder_digest_(ColorPipeline::digest_of(colors_.decoder(keys_["color_space"]))) {}

  [[nodiscard]] std::vector<Label> labels() const override { return {{"sky", "sky", Label::Use::Backdrop}}; }

  [[nodiscard]] SubjectPlan plan(const Moment& moment) const override {
    return {read_aim(moment.scene["sky"], image())};
  }
  [[nodiscard]] std::unique_ptr<SubjectPasses> open(GpuState& gpu) const override {
    return std::make_unique<ImageSkyPasses>(gpu, image());
  }
  void add_to(Digest& fingerprint, double /*time*/) const override { fingerprint.add(decoder_digest_); }

 private:
  /// Read on first use, since checking frames needs only its digest.
  [[nodiscard]] const Picture& image() const {
    const std::scoped_lock lock(mutex_);
    if (image_.empty()) image_ = read_sky_image(keys_, colors_);
    return image_;
  }

  Setting keys_;
  const ColorPipeline& colors_;
  std::string decoder_digest_;
  mutable std::mutex mutex_;
  mutable Picture image_;
};

}  // namespace

Picture read_sky_image(const Setting& sky, const ColorPipeline& colors) {
  return colors.read_picture(sky["image"].text(), sky, "sky.");
}

std::unique_ptr<Subject> make_image_sky(const Stage& stage) { return std::make_unique<ImageSky>(stage); }

}  // namespace pleinair
