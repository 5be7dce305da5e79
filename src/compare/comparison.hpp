#pragma once

#include <filesystem>
#include <vector>

#include "compare/difference.hpp"

namespace pleinair {

struct FramePair {
  std::string name;
  /// Where each is, or would be.
  std::filesystem::path reference;
  std::filesystem::path candidate;
  /// Without its grid of errors.
  Difference difference;
};

struct Comparison {
  std::string reference;
  std::string candidate;
  Tolerance tolerance;
  std::vector<FramePair> frames;

  [[nodiscard]] std::size_t failures() const;
  /// A fault is worse than any difference, and a failure than any pass.
  [[nodiscard]] std::vector<const FramePair*> worst_first() const;
};

/// Each side is a file, a pattern or a folder. A side without frames is an InputError, unless it is the reference
/// and `reference_may_be_empty`.
Comparison compare_sequences(const std::string& reference, const std::string& candidate, const Tolerance& tolerance,
                             bool reference_may_be_empty = false);

/// Makes the reference pass: copies the frames that failed, and removes those that the candidate lacks.
/// Refuses, and changes nothing, if a candidate frame is unreadable or holds a NaN.
void update_reference(const Comparison& comparison);

Image read_frame(const std::filesystem::path& file);

}  // namespace pleinair
