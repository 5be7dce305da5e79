#include "paint/painter.hpp"

#include <limits>

#include "core/interrupt.hpp"
#include "paint/shadows.hpp"
#include "paint/view_uniforms.hpp"

namespace pleinair {
namespace {

const std::vector<GLenum> kOneColor = {GL_RGBA16F};

Input cut_at(double depth) { return uniforms("CutUniforms", glsl::CutBlock{.depth = static_cast<float>(depth)}); }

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

Painter::Painter(const Context& context, const Subjects& subjects, const BrushAtlas& brushes, const FrameLayout& layout,
                 bool timed)
    : easel_(context, brushes),
      timed_(timed),
      software_(context.device().software),
      has_holes_(std::ranges::any_of(subjects, [](const auto& subject) { return subject->has_holes(); })),
      pixels_(layout.pixels),
      gpu_(context),
      canvas_("canvas", pixels_, {GL_RGBA16F, GL_RGBA16F}),
      picture_("picture", pixels_, kOneColor),
      bodies_(gpu_, subjects_, pixels_, canvas_[0], canvas_[1],
              {.reserving = any_reserves(subjects),
               .massing = one_has_masses(subjects),
               .bodiless = std::ranges::any_of(subjects, &Subject::fills_canvas)}),
      paint_(gpu_, brushes),
      ink_(gpu_, paint_, pixels_),
      finish_(gpu_) {
  gpu_.add_source("paint/sun.glsl", sun_visibility_shader(subjects));
  gpu_.share({{"TallyStorage", &tally_}});
  for (const auto& subject : subjects) subjects_.push_back(subject->open(gpu_));
  if (any_reserves(subjects)) mirrors_.emplace(gpu_, subjects_, paint_, finish_, pixels_);
  if (!layout.aovs.empty()) aovs_.emplace(gpu_, bodies_, paint_, pixels_, layout.aovs);
  while (nearer_.size() < layout.cuts) nearer_.emplace_back("plate", pixels_, kOneColor);
}

void Painter::paint_strokes() {
  const PlacedStrokes placed = place_all_strokes(subjects_);
  strokes_ = placed.standing;
  timer_.lap("place");
  paint_.paint(placed, canvas_);
  timer_.lap("paint");
}

void Painter::paint_picture(const Exposure& exposure, const FrameRequest& request) {
  precondition(exposure.plans.size() == subjects_.size(), "a plan for each subject");
  precondition(exposure.cuts.size() == nearer_.size(), "the cuts of its layout");
  throw_if_interrupted();
  const Look& look = exposure.look;
  const glsl::ViewBlock view = view_uniforms(exposure, request, pixels_);
  paint_.prepare(look, view.pixel);
  if (mirrors_) {
    mirrors_->paint(exposure, request);
    timer_.lap("mirror");
  }
  gpu_.share({uniforms("ViewUniforms", view), uniforms<glsl::LookBlock>("LookUniforms", look)});
  for (std::size_t i = 0; i < subjects_.size(); ++i) subjects_[i]->load(exposure.plans[i].details);
  timer_.lap("upload");
  for (const auto& subject : subjects_) subject->prepare_shadow();
  timer_.lap("bake");
  bodies_.draw(view.depth_tile);
  canvas_.target().bind();
  GpuState::set_blend(Blend::Replace);
  for (const auto& subject : subjects_) subject->prime_canvas();
  Framebuffer::unbind();
  timer_.lap("ground");
  paint_strokes();

  inked_ = nullptr;
  if (look.ink.opacity > 0) {
    ink_.trace(subjects_);
    inked_ = &ink_.draw(cut_at(std::numeric_limits<float>::max()), strokes_);
    timer_.lap("ink");
  }
  finish_.finish({canvas_[0], canvas_[0], canvas_[1], inked_}, look, subjects_, picture_);
  cut_holes(std::numeric_limits<float>::max(), picture_);
  timer_.lap("finish");

  for (std::size_t i = 0; i < exposure.cuts.size(); ++i) paint_nearer_than(exposure.cuts[i], look, nearer_[i]);
  insert_cards(exposure);
  if (!exposure.cuts.empty() || !exposure.cards.empty()) timer_.lap("plates");
}

void Painter::paint_nearer_than(double depth, const Look& look, const Canvas& target) {
  if (!cut_paint_) cut_paint_.emplace("plate's paint", pixels_, kOneColor);
  Canvas& paint = *cut_paint_;
  const Input cut = cut_at(depth);
  bodies_.draw_cut(cut, paint.target());
  paint_.paint(strokes_, paint, {"CUT", Blend::Holdout, {cut}});
  finish_.finish({paint[0], canvas_[0], canvas_[1], inked_ != nullptr ? &ink_.draw(cut, strokes_) : nullptr}, look, {},
                 target);
  cut_holes(depth, target);
}

void Painter::cut_holes(double nearer_than, const Canvas& target) {
  if (!has_holes_) return;
  if (!cut_paint_) cut_paint_.emplace("plate's paint", pixels_, kOneColor);
  Canvas& holes = *cut_paint_;
  bodies_.draw_holes(cut_at(nearer_than), holes.target());
  // All strokes are past this cut, so each only covers.
  paint_.paint(strokes_, holes, {"CUT", Blend::Holdout, {cut_at(-glsl::kEmptyDepth)}});
  target.target().bind();
  for (const bool limits : {false, true}) {
    GpuState::set_blend(limits ? Blend::Min : Blend::Add);
    gpu_.use({"paint/screen.vert", "paint/holes.frag"}, {{"hole_map", &holes[0]}}, {limits ? "LIMIT" : ""});
    gpu_.fill_screen();
  }
}

void Painter::insert_cards(const Exposure& exposure) {
  std::vector<Card> cards = exposure.cards;
  std::ranges::stable_sort(cards, std::greater(), &Card::depth);
  for (Card& card : cards) {
    if (card.painting) card.picture = easel_.picture_of(card.painting);
    const Texture* nearer = nullptr;
    if (card.depth > 0) {
      const Canvas& before =
          before_card_ ? *before_card_ : before_card_.emplace("paint before a drawing", pixels_, kOneColor);
      paint_nearer_than(card.depth, exposure.look, before);
      nearer = &before[0];
    }
    finish_.insert(card, nearer, picture_);
    for (std::size_t i = 0; i < exposure.cuts.size(); ++i) {
      if (card.depth < exposure.cuts[i]) finish_.insert(card, nearer, nearer_[i]);
    }
  }
}

void Painter::paint_blurred(const FrameRequest& request) {
  const float weight = 1.0F / static_cast<float>(request.shutter.size());
  for (const Exposure& exposure : request.shutter) {
    const bool first = &exposure == request.shutter.data();
    paint_picture(exposure, request);
    picture_.add_to_sum(gpu_, weight, first);
    for (Canvas& plate : nearer_) plate.add_to_sum(gpu_, weight, first);
  }
  picture_.take_sum(gpu_);
  for (Canvas& plate : nearer_) plate.take_sum(gpu_);
}

void Painter::start_readback(const FrameRequest& request, std::size_t pictures) {
  if (spare_.empty()) spare_.emplace_back();
  Readback& readback = in_flight_.emplace_back(std::move(spare_.back()));
  spare_.pop_back();
  readback.count("draw_calls", gpu_.take_call_count());
  readback.fetch<glsl::Tally>(tally_,
                              [pictures, area = request.now.view.area()](const glsl::Tally& tally, FrameStats& stats) {
                                read_tally(tally, static_cast<double>(pictures), area, stats);
                              });
  for (std::size_t i = 0; i < subjects_.size(); ++i) subjects_[i]->report(request.now.plans[i].details, readback);

  Readback::Sources sources{.picture = &picture_[0]};
  for (const Canvas& plate : nearer_) sources.nearer.push_back(&plate[0]);
  for (std::size_t i = 0; aovs_ && i < kAovSheets; ++i) sources.sheets.at(i) = &aovs_->sheets()[i];
  readback.start(sources, std::move(timer_));
}

void Painter::paint_cards(const Exposure& exposure) {
  for (const Card& card : exposure.cards) {
    if (card.painting) easel_.picture_of(card.painting);
  }
}

void Painter::submit(const FrameRequest& request) {
  timer_ = PassTimer(timed_, software_);
  // First, since the easel has a viewport and inputs of its own.
  paint_cards(request.now);
  for (const Exposure& exposure : request.shutter) paint_cards(exposure);
  const glm::ivec2 guard = guard_band(pixels_);
  glViewport(-guard.x, -guard.y, pixels_.x + 2 * guard.x, pixels_.y + 2 * guard.y);
  tally_.clear(sizeof(glsl::Tally));
  gpu_.set_round(request.now.view.station.has_value());

  const bool sharp = request.shutter.empty() || aovs_;
  if (sharp) paint_picture(request.now, request);
  if (aovs_) {
    aovs_->draw(strokes_, canvas_[1], inked_);
    timer_.lap("aovs");
  }
  if (!request.shutter.empty()) paint_blurred(request);
  start_readback(request, request.shutter.size() + (sharp ? 1 : 0));
  check_gl("drawing a frame");
}

void Painter::collect(RenderedFrame& frame) {
  precondition(!in_flight_.empty(), "a submitted frame");
  spare_.push_back(std::move(in_flight_.front()));
  in_flight_.pop_front();
  spare_.back().take(frame);
}

void Painter::prefetch(const FrameRequest& coming, const FrameRequest& current) {
  for (std::size_t i = 0; i < subjects_.size(); ++i)
    subjects_[i]->prefetch(coming.now.plans.at(i).details, current.now.plans.at(i).details);
}

}  // namespace pleinair
