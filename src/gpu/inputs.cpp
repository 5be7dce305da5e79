#include "gpu/inputs.hpp"

#include <algorithm>

#include "core/error.hpp"
#include "core/math.hpp"

namespace pleinair {

Inputs operator+(Inputs first, const Inputs& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

void Binder::upload_if_uniforms(const Input& input) {
  if (const auto* bytes = std::get_if<std::vector<std::byte>>(&input.value))
    uniform_buffers_.try_emplace(input.name, input.name).first->second.overwrite(*bytes);
}

void Binder::share(const Inputs& inputs) {
  for (const Input& input : inputs) {
    upload_if_uniforms(input);
    shared_.insert_or_assign(input.name, input);
  }
}

const Buffer& Binder::buffer_for(const Program::Resource& resource, const Input& input) const {
  const auto* bytes = std::get_if<std::vector<std::byte>>(&input.value);
  if (bytes == nullptr) return *std::get<const Buffer*>(input.value);
  // Drivers differ on whether the padding at its end counts.
  if (bytes->size() != ceil_div(resource.bytes, sizeof(glm::vec4)) * sizeof(glm::vec4)) {
    throw DeviceError("the driver lays out {} in {} bytes, not {}; update it, or try --device cpu", resource.name,
                      resource.bytes, bytes->size());
  }
  return uniform_buffers_.at(input.name);
}

void Binder::bind(const Program::Resource& resource, const Input& input) const {
  switch (resource.kind) {
    case Program::Resource::Kind::Sampler:
      if (const auto* texels = std::get_if<const BufferTexture*>(&input.value))
        (*texels)->bind(resource.binding);
      else
        std::get<const Texture*>(input.value)->bind(resource.binding);
      break;
    case Program::Resource::Kind::Image:
      std::get<const Texture*>(input.value)->bind_as_image(resource.binding);
      break;
    case Program::Resource::Kind::Storage:
      buffer_for(resource, input).bind_storage(resource.binding);
      break;
    case Program::Resource::Kind::Uniforms:
      buffer_for(resource, input).bind_uniforms(resource.binding);
  }
}

void Binder::bind(const Program& program, const Inputs& own) {
  for (const Program::Resource& resource : program.resources()) {
    const auto given = std::ranges::find(own, resource.name, &Input::name);
    const auto shared = shared_.find(resource.name);
    if (given != own.end() && shared != shared_.end())
      throw std::logic_error(
          fmt::format("{} is given its own {}, which is shared; rename one", program.label(), resource.name));
    if (given != own.end()) {
      upload_if_uniforms(*given);
      bind(resource, *given);
    } else if (shared != shared_.end()) {
      bind(resource, shared->second);
    } else if (strict_) {
      throw std::logic_error(fmt::format("{} was not given its {}", program.label(), resource.name));
    }
  }
}

}  // namespace pleinair
