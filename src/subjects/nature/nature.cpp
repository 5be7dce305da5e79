#include "subjects/nature/nature.hpp"

#include "subjects/country/palette.hpp"
#include "subjects/models/scenery.hpp"
#include "subjects/nature/doubts.hpp"
#include "subjects/nature/hiding.hpp"
#include "subjects/nature/keep_clear.hpp"
#include "subjects/nature/passes.hpp"
#include "subjects/nature/settings.hpp"
#include "subjects/nature/veil.hpp"
#include "subjects/stage.hpp"

namespace pleinair {
namespace {

/// Nothing grows through a model.
std::vector<Gap> with_floors(std::vector<Gap> gaps, const Scenery& scenery) {
  for (const Footprint& floor : scenery.footprints())
    gaps.push_back({floor.from, floor.to, floor.radius, 0, floor.elevation, false});
  return gaps;
}

class Nature : public Subject {
 public:
  Nature(const Scene& scene, const Country& country, const CameraPath& camera, const Scenery& scenery,
         const Drawings& drawings)
      : scene_(scene),
        country_(country),
        fps_(camera.fps),
        kinds_(scene, country),
        book_(kinds_),
        flora_(scene, country, kinds_,
               with_floors(gaps_kept_clear(scene, country, kinds_, camera, drawings), scenery)) {
    warn_of_unseen_plants(scene, country, kinds_);
    Digest digest;
    for (const Gap& gap : flora_.lasting_gaps()) gap.add_to(digest);
    country.biome()["plants"].add_to(digest, [](const std::filesystem::path&) { return std::string(); });
    digest_ = digest.add(kinds_.digest()).hex();
  }

  [[nodiscard]] std::vector<Label> labels() const override {
    // As glsl::kLeafLabel and the rest.
    return {{"trees", "leaves"}, {"trees", "wood"},    {"trees", "blossom"},
            {"grass", "grass"},  {"grass", "flowers"}, {"rocks", "rock"}};
  }

  [[nodiscard]] std::optional<Box> bounds(double time) const override {
    const Sowing sowing = read_sowing(scene_, time, country_, kinds_);
    Box box = painted_box(*sowing.ground);
    box.high.z += 1.2 * sowing.tallest();
    for (const Plant& plant : sowing.placed) {
      const glm::dvec3 reach(plant.radius + plant.height);
      box = box.with({plant.foot - reach, plant.foot + reach});
    }
    return box;
  }

  [[nodiscard]] Reach reach_in(const Box& bounds, const View& view, double time) const override {
    // Guard: for crowns that spread, and for plants that are painted taller than they are.
    constexpr double kCrowns = 4;
    if (view.pose.orthographic()) return {bounds};
    const Sowing sowing = read_sowing(scene_, time, country_, kinds_);
    double tallest = sowing.tallest();
    double lifted = 0;
    for (const Plant& plant : sowing.placed) {
      tallest = std::max<double>({tallest, plant.height, plant.radius});
      lifted = std::max(lifted, std::abs(plant.foot.z - sowing.ground->height_at(plant.foot)));
    }
    return {bounds,
            tallest * (view.pose.focal() / least_size(Stand::Trees) + kCrowns) + 2 * country_.terrain().cell_m(),
            lifted + kCrowns * tallest};
  }

  [[nodiscard]] SubjectPlan plan(const Moment& moment) const override {
    const glsl::NatureBlock nature = read_nature(moment, country_, kinds_, fps_);
    std::vector<Sighting> sightings =
        sight_plants(moment, flora_.at(moment.time), country_.terrain(), kinds_, nature.marks.spacing);
    simplify_veiled(sightings, moment.view, nature);
    NaturePlan plan = plan_nature(moment, nature, book_, sightings);
    add_rises(plan, moment, country_.terrain());
    // The rest face away, are hidden or lie outside the picture.
    constexpr double kShareKept = 0.25;
    const double strokes = kShareKept * static_cast<double>(plan.slots);
    return {.details = std::move(plan), .strokes = strokes};
  }

  [[nodiscard]] std::unique_ptr<SubjectPasses> open(GpuState& gpu) const override {
    return std::make_unique<NaturePasses>(gpu, book_);
  }

  [[nodiscard]] std::optional<Shadow> shadow() const override {
    return Shadow{"subjects/nature/shadow.glsl", kPlantsShadow};
  }

  [[nodiscard]] bool hides(glm::dvec3 point, const Pose& pose, double time) const override {
    const glsl::PaletteBlock palette = country_.palette(time);
    std::vector<glsl::KindLook> looks;
    looks.reserve(kinds_.all().size());
    for (int kind = 0; kind < std::ssize(kinds_.all()); ++kind)
      looks.push_back(kinds_.look(kind, scene_.at(time), palette));
    return plants_hide(point, pose, flora_.at(time), book_, looks);
  }

  void add_to(Digest& fingerprint, double time) const override {
    fingerprint.add(digest_).add(read_sowing(scene_, time, country_, kinds_).layout(Stand::Trees).cell_m);
    const glm::vec3 floor = country_.floor_color(time);
    fingerprint.add_bytes(&floor, sizeof floor);
    if (scene_.at(time)["nature"]["wind"]["speed"].number() > 0) fingerprint.add(time / fps_);
  }

 private:
  const Scene& scene_;
  const Country& country_;
  double fps_;
  Kinds kinds_;
  FigureBook book_;
  Flora flora_;
  /// Of what is the same on every frame.
  std::string digest_;
};

}  // namespace

std::unique_ptr<Subject> make_nature(const Stage& stage) {
  if (stage.country == nullptr || !has_nature(stage.scene.at(0))) return nullptr;
  return std::make_unique<Nature>(stage.scene, *stage.country, stage.camera, stage.scenery, stage.drawings);
}

}  // namespace pleinair
