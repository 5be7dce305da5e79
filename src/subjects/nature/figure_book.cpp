#include "subjects/nature/figure_book.hpp"

namespace pleinair {

FigureBook::FigureBook(const Kinds& kinds) {
  for (const Kind& kind : kinds.all()) {
    // By the kind's own numbers, so that its figures stay when another kind joins the scene.
    const auto seed = static_cast<std::uint32_t>(kind.parts * 64 + static_cast<int>(kind.form) * 8);
    for (std::uint32_t i = 0; i < kFiguresOfKind; ++i) add(draw_figure(kind, seed + i));
  }
}

void FigureBook::add(const Figure& figure) {
  Page& page = pages_.emplace_back();
  for (std::size_t part = 0; part < kFigureParts; ++part) {
    for (const glsl::Mark& mark : figure.marks.at(part)) {
      const auto index = static_cast<std::uint32_t>(marks_.size());
      marks_.push_back(mark);
      for (std::size_t step = Page::step_of(mark.comes); step <= Page::step_of(mark.goes); ++step) {
        IndexRange& range = page.marks_.at(step).at(part);
        if (range.count == 0) range.first = index;
        range.count = index + 1 - range.first;
      }
    }
  }
  page.masses_.fill({static_cast<std::uint32_t>(masses_.size()), 0});
  for (const glsl::Mass& mass : figure.masses) {
    masses_.push_back(mass);
    for (std::size_t step = Page::step_of(mass.comes); step < Page::kSteps; ++step) ++page.masses_.at(step).count;
  }
  page.blots_ = {static_cast<std::uint32_t>(blots_.size()), static_cast<std::uint32_t>(figure.blots.size())};
  blots_.insert(blots_.end(), figure.blots.begin(), figure.blots.end());
}

}  // namespace pleinair
