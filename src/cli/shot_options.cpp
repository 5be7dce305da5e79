#include "cli/shot_options.hpp"

#include "core/frame_range.hpp"
#include "core/log.hpp"
#include "core/network.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"

namespace pleinair {

void SceneOptions::define(Arguments& arguments, const std::string& set_help) {
  arguments.repeated("--set", assignments, "KEY=VALUE", set_help + "; repeatable");
  arguments.flag("--allow-network", network, "Let data files, such as a VRT, read from URLs and databases");
}

std::vector<Override> SceneOptions::apply() const {
  allow_network(network);
  std::vector<Override> overrides;
  overrides.reserve(assignments.size());
  for (const std::string& assignment : assignments) overrides.push_back({assignment, "--set " + assignment});
  return overrides;
}

void ShotOptions::define_frames(Arguments& arguments, bool with_files) {
  arguments.text("--frames", frames, "RANGE", "Such as 1-48x2,60 (default: all)");
  arguments.text("--size", size, "WxH", "The frame's size in pixels, such as 1920x1080");
  if (with_files) {
    arguments.repeated("--aov", aovs, "NAMES", "Such as normal,depth, or all or none, instead of the scene's");
    arguments.text("--chunk", chunk, "K/N", "Only the K-th of N contiguous parts of the frames, from 1");
  }
  reading.define(arguments);
}

void ShotOptions::define_picture_flags(Arguments& arguments) {
  arguments.text("--style", style, "NAME", "A preset or a style file to repaint in (default oil)");
  arguments.text("--mask", mask, "FILE", "An image or a pattern: white asks for more detail, and black for less");
  arguments.choice("--over", over, {"masses", "canvas", "original", "oil"},
                   "What the strokes are painted over (default masses)");
}

void ShotOptions::define_for_picture(Arguments& arguments) {
  repaints = true;
  arguments.required("INPUT", scene, "FILE", "An image, a pattern such as plate.####.exr, or a scene with a picture");
  define_picture_flags(arguments);
  define_frames(arguments, true);
}

void ShotOptions::define_repainting(Arguments& arguments) {
  arguments.flag("--repaint", repaints,
                 "SCENE is the input of repaint; a frame number or one of the next three flags says so too");
  define_picture_flags(arguments);
}

bool names_frames(const std::string& path) {
  std::error_code ignored;
  return FramePattern(path).numbered() && !std::filesystem::exists(path, ignored);
}

bool ShotOptions::is_picture() const { return repaints || !(style + mask + over).empty() || names_frames(scene); }

void ShotOptions::define(Arguments& arguments, bool with_files) {
  arguments.required("SCENE", scene, "FILE", "A scene (.yaml), or a DEM to paint with the defaults");
  arguments.text("CAMERA", camera, "FILE", "A camera (.yaml, .chan, .gltf, .glb, .fbx, .json), instead of the scene's");
  define_frames(arguments, with_files);
  arguments.choice("--chan-order", chan_order, {"zxy", "xyz", "xzy", "yxz", "yzx", "zyx"},
                   "The rotation order of .chan files (default zxy, as Nuke)");
}

Scene ShotOptions::load(const std::vector<Override>& further, bool writes_chan) const {
  const auto quoted = [](const std::string& text) { return "'" + replace_all(text, "'", "''") + "'"; };
  std::vector<Override> overrides = reading.apply();
  if (!style.empty()) overrides.insert(overrides.begin(), {"style.preset=" + quoted(style), "--style " + style});
  if (!mask.empty()) overrides.push_back({"picture.mask=" + quoted(mask), "--mask " + mask});
  if (!over.empty()) overrides.push_back({"style.picture.over=" + over, "--over " + over});
  if (!camera.empty()) {
    std::error_code ignored;
    if (!std::filesystem::exists(camera, ignored))
      throw InputError("{}: no such file; check the camera's path", camera);
    overrides.push_back({"camera.file=" + quoted(camera), camera});
  }
  if (!chan_order.empty()) overrides.push_back({"camera.chan_order=" + chan_order, "--chan-order"});
  if (!size.empty()) {
    const auto sides = split(lower_case(size), 'x');
    if (sides.size() != 2) throw InputError("--size: cannot read '{}'; write WIDTHxHEIGHT, such as 1920x1080", size);
    overrides.push_back({fmt::format("output.size=[{}, {}]", quoted(sides[0]), quoted(sides[1])), "--size " + size});
  }
  if (!aovs.empty()) {
    std::vector<std::string> names;
    for (const std::string& name : split(join(aovs, ","), ',')) {
      if (name != "none" && name != "beauty" && !name.empty()) names.push_back(quoted(name));
    }
    overrides.push_back({"output.aovs=[" + join(names, ", ") + "]", "--aov"});
  }
  overrides.insert(overrides.end(), further.begin(), further.end());

  Scene loaded = is_picture() && !is_yaml_file(scene) ? picture_scene(scene, overrides) : load_scene(scene, overrides);
  if (is_picture() && !loaded.has_picture())
    throw InputError("{}: this scene has no 'picture' to repaint; add one, or use render and --set", scene);
  const Setting keys = loaded.camera_options();
  if (keys.has("chan_order") && !writes_chan && extension_of(keys.text_if("file")) != ".chan")
    warn("the rotation order applies only to .chan files");
  return loaded;
}

std::vector<int> ShotOptions::all_frames(const Shot& shot) const {
  const CameraPath& path = shot.camera();
  if (frames.empty()) return frames_between(path.first_frame, path.last_frame);
  std::vector<int> chosen = parse_frames(frames);
  const auto [first, last] = std::ranges::minmax(chosen);
  if (const Reel* reel = shot.reel_if_any()) {
    for (const int frame : chosen) static_cast<void>(reel->file(frame));
  }
  if (path.first_frame < path.last_frame && (first < path.first_frame || last > path.last_frame)) {
    warn(fmt::format("the camera path covers frames {} to {}; outside them the camera holds still", path.first_frame,
                     path.last_frame));
  }
  return chosen;
}

std::vector<int> ShotOptions::chunk_from(const std::vector<int>& all) const {
  return chunk.empty() ? all : chunk_of(all, chunk);
}

std::vector<std::string> ShotOptions::words() const {
  const auto as_path = [](const std::string& text) { return text.starts_with('-') ? "./" + text : text; };
  std::vector<std::string> result = {as_path(scene)};
  if (!camera.empty()) result.push_back(as_path(camera));
  if (!style.empty()) result.push_back("--style=" + style);
  if (!mask.empty()) result.push_back("--mask=" + mask);
  if (!over.empty()) result.push_back("--over=" + over);
  if (!size.empty()) result.push_back("--size=" + size);
  if (!chan_order.empty()) result.push_back("--chan-order=" + chan_order);
  for (const std::string& names : aovs) result.push_back("--aov=" + names);
  for (const std::string& assignment : reading.assignments) result.push_back("--set=" + assignment);
  if (reading.network) result.emplace_back("--allow-network");
  return result;
}

void warn_if_under_ground(const Shot& shot, const std::vector<int>& frames) {
  if (shot.terrain_if_any() == nullptr) return;
  const std::vector<int> buried = frames_under_ground(shot.camera(), shot.terrain(), frames);
  if (!buried.empty())
    warn(fmt::format("the camera is under the ground or the water on frames {}; raise it, or set camera.clearance",
                     format_frames(buried)));
}

}  // namespace pleinair
