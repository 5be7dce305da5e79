#include "output/track_formats.hpp"

#include <nlohmann/json.hpp>

#include "core/text.hpp"
#include "output/file_names.hpp"

namespace pleinair {
namespace {

/// Behind the camera a point has no place, so a curve leaves those frames out.
template <class Line>
std::string for_each_ahead(const PointTrack& track, Line line) {
  std::vector<Glimpse> ahead = track.glimpses;
  std::erase_if(ahead, [](const Glimpse& glimpse) { return glimpse.depth <= 0; });
  std::ranges::sort(ahead, {}, &Glimpse::frame);
  std::string text;
  for (const Glimpse& glimpse : ahead) text += line(glimpse);
  return text;
}

}  // namespace

std::string tracks_as_csv(const TrackSheet& sheet) {
  std::string csv = "name,frame,x,y,pixels_per_metre,depth,in_frame,visible\n";
  for (const PointTrack& track : sheet.tracks) {
    for (const Glimpse& s : track.glimpses) {
      csv += fmt::format("{},{},{:.3f},{:.3f},{:.6g},{:.3f},{:d},{:d}\n", csv_quoted(track.name), s.frame, s.pixel.x,
                         s.pixel.y, s.pixels_per_metre, s.depth, s.in_frame, s.visible);
    }
  }
  return csv;
}

std::string tracks_as_json(const TrackSheet& sheet) {
  using Json = nlohmann::ordered_json;
  Json root = {{"size", {sheet.size.x, sheet.size.y}}, {"fps", sheet.fps}, {"tracks", Json::array()}};
  for (const PointTrack& track : sheet.tracks) {
    Json entries = Json::array();
    for (const Glimpse& s : track.glimpses) {
      entries.push_back({{"frame", s.frame},
                         {"x", s.pixel.x},
                         {"y", s.pixel.y},
                         {"pixels_per_metre", s.pixels_per_metre},
                         {"depth", s.depth},
                         {"in_frame", s.in_frame},
                         {"visible", s.visible}});
      if (!s.file.empty()) entries.back()["drawing"] = {{"file", s.file}, {"opacity", s.opacity}, {"plate", s.plate}};
    }
    Json own = {{"name", track.name}, {"position", {track.position.x, track.position.y, track.position.z}}};
    if (track.rows > 0) {
      own["drawing"] = {{"anchor", {track.anchor.x, track.anchor.y}},
                        {"pixels_per_metre", track.own_pixels_per_metre},
                        {"role", track.role}};
    }
    own["frames"] = std::move(entries);
    root["tracks"].push_back(std::move(own));
  }
  return root.dump(1, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::string tracks_for_nuke(const TrackSheet& sheet) {
  const std::vector<std::string> names = plain_track_names(sheet);
  std::string text;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const PointTrack& track = sheet.tracks[i];
    const auto curve = [&](auto value) {
      return "{curve" +
             for_each_ahead(track, [&](const Glimpse& s) { return fmt::format(" x{} {:.7g}", s.frame, value(s)); }) +
             "}";
    };
    // Its y runs up, and it scales about `center` before it translates.
    const glm::dvec2 center(track.anchor.x, track.rows - track.anchor.y);
    text += fmt::format(
        "Transform {{\n inputs 0\n translate {{{} {}}}\n scale {{{}}}\n center {{{:.7g} {:.7g}}}\n name track_{}\n}}\n",
        curve([&](const Glimpse& s) { return s.pixel.x - center.x; }),
        curve([&](const Glimpse& s) { return sheet.size.y - s.pixel.y - center.y; }),
        curve([&](const Glimpse& s) { return s.pixels_per_metre / track.own_pixels_per_metre; }), center.x, center.y,
        names[i]);
  }
  return text;
}

std::string track_for_after_effects(const TrackSheet& sheet, const PointTrack& track) {
  std::string text = fmt::format(
      "Adobe After Effects 8.0 Keyframe Data\n\n\tUnits Per Second\t{:.6g}\n\tSource Width\t{}\n\tSource Height\t{}\n"
      "\tSource Pixel Aspect Ratio\t1\n\tComp Pixel Aspect Ratio\t1\n\n",
      sheet.fps, sheet.size.x, sheet.size.y);
  const auto heading = [](std::string_view property, std::string_view unit) {
    return fmt::format("Transform\t{0}\n\tFrame\tX {1}\tY {1}\tZ {1}\t\n", property, unit);
  };
  const auto keys = [&](auto value) {
    return for_each_ahead(track,
                          [&](const Glimpse& s) {
                            const glm::dvec3 own = value(s);
                            return fmt::format("\t{}\t{:.3f}\t{:.3f}\t{:g}\t\n", s.frame - sheet.first_frame, own.x,
                                               own.y, own.z);
                          }) +
           "\n";
  };
  if (track.rows > 0)
    text +=
        heading("Anchor Point", "pixels") + fmt::format("\t\t{:.3f}\t{:.3f}\t0\t\n\n", track.anchor.x, track.anchor.y);
  text += heading("Position", "pixels") + keys([](const Glimpse& s) { return glm::dvec3(s.pixel, 0); });
  text += heading("Scale", "percent") + keys([&](const Glimpse& s) {
            return glm::dvec3(glm::dvec2(100 * s.pixels_per_metre / track.own_pixels_per_metre), 100);
          });
  return replace_all(text + "\nEnd of Keyframe Data\n", "\n", "\r\n");
}

std::vector<std::string> plain_track_names(const TrackSheet& sheet) {
  std::vector<std::string> names;
  names.reserve(sheet.tracks.size());
  for (const PointTrack& track : sheet.tracks) names.push_back(track.name);
  return plain_names(names);
}

}  // namespace pleinair
