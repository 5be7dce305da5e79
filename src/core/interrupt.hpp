#pragma once

#include <exception>

namespace pleinair {

/// Unwinds the stack after SIGINT or SIGTERM, so that temporary files go.
class Interrupted : public std::exception {
 public:
  explicit Interrupted(int signal) : signal_(signal) {}
  [[nodiscard]] int signal() const { return signal_; }
  [[nodiscard]] const char* what() const noexcept override { return "interrupted"; }

 private:
  int signal_;
};

/// Makes the first SIGINT or SIGTERM a request to stop. A second one kills.
void catch_interrupts();

/// Long loops call this.
void throw_if_interrupted();

}  // namespace pleinair
