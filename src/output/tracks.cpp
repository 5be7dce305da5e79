#include "output/tracks.hpp"

#include <set>

#include "camera/place.hpp"
#include "core/atomic_file.hpp"
#include "core/interrupt.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"
#include "output/track_formats.hpp"

namespace pleinair {
namespace {

/// Of a point on the map. What lies within `own_m` before it is its own, and does not hide it.
Glimpse sight(const Shot& shot, int frame, glm::dvec3 point, double own_m) {
  const Pose pose = shot.pose(frame);
  const glm::dvec2 size(shot.scene().image_size());
  const Globe* globe = globe_of(shot.terrain_if_any());
  const glm::dvec3 seen = pose.project(in_world(point, globe));
  if (seen.z <= 0) return {.frame = frame, .depth = seen.z};
  Glimpse glimpse{frame, size / 2.0 + glm::dvec2(seen.x, -seen.y) * size.y, size.y / pose.span_at(seen.z), seen.z};
  glimpse.in_frame = glimpse.pixel == glm::clamp(glimpse.pixel, glm::dvec2(0), size);
  const Pose near = globe != nullptr ? pose_near(point, pose, *globe) : pose;
  const glm::dvec3 away = near.orthographic() ? near.forward : glm::normalize(point - near.position);
  const glm::dvec3 tested = point - away * std::min(own_m, 0.9 * seen.z);
  glimpse.visible = glimpse.in_frame && std::ranges::none_of(shot.subjects(), [&](const auto& subject) {
                      return subject->hides(tested, near, shot.shown_frame(frame));
                    });
  return glimpse;
}

/// Adds what a compositor needs to put a card's own drawings back.
void describe_card(PointTrack& track, const Shot& shot, const Drawing& drawing, double above,
                   const std::filesystem::path& folder) {
  const Setting card = drawing.keys_at(0);
  const glm::dvec2 pixels(drawing.pixels());
  track.rows = pixels.y;
  track.role = card["role"].text();
  track.own_pixels_per_metre = pixels.y / card["height"].number();
  track.anchor = glm::dvec2(card["pivot"].pair().x, 1 - card["pivot"].pair().y) * pixels -
                 glm::dvec2(0, above * track.own_pixels_per_metre);
  for (Glimpse& glimpse : track.glimpses) {
    const std::filesystem::path file = drawing.file_on(glimpse.frame);
    if (file.empty()) continue;
    const int shown = shot.shown_frame(glimpse.frame);
    const double depth = shot.pose(shown).project(in_world(drawing.foot_at(shown), globe_of(shot.terrain_if_any()))).z;
    constexpr double kOnTheCut = 1e-4;  // guard, in metres: what stands on a cut is behind it
    glimpse.file = std::filesystem::proximate(file, folder).string();
    glimpse.opacity = drawing.keys_at(glimpse.frame)["opacity"].number();
    glimpse.plate = 1 + static_cast<int>(std::ranges::count_if(shot.slice_depths(shown),
                                                               [&](double cut) { return cut <= depth + kOnTheCut; }));
  }
}

PointTrack follow(const Shot& shot, const Setting& keys, const std::vector<int>& frames,
                  const std::filesystem::path& folder) {
  if (keys.has("position") == keys.has("follow"))
    keys.location().fail(
        "a track needs a 'position', or the name of a card or a model to 'follow'; give one of the two");
  const std::optional<Followed> followed =
      keys.has("follow") ? std::optional(shot.named(keys["follow"])) : std::nullopt;
  const double above = keys["above"].number();
  const auto point_on = [&](int frame) {
    const int shown = shot.shown_frame(frame);
    const glm::dvec4 point =
        followed ? followed->at(shown)
                 : glm::dvec4(resolve_place(Setting(keys["position"].node(), shown), shot.terrain_if_any()), 0);
    return point + glm::dvec4(0, 0, above, point.w > 0 ? std::abs(above) : 0);
  };
  const int first = shot.camera().first_frame;
  PointTrack track{.name = keys["name"].text(), .position = in_world(point_on(first), globe_of(shot.terrain_if_any()))};
  for (const int frame : frames) {
    throw_if_interrupted();
    const glm::dvec4 point = point_on(frame);
    track.glimpses.push_back(sight(shot, frame, point, point.w));
  }
  if (followed && followed->drawing != nullptr) {
    describe_card(track, shot, *followed->drawing, above, folder);
  } else if (const auto ahead = std::ranges::find_if(track.glimpses, [](const Glimpse& s) { return s.depth > 0; });
             ahead != track.glimpses.end()) {
    track.own_pixels_per_metre = ahead->pixels_per_metre;
  }
  return track;
}

void write_for_after_effects(const TrackSheet& sheet, const std::filesystem::path& file) {
  const std::vector<std::string> names = plain_track_names(sheet);
  for (std::size_t i = 0; i < names.size(); ++i) {
    const std::filesystem::path own =
        std::filesystem::path(file).replace_extension(names[i] + file.extension().string());
    write_file(names.size() == 1 ? file : own, track_for_after_effects(sheet, sheet.tracks[i]));
  }
}

}  // namespace

void write_tracks(const Shot& shot, const std::vector<int>& frames, const std::filesystem::path& file) {
  const std::string format = extension_of(file);
  if (format != ".csv" && format != ".json" && format != ".nk" && format != ".txt") {
    throw InputError(
        "--tracks {}: the format is unknown; end the name in .csv or .json, in .nk for Nuke, or in .txt for After "
        "Effects",
        file.string());
  }
  const std::vector<Setting> tracks = shot.scene()["output"]["tracks"].items();
  if (tracks.empty()) throw InputError("--tracks: the scene has no points to follow; list them under output.tracks");
  shot.scene().reject_as_output(FramePattern(file.string()));

  TrackSheet sheet{shot.scene().image_size(), shot.camera().fps, shot.camera().first_frame, {}};
  std::set<std::string> names;
  for (const Setting& track : tracks) {
    const std::string& name = track["name"].text();
    if (!names.insert(name).second) track["name"].location().fail("a second track is named '{}'; rename one", name);
    sheet.tracks.push_back(follow(shot, track, frames, std::filesystem::absolute(file).parent_path()));
  }
  if (format == ".txt")
    write_for_after_effects(sheet, file);
  else
    write_file(file,
               format == ".nk" ? tracks_for_nuke(sheet) : (format == ".csv" ? tracks_as_csv : tracks_as_json)(sheet));
}

}  // namespace pleinair
