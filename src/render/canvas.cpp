#include "render/canvas.hpp"

namespace pleinair {
namespace {

void copy_weighted(GpuState& gpu, const Texture& source, const Framebuffer& target, float weight, Blend blend) {
  target.bind();
  source.bind(glsl::kInputUnit);
  gpu.set_pass({.weight = weight});
  GpuState::set_blend(blend);
  gpu.use({"screen.vert", "accumulate.frag"});
  gpu.fill_screen();
}

}  // namespace

Canvas::Canvas(std::string_view label, glm::ivec2 pixels, const std::vector<GLenum>& formats) {
  std::vector<const Texture*> attached;
  layers_.reserve(formats.size());
  for (const GLenum format : formats) {
    layers_.push_back(format == GL_NONE ? Texture() : Texture(label, {.format = format, .size = pixels}));
    attached.push_back(format == GL_NONE ? nullptr : &layers_.back());
  }
  target_ = Framebuffer(label, attached);
}

void Canvas::add_to_sum(GpuState& gpu, float weight, bool first) {
  for (std::size_t i = 0; i < layers_.size(); ++i) {
    if (sums_.size() == i) sums_.emplace_back("sum", layers_[i].shape().size, std::vector<GLenum>{GL_RGBA32F});
    copy_weighted(gpu, layers_[i], sums_[i].target(), weight, first ? Blend::Replace : Blend::Add);
  }
}

void Canvas::take_sum(GpuState& gpu) {
  for (std::size_t i = 0; i < layers_.size(); ++i)
    copy_weighted(gpu, sums_[i][0], Framebuffer("average", {&layers_[i]}), 1, Blend::Replace);
}

void Canvas::average(GpuState& gpu, const std::vector<float>& weights, const std::function<void(std::size_t)>& draw) {
  for (std::size_t i = 0; i < weights.size(); ++i) {
    draw(i);
    if (weights.size() > 1) add_to_sum(gpu, weights[i], i == 0);
  }
  if (weights.size() > 1) take_sum(gpu);
}

}  // namespace pleinair
