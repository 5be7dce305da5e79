#include "job/slurm.hpp"

#include <algorithm>

#include "core/error.hpp"
#include "core/frame_range.hpp"
#include "core/math.hpp"
#include "core/process.hpp"
#include "core/text.hpp"

namespace pleinair {
namespace {

constexpr int kMostTasks = 1000;

/// sbatch splits a directive at spaces and stops at '#', unless they are in quotes.
std::string directive(const std::string& option) {
  if (!option.starts_with('-') || option.find_first_of("\n\r\"\\") != std::string::npos) {
    throw InputError(
        "cannot pass '{}' to sbatch; write one option as --name=value, with no quotes, backslashes or line breaks",
        option);
  }
  const std::size_t value = option.find('=') + 1;
  if (option.find_first_of(" \t#'") == std::string::npos || value == 0) return "#SBATCH " + option + '\n';
  return fmt::format("#SBATCH {}\"{}\"\n", option.substr(0, value), option.substr(value));
}

std::string script_of(const SlurmJob& job, std::vector<std::string> options, const std::string& body,
                      std::vector<std::string> command, std::string_view frames) {
  options.insert(options.end(), job.shared_options.begin(), job.shared_options.end());
  std::string script = "#!/bin/bash\n";
  for (const std::string& option : options) script += directive(option);
  std::ranges::transform(command, command.begin(), shell_quoted);
  return fmt::format("{}set -eu\ncd {}\n{}exec {} --frames={}\n", script, shell_quoted(job.working_folder.string()),
                     body, join(command, " "), frames);
}

Verification sbatch(const SlurmJob& job, const std::string& script, std::string_view log_name, bool wait) {
  // A backslash would turn off Slurm's own patterns, so such a folder gets one log for all tasks.
  const std::string folder = replace_all(job.log_folder.string(), "%", "%%");
  std::vector<std::string> command = {"sbatch", "--parsable", "--open-mode=append",
                                      fmt::format("--output={}/{}", folder, log_name)};
  if (wait) command.emplace_back("--wait");
  Process process(command);
  const bool taken = process.write(script);
  const Process::Result result = process.finish();
  const std::string number = split(trimmed(result.output), ';').front();
  if (!taken || !parse_integer(number))
    throw InputError("sbatch refused the job, for the reason that it gives above; --dry-run shows the script");
  return {number, result.status};
}

}  // namespace

std::vector<std::vector<int>> cut_into_chunks(const std::vector<int>& frames, int size) {
  const int count = std::min(ceil_div(static_cast<int>(frames.size()), size), kMostTasks);
  std::vector<std::vector<int>> chunks;
  for (int index = 1; index <= count; ++index) chunks.push_back(chunk_of(frames, index, count));
  return chunks;
}

std::string render_script(const SlurmJob& job) {
  std::vector<std::string> options = {"--job-name=" + job.name, fmt::format("--array=0-{}", job.chunks.size() - 1),
                                      "--requeue"};
  options.insert(options.end(), job.render_options.begin(), job.render_options.end());
  std::string chunks = "chunks=(\n";
  for (const auto& chunk : job.chunks) chunks += "  " + format_frames(chunk) + '\n';
  return script_of(job, options, chunks + ")\n", job.render_command, R"("${chunks[$SLURM_ARRAY_TASK_ID]}")");
}

std::string submit_render(const SlurmJob& job) {
  return sbatch(job, render_script(job), "render-%A_%a.log", false).job_number;
}

Verification submit_verify(const SlurmJob& job, const std::string& after, bool wait) {
  const std::string script = script_of(job, {"--job-name=" + job.name + "-verify", "--dependency=afterany:" + after},
                                       "", job.verify_command, format_frames(job.frames));
  return sbatch(job, script, "verify-%j.log", wait);
}

}  // namespace pleinair
