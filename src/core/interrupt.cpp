#include "core/interrupt.hpp"

#include <atomic>
#include <csignal>

namespace pleinair {
namespace {

std::atomic<int> received_signal{0};

extern "C" void remember_signal(int signal) { received_signal = signal; }

}  // namespace

void catch_interrupts() {
  struct sigaction action{};
  action.sa_handler = remember_signal;
  action.sa_flags = static_cast<int>(SA_RESTART | SA_RESETHAND);
  sigaction(SIGINT, &action, nullptr);
  sigaction(SIGTERM, &action, nullptr);

  // A file-size limit or a closed pipe then shows as a failed write, which is reported.
  struct sigaction ignore{};
  ignore.sa_handler = SIG_IGN;
  sigaction(SIGXFSZ, &ignore, nullptr);
  sigaction(SIGPIPE, &ignore, nullptr);
}

void throw_if_interrupted() {
  if (const int signal = received_signal; signal != 0) throw Interrupted(signal);
}

}  // namespace pleinair
