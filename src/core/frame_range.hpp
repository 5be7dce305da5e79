#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pleinair {

/// Frames from text such as "1-48x2,60" or "10-1", in the order written, each once.
std::vector<int> parse_frames(std::string_view text);

/// Short text from which parse_frames gives back the same frames, ascending.
std::string format_frames(std::vector<int> frames);

std::vector<int> frames_between(int first, int last);

/// Part `index` (from 1) of `count` contiguous parts, whose sizes differ by at most one.
std::vector<int> chunk_of(const std::vector<int>& frames, int index, int count);

/// The same, from text such as "2/8".
std::vector<int> chunk_of(const std::vector<int>& frames, std::string_view text);

}  // namespace pleinair
