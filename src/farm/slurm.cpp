#include "farm/slurm.hpp"

#include <algorithm>
#include <cstdlib>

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

/// A job's options, and what its script runs.
struct Batch {
  std::vector<std::string> options;
  std::string body;
};

std::string command_body(const SlurmJob& job, const std::string& preamble, std::vector<std::string> command,
                         std::string_view frames) {
  std::ranges::transform(command, command.begin(), shell_quoted);
  return fmt::format("set -eu\ncd {}\n{}exec {} --frames={}\n", shell_quoted(job.working_folder.string()), preamble,
                     join(command, " "), frames);
}

Batch render_batch(const SlurmJob& job) {
  Batch batch{{"--job-name=" + job.name, fmt::format("--array=0-{}", job.chunks.size() - 1), "--requeue"}};
  for (const auto* options : {&job.render_options, &job.shared_options})
    batch.options.insert(batch.options.end(), options->begin(), options->end());
  std::string chunks = "chunks=(\n";
  for (const auto& chunk : job.chunks) chunks += "  " + format_frames(chunk) + '\n';
  batch.body = command_body(job, chunks + ")\n", job.render_command, R"("${chunks[$SLURM_ARRAY_TASK_ID]}")");
  return batch;
}

std::string script_of(const Batch& batch) {
  std::string script = "#!/bin/bash\n";
  for (const std::string& option : batch.options) script += directive(option);
  return script + batch.body;
}

/// Returns the job's number. `last_options` come after the batch's own, and so win over them.
std::string sbatch(const SlurmJob& job, const Batch& batch, std::string_view log_name,
                   const std::vector<std::string>& last_options) {
  // No option can undo these two, and they would turn the verify job into an array, or hold up its submission.
  for (const char* variable : {"SBATCH_ARRAY_INX", "SBATCH_WAIT"}) unsetenv(variable);
  // Other SBATCH_* variables win over a script's directives, but not over the command line.
  std::vector<std::string> command = {"sbatch"};
  for (const std::string& option : batch.options) {
    const bool one_word = option.find('=') != std::string::npos;
    for (const std::string& word : one_word ? std::vector{option} : split(option, ' ')) {
      if (!word.empty()) command.push_back(word);
    }
  }
  // A backslash would turn off Slurm's own patterns, so such a folder gets one log for all tasks.
  const std::string folder = replace_all(job.log_folder.string(), "%", "%%");
  command.insert(command.end(), {"--parsable", "--open-mode=append", fmt::format("--output={}/{}", folder, log_name)});
  command.insert(command.end(), last_options.begin(), last_options.end());

  const std::string script = script_of(batch);
  Process process(command);
  const bool taken = process.write(script);
  std::string number = split(trimmed(process.finish().output), ';').front();
  if (!taken || !parse_integer(number))
    throw InputError("sbatch refused the job, for the reason that it gives above; --dry-run shows the script");
  return number;
}

}  // namespace

std::vector<std::vector<int>> cut_into_chunks(const std::vector<int>& frames, int size) {
  const int count = std::min(ceil_div(static_cast<int>(frames.size()), size), kMostTasks);
  std::vector<std::vector<int>> chunks;
  for (int index = 1; index <= count; ++index) chunks.push_back(chunk_of(frames, index, count));
  return chunks;
}

std::string render_script(const SlurmJob& job) { return script_of(render_batch(job)); }

std::string submit_render(const SlurmJob& job) { return sbatch(job, render_batch(job), "render-%A_%a.log", {}); }

std::string submit_verify(const SlurmJob& job, const std::string& after, bool wait) {
  Batch batch{{"--job-name=" + job.name + "-verify"},
              command_body(job, "", job.verify_command, format_frames(job.frames))};
  std::ranges::copy_if(job.shared_options, std::back_inserter(batch.options), [](const std::string& option) {
    return !option.starts_with("--ar") && !option.starts_with("-a");
  });
  // The user's own dependency holds the array back, and through it this job too.
  std::vector<std::string> last_options = {"--dependency=afterany:" + after};
  if (wait) last_options.emplace_back("--wait");
  return sbatch(job, batch, "verify-%j.log", last_options);
}

}  // namespace pleinair
