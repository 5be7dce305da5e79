#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace pleinair {

struct SlurmJob {
  std::string name = "pleinair";
  /// Options for sbatch, such as "--partition=gpu". The verify job gets only the shared ones.
  std::vector<std::string> shared_options;
  std::vector<std::string> render_options;
  std::filesystem::path working_folder;
  std::filesystem::path log_folder;
  /// Whole commands but for `--frames`.
  std::vector<std::string> render_command;
  std::vector<std::string> verify_command;
  /// Each task's frames, and all those that are verified.
  std::vector<std::vector<int>> chunks;
  std::vector<int> frames;
};

/// Contiguous runs of about `size` frames, larger if need be to stay within Slurm's default array size.
std::vector<std::vector<int>> cut_into_chunks(const std::vector<int>& frames, int size);

/// A batch script whose array index counts chunks.
std::string render_script(const SlurmJob& job);

/// Returns the array's job number.
std::string submit_render(const SlurmJob& job);

/// Queues the verify job behind the array, however the array ends, and returns its number. That `wait` has returned
/// says nothing of the frames: sbatch exits with 0 for a job that was cancelled before it ran.
std::string submit_verify(const SlurmJob& job, const std::string& after, bool wait);

}  // namespace pleinair
