#pragma once

#include <string>
#include <vector>

#include "gpu/objects.hpp"

namespace pleinair {

/// Linked shaders. A failure to compile is a DeviceError that names the file and line.
class Program {
 public:
  struct Stage {
    /// Its extension, .vert, .frag or .comp, gives the kind.
    std::string name;
    /// May include embedded files by their path below shaders/.
    std::string text;
  };

  Program(const std::vector<Stage>& stages, const std::vector<std::string>& defines);

  /// From embedded files, named by their path below shaders/.
  static Program load(const std::vector<std::string>& names, const std::vector<std::string>& defines = {});

  void use() const { glUseProgram(name_.get()); }

  /// The size that GL gives a uniform block, or 0 if the program has none of that name.
  [[nodiscard]] std::size_t block_bytes(const char* block) const;

 private:
  GlName name_;
};

}  // namespace pleinair
