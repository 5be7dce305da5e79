#include "gpu/objects.hpp"

#include <algorithm>
#include <bit>

#include "core/error.hpp"
#include "core/interrupt.hpp"
#include "core/math.hpp"
#include "gpu/context.hpp"

namespace pleinair {
namespace {

constexpr GLuint kVectorBytes = sizeof(glm::vec4);

void set_label(GLenum kind, const GlName& name, std::string_view label) {
  glObjectLabel(kind, name.get(), static_cast<GLsizei>(label.size()), label.data());
}

template <class Create>
GlName create(Create make, GlName::Deleter deleter) {
  GLuint name = 0;
  make(1, &name);
  return {name, deleter};
}

GlName create_buffer() {
  return create(glCreateBuffers, [](GLuint name) { glDeleteBuffers(1, &name); });
}

GlName create_texture(GLenum target) {
  GLuint name = 0;
  glCreateTextures(target, 1, &name);
  return {name, [](GLuint gone) { glDeleteTextures(1, &gone); }};
}

// A GPU's new memory holds anything, where a software driver's is mostly 0. Under the checks it gets a value that could
// be real, since a shader's comparisons would pass over a NaN.
constexpr float kLitter = 0.37F;

void litter(GLuint texture, GLenum format) {
  const glm::vec4 value(kLitter);
  const bool integers = format == GL_R32UI || format == GL_RG32UI || format == GL_RGBA32UI;
  const GLenum floats = format == GL_DEPTH_COMPONENT32F ? GL_DEPTH_COMPONENT : GL_RGBA;
  glClearTexImage(texture, 0, integers ? GL_RGBA_INTEGER : floats, integers ? GL_UNSIGNED_INT : GL_FLOAT, &value);
}

GLenum target_of(const TextureShape& shape) {
  if (shape.samples > 0) return GL_TEXTURE_2D_MULTISAMPLE;
  return shape.layers > 0 ? GL_TEXTURE_2D_ARRAY : GL_TEXTURE_2D;
}

}  // namespace

int gl_limit(GLenum name) {
  GLint value = 0;
  glGetIntegerv(name, &value);
  return value;
}

void MappedBuffer::resize(std::size_t bytes) {
  if (bytes == bytes_.size()) return;
  constexpr GLbitfield kAccess = GL_MAP_READ_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
  const auto size = static_cast<GLsizeiptr>(bytes);
  name_ = create_buffer();
  glNamedBufferStorage(name_.get(), size, nullptr, kAccess | GL_CLIENT_STORAGE_BIT);
  const void* memory = glMapNamedBufferRange(name_.get(), 0, size, kAccess);
  check_gl("making room to read a frame back");
  bytes_ = {static_cast<const std::byte*>(memory), bytes};
}

Buffer::Buffer(std::string_view label, GLenum usage)
    : name_(std::make_shared<GlName>(create_buffer())), label_(label), usage_(usage) {
  set_label(GL_BUFFER, *name_, label);
  reserve(256);  // an empty buffer cannot be bound as storage
}

void Buffer::reserve(std::size_t bytes) {
  if (bytes <= capacity_) return;
  capacity_ = ceil_div(bytes + bytes / 8, sizeof kLitter) * sizeof kLitter;
  glNamedBufferData(name_->get(), static_cast<GLsizeiptr>(capacity_), nullptr, usage_);
  if (checks_gl()) glClearNamedBufferData(name_->get(), GL_R32F, GL_RED, GL_FLOAT, &kLitter);
}

void Buffer::overwrite(std::span<const std::byte> bytes) {
  capacity_ = bytes.size();
  glNamedBufferData(name_->get(), std::ssize(bytes), bytes.data(), usage_);
}

void Buffer::upload(std::span<const std::byte> bytes) {
  if (bytes.empty()) return;
  retired_.push_back({std::move(*name_), Fence()});
  if (retired_.front().read_until.has_passed()) {
    *name_ = std::move(retired_.front().name);
    retired_.pop_front();
  } else {
    *name_ = create_buffer();
    set_label(GL_BUFFER, *name_, label_);
  }
  overwrite(bytes);
}

void Buffer::clear(std::size_t bytes) {
  reserve(bytes);
  glClearNamedBufferSubData(name_->get(), GL_R32UI, 0, static_cast<GLsizeiptr>(bytes), GL_RED_INTEGER, GL_UNSIGNED_INT,
                            nullptr);
}

void Buffer::copy_to(MappedBuffer& target, std::size_t bytes) const {
  target.resize(bytes);
  glCopyNamedBufferSubData(name_->get(), target.name_.get(), 0, 0, static_cast<GLsizeiptr>(bytes));
}

void Buffer::read(std::span<std::byte> bytes) const {
  glGetNamedBufferSubData(name_->get(), 0, std::ssize(bytes), bytes.data());
}

Texture::Texture(std::string_view label, const TextureShape& shape) : shape_(shape) {
  const int side = std::max(shape.size.x, shape.size.y);
  if (const int most = gl_limit(GL_MAX_TEXTURE_SIZE); side > most) {
    throw DeviceError("the {} needs {}x{} pixels, and this device allows {} a side; make it smaller", label,
                      shape.size.x, shape.size.y, most);
  }
  name_ = create_texture(target_of(shape));
  const GLuint name = name_.get();
  set_label(GL_TEXTURE, name_, label);
  if (shape.samples > 0) {
    glTextureStorage2DMultisample(name, shape.samples, shape.format, shape.size.x, shape.size.y, GL_TRUE);
  } else {
    const int levels = shape.mipmapped ? static_cast<int>(std::bit_width(static_cast<unsigned>(side))) : 1;
    if (shape.layers > 0)
      glTextureStorage3D(name, levels, shape.format, shape.size.x, shape.size.y, shape.layers);
    else
      glTextureStorage2D(name, levels, shape.format, shape.size.x, shape.size.y);
    glTextureParameteri(name, GL_TEXTURE_MIN_FILTER, shape.mipmapped ? GL_LINEAR_MIPMAP_LINEAR : shape.filter);
    glTextureParameteri(name, GL_TEXTURE_MAG_FILTER, shape.filter);
    glTextureParameteri(name, GL_TEXTURE_WRAP_S, shape.wrap);
    glTextureParameteri(name, GL_TEXTURE_WRAP_T, shape.wrap);
  }
  if (checks_gl()) litter(name, shape.format);
  check_gl(fmt::format("making the {}", label));
}

void Texture::upload(GLenum channels, GLenum type, const void* data, int layer, int count) const {
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  if (shape_.layers > 0)
    glTextureSubImage3D(name_.get(), 0, 0, 0, layer, shape_.size.x, shape_.size.y, count, channels, type, data);
  else
    glTextureSubImage2D(name_.get(), 0, 0, 0, shape_.size.x, shape_.size.y, channels, type, data);
  if (shape_.mipmapped) glGenerateTextureMipmap(name_.get());
}

void Texture::wrap(GLint across, GLint down) const {
  glTextureParameteri(name_.get(), GL_TEXTURE_WRAP_S, across);
  glTextureParameteri(name_.get(), GL_TEXTURE_WRAP_T, down);
}

void Texture::copy_to(const Texture& target) const {
  glCopyImageSubData(name_.get(), GL_TEXTURE_2D, 0, 0, 0, 0, target.name_.get(), GL_TEXTURE_2D, 0, 0, 0, 0,
                     shape_.size.x, shape_.size.y, 1);
}

void Texture::read_into(MappedBuffer& buffer, GLenum type, std::size_t bytes) const {
  buffer.resize(bytes);
  glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer.name_.get());
  glGetTextureImage(name_.get(), 0, GL_RGBA, type, static_cast<GLsizei>(std::min<std::size_t>(bytes, INT32_MAX)),
                    nullptr);
  glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
}

