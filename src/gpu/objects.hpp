#pragma once

#include <glad/gl.h>

#include <cstddef>
#include <glm/glm.hpp>
#include <list>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace pleinair {

/// Owns one GL name. Move-only.
class GlName {
 public:
  using Deleter = void (*)(GLuint);

  GlName() = default;
  GlName(GLuint name, Deleter deleter) : name_(name), deleter_(deleter) {}
  GlName(GlName&& other) noexcept : name_(std::exchange(other.name_, 0)), deleter_(other.deleter_) {}
  GlName& operator=(GlName&& other) noexcept {
    std::swap(name_, other.name_);
    std::swap(deleter_, other.deleter_);
    return *this;
  }
  ~GlName() {
    if (name_ != 0) deleter_(name_);
  }

  [[nodiscard]] GLuint get() const { return name_; }

 private:
  GLuint name_ = 0;
  Deleter deleter_ = nullptr;
};

class Fence {
 public:
  /// After all the commands so far.
  Fence();
  /// A GPU that has failed is a DeviceError.
  void wait() const;
  [[nodiscard]] bool has_passed() const;

 private:
  std::unique_ptr<__GLsync, void (*)(GLsync)> sync_;
};

/// Main memory that the GPU copies into. Once a later Fence has passed, any thread may read it.
class MappedBuffer {
 public:
  [[nodiscard]] std::span<const std::byte> bytes() const { return bytes_; }

 private:
  friend class Buffer;
  friend class Texture;
  void resize(std::size_t bytes);

  GlName name_;
  std::span<const std::byte> bytes_;
};

class Buffer {
 public:
  explicit Buffer(std::string_view label, GLenum usage = GL_DYNAMIC_DRAW);

  /// Grows it to at least this size. Growing drops the contents.
  void reserve(std::size_t bytes);
  /// Gives it other storage, since earlier commands may still read the old. NVIDIA's driver does not see to that for a
  /// storage block: given new data of the same size, it overwrites what a waiting dispatch has yet to read.
  void upload(std::span<const std::byte> bytes);
  /// Leaves that to the driver, which is faster. Only for a block of uniforms.
  void overwrite(std::span<const std::byte> bytes);
  template <class Item>
  void upload(const std::vector<Item>& items) {
    upload(std::as_bytes(std::span(items)));
  }
  template <class Value>
  void upload_value(const Value& value) {
    upload(std::as_bytes(std::span(&value, 1)));
  }
  void clear(std::size_t bytes);
  void copy_to(MappedBuffer& target, std::size_t bytes) const;
  void read(std::span<std::byte> bytes) const;

  void bind(GLenum target) const { glBindBuffer(target, name_->get()); }
  void bind_uniforms(int binding) const {
    glBindBufferBase(GL_UNIFORM_BUFFER, static_cast<GLuint>(binding), name_->get());
  }
  void bind_storage(int binding) const {
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, static_cast<GLuint>(binding), name_->get());
  }

 private:
  friend class BufferTexture;
  friend class VertexArray;

  /// Storage that it has left, and the end of the commands that read that.
  struct Retired {
    GlName name;
    Fence read_until;
  };

  /// Vertex arrays follow it from one storage to the next.
  std::shared_ptr<GlName> name_;
  std::string label_;
  GLenum usage_;
  std::size_t capacity_ = 0;
  std::list<Retired> retired_;
};

struct TextureShape {
  GLenum format = GL_RGBA16F;
  glm::ivec2 size{1};
  /// Above 0 for an array texture.
  int layers = 0;
  /// Above 0 for a multisampled one.
  int samples = 0;
  bool mipmapped = false;
  GLint filter = GL_NEAREST;
  GLint wrap = GL_CLAMP_TO_EDGE;
};

class Texture {
 public:
  Texture() = default;
  /// A size past the device's limits, or too little memory, is a DeviceError.
  Texture(std::string_view label, const TextureShape& shape);

  [[nodiscard]] explicit operator bool() const { return name_.get() != 0; }
  [[nodiscard]] const TextureShape& shape() const { return shape_; }

  /// Fills `count` whole layers, and then the mipmaps.
  void upload(GLenum channels, GLenum type, const void* data, int layer = 0, int count = 1) const;
  void clear(GLenum channels, GLenum type, const void* texel) const {
    glClearTexImage(name_.get(), 0, channels, type, texel);
  }
  void wrap(GLint across, GLint down) const;
  /// The target has the same shape.
  void copy_to(const Texture& target) const;
  /// Starts a copy into a buffer, bottom row first, without waiting for it.
  void read_into(MappedBuffer& buffer, GLenum type, std::size_t bytes) const;

  void bind(int unit) const { glBindTextureUnit(static_cast<GLuint>(unit), name_.get()); }
  void bind_as_image(int unit) const;

 private:
  friend class Framebuffer;
  GlName name_;
  TextureShape shape_;
};

/// Shows a buffer to shaders as a row of texels.
class BufferTexture {
 public:
  explicit BufferTexture(GLenum format);

  /// Until the buffer next grows or is uploaded to.
  void show(const Buffer& buffer) const { glTextureBuffer(name_.get(), format_, buffer.name_->get()); }
  void bind(int unit) const { glBindTextureUnit(static_cast<GLuint>(unit), name_.get()); }

 private:
  GlName name_;
  GLenum format_;
};

class Framebuffer {
 public:
  Framebuffer() = default;
  /// A null colour leaves that output unattached. The textures must stay where they are.
  Framebuffer(std::string_view label, const std::vector<const Texture*>& colors, const Texture* depth = nullptr);

  [[nodiscard]] const std::vector<const Texture*>& colors() const { return colors_; }

  /// Draws go here.
  void bind() const;
  /// Before a compute shader reads what was drawn.
  static void unbind();
  void clear_color(int index, glm::vec4 value) const;
  void clear_depth(float value) const;

 private:
  GlName name_;
  std::vector<const Texture*> colors_;
};

class VertexArray {
 public:
  /// With no attributes.
  VertexArray();
  /// One record of `vectors` vec4s an instance, which become attributes 0 and up.
  VertexArray(const Buffer& instances, int vectors);
  /// The same with uvec4s, one record a vertex.
  VertexArray(const Buffer& vertices, int vectors, const Buffer& indices);

  void bind() const;

 private:
  GlName name_;
  std::shared_ptr<const GlName> records_;
  std::shared_ptr<const GlName> indices_;
  GLsizei stride_ = 0;
};

/// The GPU's clock when it reaches this point among the commands.
class Timestamp {
 public:
  Timestamp();
  [[nodiscard]] double ms() const;

 private:
  GlName name_;
};

int gl_limit(GLenum name);

}  // namespace pleinair
