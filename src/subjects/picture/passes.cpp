#include "subjects/picture/passes.hpp"

namespace pleinair {
namespace {

void fill(Texture& texture, std::string_view label, GLenum format, const Grid<glm::vec4>& texels) {
  if (!texture || texture.shape().size != texels.size())
    texture = Texture(label, {.format = format, .size = texels.size(), .filter = GL_LINEAR});
  texture.upload(GL_RGBA, GL_FLOAT, texels.cells().data());
}

class PicturePasses : public SubjectPasses {
 public:
  explicit PicturePasses(GpuState& gpu) : gpu_(gpu) {}

  void load(const std::any& plan) override {
    plan_ = &std::any_cast<const PicturePlan&>(plan);
    fill(ground_, "a picture's ground", GL_RGBA32F, plan_->ground);
    if (body_moves()) fill(motion_, "a picture's motion", GL_RGBA32F, plan_->motion);
  }

  void prime_canvas(const Framebuffer& canvas) override {
    fill_screen(canvas, "subjects/picture/ground.frag", {{"picture_map", &ground_}});
  }

  [[nodiscard]] bool body_moves() const override { return !plan_->motion.empty(); }
  void draw_motion(const Variant& /*variant*/, const Framebuffer& target) override {
    fill_screen(target, "subjects/picture/motion.frag", {{"picture_map", &motion_}});
  }

  const StrokeList* place_strokes() override {
    if (plan_->marks.empty()) return nullptr;
    marks_.upload(plan_->marks);
    gpu_.use({"subjects/picture/place.comp"},
             strokes_.begin_in_stored_order(plan_->marks.size(), {.clears = true}) +
                 Inputs{{"PictureMarkStorage", &marks_}, uniforms("PictureUniforms", plan_->block)});
    gpu_.dispatch(groups_for(plan_->marks.size()));
    return &strokes_;
  }

  const InkLines* trace_ink() override {
    if (plan_->outlines.empty()) return nullptr;
    ink_.hold(plan_->outlines);
    return &ink_;
  }

  bool finish_over_backdrop(const Variant& variant, const Framebuffer& target) override {
    gpu_.fill({target}, "subjects/picture/finish.frag", variant);
    return true;
  }

 private:
  void fill_screen(const Framebuffer& target, const std::string& shader, const Inputs& inputs) {
    gpu_.fill({target}, shader, {{}, inputs + Inputs{uniforms("PictureUniforms", plan_->block)}});
  }

  GpuState& gpu_;
  const PicturePlan* plan_ = nullptr;
  Texture ground_;
  Texture motion_;
  Buffer marks_{"a picture's marks"};
  StrokeList strokes_;
  InkLines ink_;
};

}  // namespace

std::unique_ptr<SubjectPasses> open_picture_passes(GpuState& gpu) { return std::make_unique<PicturePasses>(gpu); }

}  // namespace pleinair