void Texture::bind_as_image(int unit) const {
  glBindImageTexture(static_cast<GLuint>(unit), name_.get(), 0, shape_.layers > 0 ? GL_TRUE : GL_FALSE, 0,
                     GL_READ_WRITE, shape_.format);
}

BufferTexture::BufferTexture(GLenum format) : name_(create_texture(GL_TEXTURE_BUFFER)), format_(format) {}

Framebuffer::Framebuffer(std::string_view label, const std::vector<const Texture*>& colors, const Texture* depth)
    : name_(create(glCreateFramebuffers, [](GLuint name) { glDeleteFramebuffers(1, &name); })), colors_(colors) {
  set_label(GL_FRAMEBUFFER, name_, label);
  std::vector<GLenum> outputs;
  for (const Texture* color : colors) {
    const GLenum attachment = GL_COLOR_ATTACHMENT0 + static_cast<GLenum>(outputs.size());
    outputs.push_back(color == nullptr ? GL_NONE : attachment);
    if (color != nullptr) glNamedFramebufferTexture(name_.get(), attachment, color->name_.get(), 0);
  }
  if (depth != nullptr) glNamedFramebufferTexture(name_.get(), GL_DEPTH_ATTACHMENT, depth->name_.get(), 0);
  glNamedFramebufferDrawBuffers(name_.get(), static_cast<GLsizei>(outputs.size()), outputs.data());
  if (const GLenum status = glCheckNamedFramebufferStatus(name_.get(), GL_DRAW_FRAMEBUFFER);
      status != GL_FRAMEBUFFER_COMPLETE) {
    throw DeviceError("this device cannot draw to the {} (status 0x{:x}); update the driver, or try --device cpu",
                      label, status);
  }
}

