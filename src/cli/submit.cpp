#include <iostream>

#include "cli/device_options.hpp"
#include "cli/shot_options.hpp"
#include "core/atomic_file.hpp"
#include "core/frame_range.hpp"
#include "core/log.hpp"
#include "core/process.hpp"
#include "core/thread_pool.hpp"
#include "farm/resume.hpp"
#include "farm/slurm.hpp"

namespace pleinair {
namespace {

struct SubmitOptions {
  ShotOptions shot;
  DeviceOptions devices;
  std::string pattern;
  std::string partition;
  std::string gpus;
  std::string time;
  std::string name = "pleinair";
  std::string logs;
  std::vector<std::string> sbatch;
  int chunk_size = 24;
  bool wait = false;
  bool dry_run = false;
};

SlurmJob describe_job(const SubmitOptions& options, const Outputs& outputs) {
  SlurmJob job{.name = options.name,
               .shared_options = options.sbatch,
               .working_folder = std::filesystem::current_path(),
               .log_folder = std::filesystem::absolute(options.logs.empty() ? outputs.first_folder() / "logs"
                                                                            : std::filesystem::path(options.logs))};
  if (!options.partition.empty()) job.shared_options.push_back("--partition=" + options.partition);
  if (!options.time.empty()) job.shared_options.push_back("--time=" + options.time);
  if (!options.gpus.empty()) job.render_options.push_back("--gpus=" + options.gpus);
  if (options.devices.threads > 0)
    job.render_options.push_back(fmt::format("--cpus-per-task={}", options.devices.threads));

  const auto command = [&](const std::string& verb) {
    std::vector<std::string> words = options.shot.words();
    words.insert(words.begin(), {this_program().string(), verb});
    words.push_back("--output=" + options.pattern);
    return words;
  };
  job.verify_command = command("verify");
  if (options.shot.is_picture()) job.verify_command.emplace_back("--repaint");
  job.render_command = command(options.shot.is_picture() ? "repaint" : "render");
  job.render_command.insert(job.render_command.end(), {"--skip-existing", "--device=" + options.devices.device,
                                                       "--progress=" + options.devices.progress});
  if (options.devices.threads > 0) job.render_command.push_back(fmt::format("--threads={}", options.devices.threads));
  if (options.devices.require_gpu) job.render_command.emplace_back("--require-gpu");
  return job;
}

/// Meets here, once, the faults that every task would meet.
void rehearse(const Shot& shot, int frame) {
  static_cast<void>(shot.request(frame));
  const BrushAtlas read_once(shot.brushes(), available_cores());
}

ExitCode submit(const SubmitOptions& options) {
  // Loading the shot builds the terrain's disk cache, so that no task has to.
  const Shot shot(options.shot.load());
  const std::vector<int> all_frames = options.shot.all_frames(shot);
  const Outputs outputs(shot, options.pattern, all_frames.size());
  SlurmJob job = describe_job(options, outputs);
  job.frames = options.shot.chunk_from(all_frames);
  std::ranges::sort(job.frames);
  const std::vector<int> lacking = audit(outputs, job.frames, available_cores()).lacking;
  if (lacking.empty()) {
    note(fmt::format("all {} frames are whole and current; nothing to submit", job.frames.size()));
    return ExitCode::Done;
  }
  rehearse(shot, lacking.front());
  warn_if_under_ground(shot, lacking);
  job.chunks = cut_into_chunks(lacking, options.chunk_size);
  if (options.dry_run) {
    std::cout << render_script(job);
    return ExitCode::Done;
  }

  outputs.prepare_folders(lacking.front());
  AtomicFile(job.log_folder / "probe").write("probe");
  const std::string array = submit_render(job);
  std::cout << fmt::format("Job {} renders frames {} in {} task{}; logs go to {}\n", array, format_frames(lacking),
                           job.chunks.size(), job.chunks.size() == 1 ? "" : "s", job.log_folder.string())
            << std::flush;
  const std::string verifier = submit_verify(job, array, options.wait);
  if (!options.wait) {
    std::cout << fmt::format("Job {} verifies them afterwards\n", verifier);
    return ExitCode::Done;
  }
  const std::vector<int> left = audit(outputs, job.frames, available_cores()).lacking;
  std::cout << (left.empty()
                    ? "All frames are whole and current\n"
                    : fmt::format("Still lacking: {}; see the logs, then submit again\n", format_frames(left)));
  return left.empty() ? ExitCode::Done : ExitCode::Found;
}

}  // namespace

Action define_submit(Arguments& arguments) {
  const auto options = std::make_shared<SubmitOptions>();
  options->shot.define(arguments, true);
  options->shot.define_repainting(arguments);
  arguments.required("-o,--output", options->pattern, "PATTERN", "Such as out/shot.####.exr");
  options->devices.define(arguments);
  arguments.count("--chunk-size", options->chunk_size, 1'000'000, "Frames to a task (default 24)");
  arguments.text("--partition", options->partition, "NAME", "Slurm's partition");
  arguments.text("--gpus", options->gpus, "COUNT", "GPUs to a task, such as 1 or a100:1");
  arguments.text("--time", options->time, "LIMIT", "A task's time limit, such as 30:00");
  arguments.text("--job-name", options->name, "NAME", "The name in the queue (default pleinair)");
  arguments.repeated("--sbatch", options->sbatch, "OPTION",
                     "Any other option, as in --sbatch=--account=film; repeatable");
  arguments.text("--logs", options->logs, "DIR", "Where the logs go (default: logs beside the frames)");
  arguments.flag("--wait", options->wait, "Wait for the end; exit with status 1 if frames are still lacking");
  arguments.flag("--dry-run", options->dry_run, "Print the batch script, and submit nothing");
  return [options] { return submit(*options); };
}

}  // namespace pleinair
