#include "farm/resume.hpp"

#include "core/thread_pool.hpp"

namespace pleinair {

Audit audit(const Outputs& outputs, const std::vector<int>& frames, int threads) {
  std::vector<FileState> states(frames.size());
  parallel_for(static_cast<int>(frames.size()), threads, [&](int index) {
    throw_if_interrupted();
    states[static_cast<std::size_t>(index)] = outputs.state_of(frames[static_cast<std::size_t>(index)]);
  });
  Audit result;
  for (std::size_t i = 0; i < frames.size(); ++i) {
    result.by_state[states[i]].push_back(frames[i]);
    if (states[i] != FileState::Current) result.lacking.push_back(frames[i]);
  }
  return result;
}

}  // namespace pleinair