void Framebuffer::bind() const { glBindFramebuffer(GL_DRAW_FRAMEBUFFER, name_.get()); }

void Framebuffer::unbind() { glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0); }

void Framebuffer::clear_color(int index, glm::vec4 value) const {
  glClearNamedFramebufferfv(name_.get(), GL_COLOR, index, &value.x);
}

void Framebuffer::clear_depth(float value) const { glClearNamedFramebufferfv(name_.get(), GL_DEPTH, 0, &value); }

VertexArray::VertexArray() : name_(create(glCreateVertexArrays, [](GLuint name) { glDeleteVertexArrays(1, &name); })) {}

VertexArray::VertexArray(const Buffer& instances, int vectors) : VertexArray() {
  records_ = instances.name_;
  stride_ = vectors * static_cast<GLsizei>(kVectorBytes);
  glVertexArrayBindingDivisor(name_.get(), 0, 1);
  for (GLuint attribute = 0; std::cmp_less(attribute, vectors); ++attribute) {
    glEnableVertexArrayAttrib(name_.get(), attribute);
    glVertexArrayAttribFormat(name_.get(), attribute, 4, GL_FLOAT, GL_FALSE, attribute * kVectorBytes);
    glVertexArrayAttribBinding(name_.get(), attribute, 0);
  }
}

VertexArray::VertexArray(const Buffer& vertices, int vectors, const Buffer& indices) : VertexArray(vertices, vectors) {
  glVertexArrayBindingDivisor(name_.get(), 0, 0);
  for (GLuint attribute = 0; std::cmp_less(attribute, vectors); ++attribute) {
    glVertexArrayAttribIFormat(name_.get(), attribute, 4, GL_UNSIGNED_INT, attribute * kVectorBytes);
  }
  indices_ = indices.name_;
}

void VertexArray::bind() const {
  if (records_) glVertexArrayVertexBuffer(name_.get(), 0, records_->get(), 0, stride_);
  if (indices_) glVertexArrayElementBuffer(name_.get(), indices_->get());
  glBindVertexArray(name_.get());
}

Fence::Fence() : sync_(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0), [](GLsync sync) { glDeleteSync(sync); }) {}

bool Fence::has_passed() const {
  GLint status = GL_UNSIGNALED;
  glGetSynciv(sync_.get(), GL_SYNC_STATUS, 1, nullptr, &status);
  return status == GL_SIGNALED;
}

void Fence::wait() const {
  constexpr GLuint64 kPatienceNs = 100'000'000;
  GLenum state = GL_TIMEOUT_EXPIRED;
  while (state == GL_TIMEOUT_EXPIRED) {
    state = glClientWaitSync(sync_.get(), GL_SYNC_FLUSH_COMMANDS_BIT, kPatienceNs);
    check_gl("drawing a frame");
    throw_if_interrupted();
  }
}

Timestamp::Timestamp() {
  GLuint name = 0;
  glCreateQueries(GL_TIMESTAMP, 1, &name);
  name_ = {name, [](GLuint gone) { glDeleteQueries(1, &gone); }};
  glQueryCounter(name, GL_TIMESTAMP);
}

double Timestamp::ms() const {
  GLuint64 nanoseconds = 0;
  glGetQueryObjectui64v(name_.get(), GL_QUERY_RESULT, &nanoseconds);
  return static_cast<double>(nanoseconds) / 1e6;
}

}  // namespace pleinair
