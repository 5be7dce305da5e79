#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <string_view>

namespace pleinair {

/// The name of a sequence. In its file name, a run of '#' or a "%04d" stands for the frame number.
class FramePattern {
 public:
  explicit FramePattern(std::string text);

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] bool numbered() const { return length_ > 0; }
  [[nodiscard]] std::filesystem::path file(int frame) const;

  /// Fills a token such as "{aov}". Without the token, a label that is not `plain` goes before the frame number.
  [[nodiscard]] FramePattern labelled(std::string_view token, std::string_view label, bool plain) const;

  /// The files of the sequence that exist, by frame.
  [[nodiscard]] std::map<int, std::filesystem::path> existing() const;

 private:
  std::string text_;
  std::size_t start_ = 0;
  std::size_t length_ = 0;
  int digits_ = 0;
};

}  // namespace pleinair
