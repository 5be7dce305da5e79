#pragma once

#include "paint/canvas.hpp"
#include "paint/masses_pass.hpp"
#include "paint/subject.hpp"

namespace pleinair {

inline Input cut_uniforms(const glsl::Cut& cut) { return uniforms("CutUniforms", cut); }

/// One that slices things, as it does loose paint.
inline glsl::Cut plain_cut(double depth) { return {.about = {}, .depth = static_cast<float>(depth), .band = 0}; }

/// Past all paint.
inline glsl::Cut no_cut() { return plain_cut(100.0 * glsl::kEmptyDepth); }

/// The subjects' bodies, drawn with four samples a pixel: the underpainting, and the depth that hides strokes.
class BodyPass {
 public:
  struct Kind {
    /// It also keeps the share of each pixel that is reserved.
    bool reserving = false;
    /// It leaves one subject's color to that subject's masses_shader.
    bool massing = false;
    /// It cuts off all below the view's mirror, and shows what is left from both sides.
    bool mirrored = false;
    /// There are none, and a subject fills the canvas itself.
    bool bodiless = false;
  };

  /// What AOVs will want of a picture's bodies.
  struct ForAovs {
    bool depth = false;
    bool albedo = false;
    bool normal_or_mist = false;

    [[nodiscard]] bool carries() const { return albedo || normal_or_mist; }
  };

  BodyPass(GpuState& gpu, const AllPasses& subjects, glm::ivec2 pixels, const Texture& color, const Texture& relief,
           Kind kind);

  /// Fills the canvas, and shares what shaders/paint/depth_code.glsl reads.
  void draw(const glsl::ViewBlock& view, ForAovs wanted);

  /// The part of the underpainting that is nearer than a cut.
  void draw_cut(const glsl::Cut& cut, const Canvas& target);

  /// Draws each sample's label and shadow. `inputs` has those of each subject.
  void draw_labels(const std::vector<Inputs>& inputs);
  /// What shaders/paint/body/samples.glsl reads.
  [[nodiscard]] Inputs samples() const;
  [[nodiscard]] bool has_reserve() const { return kind_.reserving; }

  /// The share of each pixel that is a hole nearer than a cut, before any strokes.
  void draw_holes(const glsl::Cut& cut, const Framebuffer& target);
  /// Into a target of three: albedo, normal and mist, as far as the last picture wanted them.
  void resolve_carried(const Framebuffer& target);
  /// Into the bound target, which has a depth buffer: the depth at each pixel's centre.
  void draw_depth();
  [[nodiscard]] bool any_moves() const;
  /// The motion of their own, where `depth` is theirs.
  void draw_motion(const Input& depth, const Framebuffer& target);

 private:
  /// They must be the same on every call that has any.
  const Framebuffer& samples_with(ForAovs wanted);
  void draw_bodies(const std::vector<std::string>& defines, const std::vector<Inputs>& inputs = {});
  void draw_tags(const std::string& variant, const std::vector<Inputs>& inputs = {});
  /// Draws the stands if the cut needs them, and returns the define that says so.
  std::string stands_for(const glsl::Cut& cut);
  void resolve(const Framebuffer& target, const Variant& variant);
  [[nodiscard]] std::vector<std::string> kind_defines() const;
  void sum_up_depth(int depth_tile);
  [[nodiscard]] Texture sampled(std::string_view label, GLenum format) const;

  GpuState& gpu_;
  const AllPasses& subjects_;
  glm::ivec2 pixels_;
  Kind kind_;
  const Texture& color_;
  /// Whether the picture is that of a complete plate, and whether its tags hold its stands.
  bool beyond_ = false;
  bool has_stands_ = false;
  Texture depth_samples_;
  Texture color_samples_;
  Texture share_samples_;
  Texture reserve_;
  Texture albedo_samples_;
  Texture normal_samples_;
  Texture hole_samples_;
  Texture tag_samples_;
  Texture depth_codes_;
  Texture depth_tiles_;
  Framebuffer samples_;
  std::optional<Framebuffer> carrying_samples_;
  Framebuffer holes_;
  Framebuffer tags_;
  Framebuffer canvas_;
  std::optional<MassesPass> masses_;
};

}  // namespace pleinair
