#include "subjects/picture/motion.hpp"

#include "core/interrupt.hpp"
#include "core/thread_pool.hpp"
#include "image/motion_channels.hpp"
#include "subjects/picture/optical_flow.hpp"

namespace pleinair {
namespace {

constexpr int kMotionRows = 270;
/// Guard: the search fails on a picture that is far longer than it is wide.
constexpr int kMostMotionColumns = 1024;

using Steps = Field<glm::vec2>;

/// The nearest pixel's, since a mean of two things' motions is neither's.
Steps steps_from_pixels(const Grid<glm::vec2>& pixels, const Tones& like) {
  const glm::vec2 per_pixel = glm::vec2(like.aspect, 1) / glm::vec2(pixels.size());
  return field_like(like, [&](int x, int y) {
    const glm::ivec2 at = (2 * glm::ivec2(x, y) + 1) * pixels.size() / (2 * like.grid.size());
    return pixels(at.x, at.y) * per_pixel;
  });
}

/// Where a picture is blank, as in a clear sky, the search finds noise. There the mean of the steps around counts.
Steps steadied(const Steps& steps, const Tones& tones) {
  constexpr float kBlankBelow = 0.002F;
  constexpr float kClearAbove = 0.012F;
  const Tones soft = blurred(tones, 2);
  const Field<float> detail =
      blurred(field_like(tones, [&](int x, int y) { return unlikeness(tones.grid(x, y), soft.grid(x, y)); }), 2.5F);
  const glm::ivec2 coarse = (steps.grid.size() + 7) / 8;
  const Steps around = blurred(resampled(steps, coarse, 0.6F), 2.5F);
  const Steps near = blurred(steps, 1.5F);
  return field_like(steps, [&](int x, int y) {
    return glm::mix(around.at(steps.spot_of(x, y)), near.grid(x, y),
                    glm::smoothstep(kBlankBelow, kClearAbove, detail.grid(x, y)));
  });
}

/// Flow spreads from what moves into what is beside it. Where standing still explains the picture better, it does.
Steps found_steps(const Tones& from, const Tones& to) {
  Steps steps = steadied(optical_flow(from, to), from);
  const Steps errors = blurred(field_like(from,
                                          [&](int x, int y) {
                                            const glm::vec4 moved = to.at(from.spot_of(x, y) + steps.grid(x, y));
                                            return glm::vec2(unlikeness(from.grid(x, y), to.grid(x, y)),
                                                             unlikeness(from.grid(x, y), moved));
                                          }),
                               2.5F);
  for_each_cell(steps.grid.size(), [&](int x, int y) {
    constexpr float kNoise = 1e-4F;
    const glm::vec2 error = errors.grid(x, y) + kNoise;
    steps.grid(x, y) *= glm::smoothstep(0.5F, 0.8F, error.x / error.y);
  });
  return steps;
}

bool is_on(const Tones& picture, glm::vec2 spot) {
  return std::abs(spot.x) < picture.aspect / 2 && std::abs(spot.y) < 0.5F;
}

/// A thing is hidden if its step ends on another colour, or on one a little unlike it that does not step back.
Field<glm::vec3> with_losses(const Steps& steps, const Steps& back, const Tones& from, const Tones& to) {
  constexpr float kOtherColor = 0.16F;
  constexpr float kLittleUnlike = 0.05F;
  return field_like(steps, [&](int x, int y) {
    const glm::vec2 step = steps.grid(x, y);
    const glm::vec2 end = steps.spot_of(x, y) + step;
    const bool returns = glm::length(step + back.at(end)) < 1.5F * steps.step() + 0.15F * glm::length(step);
    const bool hidden =
        is_on(to, end) && unlikeness(from.grid(x, y), to.at(end)) > (returns ? kOtherColor : kLittleUnlike);
    return glm::vec3(step, hidden ? 1 : 0);
  });
}

/// The share of two pictures' detail that the steps do not explain: about 0.7 for pictures with nothing in common.
float unexplained_detail(const Field<glm::vec3>& steps, const Tones& from, const Tones& to) {
  constexpr float kGrain = 0.003F;
  const auto detail_of = [](const Tones& tones) {
    const Tones soft = blurred(tones, 3);
    return field_like(tones, [&](int x, int y) {
      const glm::vec4 detail = tones.grid(x, y) - soft.grid(x, y);
      return (lightness_of(detail) + detail.a) / std::max(lightness_of(soft.grid(x, y)), 1.0F);
    });
  };
  const Field<float> before = detail_of(from);
  const Field<float> after = detail_of(to);
  double unexplained = 0;
  double all = kGrain;
  for_each_cell(steps.grid.size(), [&](int x, int y) {
    const glm::vec2 end = steps.spot_of(x, y) + glm::vec2(steps.grid(x, y));
    if (!is_on(to, end) || std::min(from.grid(x, y).a, 1.0F) + to.at(end).a <= 0) return;
    unexplained += std::abs(before.grid(x, y) - after.at(end));
    all += std::abs(before.grid(x, y)) + std::abs(after.at(end)) + kGrain;
  });
  return static_cast<float>(unexplained / all);
}

/// A flash alone hides much, and a change of focus alone leaves much unexplained.
bool looks_like_cut(const Field<glm::vec3>& steps, const Tones& from, const Tones& to) {
  constexpr double kMostHidden = 0.15;
  constexpr float kMostUnexplained = 0.35F;
  const auto hidden = std::ranges::count(steps.grid.cells(), 1.0F, [](glm::vec3 step) { return step.z; });
  return static_cast<double>(hidden) > kMostHidden * static_cast<double>(steps.grid.cells().size()) &&
         unexplained_detail(steps, from, to) > kMostUnexplained;
}

}  // namespace

/// A frame, small, with the steps that its file has.
struct PictureMotion::Glimpse {
  Tones tones;
  Steps forward;
  Steps backward;

