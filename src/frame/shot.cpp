#include "frame/shot.hpp"

#include "camera/place.hpp"
#include "core/log.hpp"
#include "core/text.hpp"
#include "frame/daylight.hpp"
#include "paint/mirror_pass.hpp"
#include "paint/stroke_layers.hpp"
#include "subjects/nature/keep_clear.hpp"
#include "subjects/picture/picture.hpp"
#include "terrain/planet/regrid.hpp"

namespace pleinair {
namespace {

std::unique_ptr<Terrain> edited_terrain(const Scene& scene, const HeightSource& heights, const ColorPipeline& colors,
                                        double fps) {
  auto terrain = std::make_unique<Terrain>(scene, heights, colors);
  terrain->read_edits(scene, fps);
  return terrain;
}

}  // namespace

Shot::Shot(Scene scene, const std::function<void(double)>& preparing, const std::vector<SubjectMaker>& makers)
    : reel_(reel_of(scene)),
      scene_(sized_to_picture(std::move(scene), reel_.get())),
      terrain_(load_edited_terrain(scene_, colors_, preparing)),
      camera_(reel_ ? picture_camera(scene_, *reel_)
                    : load_camera(scene_, terrain_.get(), canopy_of(scene_, country_.get()))),
      subjects_(make_subjects(makers)) {
  // A slice with a bad name or place is refused before any frame.
  static_cast<void>(slice_depths(camera_.first_frame));
  if (country_) country_->note_choice();
  if (terrain_ && !scene_.has_planet() && is_global(terrain_->grid())) {
    note(scene_["terrain"].location().text() +
         ": the DEM covers a whole globe, and is laid out flat; for a planet, give it as planet.dem or to `pleinair "
         "init`");
  }
}

Shot::Shot(Scene scene, const HeightSource& heights, CameraPath camera)
    : scene_(std::move(scene)),
      terrain_(edited_terrain(scene_, heights, colors_, camera.fps)),
      camera_(std::move(camera)),
      subjects_(make_subjects(known_subjects())) {}

Stage Shot::stage() const {
  return {scene_, colors_, terrain_.get(), country_.get(), camera_, scenery_, drawings_, brushes_, reel_};
}

Subjects Shot::make_subjects(const std::vector<SubjectMaker>& makers) const {
  Subjects subjects;
  for (const SubjectMaker& make : makers) {
    if (auto subject = make(stage())) subjects.push_back(std::move(subject));
  }
  return subjects;
}

const Terrain& Shot::terrain() const {
  precondition(terrain_ != nullptr, "a shot with a terrain");
  return *terrain_;
}

std::size_t Shot::pixels_in_plan() const {
  const auto area = [](glm::ivec2 size) { return static_cast<std::size_t>(size.x) * static_cast<std::size_t>(size.y); };
  std::size_t pixels = reel_ ? area(reel_->size()) + area(output_.size) : 0;
  for (const Drawing& drawing : drawings_.all()) pixels += area(drawing.pixels());
  return pixels;
}

int Shot::shown_frame(int frame) const {
  return camera_.first_frame + floor_div(frame - camera_.first_frame, hold_) * hold_;
}

std::optional<Box> Shot::bounds(double time) const {
  std::optional<Box> all;
  for (const auto& subject : subjects_) {
    if (const std::optional<Box> own = subject->bounds(time)) all = all ? all->with(*own) : own;
  }
  return all;
}

std::vector<double> Shot::shutter_times(int shown) const {
  const int samples = output_.shutter_samples;
  // The shutter never opens across a cut.
  const double earliest = std::ranges::binary_search(camera_.cuts, shown) ? shown : shown - 1;
  std::vector<double> times;
  times.reserve(static_cast<std::size_t>(samples));
  for (int i = 0; i < samples; ++i)
    times.push_back(std::max(earliest, shown + output_.shutter * ((i + 0.5) / samples - 0.5)));
  return times;
}

std::vector<double> Shot::slice_depths(double time) const {
  const Pose pose = camera_.at(time);
  std::vector<double> depths;
  for (const Setting& slice : scene_.at(time)["output"]["slices"].items()) {
    const bool is_scalar = slice.node().is_scalar();
    if (is_scalar && parse_number(slice.text())) {
      depths.push_back(slice.number());
      continue;
    }
    const glm::dvec3 point = is_scalar ? glm::dvec3(named(slice).at(time)) : resolve_place(slice, terrain_.get());
    depths.push_back(pose.project(in_world(point, globe_of(terrain_.get()))).z);
  }
  return depths;
}

glm::dvec2 Shot::changeover_times(int shown) const {
  constexpr int kFramesEachWay = 6;  // taste
  // It never reaches across a cut of the camera.
  const auto next_cut = std::ranges::upper_bound(camera_.cuts, shown);
  glm::ivec2 frames = shown + glm::ivec2(-kFramesEachWay, kFramesEachWay);
  if (next_cut != camera_.cuts.begin()) frames.x = std::max(frames.x, *std::prev(next_cut));
  if (next_cut != camera_.cuts.end()) frames.y = std::min(frames.y, *next_cut - 1);
  return frames;
}

std::vector<glsl::Cut> Shot::cuts_for(double time, const View& view) const {
  constexpr double kBand = 0.002;  // taste, in frame heights
  const auto sorted_depths = [&](double at) {
    std::vector<double> depths = slice_depths(at);
    std::ranges::sort(depths);
    return depths;
  };
  std::vector<glsl::Cut> cuts;
  for (const double depth : sorted_depths(time)) cuts.push_back(plain_cut(depth));
  for (int end = 0; view.changeover && end < 2; ++end) {
    const std::vector<double> depths = sorted_depths(view.changeover->times[end]);
    for (std::size_t i = 0; i < cuts.size(); ++i) {
      cuts[i].about[end] = static_cast<float>(depths[i]);
      cuts[i].band = static_cast<float>(kBand * view.pose.span_at(std::max(cuts[i].depth, 1.0F)));
    }
  }
  return cuts;
}

View Shot::view(double time) const {
  const glm::dvec2 size(output_.size);
  const Globe* globe = globe_of(terrain_.get());
  return view_from(camera_.at(time), (size / 2.0 + static_cast<double>(output_.overscan)) / size.y, globe,
                   globe != nullptr ? terrain_->at(time)->lowest() : 0);
}

Look Shot::look_at(double time, int frame, const View& view) const {
  Look look = look_at_hour(scene_, time, frame, sun_.at(time), terrain_.get(), view);
  for (const auto& subject : subjects_) subject->temper(look, view.pose, time);
  return look;
}

Exposure Shot::plan_view(int frame, double time, const View& view, const Look& look, int threads) const {
  const Setting keys = scene_.at(time);
  Exposure exposure{.view = view,
                    .look = look,
                    .farthest_m = 1,
                    .plans = {},
                    .cuts = {},
                    .cards = drawings_.cards(frame, time, shown_frame(frame), view, look)};
  std::vector<std::optional<Reach>> boxes;
  for (const auto& subject : subjects_) {
    const std::optional<Box> box = subject->bounds(time);
    boxes.push_back(box ? std::optional(subject->reach_in(*box, view, time)) : std::nullopt);
    if (box) exposure.farthest_m = std::max(exposure.farthest_m, glm::length(view.sight(*box).box.farthest()));
  }
  // Only the motion AOV asks how things move, and it is drawn from the frame's own moment.
  const bool moves = !view.mirror_height && !view.near_cut && time == shown_frame(frame) &&
                     has_kind(output_.layout.aovs, Aov::Kind::Motion);
  double strokes = 0;
  for (std::size_t own = 0; own < subjects_.size(); ++own) {
    Moment moment{.time = time,
                  .previous_time = moves ? shown_frame(frame - 1) : time,
                  .next_time = moves ? shown_frame(frame + 1) : time,
                  .scene = keys,
                  .view = view,
                  .look = look,
                  .brushes = brushes_,
                  .others = {},
                  .threads = threads,
                  .frame = frame};
    for (std::size_t other = 0; other < boxes.size(); ++other) {
      if (const auto& box = boxes[other]; box && other != own) moment.others.push_back(*box);
    }
    strokes += exposure.plans.emplace_back(subjects_[own]->plan(moment)).strokes;
    reject_too_many_strokes(strokes, keys["style"]);
  }
  return exposure;
}

Exposure Shot::expose(int frame, double time, int threads) const {
  View own = view(time);
  if (output_.layout.complete) {
    Changeover changeover{.times = changeover_times(shown_frame(frame))};
    for (std::size_t end = 0; end < 2; ++end) {
      const Pose then = own.beside(camera_.at(changeover.times[static_cast<int>(end)]));
      changeover.planes.at(end) = {then.forward, glm::dot(then.forward, own.pose.position - then.position)};
    }
    own.changeover = changeover;
  }
  Exposure exposure =
      plan_view(frame, time, own, look_at(time, shown_frame(frame) - camera_.first_frame, own), threads);
  exposure.cuts = cuts_for(time, own);
  for (auto cut = exposure.cuts.begin(); output_.layout.complete && cut != exposure.cuts.end(); ++cut) {
    View past = own;
    past.near_cut = *cut;
    exposure.beyond.emplace_back(plan_view(frame, time, past, exposure.look, threads))
        .cuts.assign(cut + 1, exposure.cuts.end());
  }
  for (const auto& subject : subjects_) {
    for (const Mirror& mirror : subject->mirrors(own, time)) {
      exposure.mirrors.push_back(
          plan_view(frame, time, mirrored_view(own, mirror.height), look_in_mirror(exposure.look), threads));
      exposure.mirrors.back().strength = mirror.strength;
    }
  }
  return exposure;
}

FrameRequest Shot::request(int frame, int threads) const {
  const int shown = shown_frame(frame);
  FrameRequest request{
      .now = expose(frame, shown, threads), .shutter = {}, .previous = pose(frame - 1), .next = pose(frame + 1)};
  for (const double time : shutter_times(shown)) request.shutter.push_back(expose(frame, time, threads));
  return request;
}

}  // namespace pleinair
