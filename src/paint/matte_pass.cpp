#include "paint/matte_pass.hpp"

namespace pleinair {
namespace {

Inputs sheets_of(const Canvas& batch) {
  Inputs inputs;
  for (std::size_t i = 0; i < glsl::kMatteSheets; ++i) inputs.push_back({fmt::format("sheet{}", i), &batch[i]});
  return inputs;
}

}  // namespace

MattePass::MattePass(const Passes& passes, LabelBook labels, glm::ivec2 pixels)
    : with_(passes), labels_(std::move(labels)), pixels_(pixels), survey_("survey", pixels, {GL_RGBA16F, GL_RG16F}) {
  for (const int layer : {0, 1}) survey_.target().clear_color(layer, glm::vec4(0));
}

Input MattePass::batch_from(int first_label) const {
  glsl::MatteBlock block = batch_;
  block.first = first_label;
  return uniforms("MatteUniforms", block);
}

Inputs MattePass::bodies() const {
  return with_.bodies.samples() + Inputs{{"surveyed_four", &survey_[0]}, {"surveyed_rest", &survey_[1]}};
}

Canvas& MattePass::sheets(std::optional<Canvas>& canvas) const {
  return canvas ? *canvas : canvas.emplace("mattes", pixels_, std::vector<GLenum>(glsl::kMatteSheets, GL_RGBA16F));
}

void MattePass::survey() {
  std::vector<Inputs> firsts;
  firsts.reserve(labels_.firsts.size());
  for (const int first : labels_.firsts) firsts.push_back({batch_from(first)});
  with_.bodies.draw_labels(firsts);
  for (std::size_t i = 0; i < with_.subjects.size(); ++i) {
    std::optional<PixelShader> shader = with_.subjects[i]->survey_shader();
    if (!shader) continue;
    surveyed_ = labels_.firsts[i];
    shader->variant.defines.emplace_back(with_.bodies.has_reserve() ? "RESERVE" : "");
    with_.gpu.fill({survey_.target()}, shader->file, shader->variant + Variant{{}, with_.bodies.samples()});
  }
}

const Texture& MattePass::draw_shadow(const PlacedStrokes& strokes) {
  Canvas& shadow = shadow_ ? *shadow_ : shadow_.emplace("shadow AOV", pixels_, std::vector<GLenum>{GL_R16F});
  with_.gpu.fill({shadow.target()}, "paint/mattes/bodies.frag", {{"SHADOW"}, bodies()});
  with_.paint.paint(strokes.standing, shadow, {"SHADOW", Blend::Over, {}});
  return shadow[0];
}

std::vector<int> MattePass::labels_in(const Exposure& exposure) const {
  std::vector<int> labels;
  for (std::size_t i = 0; i < exposure.plans.size(); ++i) {
    const std::optional<std::vector<int>>& listed = exposure.plans[i].labels;
    const int count = listed ? static_cast<int>(listed->size()) : labels_.firsts[i + 1] - labels_.firsts[i];
    for (int own = 0; own < count; ++own)
      labels.push_back(labels_.firsts[i] + (listed ? (*listed)[static_cast<std::size_t>(own)] : own));
  }
  labels.push_back(labels_.ink());
  return labels;
}

void MattePass::cover(int label, Blend blend, const Variant& variant, const Canvas& target) {
  with_.gpu.fill({target.target(), blend}, "paint/mattes/cover.frag", variant + Variant{{}, {batch_from(label)}});
}

void MattePass::paint_batch(const Painted& picture, const glsl::Cut& cut, Canvas& target, int backdrop) {
  with_.gpu.fill({target.target()}, "paint/mattes/bodies.frag",
                 {{}, bodies() + Inputs{cut_uniforms(cut), batch_from(surveyed_)}});
  const PlacedStrokes& strokes = picture.strokes;
  for (std::size_t i = 0; i < strokes.standing.size(); ++i) {
    const int first = labels_.firsts[strokes.owners[i]];
    if (first < labels_.firsts[strokes.owners[i] + 1])
      with_.paint.paint({strokes.standing[i]}, target, {"MATTES", Blend::Over, {cut_uniforms(cut), batch_from(first)}});
  }
  if (backdrop >= 0) cover(backdrop, Blend::Under, {}, target);
  if (picture.is_inked())
    cover(labels_.ink(), Blend::Over, {{"INK"}, {{"ink_map", &with_.ink.draw(cut_uniforms(cut), strokes.standing)}}},
          target);
}

void MattePass::insert(const Painted& picture, const Card& card, const Canvas& target) {
  Variant variant{{"DRAWING"}, with_.cards.inputs_of(card)};
  if (card.depth > 0) {
    paint_batch(picture, plain_cut(card.depth), sheets(before_card_), -1);
    variant = {{"DRAWING", "CARD"}, variant.inputs + sheets_of(sheets(before_card_))};
  }
  cover(labels_.first_for(Label::Use::Card) + card.label, Blend::Over, variant, target);
}

void MattePass::rank(const Painted& picture, const Exposure& exposure, float weight, bool first) {
  const std::vector<int> labels = labels_in(exposure);
  batch_.weight = weight;
  for (std::size_t start = 0; start < labels.size(); start += glsl::kBatchLabels) {
    std::ranges::fill(batch_.labels, glm::ivec4(-1));
    for (std::size_t i = 0; i < glsl::kBatchLabels && start + i < labels.size(); ++i)
      batch_.labels[i / 3][static_cast<int>(i % 3)] = labels[start + i];
    Canvas& whole = sheets(whole_);
    paint_batch(picture, no_cut(), whole, labels_.first_for(Label::Use::Backdrop));
    for (const Card& card : exposure.cards) {
      const Scissor around = scissor_around(card, exposure.view, pixels_);
      insert(picture, card, whole);
    }

    Inputs inputs = sheets_of(whole) + Inputs{batch_from(0)};
    const bool replaces = first && start == 0;
    if (!replaces) {
      std::swap(ranks_, earlier_ranks_);
      inputs =
          inputs + Inputs{{"first_ranks", &present(earlier_ranks_)[0]}, {"second_ranks", &present(earlier_ranks_)[1]}};
    }
    if (!ranks_) ranks_.emplace("ranks", pixels_, std::vector<GLenum>(glsl::kRankSheets, GL_RGBA32F));
    with_.gpu.fill({ranks().target()}, "paint/mattes/rank.frag", {{replaces ? "FIRST" : ""}, inputs});
  }
}

}  // namespace pleinair
