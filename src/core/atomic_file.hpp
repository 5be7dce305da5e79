#pragma once

#include <filesystem>
#include <string_view>

namespace pleinair {

/// A file that appears under its name only when it is whole. Until commit() it is a hidden temporary beside
/// its destination, locked by this process; without commit() it is removed. Failures are OutputErrors.
class AtomicFile {
 public:
  explicit AtomicFile(std::filesystem::path destination);
  ~AtomicFile();
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;

  void write(std::string_view bytes);
  void commit();

  /// For a writer that opens the file itself.
  [[nodiscard]] const std::filesystem::path& temporary() const { return temporary_; }

 private:
  [[noreturn]] void fail(int error) const;

  std::filesystem::path destination_;
  std::filesystem::path temporary_;
  int descriptor_ = -1;
};

void write_file(const std::filesystem::path& destination, std::string_view bytes);

/// Removes the temporaries of killed processes from a folder. Those of living ones are locked, and stay.
void remove_abandoned_temporaries(const std::filesystem::path& folder);

}  // namespace pleinair
