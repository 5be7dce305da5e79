#pragma once

#include "paint/card_pass.hpp"
#include "paint/cut_pass.hpp"

namespace pleinair {

/// Paints a picture's labels and shadows as its colours were painted, for the mattes and the shadow AOV.
class MattePass {
 public:
  struct Passes {
    GpuState& gpu;
    const AllPasses& subjects;
    BodyPass& bodies;
    PaintPass& paint;
    InkPass& ink;
    CardPass& cards;
  };

  MattePass(const Passes& passes, LabelBook labels, glm::ivec2 pixels);

  /// The two calls below need it, for each picture.
  void survey();
  const Texture& draw_shadow(const PlacedStrokes& strokes);
  /// Adds a picture with this weight to the ranks. The `first` of a frame replaces them.
  void rank(const Painted& picture, const Exposure& exposure, float weight, bool first);

  [[nodiscard]] const Canvas& ranks() const { return present(ranks_); }

 private:
  /// Those that may show.
  [[nodiscard]] std::vector<int> labels_in(const Exposure& exposure) const;
  [[nodiscard]] Input batch_from(int first_label) const;
  [[nodiscard]] Inputs bodies() const;
  void paint_batch(const Painted& picture, const glsl::Cut& cut, Canvas& target, int backdrop);
  void cover(int label, Blend blend, const Variant& variant, const Canvas& target);
  void insert(const Painted& picture, const Card& card, const Canvas& target);
  Canvas& sheets(std::optional<Canvas>& canvas) const;

  Passes with_;
  LabelBook labels_;
  glm::ivec2 pixels_;
  glsl::MatteBlock batch_{};
  /// The first label of the subject that is surveyed.
  int surveyed_ = 0;
  Canvas survey_;
  std::optional<Canvas> shadow_;
  std::optional<Canvas> whole_;
  std::optional<Canvas> before_card_;
  std::optional<Canvas> ranks_;
  std::optional<Canvas> earlier_ranks_;
};

}  // namespace pleinair
