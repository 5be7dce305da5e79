#include "cli/device_options.hpp"
#include "cli/shot_options.hpp"
#include "core/atomic_file.hpp"
#include "core/memory.hpp"
#include "farm/resume.hpp"
#include "farm/sequence.hpp"
#include "farm/stats_log.hpp"
#include "output/outputs.hpp"
#include "output/tracks.hpp"

namespace pleinair {
namespace {

struct RenderOptions {
  ShotOptions shot;
  DeviceOptions devices;
  std::string pattern;
  bool skip_existing = false;
  std::string stats;
  std::vector<std::string> tracks;
};

ExitCode render(const RenderOptions& options) {
  StatsLog stats;
  Scene scene = options.shot.load();
  // A descent passes through every level of detail, and would leave holes of every size in the heap.
  if (scene.has_planet())
    stop_keeping_freed_memory();
  else
    keep_freed_memory();
  Progress progress(progress_styles().at(options.devices.progress));
  const auto devices = options.devices.open(progress);
  const Shot shot(std::move(scene), [&](double share) { progress.preparing(share); });
  const int threads = options.devices.thread_count();

  const std::vector<int> all_frames = options.shot.all_frames(shot);
  const std::vector<int> chosen = options.shot.chunk_from(all_frames);
  const Outputs outputs(shot, options.pattern, all_frames.size());
  const std::vector<int> frames = options.skip_existing ? audit(outputs, chosen, threads).lacking : chosen;
  if (!frames.empty()) outputs.prepare_folders(frames.front());
  if (!options.stats.empty()) AtomicFile(options.stats).write("probe");
  // Of all chunks, so that every task writes the same file.
  for (const std::string& file : options.tracks) write_tracks(shot, all_frames, file);
  warn_if_under_ground(shot, frames);

  progress.begin(frames.size(), chosen.size() - frames.size());
  render_sequence(shot, frames, devices, {.threads = threads, .timed = !options.stats.empty()},
                  [&](int frame, RenderedFrame& rendered, int encoders) {
                    outputs.write(frame, rendered, encoders);
                    if (!options.stats.empty()) stats.add(frame, rendered.stats);
                    progress.frame_done(frame);
                  });
  outputs.sweep_folders();
  if (!options.stats.empty()) write_file(options.stats, stats.json(describe(devices), shot.scene().image_size()));
  progress.finish(options.pattern);
  return ExitCode::Done;
}

void define_files(Arguments& arguments, RenderOptions& options) {
  arguments.required("-o,--output", options.pattern, "PATTERN", "Such as out/shot.####.exr or out/{aov}.%04d.png");
  arguments.flag("--skip-existing", options.skip_existing, "Keep the frames whose files are all whole and current");
  options.devices.define(arguments);
  arguments.text("--stats", options.stats, "FILE", "Write each frame's times and counts as JSON");
}

}  // namespace

Action define_repaint(Arguments& arguments) {
  const auto options = std::make_shared<RenderOptions>();
  options->shot.define_for_picture(arguments);
  define_files(arguments, *options);
  return [options] { return render(*options); };
}

Action define_render(Arguments& arguments) {
  const auto options = std::make_shared<RenderOptions>();
  options->shot.define(arguments, true);
  define_files(arguments, *options);
  arguments.repeated("--tracks", options->tracks, "FILE",
                     "Write the scene's tracks as .csv, .json, .nk (Nuke) or .txt (After Effects); repeatable");
  return [options] { return render(*options); };
}

}  // namespace pleinair