  [[nodiscard]] std::size_t bytes() const { return tones.bytes() + forward.bytes() + backward.bytes(); }
};

PictureMotion::PictureMotion(const Footage& footage, MotionSource source, LruCache& cache)
    : footage_(footage), source_(std::move(source)), cache_(cache), owner_(cache.new_owner()) {}

std::shared_ptr<const PictureMotion::Glimpse> PictureMotion::glimpse(int frame) const {
  return cache_.get<Glimpse>({owner_, 0, frame, 0}, [&] {
    const int rows = std::min({footage_.size.y, kMotionRows, kMostMotionColumns * footage_.size.y / footage_.size.x});
    Glimpse made{
        .tones = blurred(tones_of(footage_.read(frame), std::max(rows, 1)), 0.6F), .forward = {}, .backward = {}};
    if (!source_.reads_channels) return made;
    const std::filesystem::path& file = (source_.own_files ? source_.own_files : footage_.reel)->file(frame);
    if (const auto stored = read_motion_channels(file, footage_.keys.text_if("layer"))) {
      made.forward = steps_from_pixels(stored->forward, made.tones);
      made.backward = steps_from_pixels(stored->backward, made.tones);
    } else if (source_.own_files) {
      throw InputError("{}: it has no motion channels; write an EXR with --aov motion, or with Blender's vector pass",
                       file.string());
    }
    return made;
  });
}

Passage PictureMotion::find_passage(int frame) const {
  throw_if_interrupted();
  const auto before = glimpse(frame);
  const auto after = glimpse(frame + 1);
  if (source_.cuts && source_.cuts->contains(frame + 1)) return {};
  const Tones& from = before->tones;
  const Tones& to = after->tones;
  if (from.grid.cells() == to.grid.cells()) {
    const Field<glm::vec3> none{Grid<glm::vec3>({1, 1}, glm::vec3(0)), from.aspect};
    return {none, none};
  }
  const Steps forward = before->forward.grid.empty() ? found_steps(from, to) : before->forward;
  const Steps backward = after->backward.grid.empty() ? found_steps(to, from) : after->backward;
  Passage passage{with_losses(forward, backward, from, to), with_losses(backward, forward, to, from)};
  if (!source_.cuts && looks_like_cut(passage.forward, from, to)) return {};
  return passage;
}

std::shared_ptr<const Passage> PictureMotion::after(int frame) const {
  return cache_.get<Passage>({owner_, 1, frame, 0}, [&] { return find_passage(frame); });
}

glm::ivec2 PictureMotion::shot_around(int frame, int reach) const {
  const glm::ivec2 most(std::max(frame - reach, footage_.reel->first()),
                        std::min(frame + reach, footage_.reel->last()));
  glm::ivec2 shot(frame);
  // A task's first frame has all its passages to find.
  parallel_for(2, std::min(available_cores(), 2), [&](int side) {
    while (side == 0 && shot.x > most.x && !after(shot.x - 1)->is_cut()) --shot.x;
    while (side == 1 && shot.y < most.y && !after(shot.y)->is_cut()) ++shot.y;
  });
  return shot;
}

Field<glm::vec2> PictureMotion::steps_between(int from, int to) const {
  const glm::ivec2 shot = shot_around(from, std::abs(to - from));
  Steps steps = field_like(glimpse(from)->tones, [](int, int) { return glm::vec2(0); });
  if (to < shot.x || to > shot.y) return steps;
  for (int frame = from; frame != to; frame += to > from ? 1 : -1) {
    const auto passage = after(to > from ? frame : frame - 1);
    for_each_cell(steps.grid.size(), [&](int x, int y) {
      glm::vec2& step = steps.grid(x, y);
      step += glm::vec2((to > from ? passage->forward : passage->backward).at(steps.spot_of(x, y) + step));
    });
  }
  return steps;
}

}  // namespace pleinair
