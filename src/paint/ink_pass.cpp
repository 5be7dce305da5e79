#include "paint/ink_pass.hpp"

namespace pleinair {

void InkPass::trace(const AllPasses& subjects) {
  lines_.clear();
  for (const auto& subject : subjects) {
    if (const InkLines* lines = subject->trace_ink()) lines_.push_back(lines);
  }
}

const Texture& InkPass::draw(const Input& cut, const StrokeLists& strokes) {
  if (!canvas_) canvas_.emplace("ink", pixels_, std::vector<GLenum>{GL_RG16F});
  gpu_.clear(canvas_->target(), glm::vec4(0));
  GpuState::set_blend(Blend::Max);
  gpu_.use({"paint/ink/ink.vert", "paint/ink/ink.frag"}, {cut});
  for (const InkLines* lines : lines_) gpu_.draw_counted(lines->records, lines->counts);
  for (const StrokeList* list : strokes) {
    if (list->manner().covers_ink) paint_.paint_once(*list, canvas_->target(), {"ERASE", Blend::Over, {}});
  }
  return (*canvas_)[0];
}

}  // namespace pleinair
