// Crowns are laid as boxes into a coarse stack of pictures, one for each half octave of distance. Every weight is a
// share of a cell or of a slice, so nothing jumps. The numbers are taste.
#include "subjects/nature/veil.hpp"

namespace pleinair {
namespace {

constexpr int kSlices = 26;
constexpr glm::ivec2 kVeilCells(56, 32);

class Veil {
 public:
  explicit Veil(const View& view) : view_(view), slices_(kSlices, Grid<float>(kVeilCells)) {}

  /// x and y in cells, and z in slices.
  [[nodiscard]] glm::vec3 locate(glm::vec3 position) const {
    constexpr double kFirstSliceMetres = 4;
    const glm::dvec3 seen = view_.pose.project(view_.pose.position + glm::dvec3(position));
    return {(glm::dvec2(seen) / view_.half_extent + 1.0) * 0.5 * glm::dvec2(kVeilCells),
            std::clamp(2 * std::log2(std::max(seen.z, kFirstSliceMetres) / kFirstSliceMetres), 0.0, kSlices - 1.001)};
  }

  /// `half_size` is in frame heights.
  void add(glm::vec3 position, glm::vec2 half_size, float thickness) {
    const glm::vec3 middle = locate(position);
    const glm::vec2 reach = half_size * glm::vec2(0.5 * glm::dvec2(kVeilCells) / view_.half_extent);
    const glm::vec2 low = glm::clamp(glm::vec2(middle) - reach, glm::vec2(0), glm::vec2(kVeilCells));
    const glm::vec2 high = glm::clamp(glm::vec2(middle) + reach, glm::vec2(0), glm::vec2(kVeilCells));
    const auto slice = static_cast<std::size_t>(middle.z);
    const glm::ivec2 first(low);
    for_each_cell(glm::ivec2(glm::ceil(high)) - first, [&](int x, int y) {
      const glm::ivec2 cell = first + glm::ivec2(x, y);
      const glm::vec2 inside = glm::min(high, glm::vec2(cell + 1)) - glm::max(low, glm::vec2(cell));
      slices_[slice](cell.x, cell.y) += thickness * inside.x * inside.y * (1 - glm::fract(middle.z));
      slices_[slice + 1](cell.x, cell.y) += thickness * inside.x * inside.y * glm::fract(middle.z);
    });
  }

  void sum_from_near_to_far() {
    for (std::size_t i = 1; i < slices_.size(); ++i)
      std::ranges::transform(slices_[i].cells(), slices_[i - 1].cells(), slices_[i].cells().begin(), std::plus());
  }

  /// Of the crowns that are clearly nearer.
  [[nodiscard]] float thickness_before(glm::vec3 position) const {
    const glm::vec3 at = locate(position);
    const float nearer = std::max(at.z - 1.5F, 0.0F);
    const glm::dvec2 cell = glm::clamp(glm::dvec2(at), glm::dvec2(0), glm::dvec2(kVeilCells)) - 0.5;
    const auto slice = static_cast<std::size_t>(nearer);
    return glm::mix(slices_[slice].sample(cell), slices_[slice + 1].sample(cell), glm::fract(nearer)) *
           std::min(nearer, 1.0F);
  }

 private:
  const View& view_;
  std::vector<Grid<float>> slices_;
};

}  // namespace

void simplify_veiled(std::vector<Sighting>& sightings, const View& view, const glsl::NatureBlock& nature) {
  constexpr float kMostLost = 2.2F;
  // A trunk is still there at this detail.
  constexpr float kPlainest = 1.3F;
  const glm::vec3 forward(view.pose.forward);
  // 0 for one so near that no box stands for it.
  const auto clear_of_eye = [&](const glsl::Standing& plant) {
    return glm::smoothstep(0.6F, 1.0F,
                           glm::dot(plant.foot + glm::vec3(0, 0, plant.height / 2), forward) / plant.height);
  };
  Veil veil(view);
  for (const Sighting& sighting : sightings) {
    const glsl::Standing& plant = sighting.standing;
    const glsl::KindLook& kind = nature.kinds[plant.kind];
    if (!sighting.shows || kind.is_tuft != 0) continue;
    const float weight =
        glm::smoothstep(0.0F, 1.0F, plant.detail) * plant.presence * sighting.kept * kind.leaves * clear_of_eye(plant);
    if (weight <= 0) continue;
    const glm::vec3 middle = plant.foot + glm::vec3(0, 0, 0.5F * plant.height);
    const auto span = static_cast<float>(view.pose.span_at(glm::dot(middle, forward)));
    veil.add(middle, glm::vec2(0.6F * sighting.radius, 0.32F * plant.height * glm::length(glm::vec2(forward))) / span,
             weight);
  }
  veil.sum_from_near_to_far();
  for (Sighting& sighting : sightings) {
    glsl::Standing& plant = sighting.standing;
    if (!sighting.shows || plant.detail <= kPlainest || nature.kinds[plant.kind].is_tuft != 0 ||
        clear_of_eye(plant) <= 0)
      continue;
    const auto before = [&](float share) {
      return veil.thickness_before(plant.foot + glm::vec3(0, 0, share * plant.height));
    };
    const float hidden = glm::smoothstep(0.3F, 1.8F, std::min({before(0.35F), before(0.6F), before(0.85F)}));
    plant.detail = std::max(plant.detail - kMostLost * hidden * clear_of_eye(plant), kPlainest);
  }
}

}  // namespace pleinair
