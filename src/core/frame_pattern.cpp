#include "core/frame_pattern.hpp"

#include <cstdlib>
#include <utility>

#include "core/error.hpp"
#include "core/text.hpp"

namespace pleinair {

FramePattern::FramePattern(std::string text) : text_(std::move(text)) {
  // The last placeholder counts, so that "take #2.####.exr" works.
  for (std::size_t at = text_.rfind('/') + 1; at < text_.size(); ++at) {
    if (text_[at] == '#') {
      start_ = at;
      length_ = std::min(text_.find_first_not_of('#', at), text_.size()) - at;
      digits_ = static_cast<int>(length_);
      at += length_ - 1;
    } else if (text_[at] == '%') {
      const std::size_t end = text_.find_first_not_of("0123456789", at + 1);
      if (end == std::string::npos || text_[end] != 'd' || end - at > 3) continue;
      start_ = at;
      length_ = end - at + 1;
      digits_ = parse_integer(text_.substr(at + 1, end - at - 1)).value_or(1);
    }
  }
}

std::filesystem::path FramePattern::file(int frame) const {
  if (!numbered()) return text_;
  const std::string number = fmt::format("{}{:0{}}", frame < 0 ? "-" : "", std::abs(frame), std::max(digits_, 1));
  return std::string(text_).replace(start_, length_, number);
}

FramePattern FramePattern::labelled(std::string_view token, std::string_view label, bool plain) const {
  if (text_.find(token) != std::string::npos) return FramePattern(replace_all(text_, token, label));
  if (plain) return *this;
  if (!numbered()) {
    const std::size_t stem_end = text_.size() - std::filesystem::path(text_).extension().string().size();
    return FramePattern(std::string(text_).insert(stem_end, "." + std::string(label)));
  }
  const char before = start_ == 0 ? '/' : text_[start_ - 1];
  const bool separated = before == '.' || before == '_' || before == '-' || before == '/';
  const std::string inserted =
      fmt::format("{}{}{}", separated ? "" : ".", label, separated && before != '/' ? before : '.');
  return FramePattern(std::string(text_).insert(start_, inserted));
}

std::map<int, std::filesystem::path> FramePattern::existing() const {
  std::map<int, std::filesystem::path> files;
  std::error_code ignored;
  if (!numbered()) {
    if (std::filesystem::exists(text_, ignored)) files[0] = text_;
    return files;
  }
  const std::size_t name_start = text_.rfind('/') + 1;
  const std::size_t head = start_ - name_start;
  const std::size_t tail = text_.size() - start_ - length_;
  for (const auto& entry :
       std::filesystem::directory_iterator(name_start == 0 ? "." : text_.substr(0, name_start), ignored)) {
    const std::string name = entry.path().filename().string();
    if (name.size() <= head + tail) continue;
    const auto frame = parse_integer(name.substr(head, name.size() - head - tail));
    if (frame && file(*frame).filename() == name) files[*frame] = file(*frame);
  }
  return files;
}

}  // namespace pleinair
