#include "paint/canvas.hpp"

namespace pleinair {
namespace {

void copy_weighted(GpuState& gpu, const Texture& source, const Framebuffer& target, float weight) {
  target.bind();
  gpu.use({"paint/screen.vert", "paint/accumulate.frag"},
          {{"source", &source}, uniforms("AccumulateUniforms", glsl::AccumulateBlock{.weight = weight})});
  gpu.fill_screen();
}

}  // namespace

Canvas::Canvas(std::string_view label, glm::ivec2 pixels, const std::vector<GLenum>& formats, GLint filter)
    : pixels_(pixels) {
  std::vector<const Texture*> attached;
  layers_.reserve(formats.size());
  for (const GLenum format : formats) {
    layers_.push_back(format == GL_NONE ? Texture()
                                        : Texture(label, {.format = format, .size = pixels, .filter = filter}));
    attached.push_back(format == GL_NONE ? nullptr : &layers_.back());
  }
  target_ = Framebuffer(label, attached);
}

void Canvas::add_to_sum(GpuState& gpu, float weight, bool first) {
  GpuState::set_blend(first ? Blend::Replace : Blend::Add);
  for (std::size_t i = 0; i < layers_.size(); ++i) {
    if (sums_.size() == i) sums_.emplace_back("sum", layers_[i].shape().size, std::vector<GLenum>{GL_RGBA32F});
    copy_weighted(gpu, layers_[i], sums_[i].target(), weight);
  }
}

void Canvas::take_sum(GpuState& gpu) {
  GpuState::set_blend(Blend::Replace);
  for (std::size_t i = 0; i < layers_.size(); ++i)
    copy_weighted(gpu, sums_[i][0], Framebuffer("average", {&layers_[i]}), 1);
}

void Canvas::cross_fade(GpuState& gpu, const std::vector<float>& weights,
                        const std::function<void(std::size_t)>& draw) {
  precondition(!weights.empty(), "a weight");
  std::vector<GLenum> formats;
  formats.reserve(layers_.size());
  for (const Texture& layer : layers_) formats.push_back(layer ? layer.shape().format : GL_NONE);
  for (std::size_t index = 1; index < weights.size(); ++index) {
    if (copies_.size() < index) copies_.emplace_back("cross-fade", pixels_, formats);
    for (std::size_t i = 0; i < layers_.size(); ++i) {
      if (layers_[i]) layers_[i].copy_to(copies_[index - 1][i]);
    }
  }
  target_.bind();
  draw(0);
  float total = weights.front();
  for (std::size_t index = 1; index < weights.size(); ++index) {
    const Canvas& copy = copies_[index - 1];
    copy.target().bind();
    draw(index);
    total += weights[index];
    GpuState::set_blend(Blend::Mix, weights[index] / total);
    for (std::size_t i = 0; i < layers_.size(); ++i) {
      if (layers_[i]) copy_weighted(gpu, copy[i], Framebuffer("cross-fade", {&layers_[i]}), 1);
    }
  }
  target_.bind();
}

}  // namespace pleinair
