#include "paint/painter.hpp"

#include <numeric>

#include "core/interrupt.hpp"
#include "paint/shadows.hpp"
#include "paint/view_uniforms.hpp"

namespace pleinair {
namespace {

const std::vector<GLenum> kOneColor = {GL_RGBA16F};

bool any_reserves(const Subjects& subjects) {
  return std::ranges::any_of(subjects, [](const auto& subject) { return subject->reserves(); });
}

bool one_has_masses(const Subjects& subjects) {
  const auto count = std::ranges::count_if(subjects, [](const auto& subject) { return subject->has_masses(); });
  precondition(count <= 1, "one subject at most with masses");
  return count == 1;
}

/// The tally covers this many pictures, each of this area.
void read_tally(const glsl::Tally& tally, double pictures, double area, FrameStats& stats) {
  if (tally.broken_line != 0)
    throw std::logic_error(fmt::format("what a shader expects on its line {} does not hold", tally.broken_line));
  if (tally.overflows > 0)
    throw DeviceError(
        "the frame has more strokes or ink than there is room for; use larger strokes or a narrower lens");
  stats.counts["strokes"] = std::round(tally.strokes / pictures);
  stats.counts["overdraw"] = (tally.area_wraps * 0x1p32 + tally.area) * glsl::kTallyArea / area / pictures;
}

}  // namespace

std::size_t FrameLayout::bytes() const {
  constexpr std::size_t kHalves = 8, kFloats = 16;
  std::array<std::size_t, kAovSheets> sheets{};
  for (const Aov& aov : aovs) {
    if (aov.kind != Aov::Kind::Mattes) sheets.at(aov.sheet) = aov.geometric() ? kFloats : kHalves;
  }
  const std::size_t pixel = std::reduce(sheets.begin(), sheets.end()) + kHalves * (1 + cuts * (complete ? 2 : 1)) +
                            (has_kind(aovs, Aov::Kind::Mattes) ? glsl::kRankSheets * kFloats : 0);
  return pixel * static_cast<std::size_t>(pixels.x) * static_cast<std::size_t>(pixels.y);
}

Painter::Painter(const Context& context, const Subjects& subjects, const BrushAtlas& brushes, const FrameLayout& layout,
                 bool timed)
    : timed_(timed),
      software_(context.device().software),
      layout_(layout),
      gpu_(context),
      canvas_("canvas", layout.pixels, {GL_RGBA16F, GL_RGBA16F}),
      picture_("picture", layout.pixels, kOneColor),
      bodies_(gpu_, subjects_, layout.pixels, canvas_[0], canvas_[1],
              {.reserving = any_reserves(subjects),
               .massing = one_has_masses(subjects),
               .bodiless = std::ranges::any_of(subjects, &Subject::fills_canvas)}),
      paint_(gpu_, brushes),
      ink_(gpu_, paint_, layout.pixels),
      finish_(gpu_),
      cuts_(gpu_, bodies_, paint_, ink_, finish_, layout.pixels, std::ranges::any_of(subjects, &Subject::has_holes)),
      cards_(gpu_, context, brushes) {
  gpu_.add_source("paint/sun.glsl", sun_visibility_shader(subjects));
  gpu_.share({{"TallyStorage", &tally_}});
  for (const auto& subject : subjects) subjects_.push_back(subject->open(gpu_));
  if (any_reserves(subjects)) mirrors_.emplace(gpu_, subjects_, paint_, finish_, cards_, layout.pixels);
  std::vector<Aov> on_sheets = layout.aovs;
  std::erase_if(on_sheets, [](const Aov& aov) { return aov.kind == Aov::Kind::Mattes; });
  if (!on_sheets.empty()) aovs_.emplace(gpu_, bodies_, paint_, layout.pixels, on_sheets);
  if (has_kind(layout.aovs, Aov::Kind::Mattes) || has_kind(layout.aovs, Aov::Kind::Shadow))
    mattes_.emplace(MattePass::Passes{gpu_, subjects_, bodies_, paint_, ink_, cards_}, labels_of(subjects),
                    layout.pixels);
  while (nearer_.size() < layout.cuts) nearer_.emplace_back("plate", layout.pixels, kOneColor);
  while (layout.complete && beyond_.size() < layout.cuts)
    beyond_.emplace_back("picture past a cut", layout.pixels, kOneColor);
}

void Painter::paint_picture(const Exposure& exposure, const FrameRequest& request, const Canvas& target,
                            std::span<const Canvas> plates, BodyPass::ForAovs wanted) {
  precondition(exposure.plans.size() == subjects_.size(), "a plan for each subject");
  throw_if_interrupted();
  const Look& look = exposure.look;
  const glsl::ViewBlock view = view_uniforms(exposure, request, layout_.pixels);
  const auto lap = [&](const char* step) { timer_.lap(exposure.view.near_cut ? "plates" : step); };
  gpu_.share({uniforms("ViewUniforms", view), uniforms<glsl::LookBlock>("LookUniforms", look)});
  for (std::size_t i = 0; i < subjects_.size(); ++i) subjects_[i]->load(exposure.plans[i].details);
  lap("upload");
  for (const auto& subject : subjects_) subject->prepare_shadow();
  lap("bake");
  bodies_.draw(view, wanted);
  for (const auto& subject : subjects_) subject->prime_canvas(canvas_.target());
  Framebuffer::unbind();
  lap("ground");
  strokes_ = place_all_strokes(subjects_);
  lap("place");
  paint_.paint(strokes_, canvas_);
  lap("paint");

  const Painted painted{canvas_, strokes_, look};
  inked_ = nullptr;
  if (painted.is_inked()) {
    ink_.trace(subjects_);
    inked_ = &ink_.draw(cut_uniforms(no_cut()), strokes_.standing);
    lap("ink");
  }
  finish_.finish({canvas_[0], canvas_[0], canvas_[1], inked_}, look, subjects_, target);
  cuts_.cut_holes(painted, no_cut(), target);
  lap("finish");

  for (std::size_t i = 0; i < plates.size(); ++i) cuts_.paint_nearer(painted, exposure.cuts.at(i), plates[i]);
  insert_cards(exposure, target, plates);
  if (!plates.empty() || !exposure.cards.empty()) timer_.lap("plates");
}

void Painter::insert_cards(const Exposure& exposure, const Canvas& target, std::span<const Canvas> plates) {
  const std::optional<glsl::Cut>& near_cut = exposure.view.near_cut;
  for (const Card& card : exposure.cards) {
    const bool stands = card.depth > 0;
    const float kept = !near_cut ? 1 : (stands ? glsl::thing_beyond(*near_cut, card.stand) : 0);
    if (kept <= 0) continue;
    const Scissor around = scissor_around(card, exposure.view, layout_.pixels);
    const Texture* nearer = stands ? &cuts_.paint_before({canvas_, strokes_, exposure.look}, card) : nullptr;
    cards_.insert(card, kept, nearer, target);
    for (std::size_t i = 0; i < plates.size(); ++i) {
      const glsl::Cut& cut = exposure.cuts[i];
      const bool is_before = static_cast<float>(card.depth) < cut.depth || (!stands && layout_.complete);
      const float before = stands && layout_.complete ? glsl::thing_before(cut, card.stand) : (is_before ? 1 : 0);
      cards_.insert(card, kept * before, nearer, plates[i]);
    }
  }
}

void Painter::paint_aovs(const Exposure& exposure, const Duty& duty) {
  const bool ranks = duty.mattes > 0 && has_kind(layout_.aovs, Aov::Kind::Mattes);
  const bool shades = duty.aovs && has_kind(layout_.aovs, Aov::Kind::Shadow);
  if (ranks || shades) present(mattes_).survey();
  if (ranks) present(mattes_).rank({canvas_, strokes_, exposure.look}, exposure, duty.mattes, duty.first);
  const Texture* shadow = shades ? &present(mattes_).draw_shadow(strokes_) : nullptr;
  if (duty.aovs) present(aovs_).draw(strokes_.standing, canvas_[1], inked_, shadow);
  if (ranks || duty.aovs) timer_.lap("aovs");
}

void Painter::paint_exposure(const Exposure& exposure, const FrameRequest& request, const Duty& duty) {
  precondition(exposure.cuts.size() == nearer_.size() && exposure.beyond.size() == beyond_.size(),
               "the cuts of its layout");
  gpu_.set_pigments(exposure.look.medium.pigment_count > 0);
  paint_.prepare(exposure.look, view_uniforms(exposure, request, layout_.pixels).pixel);
  if (mirrors_) {
    mirrors_->paint(exposure, request);
    timer_.lap("mirror");
  }
  const std::span<const Canvas> plates = std::span(nearer_).first(duty.plates ? nearer_.size() : 0);
  const auto ending_at = [&](std::size_t cut) { return plates.subspan(cut, cut < plates.size() ? 1 : 0); };
  paint_picture(exposure, request, picture_, layout_.complete ? ending_at(0) : plates,
                duty.aovs ? present(aovs_).wanted_of_bodies() : BodyPass::ForAovs());
  paint_aovs(exposure, duty);
  for (std::size_t i = 0; duty.plates && i < beyond_.size(); ++i)
    paint_picture(exposure.beyond[i], request, beyond_[i], ending_at(i + 1), {});
}

void Painter::paint_blurred(const FrameRequest& request) {
  std::vector<Canvas*> pictures = {&picture_};
  for (std::vector<Canvas>* plates : {&nearer_, &beyond_}) {
    for (Canvas& plate : *plates) pictures.push_back(&plate);
  }
  const float weight = 1.0F / static_cast<float>(request.shutter.size());
  for (const Exposure& exposure : request.shutter) {
    const bool first = &exposure == request.shutter.data();
    paint_exposure(exposure, request, {.aovs = false, .mattes = weight, .first = first, .plates = true});
    for (Canvas* picture : pictures) picture->add_to_sum(gpu_, weight, first);
  }
  for (Canvas* picture : pictures) picture->take_sum(gpu_);
}

void Painter::start_readback(const FrameRequest& request, std::size_t pictures) {
  if (const auto spare = std::ranges::find(collected_, false, &Readback::is_lent); spare != collected_.end())
    in_flight_.splice(in_flight_.end(), collected_, spare);
  else
    in_flight_.emplace_back();
  Readback& readback = in_flight_.back();
  readback.count("draw_calls", gpu_.take_call_count());
  readback.fetch<glsl::Tally>(tally_,
                              [pictures, area = request.now.view.area()](const glsl::Tally& tally, FrameStats& stats) {
                                read_tally(tally, static_cast<double>(pictures), area, stats);
                              });
  for (std::size_t i = 0; i < subjects_.size(); ++i) subjects_[i]->report(request.now.plans[i].details, readback);

  Readback::Sources sources{.picture = &picture_[0]};
  for (const Canvas& plate : nearer_) sources.nearer.push_back(&plate[0]);
  for (const Canvas& plate : beyond_) sources.beyond.push_back(&plate[0]);
  for (std::size_t i = 0; has_kind(layout_.aovs, Aov::Kind::Mattes) && i < glsl::kRankSheets; ++i)
    sources.ranks.at(i) = &present(mattes_).ranks()[i];
  for (std::size_t i = 0; aovs_ && i < kAovSheets; ++i) sources.sheets.at(i) = &aovs_->sheets()[i];
  readback.start(sources, std::move(timer_));
}

void Painter::paint_frame(const FrameRequest& request) {
  cards_.prepare(request.now);
  for (const Exposure& exposure : request.shutter) cards_.prepare(exposure);
  const glm::ivec2 guard = guard_band(layout_.pixels);
  glViewport(-guard.x, -guard.y, layout_.pixels.x + 2 * guard.x, layout_.pixels.y + 2 * guard.y);
  tally_.clear(sizeof(glsl::Tally));
  gpu_.set_round(request.now.view.station.has_value());

  const bool blurs = !request.shutter.empty();
  if (!blurs || aovs_)
    paint_exposure(request.now, request,
                   {.aovs = aovs_.has_value(), .mattes = blurs ? 0.0F : 1.0F, .first = true, .plates = !blurs});
  if (blurs) paint_blurred(request);
}

void Painter::rehearse(const Context& context, const Subjects& subjects, const BrushAtlas& brushes, FrameLayout layout,
                       const FrameRequest& request) {
  // No program depends on the size. The painter is dropped, since its caches think that they were filled.
  layout.pixels = glm::ivec2(glsl::kPixelTileSide);
  Painter painter(context, subjects, brushes, layout, false);
  painter.gpu_.rehearse();
  painter.paint_frame(request);
}

void Painter::submit(const FrameRequest& request) {
  timer_ = PassTimer(timed_, software_);
  paint_frame(request);
  start_readback(request, request.shutter.size() + (request.shutter.empty() || aovs_ ? 1 : 0));
  check_gl("drawing a frame");
}

RenderedFrame Painter::collect() {
  precondition(!in_flight_.empty(), "a submitted frame");
  collected_.splice(collected_.end(), in_flight_, in_flight_.begin());
  return collected_.back().take();
}

void Painter::prefetch(const FrameRequest& coming, const FrameRequest& current) {
  for (std::size_t i = 0; i < subjects_.size(); ++i)
    subjects_[i]->prefetch(coming.now.plans.at(i).details, current.now.plans.at(i).details);
}

}  // namespace pleinair
