#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/error.hpp"
#include "core/precondition.hpp"
#include "gpu/context.hpp"
#include "gpu/inputs.hpp"
#include "shared/paint.h"
#include "shared/passes.h"

namespace pleinair {

enum class Blend : std::uint8_t {
  Replace = glsl::kReplace,
  /// Premultiplied.
  Over = glsl::kOver,
  Under = glsl::kUnder,
  Add = glsl::kAdd,
  /// The source's second output says how much of the target is covered.
  Holdout = glsl::kHoldout,
  /// By a share that is given with it.
  Mix = glsl::kMix,
  Max = glsl::kMax,
  Min = glsl::kMin
};

/// What a shader of one of the painter's passes must be used with.
struct Variant {
  std::vector<std::string> defines;
  Inputs inputs;
};

inline Variant operator+(Variant first, const Variant& second) {
  first.defines.insert(first.defines.end(), second.defines.begin(), second.defines.end());
  first.inputs.insert(first.inputs.end(), second.inputs.begin(), second.inputs.end());
  return first;
}

/// Where pixels go, and how.
struct Target {
  const Framebuffer& layers;
  Blend blend = Blend::Replace;
  /// Of Blend::Mix.
  float share = 0;
};

/// A target as shaders/paint/pixels/target.glsl takes it.
struct TiledTarget {
  Variant variant;
  glm::ivec2 tiles;
};

/// Whether compute shaders do the work of strokes and of passes over the picture. A data centre's GPU runs those on all
/// its cores, and draws on only a few. A software device is faster at drawing. $PLEINAIR_PIXELS may choose instead.
bool computes_pixels(const Device& device);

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

  /// Whether to leave idle code out of a costly shader, by a variant that may change in mid-shot. A software device
  /// runs both sides of a branch. A GPU does not, and would wait a second for each new variant.
  [[nodiscard]] bool drops_idle_code() const { return context_.device().software; }

  /// From now on, programs only begin to compile, and nothing is drawn.
  void rehearse() { rehearsing_ = true; }

  [[nodiscard]] bool computes_pixels() const { return computes_pixels_; }
  /// Like a draw, it minds a Scissor.
  static TiledTarget in_tiles(const Target& target);

  /// Runs a shader that is written on shaders/paint/pixels/screen.glsl, for each pixel of a target.
  void fill(const Target& target, const std::string& shader, const Variant& variant);
  /// Gives each pixel of a target's first layer this value, and binds the target.
  void clear(const Framebuffer& target, glm::vec4 value);
  /// Whose shader fetches its own vertices.
  void draw_triangles(std::size_t first_vertex, std::size_t vertices);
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
  /// False in a rehearsal.
  bool begin_call();
  bool begin_dispatch();
  void draw_indirect(GLenum mode, const VertexArray& vertices, const Buffer& counts);

  const Context& context_;
  bool checks_ = checks_gl();
  bool computes_pixels_;
  Binder binder_{checks_};
  ShaderSources sources_;
  VertexArray no_attributes_;
  bool rehearsing_ = false;
  bool mirrored_ = false;
  bool round_ = false;
  bool pigments_ = false;
  /// Whether a draw may still read what the next dispatch will write.
  bool drawing_ = false;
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

/// The pixels of a target of this size that a Scissor leaves.
glsl::TargetBlock within_scissor(glm::ivec2 pixels);

inline std::size_t groups_for(std::size_t invocations) {
  return (invocations + glsl::kGroupSize - 1) / glsl::kGroupSize;
}

}  // namespace pleinair
