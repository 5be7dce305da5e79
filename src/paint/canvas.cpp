#include "paint/canvas.hpp"

namespace pleinair {
namespace {

void copy_weighted(GpuState& gpu, const Texture& source, const Target& target, float weight = 1) {
  gpu.fill(target, "paint/accumulate.frag",
           {{}, {{"source", &source}, uniforms("AccumulateUniforms", glsl::AccumulateBlock{.weight = weight})}});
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

const Framebuffer& Canvas::target_of(std::size_t layer) {
  return single_targets_.try_emplace(layer, "one layer", std::vector{&(*this)[layer]}).first->second;
}

void Canvas::add_to_sum(GpuState& gpu, float weight, bool first) {
  for (std::size_t i = 0; i < layers_.size(); ++i) {
    if (sums_.size() == i) sums_.emplace_back("sum", layers_[i].shape().size, std::vector<GLenum>{GL_RGBA32F});
    copy_weighted(gpu, layers_[i], {sums_[i].target(), first ? Blend::Replace : Blend::Add}, weight);
  }
}

void Canvas::take_sum(GpuState& gpu) {
  for (std::size_t i = 0; i < layers_.size(); ++i) copy_weighted(gpu, sums_[i][0], {target_of(i)});
}

void Canvas::cross_fade(GpuState& gpu, const std::vector<float>& weights,
                        const std::function<void(std::size_t, const Framebuffer&)>& draw) {
  precondition(!weights.empty(), "a weight");
  std::vector<GLenum> formats;
  formats.reserve(layers_.size());
  for (const Texture& layer : layers_) formats.push_back(layer ? layer.shape().format : GL_NONE);
  for (std::size_t index = 1; index < weights.size(); ++index) {
    if (copies_.size() < index) copies_.emplace_back("cross-fade", pixels_, formats);
    for (std::size_t i = 0; i < layers_.size(); ++i) {
      if (!layers_[i]) continue;
      // A GPU makes its own copies with the few cores that draw.
      if (gpu.computes_pixels())
        copy_weighted(gpu, layers_[i], {copies_[index - 1].target_of(i)});
      else
        layers_[i].copy_to(copies_[index - 1][i]);
    }
  }
  draw(0, target_);
  float total = weights.front();
  for (std::size_t index = 1; index < weights.size(); ++index) {
    const Canvas& copy = copies_[index - 1];
    draw(index, copy.target());
    total += weights[index];
    for (std::size_t i = 0; i < layers_.size(); ++i) {
      if (layers_[i]) copy_weighted(gpu, copy[i], {target_of(i), Blend::Mix, weights[index] / total});
    }
  }
}

}  // namespace pleinair
