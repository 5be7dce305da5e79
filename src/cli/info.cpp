#include <iostream>
#include <nlohmann/json.hpp>

#include "cli/shot_options.hpp"
#include "core/text.hpp"
#include "image/motion_channels.hpp"
#include "subjects/country/country.hpp"
#include "subjects/picture/footage.hpp"
#include "subjects/picture/picture.hpp"
#include "terrain/planet/planet.hpp"
#include "terrain/planet/regrid.hpp"
#include "terrain/sun_path.hpp"

namespace pleinair {
namespace {

using Json = nlohmann::ordered_json;

struct InfoOptions {
  std::string file;
  std::vector<std::string> probes;
  SceneOptions reading;
  std::string frame;
  bool json = false;
  bool repaints = false;
};

glm::dvec2 parse_spot(const std::string& text) {
  const auto parts = split(text, ',');
  const auto x = parse_number(parts.front());
  const auto y = parse_number(parts.back());
  if (parts.size() != 2 || !x || !y)
    throw InputError("--at: cannot read '{}'; write X,Y in metres from the DEM's centre", text);
  return {*x, *y};
}

std::optional<int> parse_asked_frame(const std::string& text) {
  const std::optional<int> frame = parse_integer(text);
  if (!frame && !text.empty()) throw InputError("--frame: cannot read '{}'; write one whole number", text);
  return frame;
}

Json facts_of(const Ground& ground, const std::vector<std::string>& probes) {
  const Terrain& terrain = ground.terrain();
  const Georeference& grid = terrain.grid().file_grid ? *terrain.grid().file_grid : terrain.grid();
  const auto pair = [](auto vector) { return Json::array({vector.x, vector.y}); };
  Json root = {{"terrain",
                {{"size", pair(grid.size)},
                 {"spacing", pair(grid.spacing_m)},
                 {"extent", pair(grid.extent_m())},
                 {"min", terrain.relief().summary().low},
                 {"max", terrain.relief().summary().high},
                 {"void_fraction", terrain.relief().void_fraction()},
                 {"global", is_global(grid)}}},
               {"probes", Json::array()}};
  if (const auto center = grid.center_lon_lat()) root["terrain"]["center"] = {{"lat", center->y}, {"lon", center->x}};
  for (const std::string& probe : probes) {
    const glm::dvec2 spot = parse_spot(probe);
    const auto height = ground.measured_height_at(terrain.grid().world_from_center(spot));
    root["probes"].push_back({{"at", pair(spot)}, {"height", height ? Json(*height) : Json()}});
  }
  return root;
}

Json facts_of(const Planet& planet) {
  Json facts = {
      {"radius", planet.globe().radius}, {"air", planet.air_m()}, {"sea", planet.sea() ? Json(*planet.sea()) : Json()}};
  if (const Relief* relief = planet.relief()) {
    facts.update({{"size", Json::array({planet.dem_size().x, planet.dem_size().y})},
                  {"min", relief->summary().low},
                  {"max", relief->summary().high}});
  }
  return facts;
}

Json picture_facts(const Scene& scene) {
  const Setting keys = scene["picture"];
  const Reel reel(keys["file"]);
  const PictureHeader header = reel.header_for(reel.first());
  const Setting motion = keys["motion"];
  const bool rides = !reel.is_still() && (motion.node().is_path || !motion.is_none());
  const bool has_channels =
      rides && (motion.node().is_path ||
                (motion.is_auto() && read_motion_channels(reel.file(reel.first()), keys.text_if("layer"))));
  return {{"size", {header.size.x, header.size.y}},
          {"pixel_aspect", header.pixel_aspect},
          {"first_frame", reel.first()},
          {"last_frame", reel.last()},
          {"fps", picture_camera(scene, reel).fps},
          {"motion", has_channels ? "channels" : (rides ? "flow" : "none")}};
}

Json gather(const Scene& scene, const std::vector<std::string>& probes, std::optional<int> frame) {
  const auto terrain = load_edited_terrain(scene, ColorPipeline(scene["output"]));
  if (!terrain && !probes.empty())
    throw InputError("--at: the scene has no terrain to measure; add 'terrain', or drop the flag");
  std::optional<CameraPath> camera;
  if (scene.at(0).has("camera")) camera = load_camera(scene, terrain.get());
  const int asked = frame.value_or(camera ? camera->first_frame : 1);
  Json root = terrain ? facts_of(*terrain->at(asked), probes) : Json{{"terrain", nullptr}, {"probes", Json::array()}};
  if (terrain) {
    const Country country(scene, *terrain);
    const ClimateLines lines = country.lines(scene.at(0));
    root["terrain"].update({{"biome", country.biome_name()}, {"tree_line", lines.trees}, {"snow_line", lines.snow}});
  }
  if (terrain && terrain->planet()) root["planet"] = facts_of(*terrain->planet());
  if (terrain && !terrain->has_own_dem()) root["terrain"] = nullptr;
  if (scene.has_picture()) root["picture"] = picture_facts(scene);
  if (camera)
    root["camera"] = {{"first_frame", camera->first_frame}, {"last_frame", camera->last_frame}, {"fps", camera->fps}};
  const SunPlace sun = SunPath(scene, terrain.get()).at(asked);
  root["sun"] = {{"azimuth", sun.azimuth}, {"elevation", sun.elevation}, {"world_azimuth", sun.world_azimuth}};
  return root;
}

double real(const Json& value) { return value.get<double>(); }

std::string terrain_text(const Json& terrain) {
  if (terrain.is_null()) return "no terrain\n";
  std::string text = fmt::format(
      "samples  {} x {}\nspacing  {:.2f} x {:.2f} m\nextent   {:.0f} x {:.0f} m\nheights  {:.1f} to {:.1f} m\nvoids    "
      "{:.2f} %\n",
      real(terrain["size"][0]), real(terrain["size"][1]), real(terrain["spacing"][0]), real(terrain["spacing"][1]),
      real(terrain["extent"][0]), real(terrain["extent"][1]), real(terrain["min"]), real(terrain["max"]),
      100 * real(terrain["void_fraction"]));
  if (terrain.contains("center"))
    text += fmt::format("centre   lat {:.5f}, lon {:.5f}\n", real(terrain["center"]["lat"]),
                        real(terrain["center"]["lon"]));
  if (terrain["global"].get<bool>())
    return text + "covers   the whole globe; give it as planet.dem, or to `pleinair init`\n";
  return text + fmt::format("biome    {}; woods end at {:.0f} m, and snow starts at {:.0f} m\n",
                            terrain["biome"].get<std::string>(), real(terrain["tree_line"]),
                            real(terrain["snow_line"]));
}

std::string planet_text(const Json& planet) {
  std::string text =
      fmt::format("planet   radius {:.0f} m; {}; {}\n", real(planet["radius"]),
                  real(planet["air"]) > 0 ? fmt::format("air to {:.0f} m", real(planet["air"])) : "no air",
                  planet["sea"].is_null() ? "no sea" : fmt::format("sea at {:g} m", real(planet["sea"])));
  if (!planet.contains("size")) return text;
  return text + fmt::format("its DEM  {} x {} samples, {:.1f} to {:.1f} m\n", real(planet["size"][0]),
                            real(planet["size"][1]), real(planet["min"]), real(planet["max"]));
}

std::string picture_text(const Json& picture) {
  return fmt::format("picture  {} x {}, with a pixel aspect of {:g}\nframes   {} to {} at {:g} fps\nmotion   {}\n",
                     real(picture["size"][0]), real(picture["size"][1]), real(picture["pixel_aspect"]),
                     real(picture["first_frame"]), real(picture["last_frame"]), real(picture["fps"]),
                     picture["motion"].get<std::string>());
}

std::string as_text(const Json& root) {
  if (root.contains("picture")) return picture_text(root["picture"]);
  std::string text = terrain_text(root["terrain"]);
  if (root.contains("planet")) text += planet_text(root["planet"]);
  if (root.contains("camera")) {
    const Json& camera = root["camera"];
    text += fmt::format("camera   frames {} to {} at {} fps\n", real(camera["first_frame"]), real(camera["last_frame"]),
                        real(camera["fps"]));
  }
  text += fmt::format("sun      azimuth {:.1f}, elevation {:.1f}\n", real(root["sun"]["azimuth"]),
                      real(root["sun"]["elevation"]));
  for (const Json& probe : root["probes"]) {
    text += fmt::format("at {},{}: {}\n", real(probe["at"][0]), real(probe["at"][1]),
                        probe["height"].is_null() ? "outside the DEM" : fmt::format("{:.2f} m", real(probe["height"])));
  }
  return text;
}

}  // namespace

Action define_info(Arguments& arguments) {
  const auto options = std::make_shared<InfoOptions>();
  arguments.required("SCENE_OR_DEM", options->file, "FILE", "A scene (.yaml) or a DEM");
  arguments.repeated("--at", options->probes, "X,Y", "Also give the ground's height here; repeatable");
  arguments.text("--frame", options->frame, "N",
                 "The frame on which the sun and the heights are given (default: the first)");
  options->reading.define(arguments);
  arguments.flag("--repaint", options->repaints, "SCENE_OR_DEM is the input of repaint; a frame number says so too");
  arguments.flag("--json", options->json, "Print JSON");
  return [options] {
    const bool is_picture = !is_yaml_file(options->file) && (options->repaints || names_frames(options->file));
    const Json root = gather((is_picture ? picture_scene : load_scene)(options->file, options->reading.apply()),
                             options->probes, parse_asked_frame(options->frame));
    std::cout << (options->json ? root.dump() + '\n' : as_text(root));
    return ExitCode::Done;
  };
}

}  // namespace pleinair
