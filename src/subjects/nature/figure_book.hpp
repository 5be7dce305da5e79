#pragma once

#include "subjects/nature/figures/figure.hpp"

namespace pleinair {

struct IndexRange {
  std::uint32_t first = 0;
  std::uint32_t count = 0;
};

/// The figures of all a scene's kinds, laid end to end for the GPU.
class FigureBook {
 public:
  explicit FigureBook(const Kinds& kinds);

  /// Where one figure lies in the book.
  class Page {
   public:
    /// All that may be there at a detail.
    [[nodiscard]] IndexRange marks(FigurePart part, float detail) const {
      return marks_[step_of(detail)][static_cast<std::size_t>(part)];
    }
    [[nodiscard]] IndexRange masses(float detail) const { return masses_[step_of(detail)]; }
    [[nodiscard]] IndexRange blots() const { return blots_; }

   private:
    friend class FigureBook;
    static constexpr float kLeastDetail = -2;
    static constexpr float kStep = 0.125F;
    static constexpr std::size_t kSteps = 96;

    static std::size_t step_of(float detail) {
      return static_cast<std::size_t>(std::clamp((detail - kLeastDetail) / kStep, 0.0F, kSteps - 1.0F));
    }

    std::array<std::array<IndexRange, kFigureParts>, kSteps> marks_;
    std::array<IndexRange, kSteps> masses_;
    IndexRange blots_;
  };

  [[nodiscard]] const Page& page(int kind, std::uint32_t identity) const {
    return pages_[static_cast<std::size_t>(kind) * kFiguresOfKind + (identity >> 8U) % kFiguresOfKind];
  }

  [[nodiscard]] const std::vector<glsl::Mark>& marks() const { return marks_; }
  [[nodiscard]] const std::vector<glsl::Mass>& masses() const { return masses_; }
  [[nodiscard]] const std::vector<glsl::Blot>& blots() const { return blots_; }

 private:
  static constexpr std::size_t kFiguresOfKind = 6;

  void add(const Figure& figure);

  std::vector<Page> pages_;
  std::vector<glsl::Mark> marks_;
  std::vector<glsl::Mass> masses_;
  std::vector<glsl::Blot> blots_;
};

}  // namespace pleinair
