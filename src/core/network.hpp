#pragma once

#include <string>
#include <string_view>

namespace pleinair {

/// A data file can name a URL or a database, and the libraries that read it would fetch that. So this process makes no
/// network connection and looks up no host until it is allowed to. Programs that it starts are not affected.
void allow_network(bool allowed);

[[nodiscard]] bool network_allowed();

/// The InputError for a file that names something on the network.
[[noreturn]] void refuse_network(std::string_view file, std::string_view wanted);

/// Lives while a library reads a file. Meanwhile its thread cannot reach a server on this machine either.
class NetworkWatch {
 public:
  explicit NetworkWatch(std::string file);
  ~NetworkWatch();
  NetworkWatch(const NetworkWatch&) = delete;
  NetworkWatch& operator=(const NetworkWatch&) = delete;

  /// Refuses the file if it has tried to connect, even where the library carried on without the data.
  void check() const;

 private:
  std::string file_;
  unsigned refusals_before_;
};

}  // namespace pleinair
