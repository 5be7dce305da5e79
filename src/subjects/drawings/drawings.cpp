#include "subjects/drawings/drawings.hpp"

#include "subjects/drawings/shadows.hpp"
#include "subjects/land_shadow.hpp"

namespace pleinair {
namespace {

const std::string kShadowFunction = "drawing_sunlight";

class DrawingsSubject : public Subject {
 public:
  explicit DrawingsSubject(const Drawings& drawings) : drawings_(drawings) {}

  [[nodiscard]] std::vector<Label> labels() const override {
    std::vector<Label> labels;
    for (const Drawing& drawing : drawings_.all()) labels.push_back({drawing.name(), "drawing", Label::Use::Card});
    return labels;
  }

  [[nodiscard]] SubjectPlan plan(const Moment& moment) const override {
    return {plan_drawn_shadows(moment, drawings_.all())};
  }
  [[nodiscard]] std::unique_ptr<SubjectPasses> open(GpuState& gpu) const override {
    return open_drawn_shadows(gpu, drawings_.all().size());
  }

  [[nodiscard]] std::optional<Shadow> shadow() const override {
    if (std::ranges::none_of(drawings_.all(), &Drawing::casts)) return std::nullopt;
    return Shadow{"subjects/drawings/shadow.glsl", kShadowFunction};
  }

 private:
  const Drawings& drawings_;
};

}  // namespace

Drawings::Drawings(const Drawing::Setup& setup) : terrain_(setup.terrain), aspect_(setup.scene.aspect()) {
  for (std::size_t i = 0; i < setup.scene["drawings"].items().size(); ++i) drawings_.emplace_back(setup, i, cels_);
}

bool Drawings::stand(Card& card, const Drawing& drawing, const Setting& keys, double time, const View& view,
                     const Look& look) const {
  const glm::dvec3 foot = view.from_eye(drawing.foot_at(time));
  const glm::dvec3 seen = view.pose.project(view.pose.position + foot);
  if (seen.z < 0.1) return false;
  const double height = keys["height"].number();
  const glm::dvec2 size = (card.high_corner - card.low_corner) * height / view.pose.span_at(seen.z);
  card.low_corner = glm::dvec2(seen) - keys["pivot"].pair() * size;
  card.high_corner = card.low_corner + size;
  card.depth = seen.z;
  if (const std::optional<Changeover>& changeover = view.changeover) {
    card.stand = changeover->stand_of(view.from_eye(drawing.foot_at(changeover->times.x)),
                                      view.from_eye(drawing.foot_at(changeover->times.y)));
  }
  card.light = keys["light"].real();
  if (card.light <= 0) return true;
  card.ceiling =
      land_shadow_on(terrain_ != nullptr ? terrain_->at(time).get() : nullptr, foot, height / 2, look.light.sun, view);
  card.shadows_left_out = {"land_sunlight", kShadowFunction};
  return true;
}

std::vector<Card> Drawings::cards(int frame, double time, int shown, const View& view, const Look& look) const {
  std::vector<Card> cards;
  int label = 0;
  for (const Drawing& drawing : drawings_) {
    const Setting keys = drawing.keys_at(frame);
    Card card{.opacity = keys["opacity"].number(), .sharp = keys["filter"].text() == "sharp", .label = label++};
    if (!drawing.is_seen() || (view.mirror_height && !(drawing.stands() && keys["mirrored"].boolean()))) continue;
    if (drawing.file_on(frame).empty()) continue;
    card.painting = drawing.painting_on(frame, shown);
    if (!card.painting) {
      const std::shared_ptr<const Cel> cel = drawing.cel_on(frame);
      card.picture = {cel, &cel->picture};
    }
    const glm::dvec2 pixels(card.painting ? card.painting->pixels : card.picture->size());
    const glm::dvec2 shape(pixels.x / pixels.y, 1);
    card.high_corner = shape * (drawing.stands() ? 1 : std::min(1.0, aspect_ / shape.x)) / 2.0;
    card.low_corner = -card.high_corner;
    if (!drawing.stands() || stand(card, drawing, keys, time, view, look)) cards.push_back(std::move(card));
  }
  std::ranges::stable_sort(cards, std::greater(), &Card::depth);
  return cards;
}

std::unique_ptr<Subject> make_drawings(const Stage& stage) {
  return stage.drawings.all().empty() ? nullptr : std::make_unique<DrawingsSubject>(stage.drawings);
}

}  // namespace pleinair
