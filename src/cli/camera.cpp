#include "camera/formats.hpp"
#include "cli/shot_options.hpp"
#include "core/atomic_file.hpp"
#include "core/text_file.hpp"
#include "output/tracks.hpp"

namespace pleinair {
namespace {

struct CameraOptions {
  ShotOptions shot;
  std::string file;
  std::vector<std::string> tracks;
};

ExitCode export_camera(const CameraOptions& options) {
  const std::string format = extension_of(options.file);
  if (format != ".json" && format != ".chan" && format != ".gltf") {
    throw InputError("-o {}: the format is unknown; end the name in .json, .chan or .gltf", options.file);
  }
  const Shot shot(options.shot.load({}, format == ".chan"));
  const Setting keys = shot.scene().camera_options();
  shot.scene().reject_as_output(FramePattern(options.file));
  std::vector<int> frames = options.shot.all_frames(shot);
  std::ranges::sort(frames);
  warn_if_under_ground(shot, frames);

  // With its holds, so that it lines up with the frames.
  CameraPath path = shot.camera();
  path.pose = [&](double frame, double /*lift*/) { return shot.pose(static_cast<int>(frame)); };
  for (const std::string& file : options.tracks) write_tracks(shot, frames, file);
  if (format == ".json") write_file(options.file, write_camera_json(path, frames));
  if (format == ".gltf") write_file(options.file, write_gltf(path, frames, shot.scene().aspect()));
  if (format == ".chan")
    write_file(
        options.file,
        write_chan(path, frames, keys.has("chan_order") ? keys["chan_order"].text() : ImportOptions().chan_order));
  return ExitCode::Done;
}

}  // namespace

Action define_camera(Arguments& arguments) {
  const auto options = std::make_shared<CameraOptions>();
  options->shot.define(arguments, false);
  arguments.required("-o,--output", options->file, "FILE", "A .json, .chan or .gltf file");
  arguments.repeated("--tracks", options->tracks, "FILE",
                     "Write the scene's tracks as .csv, .json, .nk (Nuke) or .txt (After Effects); repeatable");
  return [options] { return export_camera(*options); };
}

}  // namespace pleinair
