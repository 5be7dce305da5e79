#include "compare/comparison.hpp"

#include <map>
#include <set>
#include <tuple>

#include "core/atomic_file.hpp"
#include "core/error.hpp"
#include "core/frame_pattern.hpp"
#include "core/interrupt.hpp"
#include "core/limits.hpp"
#include "core/text_file.hpp"
#include "core/thread_pool.hpp"

namespace pleinair {
namespace {

namespace fs = std::filesystem;

bool is_frame_name(const fs::path& file) { return extension_of(file) == ".exr" || extension_of(file) == ".png"; }

bool present(const fs::path& file) {
  std::error_code ignored;
  return fs::exists(file, ignored);
}

bool is_folder(const std::string& side) {
  std::error_code ignored;
  return fs::is_directory(side, ignored) || (!present(side) && !is_frame_name(side));
}

/// Relative to the folder.
std::set<fs::path> frames_in(const fs::path& folder) {
  std::set<fs::path> names;
  std::error_code ignored;
  for (const auto& entry : fs::recursive_directory_iterator(folder, ignored)) {
    if (is_frame_name(entry.path()) && !entry.path().filename().string().starts_with('.'))
      names.insert(entry.path().lexically_relative(folder));
  }
  return names;
}

/// The pattern of a folder's one sequence, so that a folder can be compared with a pattern.
std::string pattern_in(const fs::path& folder, const std::string& other) {
  std::set<std::string> patterns;
  for (const fs::path& name : frames_in(folder)) {
    std::string text = name.string();
    const std::size_t end = text.find_last_of("0123456789") + 1;
    const std::size_t start = end == 0 ? 0 : text.find_last_not_of("0123456789", end - 1) + 1;
    patterns.insert(text.replace(start, end - start, end - start, '#'));
  }
  return (folder / (patterns.size() == 1 ? fs::path(*patterns.begin()) : fs::path(other).filename())).string();
}

std::vector<FramePair> pair_folders(const fs::path& reference, const fs::path& candidate) {
  std::set<fs::path> names = frames_in(reference);
  names.merge(frames_in(candidate));
  std::vector<FramePair> pairs;
  pairs.reserve(names.size());
  for (const fs::path& name : names) pairs.push_back({name.string(), reference / name, candidate / name});
  return pairs;
}

std::vector<FramePair> pair_patterns(const FramePattern& reference, const FramePattern& candidate) {
  std::map<int, fs::path> frames = reference.existing();
  frames.merge(candidate.existing());
  std::vector<FramePair> pairs;
  pairs.reserve(frames.size());
  for (const auto& [frame, file] : frames)
    pairs.push_back({candidate.file(frame).filename().string(), reference.file(frame), candidate.file(frame)});
  return pairs;
}

std::vector<FramePair> pair_up(std::string reference, std::string candidate) {
  if (is_folder(reference) && is_folder(candidate)) return pair_folders(reference, candidate);
  const auto is_pattern = [](const std::string& side) { return !present(side) && FramePattern(side).numbered(); };
  const auto inside = [&](const std::string& folder, const std::string& other) {
    return is_pattern(other) ? pattern_in(folder, other) : (fs::path(folder) / fs::path(other).filename()).string();
  };
  if (is_folder(reference)) reference = inside(reference, candidate);
  if (is_folder(candidate)) candidate = inside(candidate, reference);
  if (is_pattern(reference) && is_pattern(candidate))
    return pair_patterns(FramePattern(reference), FramePattern(candidate));
  if (is_pattern(reference) != is_pattern(candidate) && present(is_pattern(reference) ? candidate : reference)) {
    throw InputError("cannot compare {} with {}: one is a sequence and one a single frame; give two of a kind",
                     reference, candidate);
  }
  return {{fs::path(candidate).filename().string(), reference, candidate}};
}

Difference compare_pair(const FramePair& pair, const Tolerance& tolerance) {
  if (!present(pair.candidate)) return {.fault = "missing: only the reference has it"};
  if (!present(pair.reference)) return {.fault = "extra: the reference does not have it"};
  try {
    Difference difference = compare_images(read_frame(pair.reference), read_frame(pair.candidate), tolerance);
    difference.errors = {};
    return difference;
  } catch (const InputError& error) {
    return {.fault = error.what()};
  }
}

}  // namespace

Image read_frame(const fs::path& file) { return read_image(file, 2 * limits::kImageSide); }

std::size_t Comparison::failures() const {
  return static_cast<std::size_t>(
      std::ranges::count_if(frames, [](const FramePair& pair) { return !pair.difference.passed; }));
}

std::vector<const FramePair*> Comparison::worst_first() const {
  std::vector<const FramePair*> order;
  order.reserve(frames.size());
  for (const FramePair& pair : frames) order.push_back(&pair);
  std::ranges::stable_sort(order, std::greater(), [](const FramePair* pair) {
    const Difference& d = pair->difference;
    return std::tuple(!d.fault.empty(), !d.passed, d.failing_percent, d.max_error);
  });
  return order;
}

Comparison compare_sequences(const std::string& reference, const std::string& candidate, const Tolerance& tolerance,
                             bool reference_may_be_empty) {
  Comparison comparison{reference, candidate, tolerance, pair_up(reference, candidate)};
  for (const auto side : {&FramePair::candidate, &FramePair::reference}) {
    const bool is_reference = side == &FramePair::reference;
    if ((is_reference && reference_may_be_empty) || std::ranges::any_of(comparison.frames, present, side)) continue;
    throw InputError("{}: no EXR or PNG frame is there, so there is nothing to compare; check the path{}",
                     is_reference ? reference : candidate, is_reference ? ", or make the reference with --update" : "");
  }
  parallel_for(static_cast<int>(comparison.frames.size()), std::min(available_cores(), 8), [&](int index) {
    throw_if_interrupted();
    FramePair& pair = comparison.frames[static_cast<std::size_t>(index)];
    pair.difference = compare_pair(pair, tolerance);
  });
  return comparison;
}

void update_reference(const Comparison& comparison) {
  for (const FramePair& pair : comparison.frames) {
    if (pair.difference.passed || !present(pair.candidate)) continue;
    if (extension_of(pair.reference) != extension_of(pair.candidate)) {
      throw InputError(
          "{}: --update copies files, so it cannot change their format; give the reference the same extension",
          pair.reference.string());
    }
    const Image image = read_frame(pair.candidate);
    if (const std::string fault = compare_images(image, image, {}).fault; !fault.empty()) {
      throw InputError("{}: {}, so it cannot be a reference; render it again", pair.candidate.string(), fault);
    }
  }
  for (const FramePair& pair : comparison.frames) {
    if (pair.difference.passed) continue;
    std::error_code error;
    if (present(pair.candidate))
      write_file(pair.reference, read_bytes(pair.candidate, SIZE_MAX));
    else
      fs::remove(pair.reference, error);
    if (error)
      throw OutputError("{}: cannot remove it: {}; check the folder's permissions", pair.reference.string(),
                        error.message());
  }
}

}  // namespace pleinair
