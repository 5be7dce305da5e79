#define CATCH_CONFIG_RUNNER
#include <csignal>
#include <cstdlib>

#include "support/catch.hpp"

namespace pleinair::testing {
bool skipped = false;
}

// NOLINTNEXTLINE(bugprone-exception-escape): one that does ends the run, and fails it.
int main(int count, char** words) {
  constexpr int kSkipStatus = 77;
  std::signal(SIGPIPE, SIG_IGN);
  setenv("PLEINAIR_CHECK_GL", "1", 1);
  if (Catch::Session().run(count, words) != 0) return 1;
  return pleinair::testing::skipped ? kSkipStatus : 0;
}
