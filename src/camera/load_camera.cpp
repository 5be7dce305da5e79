#include "camera/fly_through.hpp"
#include "camera/formats.hpp"
#include "camera/globe_moves.hpp"
#include "camera/keyed_path.hpp"
#include "core/limits.hpp"
#include "core/log.hpp"
#include "core/text_file.hpp"
#include "scene/needs.hpp"
#include "scene/spec.hpp"
#include "scene/validate.hpp"
#include "scene/yaml.hpp"
#include "terrain/edits/edits.hpp"
#include "terrain/sun_path.hpp"

namespace pleinair {
namespace {

void warn_of_unused(const Setting& options, std::initializer_list<std::string_view> keys, std::string_view kind) {
  for (const std::string_view key : keys) {
    if (options.has(key))
      warn(fmt::format("{}: 'camera.{}' does not apply to {}", options[key].location().text(), key, kind));
  }
}

std::string usual_path(const Terrain& terrain, const SunPlace& sun) {
  if (terrain.has_own_dem()) return suggest_fly_through(terrain, sun.world_azimuth).yaml;
  return globe_camera(terrain, direction_from(sun.world_azimuth, sun.elevation), Move::Flyover);
}

CameraPath from_yaml(const Node& parsed, const Scene& scene, const Terrain* terrain, std::optional<double>& clearance) {
  if (parsed.find("terrain") != nullptr)
    parsed.location.fail("this is a scene, not a camera path; give the scene first, then the camera");
  Node tree = validated(parsed, spec_of("camera"));
  if (Node* keys = tree.find("keys")) sort_by_frame(*keys);
  warn_of_idle_keys(tree, spec_of("camera"));
  const Setting camera(tree);
  if (!clearance) clearance = camera.number_if("clearance");
  return keyed_path(camera, terrain, scene.aspect());
}

CameraPath import_path(const std::filesystem::path& file, const Scene& scene, const Setting& options,
                       const Terrain* terrain) {
  if (options.has("vfov") && options.has("view_height"))
    options["view_height"].location().fail("'vfov' and 'view_height' both replace the lens; keep one");
  ImportOptions import{.fps_given = options.has("fps"),
                       .name = options.text_if("name"),
                       .lens_given = options.has("vfov") || options.has("view_height"),
                       .sensor_fit = options.text_if("sensor_fit"),
                       .aspect = scene.aspect()};
  import.fps = options.number_if("fps").value_or(import.fps);
  for (const Setting& take : options.has("take") ? options["take"].items() : std::vector<Setting>())
    import.takes.push_back(take.text());
  if (options.has("chan_order")) import.chan_order = options["chan_order"].text();

  const std::string extension = extension_of(file);
  if (extension == ".chan") {
    warn_of_unused(options, {"name", "take", "sensor_fit"}, "a .chan file");
    return read_chan(file, import);
  }
  if (extension == ".gltf" || extension == ".glb") {
    warn_of_unused(options, {"sensor_fit"}, "a glTF file");
    return read_gltf(file, import);
  }
  if (extension == ".fbx") return read_fbx(file, import);
  if (extension == ".json" || extension == ".esp") {
    warn_of_unused(options, {"name", "fps", "take", "sensor_fit"}, "a JSON file");
    return read_camera_json(file, terrain != nullptr ? terrain->grid() : Georeference());
  }
  throw InputError("{}: this kind of camera file is not read; export glTF, FBX or .chan, or write a .yaml path",
                   file.string());
}

CameraPath moved_into_world(CameraPath path, const Setting& options, const Globe* globe) {
  const double scale = options.number_if("scale").value_or(1);
  const glm::dvec3 offset = options.has("offset") ? options["offset"].vector() : glm::dvec3(0);
  const int shift = options.has("first_frame") ? options["first_frame"].integer() - path.first_frame : 0;
  path.first_frame += shift;
  path.last_frame += shift;
  path.pose = [inner = path.pose, scale, offset, shift, globe, vfov = options.number_if("vfov"),
               view_height = options.number_if("view_height")](double frame, double lift) {
    Pose pose = inner(frame - shift, 0);
    pose.position = pose.position * scale + offset;
    pose.position += lift * (globe != nullptr ? globe->up_through(pose.position) : glm::dvec3(0, 0, 1));
    pose.view_height = vfov ? 0 : view_height.value_or(pose.view_height * scale);
    pose.vfov = vfov.value_or(pose.vfov);
    return pose;
  };
  if (const std::string fault = fault_of(path.at(path.first_frame)); !fault.empty())
    options.location().fail("{}", fault);
  return path;
}

}  // namespace

std::string fault_of(const Pose& pose) {
  if (!(glm::length(pose.position) <= 2 * limits::kCoordinateM))
    return "the position is not a number within 100,000 km; check its unit and camera.scale";
  if (!std::isfinite(glm::dot(pose.forward, pose.up)))
    return "the camera has no direction; check for a zero scale or rotation";
  if (!(pose.view_height <= limits::kCoordinateM)) return "the orthographic lens is not a number within 100,000 km";
  if (!(pose.vfov >= 0.05 && pose.vfov <= 150))
    return fmt::format("a field of view of {} degrees is outside 0.05 to 150; check the lens", pose.vfov);
  return {};
}

std::unique_ptr<Terrain> load_edited_terrain(const Scene& scene, const ColorPipeline& colors,
                                             const std::function<void(double)>& progress) {
  std::unique_ptr<Terrain> terrain = load_terrain(scene, colors, progress);
  double fps = CameraPath().fps;
  if (edits_keep_time(scene)) {
    const QuietLog told_when_it_is_read_again;
    fps = load_camera(scene, terrain.get()).fps;
  }
  if (terrain) terrain->read_edits(scene, fps);
  return terrain;
}

CameraPath load_camera(const Scene& scene, const Terrain* terrain, const Canopy& canopy) {
  return load_camera(scene, scene.camera_options(), terrain, canopy);
}

CameraPath load_camera(const Scene& scene, const Setting& options, const Terrain* terrain, const Canopy& canopy) {
  const std::filesystem::path file = options.text_if("file");
  std::optional<double> clearance = options.number_if("clearance");
  if (file.empty() && terrain == nullptr)
    scene.at(0).location().fail("the scene has no terrain to fly over and no camera; add 'terrain' or 'camera'");
  CameraPath path;
  if (file.empty() || is_yaml_file(file)) {
    warn_of_unused(options,
                   {"name", "scale", "offset", "fps", "vfov", "view_height", "first_frame", "take", "sensor_fit"},
                   "a YAML camera path");
    const Node parsed = file.empty()
                            ? parse_yaml(usual_path(*terrain, SunPath(scene, terrain).at(0)), {"the fly-through", {}})
                            : read_yaml_file(file);
    path = from_yaml(parsed, scene, terrain, clearance);
  } else {
    path = moved_into_world(import_path(file, scene, options, terrain), options, globe_of(terrain));
  }
  if (std::max(std::abs(path.first_frame), std::abs(path.last_frame)) > limits::kFrameNumber ||
      static_cast<std::size_t>(path.last_frame - path.first_frame) >= limits::kFrameCount) {
    throw InputError("{}: frames {} to {} are past the limit of {} frames; split the shot", file.string(),
                     path.first_frame, path.last_frame, limits::kFrameCount);
  }
  if (clearance && terrain == nullptr) warn(file.string() + ": 'clearance' has no effect here; it needs `terrain`");
  return clearance && terrain != nullptr ? with_clearance(std::move(path), *terrain, *clearance, canopy) : path;
}

}  // namespace pleinair
