#pragma once

#include <variant>

#include "gpu/program.hpp"

namespace pleinair {

/// A texture, an image, a storage block or a block of uniforms, under the name that shaders give it.
struct Input {
  std::string name;
  std::variant<const Texture*, const BufferTexture*, const Buffer*, std::vector<std::byte>> value;
};

using Inputs = std::vector<Input>;

template <class Block>
Input uniforms(std::string name, const Block& block) {
  static_assert(sizeof(Block) % sizeof(glm::vec4) == 0, "end the struct with PADDING");
  const auto bytes = std::as_bytes(std::span(&block, 1));
  return {std::move(name), std::vector(bytes.begin(), bytes.end())};
}

Inputs operator+(Inputs first, const Inputs& second);

/// Gives each program what it names, so that no pass can read what another left behind.
class Binder {
 public:
  /// With `strict`, a name that nobody gave is a std::logic_error. Users get no such check, since a driver may list
  /// names that its shaders never reach.
  explicit Binder(bool strict) : strict_(strict) {}

  /// For every later program. What they point to must live as long as those use it.
  void share(const Inputs& inputs);

  /// `own` holds for this program alone.
  void bind(const Program& program, const Inputs& own);

 private:
  void upload_if_uniforms(const Input& input);
  [[nodiscard]] const Buffer& buffer_for(const Program::Resource& resource, const Input& input) const;
  void bind(const Program::Resource& resource, const Input& input) const;

  bool strict_;
  std::map<std::string, Input> shared_;
  std::map<std::string, Buffer> uniform_buffers_;
};

}  // namespace pleinair
