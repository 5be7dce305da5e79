#include "cli/device_options.hpp"
#include "cli/shot_options.hpp"
#include "core/atomic_file.hpp"
#include "core/log.hpp"
#include "core/process.hpp"
#include "core/text_file.hpp"
#include "farm/sequence.hpp"
#include "image/png.hpp"
#include "output/contact_sheet.hpp"
#include "output/pack.hpp"
#include "subjects/picture/picture.hpp"

namespace pleinair {
namespace {

constexpr std::size_t kSheetFrames = 12;

struct PreviewOptions {
  ShotOptions shot;
  DeviceOptions devices;
  std::string file;
};

/// The same painting, small, and with nothing that only a comp needs.
Scene small_scene(const PreviewOptions& options, bool movie) {
  std::vector<Override> changes;
  for (const char* change : {"output.aovs=[]", "output.slices=[]", "output.overscan=0", "output.png_bits=8"})
    changes.push_back({change, "preview"});
  if (options.shot.size.empty()) {
    const QuietLog told_below;
    const Scene scene = options.shot.load({}, true);
    const glm::dvec2 full(sized_to_picture(scene, reel_of(scene).get()).image_size());
    const glm::ivec2 size =
        2 * glm::max(glm::ivec2(glm::round(full * (movie ? 320.0 : 216.0) / std::max(full.x, full.y))), 1);
    changes.push_back({fmt::format("output.size=[{}, {}]", size.x, size.y), "preview"});
  }
  return options.shot.load(changes);
}

std::vector<int> spread(const std::vector<int>& frames, std::size_t count) {
  if (frames.size() <= count) return frames;
  std::vector<int> some;
  some.reserve(count);
  for (std::size_t i = 0; i < count; ++i) some.push_back(frames[i * (frames.size() - 1) / (count - 1)]);
  return some;
}

std::vector<std::string> ffmpeg_command(const Shot& shot, const std::filesystem::path& file) {
  const glm::ivec2 size = shot.scene().image_size();
  return {"ffmpeg",
          "-v",
          "error",
          "-y",
          "-f",
          "rawvideo",
          "-pix_fmt",
          "rgba",
          "-s",
          fmt::format("{}x{}", size.x, size.y),
          "-r",
          fmt::format("{}", shot.camera().fps),
          "-i",
          "-",
          "-vf",
          "premultiply=inplace=1,pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709,format=yuv420p",
          "-colorspace",
          "bt709",
          "-color_primaries",
          "bt709",
          "-color_trc",
          "iec61966-2-1",
          "-crf",
          "18",
          "-movflags",
          "+faststart",
          "-f",
          "mp4",
          "file:" + file.string()};
}

ExitCode preview(const PreviewOptions& options) {
  const bool movie = extension_of(options.file) == ".mp4";
  if (!movie && extension_of(options.file) != ".png")
    throw InputError("-o {}: the format is unknown; end the name in .png or .mp4", options.file);
  Scene scene = small_scene(options, movie);
  scene.reject_as_output(FramePattern(options.file));
  Progress progress(progress_styles().at(options.devices.progress));
  auto devices = options.devices.open(progress);
  devices.resize(1);  // a movie needs its frames in order
  const Shot shot(std::move(scene), [&](double share) { progress.preparing(share); });
  const std::vector<int> all_frames = options.shot.all_frames(shot);
  const std::vector<int> frames = movie ? all_frames : spread(all_frames, kSheetFrames);
  warn_if_under_ground(shot, all_frames);

  AtomicFile output(options.file);
  const auto ffmpeg = movie ? std::make_unique<Process>(ffmpeg_command(shot, output.temporary())) : nullptr;
  const auto ffmpeg_failed = [&] {
    return OutputError("{}: ffmpeg could not write the movie; see its message above", options.file);
  };
  std::map<int, PackedPixels> pictures;
  progress.begin(frames.size(), 0);
  render_sequence(shot, frames, devices, {.threads = options.devices.thread_count(), .in_order = true},
                  [&](int frame, RenderedFrame& rendered, int /*threads*/) {
                    PackedPixels pixels = pack_png(rendered.size, rendered.picture, shot);
                    if (!movie)
                      pictures[frame] = std::move(pixels);
                    else if (!ffmpeg->write({reinterpret_cast<const char*>(pixels.bytes.data()), pixels.bytes.size()}))
                      throw ffmpeg_failed();
                    progress.frame_done(frame);
                  });
  if (!movie)
    output.write(encode_png(contact_sheet(shot, pictures, all_frames), true));
  else if (ffmpeg->finish().status != 0)
    throw ffmpeg_failed();
  output.commit();
  progress.finish(options.file);
  return ExitCode::Done;
}

}  // namespace

Action define_preview(Arguments& arguments) {
  const auto options = std::make_shared<PreviewOptions>();
  options->shot.define(arguments, false);
  options->shot.define_repainting(arguments);
  arguments.required("-o,--output", options->file, "FILE", "A .png for a contact sheet, or a .mp4, which needs ffmpeg");
  options->devices.define(arguments);
  return [options] { return preview(*options); };
}

}  // namespace pleinair
