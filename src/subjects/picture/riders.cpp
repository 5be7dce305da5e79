#include "subjects/picture/riders.hpp"

#include "shared/hash.h"

namespace pleinair {
namespace {

/// In spacings. Sites go on this far past the picture, and a stroke that rides as far again has faded.
constexpr float kSiteMargin = 1;
/// Guard, in picture heights: a stroke that stays this near its site glides back to it, and is not painted anew.
constexpr float kStaysWithin = 0.002F;
/// Taste: the share of a life over which the young come in, and over which the old go.
constexpr float kChangeover = 0.75F;
constexpr int kFramesToHide = 3;

}  // namespace

/// The strokes that are born on the sites of one phase, as they ride from that frame toward another.
struct Riders::Tracks {
  /// A row for each frame.
  Grid<glm::vec2> spots;
  /// The first row on which each is hidden; past the last if it never is.
  std::vector<int> hidden_from;
  std::vector<bool> strays;

  [[nodiscard]] std::size_t bytes() const { return spots.bytes() + hidden_from.size() * sizeof(int); }
  [[nodiscard]] bool is_lost(std::size_t rank) const { return hidden_from[rank] < spots.height(); }

  /// It fades before it is hidden.
  [[nodiscard]] float share_in_sight(std::size_t rank, int row) const {
    if (!is_lost(rank)) return 1;
    const int fade = std::min(hidden_from[rank], kFramesToHide);
    return static_cast<float>(std::clamp(hidden_from[rank] - row, 0, fade)) / static_cast<float>(fade);
  }
};

Riders::Riders(const Keys& keys, glm::vec2 seen, const PictureMotion* motion, LruCache& cache)
    : keys_(keys),
      seen_(seen),
      motion_(motion),
      cache_(cache),
      owner_(cache.new_owner()),
      spots_by_phase_(static_cast<std::size_t>(keys.life)) {
  for (std::uint32_t grid = 0; grid < keys.spacings.size(); ++grid) {
    const float spacing = keys.spacings[grid];
    const glm::ivec2 half(seen / (2 * spacing) + kSiteMargin + 0.5F);
    const auto first = std::ssize(sites_);
    for_each_cell(2 * half, [&](int x, int y) {
      const glm::ivec2 cell = glm::ivec2(x, y) - half;
      const std::uint32_t identity = glsl::hash_cell(glm::uvec2(cell), glsl::scramble(keys.seed) + grid);
      const glm::vec2 shift = (glm::vec2(glsl::random4(glsl::scramble(identity))) - 0.5F) * keys.jitter;
      sites_.push_back({(glm::vec2(cell) + 0.5F + shift) * spacing, identity, grid,
                        glsl::scramble(~identity) % static_cast<std::uint32_t>(keys.life), 0});
    });
    std::ranges::stable_sort(sites_.begin() + first, sites_.end(), {}, &Site::identity);
  }
  for (Site& site : sites_) {
    site.rank = static_cast<std::uint32_t>(spots_by_phase_[site.phase].size());
    spots_by_phase_[site.phase].push_back(site.spot);
  }
}

float Riders::share_in_picture(glm::vec2 spot, float spacing) const {
  const glm::vec2 outside = (glm::abs(spot) - seen_ / 2.0F) / spacing;
  return std::clamp(2 - std::max(outside.x, outside.y) / kSiteMargin, 0.0F, 1.0F);
}

std::shared_ptr<const Riders::Tracks> Riders::tracks(int phase, int from, int to) const {
  return cache_.get<Tracks>({owner_, phase, from, to}, [&] {
    const std::vector<glm::vec2>& sites = spots_by_phase_[static_cast<std::size_t>(phase)];
    const int rows = std::abs(to - from) + 1;
    Tracks made{Grid<glm::vec2>({sites.size(), rows}), std::vector(sites.size(), rows),
                std::vector(sites.size(), false)};
    std::ranges::copy(sites, made.spots.cells().begin());
    for (int row = 1; row < rows; ++row) {
      const auto passage = motion_->after(to > from ? from + row - 1 : from - row);
      const Field<glm::vec3>& steps = to > from ? passage->forward : passage->backward;
      for (std::size_t rank = 0; rank < sites.size(); ++rank) {
        const glm::vec2 spot = made.spots(static_cast<int>(rank), row - 1);
        const glm::vec3 step = steps.at(spot);
        const glm::vec2 next = made.spots(static_cast<int>(rank), row) = spot + glm::vec2(step);
        if (step.z > 0.5F) made.hidden_from[rank] = std::min(made.hidden_from[rank], row);
        if (step.z > 0.5F || glm::distance(next, sites[rank]) > kStaysWithin) made.strays[rank] = true;
      }
    }
    return made;
  });
}

std::vector<std::vector<Rider>> Riders::on(int frame) const {
  std::vector<std::vector<Rider>> riders(keys_.spacings.size());
  const auto add = [&](const Site& site, glm::vec2 spot, float presence) {
    presence *= share_in_picture(spot, keys_.spacings[site.grid]);
    if (presence > 0) riders[site.grid].push_back({spot, site.identity, presence});
  };
  if (motion_ == nullptr) {
    for (const Site& site : sites_) add(site, site.spot, 1);
    return riders;
  }

  // On each site, the old stroke rides on from the last birth, and the young one rides back from the next.
  struct Pair {
    std::array<std::shared_ptr<const Tracks>, 2> tracks;
    std::array<int, 2> rows;
    std::array<float, 2> presences;
  };
  const glm::ivec2 shot = motion_->shot_around(frame, keys_.life);
  std::vector<Pair> pairs;
  for (int phase = 0; phase < keys_.life; ++phase) {
    const int born = phase + floor_div(frame - phase, keys_.life) * keys_.life;
    const int first = std::max(born, shot.x);
    const int last = std::min(born + keys_.life, shot.y);
    const float age = static_cast<float>(frame - born) / static_cast<float>(keys_.life);
    pairs.push_back({{tracks(phase, first, last), tracks(phase, last, first)},
                     {frame - first, last - frame},
                     {std::min((1 - age) / kChangeover, 1.0F), std::min(age / kChangeover, 1.0F)}});
  }
  for (const Site& site : sites_) {
    const Pair& pair = pairs[site.phase];
    const auto rank = static_cast<int>(site.rank);
    if (!pair.tracks[0]->strays[site.rank] && !pair.tracks[1]->strays[site.rank]) {
      const glm::vec2 old = pair.tracks[0]->spots(rank, pair.rows[0]);
      const float share =
          static_cast<float>(pair.rows[0]) / static_cast<float>(std::max(pair.rows[0] + pair.rows[1], 1));
      add(site, old + (pair.tracks[1]->spots(rank, pair.rows[1]) - old) * share, 1);
      continue;
    }
    for (std::size_t which = 0; which < 2; ++which) {
      const Tracks& own = *pair.tracks.at(which);
      // What is hidden, or off the picture, at the other birth gets no stroke from that one.
      const bool is_alone = own.is_lost(site.rank) ||
                            share_in_picture(own.spots(rank, own.spots.height() - 1), keys_.spacings[site.grid]) <= 0;
      const int row = pair.rows.at(which);
      add(site, own.spots(rank, row), is_alone ? own.share_in_sight(site.rank, row) : pair.presences.at(which));
    }
  }
  return riders;
}

}  // namespace pleinair
