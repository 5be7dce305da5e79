#include "render/renderer.hpp"

#include <limits>

#include "core/interrupt.hpp"
#include "gpu/context.hpp"
#include "render/uniforms.hpp"

namespace pleinair {
namespace {

const std::vector<GLenum> kOneColor = {GL_RGBA16F};
constexpr float kEverything = std::numeric_limits<float>::max();

}  // namespace

Renderer::Renderer(const Context& context, const Materials& materials, bool timed)
    : materials_(materials),
      timed_(timed),
      software_(context.device().software),
      pixels_(materials.scene.image_size() + 2 * materials.scene["output"]["overscan"].integer()),
      gpu_(context),
      cache_(gpu_, materials.scene.cache_bytes("gpu_memory")),
      canvas_("canvas", pixels_, {GL_RGBA16F, GL_RGBA16F}),
      picture_("picture", pixels_, kOneColor),
      ground_(gpu_, pixels_, canvas_[0], canvas_[1]),
      place_(gpu_),
      paint_(gpu_, materials.brushes),
      ink_(gpu_, pixels_),
      finish_(gpu_, materials.sky) {
  if (const auto aovs = requested_aovs(materials.scene); !aovs.empty()) aovs_.emplace(gpu_, pixels_, aovs);
  while (nearer_.size() < materials.scene["output"]["slices"].items().size())
    nearer_.emplace_back("plate", pixels_, kOneColor);
}

void Renderer::set_up(const FramePlan& plan, int frame) {
  const Setting settings = materials_.scene.at(plan.time);
  cache_.load(plan);
  timer_.lap("upload");
  glsl::ViewBlock view = view_uniforms(plan.view, materials_.terrain, pixels_);
  cache_.bind(plan, materials_.terrain, palette_uniforms(settings, materials_.terrain), view);
  view_.upload_value(view);
  view_.bind_uniforms(glsl::kViewBlock);
  const glsl::LookBlock look =
      look_uniforms(settings, materials_.terrain, plan, materials_.brushes, finish_.sky_size(), frame);
  finish_.prepare(look, view.half_extent);
  look_.upload_value(look);
  look_.bind_uniforms(glsl::kLookBlock);
  paint_.prepare(settings["style"]["medium"], view.camera.pixel);
  depth_tile_ = view.depth_tile;
  timer_.lap("bake");
}

void Renderer::paint_picture(const Exposure& exposure, int frame) {
  throw_if_interrupted();
  const FramePlan& plan = exposure.plan;
  set_up(plan, frame);
  ground_.draw(plan, depth_tile_);
  timer_.lap("ground");

  strokes_ = &place_.place_land(plan, materials_.terrain);
  const PlacedStrokes* sky = plan.sky.tiles.empty() ? nullptr : &place_.place_sky(plan);
  timer_.lap("place");

  paint_.paint_orders(*strokes_, canvas_, {});
  if (sky != nullptr)
    paint_.paint(*sky, sky->orders().front(), {.variant = "SKY", .blend = Blend::Under, .overhang_on_top = false});
  timer_.lap("paint");

  inked_ = nullptr;
  if (materials_.scene.at(plan.time)["style"]["ink"]["opacity"].number() > 0) {
    ink_.trace(ground_);
    inked_ = &ink_.draw(kEverything);
    timer_.lap("ink");
  }
  finish_.finish(canvas_[0], canvas_[1], inked_, false, picture_);
  timer_.lap("finish");

  for (std::size_t i = 0; i < exposure.cuts.size(); ++i) paint_nearer_than(exposure.cuts[i], nearer_[i]);
  insert_cards(exposure);
  if (!exposure.cuts.empty() || !exposure.cards.empty()) timer_.lap("plates");
}

void Renderer::paint_nearer_than(double depth, const Canvas& target) {
  if (!cut_paint_) cut_paint_.emplace("plate's paint", pixels_, kOneColor);
  Canvas& cut = *cut_paint_;
  const auto cut_depth = static_cast<float>(depth);
  cut.target().bind();
  gpu_.set_pass({.cut_depth = cut_depth});
  ground_.draw_cut();
  paint_.paint_orders(*strokes_, cut, {"CUT", Blend::Holdout, cut_depth});
  finish_.finish(cut[0], canvas_[1], inked_ != nullptr ? &ink_.draw(cut_depth) : nullptr, true, target);
}

void Renderer::insert_cards(const Exposure& exposure) {
  std::vector<Card> cards = exposure.cards;
  std::ranges::stable_sort(cards, std::greater(), &Card::depth);
  for (const Card& card : cards) {
    const Texture* nearer = nullptr;
    if (card.depth > 0) {
      if (!before_card_) before_card_.emplace("paint before a drawing", pixels_, kOneColor);
      paint_nearer_than(card.depth, *before_card_);
      nearer = &(*before_card_)[0];
    }
    finish_.insert(card, nearer, picture_);
    for (std::size_t i = 0; i < exposure.cuts.size(); ++i) {
      if (card.depth < exposure.cuts[i]) finish_.insert(card, nearer, nearer_[i]);
    }
  }
}

void Renderer::paint_blurred(const FrameRequest& request) {
  const float weight = 1.0F / static_cast<float>(request.shutter.size());
  for (const Exposure& exposure : request.shutter) {
    const bool first = &exposure == request.shutter.data();
    paint_picture(exposure, request.frame);
    picture_.add_to_sum(gpu_, weight, first);
    for (Canvas& plate : nearer_) plate.add_to_sum(gpu_, weight, first);
  }
  picture_.take_sum(gpu_);
  for (Canvas& plate : nearer_) plate.take_sum(gpu_);
}

void Renderer::submit(const FrameRequest& request) {
  timer_ = PassTimer(timed_, software_);
  const glm::ivec2 guard = guard_band(pixels_);
  glViewport(-guard.x, -guard.y, pixels_.x + 2 * guard.x, pixels_.y + 2 * guard.y);
  tally_.clear(sizeof(glsl::Tally));
  tally_.bind_storage(glsl::kTallyBuffer);

  const bool sharp = request.shutter.empty() || aovs_;
  if (sharp) paint_picture(request.now, request.frame);
  Readback::Sources sources{.picture = &picture_[0], .tally = &tally_};
  if (aovs_) {
    aovs_->draw(request, ground_, paint_, *strokes_, canvas_[1], inked_);
    for (std::size_t i = 0; i < kAovSheets; ++i) sources.sheets.at(i) = &aovs_->sheets()[i];
    timer_.lap("aovs");
  }
  if (!request.shutter.empty()) paint_blurred(request);
  for (const Canvas& plate : nearer_) sources.nearer.push_back(&plate[0]);

  const FramePlan& plan = request.now.plan;
  const auto pictures = static_cast<double>(request.shutter.size() + (sharp ? 1 : 0));
  const CacheCounts cache = cache_.take_counts();
  FrameStats stats{.counts = {{"blocks", plan.blocks.size()},
                              {"cache_hits", cache.hits},
                              {"cache_misses", cache.misses},
                              {"cache_prefetched", cache.prefetched},
                              {"cache_evictions", cache.evictions},
                              {"ground_tiles", plan.ground.size()},
                              {"stroke_tiles", plan.land.tiles.size() + plan.sky.tiles.size()},
                              {"orders", plan.land.sequences.size()},
                              {"draw_calls", gpu_.take_call_count()}}};
  if (spare_.empty()) spare_.emplace_back();
  in_flight_.push_back(std::move(spare_.back()));
  spare_.pop_back();
  in_flight_.back().start(sources, 4 * plan.view.half_extent.x * plan.view.half_extent.y, pictures, std::move(stats),
                          std::move(timer_));
  check_gl("drawing a frame");
}

void Renderer::collect(RenderedFrame& frame) {
  spare_.push_back(std::move(in_flight_.front()));
  in_flight_.pop_front();
  spare_.back().take(frame);
}

}  // namespace pleinair
