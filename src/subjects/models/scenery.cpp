#include "subjects/models/scenery.hpp"

#include "core/limits.hpp"
#include "core/log.hpp"
#include "core/text.hpp"
#include "terrain/edits/edits.hpp"

namespace pleinair {
namespace {

std::string name_of(const Setting& keys) {
  return keys.has("name") ? keys["name"].text() : std::filesystem::path(keys["file"].text()).filename().string();
}

const Clip* find_clip(const Setting& keys, const Rig& rig) {
  if (!keys.has("animation")) return nullptr;
  const Setting animation = keys["animation"];
  if (rig.clips.empty()) animation.location().fail("'{}' has no animation; remove this key", name_of(keys));
  if (!animation.has("clip")) return rig.clips.data();
  const std::string& wanted = animation["clip"].text();
  if (const auto named = std::ranges::find(rig.clips, wanted, &Clip::name); named != rig.clips.end()) return &*named;
  if (const auto number = parse_integer(wanted); number && *number >= 1 && *number <= std::ssize(rig.clips))
    return &rig.clips[static_cast<std::size_t>(*number - 1)];
  std::vector<std::string> names;
  names.reserve(rig.clips.size());
  for (const Clip& clip : rig.clips) names.push_back(fmt::format("{} '{}'", names.size() + 1, clip.name));
  animation["clip"].location().fail("'{}' has no animation '{}'; choose from {}", name_of(keys), wanted,
                                    join(names, ", "));
}

/// A model is seldom so large or so small, and a file seldom says its units.
void doubt_units(const Setting& keys, const ModelShape& shape) {
  if (keys.has("height") || keys["scale"].node().given() || (shape.extent() > 0.05 && shape.extent() < 120)) return;
  warn(fmt::format(
      "{}: '{}' is {:.3g} m across, so its file may be in other units; give its `height` in metres, or a `scale`",
      keys.location().text(), name_of(keys), shape.extent()));
}

}  // namespace

Scenery::Scenery(const Scene& scene, const Terrain* terrain, double fps)
    : scene_(scene), terrain_(terrain), fps_(fps), cache_(scene.cache_bytes("cpu_memory") / 8) {
  std::size_t copies = 0;
  int labels = 0;
  for (const Setting& keys : scene["models"].items()) {
    if (!keys.has("position") && !keys.has("copies"))
      keys.location().fail("'{}' has no place; give it a `position`, or `copies`", name_of(keys));
    const LoadedModel& model = load(keys);
    if (keys.has("height") && model.shape.box.high.z - model.shape.box.low.z < 1e-6 * model.shape.extent())
      keys["height"].location().fail("'{}' is flat, and has no height; give a `scale`, or another `up`", name_of(keys));
    doubt_units(keys, model.shape);
    SceneryItem item{
        items_.size(),
        name_of(keys),
        labels,
        &model,
        keys["role"].choice<Role>({{"paint", Role::Paint}, {"holdout", Role::Holdout}, {"shadow", Role::Shadow}}),
        find_clip(keys, model.shape.model.rig),
        keys.has_keyframes() || (terrain != nullptr && terrain->edits().move()),
        keys.has("copies") ? read_copies(keys["copies"], terrain) : std::vector<Stance>()};
    copies += item.copies.size() + (keys.has("position") ? 1 : 0);
    if (copies > limits::kModelCopies)
      keys.location().fail("the scene's models are past the limit of {} copies; remove some", limits::kModelCopies);
    if (!keys.has_keyframes()) item.standing = transforms(item, 0);
    labels += static_cast<int>(model.shape.model.materials.size());
    items_.push_back(std::move(item));
  }
  Digest digest;
  for (const SceneryItem& item : items_) digest.add(item.model->digest);
  digest_ = digest.hex();
}

const LoadedModel& Scenery::load(const Setting& keys) {
  const auto up = keys["up"].choice<UpAxis>({{"auto", UpAxis::Usual}, {"y", UpAxis::Y}, {"z", UpAxis::Z}});
  std::unique_ptr<LoadedModel>& model = models_[{keys["file"].text(), up}];
  if (model) return *model;
  model = std::make_unique<LoadedModel>(read_model(keys["file"].text(), up), cache_);
  // In an order that does not depend on where they are kept.
  std::set<std::string> contents;
  for (const std::filesystem::path& file : model->shape.model.files)
    contents.insert(file.filename().string() + digest_of_file(file, scene_.cache_folder()));
  for (const std::string& content : contents) model->digest += content;
  return *model;
}

Setting Scenery::keys_of(const SceneryItem& item, double time) const {
  return Setting(scene_["models"].node().items.at(item.index), time);
}

std::vector<glm::dmat4x3> Scenery::transforms(const SceneryItem& item, double time) const {
  if (!item.moves && !item.standing.empty()) return item.standing;
  const Setting keys = keys_of(item, time);
  const ModelShape& shape = item.model->shape;
  const double scale = std::max(keys["scale"].number(), 0.0) *
                       (keys.has("height") ? keys["height"].number() / (shape.box.high.z - shape.box.low.z) : 1);
  std::vector<Stance> stances = item.copies;
  if (keys.has("position")) stances.push_back(stance_at(keys["position"], terrain_));
  const double heading = keys["heading"].number();
  const double tilt = keys["tilt"].number();
  const auto ground = terrain_ != nullptr ? terrain_->at(time) : nullptr;
  std::vector<glm::dmat4x3> transforms;
  transforms.reserve(stances.size());
  for (const Stance& stance : stances)
    transforms.push_back(stand_at({stance.place, stance.grounded, stance.heading + heading, stance.scale * scale},
                                  shape, tilt, ground.get()));
  return transforms;
}

glm::dvec4 Scenery::origin_of(const SceneryItem& item, double time) const {
  const std::vector<glm::dmat4x3> copies = transforms(item, time);
  const Setting keys = keys_of(item, time);
  if (copies.empty()) keys.location().fail("'{}' has no copy to follow; give it a `position`", item.name);
  const glm::dmat4x3& own = keys.has("position") ? copies.back() : copies.front();
  return {own[3], glm::length(own[0]) * glm::length(item.model->shape.box.farthest())};
}

double Scenery::seconds(const SceneryItem& item, double time) const {
  if (item.clip == nullptr || item.clip->seconds <= 0) return 0;
  const Setting keys = keys_of(item, time)["animation"];
  const double seconds = (time - keys["start"].number()) / fps_ * keys["speed"].number();
  return keys["loop"].boolean() ? glm::mod(seconds, item.clip->seconds) : std::clamp(seconds, 0.0, item.clip->seconds);
}

std::vector<Footprint> Scenery::footprints() const {
  constexpr double kToCorners = 1.25;   // taste: a round end would leave them out
  constexpr double kLeastRadius = 0.3;  // guard: a narrower gap only stunts plants
  std::vector<Footprint> footprints;
  for (const SceneryItem& item : items_) {
    if (item.role != Role::Paint) continue;
    const Box& box = item.model->shape.box;
    const glm::dvec3 half = (box.high - box.low) / 2.0;
    const glm::dvec3 middle(box.low.x + half.x, box.low.y + half.y, box.low.z);
    const double radius = std::min(half.x, half.y);
    const glm::dvec3 along(std::max(half.x - 0.7 * radius, 0.0), std::max(half.y - 0.7 * radius, 0.0), 0);
    const glm::dvec3 axis = half.x > half.y ? glm::dvec3(along.x, 0, 0) : glm::dvec3(0, along.y, 0);
    for (const glm::dmat4x3& transform : item.standing) {
      const double scale = glm::length(transform[0]);
      const glm::dvec3 foot = transform * glm::dvec4(middle, 1);
      const double lowest = foot.z - (terrain_ != nullptr ? terrain_->at(0)->lift_at(foot) : 0) -
                            std::abs(transform[0].z) * half.x - std::abs(transform[1].z) * half.y;
      if (scale <= 0) continue;
      footprints.push_back({transform * glm::dvec4(middle - axis, 1), transform * glm::dvec4(middle + axis, 1),
                            std::max(kToCorners * radius * scale, kLeastRadius), lowest});
    }
  }
  return footprints;
}

}  // namespace pleinair
