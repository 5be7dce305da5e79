#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "gpu/objects.hpp"

namespace pleinair {

/// Shader files by their path below shaders/. They win over embedded ones.
using ShaderSources = std::map<std::string, std::string>;

/// Linked shaders. A failure to compile is a DeviceError that names the file and line.
class Program {
 public:
  /// Something that the shaders read or write. They name no binding points; each gets one when they are linked.
  struct Resource {
    enum class Kind : std::uint8_t { Sampler, Image, Uniforms, Storage };

    std::string name;
    Kind kind = Kind::Sampler;
    int binding = 0;
    /// The size that GL gives a block.
    std::size_t bytes = 0;
  };

  /// A .vert and a .frag, or one shader alone, which is then a compute shader. The driver may go on compiling them on
  /// threads of its own.
  Program(const std::vector<std::string>& shaders, const std::vector<std::string>& defines,
          const ShaderSources& sources);

  /// Waits for the driver. It comes before any of the calls below.
  void finish();

  void use() const { glUseProgram(name_.get()); }

  [[nodiscard]] const std::string& label() const { return label_; }
  [[nodiscard]] const std::vector<Resource>& resources() const { return resources_; }

 private:
  /// Until the program is finished.
  struct Stage {
    GlName shader;
    /// By the numbers that the driver's messages give them.
    std::vector<std::string> files;
  };

  void assign_units();
  void assign_blocks(Resource::Kind kind);

  GlName name_;
  std::string label_;
  std::vector<Stage> stages_;
  std::vector<Resource> resources_;
};

/// Of a uniform.
inline bool is_image_type(GLint type) {
  return type >= GL_IMAGE_1D && type <= GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_ARRAY;
}

}  // namespace pleinair
