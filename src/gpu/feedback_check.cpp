#include "gpu/feedback_check.hpp"

#include <array>
#include <set>

#include "core/error.hpp"
#include "gpu/program.hpp"

namespace pleinair {
namespace {

std::set<GLint> attached_textures(GLuint framebuffer) {
  std::vector<GLenum> points = {GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT};
  for (int i = 0; i < gl_limit(GL_MAX_COLOR_ATTACHMENTS); ++i)
    points.push_back(GL_COLOR_ATTACHMENT0 + static_cast<GLenum>(i));
  std::set<GLint> textures;
  for (const GLenum point : points) {
    GLint value = GL_NONE;
    glGetNamedFramebufferAttachmentParameteriv(framebuffer, point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, &value);
    if (value != GL_TEXTURE) continue;
    glGetNamedFramebufferAttachmentParameteriv(framebuffer, point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, &value);
    textures.insert(value);
  }
  return textures;
}

/// What to ask of a unit, to learn the texture that a uniform of this type reaches.
GLenum binding_for(GLint type) {
  if (is_image_type(type)) return GL_IMAGE_BINDING_NAME;
  switch (type) {
    case GL_SAMPLER_2D:
    case GL_SAMPLER_2D_SHADOW:
    case GL_UNSIGNED_INT_SAMPLER_2D:
      return GL_TEXTURE_BINDING_2D;
    case GL_SAMPLER_2D_ARRAY:
    case GL_UNSIGNED_INT_SAMPLER_2D_ARRAY:
      return GL_TEXTURE_BINDING_2D_ARRAY;
    case GL_SAMPLER_2D_MULTISAMPLE:
      return GL_TEXTURE_BINDING_2D_MULTISAMPLE;
    case GL_SAMPLER_BUFFER:
    case GL_INT_SAMPLER_BUFFER:
    case GL_UNSIGNED_INT_SAMPLER_BUFFER:
      return GL_TEXTURE_BINDING_BUFFER;
    default:
      throw std::logic_error(fmt::format("the feedback check does not know uniforms of type 0x{:x}", type));
  }
}

std::string label_of(GLenum kind, GLint name) {
  std::array<char, 128> label{};
  glGetObjectLabel(kind, static_cast<GLuint>(name), label.size(), nullptr, label.data());
  return label.data();
}

}  // namespace

void check_no_feedback() {
  const GLint framebuffer = gl_limit(GL_DRAW_FRAMEBUFFER_BINDING);
  if (framebuffer == 0) return;
  const std::set<GLint> attached = attached_textures(static_cast<GLuint>(framebuffer));
  const GLint in_use = gl_limit(GL_CURRENT_PROGRAM);
  const auto program = static_cast<GLuint>(in_use);
  GLint uniforms = 0;
  glGetProgramInterfaceiv(program, GL_UNIFORM, GL_ACTIVE_RESOURCES, &uniforms);
  for (GLuint index = 0; std::cmp_less(index, uniforms); ++index) {
    constexpr std::array<GLenum, 3> kAsked = {GL_LOCATION, GL_TYPE, GL_ARRAY_SIZE};
    std::array<GLint, 3> answers{};
    glGetProgramResourceiv(program, GL_UNIFORM, index, kAsked.size(), kAsked.data(), answers.size(), nullptr,
                           answers.data());
    const auto [location, type, elements] = answers;
    // The members of blocks have no location.
    for (GLint element = 0; location >= 0 && element < elements; ++element) {
      GLint unit = 0;
      GLint texture = 0;
      glGetUniformiv(program, location + element, &unit);
      glGetIntegeri_v(binding_for(type), static_cast<GLuint>(unit), &texture);
      if (!attached.contains(texture)) continue;
      throw std::logic_error(fmt::format("{} reaches the {} while it is attached to the bound framebuffer, the {}",
                                         label_of(GL_PROGRAM, in_use), label_of(GL_TEXTURE, texture),
                                         label_of(GL_FRAMEBUFFER, framebuffer)));
    }
  }
}

}  // namespace pleinair
