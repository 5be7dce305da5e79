#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/error.hpp"
#include "core/precondition.hpp"
#include "gpu/context.hpp"
#include "gpu/inputs.hpp"
#include "shared/paint.h"

namespace pleinair {

enum class Blend : std::uint8_t {
  Replace,
  /// Premultiplied.
  Over,
  Under,
  Add,
  /// The source's second output says how much of the target is covered.
  Holdout,
  /// By the share given to set_blend.
  Mix,
  Max,
  Min
};

/// What all passes share: programs, their inputs, and every draw and dispatch.
class GpuState {
 public:
  explicit GpuState(const Context& context);

  /// Compiles on first use, and binds what the shaders name: `own`, which holds until the next call, or what is shared.
  /// Empty defines are dropped.
  void use(const std::vector<std::string>& shaders, const Inputs& own, std::vector<std::string> defines = {});
  /// For all later shaders.
  void share(const Inputs& inputs) { binder_.share(inputs); }
  /// A shader file that is written at run time, by its path below shaders/.
  void add_source(const std::string& name, std::string text) { sources_[name] = std::move(text); }

  /// While it is set, all shaders are given the define ROUND.
  void set_round(bool round) { round_ = round; }
  /// And PIGMENTS.
  void set_pigments(bool pigments) { pigments_ = pigments; }

  static void set_blend(Blend blend, float share = 0);

  /// One triangle over the bound target.
  void fill_screen();
  /// Whose shader fetches its own vertices.
  void draw_triangles(std::size_t first_vertex, std::size_t vertices);
  /// A strip for each row of a grid.
  void draw_grid(glm::ivec2 cells);
  /// The triangles that a glsl::Counts asks for, whose shader fetches its own vertices.
  void draw_counted(const Buffer& counts);
  /// A rectangle for each record that it counts.
  void draw_counted(const VertexArray& records, const Buffer& counts);
  /// With the reversed depth test, and front faces only.
  void draw_mesh(const VertexArray& vertices, std::size_t indices);
  /// The same with both faces, for a run of the indices, and any number of times.
  void draw_copies(const VertexArray& vertices, std::size_t first_index, std::size_t indices, int copies);
  /// While it is set, meshes show both faces, and their shaders cut them by gl_ClipDistance.
  void set_mirrored(bool mirrored) { mirrored_ = mirrored; }
  /// Later commands see all that it wrote.
  void dispatch(std::size_t groups, std::size_t rows = 1);
  /// From a buffer that starts with the command.
  void dispatch_counted(const Buffer& counts);

  /// How many records of this size a shader can address in one buffer or its texture, with room for the buffer to grow.
  [[nodiscard]] std::size_t most_records(std::size_t bytes) const {
    return static_cast<std::size_t>(most_storage_bytes_) / 9 * 8 / bytes;
  }

  /// The same for records that a counted dispatch gives a thread each.
  [[nodiscard]] std::size_t most_dispatched(std::size_t bytes) const {
    return std::min(most_records(bytes), static_cast<std::size_t>(most_groups_.x) * glsl::kGroupSize);
  }

  /// Draws and dispatches since the last call.
  int take_call_count() { return std::exchange(calls_, 0); }

 private:
  void begin_call();
  void draw_indirect(GLenum mode, const VertexArray& vertices, const Buffer& counts);

  const Context& context_;
  /// Set by $PLEINAIR_CHECK_GL, as all tests do.
  bool checks_;
  Binder binder_{checks_};
  ShaderSources sources_;
  VertexArray no_attributes_;
  bool mirrored_ = false;
  bool round_ = false;
  bool pigments_ = false;
  int calls_ = 0;
  glm::ivec2 most_groups_{0};
  GLint64 most_storage_bytes_ = 0;
};

/// While one lives, draws go to another rectangle of their target than the picture's.
class Viewport {
 public:
  Viewport(glm::ivec2 corner, glm::ivec2 size) {
    glGetIntegerv(GL_VIEWPORT, &usual_.x);
    glViewport(corner.x, corner.y, size.x, size.y);
  }
  ~Viewport() { glViewport(usual_.x, usual_.y, usual_.z, usual_.w); }
  Viewport(const Viewport&) = delete;
  Viewport& operator=(const Viewport&) = delete;

 private:
  glm::ivec4 usual_{0};
};

/// While one lives, draws and clears change only one rectangle of their target.
class Scissor {
 public:
  Scissor(glm::ivec2 corner, glm::ivec2 size) {
    glScissor(corner.x, corner.y, size.x, size.y);
    glEnable(GL_SCISSOR_TEST);
  }
  ~Scissor() { glDisable(GL_SCISSOR_TEST); }
  Scissor(const Scissor&) = delete;
  Scissor& operator=(const Scissor&) = delete;
};

inline std::size_t groups_for(std::size_t invocations) {
  return (invocations + glsl::kGroupSize - 1) / glsl::kGroupSize;
}

}  // namespace pleinair
