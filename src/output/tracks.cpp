#include "output/tracks.hpp"

#include <nlohmann/json.hpp>
#include <set>

#include "camera/place.hpp"
#include "core/atomic_file.hpp"
#include "core/interrupt.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"

namespace pleinair {
namespace {

struct Sighting {
  /// From the picture's top left corner, so that the first pixel's centre is (0.5, 0.5).
  glm::dvec2 pixel{0};
  double pixels_per_metre = 0;
  double depth = 0;
  bool in_frame = false;
  bool visible = false;
};

/// Of a point on the map.
Sighting sight(const Shot& shot, int frame, glm::dvec3 point) {
  const Pose pose = shot.pose(frame);
  const glm::dvec2 size(shot.scene().image_size());
  const Globe* globe = globe_of(shot.terrain_if_any());
  const glm::dvec3 seen = pose.project(in_world(point, globe));
  if (seen.z <= 0) return {.depth = seen.z};
  Sighting sighting{size / 2.0 + glm::dvec2(seen.x, -seen.y) * size.y, size.y / pose.span_at(seen.z), seen.z};
  sighting.in_frame = sighting.pixel == glm::clamp(sighting.pixel, glm::dvec2(0), size);
  sighting.visible =
      sighting.in_frame && std::ranges::none_of(shot.subjects(), [&](const auto& subject) {
        return subject->hides(point, globe != nullptr ? pose_near(point, pose, *globe) : pose, shot.shown_frame(frame));
      });
  return sighting;
}

}  // namespace

void write_tracks(const Shot& shot, const std::vector<int>& frames, const std::filesystem::path& file) {
  using Json = nlohmann::ordered_json;
  const bool as_csv = extension_of(file) == ".csv";
  if (!as_csv && extension_of(file) != ".json")
    throw InputError("--tracks {}: the format is unknown; end the name in .csv or .json", file.string());
  const std::vector<Setting> tracks = shot.scene()["output"]["tracks"].items();
  if (tracks.empty()) throw InputError("--tracks: the scene has no points to follow; list them under output.tracks");

  const glm::ivec2 size = shot.scene().image_size();
  Json root = {{"size", {size.x, size.y}}, {"fps", shot.camera().fps}, {"tracks", Json::array()}};
  std::string csv = "name,frame,x,y,pixels_per_metre,depth,in_frame,visible\n";
  std::set<std::string> names;
  for (const Setting& track : tracks) {
    const std::string& name = track["name"].text();
    if (!names.insert(name).second) track["name"].location().fail("a second track is named '{}'; rename one", name);
    const auto point_on = [&](int frame) {
      return resolve_place(Setting(track["position"].node(), shot.shown_frame(frame)), shot.terrain_if_any());
    };
    const glm::dvec3 point = in_world(point_on(shot.camera().first_frame), globe_of(shot.terrain_if_any()));
    Json entries = Json::array();
    for (const int frame : frames) {
      throw_if_interrupted();
      const Sighting s = sight(shot, frame, point_on(frame));
      if (as_csv) {
        csv += fmt::format("{},{},{:.3f},{:.3f},{:.6g},{:.3f},{:d},{:d}\n", csv_quoted(name), frame, s.pixel.x,
                           s.pixel.y, s.pixels_per_metre, s.depth, s.in_frame, s.visible);
      } else {
        entries.push_back({{"frame", frame},
                           {"x", s.pixel.x},
                           {"y", s.pixel.y},
                           {"pixels_per_metre", s.pixels_per_metre},
                           {"depth", s.depth},
                           {"in_frame", s.in_frame},
                           {"visible", s.visible}});
      }
    }
    root["tracks"].push_back(
        {{"name", name}, {"position", {point.x, point.y, point.z}}, {"frames", std::move(entries)}});
  }
  write_file(file, as_csv ? csv : root.dump(1, ' ', false, Json::error_handler_t::replace) + '\n');
}

}  // namespace pleinair
